package mdw.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleFunction;

/**
 * Finds where some curves end, kink, jump and peak. A place is a share of the range, from 0 to 1,
 * and has a value for each curve, which is NaN where the curve has none.
 */
public final class KeyPoints {
  /** Places nearer than this are one place. */
  public static final double NEAR = 1e-6;

  private static final int MOST_SEARCHES = 24;
  private static final int WINDOW = 4;
  private static final int CUTS = 8;
  private static final double FINEST = 1e-11;

  // As shares of a curve's height: a change of value, and a change of slope over the whole range.
  private static final double NOISE = 1e-12;
  private static final double DUST = 1e-8;
  private static final double LEAST_JUMP = 1e-6;
  private static final double LEAST_KINK = 2e-3;

  /** The values that the curves tend to on each side of a place. */
  public record Sides(List<Double> before, List<Double> after) {
    public static Sides of(double[] values) {
      List<Double> both = Arrays.stream(values).boxed().toList();
      return new Sides(both, both);
    }
  }

  private final DoubleFunction<double[]> curves;
  private final NavigableMap<Double, double[]> samples;
  private final double[] heights;
  private final NavigableMap<Double, Sides> found = new TreeMap<>();

  /**
   * @param samples values already worked out, with those at 0 and 1
   * @param heights how far each curve rises from its least value to its greatest
   */
  public KeyPoints(
      DoubleFunction<double[]> curves, NavigableMap<Double, double[]> samples, double[] heights) {
    this.curves = curves;
    this.samples = samples;
    this.heights = heights.clone();
    // The rounding errors on a level curve are not features of it.
    for (double[] values : samples.values()) {
      for (int curve = 0; curve < values.length; curve++) {
        double least = 1e-3 * Math.abs(values[curve]);
        this.heights[curve] = least > this.heights[curve] ? least : this.heights[curve];
      }
    }
    found.put(0.0, sides(0));
    found.put(1.0, sides(1));
  }

  public NavigableMap<Double, Sides> found() {
    return found;
  }

  /** Takes a place, whatever the curves do there. */
  public void add(double place) {
    if (isNew(place)) {
      found.put(place, sides(place));
    }
  }

  /** Takes a place if a curve kinks or jumps there. */
  public void test(double place) {
    if (isNew(place) && isBreak(place)) {
      add(place);
    }
  }

  /**
   * Finds the rest.
   *
   * @param even samples at equal steps from 0 to 1
   */
  public void search(List<double[]> even) {
    edges();
    for (int curve = 0; curve < heights.length; curve++) {
      breaks(even, curve);
    }
    for (int curve = 0; curve < heights.length; curve++) {
      peaks(curve);
    }
  }

  private boolean isNew(double place) {
    return place > 0 && place < 1 && !holds(place - 3 * NEAR, place + 3 * NEAR);
  }

  private boolean holds(double from, double to) {
    return !found.subMap(from, false, to, false).isEmpty();
  }

  private double[][] around(double place) {
    double[][] values = new double[7][];
    for (int i = 0; i < values.length; i++) {
      values[i] = curves.apply(Math.max(0, Math.min(1, place + (i - 3) * NEAR)));
    }
    return values;
  }

  // A jump also shows as a change of slope, as the middle value is on one side of it.
  private boolean isBreak(double place) {
    double[] before = curves.apply(place - NEAR);
    double[] at = curves.apply(place);
    double[] after = curves.apply(place + NEAR);
    for (int curve = 0; curve < heights.length; curve++) {
      double bend = Math.abs(before[curve] - 2 * at[curve] + after[curve]);
      if (bend > LEAST_KINK * NEAR * heights[curve]
          || Math.abs(after[curve] - before[curve]) > 0.01 * heights[curve]
          || Double.isNaN(bend) != (Double.isNaN(before[curve]) && Double.isNaN(after[curve]))) {
        return true;
      }
    }
    return false;
  }

  public Sides sides(double place) {
    double[][] v = around(place);
    List<Double> before = new ArrayList<>();
    List<Double> after = new ArrayList<>();
    for (int c = 0; c < heights.length; c++) {
      double left = limit(v[3][c], v[2][c], v[1][c], v[0][c], heights[c]);
      double right = limit(v[3][c], v[4][c], v[5][c], v[6][c], heights[c]);
      boolean jumps = Math.abs(right - left) > LEAST_JUMP * heights[c];
      double both = Double.isNaN(left) || (place == 0 && !Double.isNaN(right)) ? right : left;
      before.add(jumps ? left : both);
      after.add(jumps ? right : both);
    }
    return new Sides(before, after);
  }

