package mdw.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import mdw.program.Term;
import org.jspecify.annotations.Nullable;

/** The verified roots found so far, and the choice among them. */
final class Roots {
  /** How closely a numeric root must satisfy its equations, which may hold integrals. */
  static final double NUMERIC_SHARE = 1e-9;

  private static final double SAME = 1e-7;
  private static final double ANGLE_DUST = 1e-9;
  private static final int MOST_LISTED = 6;

  @SuppressWarnings("ArrayRecordComponent") // Never compared, and copied on the way in.
  private record Root(double[] values, List<Outcome.Rearranged> rearranged, boolean numeric) {}

  private final Trial trial;
  private final Residuals equations;
  private final List<Term> conditions;
  private final Landmarks landmarks;
  private final List<Root> admitted = new ArrayList<>();
  private final List<Root> beyondTurn = new ArrayList<>();
  private final List<Root> excluded = new ArrayList<>();
  private final List<Root> valueless = new ArrayList<>();
  private final @Nullable Window window;
  private boolean endless;

  /** The first of a continuum of roots, in the order of the window. */
  private double firstEndless = Double.NaN;

  /** With a window, the first root in it is chosen. */
  Roots(
      Trial trial,
      Residuals equations,
      List<Term> conditions,
      Landmarks landmarks,
      @Nullable Window window) {
    this.window = window;
    this.trial = trial;
    this.equations = equations;
    this.conditions = conditions;
    this.landmarks = landmarks;
  }

  /** Keeps the values if they are a new root. */
  void offer(double[] values, List<Outcome.Rearranged> rearranged, boolean numeric) {
    if (contains(admitted, values) || contains(excluded, values) || contains(beyondTurn, values)) {
      return;
    }
    file(
        new Root(values.clone(), rearranged, numeric),
        equations.fit(trial, values, numeric ? NUMERIC_SHARE : Residuals.DUST));
  }

  /** Keeps values that the caller has verified, and has left set. */
  void accept(double[] values) {
    if (!contains(admitted, values) && !contains(excluded, values)) {
      file(new Root(values.clone(), List.of(), true), Residuals.Fit.HOLDS);
    }
  }

  private void file(Root root, Residuals.Fit fit) {
    if (fit == Residuals.Fit.HOLDS) {
      boolean within =
          window != null
              || !landmarks.keepsToOneTurn()
              || landmarks.isWithinTurn(trial, -ANGLE_DUST, ANGLE_DUST);
      (!conditionsHold() ? excluded : within ? admitted : beyondTurn).add(root);
    } else if (fit == Residuals.Fit.NO_VALUE && !contains(valueless, root.values())) {
      valueless.add(root);
    }
  }

  /** Notes one of a continuum of roots, and says whether it counts. */
  boolean offerEndless(double[] values) {
    endless |=
        equations.fit(trial, values, NUMERIC_SHARE) == Residuals.Fit.HOLDS && conditionsHold();
    return endless;
  }

  /** Takes what an ordered search has found. */
  void offerInOrder(double value, boolean inInterval) {
    double[] values = {value};
    if (!inInterval) {
      offer(values, List.of(), true);
    } else if (counts(value)
        && (Double.isNaN(firstEndless) || window().precedes(value, firstEndless))
        && equations.fit(trial, values, NUMERIC_SHARE) == Residuals.Fit.HOLDS
        && conditionsHold()) {
      firstEndless = value;
    }
  }

  private Window window() {
    return Objects.requireNonNull(window);
  }

  private boolean counts(double value) {
    return value > 0 || !window().positive();
  }

  private @Nullable Root first() {
    Root first = null;
    for (Root root : admitted) {
      double value = root.values()[0];
      if (counts(value) && (first == null || window().precedes(value, first.values()[0]))) {
        first = root;
      }
    }
    return first;
  }

  /** Whether a root that counts has been found before this place of the window. */
  boolean isFirstBefore(double place) {
    Root first = first();
    return window().precedes(firstEndless, place)
        || (first != null && window().precedes(first.values()[0], place));
  }

