package mdw.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** The last resort for a system: damped Newton steps from many starts of many sizes. */
final class Newton {
  private static final int STARTS = 120;
  private static final int MOST_STEPS = 80;
  private static final int MOST_HALVINGS = 14;
  private static final int MOST_EVALUATIONS = 40_000;
  private static final double DIFFERENCE = 1e-6;
  private static final double NEGLIGIBLE = 1e-8;
  private static final double SAME = 1e-4;

  private final Trial trial;
  private final Residuals equations;
  private final List<Landmarks> landmarks;
  private final List<List<Double>> hints = new ArrayList<>();
  private final int count;
  // Seeded, so that a worksheet always gives the same result.
  private final Random random = new Random(1);
  private int evaluations;

  Newton(Trial trial, Residuals equations, List<Landmarks> landmarks) {
    this.trial = trial;
    this.equations = equations;
    this.landmarks = landmarks;
    this.count = landmarks.size();
    for (Landmarks marks : landmarks) {
      hints.add(marks.hints(trial));
    }
  }

  void search(Roots roots) {
    List<double[]> seen = new ArrayList<>();
    for (int i = 0; i < STARTS && evaluations < MOST_EVALUATIONS && !roots.isSettled(); i++) {
      double[] root = descend(start(i));
      if (root == null || isAmong(seen, root)) {
        continue;
      }
      seen.add(root);
      ScaledMatrix slopes = slopes(root);
      if (slopes != null && slopes.isSingular() && hasNeighbour(root, slopes.weakest())) {
        // Where a term has died away, as in an asymptote, its unknown is free but nothing is
        // solved.
        if (isModest(root)) {
          roots.offerEndless(root);
        }
      } else if (slopes == null || slopes.isSingular() || hasSettled(root, slopes)) {
        roots.offer(root, List.of(), true);
      }
    }
  }

  private static boolean isAmong(List<double[]> seen, double[] root) {
    for (double[] other : seen) {
      if (Roots.isSame(other, root, SAME)) {
        return true;
      }
    }
    return false;
  }

  // On the way to an asymptote the miss is small, but the next step is still long.
  private boolean hasSettled(double[] root, ScaledMatrix slopes) {
    double[] misses = misses(root);
    double[] step = misses == null ? new double[count] : slopes.solve(misses);
    for (int j = 0; j < count; j++) {
      if (Math.abs(step[j]) > SAME * scale(root, j)) {
        return false;
      }
    }
    return true;
  }

  private boolean isModest(double[] root) {
    equations.set(trial, root);
    for (int row = 0; row < equations.count(); row++) {
      double[] nearer = root.clone();
      double size = equations.size(trial, row);
      for (int j = 0; j < count; j++) {
        nearer[j] = typical(j, 0);
      }
      equations.set(trial, nearer);
      if (size > 1e6 * equations.size(trial, row)) {
        return false;
      }
      equations.set(trial, root);
    }
    return true;
  }

  private double typical(int unknown, int choice) {
    List<Double> sizes = hints.get(unknown);
    return sizes.isEmpty() ? 1 : Math.abs(sizes.get(choice % sizes.size()));
  }

  // Early starts are positive and of the size of the data; later ones stray further.
  private double[] start(int attempt) {
    double[] start = new double[count];
    double decades = attempt % 3 == 2 ? Math.min(12, attempt / 4.0) : 1;
    double shared = StrictMath.pow(10, decades * (2 * random.nextDouble() - 1));
    for (int j = 0; j < count; j++) {
      double floor = landmarks.get(j).floor(trial);
      double ceiling = landmarks.get(j).ceiling(trial);
      double spread = attempt % 2 == 0 ? 0.5 : decades;
      double size =
          typical(j, random.nextInt(64))
              * shared
              * StrictMath.pow(10, spread * (2 * random.nextDouble() - 1));
      if (Double.isFinite(ceiling - floor)) {
        start[j] = floor + (ceiling - floor) * random.nextDouble();
      } else if (Double.isFinite(floor) || Double.isFinite(ceiling)) {
        start[j] = Double.isFinite(floor) ? floor + size : ceiling - size;
      } else {
        start[j] = attempt % 5 >= 3 && random.nextBoolean() ? -size : size;
      }
    }
    return start;
  }

