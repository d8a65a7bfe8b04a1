package mdw.algebra;

import java.util.ArrayList;
import java.util.List;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.program.Variable;

/** Follows the routes of a plan with numbers, and offers what each comes to as a root. */
final class RouteFollower {
  /** Beyond this, a formula for one of several unknowns explains nothing. */
  private static final int MOST_NODES_SHOWN = 70;

  private static final int MOST_SEARCHES = 40;

  private final Trial trial;
  private final List<Variable> unknowns;
  private final Roots roots;
  private final double[] values;
  private int searches;
  private boolean sure;

  RouteFollower(Trial trial, List<Variable> unknowns, Roots roots) {
    this.trial = trial;
    this.unknowns = unknowns;
    this.roots = roots;
    this.values = new double[unknowns.size()];
  }

  /**
   * Says whether no root can have been missed. A {@code wide} search goes beyond the bounds and the
   * one turn that it keeps to otherwise.
   */
  boolean follow(SolutionPlan plan, boolean wide) {
    sure = plan.complete();
    for (List<SolutionPlan.Step> route : plan.routes()) {
      follow(route, 0, wide, false);
    }
    return sure && searches <= MOST_SEARCHES;
  }

  private void follow(List<SolutionPlan.Step> route, int at, boolean wide, boolean endless) {
    if (at == route.size()) {
      arrive(route, endless);
    } else if (route.get(at) instanceof SolutionPlan.Guard guard) {
      for (Term pivot : guard.pivots()) {
        sure &= trial.number(pivot) != 0;
      }
    } else if (route.get(at) instanceof SolutionPlan.Formula formula) {
      double value = trial.number(formula.rearranged().formula());
      if (Double.isFinite(value)) {
        set(formula.rearranged().unknown(), value);
        follow(route, at + 1, wide, endless);
      }
    } else if (route.get(at) instanceof SolutionPlan.Search search && ++searches <= MOST_SEARCHES) {
      RootScan.Finder finder =
          (value, inInterval) -> {
            set(search.unknown(), value);
            follow(route, at + 1, wide, endless || inInterval);
            return roots.isSettled();
          };
      Samples samples = Samples.of(trial, search, wide);
      new RootScan(trial, search, samples, samples.take(), finder).run();
    }
  }

  private void set(Variable unknown, double value) {
    values[unknowns.indexOf(unknown)] = value;
    trial.set(unknown, value);
  }

  private void arrive(List<SolutionPlan.Step> route, boolean endless) {
    if (endless) {
      roots.offerEndless(values);
      return;
    }
    List<Outcome.Rearranged> shown = new ArrayList<>(route.size());
    for (SolutionPlan.Step step : route) {
      if (step instanceof SolutionPlan.Formula formula
          && (route.size() == 1
              || !Terms.largerThan(formula.rearranged().formula(), MOST_NODES_SHOWN))) {
        shown.add(formula.rearranged());
      }
    }
    roots.offer(values, shown, shown.size() < route.size());
  }
}
