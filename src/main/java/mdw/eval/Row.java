package mdw.eval;

import mdw.program.Table;
import mdw.source.Span;
import org.jspecify.annotations.Nullable;

/** One row of a table. */
public record Row(Table table, int index) {
  /** What the table warns of in this row; empty if nothing. */
  public String caution() {
    Table.Column cautions = table.column(Table.CAUTION);
    return cautions == null ? "" : cautions.cells().get(index);
  }

  /** Null for an empty cell. */
  public @Nullable Object find(Table.Column column) {
    String cell = column.cells().get(index);
    if (cell.isEmpty()) {
      return null;
    }
    return column.unit() == null ? cell : column.numbers().get(index);
  }

  Object read(Table.Column column, Span at) {
    Object cell = find(column);
    if (cell == null) {
      Table.Column key = table.columns().get(0);
      throw new Fault(
          "empty-cell",
          at,
          () ->
              "\""
                  + table.title()
                  + "\" has no figure for `"
                  + column.name()
                  + "` in row "
                  + (index + 1)
                  + " ("
                  + key.name()
                  + " = "
                  + key.cells().get(index)
                  + ")",
          () -> "give the value yourself with `assume`, or choose another row");
    }
    return cell;
  }
}
