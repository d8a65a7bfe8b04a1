package mdw.algebra;

import java.util.ArrayList;
import java.util.List;
import mdw.program.Action;
import mdw.program.Term;
import mdw.program.Variable;
import mdw.syntax.Operator;

/**
 * Solves one {@code solve} statement for any values of its data: by rearranged formulas where they
 * are sure to give every root, and numerically otherwise. Safe to share between threads.
 */
public final class Solver {
  private final List<Term> conditions;
  private final List<Variable> unknowns = new ArrayList<>();
  private final List<Landmarks> landmarks = new ArrayList<>();
  private final Residuals equations;
  private final SolutionPlan closed;
  private final SolutionPlan searching;
  private final SolutionPlan unguarded;
  private final boolean exhaustive;

  public Solver(Action.Solve solve) {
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
      landmarks.add(new Landmarks(unknown, unknowns, written, opened, conditions));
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
    Roots roots = new Roots(trial, equations, conditions, landmarks.get(0));
    RouteFollower walk = new RouteFollower(trial, unknowns, roots);
    if (walk.follow(closed, false) && exhaustive && roots.anyVerified()) {
      return roots.outcome();
    }
    if (equations.count() + unknowns.size() > 2 && LinearSystem.solve(trial, equations, roots)) {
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
}
