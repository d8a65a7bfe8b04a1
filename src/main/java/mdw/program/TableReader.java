package mdw.program;

import java.util.ArrayList;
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
import mdw.source.Problem;
import mdw.source.Problems;
import mdw.source.Span;
import mdw.syntax.Names;
import mdw.syntax.Statement;
import mdw.units.Unit;
import mdw.units.Units;
import org.jspecify.annotations.Nullable;

/** Gives the cells of a table their names, units and values. */
public final class TableReader {
  private static final int MOST_FAULTS_IN_A_COLUMN = 5;

  /**
   * What a cell of the header says.
   *
   * @param unit the text between its brackets, or null if it has none
   */
  private record Heading(String name, Span span, @Nullable String unit) {}

  private final Grid grid;
  private final Map<String, Boolean> holdsText;
  private final List<Statement.CellFormula> formulas;
  private final Set<Span> computed = new HashSet<>();
  private final Problems out;

  private TableReader(
      Grid grid,
      Map<String, Boolean> holdsText,
      List<Statement.CellFormula> formulas,
      Problems out) {
    this.grid = grid;
    this.formulas = formulas;
    this.holdsText = holdsText;
    this.out = out;
    for (Statement.CellFormula formula : formulas) {
      computed.add(grid.rows().get(formula.row()).get(formula.column()).span());
    }
  }

  /** The table, or null after errors. The grid has at least one cell in its header. */
  public static @Nullable Table read(
      String name, String title, @Nullable String citation, Grid grid, Problems out) {
    return new TableReader(grid, Map.of(), List.of(), out).table(name, title, citation, List.of());
  }

  /** The same for a table that a worksheet defines. Cells with formulas get no figure. */
  public static @Nullable Table read(Statement.TableDef definition, Grid cells, Problems out) {
    String name = definition.name().name();
    return new TableReader(cells, Map.of(), definition.formulas(), out)
        .table(
            name,
            Objects.requireNonNullElse(definition.title(), name),
            definition.citation(),
            definition.references());
  }

  /** The same where it is known, for some names of columns, whether they hold text. */
  public static @Nullable Table read(
      String name, Grid grid, Map<String, Boolean> holdsText, Problems out) {
    return new TableReader(grid, holdsText, List.of(), out).table(name, name, null, List.of());
  }

