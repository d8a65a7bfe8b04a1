package mdw.eval;

import java.util.Arrays;
import java.util.IdentityHashMap;
import mdw.program.Variable;
import org.jspecify.annotations.Nullable;

/**
 * The values of a sheet or of one call. A value is a Double in SI, a String, a Boolean, a List of
 * one of those, a {@link Row}, a {@link Selection}, or the Frame of a record.
 */
public final class Frame {
  final double[] numbers;
  final @Nullable Object[] objects;
  private @Nullable IdentityHashMap<Object, Object> notes;

  Frame(int slots) {
    numbers = new double[slots];
    objects = new Object[slots];
    Arrays.fill(numbers, Double.NaN);
  }

  /** Null where an error left the variable undefined. */
  public @Nullable Object get(Variable variable) {
    if (variable.type().isNumber()) {
      double number = numbers[variable.slot()];
      return Double.isNaN(number) ? null : number;
    }
    return objects[variable.slot()];
  }

  void set(Variable variable, @Nullable Object value) {
    if (variable.type().isNumber()) {
      numbers[variable.slot()] = value == null ? Double.NaN : (Double) value;
    } else {
      objects[variable.slot()] = value;
    }
  }

  /** What the working needs to know of how a term or an action of this frame came out. */
  public <T> @Nullable T note(Object termOrAction, Class<T> type) {
    return notes == null ? null : type.cast(notes.get(termOrAction));
  }

  void putNote(Object termOrAction, Object note) {
    if (notes == null) {
      notes = new IdentityHashMap<>(2);
    }
    notes.put(termOrAction, note);
  }
}
