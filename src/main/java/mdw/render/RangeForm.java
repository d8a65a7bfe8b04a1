package mdw.render;

import java.util.List;
import mdw.program.Term;
import mdw.working.notation.Notation;
import mdw.working.notation.Notation.Sign;

/**
 * The printed parts of a range. Worksheet syntax writes it as a call, so the tree lacks the
 * brackets that print needs.
 */
public final class RangeForm {
  private RangeForm() {}

  public static boolean isIntegral(Notation.Range range) {
    return range.reduction() == Term.Reduction.INTEGRATE;
  }

  /** "max" or "min". */
  public static String extreme(Notation.Range range) {
    return range.reduction() == Term.Reduction.LARGEST ? "max" : "min";
  }

  /** {@code a ≤ x ≤ b}. */
  public static Notation bounds(Notation.Range range) {
    return new Notation.Chain(
        List.of(range.low(), range.variable(), range.high()), List.of(Sign.AT_MOST, Sign.AT_MOST));
  }

  /** What follows the sign, in brackets unless it is plain where it ends. */
  public static Notation body(Notation.Range range) {
    Notation body = range.body();
    boolean closed = isIntegral(range) ? isTerm(body) : body instanceof Notation.Abs;
    return closed ? body : new Notation.Bracket(body, false);
  }

  private static boolean isTerm(Notation notation) {
    return notation instanceof Notation.Chain chain
        ? chain.signs().stream().allMatch(sign -> sign == Sign.DOT || sign == Sign.TIMES)
        : !(notation instanceof Notation.Conditional);
  }
}
