package mdw.program;

import java.math.BigDecimal;
import java.math.MathContext;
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
import mdw.tabular.Multipliers;
import mdw.tabular.ShownUnits;
import mdw.units.Unit;
import mdw.units.Units;
import org.jspecify.annotations.Nullable;

/** Gives the cells of one column their unit and values, and keeps its flaws with it. */
final class ColumnReader {
  private static final int MOST_FAULTS = 5;
  private static final int MOST_TYPED_FIGURES = 12;
  private static final MathContext SHOWN_FIGURES = new MathContext(6);
  private static final int LONGEST_DESIGNATION = 30;

  private final String name;
  private final Heading heading;
  private final Span span;
  private final List<Cell> cells;
  private final @Nullable Boolean holdsText;
  private final Set<Span> computed;
  private final boolean inFile;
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
      Headings.Named named,
      List<Cell> cells,
      @Nullable Boolean holdsText,
      Set<Span> computed,
      boolean inFile) {
    this.inFile = inFile;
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
    Problem multiplier = Multipliers.flaw(heading);
    if (multiplier != null) {
      flaws.add(multiplier);
      if (multiplier.isError()) {
        return unreadable();
      }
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
      if (cell.isNumber() || NonNumbers.hasComma(cell)) {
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
          unit != null && NumericCells.looksNumeric(cell.typed())
              ? cell.typed() + " " + unit
              : cell.typed());
    }
    return new Column(name, span, null, List.copyOf(texts), List.of(), flaws);
  }

  private Column numbers(Unit unit) {
    Problem doubt = heading.cell().flaw() == null ? heading.doubt() : heading.cell().flaw();
    if (doubt != null) {
      flaws.add(doubt);
    }
    List<String> figures = new ArrayList<>(cells.size());
    List<Double> numbers = new ArrayList<>(cells.size());
    List<Cell> footnoted = new ArrayList<>();
    for (Cell cell : cells) {
      String figure = figure(cell, unit);
      double si =
          NumericCells.isNumber(figure) ? unit.toSi(Double.parseDouble(figure)) : Double.NaN;
      Problem flaw = cell.flaw() == null ? ShownUnits.flaw(cell, heading, unit) : cell.flaw();
      if (flaw != null) {
        note(flaw);
      } else if (!figure.isEmpty()
          && !Double.isFinite(si)
          && faults < MOST_FAULTS
          && !computed.contains(cell.span())) {
        note(new NonNumbers(name, heading, inFile, holdsText != null).refusal(cell));
      }
      if (Double.isFinite(si) && !CellFigures.withoutFootnote(cell.typed()).equals(cell.typed())) {
        footnoted.add(cell);
      }
      figures.add(cell.exact() && cell.isNumber() ? shortened(figure) : figure);
      numbers.add(si);
    }
    if (!footnoted.isEmpty()) {
      flaws.add(footnotes(footnoted));
    }
    return new Column(name, span, unit, List.copyOf(figures), List.copyOf(numbers), flaws);
  }

  /** A workbook's formula gives more figures than anyone types, or wants to read. */
  private static String shortened(String figure) {
    if (figure.length() <= MOST_TYPED_FIGURES || figure.contains("e")) {
      return figure;
    }
    BigDecimal value = new BigDecimal(figure);
    return value.precision() > MOST_TYPED_FIGURES && value.scale() > 0
        ? value.round(SHOWN_FIGURES).toPlainString()
        : figure;
  }

  private static Problem footnotes(List<Cell> marked) {
    Cell first = marked.get(0);
    String more = marked.size() == 1 ? "" : ", and so are " + (marked.size() - 1) + " more cells";
    return Problem.warning(
            "doubtful-number",
            first.span(),
            "`" + first.typed() + "` is read without the mark of its footnote" + more)
        .withHelp("see that the footnote allows your use, and then delete the mark");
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
}
