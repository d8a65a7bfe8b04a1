package mdw.eval;

import java.nio.file.Path;
import mdw.program.Table;
import mdw.source.Span;
import mdw.units.Unit;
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
      throw new Fault(
          Fault.EMPTY_CELL,
          at,
          () ->
              "\""
                  + table.title()
                  + "\" has no figure for `"
                  + column.name()
                  + "` in "
                  + described(),
          () -> "give the value yourself with `assume`, or choose another row");
    }
    return cell;
  }

  private String described() {
    Table.Column key = table.columns().get(0);
    String name = key.cells().get(index);
    Span place = table.placeInFile(index);
    Path file = place == null ? null : place.source().path();
    return "row "
        + (index + 1)
        + (name.isEmpty() ? "" : " (" + key.name() + " = " + name + ")")
        + (place == null || file == null
            ? ""
            : ", at " + file.getFileName() + ", " + place.lineOrCell());
  }

  /** What to do when the condition of a lookup meets an empty cell in this row. */
  String howToPassOver() {
    Table.Column key = table.columns().get(0);
    String name = key.cells().get(index);
    if (name.isEmpty() || key.refusal() != null) {
      return "fill in the cell, or delete the row; an empty cell does not repeat the one above it";
    }
    Unit unit = key.unit();
    String value =
        unit == null
            ? "\"" + name + "\""
            : (name + " " + (unit.isOne() ? "" : unit.ascii())).strip();
    return "fill in the cell, or pass over the row by starting the condition with `."
        + key.name()
        + " != "
        + value
        + " and`";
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
