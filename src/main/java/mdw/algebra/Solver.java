package mdw.algebra;

import java.util.ArrayList;
import java.util.List;
import mdw.program.Action;
import mdw.program.Term;
import mdw.program.Variable;
import mdw.syntax.Operator;
import mdw.syntax.Statement;
import org.jspecify.annotations.Nullable;

/**
 * Solves one {@code solve} statement for any values of its data: by rearranged formulas where they
 * are sure to give every root, and numerically otherwise. Safe to share between threads.
 */
public final class Solver {
  private static final int MOST_STEPS = 40_000;
  private static final int STEPS_FOR_A_WARNING = 1500;

  private final Statement.@Nullable Pick pick;
  private final List<Term> conditions;
  private final List<Variable> unknowns = new ArrayList<>();
  private final List<Landmarks> landmarks = new ArrayList<>();
  private final Residuals equations;
  private final SolutionPlan closed;
  private final SolutionPlan searching;
  private final SolutionPlan unguarded;
  private final boolean exhaustive;

  public Solver(Action.Solve solve) {
    pick = solve.pick();
    conditions = solve.conditions();
    for (Variable variable : solve.variables()) {
      unknowns.add(variable.calculated());
    }
    SumWriter writer = new SumWriter(solve.span());
    Branches branches = new Branches(unknowns, writer);
    List<Term> written = new ArrayList<>();
    List<Term> opened = new ArrayList<>();
    for (Action.Equation equation : solve.equations()) {
      Term difference = writer.binary(Operator.SUBTRACT, equation.left(), equation.right());
      written.add(difference);
      opened.add(branches.opened(difference));
    }
    for (Variable unknown : unknowns) {
      landmarks.add(new Landmarks(unknown, unknowns, written, opened, solve));
    }
    equations = new Residuals(solve.equations(), opened, unknowns);
    closed = Planner.closed(solve, unknowns, opened);
    // Formulas give the angles of one turn, and conditions may ask for another.
    Landmarks first = landmarks.get(0);
    exhaustive = closed.complete() && (!first.isPeriodic() || first.keepsToOneTurn());
    if (unknowns.size() == 1 && equations.count() == 1) {
      SolutionPlan.Step search = new SolutionPlan.Search(unknowns.get(0), equations, first);
      searching = new SolutionPlan(List.of(List.of(search)), true);
      Residuals bare = Residuals.zero(opened.get(0), unknowns.get(0), writer);
      unguarded =
          exhaustive || TermForms.same(opened.get(0), written.get(0))
              ? SolutionPlan.NONE
              : new SolutionPlan(
                  List.of(List.of(new SolutionPlan.Search(unknowns.get(0), bare, first))), true);
    } else {
      unguarded = SolutionPlan.NONE;
      searching = exhaustive ? SolutionPlan.NONE : Planner.searching(solve, unknowns, opened);
    }
  }

  public Outcome solve(Trial trial) {
    if (pick != null) {
      return first(trial, pick, MOST_STEPS);
    }
    Roots roots = new Roots(trial, equations, conditions, landmarks.get(0), null);
    RouteFollower walk = new RouteFollower(trial, unknowns, roots);
    if (walk.follow(closed, false) && exhaustive && roots.anyVerified()) {
      return roots.outcome();
    }
    if ((unknowns.size() > 1 || isLinearInIntegrals())
        && LinearSystem.solve(trial, equations, roots)) {
      return roots.outcome();
    }
    boolean sure = walk.follow(searching, false);
    if (!roots.anyAdmitted() && (!conditions.isEmpty() || landmarks.get(0).isPeriodic())) {
      walk.follow(searching, true);
    }
    if (!sure || (unknowns.size() > 1 && !roots.anyAdmitted())) {
      new Newton(trial, equations, landmarks).search(roots);
    }
    if (!roots.anyVerified()) {
      // Only to learn whether a formula's range is what stands in the way.
      walk.follow(unguarded, false);
    }
    return roots.outcome();
  }

  // A search would work out each integral hundreds of times.
  private boolean isLinearInIntegrals() {
    Linearity linearity = new Linearity();
    return linearity.holds(equations.differences().get(0), unknowns) && linearity.integrates();
  }

  private Outcome first(Trial trial, Statement.Pick end, int mostSteps) {
    Landmarks marks = landmarks.get(0);
    Window window = Window.of(end, marks, trial);
    Roots roots = new Roots(trial, equations, conditions, marks, window);
    RouteFollower walk = new RouteFollower(trial, unknowns, roots);
    if (walk.follow(closed, false) && exhaustive && !marks.isPeriodic() && roots.anyVerified()) {
      return roots.firstOutcome(true);
    }
    SolutionPlan.Search search = new SolutionPlan.Search(unknowns.get(0), equations, marks);
    double reached = new OrderedSearch(trial, search, roots, window).run(mostSteps);
    if (!Double.isNaN(reached)) {
      return new Outcome.Unsettled(reached);
    }
    Outcome outcome = roots.firstOutcome(false);
    if (outcome instanceof Outcome.NoRoot && !roots.anyVerified()) {
      // Only to learn whether a formula's range is what stands in the way.
      Roots refused = new Roots(trial, equations, conditions, marks, null);
      new RouteFollower(trial, unknowns, refused).follow(unguarded, false);
      if (!refused.anyVerified()) {
        return refused.outcome();
      }
    }
    return outcome;
  }

  /**
   * Roots that keeping to one turn has left out: for one unknown the least positive, for a system
   * some near zero.
   */
  public List<List<Double>> beyondTurn(Trial trial) {
    if (unknowns.size() == 1) {
      return first(trial, Statement.Pick.LEAST, STEPS_FOR_A_WARNING) instanceof Outcome.Solved least
          ? List.of(least.values())
          : List.of();
    }
    Roots roots = new Roots(trial, equations, conditions, landmarks.get(0), null);
    RouteFollower walk = new RouteFollower(trial, unknowns, roots);
    walk.follow(closed, true);
    walk.follow(searching, true);
    return roots.beyondTurn();
  }
}
