package mdw.eval;

import mdw.program.Action;
import mdw.source.Span;
import mdw.syntax.Statement;

/**
 * How a check or an expectation came out.
 *
 * @param place where the user's own text leads to it
 * @param frame the values that it was made with
 * @param holds whether the condition is true, erratum or not
 * @param utilisation demand over capacity; NaN where there is none
 */
public record Verdict(Action action, Span place, Frame frame, boolean holds, double utilisation) {
  public boolean isErratum() {
    return action instanceof Action.Check check
        ? check.erratum()
        : ((Action.Expect) action).claim() == Statement.Claim.ERRATUM;
  }

  /** An erratum passes by not holding. */
  public boolean passed() {
    return holds != isErratum();
  }
}
