package mdw.check;

import mdw.program.Term;
import mdw.source.Problem;
import mdw.units.Dimension;
import org.jspecify.annotations.Nullable;

/** Spots the constants by which a book changes the unit of a power or of a chain's speed. */
final class UnitConstants {
  /** From horsepower or kilowatts to a force times a velocity. */
  private static final double[] POWER = {33000, 550, 4500, 746, 735.5, 1000, 1e6};

  private static final double[] LENGTH = {12, 1000};

  private UnitConstants() {}

  static @Nullable Problem fault(Term product, Factors factors) {
    Dimension result = product.type().dimension();
    Factors.Factor power = factors.withDimension(Dimension.POWER);
    String constant = null;
    if (result.equals(Dimension.POWER)) {
      constant = find(factors, -1, POWER);
    }
    if (constant == null
        && power != null
        && !(power.term() instanceof Term.Literal || power.term() instanceof Term.WithUnit)) {
      constant = find(factors, power.power(), POWER);
    }
    if (constant != null) {
      return warning(product, constant, "a power", "drop it, as in `P/v` or `F*v -> kW`");
    }
    Term speed = factors.speed;
    if (speed == null || !result.equals(Dimension.VELOCITY)) {
      return null;
    }
    constant = find(factors, -1, LENGTH);
    return constant == null
        ? null
        : warning(
            product,
            constant,
            "a length",
            "drop it and, for a length per turn, write `"
                + Wording.operand(speed)
                + " / (1 rev)` in place of `"
                + Wording.operand(speed)
                + "`");
  }

  /** The constant as it was typed, if one stands on that side of the line. */
  private static @Nullable String find(Factors factors, double side, double[] constants) {
    for (Factors.Factor factor : factors.numbers) {
      Term.Literal number = (Term.Literal) factor.term();
      double exponent = Math.abs(factor.power());
      double value = Math.pow(number.value(), exponent);
      for (double constant : constants) {
        if (factor.power() * side > 0 && Math.abs(value - constant) <= 1e-3 * constant) {
          return number.digits() + (exponent == 1 ? "" : "^" + Math.round(exponent));
        }
      }
    }
    return null;
  }

  private static Problem warning(Term product, String constant, String quantity, String help) {
    return Problem.warning(
            Rotation.CONVERTED_TWICE,
            product.span(),
            "this " + constant + " looks like a change of unit, but " + quantity + " needs none")
        .withHelp(help + "; if it is a ratio, give it a name");
  }
}
