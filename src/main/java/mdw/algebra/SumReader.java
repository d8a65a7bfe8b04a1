package mdw.algebra;

import mdw.program.Builtin;
import mdw.program.Term;
import mdw.units.Rational;

/** Reads a term as a sum. Whole numbers become coefficients; other figures stay as typed. */
final class SumReader {
  private static final double LARGEST_COEFFICIENT = 1e6;
  private static final int LARGEST_EXPONENT = 24;
  private static final Rational HALF = new Rational(1, 2);

  private SumReader() {}

  static Sum read(Term term) {
    if (term instanceof Term.Literal literal) {
      return literal(literal);
    } else if (term instanceof Term.Negate negate) {
      return read(negate.operand()).negated();
    } else if (term instanceof Term.Binary binary) {
      return switch (binary.operator()) {
        case ADD -> read(binary.left()).plus(read(binary.right()));
        case SUBTRACT -> read(binary.left()).minus(read(binary.right()));
        case MULTIPLY -> read(binary.left()).times(read(binary.right()));
        case DIVIDE -> read(binary.left()).times(read(binary.right()).power(Rational.of(-1)));
        case POWER -> power(binary);
        default -> Sum.of(term);
      };
    } else if (term instanceof Term.Apply apply && apply.function() == Builtin.SQRT) {
      return read(apply.arguments().get(0)).power(HALF);
    }
    return Sum.of(term);
  }

  private static Sum literal(Term.Literal literal) {
    double value = literal.value();
    String digits = literal.digits();
    if (value == 0) {
      return Sum.ZERO;
    }
    if (literal.unit().isOne()
        && value == Math.rint(value)
        && digits.indexOf('e') < 0
        && digits.indexOf('^') < 0
        && Math.abs(value) < LARGEST_COEFFICIENT) {
      return Sum.of((long) value);
    }
    if (digits.startsWith("-") && literal.unit().offset() == 0) {
      return Sum.of(
              new Term.Literal(
                  literal.span(), literal.type(), -value, digits.substring(1), literal.unit()))
          .negated();
    }
    return Sum.of(literal);
  }

  // 10^6 and x^0.107 read best as they were typed.
  private static Sum power(Term.Binary power) {
    Rational exponent = read(power.right()).fraction();
    if (power.right() instanceof Term.Literal typed && (2 * typed.value()) % 1 == 0) {
      exponent = Rational.matching(typed.value());
    }
    Sum base = read(power.left());
    if (exponent == null
        || Math.abs(exponent.numerator()) > LARGEST_EXPONENT
        || base.fraction() != null) {
      return Sum.of(power);
    }
    return base.power(exponent);
  }
}
