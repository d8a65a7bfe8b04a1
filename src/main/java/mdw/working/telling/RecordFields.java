package mdw.working.telling;

import java.util.List;
import mdw.eval.Frame;
import mdw.program.Variable;
import mdw.units.Unit;
import org.jspecify.annotations.Nullable;

/** The fields of records as a reader meets them. */
final class RecordFields {
  private RecordFields() {}

  /** Null where an error left the field without a value. */
  static @Nullable Operand of(Frame frame, String owner, Variable field, Draft draft) {
    Narration narration = draft.narration;
    Bindings extreme = narration.extremes.get(frame);
    if (extreme != null) {
      return Operand.in(extreme.termOf(field));
    }
    Object value = frame.get(field);
    if (value == null) {
      return null;
    }
    Bindings record = narration.records.get(frame);
    Operand known = record == null ? null : Operand.in(record.termOf(field));
    if (known == null) {
      Unit unit =
          DisplayUnits.choose(narration.settings, field.type(), value, List.of(), field.unit());
      known = WorkedValue.define(narration, field.name(), value, unit, null, field.label());
    }
    // A parameter that is also an answer may still bear its caller's name.
    Object callers = draft.bindings.valueNamed(known.symbol().name());
    if (callers != null && Draft.isSame(callers, value)) {
      return known;
    }
    String name = field.isUnrounded() ? field.name() + "_calculated" : field.name();
    return known.renamed(
        owner.isEmpty()
            ? draft.claim(name, value)
            : draft.bindings.fieldNames().of(owner, name, value, draft));
  }
}
