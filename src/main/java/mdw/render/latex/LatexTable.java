package mdw.render.latex;

import java.util.Arrays;
import java.util.List;
import mdw.render.Xml;

/** A table that fits the page: wide cells wrap, and a long table runs over pages. */
final class LatexTable {
  /** The width is in ems. */
  record Cell(String tex, double width) {}

  static final double GAP = 1.1;

  /** Opens a table that runs over pages. */
  static final String LONG = "\\begin{mdwlongtable}";

  private static final int MOST_KEPT_TOGETHER = 15;

  /** Added to a width that is a guess, where the column cannot grow. */
  private static final double SPARE = 0.3;

  private LatexTable() {}

  /** {@code aligns} holds l, c or r for each column; the first row is the head. */
  static String of(String aligns, List<List<Cell>> rows, double room) {
    double[] widths = widths(rows);
    double limit = limit(widths, room - GAP * widths.length);
    // A long table has fixed columns, as it would need a second run of TeX to measure them.
    boolean isLong =
        rows.size() > MOST_KEPT_TOGETHER
            && Arrays.stream(widths).map(width -> Math.min(width, limit) + GAP).sum() <= room + GAP;
    StringBuilder columns = new StringBuilder();
    for (int i = 0; i < widths.length; i++) {
      char align = aligns.charAt(i);
      if (widths[i] > limit) {
        columns.append("P{").append(Xml.number(limit)).append("em}");
      } else if (isLong) {
        columns
            .append("w{")
            .append(align)
            .append("}{")
            .append(Xml.number(widths[i] + SPARE))
            .append("em}");
      } else {
        columns.append(align);
      }
    }
    String head = "{" + columns + "}\n\\toprule\n" + row(rows.get(0)) + "\\midrule\n";
    List<String> body = rows.stream().skip(1).map(LatexTable::row).toList();
    if (isLong) {
      return LONG
          + head
          + "\\endhead\n\\bottomrule\n\\endfoot\n"
          + String.join("", body)
          + "\\end{mdwlongtable}\n";
    }
    // What must shrink to fit has to be in boxes, each of which fits a page.
    StringBuilder out = new StringBuilder();
    for (int first = 0; first == 0 || first < body.size(); first += 2 * MOST_KEPT_TOGETHER) {
      out.append("\\mdwtable{\\begin{tabular}").append(head);
      body.subList(first, Math.min(first + 2 * MOST_KEPT_TOGETHER, body.size()))
          .forEach(out::append);
      out.append("\\bottomrule\n\\end{tabular}}\n");
    }
    return out.toString();
  }

  static double[] widths(List<List<Cell>> rows) {
    double[] widths = new double[rows.get(0).size()];
    for (List<Cell> row : rows) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], row.get(i).width());
      }
    }
    return widths;
  }

  /** Narrow columns keep their width, and the others share what is left. */
  private static double limit(double[] widths, double room) {
    double[] sorted = widths.clone();
    Arrays.sort(sorted);
    double left = room;
    for (int i = 0; i < sorted.length; i++) {
      double share = left / (sorted.length - i);
      if (sorted[i] > share) {
        return Math.max(share, 5);
      }
      left -= sorted[i];
    }
    return Double.POSITIVE_INFINITY;
  }

  private static String row(List<Cell> cells) {
    return String.join(" & ", cells.stream().map(Cell::tex).toList()) + " \\\\\n";
  }
}
