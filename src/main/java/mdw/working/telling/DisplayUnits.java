package mdw.working.telling;

import java.util.ArrayList;
import java.util.List;
import mdw.eval.SheetUnits;
import mdw.library.Library;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.program.Type;
import mdw.units.Customary;
import mdw.units.Dimension;
import mdw.units.Kind;
import mdw.units.Rational;
import mdw.units.Unit;
import mdw.units.Units;
import mdw.working.notation.Amounts;
import org.jspecify.annotations.Nullable;

/** Chooses the unit in which a result is shown when the worksheet names none. */
final class DisplayUnits {
  private final Settings settings;
  private final List<Unit> operands = new ArrayList<>();
  private int usLead;

  /** Whether an operand is an angle only by its kind, as the root of {@code tan(x) = x} is. */
  private boolean bareAngle;

  private DisplayUnits(Settings settings, List<Term> formulas) {
    this.settings = settings;
    for (Term formula : formulas) {
      gather(formula);
    }
  }

  /**
   * The unit of an operand if that fits, else the customary one.
   *
   * @param formulas expanded terms whose operands lend their units
   * @param declared the unit that a called formula names for its result
   */
  static Unit choose(
      Settings settings, Type type, Object value, List<Term> formulas, @Nullable Unit declared) {
    if (!(type.scalar() instanceof Type.Quantity)) {
      return Unit.ONE;
    }
    DisplayUnits units = new DisplayUnits(settings, formulas);
    Unit own = formulas.size() == 1 ? own(formulas.get(0)) : null;
    return units.choose(type, Amounts.magnitude(value), own, declared);
  }

  /**
   * The same for a step of the library, whose {@code ->} gives way to the reader's system of units.
   * A standard size or a limit stays in the unit in which it is exact: 10 mm, not 0.3937 in.
   */
  static Unit inLibrary(
      Settings settings,
      Type type,
      Object value,
      List<Term> formulas,
      @Nullable Unit named,
      @Nullable Unit declared) {
    if (named != null
        && (belongs(named, settings.isUs())
            || (isExactLength(value, named)
                && new DisplayUnits(settings, formulas).has(named.family())))) {
      return named;
    }
    Unit chosen = choose(settings, type, value, formulas, named != null ? named : declared);
    Unit own = formulas.size() == 1 ? own(formulas.get(0)) : null;
    return own != null && isExactLength(value, own) && !isExactLength(value, chosen) ? own : chosen;
  }

  private boolean has(Unit.Family family) {
    return operands.stream().anyMatch(unit -> unit.family() == family);
  }

  private static boolean isExactLength(Object value, Unit unit) {
    return unit.dimension().equals(Dimension.LENGTH)
        && value instanceof Double si
        && Amounts.exactDigits(si, unit) != null;
  }

  /** The unit of a term that is just a value. */
  static @Nullable Unit own(Term term) {
    Operand operand = Operand.in(term);
    if (operand != null) {
      return operand.inner() == null ? operand.unit() : null;
    } else if (term instanceof Term.Literal literal) {
      return literal.unit();
    } else if (term instanceof Term.ListOf list && !list.items().isEmpty()) {
      return own(list.items().get(0));
    }
    return term instanceof Term.WithUnit quantity ? quantity.unit() : null;
  }

  private void gather(Term term) {
    Abbreviation abbreviation = Abbreviation.in(term);
    if (abbreviation != null) {
      gather(abbreviation.meaning());
      return;
    }
    Operand operand = Operand.in(term);
    if (operand != null && operand.inner() != null) {
      gather(operand.inner());
      return;
    }
    Unit unit = own(term);
    bareAngle |=
        operand != null && unit != null && unit.isOne() && term.type().kind() == Kind.ANGLE;
    if (unit != null
        && !unit.isOne()
        && (operand != null || !Library.holds(term.span().source()))) {
      usLead += SheetUnits.vote(unit);
      operands.add(unit);
    }
    for (Term child : Terms.children(term)) {
      gather(child);
    }
  }

