package mdw.units;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A unit: {@code si = value * scale + offset}, in m, kg, s, K and rad.
 *
 * @param ascii worksheet syntax that reads back as this unit, such as {@code N*m} or {@code s^-1};
 *     empty for a pure number
 * @param factors the named units in it, in the order typed
 */
public record Unit(
    String ascii,
    List<Factor> factors,
    Dimension dimension,
    double scale,
    double offset,
    Kind kind,
    Family family) {
  public static final Unit ONE =
      new Unit("", List.of(), Dimension.NONE, 1, 0, Kind.PLAIN, Family.EITHER);

  /** Which engineers use the unit. Seconds, degrees and rpm belong to either. */
  public enum Family {
    SI,
    US,
    EITHER
  }

  /**
   * One named unit and its exponent.
   *
   * @param name in ASCII: {@code um}, {@code degC}
   * @param symbol as printed: {@code µm}, {@code °C}
   */
  public record Factor(String name, String symbol, Rational exponent) {}

  public double toSi(double value) {
    return value * scale + offset;
  }

  public double fromSi(double si) {
    return (si - offset) / scale;
  }

  public boolean isOne() {
    return factors.isEmpty();
  }

  /** Written out, as the generated one costs a short run a twentieth of its time to link. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Unit unit
        && ascii.equals(unit.ascii)
        && Double.compare(scale, unit.scale) == 0
        && Double.compare(offset, unit.offset) == 0
        && kind == unit.kind
        && family == unit.family
        && dimension.equals(unit.dimension);
  }

  @Override
  public int hashCode() {
    return ascii.hashCode();
  }
}
