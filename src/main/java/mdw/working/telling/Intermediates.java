package mdw.working.telling;

import java.util.List;
import java.util.Objects;
import mdw.program.Action;
import mdw.program.Term;
import mdw.program.Type;
import mdw.program.Variable;
import mdw.syntax.Statement;
import mdw.units.Unit;
import mdw.working.notation.Ascii;
import mdw.working.notation.Notation;
import mdw.working.notation.Notations;
import org.jspecify.annotations.Nullable;

/** The lines that lead up to a step's own formula: the inner steps of the formulas it calls. */
final class Intermediates {
  private final Draft draft;
  private final Narration narration;

  Intermediates(Draft draft) {
    this.draft = draft;
    this.narration = draft.narration;
  }

  /** Gives part of a formula a line of its own, and returns the operand that stands for it. */
  Term name(String wanted, Term expanded, Object value, @Nullable String label) {
    String name = draft.claim(wanted, value);
    WorkedValue result =
        WorkedValue.of(narration, name, expanded, expanded.type(), value, null, label);
    String working = working(result);
    Operand earlier = narration.printedBefore(working);
    if (earlier != null) {
      return earlier.at(expanded);
    }
    draft.define(result.operand(), result.sides(narration.settings), null);
    note(working, result.operand());
    draft.where.add(result.entry(name, draft.bindings.locate(expanded.span()), List.of()));
    return result.operand().at(expanded);
  }

  /** The same for a part that needs no name, as it goes on being written as it is: Σ l². */
  Term workOut(Term expanded, Object value, @Nullable Unit unit) {
    Abbreviation abbreviation = Abbreviation.in(expanded);
    if (DisplayUnits.own(abbreviation == null ? expanded : abbreviation.meaning()) != null
        || !(value instanceof Double)) {
      return expanded;
    }
    WorkedValue result =
        WorkedValue.of(narration, "", expanded, expanded.type(), value, unit, null);
    List<Notation> sides = result.sides(narration.settings);
    if (sides.size() > 1 && narration.isNew(Ascii.of(result.formula()), working(result))) {
      draft.equate(sides.get(0), sides.subList(1, sides.size()), null, null);
    }
    return Abbreviation.of(
        expanded, result.formula(), Operand.nameless(value, result.operand().unit()).at(expanded));
  }

  /** What tells a line from all others; empty where repeated lines are kept. */
  private String working(WorkedValue result) {
    return narration.settings.abridges()
        ? result.operand().symbol().name()
            + "="
            + Ascii.of(Notations.equalities(result.sides(narration.settings)))
        : "";
  }

  private void note(String working, Operand operand) {
    if (!working.isEmpty()) {
      narration.notePrinted(working, operand);
    }
  }

  /** A step inside a formula. {@code callersName} is its name if it gives the caller's value. */
  void step(Action.Step step, Expander inside, @Nullable String callersName) {
    Variable variable = step.variable();
    Bindings earlier = callersName == null ? draft.toldBefore(variable, inside.bindings) : null;
    if (earlier != null) {
      for (Variable same : List.of(variable.calculated(), variable)) {
        inside.bindings.bind(same, Objects.requireNonNull(earlier.termOf(same)));
      }
      return;
    }
    StepFinisher finisher = new StepFinisher(inside, variable, step.finish());
    boolean known = callersName == null && draft.isKnown(variable.name(), finisher.adopted());
    String name =
        callersName != null ? callersName : draft.claim(variable.name(), finisher.adopted());
    String label = variable.label();
    String aside =
        step.role() != Statement.Role.ASSUMED
            ? label
            : label == null ? "assumed" : label + ", assumed";
    Term expanded = StepWorking.expand(step, inside, name, aside);
    boolean decoded =
        variable.type().scalar() == Type.Simple.TEXT
            && step.role() == Statement.Role.STEP
            && expanded instanceof Term.Known;
    boolean rounded = step.finish().say() != null;
    if (decoded
        || (!rounded
            && (EmptySums.isNothing(expanded)
                || vanishes(step, expanded)
                || EmptySums.isEmptyList(finisher.adopted())
                || StepWorking.isListNamed(expanded, name, narration)))) {
      inside.bindings.bind(variable, expanded);
      return;
    }
    WorkedValue result =
        finisher.result(name, expanded, List.of(expanded), StepWorking.declaredUnit(step.value()));
    if (!rounded && (known || result.isStated())) {
      finisher.bind(result);
      inside.bindings.bind(variable, alias(variable, result));
      return;
    }
    String working = rounded || callersName != null ? "" : working(result);
    Operand printed = narration.printedBefore(working);
    if (printed != null) {
      inside.bindings.bind(variable, printed.at(new Term.Ref(variable.span(), variable)));
      return;
    }
    note(
        working,
        finisher.write(
            result, false, step.role() == Statement.Role.STEP ? draft.ifNew(aside) : aside));
    draft.where.add(result.entry(name, inside.bindings.locate(step.span()), List.of()));
  }

  /** A step that a zero argument has left nothing of. */
  private boolean vanishes(Action.Step step, Term expanded) {
    return step.role() == Statement.Role.STEP
        && Tidying.appliesTo(step.value(), narration.settings)
        && Tidying.isZero(expanded);
  }

  /** The leaf for a value that the reader knows under this name already. */
  private static Term alias(Variable variable, WorkedValue result) {
    Operand source = Operand.in(result.expanded());
    boolean same =
        source != null
            && source.inner() == null
            && source.symbol().name().equals(result.operand().symbol().name());
    return same
        ? Objects.requireNonNull(source).labelled(variable.label()).at(result.expanded())
        : result.leaf(variable);
  }
}
