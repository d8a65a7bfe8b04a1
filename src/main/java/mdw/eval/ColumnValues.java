package mdw.eval;

import java.util.AbstractList;
import java.util.List;
import mdw.program.Table;
import mdw.source.Span;
import org.jspecify.annotations.Nullable;

/** A column as a list that remembers its table. An empty cell is an error only when it is read. */
public final class ColumnValues extends AbstractList<Object> {
  private final Selection rows;
  private final Table.Column column;
  private final Span span;

  ColumnValues(Selection rows, Table.Column column, Span span) {
    this.rows = rows;
    this.column = rows.table().own(column);
    this.span = span;
  }

  /** An element of any list; null for an empty cell. */
  public static @Nullable Object find(List<?> list, int position) {
    return list instanceof ColumnValues cells
        ? cells.rows.row(position).find(cells.column)
        : list.get(position);
  }

  public Selection rows() {
    return rows;
  }

  public Table.Column column() {
    return column;
  }

  @Override
  public Object get(int position) {
    return rows.row(position).read(column, span);
  }

  @Override
  public int size() {
    return rows.size();
  }
}
