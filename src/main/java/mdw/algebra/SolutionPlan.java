package mdw.algebra;

import java.util.ArrayList;
import java.util.List;
import mdw.program.Term;
import mdw.program.Variable;

/**
 * Ways to work out the unknowns one after another.
 *
 * @param complete whether every root lies on some route, as long as no guard finds a zero
 */
record SolutionPlan(List<List<Step>> routes, boolean complete) {
  static final SolutionPlan NONE = new SolutionPlan(List.of(), false);

  sealed interface Step {}

  record Formula(Outcome.Rearranged rearranged) implements Step {}

  /** An equation in one unknown that has to be solved numerically. */
  record Search(Variable unknown, Residuals equation, Landmarks landmarks) implements Step {}

  /** Ends a route that only tests what was divided out in the others. */
  record Guard(List<Term> pivots) implements Step {}

  /** The routes of both. */
  SolutionPlan and(SolutionPlan other) {
    List<List<Step>> all = new ArrayList<>(routes);
    all.addAll(other.routes);
    return new SolutionPlan(all, complete && other.complete);
  }

  SolutionPlan guarded(List<Term> pivots) {
    return pivots.isEmpty() || (routes.isEmpty() && !complete)
        ? this
        : and(new SolutionPlan(List.of(List.of(new Guard(pivots))), true));
  }

  /** With one more step at the start or the end of each route. */
  SolutionPlan with(Step step, boolean atStart) {
    List<List<Step>> longer = new ArrayList<>();
    for (List<Step> route : routes) {
      List<Step> steps = new ArrayList<>(route);
      steps.add(atStart ? 0 : steps.size(), step);
      longer.add(steps);
    }
    return new SolutionPlan(longer, complete);
  }
}
