package mdw;

import java.util.Arrays;
import java.util.function.Function;
import mdw.working.notation.Ascii;
import mdw.working.notation.Notation;

/** Works a printed formula out as a reader would, with no help from the evaluator. */
final class Calculator {
  private final Function<Notation, Double> memory;

  /** {@code memory} gives the value of a symbol, a sum or a mean in SI; NaN if it has none. */
  Calculator(Function<Notation, Double> memory) {
    this.memory = memory;
  }

  /** In SI; NaN for what is more than arithmetic. */
  double of(Notation notation) {
    if (notation instanceof Notation.Amount amount) {
      return amount.unit().toSi(Double.parseDouble(amount.digits()));
    } else if (notation instanceof Notation.Chain chain) {
      return chain(chain);
    } else if (notation instanceof Notation.Fraction fraction) {
      return of(fraction.numerator()) / of(fraction.denominator());
    } else if (notation instanceof Notation.Power power) {
      return Math.pow(of(power.base()), of(power.exponent()));
    } else if (notation instanceof Notation.Root root) {
      return Math.pow(of(root.radicand()), 1.0 / root.degree());
    } else if (notation instanceof Notation.Negation negation) {
      return -of(negation.operand());
    } else if (notation instanceof Notation.Bracket bracket) {
      return of(bracket.inner());
    } else if (notation instanceof Notation.Abs abs) {
      return Math.abs(of(abs.inner()));
    } else if (notation instanceof Notation.Macaulay bracket) {
      return Math.max(of(bracket.inner()), 0);
    } else if (notation instanceof Notation.WithUnit quantity) {
      return quantity.unit().toSi(of(quantity.operand()));
    } else if (notation instanceof Notation.InUnit measure) {
      return measure.unit().fromSi(of(measure.operand()));
    } else if (notation instanceof Notation.Call call) {
      return call(call.function(), call.arguments().stream().mapToDouble(this::of).toArray());
    }
    return switch (Ascii.of(notation)) {
      case "pi" -> Math.PI;
      case "e" -> notation instanceof Notation.Word ? Math.E : memory.apply(notation);
      default -> memory.apply(notation);
    };
  }

  private double chain(Notation.Chain chain) {
    double value = of(chain.operands().get(0));
    for (int i = 0; i < chain.signs().size(); i++) {
      double next = of(chain.operands().get(i + 1));
      value =
          switch (chain.signs().get(i)) {
            case PLUS -> withoutDust(value + next, next);
            case MINUS -> withoutDust(value - next, next);
            case DOT, TIMES -> value * next;
            default -> Double.NaN;
          };
    }
    return value;
  }

  private static double withoutDust(double sum, double term) {
    return Math.abs(sum) < 1e-13 * Math.abs(term) ? 0 : sum;
  }

  private static double call(String function, double[] x) {
    return switch (function) {
      case "sin" -> withoutDust(Math.sin(x[0]), 1);
      case "cos" -> withoutDust(Math.cos(x[0]), 1);
      case "tan" -> Math.tan(x[0]);
      case "asin" -> Math.asin(x[0]);
      case "acos" -> Math.acos(x[0]);
      case "atan" -> Math.atan(x[0]);
      case "tanh" -> Math.tanh(x[0]);
      case "exp" -> Math.exp(x[0]);
      case "ln" -> Math.log(x[0]);
      case "log10" -> Math.log10(x[0]);
      case "cbrt" -> Math.cbrt(x[0]);
      case "max" -> Arrays.stream(x).max().orElseThrow();
      case "min" -> Arrays.stream(x).min().orElseThrow();
      default -> Double.NaN;
    };
  }
}
