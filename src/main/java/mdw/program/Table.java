package mdw.program;

import java.util.ArrayList;
import java.util.List;
import mdw.source.Span;
import mdw.units.Unit;
import org.jspecify.annotations.Nullable;

/** A table with its cells read. Compared by identity. */
public final class Table {
  /** The column whose text is printed whenever its row is used. */
  public static final String CAUTION = "caution";

  /**
   * One column.
   *
   * @param unit null for text
   * @param cells as typed, empty where there is no figure
   * @param numbers in SI, NaN for an empty cell; empty for a column of text
   */
  public record Column(
      String name, Span span, @Nullable Unit unit, List<String> cells, List<Double> numbers) {
    public Type type() {
      return unit == null ? Type.Simple.TEXT : Type.Quantity.of(unit);
    }
  }

  private final String name;
  private final String title;
  private final @Nullable String citation;
  private final List<Column> columns;

  Table(String name, String title, @Nullable String citation, List<Column> columns) {
    this.name = name;
    this.title = title;
    this.citation = citation;
    this.columns = List.copyOf(columns);
  }

  public String name() {
    return name;
  }

  /** Its title, or its name if it has none. */
  public String title() {
    return title;
  }

  public @Nullable String citation() {
    return citation;
  }

  public List<Column> columns() {
    return columns;
  }

  /** The columns apart from the cautions. */
  public List<Column> figures() {
    List<Column> figures = new ArrayList<>(columns);
    figures.removeIf(column -> column.name().equals(CAUTION));
    return figures;
  }

  public @Nullable Column column(String columnName) {
    for (Column column : columns) {
      if (column.name().equals(columnName)) {
        return column;
      }
    }
    return null;
  }

  public int rowCount() {
    return columns.get(0).cells().size();
  }
}
