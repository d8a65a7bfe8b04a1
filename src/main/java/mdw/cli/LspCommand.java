package mdw.cli;

import java.util.List;
import mdw.lsp.Server;

/** {@code mdw lsp}: serves an editor over standard input and output. */
final class LspCommand implements Command {
  private static final Option STDIO =
      Option.flag("--stdio", "Accepted because some editors pass it; it changes nothing");
  private static final Option CLIENT =
      Option.value(
          "--clientProcessId", "N", "Likewise; the editor names its process when it connects");

  @Override
  public Usage usage() {
    return new Usage(
        "lsp",
        "",
        "Run the language server for an editor",
        List.of(STDIO, CLIENT),
        List.of("mdw lsp"));
  }

  @Override
  public int run(Arguments arguments, Console console) {
    // LSP4J logs a garbled message with a stack trace, unless it is given a format without one.
    System.setProperty("java.util.logging.SimpleFormatter.format", "mdw: warning: %5$s%n");
    return Server.serve(console.in(), console.out(), Server.userCache()) ? OK : FAILED;
  }
}
