package mdw.eval;

import mdw.program.Table;
import mdw.source.Span;
import org.jspecify.annotations.Nullable;

/** One row of a table. */
public record Row(Table table, int index) {
  /** What the table warns of in this row, as a report words it; empty if nothing. */
  public String caution() {
    Table.Column cautions = table.column(Table.CAUTION);
    String words = cautions == null ? "" : cautions.cells().get(index);
    return words.isEmpty() ? "" : "in “" + table.title() + "”, " + words;
  }

  /** Null for an empty cell. The column may be that of the table as it was written. */
  public @Nullable Object find(Table.Column column) {
    if (column.unit() == null) {
      String text = column.cells().get(index);
      return text.isEmpty() ? null : text;
    }
    Double number = table.own(column).numbers().get(index);
    return number.isNaN() ? null : number;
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

  /** Written out for the same reason as {@link mdw.units.Unit#equals}. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Row row && table.equals(row.table) && index == row.index;
  }

  @Override
  public int hashCode() {
    return 31 * table.hashCode() + index;
  }
}