  /** What values at three steps from a place tend to there; NaN if they grow without bound. */
  private static double limit(double at, double one, double two, double three, double height) {
    double drawnOn = 3 * (one - two) + three;
    double doubt = Math.abs(one - 2 * two + three);
    double limit = Double.NaN;
    if (Math.abs(at - drawnOn) <= Math.min(10 * doubt, 0.02 * height)) {
      limit = at;
    } else if (doubt <= LEAST_JUMP * height) {
      limit = drawnOn;
    }
    // A small value is real if it varies smoothly, as an exponential does, and is not passing zero.
    double size = Math.abs(limit);
    boolean passesZero = size <= DUST * height && size <= 0.01 * Math.abs(three);
    boolean noise = size <= NOISE * height && (one == two || two == three || doubt > 1e-3 * size);
    return passesZero || noise ? 0 : limit;
  }

  /** Where a curve starts or stops having a value. */
  private void edges() {
    int searches = 0;
    for (Map.Entry<Double, double[]> to : samples.tailMap(0.0, false).entrySet()) {
      Map.Entry<Double, double[]> from = samples.lowerEntry(to.getKey());
      for (int i = 0; i < heights.length; i++) {
        int curve = i;
        boolean starts = Double.isNaN(from.getValue()[curve]);
        if (starts != Double.isNaN(to.getValue()[curve]) && searches++ < MOST_SEARCHES) {
          add(
              Bisection.last(
                  x -> !Double.isNaN(curves.apply(x)[curve]),
                  (starts ? to : from).getKey(),
                  (starts ? from : to).getKey()));
        }
      }
    }
  }

  /** A smooth stretch has next to no fourth difference, so the roughest are looked into. */
  private void breaks(List<double[]> even, int curve) {
    double step = 1.0 / (even.size() - 1);
    double[] roughness = new double[even.size() - WINDOW];
    List<Integer> rough = new ArrayList<>();
    for (int i = 0; i < roughness.length; i++) {
      roughness[i] =
          Math.abs(
              even.get(i)[curve]
                  - 4 * even.get(i + 1)[curve]
                  + 6 * even.get(i + 2)[curve]
                  - 4 * even.get(i + 3)[curve]
                  + even.get(i + 4)[curve]);
      if (roughness[i] > LEAST_KINK * step * heights[curve]) {
        rough.add(i);
      }
    }
    rough.sort(Comparator.comparingDouble(i -> -roughness[i]));
    int searches = 0;
    for (int i : rough) {
      double from = i * step;
      double to = Math.min(1, (i + WINDOW) * step);
      // The ends are no breaks, but one that is known would explain the roughness.
      if (!holds(Math.max(0, from - NEAR), Math.min(1, to + NEAR)) && searches++ < MOST_SEARCHES) {
        closeIn(curve, from, to);
      }
    }
  }

  /** Narrows a stretch round its sharpest bend, for as long as that does not smooth out. */
  private void closeIn(int curve, double from, double to) {
    while (to - from > FINEST) {
      double step = (to - from) / CUTS;
      double[] values = new double[CUTS + 1];
      for (int i = 0; i <= CUTS; i++) {
        values[i] = curves.apply(Math.min(1, from + i * step))[curve];
      }
      double[] bends = new double[CUTS - 1];
      Arrays.setAll(bends, i -> values[i] - 2 * values[i + 1] + values[i + 2]);
      double usual = Arrays.stream(bends).sorted().toArray()[bends.length / 2];
      int sharpest = 0;
      for (int i = 0; i < bends.length; i++) {
        bends[i] = Double.isNaN(bends[i]) ? Double.POSITIVE_INFINITY : Math.abs(bends[i] - usual);
        sharpest = bends[i] > bends[sharpest] ? i : sharpest;
      }
      if (bends[sharpest] < LEAST_KINK / 2 * step * heights[curve]) {
        return;
      }
      from += sharpest * step;
      to = from + 2 * step;
    }
    test((from + to) / 2);
  }

  /** Between one known place and the next, a sample that tops its neighbours is near a peak. */
  private void peaks(int curve) {
    int searches = 0;
    for (double start : List.copyOf(found.headMap(1.0).keySet())) {
      double from = start + 4 * NEAR;
      double to = found.higherKey(start) - 4 * NEAR;
      if (from >= to) {
        continue;
      }
      NavigableMap<Double, double[]> stretch = new TreeMap<>(samples.subMap(from, to));
      stretch.put(from, curves.apply(from));
      stretch.put(to, curves.apply(to));
      double[] xs = stretch.keySet().stream().mapToDouble(x -> x).toArray();
      double[] ys = stretch.values().stream().mapToDouble(values -> values[curve]).toArray();
      double rising = 0;
      for (int i = 1; i < xs.length; i++) {
        double rise = ys[i] - ys[i - 1];
        if (Math.abs(rise) <= NOISE * heights[curve]) {
          continue;
        }
        double sign = rising;
        if (sign * rise < 0 && searches++ < MOST_SEARCHES) {
          add(
              Peaks.climb(x -> sign * curves.apply(x)[curve], xs[i - 2], xs[i - 1], xs[i], FINEST)
                  .at());
        }
        rising = Math.signum(rise);
      }
    }
  }
}
