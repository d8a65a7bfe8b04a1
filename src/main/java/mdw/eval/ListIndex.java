package mdw.eval;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What has been prepared for searching one list. Each part is made when it is first needed. */
final class ListIndex {
  /** Few enough that two keys never differ only by dust. */
  private static final int TEXT_KEYS = 100_000_007;

  /** By position: the number, the hash code of a text, or NaN for an empty cell. */
  final double[] keys;

  /** The positions that are not empty. */
  final int[] filled;

  private @Nullable SortedKeys sorted;
  private @Nullable IdentityHashMap<@Nullable ListIndex, Extents> extents;
  private @Nullable IdentityHashMap<@Nullable ListIndex, KeyedRows> rows;

  ListIndex(List<?> list) {
    keys = new double[list.size()];
    int[] found = new int[keys.length];
    int count = 0;
    for (int i = 0; i < keys.length; i++) {
      Object cell = ColumnValues.find(list, i);
      keys[i] = cell == null ? Double.NaN : keyOf(cell);
      if (cell != null) {
        found[count++] = i;
      }
    }
    filled = count == found.length ? found : Arrays.copyOf(found, count);
  }

  static double keyOf(Object value) {
    return value instanceof Double number ? number : value.hashCode() % TEXT_KEYS;
  }

  boolean isFull() {
    return filled.length == keys.length;
  }

  SortedKeys sorted() {
    if (sorted == null) {
      sorted = new SortedKeys(keys, filled);
    }
    return sorted;
  }

  /** The extents of the keys in the sorted order of another list, or else in their own order. */
  Extents extents(@Nullable ListIndex order) {
    if (extents == null) {
      extents = new IdentityHashMap<>(2);
    }
    Extents found = extents.get(order);
    if (found == null) {
      double[] ordered = keys.clone();
      if (order != null) {
        Arrays.setAll(ordered, rank -> keys[order.sorted().position(rank)]);
      }
      found = new Extents(ordered);
      extents.put(order, found);
    }
    return found;
  }

  /** The rows to interpolate in: those with a key here, and in the second way if there is one. */
  KeyedRows rows(@Nullable ListIndex second) {
    if (rows == null) {
      rows = new IdentityHashMap<>(2);
    }
    KeyedRows found = rows.get(second);
    if (found == null) {
      found =
          second == null || second.isFull()
              ? new KeyedRows(keys, filled)
              : new KeyedRows(
                  keys, Arrays.stream(filled).filter(i -> !Double.isNaN(second.keys[i])).toArray());
      rows.put(second, found);
    }
    return found;
  }
}
