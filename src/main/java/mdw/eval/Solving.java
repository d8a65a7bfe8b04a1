package mdw.eval;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import mdw.algebra.Outcome;
import mdw.algebra.Solver;
import mdw.algebra.Trial;
import mdw.program.Action;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.program.Variable;
import mdw.source.Span;

/** Lets the solver try values in a frame, and words its failures. */
final class Solving {
  private static final int MOST_ROOTS_LISTED = 6;

  private final Evaluator evaluator;
  private final Journal journal;
  private final IdentityHashMap<Action.Solve, Solver> solvers = new IdentityHashMap<>();

  Solving(Evaluator evaluator) {
    this.evaluator = evaluator;
    this.journal = evaluator.journal;
  }

  void solve(Action.Solve solve, Frame frame) {
    Solver solver = solvers.get(solve);
    if (solver == null) {
      journal.spend(2000, solve.span());
      solver = new Solver(solve);
      solvers.put(solve, solver);
    }
    journal.trials++;
    journal.searches++;
    Outcome outcome;
    try {
      FrameTrial trial = new FrameTrial(evaluator, frame);
      outcome = solver.solve(trial);
      if (!(outcome instanceof Outcome.Solved)) {
        throw failure(solve, outcome, frame, trial.leftRange);
      }
    } finally {
      journal.trials--;
      journal.searches--;
    }
    put(solve, ((Outcome.Solved) outcome).values(), frame);
    // At the root, the checks and table rows of the called formulas count.
    evaluateEquations(solve, frame);
    journal.note(frame, solve, outcome);
  }

  private static void put(Action.Solve solve, List<Double> root, Frame frame) {
    for (int i = 0; i < root.size(); i++) {
      frame.numbers[solve.variables().get(i).calculated().slot()] = root.get(i) + 0.0;
    }
  }

  private void evaluateEquations(Action.Solve solve, Frame frame) {
    for (Action.Equation equation : solve.equations()) {
      evaluator.number(equation.left(), frame);
      evaluator.number(equation.right(), frame);
    }
  }

  private Fault failure(Action.Solve solve, Outcome outcome, Frame frame, boolean leftRange) {
    Variable first = solve.variables().get(0);
    Span names = first.span().to(solve.variables().get(solve.variables().size() - 1).span());
    boolean one = solve.variables().size() == 1;
    if (outcome instanceof Outcome.Several several) {
      return new Fault(
          "ambiguous-root",
          names,
          () -> "there is more than one solution: " + list(solve, several.roots()),
          () ->
              one
                  ? "choose one with `where`, as in `where "
                      + selecting(solve, several.roots())
                      + "`"
                  : "choose one with a line such as `"
                      + selecting(solve, several.roots())
                      + "`, which acts as a `where`");
    }
    if (!(outcome instanceof Outcome.NoRoot none)) {
      return new Fault(
          "underdetermined",
          names,
          () ->
              one
                  ? "this equation holds for a whole range of `" + first.name() + "`"
                  : "these equations are not independent, so they do not fix the unknowns",
          () ->
              one
                  ? "check that the unknown does not cancel out"
                  : "one of them follows from the others: replace it with another condition");
    }
    for (Action.Equation equation : solve.equations()) {
      evaluateKnownParts(equation.left(), solve, frame);
      evaluateKnownParts(equation.right(), solve, frame);
    }
    List<List<Double>> ruledOut = new ArrayList<>();
    for (List<Double> candidate : none.excluded()) {
      put(solve, candidate, frame);
      try {
        evaluateEquations(solve, frame);
        ruledOut.add(candidate);
      } catch (Fault fault) {
        if (fault.isOutOfRange() && candidate.stream().allMatch(value -> value > 0)) {
          return fault;
        }
      }
    }
    return new Fault(
        "no-solution",
        names,
        () ->
            one
                ? "no value of `" + first.name() + "` satisfies this equation"
                : "no values satisfy these equations together",
        () ->
            ruledOut.isEmpty() || solve.conditions().isEmpty()
                ? "check the signs and the data: "
                    + (one ? "the two sides never meet" : "the equations contradict each other")
                    + (leftRange ? " within the range of the formulas and tables used" : "")
                : "the conditions rule out " + list(solve, ruledOut));
  }

  /** A fault that no value of the unknowns could mend is reported as itself. */
  private void evaluateKnownParts(Term term, Action.Solve solve, Frame frame) {
    if (solve.variables().stream()
        .noneMatch(variable -> Terms.mentions(term, variable.calculated()))) {
      evaluator.value(term, frame);
    } else if (!(term instanceof Term.If
        || term instanceof Term.Range
        || term instanceof Term.Lookup
        || Terms.largerThan(term, 500))) {
      Terms.children(term).forEach(child -> evaluateKnownParts(child, solve, frame));
    }
  }

  private static String list(Action.Solve solve, List<List<Double>> roots) {
    List<String> listed = new ArrayList<>();
    for (List<Double> root : roots.subList(0, Math.min(roots.size(), MOST_ROOTS_LISTED))) {
      List<String> values = new ArrayList<>();
      for (int i = 0; i < root.size(); i++) {
        values.add(
            solve.variables().get(i).name()
                + " = "
                + quantity(solve.variables().get(i), root.get(i), roots));
      }
      listed.add(String.join(", ", values));
    }
    return String.join("; ", listed) + (roots.size() > MOST_ROOTS_LISTED ? "; ..." : "");
  }

  /** A condition that parts the first two roots, positive ones if there are two. */
  private static String selecting(Action.Solve solve, List<List<Double>> roots) {
    List<List<Double>> positive =
        roots.stream().filter(root -> root.stream().allMatch(value -> value > 0)).toList();
    List<List<Double>> pair = positive.size() > 1 ? positive : roots;
    int i = 0;
    while (i + 1 < solve.variables().size()
        && Dust.compare(pair.get(0).get(i), pair.get(1).get(i)) == 0) {
      i++;
    }
    Variable variable = solve.variables().get(i);
    double middle = (pair.get(0).get(i) + pair.get(1).get(i)) / 2;
    return variable.name() + " < " + quantity(variable, middle, roots);
  }

  /** With figures enough to tell the roots apart. */
  private static String quantity(Variable variable, double value, List<List<Double>> roots) {
    double gap = 1;
    for (int i = 1; i < roots.size(); i++) {
      double before = roots.get(i - 1).get(0);
      double apart = Math.abs((roots.get(i).get(0) - before) / before);
      gap = apart > 1e-9 ? Math.min(gap, apart) : gap;
    }
    int figures = Math.max(Figures.USUAL, 2 + (int) Math.ceil(-Math.log10(gap)));
    return Figures.quantity(value, variable.type(), variable.unit(), figures);
  }

  private static final class FrameTrial implements Trial {
    private final Evaluator evaluator;
    private final Frame frame;
    private boolean leftRange;

    FrameTrial(Evaluator evaluator, Frame frame) {
      this.evaluator = evaluator;
      this.frame = frame;
    }

    @Override
    public void set(Variable unknown, double value) {
      frame.numbers[unknown.slot()] = Double.isFinite(value) ? value : Double.MAX_VALUE;
    }

    @Override
    public double number(Term term) {
      evaluator.journal.spend(4, term.span());
      try {
        return evaluator.number(term, frame);
      } catch (Fault fault) {
        evaluator.journal.spend(100, term.span());
        leftRange |= fault.isOutOfRange();
        return Double.NaN;
      }
    }

    @Override
    public boolean holds(Term condition) {
      try {
        return evaluator.holds(condition, frame);
      } catch (Fault fault) {
        return false;
      }
    }
  }
}