  /** The first root in the window. The others are named only if they are {@code all} known. */
  Outcome firstOutcome(boolean all) {
    Root root = first();
    if (!Double.isNaN(firstEndless)
        && (root == null
            || !window().precedes(root.values()[0], firstEndless)
            || isSame(root.values(), new double[] {firstEndless}, SAME))) {
      return new Outcome.Dependent();
    }
    if (root == null) {
      List<List<Double>> near = listed(admitted);
      near.addAll(listed(excluded));
      near.addAll(listed(valueless));
      return new Outcome.NoRoot(near);
    }
    Outcome.Choice choice =
        window().positive()
            ? Outcome.Choice.LEAST_POSITIVE
            : window().rising() ? Outcome.Choice.LEAST : Outcome.Choice.GREATEST;
    return solved(root, choice, all ? admitted : List.of(), all ? excluded : List.of());
  }

  /** The roots that were left for lying beyond one turn. */
  List<List<Double>> beyondTurn() {
    return listed(beyondTurn);
  }

  void markEndless() {
    endless = true;
  }

  private boolean conditionsHold() {
    for (Term condition : conditions) {
      if (!trial.holds(condition)) {
        return false;
      }
    }
    return true;
  }

  private static boolean contains(List<Root> roots, double[] values) {
    for (Root root : roots) {
      if (isSame(root.values(), values, SAME)) {
        return true;
      }
    }
    return false;
  }

  static boolean isSame(double[] a, double[] b, double share) {
    for (int i = 0; i < a.length; i++) {
      if (Math.abs(a[i] - b[i]) > share * Math.abs(a[i])) {
        return false;
      }
    }
    return true;
  }

  boolean anyAdmitted() {
    return endless || !admitted.isEmpty();
  }

  boolean anyVerified() {
    return anyAdmitted() || !excluded.isEmpty();
  }

  /** Whether more roots could not change the outcome. */
  boolean isSettled() {
    List<Root> roots = admitted.isEmpty() ? beyondTurn : admitted;
    return endless || (roots.size() >= MOST_LISTED && positive(roots).size() > 1);
  }

  private static List<Root> positive(List<Root> roots) {
    List<Root> positive = new ArrayList<>();
    for (Root root : roots) {
      boolean all = true;
      for (double value : root.values()) {
        all &= value > 0;
      }
      if (all) {
        positive.add(root);
      }
    }
    return positive;
  }

  Outcome outcome() {
    if (endless) {
      return new Outcome.Dependent();
    }
    List<Root> roots = admitted.isEmpty() ? beyondTurn : admitted;
    if (roots.isEmpty()) {
      List<List<Double>> near = listed(excluded);
      near.addAll(listed(valueless));
      return new Outcome.NoRoot(near);
    }
    List<Root> best = roots.size() == 1 ? roots : positive(roots);
    if (best.size() != 1) {
      return new Outcome.Several(listed(roots));
    }
    boolean withinTurn = landmarks.keepsToOneTurn() && !admitted.isEmpty();
    return solved(
        best.get(0),
        withinTurn ? Outcome.Choice.WITHIN_TURN : Outcome.Choice.SINGLE,
        roots,
        excluded);
  }

  private static Outcome solved(
      Root root, Outcome.Choice choice, List<Root> roots, List<Root> excluded) {
    List<Root> others = new ArrayList<>();
    for (Root other : roots) {
      if (!isSame(other.values(), root.values(), 0)) {
        others.add(other);
      }
    }
    return new Outcome.Solved(
        boxed(root), root.rearranged(), root.numeric(), choice, listed(others), listed(excluded));
  }

  private static List<List<Double>> listed(List<Root> roots) {
    List<Root> sorted = new ArrayList<>(roots);
    if (sorted.size() > MOST_LISTED) {
      sorted.sort(Comparator.comparingDouble(root -> Math.abs(root.values()[0])));
      sorted.subList(MOST_LISTED, sorted.size()).clear();
    }
    if (sorted.size() > 1) {
      sorted.sort((a, b) -> Arrays.compare(a.values(), b.values()));
    }
    List<List<Double>> listed = new ArrayList<>();
    for (Root root : sorted) {
      listed.add(boxed(root));
    }
    return listed;
  }

  private static List<Double> boxed(Root root) {
    List<Double> values = new ArrayList<>(root.values().length);
    for (double value : root.values()) {
      values.add(value + 0.0);
    }
    return values;
  }
}
