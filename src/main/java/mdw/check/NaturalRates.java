package mdw.check;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import mdw.program.Builtin;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.program.Variable;
import mdw.source.Problem;
import mdw.syntax.Operator;
import mdw.units.Dimension;
import mdw.units.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Knows the rates that come in rad/s by nature: √(k/m) and its kin, with or without coefficient.
 */
final class NaturalRates {
  /** A coefficient of a root below this has been divided by 2π, as 0.159 and 0.56 have. */
  private static final double LEAST_IN_RADIANS = 0.6;

  /** The greater ones for hertz: 48^½, π², 192^½, 15.4 and 22.4 over 2π. */
  private static final double[] IN_HERTZ = {1.103, Math.PI / 2, 2.205, 2.454, 3.561};

  private final Set<Variable> named = new HashSet<>();
  private final Constants constants;

  NaturalRates(Constants constants) {
    this.constants = constants;
  }

  void define(Variable variable, Term value) {
    if (variable.type().kind() == Kind.PLAIN && includes(value)) {
      named.add(variable);
    }
  }

  /** The warning for a term that stands for cycles a second; null if it may well be that. */
  @Nullable Problem asFrequency(Term term) {
    if (!includes(term)) {
      return null;
    }
    String subject = term instanceof Term.Ref ? "`" + Wording.excerpt(term) + "`" : "this";
    return Problem.warning(
            Rotation.CONVERTED_TWICE,
            term.span(),
            subject + " looks like a rate in rad/s, but is taken as cycles a second")
        .withHelp(
            "for hertz divide it by `(2*pi)`"
                + (radicand(term) == null ? "; if it is in hertz already, by `(1 rad)`" : ""));
  }

  /** The same for a frequency ratio, such as {@code f/omega}. */
  @Nullable Problem ratioFault(Factors factors) {
    double side = factors.power(Kind.FREQUENCY);
    if (side == 0 || factors.dimensional.size() != 2 || factors.all.size() != 2) {
      return null;
    }
    for (Factors.Factor factor : factors.dimensional) {
      if (factor.power() == -side) {
        return asFrequency(factor.term());
      }
    }
    return null;
  }

  private boolean includes(Term term) {
    if (term.type().kind() != Kind.PLAIN || !term.type().dimension().equals(Dimension.RATE)) {
      return false;
    } else if (term instanceof Term.Ref ref) {
      return named.contains(ref.variable());
    }
    List<Term> alternatives = AngleMeasures.alternatives(term);
    if (!alternatives.isEmpty()) {
      return alternatives.stream().allMatch(this::includes);
    }
    Formula formula = new Formula();
    formula.add(term, 1);
    return formula.isInRadians() && !Terms.any(term, part -> part.type().kind() == Kind.FREQUENCY);
  }

  /** A product, parted into its root and what stands before that. */
  private final class Formula {
    private @Nullable Term root;
    private boolean namedRate;
    private double coefficient = 1;
    private double pi;
    private boolean halved;
    private boolean forHertz;

    void add(Term term, double power) {
      Term radicand = radicand(term);
      if (radicand != null && isOscillation(radicand)) {
        root = term;
      } else if (term instanceof Term.Binary product && Factors.isProduct(term)) {
        add(product.left(), power);
        add(product.right(), product.operator() == Operator.DIVIDE ? -power : power);
      } else if (term instanceof Term.Binary raised
          && raised.operator() == Operator.POWER
          && raised.right() instanceof Term.Literal exponent) {
        add(raised.left(), power * exponent.value());
      } else if ((term instanceof Term.Ref || !AngleMeasures.alternatives(term).isEmpty())
          && includes(term)) {
        namedRate = true;
      } else if (term.type().dimension().isNone()) {
        addNumber(constants.of(term), power);
      }
    }

    private void addNumber(double number, double power) {
      if (Double.isNaN(number)) {
        return;
      }
      double value = Math.pow(number, power);
      coefficient *= value;
      pi += Factors.near(number, Math.PI) ? power : 0;
      halved |= value == 0.5 || value == 0.25;
      for (double known : IN_HERTZ) {
        forHertz |= Math.abs(value / known - 1) < 3e-3;
      }
    }

    boolean isInRadians() {
      if (pi < 0) {
        return false;
      } else if (root == null) {
        return namedRate && Math.abs(2 * Math.PI * coefficient - 1) > 0.01;
      } else if (root.type().dimension().equals(Dimension.VELOCITY)) {
        // A wave's speed over a length is in hertz, unless a π makes radians of it.
        return pi > 0;
      }
      return pi >= 2 || !(halved || forHertz || coefficient < LEAST_IN_RADIANS);
    }
  }

  /** Whether the root of this is like √(k/m), √(E·I/m), √(E/ρ) or √(ω₁·ω₂). */
  private boolean isOscillation(Term radicand) {
    Dimension dimension = radicand.type().dimension();
    Factors factors = new Factors(radicand);
    // One π below the line belongs to an area; two make (2π)².
    return dimension.exponent(Dimension.TIME_AXIS).value() != 0
        && factors.pi > -2
        && (factors.dimensional.size() >= 2
            || Terms.any(
                radicand,
                part ->
                    part.type().kind() == Kind.ANGULAR_SPEED
                        || (part instanceof Term.Ref ref && named.contains(ref.variable()))));
  }

  static @Nullable Term radicand(Term term) {
    if (term instanceof Term.Apply root && root.function() == Builtin.SQRT) {
      return root.arguments().get(0);
    }
    return term instanceof Term.Binary power
            && power.operator() == Operator.POWER
            && new Constants().of(power.right()) == 0.5
        ? power.left()
        : null;
  }
}
