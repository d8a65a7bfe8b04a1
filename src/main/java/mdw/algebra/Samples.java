package mdw.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import mdw.program.Term;

/** The misses of an equation in one unknown, taken at every scale and closely where it matters. */
final class Samples {
  private static final int DECADES = 18;
  private static final int FILL = 96;
  private static final int MOST_EDGES = 8;
  private static final int MOST_POLES = 8;
  private static final int MOST_TURNS = 12;

  private static final double TURN_SLACK = 0.01;

  private final Trial trial;
  private final SolutionPlan.Search search;
  private final boolean oneTurn;
  private final double floor;
  private final double ceiling;
  private final NavigableMap<Double, Double> misses = new TreeMap<>();

  private double blurFrom;
  private double blurTo;

  Samples(Trial trial, SolutionPlan.Search search, double floor, double ceiling, boolean oneTurn) {
    this.trial = trial;
    this.search = search;
    this.floor = floor;
    this.ceiling = ceiling;
    this.oneTurn = oneTurn;
  }

  /** A {@code wide} search goes beyond the bounds and the one turn that it keeps to otherwise. */
  static Samples of(Trial trial, SolutionPlan.Search search, boolean wide) {
    Landmarks landmarks = search.landmarks();
    return wide
        ? new Samples(trial, search, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false)
        : new Samples(
            trial,
            search,
            landmarks.floor(trial),
            landmarks.ceiling(trial),
            landmarks.keepsToOneTurn());
  }

  /** The miss at a place; NaN outside the search. Leaves the unknown there. */
  double miss(double x) {
    trial.set(search.unknown(), x);
    if (oneTurn && !search.landmarks().isWithinTurn(trial, TURN_SLACK, TURN_SLACK)) {
      return Double.NaN;
    }
    return x != 0 && isBlurred(x) ? Double.NaN : search.equation().miss(trial, 0);
  }

  /** Whether the place is so near zero that the equation is only rounding error there. */
  boolean isBlurred(double x) {
    return x > blurFrom && x < blurTo;
  }

  NavigableMap<Double, Double> take() {
    add(0);
    addDecades(-DECADES, -6, 3);
    addDecades(-6, 10, 12);
    addDecades(10, DECADES, 3);
    for (double far = 1e20; far < 1e41; far *= 1e5) {
      addBothSigns(far);
      addBothSigns(1 / far);
    }
    double previous = Double.NaN;
    for (double hint : search.landmarks().hints(trial)) {
      addAround(hint);
      add((previous + hint) / 2);
      previous = hint;
    }
    addAround(floor);
    addAround(ceiling);
    fill(floor, ceiling, FILL);
    if (!anyDefined()) {
      addDecades(-4, 5, 200);
    }
    clearBlur();
    addEdges();
    for (Term divisor : search.landmarks().divisors()) {
      addPoles(divisor);
    }
    addTurns();
    return misses;
  }

  private double add(double x) {
    if (!Double.isFinite(x) || x < floor || x > ceiling) {
      return Double.NaN;
    }
    Double known = misses.get(x + 0.0);
    double miss = known != null ? known : miss(x);
    misses.put(x + 0.0, miss);
    return miss;
  }

  private void addBothSigns(double x) {
    add(x);
    add(-x);
  }

  private void addDecades(int from, int to, int each) {
    for (int i = from * each; i <= to * each; i++) {
      addBothSigns(StrictMath.pow(10, (double) i / each));
    }
  }

  private void addAround(double x) {
    add(x);
    for (double share = 0.03; share > 1e-7; share /= 100) {
      add(x * (1 + share));
      add(x * (1 - share));
    }
  }

  private void fill(double from, double to, int steps) {
    for (int i = 1; i < steps; i++) {
      add(from + (to - from) * i / steps);
    }
  }

  private boolean anyDefined() {
    for (double miss : misses.values()) {
      if (!Double.isNaN(miss)) {
        return true;
      }
    }
    return false;
  }

  private void clearBlur() {
    if (!(Math.abs(misses.getOrDefault(0.0, 0.0)) > 0)) {
      Blur blur = new Blur(trial, search);
      blurTo = blur.end(misses.tailMap(0.0, false));
      blurFrom = blur.end(misses.headMap(0.0, false).descendingMap());
      misses
          .subMap(blurFrom, false, blurTo, false)
          .replaceAll((x, miss) -> x == 0 ? miss : Double.NaN);
    }
  }

  // Closes in on each end of the stretches where the equation has a value, and fills them.
  private void addEdges() {
    List<Double> places = new ArrayList<>(misses.keySet());
    List<Double> values = new ArrayList<>(misses.values());
    double start = Double.NaN;
    int edges = 0;
    for (int i = 1; i < places.size(); i++) {
      boolean begins = values.get(i - 1).isNaN();
      if (begins == values.get(i).isNaN()) {
        continue;
      }
      double inside = places.get(begins ? i : i - 1);
      double outside = places.get(begins ? i - 1 : i);
      if (inside != 0 && outside != 0 && edges++ < MOST_EDGES) {
        inside = Bisection.last(x -> !Double.isNaN(add(x)), inside, outside);
      }
      if (begins) {
        start = inside;
      } else if (edges <= MOST_EDGES) {
        fill(start, inside, FILL);
      }
    }
  }

  // Where the curve turns there may be more to it than the samples show.
  private void addTurns() {
    List<Double> places = new ArrayList<>(misses.keySet());
    List<Double> values = new ArrayList<>(misses.values());
    int turns = 0;
    for (int i = 1; i + 1 < places.size() && turns < MOST_TURNS; i++) {
      double rise = values.get(i) - values.get(i - 1);
      double fall = values.get(i) - values.get(i + 1);
      double width = places.get(i + 1) - places.get(i - 1);
      if (Math.signum(rise) * fall > 1e-6 * Math.abs(values.get(i))
          && width > 0.01 * Math.abs(places.get(i))) {
        turns++;
        fill(places.get(i - 1), places.get(i + 1), FILL / 4);
      }
    }
  }

  // A root beside a pole leaves the same sign on both sides of the pair.
  private void addPoles(Term divisor) {
    List<Double> places = new ArrayList<>();
    for (Map.Entry<Double, Double> sample : misses.entrySet()) {
      if (!sample.getValue().isNaN()) {
        places.add(sample.getKey());
      }
    }
    int poles = 0;
    double before = Double.NaN;
    for (int i = 0; i < places.size() && poles < MOST_POLES; i++) {
      double here = valueOf(divisor, places.get(i));
      if (Math.signum(before) * here < 0) {
        poles++;
        double sign = Math.signum(before);
        double low =
            Bisection.last(x -> sign * valueOf(divisor, x) > 0, places.get(i - 1), places.get(i));
        for (double share = 1e-2; share > 1e-13; share /= 100) {
          add(low * (1 + share));
          add(low * (1 - share));
        }
      }
      before = here;
    }
  }

  private double valueOf(Term term, double x) {
    trial.set(search.unknown(), x);
    return trial.number(term);
  }
}
