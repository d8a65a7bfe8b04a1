package mdw.algebra;

import mdw.program.Term;

/**
 * A generous bound on how far rounding may have moved a term. Unlike {@link Uncancelled} it is huge
 * beside a pole too, so it can tell that a value is not to be trusted, but never that it is a root.
 */
final class RoundingError {
  private RoundingError() {}

  static double of(Trial trial, Term term) {
    double value = Math.abs(trial.number(term));
    if (term instanceof Term.Negate negate) {
      return of(trial, negate.operand());
    } else if (term instanceof Term.If choice) {
      return of(trial, trial.holds(choice.condition()) ? choice.then() : choice.otherwise());
    } else if (term instanceof Term.Binary binary) {
      double left = of(trial, binary.left());
      double right = of(trial, binary.right());
      double a = Math.abs(trial.number(binary.left()));
      double b = Math.abs(trial.number(binary.right()));
      return switch (binary.operator()) {
        case ADD, SUBTRACT -> left + right;
        case MULTIPLY -> left * b + right * a + left * right;
        case DIVIDE -> b > right ? (left + value * right) / (b - right) : Double.POSITIVE_INFINITY;
        default -> through(value, a, left);
      };
    } else if (term instanceof Term.Apply apply
        && apply.arguments().size() == 1
        && apply.arguments().get(0).type().isNumber()) {
      Term argument = apply.arguments().get(0);
      return through(value, Math.abs(trial.number(argument)), of(trial, argument));
    }
    return Residuals.NOISE * value;
  }

  // A function is taken to lose as many figures as its argument has lost.
  private static double through(double value, double argument, double error) {
    if (error == 0) {
      return Residuals.NOISE * value;
    }
    return argument > error ? value * error / argument : Double.POSITIVE_INFINITY;
  }
}
