package mdw.algebra;

import java.util.List;
import mdw.program.Builtin;
import mdw.program.Term;

/**
 * What a term would come to if nothing in it cancelled, which is the scale of its rounding error.
 */
public final class Uncancelled {
  private static final int SAMPLES = 7;

  private Uncancelled() {}

  /** Roughly the mean size of a range's formula; NaN if it has no value somewhere. */
  public static double meanSize(Trial trial, Term.Range range, double low, double high) {
    Term body =
        new Branches(List.of(range.variable()), new SumWriter(range.span())).opened(range.body());
    double sum = 0;
    for (int i = 0; i < SAMPLES; i++) {
      trial.set(range.variable(), low + (high - low) * (i + 0.4618) / SAMPLES);
      sum += size(trial, body);
    }
    return sum / SAMPLES;
  }

  static double size(Trial trial, Term term) {
    if (term instanceof Term.Negate negate) {
      return size(trial, negate.operand());
    }
    if (term instanceof Term.Binary binary) {
      Term left = binary.left();
      Term right = binary.right();
      switch (binary.operator()) {
        case ADD, SUBTRACT -> {
          return size(trial, left) + size(trial, right);
        }
        case MULTIPLY -> {
          return Math.max(
              size(trial, left) * Math.abs(trial.number(right)),
              size(trial, right) * Math.abs(trial.number(left)));
        }
        case DIVIDE -> {
          return size(trial, left) / Math.abs(trial.number(right));
        }
        default -> {}
      }
    }
    double size = Math.abs(trial.number(term));
    return term instanceof Term.Apply apply
            && (apply.function() == Builtin.LN || apply.function() == Builtin.LOG10)
        ? size + 1
        : size;
  }
}
