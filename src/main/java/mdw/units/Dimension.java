package mdw.units;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Exponents of length, mass, time and temperature. Further axes stand for the unknowns of an
 * equation while their dimensions are being inferred.
 */
public final class Dimension {
  public static final int BASE_AXES = 4;
  public static final int MASS_AXIS = 1;
  public static final int TIME_AXIS = 2;
  public static final int TEMPERATURE_AXIS = 3;

  public static final Dimension NONE = new Dimension(new Rational[0]);
  public static final Dimension LENGTH = axis(0);
  public static final Dimension MASS = axis(MASS_AXIS);
  public static final Dimension TIME = axis(TIME_AXIS);
  public static final Dimension TEMPERATURE = axis(TEMPERATURE_AXIS);
  public static final Dimension RATE = NONE.over(TIME);
  public static final Dimension VELOCITY = LENGTH.over(TIME);
  public static final Dimension FORCE = MASS.times(LENGTH).over(TIME).over(TIME);
  public static final Dimension MOMENT = FORCE.times(LENGTH);
  public static final Dimension POWER = MOMENT.over(TIME);
  public static final Dimension STRESS = FORCE.over(LENGTH).over(LENGTH);

  private final Rational[] exponents;

  private Dimension(Rational[] exponents) {
    int used = exponents.length;
    while (used > 0 && exponents[used - 1].isZero()) {
      used--;
    }
    this.exponents = used == exponents.length ? exponents : Arrays.copyOf(exponents, used);
  }

  public static Dimension axis(int axis) {
    Rational[] exponents = new Rational[axis + 1];
    Arrays.fill(exponents, Rational.ZERO);
    exponents[axis] = Rational.ONE;
    return new Dimension(exponents);
  }

  public Rational exponent(int axis) {
    return axis < exponents.length ? exponents[axis] : Rational.ZERO;
  }

  public boolean isNone() {
    return exponents.length == 0;
  }

  public boolean hasUnknowns() {
    return exponents.length > BASE_AXES;
  }

  public Dimension times(Dimension other) {
    if (other.isNone()) {
      return this;
    }
    Rational[] sums = new Rational[Math.max(exponents.length, other.exponents.length)];
    for (int axis = 0; axis < sums.length; axis++) {
      sums[axis] = exponent(axis).plus(other.exponent(axis));
    }
    return new Dimension(sums);
  }

  public Dimension over(Dimension other) {
    return times(other.power(Rational.of(-1)));
  }

  public Dimension power(Rational exponent) {
    Rational[] products = new Rational[exponents.length];
    for (int axis = 0; axis < products.length; axis++) {
      products[axis] = exponents[axis].times(exponent);
    }
    return new Dimension(products);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Dimension that && Arrays.equals(exponents, that.exponents);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(exponents);
  }

  @Override
  public String toString() {
    return Arrays.toString(exponents);
  }
}
