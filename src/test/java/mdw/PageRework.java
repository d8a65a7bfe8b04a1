package mdw;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mdw.units.Unit;
import mdw.working.document.Line;
import mdw.working.notation.Ascii;
import mdw.working.notation.Notation;
import mdw.working.notation.Symbols;

/** Keys the page in again: its substituted lines, the rows of its tables, and their totals. */
final class PageRework {
  private static final double WITHIN = 1.001e-3;
  private static final Calculator NO_SYMBOLS = new Calculator(symbol -> Double.NaN);

  final List<String> untrue = new ArrayList<>();
  int lines;
  int cells;
  int totals;

  /** What was last printed for each sum or mean. */
  private final Map<String, Double> printed = new HashMap<>();

  PageRework(Result result) {
    for (List<Line> step : PrintedSteps.of(result, Report.Working.FULL)) {
      List<List<Notation>> runs = PrintedSteps.equalities(step);
      runs.forEach(this::keyIn);
      for (Line line : step) {
        if (line instanceof Line.Table table) {
          keyIn(table, runs);
        }
      }
    }
  }

  private void keyIn(List<Notation> run) {
    if (run.size() < 2 || !(run.get(run.size() - 1) instanceof Notation.Amount result)) {
      return;
    }
    printed.put(Ascii.of(run.get(0)), NO_SYMBOLS.of(result));
    for (Notation side : run.subList(1, run.size() - 1)) {
      // A difference of temperatures is not the reading of a thermometer.
      boolean offset = Ascii.of(side).matches(".*deg[CF].*");
      lines += !offset && compare(NO_SYMBOLS.of(side), result, Ascii.of(side)) ? 1 : 0;
    }
  }

  private void keyIn(Line.Table table, List<List<Notation>> runs) {
    List<List<String>> rows = new ArrayList<>(table.rows());
    boolean cut = rows.removeIf(row -> row.contains("…"));
    List<String> total =
        rows.get(rows.size() - 1).get(0).equals("Total") ? rows.remove(rows.size() - 1) : null;
    for (int column = 0; column < table.columns().size(); column++) {
      Line.Heading heading = table.columns().get(column);
      Notation formula = formulaOf(heading.name(), runs);
      double sum = 0;
      for (List<String> row : rows) {
        Notation.Amount cell = cell(table, row, column);
        sum += cell == null ? 0 : NO_SYMBOLS.of(cell);
        if (cell != null && formula != null) {
          double keyed = new Calculator(symbol -> valueIn(table, row, symbol, runs)).of(formula);
          cells += compare(keyed, cell, Ascii.of(formula) + " in the row " + row) ? 1 : 0;
        }
      }
      Notation.Amount stated = total == null || cut ? null : cell(table, total, column);
      totals +=
          stated != null && compare(sum, stated, "the total of " + Ascii.of(heading.name()))
              ? 1
              : 0;
    }
  }

  /** The formula that stands over the column, or on a line of its own above the table. */
  private static Notation formulaOf(Notation heading, List<List<Notation>> runs) {
    if (!(heading instanceof Notation.Symbol || heading instanceof Notation.Word)) {
      return heading;
    }
    for (List<Notation> run : runs) {
      if (run.size() == 2
          && Ascii.of(run.get(0)).equals(Ascii.of(heading))
          && !Symbols.in(run.get(1)).isEmpty()) {
        return run.get(1);
      }
    }
    return null;
  }

  /** A cell of the row, or else a constant with all the figures that the worked row gives it. */
  private double valueIn(
      Line.Table table, List<String> row, Notation symbol, List<List<Notation>> runs) {
    for (int column = 0; column < row.size(); column++) {
      if (Ascii.of(table.columns().get(column).name()).equals(Ascii.of(symbol))) {
        Notation.Amount cell = cell(table, row, column);
        return cell == null ? Double.NaN : NO_SYMBOLS.of(cell);
      }
    }
    double stated =
        symbol instanceof Notation.Symbol named && named.definition() != null
            ? NO_SYMBOLS.of(named.definition().value())
            : printed.getOrDefault(Ascii.of(symbol), Double.NaN);
    List<Notation.Amount> figures = new ArrayList<>();
    runs.forEach(run -> run.forEach(side -> amountsIn(side, figures)));
    return figures.stream()
        .filter(figure -> Math.abs(NO_SYMBOLS.of(figure) - stated) <= 5e-4 * Math.abs(stated))
        .max(
            Comparator.comparingInt(
                figure -> new BigDecimal(figure.digits()).stripTrailingZeros().precision()))
        .map(NO_SYMBOLS::of)
        .orElse(stated);
  }

  private static void amountsIn(Notation notation, List<Notation.Amount> amounts) {
    if (notation instanceof Notation.Amount amount) {
      amounts.add(amount);
    }
    Symbols.partsOf(notation).forEach(part -> amountsIn(part, amounts));
  }

  private static Notation.Amount cell(Line.Table table, List<String> row, int column) {
    Unit unit = table.columns().get(column).unit();
    String digits = row.get(column);
    return unit != null && digits.matches("[-+]?[\\d.]+(e-?\\d+)?")
        ? new Notation.Amount(digits, unit)
        : null;
  }

  /** Whether there was anything to compare. */
  private boolean compare(double keyed, Notation.Amount result, String what) {
    double wanted = NO_SYMBOLS.of(result);
    if (Math.abs(keyed - wanted) > WITHIN * Math.abs(wanted) + 1e-18) {
      untrue.add(what + " gives " + result.unit().fromSi(keyed) + ", not " + Ascii.of(result));
    }
    return !Double.isNaN(keyed);
  }
}
