package mdw.working.telling;

import java.util.List;
import java.util.Objects;
import mdw.program.Action;
import mdw.program.Term;
import mdw.program.Type;
import mdw.program.Variable;
import mdw.syntax.Statement;
import mdw.working.document.Line;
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
    WorkedValue result =
        WorkedValue.of(
            narration, draft.claim(wanted, value), expanded, expanded.type(), value, null, label);
    String name = result.operand().symbol().name();
    List<Notation> sides = result.intoLines(result.sides(narration.settings), true);
    draft.lines.add(
        new Line.Equation(
            false,
            Notations.symbol(name),
            Notation.Sign.EQUAL,
            sides.get(0),
            null,
            null,
            0,
            WorkedValue.definition(result.operand()).anchor()));
    for (Notation side : sides.subList(1, sides.size())) {
      draft.lines.add(Line.Equation.of(null, side));
    }
    draft.where.add(result.entry(name, draft.bindings.locate(expanded.span()), List.of()));
    return result.operand().at(expanded);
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
    Term expanded = inside.expand(step.value(), name);
    boolean decoded =
        variable.type().scalar() == Type.Simple.TEXT
            && step.role() == Statement.Role.STEP
            && expanded instanceof Term.Known;
    if (decoded
        || (step.finish().say() == null
            && (EmptySums.isNothing(expanded) || EmptySums.isEmptyList(finisher.adopted())))) {
      inside.bindings.bind(variable, expanded);
      return;
    }
    WorkedValue result =
        finisher.result(name, expanded, List.of(expanded), StepWorking.declaredUnit(step.value()));
    if ((known || StepWorking.isTold(result, step.finish())) && step.finish().say() == null) {
      Operand source = Operand.in(expanded);
      finisher.bind(result);
      Term leaf =
          source != null && source.inner() == null && source.symbol().name().equals(name)
              ? expanded
              : new Term.Known(
                  variable.span(),
                  variable.type(),
                  new Operand(
                      Notations.symbol(name),
                      finisher.adopted(),
                      result.operand().unit(),
                      result.operand().typed(),
                      null));
      inside.bindings.bind(variable, leaf);
      return;
    }
    String label = variable.label();
    boolean assumed = step.role() == Statement.Role.ASSUMED;
    finisher.write(
        result,
        false,
        callersName == null,
        !assumed ? label : label == null ? "assumed" : label + ", assumed");
    draft.where.add(result.entry(name, inside.bindings.locate(step.span()), List.of()));
  }
}
