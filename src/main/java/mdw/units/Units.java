package mdw.units;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import mdw.source.Source;
import mdw.source.Span;
import mdw.units.Unit.Factor;

/** Reads units as people type them. */
public final class Units {
  /** The code of the warning about a spelling that may mean something else to its writer. */
  public static final String DOUBTFUL = "doubtful-spelling";

  private static final int MOST_CACHED = 2000;
  private static final Map<String, Unit> CACHE = new ConcurrentHashMap<>();

  /**
   * The shapes of the compounds that books use: F force, L length, M mass, T seconds or minutes, S
   * stress, A angle, V volume, E energy, P power, D temperature. The units g, t and h stand for
   * themselves, since they are more often gravity, a thickness and a height.
   */
  private static final String CUSTOMARY_SHAPES =
      " F*L L*F F/L F/L^2 F/L^3 F*L^2 F*L/A L*F/A F*L/T L*F/T F*L/L F*T F*T/L F*T/L^2 F*L*T"
          + " F*L*T/A F*L*T^2 L*F*T^2 F*T^2/L F*T^2/L^4 F/M L/T L/T^2 L/T^3 L^2/T L^3/T L^3/h L/A"
          + " L^3/A V/A V/T V/h M/L M/L^2 M/L^3 M*L M*L^2 M*L/T M*L/T^2 M*L^2/T M/T M/h M/(L*T)"
          + " g/L^3 t/L^3 t/h g*L g*L^2 g/T A/T A/T^2 A/L S*T S*L/T S*L^(1/2) P/L P/L^2 P/D"
          + " P/(L*D) P/(L^2*D) P*h E/T E/h E/M E/D E/L^2 E/L^3 E/(M*D) E/(h*L*D) E/(h*L^2*D)"
          + " E/(T*L^2*D) D/P D/T L/(L*D) ";

  private static final String CUSTOMARY_COMPOUNDS = " km/h mi/h um/m kg/L ";

  private Units() {}

  /**
   * The unit that the text spells.
   *
   * @throws InputException if it is unknown or ambiguous
   */
  public static Unit read(Span span, String text) {
    Unit unit = CACHE.get(text);
    if (unit == null) {
      unit = UnitParser.parse(span, text);
      if (CACHE.size() < MOST_CACHED) {
        CACHE.put(text, unit);
      }
    }
    return unit;
  }

  /** A unit that is named in code. */
  public static Unit of(String text) {
    Unit unit = CACHE.get(text);
    return unit != null ? unit : read(new Span(Source.of("unit", text), 0, text.length()), text);
  }

  public static boolean isUnitName(String word) {
    String plain = Spellings.plain(word);
    return Catalogue.find(plain) != null || Spellings.joined(plain) != null;
  }

  /** Whether the unit is so usual that it is meant even where a factor is a variable's name. */
  public static boolean isCustomary(Unit unit) {
    if (unit.factors().size() <= 1) {
      return true;
    }
    List<Factor> shape = new ArrayList<>();
    for (Factor factor : unit.factors()) {
      shape.add(new Factor(letter(factor.name()), "", factor.exponent()));
    }
    return Spellings.has(CUSTOMARY_SHAPES, UnitProduct.ascii(shape))
        || Spellings.has(CUSTOMARY_COMPOUNDS, unit.ascii());
  }

  private static String letter(String name) {
    if (name.equals("g") || name.equals("t") || name.equals("h")) {
      return name;
    }
    return switch (UnitProduct.named(name).measures()) {
      case "force" -> "F";
      case "length" -> "L";
      case "mass" -> "M";
      case "time" -> "T";
      case "stress" -> "S";
      case "angle" -> "A";
      case "volume" -> "V";
      case "energy" -> "E";
      case "power" -> "P";
      case "temperature", "temperature difference" -> "D";
      default -> "?";
    };
  }

  /** Whether the text holds a hyphen, and each joins units in a listed spelling such as kN-m. */
  public static boolean isHyphenated(String text) {
    return Spellings.isHyphenated(text);
  }

  /** A compound such as deg/m or rpm/s with radians for its angles; any other unit is itself. */
  public static Unit inRadians(Unit unit) {
    if (unit.factors().size() < 2) {
      return unit;
    }
    List<Unit.Factor> factors = new ArrayList<>();
    for (Unit.Factor factor : unit.factors()) {
      Kind kind = UnitProduct.named(factor.name()).kind();
      factors.add(kind.isAngular() ? UnitProduct.factor("rad", factor.exponent()) : factor);
      if (kind == Kind.ANGULAR_SPEED) {
        factors.add(UnitProduct.factor("s", factor.exponent().negated()));
      }
    }
    return factors.equals(unit.factors()) ? unit : UnitProduct.of(merged(factors));
  }

  /** The power of angle in a unit: 1 in deg/m, and -1 in mm/rev. */
  public static int anglePower(Unit unit) {
    return (int) Math.round(UnitProduct.anglePower(unit.factors()));
  }

  private static List<Unit.Factor> merged(List<Unit.Factor> factors) {
    Map<String, Rational> exponents = new LinkedHashMap<>();
    for (Unit.Factor factor : factors) {
      Rational before = exponents.get(factor.name());
      exponents.put(
          factor.name(), before == null ? factor.exponent() : before.plus(factor.exponent()));
    }
    List<Unit.Factor> merged = new ArrayList<>();
    for (Map.Entry<String, Rational> entry : exponents.entrySet()) {
      if (!entry.getValue().isZero()) {
        merged.add(UnitProduct.factor(entry.getKey(), entry.getValue()));
      }
    }
    return merged;
  }

  public static Unit power(Unit unit, Rational exponent) {
    if (exponent.equals(Rational.ONE)) {
      return unit;
    }
    Unit power =
        exponent.isZero() ? Unit.ONE : UnitProduct.of(UnitProduct.raised(unit.factors(), exponent));
    // The reciprocal of "per degree" is a difference of temperatures, not a point on the scale.
    return power.kind() == Kind.TEMPERATURE_POINT ? of("delta_" + power.ascii()) : power;
  }
}
