package mdw.working.telling;

import java.util.ArrayList;
import java.util.List;
import mdw.eval.Frame;
import mdw.eval.Row;
import mdw.program.Action;
import mdw.program.Table;
import mdw.program.Term;
import mdw.program.Type;
import mdw.program.Variable;
import mdw.working.document.Block;
import mdw.working.notation.Notation;
import mdw.working.notation.Notations;
import org.jspecify.annotations.Nullable;

/** The values that an {@code answer} sets off. */
final class Answers {
  private Answers() {}

  static void write(
      Action.Answer answer, Narration narration, Bindings bindings, List<Block> blocks) {
    Draft draft = new Draft(narration, bindings);
    Expander expander = new Expander(draft, bindings, Expander.Mode.CLOSED);
    List<Block.Datum> data = new ArrayList<>();
    for (Term term : answer.values()) {
      Object value = expander.valueOf(term);
      if (value != null) {
        data.addAll(of(expander.expand(term), value, narration));
      }
    }
    if (answer.label() != null && !data.isEmpty()) {
      Block.Datum last = data.remove(data.size() - 1);
      data.add(new Block.Datum(last.symbol(), last.value(), answer.label(), null));
    }
    draft.writeTo(
        blocks,
        draft.lines.isEmpty() ? null : new Block.Step(null, draft.method(), draft.lines, 0));
    if (!data.isEmpty()) {
      blocks.add(new Block.Answer(data, answer.marks()));
    }
  }

  private static List<Block.Datum> of(Term expanded, Object value, Narration narration) {
    Operand operand = Operand.in(expanded);
    if (operand == null || operand.inner() != null) {
      WorkedValue result =
          WorkedValue.of(narration, "", expanded, expanded.type(), value, null, null);
      return List.of(
          new Block.Datum(
              result.formula(), WorkedValue.definition(result.operand()).value(), null, null));
    }
    Bindings record = value instanceof Frame frame ? narration.records.get(frame) : null;
    if (record != null && expanded.type() instanceof Type.Fields fields) {
      return fields(operand.symbol().name(), fields, record, narration);
    }
    if (value instanceof Row row) {
      return cells(operand, row, narration);
    }
    Notation.Definition definition = operand.symbol().definition();
    return List.of(
        new Block.Datum(
            operand.symbol(),
            definition == null ? operand.shown(narration.settings.figures) : definition.value(),
            label(operand),
            null));
  }

  private static @Nullable String label(Operand operand) {
    Notation.Definition definition = operand.symbol().definition();
    return definition == null ? null : definition.label();
  }

  /** Each field of a record, under the record's name. */
  static List<Block.Datum> fields(
      String name, Type.Fields fields, Bindings record, Narration narration) {
    List<Block.Datum> data = new ArrayList<>();
    for (Variable field : fields.fields()) {
      Term leaf = record.termOf(field);
      Operand operand = Operand.in(leaf);
      if (leaf != null
          && operand != null
          && !EmptySums.isEmptyList(operand.value())
          && data.size() < 1000) {
        data.addAll(
            of(
                operand.renamed(name.isEmpty() ? field.name() : name + "." + field.name()).at(leaf),
                operand.value(),
                narration));
      }
    }
    return data;
  }

  /**
   * A row is known by its first cell if that is a name, such as M10; else it takes all its cells.
   */
  private static List<Block.Datum> cells(Operand operand, Row row, Narration narration) {
    List<Table.Column> columns = row.table().figures();
    List<Block.Datum> data = new ArrayList<>();
    for (Table.Column column : columns.get(0).unit() == null ? columns.subList(0, 1) : columns) {
      Object cell = row.find(column);
      String name =
          (operand.symbol().name().isEmpty() ? "" : operand.symbol().name() + ".") + column.name();
      if (cell != null) {
        data.add(
            new Block.Datum(
                Notations.symbol(name),
                Operand.ofCell(name, column, row.index(), cell).shown(narration.settings.figures),
                data.isEmpty() ? label(operand) : null,
                null));
      }
    }
    return data;
  }
}
