package mdw.algebra;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.DoublePredicate;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.TooManyEvaluationsException;

/** Finds the roots of an equation in one unknown among its samples, nearest to zero first. */
final class RootScan {
  private static final int MOST_EVALUATIONS = 6000;
  private static final int MOST_BRENT_STEPS = 200;
  private static final int INTERVAL_STEPS = 60;
  private static final double STEP_OUT = 1e-4;
  private static final double UNDERFLOW = 1e-280;
  private static final MathContext ROUND = new MathContext(5);

  /** Takes a likely root, or one of a whole interval of them, and says whether to stop. */
  interface Finder {
    boolean found(double value, boolean inInterval);
  }

  private final Trial trial;
  private final Residuals equation;
  private final Samples samples;
  private final Finder finder;
  private final double[] places;
  private final double[] misses;
  private int evaluations;
  private boolean stopped;

  RootScan(
      Trial trial,
      SolutionPlan.Search search,
      Samples samples,
      NavigableMap<Double, Double> taken,
      Finder finder) {
    this.trial = trial;
    this.equation = search.equation();
    this.samples = samples;
    this.finder = finder;
    places = new double[taken.size()];
    misses = new double[taken.size()];
    int i = 0;
    for (Map.Entry<Double, Double> sample : taken.entrySet()) {
      places[i] = sample.getKey();
      misses[i++] = sample.getValue();
    }
  }

  void run() {
    if (isIdentity()) {
      offerInterval(0, places.length - 1);
      return;
    }
    joinZeros();
    int up = 0;
    while (up < places.length && places[up] < 0) {
      up++;
    }
    int down = up - 1;
    while ((down >= 0 || up < places.length) && !stopped && evaluations < MOST_EVALUATIONS) {
      examine(down < 0 || (up < places.length && places[up] <= -places[down]) ? up++ : down--);
    }
  }

  /** Examines the samples past {@code from} and as far as {@code to}, up to one that is enough. */
  void runInOrder(double from, double to, boolean rising, DoublePredicate enough) {
    if (isIdentity()) {
      offerInterval(0, places.length - 1);
      return;
    }
    joinZeros();
    int step = rising ? 1 : -1;
    for (int i = rising ? 0 : places.length - 1; i >= 0 && i < places.length; i += step) {
      if (step * places[i] > step * to) {
        return;
      }
      if (step * places[i] > step * from) {
        examine(i);
        if (enough.test(places[i])) {
          return;
        }
      }
    }
  }

  // Rounding error must not break up a stretch of zeros.
  private void joinZeros() {
    for (int i = 1; i < misses.length; i++) {
      joinZeros(i, i - 1);
      joinZeros(misses.length - 1 - i, misses.length - i);
    }
  }

  private void joinZeros(int i, int neighbour) {
    if (misses[neighbour] == 0 && Math.abs(misses[i]) > 0 && isTouch(places[i])) {
      misses[i] = 0;
    }
  }

  private double miss(double x) {
    evaluations++;
    return samples.miss(x);
  }

  private double sampled(int i) {
    return i < 0 || i >= misses.length ? Double.NaN : misses[i];
  }

  private boolean isDust(double x) {
    return equation.isDust(trial, 0, miss(x), Residuals.DUST);
  }

  private boolean isIdentity() {
    double first = Double.NaN;
    double last = Double.NaN;
    for (int i = 0; i < places.length; i++) {
      if (!Double.isNaN(misses[i])) {
        if (misses[i] != 0 && !isDust(places[i])) {
          return false;
        }
        first = Double.isNaN(first) ? places[i] : first;
        last = places[i];
      }
    }
    return last - first > STEP_OUT * Math.abs(last);
  }

  private void examine(int i) {
    double here = misses[i];
    if (here == 0) {
      if (sampled(i - 1) != 0) {
        zeros(i);
      }
      return;
    }
    double sign = Math.signum(here);
    if (sign * sampled(i + 1) < 0) {
      crossing(places[i], places[i + 1]);
    }
    double depth = Math.abs(here);
    double before = sign * sampled(i - 1);
    double after = sign * sampled(i + 1);
    if (before > depth && after >= depth && Math.max(before, after) > depth * (1 + 1e-9)) {
      dip(i, sign);
    } else if (Double.isNaN(before) != Double.isNaN(after) && (before > depth || after > depth)) {
      edge(i, Double.isNaN(before) ? -1 : 1);
    }
  }

  // The end of a domain or of the bounds can be a root, but not the end of the samples.
  private void edge(int i, int outwards) {
    int beyond = i + outwards;
    double near = 1e-9 * Math.abs(places[i]);
    boolean inRange = beyond >= 0 && beyond < places.length;
    boolean isEnd =
        inRange ? Math.abs(places[beyond] - places[i]) <= near : Math.abs(places[i]) < 1e18;
    if (isEnd && holds(places[i], 1e-14)) {
      offer(places[i]);
    }
  }

