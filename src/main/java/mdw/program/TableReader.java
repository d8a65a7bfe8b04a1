package mdw.program;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import mdw.program.Table.Column;
import mdw.source.Grid;
import mdw.source.Grid.Cell;
import mdw.source.InputException;
import mdw.source.NumericCells;
import mdw.source.Problem;
import mdw.source.Problems;
import mdw.source.Span;
import mdw.syntax.Names;
import mdw.syntax.Statement;
import mdw.tabular.Headings;
import org.jspecify.annotations.Nullable;

/** Gives the cells of a table their names, units and values. */
public final class TableReader {
  private final Grid grid;
  private final Map<String, Boolean> holdsText;
  private final List<Statement.CellFormula> formulas;
  private final Problems out;

  /** Whether the faults of a column wait until it is read, as those of a maker's file do. */
  private final boolean patient;

  private TableReader(
      Grid grid,
      Map<String, Boolean> holdsText,
      List<Statement.CellFormula> formulas,
      boolean patient,
      Problems out) {
    this.grid = grid;
    this.formulas = formulas;
    this.holdsText = holdsText;
    this.patient = patient;
    this.out = out;
  }

  /**
   * A table that a worksheet defines, or null after errors. Cells with formulas get no figure. The
   * grid has at least one cell in its header.
   */
  public static @Nullable Table read(Statement.TableDef definition, Grid cells, Problems out) {
    String name = definition.name().name();
    return new TableReader(cells, Map.of(), definition.formulas(), definition.file() != null, out)
        .table(
            name,
            Objects.requireNonNullElse(definition.title(), name),
            definition.citation(),
            definition.references());
  }

  /** A table whose every column is read. For some names it is known whether they hold text. */
  public static @Nullable Table read(
      String name, Grid grid, Map<String, Boolean> holdsText, Problems out) {
    Table table =
        new TableReader(grid, holdsText, List.of(), false, out).table(name, name, null, List.of());
    for (Column column : table == null ? List.<Column>of() : table.columns()) {
      column.flaws().forEach(out::add);
    }
    return table;
  }

  private @Nullable Table table(
      String name, String title, @Nullable String citation, List<String> references) {
    int errors = out.errorCount();
    try {
      List<Column> columns = columns();
      return out.errorCount() > errors
          ? null
          : new Table(
              name,
              title,
              citation,
              references,
              columns,
              formulas,
              patient ? leadingCells() : List.of());
    } catch (InputException e) {
      out.add(e.diagnostic());
      return null;
    }
  }

  private List<Cell> leadingCells() {
    List<Cell> leading = new ArrayList<>(grid.rows().size());
    for (List<Cell> row : grid.rows()) {
      int at = 0;
      while (at < row.size() - 1 && row.get(at).text().isEmpty()) {
        at++;
      }
      leading.add(row.get(at));
    }
    return leading;
  }

  private List<Column> columns() {
    List<Cell> header = grid.header();
    Span first = header.get(0).span();
    Grid.limit(first, grid.rows().size(), (long) grid.rows().size() * header.size());
    if (grid.rows().isEmpty()) {
      throw fault(
          first, "this table has no rows", "put the figures below the row that names the columns");
    }
    for (List<Cell> row : grid.rows()) {
      if (row.size() != header.size()) {
        throw fault(
            row.isEmpty() ? first : row.get(0).span().to(row.get(row.size() - 1).span()),
            "this row has "
                + row.size()
                + (row.size() == 1 ? " cell" : " cells")
                + ", but the header has "
                + header.size(),
            "give each column a cell; an empty one means that there is no figure");
      }
    }
    List<Column> columns = readColumns(headings(header));
    int figures = 0;
    for (Column column : columns) {
      figures += column.name().equals(Table.CAUTION) ? 0 : 1;
    }
    for (Column column : columns) {
      // A table of one column stands for that column wherever it is named.
      if (figures == 1 || (!patient && column.refusal() != null)) {
        column.flaws().forEach(out::add);
      }
    }
    grid.warnings().forEach(out::add);
    warnOfTotals(grid.rows().get(grid.rows().size() - 1).get(0));
    return columns;
  }

  /** The columns' names, as a worksheet spells them. */
  public static List<Headings.Named> headings(List<Cell> header) {
    boolean units = false;
    for (Cell cell : header) {
      units |= cell.unit() != null;
    }
    for (Cell cell : header) {
      // A figure among headings with no unit suggests that the header is missing.
      if (cell.text().isEmpty() || (!units && NumericCells.looksNumeric(cell.text()))) {
        throw fault(
            cell.span(),
            cell.text().isEmpty()
                ? "this column has no name"
                : "`" + cell.text() + "` cannot name a column",
            "the first row names the columns, as in `b [mm]`; a name starts with a letter and holds"
                + " letters, digits and `_`");
      }
    }
    return Headings.of(header, Names::canonical);
  }

  private List<Column> readColumns(List<Headings.Named> headings) {
    Set<Span> computed = new HashSet<>();
    for (Statement.CellFormula formula : formulas) {
      computed.add(grid.rows().get(formula.row()).get(formula.column()).span());
    }
    List<Column> columns = new ArrayList<>();
    Map<String, Integer> places = new HashMap<>();
    for (Headings.Named heading : headings) {
      List<Cell> cells = new ArrayList<>(grid.rows().size());
      for (List<Cell> row : grid.rows()) {
        cells.add(row.get(columns.size()));
      }
      Column column =
          new ColumnReader(
                  heading,
                  cells,
                  holdsText.get(heading.name()),
                  computed,
                  patient || !holdsText.isEmpty())
              .read();
      Integer first = places.putIfAbsent(column.name(), columns.size());
      if (first != null) {
        Problem twice =
            Problem.error(
                    "duplicate-name",
                    column.span(),
                    "the table already has a column `" + column.name() + "`")
                .withHelp("give the two columns different headings");
        columns.set(first, ColumnReader.refused(columns.get(first), column.name(), twice));
        column = ColumnReader.refused(column, column.name() + "_" + (columns.size() + 1), twice);
      }
      columns.add(column);
    }
    return columns;
  }

  private void warnOfTotals(Cell last) {
    if (List.of("total", "totals", "grand total", "sum")
        .contains(last.text().toLowerCase(Locale.ROOT))) {
      out.add(
          Problem.warning(
                  "totals-row", last.span(), "this row of totals is read as one more row of data")
              .withHelp("delete it, or `sum` will count every figure twice"));
    }
  }

  private static InputException fault(Span at, String message, String help) {
    return new InputException(Problem.error("bad-table", at, message).withHelp(help));
  }
}
