package mdw.algebra;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.NavigableMap;

/**
 * Finds the first root from one end of a range. It moves on only over a stretch that is sampled
 * finely enough to hide no root, and so gives up where a search for any root would take a later
 * one.
 */
final class OrderedSearch {
  private static final int FIRST_BATCH = 32;

  /** How far a curve may bend in one step, as a share of its distance from zero. */
  private static final double BEND = 0.05;

  // As shares of the place: the least step beside a root, and beside a pole.
  private static final double FINEST = 1e-8;
  private static final double FINEST_AT_POLE = 1e-12;

  private static final double NEAR_ZERO = 1e-40;

  /** More steps than this are not spent on a stretch with no value, nor put down to a jump. */
  private static final double MANY_STEPS = 256;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Point(double x, double miss, double[] progress, double[] divisors) {}

  private enum Stretch {
    CLEAR,
    DOUBTFUL,
    HOPELESS
  }

  private final Trial trial;
  private final SolutionPlan.Search search;
  private final Roots roots;
  private final boolean rising;
  private final Samples samples;
  private final NavigableMap<Double, Double> misses;
  private final Gauges gauges;
  private double scanned;

  OrderedSearch(Trial trial, SolutionPlan.Search search, Roots roots, Window window) {
    this.trial = trial;
    this.search = search;
    this.roots = roots;
    rising = window.rising();
    samples = new Samples(trial, search, window.floor(), window.ceiling(), false);
    misses = samples.take();
    gauges = new Gauges(trial, search);
    scanned = rising ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
  }

  /** Offers roots until the first is known. Returns where it had to give up; NaN if it did not. */
  double run(int mostSteps) {
    if (misses.isEmpty()) {
      return Double.NaN;
    }
    Deque<Double> coarse = new ArrayDeque<>((rising ? misses : misses.descendingMap()).keySet());
    Deque<Point> ahead = new ArrayDeque<>();
    Point here = point(coarse.remove());
    double settled = here.x();
    int batch = FIRST_BATCH;
    for (int taken = 0; !coarse.isEmpty() || !ahead.isEmpty(); taken++) {
      Point next = ahead.isEmpty() ? point(coarse.remove()) : ahead.pop();
      Point middle = point(here.x() / 2 + next.x() / 2);
      Stretch stretch = taken < mostSteps ? judge(here, middle, next) : Stretch.HOPELESS;
      if (stretch == Stretch.HOPELESS) {
        return scanTo(settled) ? Double.NaN : here.x();
      } else if (stretch == Stretch.DOUBTFUL) {
        ahead.push(next);
        ahead.push(middle);
      } else {
        settled = middle.x();
        here = next;
        if (taken >= batch) {
          batch = taken + Math.max(FIRST_BATCH, taken / 4);
          if (scanTo(settled)) {
            return Double.NaN;
          }
        }
      }
    }
    scanTo(here.x());
    return Double.NaN;
  }

  /** Says whether the first root lies no further than this. */
  private boolean scanTo(double place) {
    RootScan.Finder finder =
        (value, inInterval) -> {
          roots.offerInOrder(value, inInterval);
          return false;
        };
    new RootScan(trial, search, samples, misses, finder)
        .runInOrder(scanned, place, rising, roots::isFirstBefore);
    scanned = place;
    return roots.isFirstBefore(place);
  }

  private Point point(double x) {
    double miss = samples.miss(x);
    misses.put(x + 0.0, miss);
    return new Point(x, miss, gauges.progress(), gauges.divisors());
  }

  private Stretch judge(Point from, Point middle, Point to) {
    if (samples.isBlurred(from.x()) && samples.isBlurred(to.x())) {
      return Stretch.CLEAR;
    }
    double reach = Math.max(Math.abs(from.x()), Math.abs(to.x()));
    double width = reach <= NEAR_ZERO ? 0 : Math.abs(to.x() - from.x()) / reach;
    double steps = Math.max(steps(from, middle), steps(middle, to));
    if (Double.isNaN(from.miss()) && Double.isNaN(middle.miss()) && Double.isNaN(to.miss())) {
      if (steps > 1 && overflows(middle)) {
        return Stretch.HOPELESS;
      }
      return steps > 1 && steps < MANY_STEPS && width > FINEST ? Stretch.DOUBTFUL : Stretch.CLEAR;
    }
    if (width <= FINEST && steps > MANY_STEPS) {
      return Stretch.HOPELESS;
    }
    for (int i = 0; i < from.divisors().length; i++) {
      double before = from.divisors()[i];
      double after = to.divisors()[i];
      if (before * after < 0
          ? width > FINEST_AT_POLE
          : width > FINEST && mayVanish(before, middle.divisors()[i], after)) {
        return Stretch.DOUBTFUL;
      }
    }
    boolean doubtful =
        width > FINEST
            && (steps > 1
                || Double.isNaN(from.miss() + middle.miss() + to.miss())
                || (mayVanish(from.miss(), middle.miss(), to.miss())
                    && !isNoise(from, middle, to)));
    return doubtful ? Stretch.DOUBTFUL : Stretch.CLEAR;
  }

  private static double steps(Point from, Point to) {
    double most = 0;
    for (int i = 0; i < from.progress().length; i++) {
      double steps = Math.abs(to.progress()[i] - from.progress()[i]);
      most = steps > most ? steps : most;
    }
    return most;
  }

  /** Whether a curve through three evenly spaced values might reach zero among them. */
  private static boolean mayVanish(double first, double middle, double last) {
    double nearest = Math.min(Math.abs(middle), Math.min(Math.abs(first), Math.abs(last)));
    double side = Math.signum(middle);
    return side * first < 0
        || side * last < 0
        || Math.abs(first / 2 + last / 2 - middle) > BEND * nearest;
  }

  private boolean isNoise(Point from, Point middle, Point to) {
    trial.set(search.unknown(), middle.x());
    double largest =
        Math.max(Math.abs(middle.miss()), Math.max(Math.abs(from.miss()), Math.abs(to.miss())));
    return search.equation().isDust(trial, 0, largest, Residuals.NOISE);
  }

  // cos(x)*cosh(x) = 1 has roots beyond the largest number that can be held.
  private boolean overflows(Point point) {
    trial.set(search.unknown(), point.x());
    return search.equation().overflows(trial, 0);
  }
}
