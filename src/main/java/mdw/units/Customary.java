package mdw.units;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import mdw.units.Unit.Factor;
import org.jspecify.annotations.Nullable;

/** The units and words that a machine-design book has for a dimension. */
public final class Customary {
  private static final int MOST_CACHED = 2000;
  private static final Map<Dimension, Unit> CONSISTENT_SI = new ConcurrentHashMap<>();
  private static final Map<Dimension, Unit> CONSISTENT_US = new ConcurrentHashMap<>();

  /** A dimension, as exponents of force, length, time and temperature, and its usual units. */
  private record Usual(
      int force, int length, int time, int heat, String what, String si, String us) {}

  private static final List<Usual> USUAL =
      List.of(
          new Usual(0, 1, 0, 0, "a length", "mm", "in"),
          new Usual(1, -2, 0, 0, "a stress", "MPa", "psi"),
          new Usual(1, 0, 0, 0, "a force", "N", "lbf"),
          new Usual(1, 1, 0, 0, "a moment", "N*m", "lbf*in"),
          new Usual(0, 2, 0, 0, "an area", "mm^2", "in^2"),
          new Usual(0, 3, 0, 0, "a volume", "mm^3", "in^3"),
          new Usual(0, 4, 0, 0, "a second moment of area", "mm^4", "in^4"),
          new Usual(1, 1, -1, 0, "a power", "kW", "hp"),
          new Usual(1, -1, 0, 0, "a force per length", "N/mm", "lbf/in"),
          new Usual(0, 0, 1, 0, "a time", "s", "s"),
          new Usual(0, 0, -1, 0, "a rate", "s^-1", "s^-1"),
          new Usual(0, 1, -1, 0, "a speed", "m/s", "ft/min"),
          new Usual(0, 1, -2, 0, "an acceleration", "m/s^2", "ft/s^2"),
          new Usual(0, 2, -2, 0, "a speed squared", "m^2/s^2", "ft^2/s^2"),
          new Usual(1, -1, 2, 0, "a mass", "kg", "lbm"),
          new Usual(1, -2, 2, 0, "a mass per length", "kg/m", "lbm/ft"),
          new Usual(1, -4, 2, 0, "a density", "kg/m^3", "lbm/in^3"),
          new Usual(1, 1, 2, 0, "a moment of inertia", "kg*m^2", "lbf*in*s^2"),
          new Usual(1, -1, 1, 0, "a mass flow", "kg/s", "lbm/min"),
          new Usual(1, 0, 1, 0, "an impulse", "N*s", "lbf*s"),
          new Usual(1, 1, 1, 0, "an angular momentum", "N*m*s", "lbf*in*s"),
          new Usual(1, -2, 1, 0, "a viscosity", "Pa*s", "reyn"),
          new Usual(0, 2, -1, 0, "a kinematic viscosity", "mm^2/s", "in^2/s"),
          new Usual(0, 3, -1, 0, "a volume flow", "L/min", "in^3/s"),
          new Usual(1, -1, -1, 0, "a pressure times a speed", "MPa*m/s", "psi*ft/min"),
          new Usual(0, 0, 0, 1, "a temperature", "K", "degR"),
          new Usual(1, 1, -1, -1, "a power per degree", "W/K", "Btu/(h*degF)"),
          new Usual(1, 0, -1, -1, "a thermal conductivity", "W/(m*K)", "Btu/(h*ft*degF)"),
          new Usual(1, -1, -1, -1, "a heat transfer coefficient", "W/(m^2*K)", "Btu/(h*ft^2*degF)"),
          new Usual(1, 1, 0, -1, "a heat capacity", "J/K", "Btu/degF"),
          new Usual(0, 2, -2, -1, "a specific heat", "J/(kg*K)", "Btu/(lbm*degF)"));

  private Customary() {}

  /** The unit in which to show a value, given in SI, when nothing else decides. */
  public static Unit unit(Dimension d, Kind kind, boolean us, double si) {
    Unit ofKind = ofKind(kind, us);
    if (ofKind != null && ofKind.dimension().equals(d)) {
      return ofKind;
    }
    if (d.isNone()) {
      return Unit.ONE;
    }
    Usual usual = usual(d);
    if (usual != null) {
      return Units.of(bySize(us ? usual.us() : usual.si(), Math.abs(si)));
    }
    if (!us && d.exponent(2).isZero() && !d.exponent(1).isZero()) {
      return product(List.of("kg", "m", "K"), d.exponent(1), d.exponent(0), d.exponent(3));
    }
    return consistent(d, us);
  }

