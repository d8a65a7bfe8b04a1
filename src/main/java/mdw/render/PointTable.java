package mdw.render;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mdw.units.Unit;
import mdw.working.document.Block;
import mdw.working.notation.Notation;
import org.jspecify.annotations.Nullable;

/** A few points of a plot, in plain text, for where it cannot be drawn. The first column is x. */
public record PointTable(List<String> head, List<List<String>> rows) {
  private static final int MOST_SHOWN_WHOLE = 12;
  private static final int INTERVALS = 5;
  private static final double DUST = 1e-9;

  /** Curves that have the same values of x share a table. */
  public static List<PointTable> of(Block.Plot plot) {
    Map<List<Double>, PointTable> tables = new LinkedHashMap<>();
    for (Block.Curve curve : plot.curves()) {
      List<Double> xs = new ArrayList<>();
      List<Double> ys = new ArrayList<>();
      for (List<Block.Point> piece : curve.pieces()) {
        for (Block.Point point : piece) {
          xs.add(point.x());
          ys.add(point.y());
        }
      }
      List<Integer> shown = shown(xs, plot.x().logarithmic());
      PointTable table = tables.get(xs);
      if (table == null) {
        table = new PointTable(new ArrayList<>(), new ArrayList<>());
        table.add(
            heading(plot.x().name(), null, plot.x().unit()), xs, shown, plot.x().logarithmic());
        tables.put(xs, table);
      }
      table.add(
          heading(curve.name(), curve.label(), plot.y().unit()), ys, shown, plot.y().logarithmic());
    }
    return List.copyOf(tables.values());
  }

  /** "Working point: (150 MPa, 80 MPa)". */
  public static String describe(Block.Mark mark, Block.Plot plot) {
    String label = mark.label();
    return (label == null ? "Marked point" : Printable.line(label))
        + ": ("
        + Unicode.of(new Notation.Amount(digits(mark.point().x()), plot.x().unit()))
        + ", "
        + Unicode.of(new Notation.Amount(digits(mark.point().y()), plot.y().unit()))
        + ")";
  }

  /** Which points to print: all of a few, else those nearest to even steps along the curve. */
  private static List<Integer> shown(List<Double> xs, boolean logarithmic) {
    double[] along = new double[xs.size()];
    for (int i = 1; i < along.length; i++) {
      double step =
          logarithmic ? StrictMath.log(xs.get(i) / xs.get(i - 1)) : xs.get(i) - xs.get(i - 1);
      along[i] = along[i - 1] + Math.abs(step);
    }
    List<Integer> shown = new ArrayList<>();
    int steps = 0;
    for (int i = 0; i < along.length; i++) {
      double target = along[along.length - 1] * steps / INTERVALS;
      boolean nearest =
          i == 0
              || i + 1 == along.length
              || (steps < INTERVALS && target <= (along[i] + along[i + 1]) / 2);
      if (nearest || along.length <= MOST_SHOWN_WHOLE) {
        shown.add(i);
        steps++;
      }
    }
    return shown;
  }

  private void add(String heading, List<Double> values, List<Integer> shown, boolean logarithmic) {
    head.add(heading);
    double largest = 0;
    for (double value : values) {
      largest = Math.max(largest, Math.abs(value));
    }
    for (int i = 0; i < shown.size(); i++) {
      if (rows.size() == i) {
        rows.add(new ArrayList<>());
      }
      double value = values.get(shown.get(i));
      boolean dust = !logarithmic && Math.abs(value) < DUST * largest;
      rows.get(i).add(Digits.of(digits(dust ? 0 : value)).text());
    }
  }

  private static String heading(@Nullable Notation name, @Nullable String label, Unit unit) {
    return ((label == null ? "" : Printable.line(label) + ", ")
            + (name == null ? "" : Unicode.of(name))
            + (unit.isOne() ? "" : " [" + UnitLayout.of(unit).text() + "]"))
        .strip();
  }

  private static String digits(double value) {
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(4)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= -4 && exponent < 7
        ? rounded.toPlainString()
        : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }
}
