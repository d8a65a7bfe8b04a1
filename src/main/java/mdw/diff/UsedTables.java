package mdw.diff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import mdw.eval.Row;
import mdw.eval.Run;
import mdw.eval.Selection;
import mdw.library.Library;
import mdw.program.Table;
import mdw.program.Variable;
import mdw.units.Unit;
import org.jspecify.annotations.Nullable;

/** The user's tables that a run reads, and which of their cells it used. */
final class UsedTables {
  private final Run run;
  private final Map<String, Table> byName = new LinkedHashMap<>();
  private final Map<Table, Set<String>> wholeColumns = new HashMap<>();

  UsedTables(Run run) {
    this.run = run;
  }

  void add(Table table) {
    if (!Library.holds(table.columns().get(0).span().source())) {
      byName.putIfAbsent(table.name(), table);
    }
  }

  /**
   * A table of the sheet has one filled copy, which is compared in its place. One in a def has a
   * copy for each call, so only its typed cells are compared.
   */
  void addFilled(Variable table) {
    if (table.isGlobal() && run.globals().get(table) instanceof Selection filled) {
      add(filled.table());
    }
  }

  void useColumn(Table table, Table.Column column) {
    wholeColumns.computeIfAbsent(table, unused -> new HashSet<>()).add(column.name());
  }

  /** The cells that differ and that either side used. A row that only moved is the same row. */
  List<Change.Text> changesSince(UsedTables old) {
    List<Change.Text> changes = new ArrayList<>();
    byName.forEach(
        (name, now) -> {
          Table before = old.byName.get(name);
          if (before != null) {
            compare(old, before, now, changes);
          }
        });
    return changes;
  }

  private void compare(UsedTables old, Table before, Table now, List<Change.Text> changes) {
    List<String> shared =
        now.columns().stream()
            .map(Table.Column::name)
            .filter(name -> before.column(name) != null)
            .toList();
    List<Function<Row, @Nullable String>> keys =
        List.of(
            row -> key(row, shared),
            row -> key(row, shared.subList(0, Math.min(1, shared.size()))),
            row -> Integer.toString(row.index()));
    for (Pair<Row> pair : Pair.match(rows(before), rows(now), keys)) {
      Row a = pair.old();
      Row b = pair.now();
      String place = "row " + (pair.latest().index() + 1) + " of " + now.name();
      if (a != null && b != null) {
        for (String column : shared) {
          if ((old.uses(a, column) || uses(b, column))
              && !cell(a, column).sameAs(cell(b, column))) {
            changes.add(
                new Change.Text(column + " in " + place, typed(a, column), typed(b, column)));
          }
        }
      } else if (shared.stream()
          .anyMatch(column -> (b == null ? old : this).uses(pair.latest(), column))) {
        changes.add(
            new Change.Text(place, a == null ? null : typed(a), b == null ? null : typed(b)));
      }
    }
  }

  private boolean uses(Row row, String column) {
    return run.used(row)
        || wholeColumns.getOrDefault(row.table().asWritten(), Set.of()).contains(column);
  }

  private static List<Row> rows(Table table) {
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < table.rowCount(); i++) {
      rows.add(new Row(table, i));
    }
    return rows;
  }

  private static String key(Row row, List<String> columns) {
    StringBuilder key = new StringBuilder();
    for (String column : columns) {
      Object value = cell(row, column).si();
      key.append(value instanceof Double number ? Shape.key(number) : value).append('\n');
    }
    return key.toString();
  }

  private static Reading cell(Row row, String name) {
    Table.Column column = Objects.requireNonNull(row.table().column(name));
    return new Reading(
        Objects.requireNonNullElse(row.find(column), ""),
        Objects.requireNonNullElse(column.unit(), Unit.ONE));
  }

  private static String typed(Row row) {
    return String.join(
        ", ", row.table().columns().stream().map(column -> typed(row, column.name())).toList());
  }

  private static String typed(Row row, String name) {
    Table.Column column = Objects.requireNonNull(row.table().column(name));
    String cell = column.cells().get(row.index());
    Unit unit = cell.startsWith("{") ? null : column.unit();
    return cell.isEmpty() ? "(empty)" : unit == null ? cell : (cell + " " + unit.ascii()).strip();
  }
}
