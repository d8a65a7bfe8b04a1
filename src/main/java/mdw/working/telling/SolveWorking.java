package mdw.working.telling;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import mdw.algebra.Outcome;
import mdw.program.Action;
import mdw.program.Builtin;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.program.Type;
import mdw.program.Variable;
import mdw.syntax.Operator;
import mdw.syntax.Statement;
import mdw.units.Unit;
import mdw.working.document.Detail;
import mdw.working.document.Line;
import mdw.working.notation.Amounts;
import mdw.working.notation.Notation;
import mdw.working.notation.Notations;
import org.jspecify.annotations.Nullable;

/** Prints equations, and how their unknowns follow from them. */
final class SolveWorking {
  private static final int LARGEST_BESIDE_ITS_VALUES = 16;

  /** A rearranged formula larger than this helps nobody: the equations and the root say more. */
  private static final int LARGEST_REARRANGED = 32;

  private final Expander closed;
  private final Expander open;
  private final Draft draft;
  private final Narration narration;
  private final Bindings bindings;
  private final Action.Solve solve;
  private final boolean insideFormula;
  private final List<Term> sides = new ArrayList<>();
  private final List<Boolean> unstated = new ArrayList<>();
  private final List<Integer> numbers = new ArrayList<>();
  private final Map<Variable, String> names = new HashMap<>();

  SolveWorking(Expander expander, Action.Solve solve, boolean insideFormula) {
    this.closed = expander;
    this.open = expander.in(Expander.Mode.EQUATION);
    this.draft = expander.draft;
    this.narration = draft.narration;
    this.bindings = expander.bindings;
    this.solve = solve;
    this.insideFormula = insideFormula;
  }

  /** {@code callersName} is the name of the one unknown, if it gives a caller's value. */
  void write(@Nullable String callersName) {
    Outcome.Solved solved =
        Objects.requireNonNull(bindings.frame.note(solve, Outcome.Solved.class));
    for (Variable variable : solve.variables()) {
      String name = callersName != null ? callersName : variable.name();
      if (insideFormula && callersName == null) {
        name = draft.claim(name, Objects.requireNonNull(bindings.frame.get(variable)));
      }
      draft.reserve(name);
      names.put(variable.calculated(), name);
      if (insideFormula && narration.settings.forReaders) {
        bindings.nameUnknown(variable.calculated(), name);
      }
    }
    draft.tellStepsOnce();
    boolean system = solve.variables().size() > 1;
    List<Term> equations = new ArrayList<>();
    for (Action.Equation equation : solve.equations()) {
      equations.add(expand(equation));
    }
    List<Outcome.Rearranged> formulas =
        areWorthPrinting(solved.rearranged()) ? solved.rearranged() : List.of();
    boolean byFormulas = !solved.numeric() && !formulas.isEmpty();
    for (Term equation : equations) {
      writeEquation((Term.Compare) equation, system, system || !byFormulas);
    }
    for (Term condition : solve.conditions()) {
      draft.remark(
          "where ", Typesetter.formula(renamed(open.expand(condition)), narration.settings));
    }
    writeRoots(formulas, solved.numeric(), equations.get(0));
    List<Integer> cited = List.of();
    for (Outcome.Rearranged rearranged : formulas) {
      if (system && !rearranged.equations().equals(cited)) {
        cited = rearranged.equations();
        draft.remark(
            "From "
                + Sentences.list(
                    cited.stream().sorted().map(index -> "(" + numbers.get(index) + ")").toList())
                + ":");
      }
      writeRearranged(rearranged, !system);
    }
    writeChoice(solved);
    writeCallsAtRoot();
  }

  private boolean areWorthPrinting(List<Outcome.Rearranged> formulas) {
    return !narration.settings.abridges()
        || (!unstated.contains(true)
            && formulas.stream().noneMatch(formula -> isLong(formula.formula())));
  }

  /** A call for a step that does not vary counts as its symbol. */
  private static boolean isLong(Term formula) {
    return Terms.largerThan(withoutCalls(formula), LARGEST_REARRANGED);
  }

  private static Term withoutCalls(Term term) {
    return term instanceof Term.Invoke
        ? EmptySums.nothing(term)
        : Terms.map(term, SolveWorking::withoutCalls);
  }

