package mdw.sweep;

import java.util.List;
import mdw.source.Problem;
import mdw.source.Span;

/** The sweep cannot start, for these reasons. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Problem> diagnostics;

  Refusal(List<Problem> diagnostics) {
    super(null, null, false, false);
    this.diagnostics = diagnostics;
  }

  static Refusal of(String code, Span span, String message, String help) {
    return new Refusal(List.of(Problem.error(code, span, message).withHelp(help)));
  }

  public List<Problem> diagnostics() {
    return diagnostics;
  }
}
