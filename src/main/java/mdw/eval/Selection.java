package mdw.eval;

import java.util.List;
import mdw.program.Table;
import org.jspecify.annotations.Nullable;

/** A table, or the rows of it that {@code lookup all} kept; null stands for every row. */
public record Selection(Table table, @Nullable List<Integer> kept) {
  public int size() {
    return kept == null ? table.rowCount() : kept.size();
  }

  /** A column of these rows, for reading with {@link ColumnValues#find}. */
  public List<Object> values(Table.Column column) {
    return new ColumnValues(this, column, column.span());
  }

  public Row row(int position) {
    return new Row(table, kept == null ? position : kept.get(position));
  }
}
