package mdw.check;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import mdw.program.Term;
import mdw.program.Variable;
import mdw.source.Problem;
import mdw.units.Kind;
import mdw.units.Unit;
import mdw.units.Units;
import org.jspecify.annotations.Nullable;

/** Follows the plain numbers that a 180/π has made into numbers of degrees. */
final class DegreeFigures {
  private static final double IN_A_RADIAN = 180 / Math.PI;

  /** 32·180/π², from the twist of a round shaft. */
  private static final double[] TWIST = {583.6, 584};

  private static final double[] CONVERSIONS = {
    Math.PI, 2 * Math.PI, 180, 360, IN_A_RADIAN, 1 / IN_A_RADIAN
  };

  // Each with the words that say how to take its conversion out.
  private final IdentityHashMap<Term, String> products = new IdentityHashMap<>();
  private final Map<Variable, String> named = new HashMap<>();

  private final Constants constants;

  DegreeFigures(Constants constants) {
    this.constants = constants;
  }

  /** Notes a product in degrees, and warns at once of one that is divided by an angle. */
  @Nullable Problem examine(Term product, Factors factors) {
    String cure = cure(factors);
    if (cure == null && !named.isEmpty()) {
      cure = inherited(factors);
    }
    if (cure == null) {
      return null;
    }
    Term angle = factors.anglePower() < 0 ? factors.angle : null;
    for (Factors.Factor factor : factors.dimensional) {
      if (factor.power() < 0 && isPerLength(Quantities.declaredUnit(factor.term()))) {
        angle = factor.term();
      }
    }
    if (angle == null) {
      products.put(product, cure);
      return null;
    }
    String name = Wording.operand(angle);
    return Problem.warning(
            Rotation.CONVERTED_TWICE,
            product.span(),
            "this formula wants a number of degrees, but `" + name + "` enters in radians")
        .withHelp(
            cure
                + (angle.type().dimension().isNone()
                    ? "; or keep it, and write `" + name + "[deg]` in place of the angle"
                    : ""));
  }

  boolean exist() {
    return !products.isEmpty();
  }

  /** Whether the unit is one such as deg/m, whose values are of plain kind. */
  static boolean isPerLength(@Nullable Unit unit) {
    return unit != null && unit.kind() == Kind.PLAIN && Units.anglePower(unit) > 0;
  }

  private static @Nullable String cure(Factors factors) {
    if (factors.numbers.isEmpty()) {
      return null;
    } else if (factors.has(1, TWIST)) {
      return "write `32/pi` in place of the 584";
    } else if (factors.pi < 0 && factors.has(1, 180)) {
      return "drop the 180/π";
    } else if (factors.pi < 0 && factors.has(1, 360)) {
      return "write 2 in place of the 360/π";
    } else if (factors.has(1, IN_A_RADIAN)) {
      return "drop the 57.3";
    }
    return factors.has(-1, 1 / IN_A_RADIAN) ? "drop the 0.01745" : null;
  }

  /** A multiple of a number of degrees is one too, unless it converts them back. */
  private @Nullable String inherited(Factors factors) {
    String cure = null;
    for (Term factor : factors.all) {
      String own = cureOf(factor);
      if (own != null && cure == null && !factors.isDivisor(factor)) {
        cure = own;
      } else if (own != null || isConversion(constants.of(factor))) {
        return null;
      }
    }
    return factors.radians() > 0 ? null : cure;
  }

  private static boolean isConversion(double value) {
    for (double conversion : CONVERSIONS) {
      if (Math.abs(value / conversion - 1) < 5e-3) {
        return true;
      }
    }
    return false;
  }

  void define(Variable variable, Term value) {
    String cure = cureOf(value);
    if (cure != null && variable.type().kind() == Kind.PLAIN && !isPerLength(variable.unit())) {
      named.put(variable, value instanceof Term.Ref ? cure : inStep(cure, variable));
    }
  }

  private static String inStep(String cure, Variable variable) {
    return cure.contains(" of `") ? cure : cure + " of `" + variable.name() + "`";
  }

  private @Nullable String cureOf(Term term) {
    if (products.isEmpty()) {
      return null;
    } else if (term instanceof Term.Ref ref) {
      return named.get(ref.variable());
    }
    String cure = products.get(term);
    for (Term operand : AngleMeasures.alternatives(term)) {
      cure = cure == null && term.type().kind() == Kind.PLAIN ? cureOf(operand) : cure;
    }
    return cure;
  }

  /** The warning for a term that stands for an angle; null unless it is a number of degrees. */
  @Nullable Problem asAngle(Term term) {
    String cure = cureOf(term);
    if (cure == null) {
      return null;
    }
    String text = Wording.excerpt(term);
    String figure = text.equals("(...)") ? text : "(" + text + ")";
    Problem warning =
        Problem.warning(
            Rotation.CONVERTED_TWICE,
            term.span(),
            (term instanceof Term.Ref ? "`" + text + "`" : "this")
                + " is a number of degrees already, but is taken as radians");
    return term.type().dimension().isNone()
        ? warning
            .withHelp(cure + ", or give the number its unit: `" + figure + " deg`")
            .withFix(term.span(), "(" + term.span().text() + ") deg")
        : warning.withHelp(cure);
  }
}
