package mdw.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mdw.program.Builtin;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.program.Variable;

/**
 * The parts of an equation that tell how finely it must be sampled: its angles, its places in
 * tables, and what it divides by.
 */
final class Gauges {
  private static final int MOST = 32;
  private static final double ANGLE_STEP = Math.PI / 8;
  private static final double ROW_STEP = 0.5;

  private final Trial trial;
  private final List<Term> angles;
  private final List<Term> divisors;
  private final List<Term> places = new ArrayList<>();
  private final List<double[]> keys = new ArrayList<>();

  Gauges(Trial trial, SolutionPlan.Search search) {
    this.trial = trial;
    angles = search.landmarks().angles();
    divisors = search.landmarks().allDivisors();
    readTables(search.equation().differences().get(0), search.unknown());
  }

  private void readTables(Term term, Variable unknown) {
    if (term instanceof Term.Apply apply && apply.function() == Builtin.INTERPOLATE) {
      int ways = apply.arguments().size() / 2;
      for (int way = 0; way < ways && places.size() < MOST; way++) {
        Term column = apply.arguments().get(way);
        Term place = apply.arguments().get(ways + 1 + way);
        if (place.type().isNumber()
            && Terms.mentions(place, unknown)
            && !Terms.mentions(column, unknown)) {
          places.add(place);
          keys.add(Arrays.stream(trial.numbers(column)).sorted().distinct().toArray());
        }
      }
    }
    if (!TermForms.binds(term)) {
      Terms.children(term).forEach(child -> readTables(child, unknown));
    }
  }

  /** How far each angle and each place in a table has come, in steps that none may exceed. */
  double[] progress() {
    double[] steps = new double[angles.size() + places.size()];
    for (int i = 0; i < angles.size(); i++) {
      steps[i] = trial.number(angles.get(i)) / ANGLE_STEP;
    }
    for (int i = 0; i < places.size(); i++) {
      steps[angles.size() + i] = row(keys.get(i), trial.number(places.get(i))) / ROW_STEP;
    }
    return steps;
  }

  private static double row(double[] keys, double place) {
    int found = Arrays.binarySearch(keys, place);
    int above = -found - 1;
    if (found >= 0 || Double.isNaN(place)) {
      return found >= 0 ? found : Double.NaN;
    }
    return above == 0 || above == keys.length
        ? Math.max(0, above - 1)
        : above - (keys[above] - place) / (keys[above] - keys[above - 1]);
  }

  double[] divisors() {
    return divisors.stream().mapToDouble(trial::number).toArray();
  }
}
