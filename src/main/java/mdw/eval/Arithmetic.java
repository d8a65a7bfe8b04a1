package mdw.eval;

import mdw.program.Builtin;
import mdw.program.Term;
import mdw.syntax.Operator;
import mdw.units.Dimension;

/** The operators and the functions of one number. None ever gives NaN or infinity. */
final class Arithmetic {
  private Arithmetic() {}

  static double apply(Term.Binary term, double a, double b) {
    double result =
        switch (term.operator()) {
          case ADD -> Dust.swept(a + b, Math.abs(a));
          case SUBTRACT -> Dust.swept(a - b, Math.abs(a));
          case MULTIPLY -> a * b;
          case DIVIDE -> a / b;
          default -> power(term, a, b);
        };
    if (Double.isFinite(result)) {
      return result;
    }
    if (term.operator() == Operator.DIVIDE && b == 0) {
      throw new Fault(
          "domain-error",
          term.span(),
          () -> "division by zero",
          () -> "`" + Messages.excerpt(term.right().span()) + "` is 0 here");
    }
    if (term.operator() == Operator.POWER && a <= 0 && (a == 0 || Double.isNaN(result))) {
      throw Fault.domain(
          term.span(),
          a == 0 ? "zero has no negative power" : "a negative value has no fractional power",
          "check the data and the sign of the base; `cbrt` takes the cube root of a negative value");
    }
    throw tooLarge(term);
  }

  private static double power(Term.Binary term, double base, double exponent) {
    if (!(term.right() instanceof Term.Literal)) {
      requireCheckedExponent(term, exponent);
    }
    return Math.pow(base, base < 0 ? Dust.snapped(exponent) : exponent);
  }

  /** A named exponent fixed the result's dimension, so a plot or a sweep must not vary it. */
  private static void requireCheckedExponent(Term.Binary term, double exponent) {
    Dimension base = term.left().type().dimension();
    for (int axis = 0; axis < Dimension.BASE_AXES; axis++) {
      if (!base.exponent(axis).isZero()) {
        if (Dust.compare(
                base.exponent(axis).value() * exponent,
                term.type().dimension().exponent(axis).value())
            != 0) {
          throw Fault.domain(
              term.right().span(),
              "this exponent cannot vary, as its base has a unit",
              "raise the plain number instead, as in `d[mm]^n`");
        }
        return;
      }
    }
  }

  static double finite(Term term, double result) {
    if (!Double.isFinite(result)) {
      throw tooLarge(term);
    }
    return result;
  }

  private static Fault tooLarge(Term term) {
    return Fault.domain(
            term.span(),
            "this value is too large to calculate",
            "numbers go up to about 1e308: check the data and their units")
        .asOverflow();
  }

  static double apply(Term.Apply term, double x, SheetUnits units) {
    double result =
        switch (term.function()) {
          case SQRT -> Math.sqrt(x);
          case CBRT -> Math.cbrt(x);
          case EXP -> Math.exp(x);
          case LN -> x > 0 ? Math.log(x) : Double.NaN;
          case LOG10 -> x > 0 ? Math.log10(x) : Double.NaN;
          case SIN -> sine(x);
          case COS -> cosine(x);
          case TAN -> cosine(x) == 0 ? Double.NaN : sine(x) == 0 ? 0 : Math.tan(x);
          case ASIN -> Math.asin(withinOne(x));
          case ACOS -> Math.acos(withinOne(x));
          case ATAN -> Math.atan(x);
          case SINH -> Math.sinh(x);
          case COSH -> Math.cosh(x);
          case TANH -> Math.tanh(x);
          case ABS -> Math.abs(x);
          case SIGN -> Math.signum(x);
          default -> throw new IllegalArgumentException(term.function().word());
        };
    if (Double.isNaN(result)) {
      throw undefined(term, x, units);
    }
    return finite(term, result);
  }

  private static double sine(double x) {
    return Dust.swept(Math.sin(x), Math.min(Math.abs(x), 1e3) / 10);
  }

  private static double cosine(double x) {
    return Dust.swept(Math.cos(x), Math.min(Math.abs(x), 1e3) / 10);
  }

  private static double withinOne(double x) {
    return Math.abs(x) > 1 && Dust.compare(Math.abs(x), 1) == 0 ? Math.signum(x) : x;
  }

  private static Fault undefined(Term.Apply term, double x, SheetUnits units) {
    Term argument = term.arguments().get(0);
    String rule =
        switch (term.function()) {
          case SQRT -> "a negative value has no square root";
          case LN, LOG10 -> "only a positive value has a logarithm";
          case TAN -> "a right angle has no tangent";
          default -> "`" + term.function().word() + "` takes a value from -1 to 1";
        };
    return new Fault(
        "domain-error",
        term.span(),
        () -> rule,
        () ->
            "`"
                + Messages.excerpt(argument.span())
                + "` is "
                + units.own(x, argument.type())
                + " here: check the data");
  }

  /** The functions that take any count of numbers, and {@code atan2}. */
  static double combine(Term.Apply term, double[] values) {
    Builtin function = term.function();
    if (function == Builtin.ATAN2) {
      if (values[0] == 0 && values[1] == 0) {
        throw Fault.domain(
            term.span(), "the origin has no angle", "at least one of y and x must differ from 0");
      }
      return Math.atan2(values[0] + 0.0, values[1]);
    }
    if (values.length == 0 && function != Builtin.SUM && function != Builtin.HYPOT) {
      throw Fault.domain(
          term.span(),
          "an empty list has no `" + function.word() + "`",
          "test `count(...) > 0` first");
    }
    double result = function == Builtin.MIN || function == Builtin.MAX ? values[0] : 0;
    double size = 0;
    for (double value : values) {
      size = Math.max(size, Math.abs(value));
      result =
          switch (function) {
            case MIN -> Math.min(result, value);
            case MAX -> Math.max(result, value);
            case HYPOT -> Math.hypot(result, value);
            default -> result + value;
          };
    }
    boolean added = function == Builtin.SUM || function == Builtin.MEAN;
    return finite(
        term,
        !added
            ? result
            : Dust.swept(result, size) / (function == Builtin.MEAN ? values.length : 1));
  }
}
