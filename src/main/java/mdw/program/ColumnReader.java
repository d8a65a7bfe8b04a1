package mdw.program;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import mdw.program.Table.Column;
import mdw.source.Grid.Cell;
import mdw.source.InputException;
import mdw.source.NumericCells;
import mdw.source.Problem;
import mdw.source.Span;
import mdw.tabular.CellFigures;
import mdw.tabular.Heading;
import mdw.tabular.Headings;
import mdw.units.Unit;
import mdw.units.Units;
import org.jspecify.annotations.Nullable;

/** Gives the cells of one column their unit and values, and keeps its flaws with it. */
final class ColumnReader {
  private static final int MOST_FAULTS = 5;
  private static final int LONGEST_DESIGNATION = 30;

  private final String name;
  private final Heading heading;
  private final Span span;
  private final List<Cell> cells;
  private final @Nullable Boolean holdsText;
  private final Set<Span> computed;
  private final List<Problem> flaws = new ArrayList<>();
  private int faults;
  private boolean doubted;

  /**
   * A reader for the cells under a heading.
   *
   * @param holdsText null if the heading and the cells must tell
   * @param computed the places of the cells that hold formulas
   */
  ColumnReader(
      Headings.Named named, List<Cell> cells, @Nullable Boolean holdsText, Set<Span> computed) {
    this.name = named.name();
    this.heading = named.heading();
    this.span = heading.cell().span();
    this.cells = cells;
    this.holdsText = holdsText;
    this.computed = computed;
  }

  /** The column under a name, as text that can be printed but not read. */
  static Column refused(Column column, String name, Problem reason) {
    return new Column(name, column.span(), null, column.cells(), List.of(), List.of(reason));
  }

  Column read() {
    String unit = heading.unit();
    boolean unitless = unit == null || heading.hasUnknownBracket();
    if ("text".equals(unit)
        || name.equals(Table.CAUTION)
        || (holdsText != null ? holdsText : unitless && isText())) {
      return texts();
    }
    try {
      Column numbers = numbers(heading.readUnit());
      return faults == 0 ? numbers : unreadable();
    } catch (InputException badUnit) {
      flaws.add(badUnit.diagnostic());
      return unreadable();
    }
  }

  /**
   * Where half the cells are numbers, the others are more likely slips than names, unless all are
   * designations such as 6205-2Z.
   */
  private boolean isText() {
    int lead = 0;
    List<String> words = new ArrayList<>();
    for (Cell cell : cells) {
      if (cell.isNumber() || hasCommaInNumber(cell)) {
        lead--;
      } else if (!CellFigures.isDash(cell.text())) {
        lead++;
        words.add(cell.text());
      }
    }
    return lead > 0 || (!words.isEmpty() && words.stream().allMatch(ColumnReader::isDesignation));
  }

  /** Three digits with a prefix or suffix in capitals, which an O for a zero is not. */
  private static boolean isDesignation(String text) {
    return text.length() <= LONGEST_DESIGNATION
        && text.matches("(?=.*\\d{3})(?=.*[A-HJ-NP-Z])[A-Z\\d ./-]+")
        && !(text.contains(" ") && Units.isUnitName(text.substring(text.lastIndexOf(' ') + 1)));
  }

  private Column texts() {
    List<String> texts = new ArrayList<>(cells.size());
    boolean braces = heading.unit() == null && holdsText == null;
    for (Cell cell : cells) {
      texts.add(cell.text());
      braces &= cell.text().startsWith("{") && cell.text().endsWith("}");
      Problem flaw = cell.flaw();
      // How a number is marked does not matter in text; that a cell has no value does.
      if (flaw != null && flaw.code().equals("bad-table")) {
        note(flaw);
      }
    }
    if (braces) {
      flaws.add(
          Problem.warning(
                  "formula-as-text",
                  span,
                  "this column has no unit, so its cells in braces are read as text")
              .withHelp(
                  "give it a unit, or `[1]` for pure numbers; head it `"
                      + name
                      + " [text]` if they are text"));
    }
    return new Column(name, span, null, List.copyOf(texts), List.of(), flaws);
  }

  private Column unreadable() {
    String unit = heading.unit();
    List<String> texts = new ArrayList<>(cells.size());
    for (Cell cell : cells) {
      texts.add(
          unit != null && NumericCells.looksNumeric(cell.text())
              ? cell.typed() + " " + unit
              : cell.typed());
    }
    return new Column(name, span, null, List.copyOf(texts), List.of(), flaws);
  }

  private Column numbers(Unit unit) {
    Problem doubt = heading.doubt();
    if (doubt != null) {
      flaws.add(doubt);
    }
    List<String> figures = new ArrayList<>(cells.size());
    List<Double> numbers = new ArrayList<>(cells.size());
    for (Cell cell : cells) {
      String figure = figure(cell, unit);
      double si =
          NumericCells.isNumber(figure) ? unit.toSi(Double.parseDouble(figure)) : Double.NaN;
      Problem flaw = cell.flaw();
      if (flaw != null) {
        note(flaw);
      } else if (!figure.isEmpty()
          && !Double.isFinite(si)
          && faults < MOST_FAULTS
          && !computed.contains(cell.span())) {
        note(notANumber(cell));
      }
      figures.add(figure);
      numbers.add(si);
    }
    return new Column(name, span, unit, List.copyOf(figures), List.copyOf(numbers), flaws);
  }

  private String figure(Cell cell, Unit unit) {
    if (cell.isNumber()) {
      return cell.figure();
    }
    String fraction = CellFigures.fraction(cell.text());
    if (fraction == null) {
      return CellFigures.isNoFigure(cell.text()) ? "" : cell.figure();
    }
    if (unit.family() == Unit.Family.SI && cell.text().matches("\\d+/\\d+")) {
      note(
          Problem.warning(
                  "doubtful-number",
                  cell.span(),
                  "`"
                      + cell.text()
                      + "` is read as "
                      + fraction
                      + " "
                      + unit.ascii()
                      + ", but may be two figures or a size in inches")
              .withHelp("write it as a decimal"));
    }
    return fraction;
  }

  /** A column keeps its first few errors and its first warning. */
  private void note(Problem flaw) {
    if (flaw.isError() ? faults++ < MOST_FAULTS : !doubted) {
      flaws.add(flaw);
    }
    doubted |= !flaw.isError();
  }

  private static boolean hasCommaInNumber(Cell cell) {
    return cell.text().indexOf(',') >= 0
        && new Cell(cell.span(), cell.text().replace(",", "")).isNumber();
  }

  private Problem notANumber(Cell cell) {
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
        heading.unit() == null && holdsText == null
            ? "correct it, or head the column `" + name + " [text]` if it holds names"
            : "write the bare number, with its unit in the header, or a formula in `{ }`; leave the cell empty if there is no figure";
    String message = quoted + " is not a number, but the column `" + name + "` holds numbers";
    return Problem.error("bad-table", cell.span(), message).withHelp(help);
  }
}