  private static @Nullable Unit ofKind(Kind kind, boolean us) {
    return switch (kind) {
      case PLAIN, TURN_RATE -> null;
      case ANGLE -> Units.of("deg");
      case TURNS, SWEPT_TURNS -> Units.of("rev");
      case SWEPT_ANGLE -> Units.of("rad");
      case ANGULAR_SPEED -> Units.of("rpm");
      case FREQUENCY -> Units.of("Hz");
      case TEMPERATURE_POINT -> Units.of(us ? "degF" : "degC");
      case TEMPERATURE_INTERVAL -> Units.of(us ? "delta_degF" : "K");
    };
  }

  private static String bySize(String usual, double si) {
    return switch (usual) {
      case "mm" -> si > 10 ? "m" : usual;
      case "in" -> si > 10 ? "ft" : usual;
      case "mm^2" -> si >= 1 ? "m^2" : usual;
      case "mm^3" -> si >= 0.1 ? "m^3" : usual;
      case "N" -> si >= 10_000 ? "kN" : usual;
      case "kW" -> si < 1000 ? "W" : usual;
      case "s" -> si >= 3600 ? "h" : usual;
      default -> usual;
    };
  }

  private static @Nullable Usual usual(Dimension d) {
    double force = d.exponent(1).value();
    double length = d.exponent(0).value() - force;
    double time = d.exponent(2).value() + 2 * force;
    double heat = d.exponent(3).value();
    for (Usual usual : USUAL) {
      if (usual.force() == force
          && usual.length() == length
          && usual.time() == time
          && usual.heat() == heat) {
        return usual;
      }
    }
    return null;
  }

  /** The unit of the system N, mm, s, K or lbf, in, s, degR, in which formulas need no factors. */
  public static Unit consistent(Dimension d, boolean us) {
    Map<Dimension, Unit> cache = us ? CONSISTENT_US : CONSISTENT_SI;
    Unit unit = cache.get(d);
    if (unit == null) {
      unit = derive(d, us);
      if (cache.size() < MOST_CACHED) {
        cache.put(d, unit);
      }
    }
    return unit;
  }

  private static Unit derive(Dimension d, boolean us) {
    Rational force = d.exponent(1);
    if (d.equals(Dimension.STRESS.power(force))) {
      return product(List.of(us ? "psi" : "MPa"), force);
    }
    if (!us && d.exponent(2).isZero()) {
      return product(List.of("t", "mm", "K"), force, d.exponent(0), d.exponent(3));
    }
    return product(
        us ? List.of("lbf", "in", "s", "degR") : List.of("N", "mm", "s", "K"),
        force,
        d.exponent(0).plus(force.negated()),
        d.exponent(2).plus(force).plus(force),
        d.exponent(3));
  }

  private static Unit product(List<String> names, Rational... exponents) {
    List<Factor> factors = new ArrayList<>();
    for (int i = 0; i < exponents.length; i++) {
      if (!exponents[i].isZero()) {
        factors.add(UnitProduct.factor(names.get(i), exponents[i]));
      }
    }
    return UnitProduct.of(factors);
  }

  /** What an engineer calls such a quantity, with its article. */
  public static String describe(Dimension d, Kind kind) {
    if (d.isNone()) {
      return kind.isAngle() ? "an angle" : "a pure number";
    }
    if (kind == Kind.ANGULAR_SPEED || kind == Kind.FREQUENCY) {
      return kind == Kind.FREQUENCY ? "a frequency" : "an angular speed";
    }
    if (kind == Kind.TEMPERATURE_INTERVAL) {
      return "a temperature difference";
    }
    if (d.hasUnknowns()) {
      return "a quantity of unknown dimension";
    }
    Usual usual = usual(d);
    return usual != null ? usual.what() : "a quantity in " + unit(d, kind, false, 1).ascii();
  }
}
