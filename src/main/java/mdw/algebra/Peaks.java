package mdw.algebra;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Finds the greatest value of a function that may have kinks, jumps and level stretches. */
final class Peaks {
  private static final int STEPS = 240;
  private static final int MOST_PEAKS = 32;
  private static final int MOST_CUTS = 120;
  private static final double GOLDEN_CUT = 0.3819660112501051;
  private static final double LEVEL = 1e-11;

  private final DoubleUnaryOperator f;
  private final double low;
  private final double high;
  private final double[] places;
  private final double[] values;
  private final int last;
  private double scale;

  Peaks(DoubleUnaryOperator f, double low, double high, double[] breaks) {
    this.f = f;
    this.low = low;
    this.high = high;
    places = places(low, high, breaks);
    values = new double[places.length];
    last = places.length - 1;
  }

  // Even steps from each break to the next, and at least two of them.
  private static double[] places(double low, double high, double[] breaks) {
    double[] places = new double[STEPS + 2 * breaks.length + 3];
    int count = 0;
    for (int k = 0; k <= breaks.length; k++) {
      double from = k == 0 ? low : breaks[k - 1];
      double to = k == breaks.length ? high : breaks[k];
      int steps = Math.max(2, (int) (STEPS * ((to - from) / (high - low))));
      for (int i = 0; i < steps; i++) {
        places[count++] = from + (to - from) * i / steps;
      }
    }
    places[count++] = high;
    return Arrays.copyOf(places, count);
  }

  /**
   * Golden-section search from a place no lower than those on either side. It assumes nothing about
   * smoothness, so it also ends on a kink or at the top of a jump.
   */
  static Calculus.Extreme climb(
      DoubleUnaryOperator f, double left, double at, double right, double width) {
    double best = f.applyAsDouble(at);
    for (int i = 0; i < MOST_CUTS && right - left > width; i++) {
      boolean rightwards = right - at > at - left;
      double next = at + GOLDEN_CUT * ((rightwards ? right : left) - at);
      double value = f.applyAsDouble(next);
      boolean better = value > best;
      if (better == rightwards) {
        left = better ? at : next;
      } else {
        right = better ? at : next;
      }
      at = better ? next : at;
      best = better ? value : best;
    }
    return new Calculus.Extreme(best, at);
  }

  private double place(int i) {
    return places[Math.max(0, Math.min(last, i))];
  }

  private double value(int i) {
    return values[Math.max(0, Math.min(last, i))];
  }

  Calculus.Extreme highest() {
    for (int i = 0; i <= last; i++) {
      values[i] = f.applyAsDouble(place(i));
      if (!Double.isFinite(values[i])) {
        return new Calculus.Extreme(Double.NaN, place(i));
      }
      scale = Math.max(scale, Math.abs(values[i]));
    }
    Calculus.Extreme best = new Calculus.Extreme(Double.NEGATIVE_INFINITY, high);
    for (int i : promising()) {
      Calculus.Extreme peak = refined(i);
      if (Double.isNaN(peak.value())) {
        return peak;
      }
      boolean level = isLevel(peak.value(), best.value());
      best = (level ? peak.at() < best.at() : peak.value() > best.value()) ? peak : best;
    }
    return best;
  }

  private boolean isLevel(double a, double b) {
    return Math.abs(a - b) <= LEVEL * Math.abs(a) + 1e-15 * scale;
  }

  // The samples that top their neighbours, and the ends of level stretches, best hopes first.
  private List<Integer> promising() {
    List<Integer> peaks = new ArrayList<>();
    double top = Double.NEGATIVE_INFINITY;
    for (int i = 0; i <= last; i++) {
      top = Math.max(top, values[i]);
    }
    for (int i = 0; i <= last; i++) {
      boolean levelBefore = isLevel(values[i], value(i - 1));
      boolean levelAfter = isLevel(values[i], value(i + 1));
      if ((levelBefore || values[i] > value(i - 1))
          && (levelAfter || values[i] > value(i + 1))
          && (i == 0 || !levelBefore || !levelAfter)
          && (hope(i) >= top || isLevel(top, values[i]) || peaks.size() < 4)) {
        peaks.add(i);
      }
    }
    if (peaks.size() > MOST_PEAKS) {
      int first = peaks.get(0);
      int highest = Collections.max(peaks, Comparator.comparingDouble(i -> values[i]));
      peaks.sort(Comparator.comparingDouble(i -> -hope(i)));
      peaks.subList(MOST_PEAKS, peaks.size()).clear();
      peaks.add(first);
      peaks.add(highest);
    }
    if (peaks.isEmpty()) {
      peaks.add(last);
    }
    return peaks;
  }

  private double hope(int i) {
    return values[i] + 2 * (values[i] - Math.min(value(i - 1), value(i + 1)));
  }

  private Calculus.Extreme refined(int i) {
    double width = 1e-13 * Math.max(Math.abs(place(i)), high - low);
    Calculus.Extreme peak = climb(f, place(i - 1), place(i), place(i + 1), width);
    double top = peak.value();
    if (!isLevel(top, values[i])) {
      return isPole(peak) ? new Calculus.Extreme(Double.NaN, peak.at()) : rounded(peak);
    }
    if (i == 0 || !isLevel(top, f.applyAsDouble(place(i) - 0.1 * (place(i) - place(i - 1))))) {
      return rounded(new Calculus.Extreme(values[i], place(i)));
    }
    double start = Bisection.last(x -> isLevel(top, f.applyAsDouble(x)), place(i), place(i - 1));
    return rounded(new Calculus.Extreme(top, start));
  }

  // A bounded peak gains less and less as one closes in on it.
  private boolean isPole(Calculus.Extreme peak) {
    double near = beside(peak.at(), 1e-9);
    double gain = near - beside(peak.at(), 1e-6);
    return !Double.isFinite(peak.value())
        || (gain > 1e-3 * scale && peak.value() - near > gain / 2);
  }

  private double beside(double at, double share) {
    double step = share * (high - low);
    return Math.max(
        at - step < low ? Double.NEGATIVE_INFINITY : f.applyAsDouble(at - step),
        at + step > high ? Double.NEGATIVE_INFINITY : f.applyAsDouble(at + step));
  }

  /** The peak at a round place, if one close by is as high, or is the jump it stands on. */
  private Calculus.Extreme rounded(Calculus.Extreme peak) {
    double range = high - low;
    for (int digits = 0; digits <= 6; digits++) {
      double round =
          digits == 0 ? 0 : new BigDecimal(peak.at()).round(new MathContext(digits)).doubleValue();
      double distance = Math.abs(round - peak.at());
      if (round < low || round > high || distance > (digits <= 4 ? 1e-5 : 1e-8) * range) {
        continue;
      }
      double value = f.applyAsDouble(round);
      if (value > peak.value() || isLevel(peak.value(), value)) {
        return new Calculus.Extreme(value, round);
      }
      if (distance <= 1e-12 * range + 3e-9 * Math.abs(round)) {
        return new Calculus.Extreme(peak.value(), round);
      }
    }
    return peak;
  }
}
