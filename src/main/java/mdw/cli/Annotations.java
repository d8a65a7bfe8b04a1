package mdw.cli;

import mdw.Check;
import mdw.Diagnostic;
import mdw.render.Printable;

/** Workflow commands, which GitHub Actions shows beside the lines they name. */
final class Annotations {
  private Annotations() {}

  static String of(Diagnostic diagnostic) {
    String message =
        diagnostic.message() + diagnostic.help().map(help -> "\nhelp: " + help).orElse("");
    String place = place(diagnostic.file(), diagnostic.line()) + ",col=" + diagnostic.column();
    return command(diagnostic.isError() ? "error" : "warning", place, diagnostic.code(), message);
  }

  static String of(Check failure) {
    return command(
        "error",
        place(failure.file(), failure.line()),
        failure.label().orElse("failed"),
        failure.description());
  }

  private static String place(String file, int line) {
    return "file=" + property(file) + ",line=" + line;
  }

  private static String command(String level, String place, String title, String message) {
    return "::" + level + " " + place + ",title=" + property(title) + "::" + data(message) + "\n";
  }

  private static String data(String text) {
    return Printable.line(text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A"));
  }

  private static String property(String text) {
    return data(text).replace(":", "%3A").replace(",", "%2C");
  }
}