  private @Nullable Table table(
      String name, String title, @Nullable String citation, List<String> references) {
    int errors = out.errorCount();
    try {
      List<Column> columns = columns();
      return out.errorCount() > errors
          ? null
          : new Table(name, title, citation, references, columns, formulas);
    } catch (InputException e) {
      out.add(e.diagnostic());
      return null;
    }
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
    List<Column> columns = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (int index = 0; index < header.size(); index++) {
      Heading heading = heading(header.get(index));
      if (!names.add(heading.name())) {
        String message = "the table already has a column `" + heading.name() + "`";
        out.add(Problem.error("duplicate-name", heading.span(), message));
      }
      try {
        columns.add(column(heading, index));
      } catch (InputException badUnit) {
        out.add(badUnit.diagnostic());
      }
    }
    warnOfTotals(grid.rows().get(grid.rows().size() - 1).get(0));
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

  private static Heading heading(Cell cell) {
    String text = cell.text();
    String name = cell.words().replace(' ', '_');
    if (!isName(name)) {
      throw fault(
          cell.span(),
          text.isEmpty() ? "this column has no name" : "`" + text + "` cannot name a column",
          "the first row names the columns, as in `b [mm]`; a name starts with a letter and holds"
              + " letters, digits and `_`");
    }
    return new Heading(Names.canonical(name), cell.span(), cell.unit());
  }

  private static boolean isName(String name) {
    for (int at = 0; at < name.length(); at++) {
      char c = name.charAt(at);
      boolean follows = Character.isDigit(c) || "_'’′₀₁₂₃₄₅₆₇₈₉".indexOf(c) >= 0;
      if (!Character.isLetter(c) && !(at > 0 && follows)) {
        return false;
      }
    }
    return !name.isEmpty();
  }

  private Column column(Heading heading, int index) {
    List<Cell> cells = new ArrayList<>(grid.rows().size());
    for (List<Cell> row : grid.rows()) {
      cells.add(row.get(index));
    }
    String unit = heading.unit();
    Boolean known = holdsText.get(heading.name());
    if ("text".equals(unit)
        || heading.name().equals(Table.CAUTION)
        || (known != null ? known : unit == null && isText(cells))) {
      if (unit == null && known == null) {
        warnOfFormulas(heading, cells);
      }
      List<String> texts = new ArrayList<>(cells.size());
      for (Cell cell : cells) {
        texts.add(cell.text());
      }
      return new Column(heading.name(), heading.span(), null, List.copyOf(texts), List.of());
    }
    return numbers(
        heading, unit == null || isBlank(unit) ? Unit.ONE : unit(heading.span(), unit), cells);
  }

  private void warnOfFormulas(Heading heading, List<Cell> cells) {
    if (cells.stream().allMatch(cell -> cell.text().startsWith("{") && cell.text().endsWith("}"))) {
      out.add(
          Problem.warning(
                  "formula-as-text",
                  heading.span(),
                  "this column has no unit, so its cells in braces are read as text")
              .withHelp(
                  "give it a unit, or `[1]` for pure numbers; head it `"
                      + heading.name()
                      + " [text]` if they are text"));
    }
  }

  private static Unit unit(Span heading, String text) {
    int at = heading.text().lastIndexOf(text);
    int start = heading.start() + at;
    return Units.read(
        at < 0 ? heading : new Span(heading.source(), start, start + text.length()), text);
  }

  /** Where half the cells are numbers, the others are more likely slips than names. */
  private static boolean isText(List<Cell> cells) {
    int lead = 0;
    for (Cell cell : cells) {
      if (!isBlank(cell.text())) {
        lead += cell.isNumber() || hasCommaInNumber(cell) ? -1 : 1;
      }
    }
    return lead > 0;
  }

  /** Printed tables show a dash where there is nothing to give. */
  private static boolean isBlank(String text) {
    return text.length() <= 1 && "-–—−".contains(text);
  }

  private static boolean hasCommaInNumber(Cell cell) {
    return cell.text().indexOf(',') >= 0
        && new Cell(cell.span(), cell.text().replace(",", "")).isNumber();
  }

  private Column numbers(Heading heading, Unit unit, List<Cell> cells) {
    List<String> figures = new ArrayList<>(cells.size());
    List<Double> numbers = new ArrayList<>(cells.size());
    int faults = 0;
    for (Cell cell : cells) {
      String figure = isBlank(cell.text()) ? "" : cell.figure();
      double si = cell.isNumber() ? unit.toSi(Double.parseDouble(figure)) : Double.NaN;
      if (!figure.isEmpty()
          && !Double.isFinite(si)
          && !computed.contains(cell.span())
          && faults++ < MOST_FAULTS_IN_A_COLUMN) {
        out.add(notANumber(heading, cell));
      }
      figures.add(figure);
      numbers.add(si);
    }
    return new Column(
        heading.name(), heading.span(), unit, List.copyOf(figures), List.copyOf(numbers));
  }

  private Problem notANumber(Heading heading, Cell cell) {
    String quoted = cell.text().length() > 40 ? "this cell" : "`" + cell.text() + "`";
    if (cell.isNumber()) {
      return Problem.error("bad-table", cell.span(), quoted + " is too large a number");
    }
    if (hasCommaInNumber(cell)) {
      return Problem.error("comma-in-number", cell.span(), quoted + " has a comma in a number")
          .withHelp("write decimals with a point and thousands with no separator: `1.5`, `1500`");
    }
    if (cell.span().text().startsWith("{")) {
      return Problem.error("bad-table", cell.span(), "a formula cannot stand in this cell")
          .withHelp(
              "a formula needs a table that is written in the worksheet, and a unit in its heading; `[1]` is that of a pure number");
    }
    String help =
        heading.unit() == null && !holdsText.containsKey(heading.name())
            ? "correct it, or head the column `" + heading.name() + " [text]` if it holds names"
            : "write the bare number, with its unit in the header, or a formula in `{ }`; leave the cell empty if there is no figure";
    String message =
        quoted + " is not a number, but the column `" + heading.name() + "` holds numbers";
    return Problem.error("bad-table", cell.span(), message).withHelp(help);
  }

  private static InputException fault(Span at, String message, String help) {
    return new InputException(Problem.error("bad-table", at, message).withHelp(help));
  }
}
