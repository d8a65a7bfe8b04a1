package mdw.eval;

import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps the indexes of long lists, so that searching one again does not mean reading it again. */
final class ListIndexes {
  /** A shorter list is read through sooner than its index is found. */
  static final int LEAST_LENGTH = 32;

  /** What one search of an index is charged: about the logarithm of the longest list. */
  static final int SEARCH_COST = 16;

  private static final int MOST_ELEMENTS = 1_000_000;

  /** By the list or the column, and then by the rows of it that were kept. */
  private final IdentityHashMap<Object, IdentityHashMap<@Nullable Object, ListIndex>> known =
      new IdentityHashMap<>(4);

  private int elements;

  /** Null if the list has not been indexed. */
  @Nullable ListIndex find(List<?> list) {
    IdentityHashMap<@Nullable Object, ListIndex> parts =
        list.size() < LEAST_LENGTH ? null : known.get(whole(list));
    return parts == null ? null : parts.get(part(list));
  }

  ListIndex of(List<?> list) {
    ListIndex index = find(list);
    if (index == null) {
      index = new ListIndex(list);
      if (list.size() >= LEAST_LENGTH) {
        keep(list, index);
      }
    }
    return index;
  }

  private void keep(List<?> list, ListIndex index) {
    elements += list.size();
    if (elements > MOST_ELEMENTS) {
      known.clear();
      elements = list.size();
    }
    known.computeIfAbsent(whole(list), unseen -> new IdentityHashMap<>(2)).put(part(list), index);
  }

  // Each mention of a column makes a new list, and no value changes once it is made.
  private static Object whole(List<?> list) {
    return list instanceof ColumnValues cells ? cells.column() : list;
  }

  private static @Nullable Object part(List<?> list) {
    return list instanceof ColumnValues cells ? cells.rows().kept() : null;
  }
}
