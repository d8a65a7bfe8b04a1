package mdw.working.telling;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mdw.eval.Frame;
import mdw.eval.Row;
import mdw.program.Type;
import mdw.program.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Names the fields of records and the cells of rows for a reader: {@code d} for {@code thread.d},
 * unless something else in the sheet or procedure is called that.
 */
final class FieldNames {
  private static final int DEEPEST_RECORD = 3;
  private static final String LIST = "[]";
  private static final Object SEVERAL = new Object();

  private final Map<String, Object> values = new HashMap<>();
  private final Map<List<String>, Integer> records = new HashMap<>();

  FieldNames(List<Variable> variables, Frame frame) {
    for (Variable variable : variables) {
      note(variable, frame, 0);
      if (variable.type() instanceof Type.Fields record) {
        records.merge(shape(record), 1, Integer::sum);
      }
    }
  }

  private void note(Variable variable, Frame frame, int depth) {
    Object value = frame.get(variable);
    // A list inside a record is seldom printed, and does not keep its name from a number.
    note(depth > 0 && variable.type().isList() ? variable.name() + LIST : variable.name(), value);
    if (value instanceof Row row) {
      row.table().figures().forEach(column -> note(column.name(), row.find(column)));
    } else if (value instanceof Frame record
        && variable.type() instanceof Type.Fields fields
        && depth < DEEPEST_RECORD) {
      fields.fields().forEach(field -> note(field, record, depth + 1));
    }
  }

  private void note(String name, @Nullable Object value) {
    if (value != null) {
      values.merge(name, value, (old, other) -> Draft.isSame(old, other) ? old : SEVERAL);
    }
  }

  private static List<String> shape(Type.Fields record) {
    return record.fields().stream().map(Variable::name).toList();
  }

  /** Whether there are several records of this sort. */
  boolean hasTwin(Type type) {
    return type instanceof Type.Fields record && records.getOrDefault(shape(record), 0) > 1;
  }

  /** A dotted name is printed with its owner as a subscript. */
  String of(String owner, String field, Object value, Draft draft) {
    if (allows(field, value) && draft.mayCall(field, value)) {
      return draft.take(field, value);
    }
    String subscripted = field + "_" + owner;
    if (!values.containsKey(subscripted)) {
      return owner + "." + field;
    }
    return allows(subscripted, value) ? subscripted : owner + "." + field + "'";
  }

  /** Whether nothing else has the name. */
  boolean allows(String name, Object value) {
    return isFreeFor(values.get(name), value)
        && (!(value instanceof List) || isFreeFor(values.get(name + LIST), value));
  }

  private static boolean isFreeFor(@Nullable Object known, Object value) {
    return known == null || Draft.isSame(known, value);
  }
}
