package mdw.check;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mdw.program.Builtin;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.program.Type;
import mdw.program.Variable;
import mdw.units.Dimension;
import mdw.units.Kind;
import mdw.units.Unit;
import mdw.units.Units;
import org.jspecify.annotations.Nullable;

/** Remembers, through steps, the measure that the writer had in mind for an angle or a rate. */
final class AngleMeasures {
  private static final double[] TO_RADIANS = {
    Math.PI, 2 * Math.PI, Math.PI / 180, 180 / Math.PI, Math.PI / 30, 30 / Math.PI
  };

  private final Set<Variable> bare = new HashSet<>();
  private final Set<Variable> inverses = new HashSet<>();
  private final Map<Variable, Unit> units = new HashMap<>();

  void define(Variable variable, Term value) {
    Type type = variable.type();
    if (type.kind().isAngular()) {
      Unit unit = variable.unit() == null ? unitOf(value) : null;
      if (unit != null) {
        units.put(variable, unit);
      } else if (variable.unit() == null && isInverseTrigonometric(value)) {
        inverses.add(variable);
      }
    } else if ((type.dimension().isNone()
            || type.dimension().equals(Dimension.RATE)
            || value instanceof Term.Literal)
        && isBare(value)) {
      bare.add(variable);
    }
  }

  boolean isInverseTrigonometric(Term term) {
    return term instanceof Term.Apply apply
        ? List.of(Builtin.ASIN, Builtin.ACOS, Builtin.ATAN, Builtin.ATAN2)
            .contains(apply.function())
        : term instanceof Term.Ref ref && inverses.contains(ref.variable());
  }

  /** The unit that an angle or an angular speed is thought of in; null if nothing tells. */
  @Nullable Unit unitOf(Term term) {
    Unit unit = Quantities.declaredUnit(term);
    if (unit != null || !term.type().kind().isAngular()) {
      return unit != null && unit.kind().isAngular() ? unit : null;
    } else if (term instanceof Term.Ref ref) {
      return units.get(ref.variable());
    } else if (Factors.isProduct(term)) {
      return unitOfProduct(term);
    }
    // Radians are meant where an angle meets a ratio, as in the involute tan(phi) - phi.
    for (Term operand : alternatives(term)) {
      Unit own = unitOf(operand);
      if (own == null && operand.type().scalar() != Type.Simple.ZERO) {
        return null;
      }
      unit = unit == null ? own : unit;
    }
    return unit;
  }

  /** What a speed gives in a time: turns, unless it is thought of in rad/s. */
  Kind sweptBy(Term speed) {
    Unit unit = unitOf(speed);
    return unit != null && unit.scale() == 1 ? Kind.SWEPT_ANGLE : Kind.SWEPT_TURNS;
  }

  private @Nullable Unit unitOfProduct(Term product) {
    Factors factors = new Factors(product);
    if (product.type().kind() == Kind.ANGULAR_SPEED) {
      if (factors.speed != null) {
        return unitOf(factors.speed);
      }
      return factors.pi > 0 ? Units.of("rad/s") : null;
    }
    // Half an angle is in its unit, but mu*theta is a plain number in all but kind.
    return factors.angle != null && factors.all.size() == factors.numbers.size() + 1
        ? unitOf(factors.angle)
        : null;
  }

  /** The operands that have the same measure as the term. */
  static List<Term> alternatives(Term term) {
    if (term instanceof Term.If choice) {
      return List.of(choice.then(), choice.otherwise());
    } else if (term instanceof Term.Apply apply) {
      Builtin function = apply.function();
      return switch (function) {
        case ABS, MIN, MAX, MEAN, SUM, SORT, JOIN -> apply.arguments();
        case ITEM, SELECT, ROUND_UP, ROUND_DOWN, ROUND_NEAREST -> apply.arguments().subList(0, 1);
        case SEQUENCE -> apply.arguments().subList(0, 2);
        case INTERPOLATE -> List.of(apply.arguments().get(apply.arguments().size() / 2));
        default -> List.of();
      };
    }
    return term instanceof Term.Negate
            || term instanceof Term.ListOf
            || (term instanceof Term.Binary binary && binary.operator().isAdditive())
        ? Terms.children(term)
        : List.of();
  }

  /**
   * Whether the value is made only of figures typed with no angle in their unit. A ratio such as
   * {@code s/r} or {@code v/r} is in radians by nature, and a π shows that radians are meant.
   */
  boolean isBare(Term term) {
    if (term.type().kind() != Kind.PLAIN || !(term.type().scalar() instanceof Type.Quantity)) {
      return false;
    } else if (term instanceof Term.Ref ref) {
      return bare.contains(ref.variable());
    } else if (term instanceof Term.InUnit measure) {
      return measure.unit().kind().isAngular() && measure.unit().scale() != 1;
    } else if (Factors.isProduct(term)) {
      return isBareProduct(term);
    } else if (term instanceof Term.Literal
        || term instanceof Term.WithUnit
        || term instanceof Term.Cell) {
      Unit unit = Quantities.declaredUnit(term);
      return unit != null && Units.anglePower(unit) == 0;
    } else if (term instanceof Term.Binary power && !power.operator().isAdditive()) {
      return power.left() instanceof Term.Literal base && base.unit().isOne();
    }
    boolean found = false;
    for (Term operand : alternatives(term)) {
      if (operand.type().scalar() != Type.Simple.ZERO) {
        if (!isBare(operand)) {
          return false;
        }
        found = true;
      }
    }
    return found;
  }

  private boolean isBareProduct(Term product) {
    // Most products are told by their last factor, with no need to sort them all.
    if (product instanceof Term.Binary binary
        && binary.right() instanceof Term.Ref last
        && !last.type().dimension().equals(Dimension.TIME)
        && !isBare(last)) {
      return false;
    }
    Factors factors = new Factors(product);
    if (factors.pi != 0 || factors.dimensional.size() > 1 || factors.has(0, TO_RADIANS)) {
      return false;
    }
    for (Term factor : factors.all) {
      // A count over any time is a plain rate, but 1/√(m/k) is no count.
      boolean timed = factor.type().dimension().equals(Dimension.TIME) && !factors.has(1, 1);
      if (!timed && !isBare(factor)) {
        return false;
      }
    }
    return true;
  }
}