  private Unit choose(Type type, double si, @Nullable Unit own, @Nullable Unit declared) {
    boolean us =
        (settings.family == Unit.Family.EITHER && usLead != 0) ? usLead > 0 : settings.isUs();
    if (declared != null
        && suits(declared, type)
        && (declared.family() == Unit.Family.EITHER || isEnergy(declared))
        && belongs(declared, us)) {
      return declared;
    }
    if (own != null
        && suits(own, type)
        && (settings.family == Unit.Family.EITHER || belongs(own, us))) {
      return own;
    }
    if (type.dimension().isNone() && type.kind() == Kind.PLAIN) {
      return Unit.ONE;
    }
    for (Unit unit : operands) {
      if (suits(unit, type) && belongs(unit, us) && fits(unit, si)) {
        return unit;
      }
    }
    if (bareAngle && type.kind() == Kind.ANGLE) {
      return Unit.ONE;
    }
    if (type.kind() == Kind.ANGULAR_SPEED
        && declared == null
        && operands.stream().anyMatch(unit -> unit.kind() == Kind.FREQUENCY)) {
      return Units.of("rad/s");
    }
    Unit overTime = declared == null ? withTime(type, si, us) : null;
    if (overTime != null) {
      return overTime;
    }
    Unit power = powerOfLength(type, si, us);
    if (power != null) {
      return power;
    }
    if (declared != null && suits(declared, type) && belongs(declared, us) && fits(declared, si)) {
      return declared;
    }
    return Customary.unit(type.dimension(), type.kind(), us, si);
  }

  /** A power times a time is an energy, and a speed over a time an angular acceleration. */
  private @Nullable Unit withTime(Type type, double si, boolean us) {
    boolean time = false;
    boolean power = false;
    boolean speed = false;
    boolean turning = false;
    for (Unit unit : operands) {
      time |= unit.dimension().equals(Dimension.TIME);
      power |= unit.dimension().equals(Dimension.POWER);
      speed |= unit.kind() == Kind.ANGULAR_SPEED;
      turning |= unit.kind().isAngular();
    }
    if (time && power && !turning && !us && type.dimension().equals(Dimension.MOMENT)) {
      return Units.of(si < 1e4 ? "J" : "kJ");
    }
    return time && speed && type.dimension().equals(Dimension.RATE.over(Dimension.TIME))
        ? Units.of("rad/s^2")
        : null;
  }

  private @Nullable Unit powerOfLength(Type type, double si, boolean us) {
    Rational exponent = type.dimension().exponent(0);
    if (exponent.isWhole()
        && exponent.value() > 1
        && Dimension.LENGTH.power(exponent).equals(type.dimension())) {
      for (Unit unit : operands) {
        if (unit.dimension().equals(Dimension.LENGTH) && belongs(unit, us)) {
          Unit power = Units.power(unit, exponent);
          return fits(power, si) ? power : null;
        }
      }
    }
    return null;
  }

  private static boolean isEnergy(Unit unit) {
    return unit.dimension().equals(Dimension.MOMENT) && unit.factors().size() == 1;
  }

  private static boolean suits(Unit unit, Type type) {
    if (!unit.dimension().equals(type.dimension())) {
      return false;
    }
    boolean absoluteScale = unit.kind() == Kind.PLAIN && type.kind() == Kind.TEMPERATURE_INTERVAL;
    return unit.kind() == type.kind() || absoluteScale;
  }

  static boolean belongs(Unit unit, boolean us) {
    return unit.family() != (us ? Unit.Family.SI : Unit.Family.US);
  }

  /** A modulus in GPa does not lend its unit to a stress. */
  private static boolean fits(Unit unit, double si) {
    double size = Math.abs(unit.fromSi(si));
    boolean modulus = unit.dimension().equals(Dimension.STRESS) && unit.scale() >= 1e9;
    return size == 0
        || unit.kind() != Kind.PLAIN
        || (size >= (modulus ? 5 : unit.family() == Unit.Family.US ? 0.1 : 0.5) && size < 1e5);
  }
}
