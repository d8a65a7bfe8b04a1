package mdw.working.telling;

import java.util.List;
import java.util.Objects;
import mdw.eval.Frame;
import mdw.program.Action;
import mdw.program.Term;
import mdw.program.Type;
import mdw.program.Variable;
import mdw.syntax.Statement;
import mdw.units.Unit;
import mdw.working.document.Block;
import mdw.working.document.Ledger;
import mdw.working.document.Line;
import mdw.working.notation.Amounts;
import mdw.working.notation.Notation;
import mdw.working.notation.Notations;
import org.jspecify.annotations.Nullable;

/** Prints a datum or a step. */
final class StepWorking {
  private final Draft draft;
  private final Expander expander;
  private final Action.Step step;

  StepWorking(Narration narration, Bindings bindings, Action.Step step) {
    this.draft = new Draft(narration, bindings);
    this.expander = new Expander(draft, bindings, Expander.Mode.CLOSED);
    this.step = step;
  }

  /** The unit that a called formula names for its result. */
  static @Nullable Unit declaredUnit(Term term) {
    if (!(term instanceof Term.Invoke call)) {
      return null;
    }
    Action.Defining last = call.routine().last();
    return call.routine().unit() != null || last == null
        ? call.routine().unit()
        : last.finish().unit();
  }

  /** Whether earlier lines have given this very value its name already. */
  static boolean isTold(WorkedValue result, Action.Finish finish) {
    Operand source = Operand.in(result.expanded());
    return source != null
        && source.inner() == null
        && finish.say() == null
        && source.symbol().name().equals(result.operand().symbol().name())
        && source.unit().ascii().equals(result.operand().unit().ascii())
        && (source.symbol().definition() != null || !Amounts.isPlain(source.value()));
  }

  /** Adds the step's blocks, or else gives it back as one more item for a list of data. */
  Block.@Nullable Datum write(List<Block> blocks) {
    Variable variable = step.variable();
    Action.Finish finish = step.finish();
    draft.reserve(variable.name());
    Term expanded = expander.expand(step.value(), variable.name());
    StepFinisher finisher = new StepFinisher(expander, variable, finish);
    boolean datum = step.role() != Statement.Role.STEP;
    Unit typed = datum ? DisplayUnits.own(step.value()) : null;
    WorkedValue result =
        typed != null && finish.unit() == null
            ? WorkedValue.of(
                draft.narration,
                variable.name(),
                expanded,
                variable.type(),
                Objects.requireNonNull(expander.bindings.frame.get(variable.calculated())),
                typed,
                variable.label())
            : finisher.result(
                variable.name(), expanded, List.of(expanded), declaredUnit(step.value()));
    boolean alone = draft.lines.isEmpty() && draft.before.isEmpty() && draft.after.isEmpty();
    if (EmptySums.isEmptyList(finisher.adopted())
        && expander.bindings != draft.narration.sheet
        && draft.before.isEmpty()
        && draft.after.isEmpty()) {
      finisher.record(result, finisher.bind(result), step.role(), step.span());
      return null;
    }
    if (datum && alone && finish.say() == null && finish.marks() == 0) {
      finisher.record(result, finisher.bind(result), step.role(), step.span());
      return result.datum(draft.narration);
    }
    Operand operand;
    Operand source = Operand.in(expanded);
    if (source != null
        && !alone
        && isTold(result, finish)
        && (source.symbol().definition() == null || isDefinedAbove(source))) {
      operand = source.symbol().definition() == null ? result.operand() : source;
      expander.bindings.bind(variable, operand.at(step.value()));
    } else {
      operand = finisher.write(result, false, false, null);
    }
    finisher.record(result, operand, step.role(), step.span());
    if (step.value().type() instanceof Type.Fields fields
        && !draft.narration.records.containsKey((Frame) finisher.adopted())) {
      writeFields(fields, (Frame) finisher.adopted(), expanded);
    }
    finishBlock(blocks);
    return null;
  }

  private boolean isDefinedAbove(Operand operand) {
    String anchor = WorkedValue.definition(operand).anchor();
    return draft.lines.stream()
        .anyMatch(
            line -> line instanceof Line.Equation equation && anchor.equals(equation.anchor()));
  }

  /** The value and place of an extreme, or the answers of a procedure too large to print. */
  private void writeFields(Type.Fields fields, Frame frame, Term expanded) {
    Narration narration = draft.narration;
    Bindings record = expander.bindings.enter(frame, null, step.span());
    for (Variable field : fields.fields()) {
      Object value = Objects.requireNonNull(frame.get(field));
      Unit unit =
          DisplayUnits.choose(narration.settings, field.type(), value, List.of(expanded), null);
      Operand operand =
          WorkedValue.define(narration, field.name(), value, unit, null, step.finish().label());
      record.bind(field, new Term.Known(field.span(), field.type(), operand));
      String name = step.variable().name() + "." + field.name();
      Notation.Definition definition = WorkedValue.definition(operand);
      draft.lines.add(
          new Line.Equation(
              false,
              Notations.symbol(name),
              Notation.Sign.EQUAL,
              definition.value(),
              null,
              null,
              0,
              definition.anchor()));
      if (expander.bindings.prefix != null && Amounts.isPlain(value)) {
        narration.enter(
            new Ledger.Value(
                expander.bindings.prefix + name,
                step.role(),
                expander.bindings.locate(step.span()),
                null,
                value,
                null,
                unit,
                definition.value()));
      }
    }
    narration.records.put(frame, record);
  }

  private void finishBlock(List<Block> blocks) {
    Action.Finish finish = step.finish();
    int last = draft.before.size() - 1;
    if (draft.lines.isEmpty()
        && last >= 0
        && draft.before.get(last) instanceof Block.Procedure procedure) {
      draft.before.set(
          last,
          new Block.Procedure(
              Objects.requireNonNullElse(finish.label(), procedure.title()),
              procedure.method(),
              procedure.blocks(),
              finish.marks()));
      draft.writeTo(blocks, null);
    } else {
      String label = finish.label();
      String assumed = label == null ? "Assumed" : label + " (assumed)";
      draft.writeTo(
          blocks,
          new Block.Step(
              step.role() == Statement.Role.ASSUMED ? assumed : label,
              draft.method(),
              draft.lines,
              finish.marks()));
    }
  }
}
