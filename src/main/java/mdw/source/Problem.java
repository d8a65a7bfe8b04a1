package mdw.source;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A fault in the input, with its place and its cure.
 *
 * @param code stable, in kebab case
 * @param labels other stretches of the same line to underline and name
 * @param fixes edits that an editor can offer, the likeliest first
 */
public record Problem(
    Severity severity,
    String code,
    Span span,
    String message,
    @Nullable String help,
    List<Label> labels,
    List<Fix> fixes) {
  public enum Severity {
    ERROR,
    WARNING
  }

  public record Label(Span span, String text) {}

  public record Fix(Span span, String replacement) {}

  public static Problem error(String code, Span span, String message) {
    return new Problem(Severity.ERROR, code, span, message, null, List.of(), List.of());
  }

  public static Problem warning(String code, Span span, String message) {
    return new Problem(Severity.WARNING, code, span, message, null, List.of(), List.of());
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  public Problem withHelp(@Nullable String text) {
    return new Problem(severity, code, span, message, text, labels, fixes);
  }

  public Problem withLabel(Span place, String text) {
    List<Label> more = new ArrayList<>(labels);
    more.add(new Label(place, text));
    return new Problem(severity, code, span, message, help, List.copyOf(more), fixes);
  }

  public Problem withFix(Span place, String replacement) {
    List<Fix> more = new ArrayList<>(fixes);
    more.add(new Fix(place, replacement));
    return new Problem(severity, code, span, message, help, labels, List.copyOf(more));
  }

  /** The same fault reported at another place, such as the call that led to it. */
  public Problem movedTo(Span place) {
    return new Problem(severity, code, place, message, help, List.of(), List.of());
  }
}
