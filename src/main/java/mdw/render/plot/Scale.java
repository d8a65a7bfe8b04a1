package mdw.render.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import mdw.units.Unit;
import mdw.working.notation.Notation;
import org.jspecify.annotations.Nullable;

/** The range of an axis, widened to round figures, and its ticks. */
record Scale(double low, double high, boolean logarithmic, List<Tick> ticks) {
  private static final int MOST_INTERVALS = 8;
  private static final List<Integer> ROUND_FIGURES = List.of(1, 2, 5);

  /** A tick with no label is a fine one. */
  record Tick(double value, @Nullable Notation label) {}

  /** A scale that covers the values from {@code least} to {@code most}. */
  static Scale covering(double least, double most, boolean logarithmic) {
    // A range that is only floating-point dust would be blown up into a curve.
    if (most - least <= 1e-9 * Math.abs(most) + 1e-300) {
      double margin = Math.abs(most) < 1e-299 && !logarithmic ? 1 : Math.abs(most) / 10;
      return spanning(finite(least - margin), finite(most + margin), logarithmic);
    }
    return spanning(least, most, logarithmic);
  }

  /** How far along the axis a value lies, from 0 to 1. */
  double fraction(double value) {
    double length = position(high) - position(low);
    return length > 0 ? Math.max(0, Math.min(1, (position(value) - position(low)) / length)) : 0.5;
  }

  // Halved, so that no difference overflows.
  private double position(double value) {
    return logarithmic ? StrictMath.log10(value) : value / 2;
  }

  private static Scale spanning(double least, double most, boolean logarithmic) {
    if (!logarithmic) {
      boolean nearZeroAbove = least > 0 && least < most / 4;
      boolean nearZeroBelow = most < 0 && most > least / 4;
      return even(nearZeroAbove ? 0 : least, nearZeroBelow ? 0 : most, false);
    }
    if (most / least < 4) {
      return even(least, most, true);
    }
    return most / least < 99 ? oneTwoFive(least, most) : decades(least, most);
  }

  private static Scale even(double least, double most, boolean logarithmic) {
    BigDecimal from = withoutDust(least);
    BigDecimal to = withoutDust(most);
    BigDecimal step = step(to.subtract(from));
    BigDecimal first = multiple(from, step, RoundingMode.FLOOR);
    BigDecimal last = multiple(to, step, RoundingMode.CEILING);
    int magnitude = exponent(first.abs().max(last.abs()));
    List<Tick> ticks = new ArrayList<>();
    for (BigDecimal value = first; value.compareTo(last) <= 0; value = value.add(step)) {
      if (Double.isFinite(value.doubleValue())) {
        ticks.add(new Tick(value.doubleValue(), figure(value, magnitude)));
      }
    }
    return new Scale(finite(first.doubleValue()), finite(last.doubleValue()), logarithmic, ticks);
  }

  private static BigDecimal step(BigDecimal range) {
    for (int power = exponent(range) - 1; ; power++) {
      for (int figure : ROUND_FIGURES) {
        BigDecimal step = BigDecimal.valueOf(figure, -power);
        if (step.multiply(BigDecimal.valueOf(MOST_INTERVALS)).compareTo(range) >= 0) {
          return step;
        }
      }
    }
  }

  /** The multiple of the step next to the value, forgiving a sliver too thin to see. */
  private static BigDecimal multiple(BigDecimal value, BigDecimal step, RoundingMode mode) {
    return value.divide(step, 3, RoundingMode.HALF_EVEN).setScale(0, mode).multiply(step);
  }

  private static Scale oneTwoFive(double least, double most) {
    BigDecimal from = withoutDust(least);
    BigDecimal to = withoutDust(most);
    List<Tick> ticks = new ArrayList<>();
    for (int power = exponent(from); ; power++) {
      for (int figure = 1; figure < 10; figure++) {
        BigDecimal value = BigDecimal.valueOf(figure, -power);
        boolean round = ROUND_FIGURES.contains(figure);
        if (round && value.compareTo(from) <= 0) {
          ticks.clear();
        }
        ticks.add(new Tick(value.doubleValue(), round ? figure(value, power) : null));
        if (round && value.compareTo(to) >= 0) {
          return logarithmic(ticks);
        }
      }
    }
  }

  private static Scale decades(double least, double most) {
    int first = (int) Math.floor(StrictMath.log10(least) + 1e-9);
    int last = (int) Math.ceil(StrictMath.log10(most) - 1e-9);
    int stride = (last - first + 9) / 10;
    List<Tick> ticks = new ArrayList<>();
    for (int power = first; power < last + stride; power += stride) {
      BigDecimal decade = BigDecimal.valueOf(1, -power);
      Notation label =
          first >= -2 && last <= 3
              ? figure(decade, 0)
              : new Notation.Power(number("10"), number(Integer.toString(power)));
      ticks.add(new Tick(decade.doubleValue(), label));
      for (int figure = 2; figure < 10 && power < last && last - first <= 6; figure++) {
        ticks.add(new Tick(BigDecimal.valueOf(figure, -power).doubleValue(), null));
      }
    }
    return logarithmic(ticks);
  }

  private static Scale logarithmic(List<Tick> ticks) {
    double low = Math.max(Double.MIN_VALUE, ticks.get(0).value());
    double high = finite(ticks.get(ticks.size() - 1).value());
    ticks.removeIf(tick -> tick.value() < low || tick.value() > high);
    return new Scale(low, high, true, ticks);
  }

  /** {@code magnitude} is the axis's power of ten, which all its labels share if it is extreme. */
  private static Notation figure(BigDecimal value, int magnitude) {
    if (value.signum() == 0 || (magnitude > -4 && magnitude < 6)) {
      return number(value.stripTrailingZeros().toPlainString());
    }
    return number(
        value.scaleByPowerOfTen(-magnitude).stripTrailingZeros().toPlainString() + "e" + magnitude);
  }

  private static Notation number(String digits) {
    return new Notation.Amount(digits, Unit.ONE);
  }

  private static int exponent(BigDecimal value) {
    return value.precision() - value.scale() - 1;
  }

  private static BigDecimal withoutDust(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(12));
  }

  private static double finite(double value) {
    return Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, value));
  }
}
