package mdw.working.telling;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import mdw.eval.Frame;
import mdw.library.Library;
import mdw.program.Action;
import mdw.program.Term;
import mdw.program.Type;
import mdw.program.Variable;
import mdw.syntax.Statement;
import mdw.units.Customary;
import mdw.units.Dimension;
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

  private final Narration narration;
  private final Variable variable;
  private final Action.Finish finish;

  StepWorking(Draft draft, Action.Step step) {
    this.draft = draft;
    this.narration = draft.narration;
    this.expander = new Expander(draft, draft.bindings, Expander.Mode.CLOSED);
    this.step = step;
    this.variable = step.variable();
    this.finish = step.finish();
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

  /** A step's formula. A list in it is told under the step's name, unit and label. */
  static Term expand(Action.Step step, Expander expander, String name, @Nullable String aside) {
    Settings settings = expander.draft.narration.settings;
    if (!settings.forReaders || !step.value().type().isList()) {
      return expander.expand(step.value(), name);
    }
    Unit unit = step.finish().unit();
    Unit declared = declaredUnit(step.value());
    if (unit == null
        || (Library.holds(step.span().source()) && !DisplayUnits.belongs(unit, settings.isUs()))) {
      unit = declared != null && declared.family() == Unit.Family.EITHER ? declared : null;
    }
    boolean rounded = step.finish().say() != null;
    String list = rounded ? name + ".calculated" : name;
    expander.draft.prefer(
        list, new Draft.Wish(unit, step.variable().label(), rounded ? null : aside));
    return expander.expand(step.value(), list);
  }

  /** Whether the term is a list that has been told under this name. */
  static boolean isListNamed(Term expanded, String name, Narration narration) {
    Operand list = Operand.in(expanded);
    return narration.settings.forReaders
        && list != null
        && list.value() instanceof List
        && list.anchor() != null
        && list.symbol().name().equals(name);
  }

  /** Adds the step's lines to those of others that share its table. */
  void writeBesideItsLabel() {
    draft.reserve(variable.name());
    Term expanded = expand(step, expander, variable.name(), finish.label());
    StepFinisher finisher = new StepFinisher(expander, variable, finish);
    writeLines(result(expanded, finisher), finisher, finish.label());
  }

  /** Adds the step's blocks, or else gives it back as one more item for a list of data. */
  Block.@Nullable Datum write(List<Block> blocks) {
    draft.reserve(variable.name());
    Term expanded = expand(step, expander, variable.name(), null);
    StepFinisher finisher = new StepFinisher(expander, variable, finish);
    WorkedValue result = result(expanded, finisher);
    boolean plain =
        draft.isEmpty()
            && Amounts.isPlain(finisher.adopted())
            && finish.say() == null
            && finish.marks() == 0;
    if (EmptySums.isEmptyList(finisher.adopted())
        && expander.bindings != narration.sheet
        && draft.before.isEmpty()
        && draft.after.isEmpty()) {
      finisher.record(result, finisher.bind(result), step.role(), step.span());
    } else if (plain && step.role() != Statement.Role.STEP) {
      finisher.record(result, finisher.bind(result), step.role(), step.span());
      return result.datum(narration);
    } else if (plain && isCopy(result)) {
      writeCopy(result, finisher, blocks);
    } else {
      finisher.record(result, writeLines(result, finisher, null), step.role(), step.span());
      if (!narration.settings.forReaders
          && step.value().type() instanceof Type.Fields fields
          && !narration.records.containsKey((Frame) finisher.adopted())) {
        enterFields(fields, (Frame) finisher.adopted(), expanded);
      }
      finishBlock(blocks);
    }
    return null;
  }

  private WorkedValue result(Term expanded, StepFinisher finisher) {
    Unit typed = step.role() == Statement.Role.STEP ? null : DisplayUnits.own(step.value());
    if (typed != null && isForeignDefault(typed)) {
      typed =
          Customary.unit(
              typed.dimension(),
              typed.kind(),
              narration.settings.isUs(),
              Amounts.magnitude(finisher.adopted()));
    }
    if (finish.unit() == null && isListNamed(expanded, variable.name(), narration)) {
      typed = DisplayUnits.own(expanded);
    }
    if (typed == null || finish.unit() != null) {
      return finisher.result(
          variable.name(), expanded, List.of(expanded), declaredUnit(step.value()));
    }
    Object value = Objects.requireNonNull(expander.bindings.frame.get(variable.calculated()));
    return WorkedValue.of(
        narration, variable.name(), expanded, variable.type(), value, typed, variable.label());
  }

  /** A default of the library is put in the reader's units, unless it is a size. */
  private boolean isForeignDefault(Unit typed) {
    return Tidying.appliesTo(step.value(), narration.settings)
        && !DisplayUnits.belongs(typed, narration.settings.isUs())
        && !typed.dimension().equals(Dimension.LENGTH);
  }

  /** Writes nothing where the lines so far have given the value its name. */
  private Operand writeLines(WorkedValue result, StepFinisher finisher, @Nullable String aside) {
    Operand source = Operand.in(result.expanded());
    boolean stated =
        finish.say() == null
            && result.isStated()
            && (!draft.isEmpty() || !Amounts.isPlain(finisher.adopted()));
    if (source == null
        || !stated
        || (source.anchor() != null && !narration.settings.forReaders && !isDefinedAbove(source))) {
      return finisher.write(result, false, aside);
    }
    Operand operand = source.anchor() == null ? result.operand() : source;
    if (narration.settings.forReaders && source.anchor() != null) {
      operand = source.labelled(variable.label());
      draft.lines.add(new Line.Values(List.of(datum(operand, null))));
    }
    expander.bindings.bind(variable, operand.at(step.value()));
    return operand;
  }

  /** One that is dropped if the value has been stated. */
  private static Block.Datum datum(Operand operand, @Nullable String label) {
    return new Block.Datum(
        Notations.symbol(operand.symbol().name()),
        WorkedValue.definition(operand).value(),
        label,
        operand.anchor());
  }

  private boolean isCopy(WorkedValue result) {
    return narration.settings.abridges()
        && result.isValue()
        && !variable.type().isList()
        && Amounts.isPlain(result.operand().value())
        && (step.value() instanceof Term.Cell || step.value() instanceof Term.Field);
  }

  /** Copies of cells and fields share a line, under the row if they follow it. */
  private void writeCopy(WorkedValue result, StepFinisher finisher, List<Block> blocks) {
    Operand source = Objects.requireNonNull(Operand.in(result.expanded()));
    String label = variable.label();
    Block.Datum copy = result.datum(narration);
    finisher.bind(result);
    if (result.isStated()
        && (label == null || label.equals(WorkedValue.definition(source).label()))) {
      expander.bindings.bind(variable, result.expanded());
      copy = datum(source, label);
    }
    int at = blocks.size() - 1;
    // The row's caution follows the copies.
    while (at > 0
        && (blocks.get(at) instanceof Block.Note || blocks.get(at) instanceof Block.Warning)) {
      at--;
    }
    Block.Step above = at >= 0 && blocks.get(at) instanceof Block.Step last ? last : null;
    Line end =
        above == null || above.lines().isEmpty()
            ? null
            : above.lines().get(above.lines().size() - 1);
    if (above == null || !(end instanceof Line.Values || end instanceof Line.Table)) {
      blocks.add(new Block.Step(null, null, List.of(new Line.Values(List.of(copy))), 0));
      return;
    }
    List<Line> lines = new ArrayList<>(above.lines());
    List<Block.Datum> copies = new ArrayList<>();
    if (end instanceof Line.Values earlier) {
      copies.addAll(earlier.data());
      lines.remove(lines.size() - 1);
    }
    copies.add(copy);
    lines.add(new Line.Values(copies));
    blocks.set(at, new Block.Step(above.label(), above.method(), lines, above.marks()));
  }

  private boolean isDefinedAbove(Operand operand) {
    String anchor = WorkedValue.definition(operand).anchor();
    return draft.lines.stream()
        .anyMatch(
            line -> line instanceof Line.Equation equation && anchor.equals(equation.anchor()));
  }

  /** Lists the value and place of an extreme, or the answers of a procedure too large to tell. */
  private void enterFields(Type.Fields fields, Frame frame, Term expanded) {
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
    draft.writeTables();
    int last = draft.before.size() - 1;
    if (draft.lines.isEmpty()
        && last >= 0
        && draft.before.get(last) instanceof Block.Procedure procedure) {
      String title = Objects.requireNonNullElse(finish.label(), procedure.title());
      draft.before.set(
          last,
          new Block.Procedure(
              title,
              Sentences.method(procedure.method(), title),
              procedure.blocks(),
              finish.marks()));
      draft.writeTo(blocks, null);
    } else {
      String label =
          finish.label() == null
                  && step.value() instanceof Term.FilledTable filled
                  && !filled.table().title().equals(filled.table().name())
              ? TableExcerpt.describe(filled.table())
              : finish.label();
      String assumed = label == null ? "Assumed" : label + " (assumed)";
      draft.writeTo(
          blocks,
          draft.step(step.role() == Statement.Role.ASSUMED ? assumed : label, finish.marks()));
    }
  }
}
