package mdw.sweep;

import java.util.List;
import mdw.source.Source;
import mdw.units.Unit;
import org.jspecify.annotations.Nullable;

/** Data that vary together: one {@code --vary}, or the columns of a file of cases. */
sealed interface Axis {
  List<Datum> data();

  int size();

  /** A Double in SI, or a String. */
  Object value(int datum, int position);

  /**
   * A varied name.
   *
   * @param sample one of its values as {@code --set} takes it, for the checker; null for a label of
   *     a case, which is only printed
   */
  record Datum(String name, Unit unit, @Nullable Source sample) {}

  /** Evenly spaced in the datum's unit, both ends included. */
  record Range(List<Datum> data, double first, double last, int size) implements Axis {
    @Override
    public Object value(int datum, int position) {
      double share = size == 1 ? 0 : (double) position / (size - 1);
      double value = first * (1 - share) + last * share;
      boolean dust = Math.abs(value) < 1e-15 * Math.min(Math.abs(first), Math.abs(last));
      return data.get(0).unit().toSi(dust ? 0 : Decimals.rounded(value));
    }
  }

  /** One list of values for each datum. */
  record Listed(List<Datum> data, List<List<Object>> values) implements Axis {
    @Override
    public int size() {
      return values.get(0).size();
    }

    @Override
    public Object value(int datum, int position) {
      return values.get(datum).get(position);
    }
  }
}