  private void crossing(double low, double high) {
    double root;
    try {
      root = new BrentSolver(1e-16, 1e-60, 0).solve(MOST_BRENT_STEPS, this::miss, low, high);
    } catch (TooManyEvaluationsException | MathIllegalArgumentException stalled) {
      root = Double.NaN;
    }
    if (!(root >= low && root <= high) || Double.isNaN(miss(root))) {
      double sign = Math.signum(miss(low));
      root = Bisection.last(x -> sign * miss(x) > 0, low, high);
    }
    offer(root);
  }

  // The curve turns back towards its side: it may touch zero, or cross it twice, in between.
  private void dip(int i, double sign) {
    double low = places[i - 1];
    double high = places[i + 1];
    Calculus.Extreme bottom =
        Peaks.climb(x -> -sign * miss(x), low, places[i], high, 1e-15 * Math.abs(places[i]));
    if (bottom.value() > 0 && !isTouch(bottom.at())) {
      crossing(low, bottom.at());
      crossing(bottom.at(), high);
    } else if (bottom.value() == 0) {
      offer(middle(low, bottom.at(), high));
    } else if (isTouch(bottom.at()) || -bottom.value() < 1e-9 * Math.abs(misses[i])) {
      offer(bottom.at());
    }
  }

  private boolean isTouch(double x) {
    return equation.isDust(trial, 0, miss(x), 1e-14);
  }

  // Rounding flattens a multiple root into a stretch of zeros, and the root is at its middle.
  private double middle(double low, double zero, double high) {
    return (lastZero(zero, low) + lastZero(zero, high)) / 2;
  }

  private double lastZero(double zero, double beyond) {
    return Bisection.last(x -> miss(x) == 0, zero, beyond);
  }

  /** Tells a root from an interval of roots, and from an asymptote that rounds to zero. */
  private void zeros(int first) {
    int last = first;
    while (sampled(last + 1) == 0) {
      last++;
    }
    boolean openBelow = Double.isNaN(sampled(first - 1));
    boolean openAbove = Double.isNaN(sampled(last + 1));
    double low = openBelow ? places[first] : lastZero(places[first], places[first - 1]);
    double high = openAbove ? places[last] : lastZero(places[last], places[last + 1]);
    double reach = Math.max(Math.abs(low), Math.abs(high));
    double closedEnd = openBelow ? high : low;
    boolean aboutZero =
        low <= 0 && high >= 0 && (openBelow == openAbove || isBlurredZero(closedEnd));
    boolean halfLine = aboutZero && openBelow != openAbove && reach > 1e3 * Math.abs(closedEnd);
    if (high - low <= 1e-8 * reach) {
      offer(places[openAbove ? last : first]);
    } else if ((openBelow && openAbove)
        || (!openBelow && leavesZero(low, -1, high - low))
        || (!openAbove && leavesZero(high, 1, high - low))
        || halfLine) {
      offerInterval(first, last);
      for (int i = 1; i < INTERVAL_STEPS && !stopped; i++) {
        stopped = finder.found(low + (high - low) * i / INTERVAL_STEPS, true);
      }
    } else if (aboutZero) {
      offer(0);
    } else if ((!openBelow && !openAbove) || high - low <= STEP_OUT * reach) {
      offer(openBelow ? low : openAbove ? high : (low + high) / 2);
    }
  }

  // max(x, 0) + 1 = 1 holds up to 1e-14, and only a little less well far beyond that.
  private boolean isBlurredZero(double end) {
    return equation.isDust(trial, 0, miss(1e3 * end), STEP_OUT);
  }

  // Beyond an interval of roots the miss is real at once; beyond rounding it is still dust.
  private boolean leavesZero(double end, int outwards, double width) {
    double scale = Math.abs(end) < 1e-30 ? 1 : Math.abs(end);
    double x = end + outwards * Math.min(STEP_OUT * scale, width);
    return width > STEP_OUT * Math.abs(end) && Math.abs(miss(x)) > UNDERFLOW && !isDust(x);
  }

  private void offerInterval(int first, int last) {
    for (int i = first; i <= last && !stopped; i++) {
      stopped = !Double.isNaN(misses[i]) && finder.found(places[i], true);
    }
  }

  private boolean holds(double x, double share) {
    return equation.fit(trial, new double[] {x}, share) == Residuals.Fit.HOLDS;
  }

  // Where rounding blurs a root, a round number within the blur is the likeliest.
  private void offer(double x) {
    if (!stopped && holds(x, Roots.NUMERIC_SHARE)) {
      double round = new BigDecimal(x).round(ROUND).doubleValue();
      stopped = finder.found(miss(round) == 0 && miss((round + x) / 2) == 0 ? round : x, false);
    }
  }
}
