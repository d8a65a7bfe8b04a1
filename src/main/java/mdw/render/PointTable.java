package mdw.render;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mdw.units.Unit;
import mdw.working.document.Block;
import mdw.working.notation.Notation;
import org.jspecify.annotations.Nullable;

/**
 * The points of a plot that matter, in plain text, for where it cannot be drawn. The first column
 * is x.
 *
 * @param remarks the labels of the marked points that are rows, by row
 * @param notes what follows the table: the other marked points, and whether rows were left out
 */
public record PointTable(
    List<String> head, List<List<String>> rows, Map<Integer, String> remarks, List<String> notes) {
  private static final int MOST_ROWS = 12;
  private static final int FIGURES = 4;
  private static final int EXACT_FIGURES = 6;

  // As shares of the range of x: a smooth peak is not placed more closely than the first.
  private static final double DUST = 1e-7;
  private static final double SAME_PLACE = 4e-6;

  public static PointTable of(Block.Plot plot) {
    PointTable table =
        new PointTable(new ArrayList<>(), new ArrayList<>(), new HashMap<>(), new ArrayList<>());
    table.head.add(heading(plot.x().name(), null, plot.x().unit()));
    for (Block.Curve curve : plot.curves()) {
      table.head.add(heading(curve.name(), curve.label(), plot.y().unit()));
    }
    List<Block.Station> all = plot.stations();
    DoubleSummaryStatistics xs = all.stream().mapToDouble(Block.Station::x).summaryStatistics();
    double range = xs.getMax() - xs.getMin();
    List<Integer> marked = plot.marks().stream().map(mark -> stationOf(mark, plot, range)).toList();
    List<Integer> shown =
        all.isEmpty()
            ? List.of()
            : List.copyOf(
                Shortlist.of(all, marked.stream().filter(i -> i >= 0).toList(), MOST_ROWS));
    for (int index : shown) {
      Block.Station at = all.get(index);
      boolean dust = !plot.x().logarithmic() && Math.abs(at.x()) < DUST * range && !isExact(at.x());
      table.rows.add(row(dust ? 0 : at.x(), at));
    }
    if (shown.size() < all.size()) {
      table.notes.add("These are the chief " + shown.size() + " of " + all.size() + " points.");
    }
    for (int i = 0; i < marked.size(); i++) {
      Block.Mark mark = plot.marks().get(i);
      int row = shown.indexOf(marked.get(i));
      if (row < 0) {
        table.notes.add(describe(mark, plot));
      } else {
        table.remarks.merge(row, label(mark), (first, second) -> first + "; " + second);
      }
    }
    return table;
  }

  /** With the remarks as a last column, if there are any. */
  public PointTable flattened() {
    if (remarks.isEmpty()) {
      return this;
    }
    List<List<String>> longer = new ArrayList<>();
    for (List<String> row : rows) {
      longer.add(with(row, Captions.remark(remarks.get(longer.size()))));
    }
    return new PointTable(with(head, ""), longer, Map.of(), notes);
  }

  private static List<String> with(List<String> cells, String last) {
    return Stream.concat(cells.stream(), Stream.of(last)).toList();
  }

  /** The station at which a curve passes through the mark, or -1. */
  private static int stationOf(Block.Mark mark, Block.Plot plot, double range) {
    double reach = SAME_PLACE * (plot.x().logarithmic() ? mark.point().x() : range);
    String height = value(mark.point().y());
    for (int i = 0; i < plot.stations().size(); i++) {
      Block.Station at = plot.stations().get(i);
      // Beside a jump or several curves, a label would not say which value is meant.
      if (Math.abs(at.x() - mark.point().x()) <= reach
          && Stream.concat(at.before().stream(), at.after().stream())
              .allMatch(y -> value(y).equals(height))) {
        return i;
      }
    }
    return -1;
  }

  private static List<String> row(double x, Block.Station at) {
    List<String> row = new ArrayList<>(List.of(Digits.of(place(x)).text()));
    for (int curve = 0; curve < at.before().size(); curve++) {
      String before = value(at.before().get(curve));
      String after = value(at.after().get(curve));
      row.add(before.equals(after) ? before : before + " → " + after);
    }
    return row;
  }

  private static String value(double y) {
    return Double.isNaN(y) ? "none" : Digits.of(digits(y, FIGURES)).text();
  }

  /** A load at 1234.5 mm is listed there. */
  private static String place(double x) {
    return digits(x, isExact(x) ? EXACT_FIGURES : FIGURES);
  }

  private static boolean isExact(double x) {
    return Math.abs(x - Double.parseDouble(digits(x, EXACT_FIGURES))) <= 3e-9 * Math.abs(x);
  }

  private static String label(Block.Mark mark) {
    String label = mark.label();
    return label == null ? "Marked point" : Printable.line(label);
  }

  /** "Working point: (150 MPa, 80 MPa)". */
  private static String describe(Block.Mark mark, Block.Plot plot) {
    return label(mark)
        + ": ("
        + Unicode.of(new Notation.Amount(place(mark.point().x()), plot.x().unit()))
        + ", "
        + Unicode.of(new Notation.Amount(digits(mark.point().y(), FIGURES), plot.y().unit()))
        + ")";
  }

  private static String heading(@Nullable Notation name, @Nullable String label, Unit unit) {
    return ((label == null ? "" : Printable.line(label) + ", ")
            + (name == null ? "" : Unicode.of(name))
            + (unit.isOne() ? "" : " [" + UnitLayout.of(unit).text() + "]"))
        .strip();
  }

  private static String digits(double value, int figures) {
    // The first rounding clears the dust that would decide a tie.
    BigDecimal rounded =
        new BigDecimal(value, new MathContext(9))
            .round(new MathContext(figures))
            .stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= -4 && exponent < 7
        ? rounded.toPlainString()
        : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }
}
