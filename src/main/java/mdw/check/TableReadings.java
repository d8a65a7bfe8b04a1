package mdw.check;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import mdw.program.Table;
import mdw.source.Problem;
import mdw.source.Problems;
import mdw.source.Span;

/** Reports the flaws of the columns that a worksheet reads, and of no others. */
final class TableReadings {
  private final Map<Table, Span> lookedUp = new LinkedHashMap<>();
  private final Set<Table> takenFrom = new HashSet<>();

  /** Whether the column can be read. */
  boolean read(Table.Column column, Span at, Problems out) {
    for (Problem flaw : column.flaws()) {
      out.add(flaw.withLabel(at, "the column is read here"));
    }
    return column.refusal() == null;
  }

  void lookUp(Table table, Span at) {
    lookedUp.putIfAbsent(table, at);
  }

  /** Notes that a column is named elsewhere than in the condition of a lookup. */
  void takeFrom(Table table) {
    takenFrom.add(table);
  }

  /** A row from which no figure is taken is itself the result, so its doubts all count. */
  void reportWholeRows(Problems out) {
    for (Map.Entry<Table, Span> lookup : lookedUp.entrySet()) {
      for (Table.Column column : lookup.getKey().columns()) {
        if (!takenFrom.contains(lookup.getKey()) && column.refusal() == null) {
          read(column, lookup.getValue(), out);
        }
      }
    }
  }
}
