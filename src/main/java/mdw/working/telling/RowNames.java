package mdw.working.telling;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mdw.eval.ColumnValues;
import mdw.program.Table;
import mdw.units.Unit;
import mdw.working.notation.Notations;
import org.jspecify.annotations.Nullable;

/** Finds the list of texts, such as the names of sections, that tells a table's rows apart. */
final class RowNames {
  /** By the anchor of each list that has been tabulated beside them. */
  private final Map<String, Operand> known = new HashMap<>();

  static String of(@Nullable Operand names, int row) {
    Object name = names == null ? null : ColumnValues.find((List<?>) names.value(), row);
    return name == null ? "Row " + (row + 1) : name.toString();
  }

  /** The names for lists of one length; null if they have none. */
  @Nullable Operand of(List<Operand> lists, Bindings scope) {
    Operand names = find(lists, scope);
    for (Operand list : lists) {
      if (names != null && list.anchor() != null) {
        known.put(list.anchor(), names);
      }
    }
    return names;
  }

  private @Nullable Operand find(List<Operand> lists, Bindings scope) {
    for (Operand list : lists) {
      if (areNames(list.value())) {
        return list;
      }
    }
    for (Operand list : lists) {
      Operand names = known.containsKey(list.anchor()) ? known.get(list.anchor()) : beside(list);
      if (names != null) {
        return names;
      }
    }
    int size = ((List<?>) lists.get(0).value()).size();
    List<Operand> candidates = new ArrayList<>(scope.textLists());
    candidates.removeIf(list -> ((List<?>) list.value()).size() != size || !areNames(list.value()));
    candidates.removeIf(
        names -> lists.stream().noneMatch(list -> scope.areUnderOneHeading(names, list)));
    return candidates.size() == 1 ? candidates.get(0) : null;
  }

  /** The first column of the table that the list is a column of. */
  private static @Nullable Operand beside(Operand list) {
    if (!(list.value() instanceof ColumnValues cells)) {
      return null;
    }
    Table.Column first = cells.rows().table().columns().get(0);
    List<String> names = new ArrayList<>();
    for (int row = 0; row < cells.size(); row++) {
      names.add(first.cells().get(cells.rows().row(row).index()));
    }
    return first.unit() == null && areNames(names)
        ? new Operand(Notations.symbol(first.name()), names, Unit.ONE, null, null)
        : null;
  }

  private static boolean areNames(Object value) {
    List<?> list = (List<?>) value;
    Set<String> seen = new HashSet<>();
    for (int row = 0; row < list.size(); row++) {
      if (!(ColumnValues.find(list, row) instanceof String text)
          || text.isEmpty()
          || !seen.add(text)) {
        return false;
      }
    }
    return true;
  }
}