  private Term expand(Action.Equation equation) {
    List<Term> both = new ArrayList<>();
    for (Term side : List.of(equation.left(), equation.right())) {
      int before = draft.unstatedCalls;
      both.add(renamed(open.expand(side)));
      unstated.add(draft.unstatedCalls > before);
    }
    sides.addAll(both);
    return new Term.Compare(equation.span(), Type.Simple.TRUTH, both, List.of(Operator.EQUAL));
  }

  /** The term with each unknown under the name that the reader will know it by. */
  private Term renamed(Term term) {
    if (term instanceof Term.Ref ref && names.containsKey(ref.variable())) {
      return new Term.Constant(term.span(), names.get(ref.variable()), Double.NaN);
    }
    return insideFormula ? Terms.map(term, this::renamed) : term;
  }

  private void writeEquation(Term.Compare equation, boolean numbered, boolean withValues) {
    Notation.Chain formula = (Notation.Chain) Typesetter.formula(equation, narration.settings);
    Notation values =
        withValues && narration.settings.detail != Detail.BRIEF ? values(equation) : null;
    if (!numbered) {
      List<Notation> line = values instanceof Notation.Chain chain ? chain.operands() : List.of();
      if (!line.isEmpty() && line.get(0).equals(formula.operands().get(0))) {
        List<Notation> rest = new ArrayList<>(line);
        rest.set(0, formula.operands().get(1));
        draft.equate(line.get(0), rest, null, null);
        return;
      }
      draft.remark(formula);
      if (values != null) {
        draft.remark(values);
      }
      return;
    }
    numbers.add(narration.newEquationNumber());
    Notation right = formula.operands().get(1);
    int number = numbers.get(numbers.size() - 1);
    Notation left = formula.operands().get(0);
    if (values != null && Terms.largerThan(equation, LARGEST_BESIDE_ITS_VALUES)) {
      draft.lines.add(Line.Equation.of(left, right));
      draft.lines.add(
          new Line.Equation(false, null, Notation.Sign.IMPLIES, values, null, null, number, null));
      return;
    }
    if (values != null) {
      right = new Notation.Chain(List.of(right, values), List.of(Notation.Sign.IMPLIES));
    }
    draft.lines.add(
        new Line.Equation(false, left, Notation.Sign.EQUAL, right, null, null, number, null));
  }

  /** The equation with its known values in, and a known right side worked out; null if the same. */
  private @Nullable Notation values(Term.Compare equation) {
    Term right = equation.operands().get(1);
    Object known =
        DisplayUnits.own(right) != null || Terms.any(right, Substitution::isSymbol)
            ? null
            : narration.attempt(Substitution.settled(right), null);
    Unit unit =
        known == null
            ? Unit.ONE
            : DisplayUnits.choose(narration.settings, right.type(), known, List.of(right), null);
    Substitution leftValues =
        Substitution.of(equation.operands().get(0), null, Unit.ONE, narration);
    Substitution rightValues = Substitution.of(right, known, unit, narration);
    List<Notation> line = new ArrayList<>(List.of(leftValues.notation(), rightValues.notation()));
    if (known != null) {
      line.add(
          Amounts.of(
              known,
              narration.settings.detail == Detail.NUMBERS
                  ? narration.settings.consistent(right.type())
                  : unit,
              narration.settings.figures));
    }
    return leftValues.changed() || rightValues.changed() ? Notations.equalities(line) : null;
  }

  private Variable variableOf(Variable unknown) {
    return solve.variables().stream()
        .filter(variable -> variable.calculated() == unknown)
        .findFirst()
        .orElseThrow();
  }

  private void writeRoots(List<Outcome.Rearranged> formulas, boolean numeric, Term equation) {
    boolean announced = false;
    for (Variable variable : solve.variables()) {
      Variable unknown = variable.calculated();
      if (formulas.stream().anyMatch(rearranged -> rearranged.unknown() == unknown)) {
        continue;
      }
      if (!announced && (numeric || solve.variables().size() > 1)) {
        draft.remark(numeric ? "Solved numerically:" : "Solved together:");
        announced = true;
      }
      String name = Objects.requireNonNull(names.get(unknown));
      StepFinisher finisher = new StepFinisher(closed, variable, solve.finish());
      Object value = Objects.requireNonNull(bindings.frame.get(unknown));
      Term root = new Term.Known(variable.span(), variable.type(), value);
      Unit unit = finisher.result(name, root, sides, null).operand().unit();
      WorkedValue result =
          WorkedValue.of(
              narration,
              name,
              new Operand(Notations.symbol(name), value, unit, null, null).at(root),
              variable.type(),
              value,
              unit,
              variable.label());
      Operand operand = finisher.write(result, !announced, null);
      record(
          finisher,
          new WorkedValue(
              equation,
              Typesetter.formula(equation, narration.settings),
              Substitution.of(equation, null, Unit.ONE, narration),
              result.operand()),
          operand);
    }
  }