  private double @Nullable [] descend(double[] start) {
    double[] at = start;
    double[] misses = misses(at);
    for (int step = 0; step < MOST_STEPS && misses != null; step++) {
      ScaledMatrix slopes = slopes(at);
      double[] next = slopes == null ? null : damped(at, slopes.solve(misses), slopes);
      if (next == null) {
        break;
      }
      boolean arrived = Roots.isSame(at, next, 1e-14);
      at = next;
      misses = arrived ? null : misses(at);
    }
    double[] clean = at.clone();
    for (int j = 0; j < count; j++) {
      clean[j] = Math.abs(at[j]) < 1e-7 * Math.max(Math.abs(start[j]), typical(j, 0)) ? 0 : at[j];
    }
    return holds(clean) ? clean : holds(at) ? at : null;
  }

  private boolean holds(double[] values) {
    return equations.fit(trial, values, Residuals.DUST) == Residuals.Fit.HOLDS;
  }

  // A step is good if the next one would be shorter, which no choice of units can sway.
  private double @Nullable [] damped(double[] at, double[] step, ScaledMatrix slopes) {
    double length = length(step, at, step);
    double share = 1;
    for (int i = 0; i < MOST_HALVINGS && length > 0; i++, share /= 2) {
      double[] next = new double[count];
      for (int j = 0; j < count; j++) {
        next[j] = at[j] - share * step[j];
      }
      double[] misses = misses(next);
      if (misses != null && length(slopes.solve(misses), at, step) < (1 - share / 4) * length) {
        return next;
      }
    }
    return null;
  }

  private double length(double[] vector, double[] at, double[] step) {
    double length = 0;
    for (int j = 0; j < count; j++) {
      double scale = Math.abs(at[j]) + Math.abs(step[j]);
      length = scale == 0 ? length : Math.hypot(length, vector[j] / scale);
    }
    return length;
  }

  private double @Nullable [] misses(double[] values) {
    evaluations++;
    equations.set(trial, values);
    double[] misses = new double[equations.count()];
    for (int row = 0; row < misses.length; row++) {
      misses[row] = equations.miss(trial, row);
      if (Double.isNaN(misses[row])) {
        return null;
      }
    }
    return misses;
  }

  private @Nullable ScaledMatrix slopes(double[] at) {
    double[][] slopes = new double[equations.count()][count];
    for (int j = 0; j < count; j++) {
      double step = DIFFERENCE * scale(at, j);
      double[] changes = changes(at, j, step);
      if (changes != null && Math.abs(at[j]) < typical(j, 0) && isLostInRounding(changes)) {
        step = DIFFERENCE * typical(j, 0);
        changes = changes(at, j, step);
      }
      for (int row = 0; row < slopes.length; row++) {
        if (changes == null || !Double.isFinite(changes[row] / step)) {
          return null;
        }
        slopes[row][j] = changes[row] / step;
      }
    }
    return new ScaledMatrix(slopes, NEGLIGIBLE);
  }

  private double scale(double[] at, int unknown) {
    return at[unknown] == 0 ? typical(unknown, 0) : Math.abs(at[unknown]);
  }

  private double @Nullable [] changes(double[] at, int unknown, double step) {
    double[] moved = at.clone();
    moved[unknown] = at[unknown] + step / 2;
    double[] changes = misses(moved);
    moved[unknown] = at[unknown] - step / 2;
    double[] below = misses(moved);
    if (changes == null || below == null) {
      return null;
    }
    for (int row = 0; row < changes.length; row++) {
      changes[row] -= below[row];
    }
    return changes;
  }

  private boolean isLostInRounding(double[] changes) {
    for (int row = 0; row < changes.length; row++) {
      if (changes[row] != 0 && !equations.isDust(trial, row, changes[row], Residuals.DUST)) {
        return false;
      }
    }
    return true;
  }

  // From beside a point where two curves touch, Newton comes back; along one curve, it stays.
  private boolean hasNeighbour(double[] root, double[] direction) {
    double[] scales = new double[count];
    double longest = 0;
    for (int j = 0; j < count; j++) {
      scales[j] = scale(root, j);
      longest = Math.max(longest, Math.abs(direction[j]) / scales[j]);
    }
    double[] moved = root.clone();
    for (int j = 0; j < count; j++) {
      moved[j] += 0.02 * direction[j] / longest;
    }
    double[] other = descend(moved);
    for (int j = 0; other != null && j < count; j++) {
      if (Math.abs(other[j] - root[j]) > 0.005 * scales[j]) {
        return true;
      }
    }
    return false;
  }
}
