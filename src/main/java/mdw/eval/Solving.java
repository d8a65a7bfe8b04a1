package mdw.eval;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import mdw.algebra.Outcome;
import mdw.algebra.Solver;
import mdw.program.Action;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.source.Problem;
import mdw.syntax.Statement;

/** Lets the solver try values in a frame, and finds the cause of its failures. */
final class Solving {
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
    warnIfTrivial(solve, solver, (Outcome.Solved) outcome, frame);
    put(solve, ((Outcome.Solved) outcome).values(), frame);
    // At the root, the checks and table rows of the called formulas count.
    evaluateEquations(solve, frame);
    journal.note(frame, solve, outcome);
  }

  /** Zero satisfies any buckling or frequency equation, and is often alone within one turn. */
  private void warnIfTrivial(
      Action.Solve solve, Solver solver, Outcome.Solved solved, Frame frame) {
    // What a search tries may be of no account, but a plot or an integral uses every value.
    if (solved.choice() != Outcome.Choice.WITHIN_TURN
        || !solved.values().contains(0.0)
        || journal.searches > 0
        || journal.foundTrivial.contains(solve)) {
      return;
    }
    List<List<Double>> others =
        journal.aside(() -> solver.beyondTurn(new FrameTrial(evaluator, frame)), List.of());
    Problem warning = new RootMessages(solve, journal.units).trivial(solved.values(), others);
    if (warning != null) {
      journal.foundTrivial.add(solve);
      journal.warnEvenInTrial(warning);
    }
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
    RootMessages messages = new RootMessages(solve, journal.units);
    if (outcome instanceof Outcome.Several several) {
      return messages.ambiguous(several.roots());
    } else if (outcome instanceof Outcome.Dependent) {
      return messages.dependent();
    }
    for (Action.Equation equation : solve.equations()) {
      evaluateKnownParts(equation.left(), solve, frame);
      evaluateKnownParts(equation.right(), solve, frame);
    }
    if (outcome instanceof Outcome.Unsettled unsettled) {
      return messages.unsettled(unsettled.reached());
    }
    List<List<Double>> ruledOut = new ArrayList<>();
    boolean belowZero = false;
    for (List<Double> candidate : ((Outcome.NoRoot) outcome).excluded()) {
      put(solve, candidate, frame);
      try {
        evaluateEquations(solve, frame);
        ruledOut.add(candidate);
        belowZero |=
            solve.pick() == Statement.Pick.LEAST
                && solve.conditions().stream().allMatch(new FrameTrial(evaluator, frame)::holds);
      } catch (Fault fault) {
        if (fault.isOutOfRange() && candidate.stream().allMatch(value -> value > 0)) {
          return fault;
        }
      }
    }
    return messages.none(ruledOut, belowZero, leftRange);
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
}