  private void writeRearranged(Outcome.Rearranged rearranged, boolean therefore) {
    Variable variable = variableOf(rearranged.unknown());
    StepFinisher finisher = new StepFinisher(closed, variable, solve.finish());
    // What the equations called has been entered and printed, and is not so twice.
    Draft repeat = draft.echo();
    Term expanded =
        new Expander(repeat, bindings, Expander.Mode.CLOSED).expand(rearranged.formula());
    draft.takeLines(repeat);
    List<Term> lenders = new ArrayList<>(sides);
    lenders.add(expanded);
    WorkedValue result =
        finisher.result(
            Objects.requireNonNull(names.get(rearranged.unknown())), expanded, lenders, null);
    record(finisher, result, finisher.write(result, therefore, null));
  }

  private void record(StepFinisher finisher, WorkedValue result, Operand operand) {
    if (insideFormula) {
      draft.where.add(
          result.entry(operand.symbol().name(), bindings.locate(solve.span()), List.of()));
    } else {
      finisher.record(result, operand, Statement.Role.STEP, solve.span());
    }
  }

  /** Names each rule that left roots out. */
  private void writeChoice(Outcome.Solved solved) {
    if (!solved.excluded().isEmpty()) {
      writeLeftOut(
          solve.conditions().size() == 1 ? "The condition rules out " : "The conditions rule out ",
          solved.excluded());
    }
    String root = solve.variables().size() == 1 ? "root" : "solution";
    if (solved.choice() == Outcome.Choice.WITHIN_TURN) {
      draft.remark("Any " + root + " with an angle beyond ±180° is left out.");
    }
    String taken =
        switch (solved.choice()) {
          case SINGLE, WITHIN_TURN -> "The positive " + root + " is taken";
          case LEAST_POSITIVE -> "The least positive root is taken";
          case LEAST -> "The least root is taken";
          case GREATEST -> "The greatest root is taken";
        };
    if (!solved.rejected().isEmpty()) {
      writeLeftOut(taken + ", not ", solved.rejected());
    } else if (solve.pick() != null) {
      draft.remark(taken + ".");
    }
  }

  private void writeLeftOut(String opening, List<List<Double>> rejected) {
    List<Object> parts = new ArrayList<>(List.of(opening));
    for (List<Double> root : rejected.subList(0, Math.min(rejected.size(), 4))) {
      for (int i = 0; i < root.size(); i++) {
        Operand operand =
            Objects.requireNonNull(Operand.in(bindings.termOf(solve.variables().get(i))));
        parts.add(parts.size() == 1 ? "" : i == 0 ? " or " : ", ");
        parts.add(
            Notations.equalities(
                List.of(
                    Notations.symbol(operand.symbol().name()),
                    Amounts.number(root.get(i), operand.unit(), narration.settings.figures))));
      }
    }
    parts.add(rejected.size() > 4 ? ", among others." : ".");
    draft.remark(parts.toArray());
  }

  private static boolean readsATableOrCall(Term side) {
    return Terms.any(
        side,
        term ->
            term instanceof Term.Invoke
                || term instanceof Term.Lookup
                || (term instanceof Term.Apply apply && apply.function() == Builtin.INTERPOLATE));
  }

  /** A formula that could not be written out with an unknown in it is worked at the root. */
  private void writeCallsAtRoot() {
    for (int i = 0; i < sides.size(); i++) {
      Action.Equation equation = solve.equations().get(i / 2);
      Term side = i % 2 == 0 ? equation.left() : equation.right();
      Object value =
          unstated.get(i) || readsATableOrCall(sides.get(i)) ? closed.valueOf(side) : null;
      if (value != null && narration.settings.detail != Detail.BRIEF) {
        draft.remark("With this solution:");
        Term worked = closed.expand(side);
        List<Notation> steps =
            WorkedValue.of(narration, "", worked, side.type(), value, null, null)
                .sides(narration.settings);
        draft.equate(Typesetter.formula(sides.get(i), narration.settings), steps, null, null);
      }
    }
  }
}
