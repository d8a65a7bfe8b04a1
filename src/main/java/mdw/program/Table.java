package mdw.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import mdw.source.Grid;
import mdw.source.Problem;
import mdw.source.Span;
import mdw.syntax.Statement;
import mdw.units.Unit;
import org.jspecify.annotations.Nullable;

/**
 * A table with its cells read. Compared by identity.
 *
 * <p>Where cells hold formulas, types and terms mention the table as it was written, which has no
 * figures in those cells. Values hold a filled copy.
 */
public final class Table {
  /** The column whose text is printed whenever its row is used. */
  public static final String CAUTION = Grid.CAUTION;

  /**
   * One column.
   *
   * @param unit null for text
   * @param cells as typed, empty where there is no figure
   * @param numbers in SI, NaN for an empty cell; empty for a column of text
   * @param flaws to be reported if the column is read; with an error among them it holds text, to
   *     be printed with its row
   */
  public record Column(
      String name,
      Span span,
      @Nullable Unit unit,
      List<String> cells,
      List<Double> numbers,
      List<Problem> flaws) {
    /** The first reason why the column cannot be read; null if it can. */
    public @Nullable Problem refusal() {
      for (Problem flaw : flaws) {
        if (flaw.isError()) {
          return flaw;
        }
      }
      return null;
    }

    public Type type() {
      return unit == null ? Type.Simple.TEXT : Type.Quantity.of(unit);
    }
  }

  private final String name;
  private final String title;
  private final @Nullable String citation;
  private final List<String> references;
  private final List<Column> columns;

  /** For each column with formulas, by its name: the number of each row's formula, or -1. */
  private final Map<String, int[]> formulas;

  private final @Nullable Table unfilled;

  /** Of each row of a file, the first cell that holds something; empty for a typed table. */
  private final List<Grid.Cell> leadingCells;

  Table(
      String name,
      String title,
      @Nullable String citation,
      List<String> references,
      List<Column> columns,
      List<Statement.CellFormula> cellFormulas,
      List<Grid.Cell> leadingCells) {
    this.leadingCells = leadingCells;
    this.name = name;
    this.title = title;
    this.citation = citation;
    this.references =
        references.stream().map(text -> title.equals(name) ? text : title + ": " + text).toList();
    this.columns = List.copyOf(columns);
    this.formulas = new HashMap<>();
    this.unfilled = null;
    for (int i = 0; i < cellFormulas.size(); i++) {
      Column column = columns.get(cellFormulas.get(i).column());
      int[] numbers = formulas.get(column.name());
      if (numbers == null) {
        numbers = new int[column.cells().size()];
        Arrays.fill(numbers, -1);
        formulas.put(column.name(), numbers);
      }
      numbers[cellFormulas.get(i).row()] = i;
    }
  }

  private Table(Table written, List<Column> columns) {
    this.name = written.name;
    this.title = written.title;
    this.citation = written.citation;
    this.references = written.references;
    this.columns = columns;
    this.formulas = written.formulas;
    this.unfilled = written;
    this.leadingCells = written.leadingCells;
  }

  /** A copy with these columns, which have the values of its formulas. */
  public Table filled(List<Column> filledColumns) {
    return new Table(this, filledColumns);
  }

  /** The table that types mention: this one, or that of which it is a filled copy. */
  public Table asWritten() {
    return unfilled == null ? this : unfilled;
  }

  /** This table's own column for one of the table as it was written. */
  public Column own(Column column) {
    return unfilled == null ? column : Objects.requireNonNull(column(column.name()));
  }

  public boolean hasFormulas(Column column) {
    return formulas.containsKey(column.name());
  }

  /** The place of a cell's formula among those of the table; -1 for a cell that was typed. */
  public int formulaAt(int row, Column column) {
    int[] numbers = formulas.get(column.name());
    return numbers == null ? -1 : numbers[row];
  }

  public boolean isComputed(int row, Column column) {
    return formulaAt(row, column) >= 0;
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

  public List<String> references() {
    return references;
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

  /** Where a row stands in its file; null if the table is typed in a worksheet. */
  public @Nullable Span placeInFile(int row) {
    return leadingCells.isEmpty() ? null : leadingCells.get(row).span();
  }

  /** Whether the row has no figure, and was warned of as a likely note or subheading. */
  public boolean isSubheading(int row) {
    Problem flaw = leadingCells.isEmpty() ? null : leadingCells.get(row).flaw();
    return flaw != null && flaw.code().equals("doubtful-row");
  }

  public int rowCount() {
    return columns.get(0).cells().size();
  }
}
