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
import org.jspecify.annotations.Nullable;

/** The values that an {@code answer} sets off. */
final class Answers {
  private static final int MOST_VALUES = 1000;

  private Answers() {}

  static void write(Action.Answer answer, Draft draft, List<Block> blocks) {
    Expander expander = new Expander(draft, draft.bindings, Expander.Mode.CLOSED);
    List<Block.Datum> data = new ArrayList<>();
    for (Term term : answer.values()) {
      Object value = expander.valueOf(term);
      if (value != null) {
        data.addAll(of(expander.expand(term), value, draft));
      }
    }
    if (answer.label() != null && !data.isEmpty()) {
      Block.Datum last = data.remove(data.size() - 1);
      data.add(new Block.Datum(last.symbol(), last.value(), answer.label(), null));
    }
    Block.Step working = draft.step(null, 0);
    draft.writeTo(blocks, working.lines().isEmpty() ? null : working);
    if (!data.isEmpty()) {
      blocks.add(new Block.Answer(data, answer.marks()));
    }
  }

  private static List<Block.Datum> of(Term expanded, Object value, Draft draft) {
    Narration narration = draft.narration;
    Operand operand = Operand.in(expanded);
    if (operand == null || operand.inner() != null) {
      WorkedValue result =
          WorkedValue.of(narration, "", expanded, expanded.type(), value, null, null);
      return List.of(
          new Block.Datum(
              result.formula(), WorkedValue.definition(result.operand()).value(), null, null));
    }
    if (value instanceof Frame frame && expanded.type() instanceof Type.Fields fields) {
      return fields(operand.symbol().name(), fields, frame, draft);
    }
    if (value instanceof Row row) {
      return cells(operand, row, draft);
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

  /** Each field of the record that has this name. */
  static List<Block.Datum> fields(String name, Type.Fields fields, Frame record, Draft draft) {
    List<Block.Datum> data = new ArrayList<>();
    for (Variable field : fields.fields()) {
      Operand operand = RecordFields.of(record, name, field, draft);
      if (operand != null && !EmptySums.isEmptyList(operand.value()) && data.size() < MOST_VALUES) {
        data.addAll(of(operand.at(new Term.Ref(field.span(), field)), operand.value(), draft));
      }
    }
    return data;
  }

  /**
   * A row is known by its first cell if that is a name, such as M10; else it takes all its cells.
   */
  private static List<Block.Datum> cells(Operand operand, Row row, Draft draft) {
    TableExcerpt excerpt =
        new TableExcerpt(new Expander(draft, draft.bindings, Expander.Mode.CLOSED));
    List<Table.Column> columns = row.table().figures();
    List<Block.Datum> data = new ArrayList<>();
    for (Table.Column column : columns.get(0).unit() == null ? columns.subList(0, 1) : columns) {
      Object cell = row.find(column);
      if (cell != null) {
        Operand named = excerpt.operand(row, operand.symbol().name(), column, cell);
        data.add(
            new Block.Datum(
                named.symbol(),
                WorkedValue.definition(named).value(),
                data.isEmpty() ? label(operand) : null,
                null));
      }
    }
    return data;
  }
}
