package mdw.render.layout;

import java.util.ArrayList;
import java.util.List;
import mdw.render.Widths;
import mdw.working.document.Line;

/**
 * As many columns of a table excerpt as fit across a page.
 *
 * @param widths of the columns with their padding, in ems
 */
public record Columns(List<Atom> heads, List<List<String>> rows, List<Double> widths) {
  private static final double PADDING = 1.2;
  private static final double WIDEST = 16;

  /** The table in slices, from left to right. */
  public static List<Columns> of(Line.Table table, double room) {
    List<Atom> heads = table.columns().stream().map(Atoms::heading).toList();
    List<Columns> slices = new ArrayList<>();
    List<Double> widths = new ArrayList<>();
    double used = 0;
    for (int column = 0; column < heads.size(); column++) {
      double width = Extent.of(heads.get(column)).width();
      for (List<String> row : table.rows()) {
        width = Math.max(width, Widths.of(row.get(column)));
      }
      width = Math.min(width, WIDEST) + PADDING;
      if (used + width > room && !widths.isEmpty()) {
        slices.add(slice(table, heads, column, widths));
        widths = new ArrayList<>();
        used = 0;
      }
      widths.add(width);
      used += width;
    }
    if (!widths.isEmpty()) {
      slices.add(slice(table, heads, heads.size(), widths));
    }
    return slices;
  }

  private static Columns slice(Line.Table table, List<Atom> heads, int end, List<Double> widths) {
    int start = end - widths.size();
    List<List<String>> rows = table.rows().stream().map(row -> row.subList(start, end)).toList();
    return new Columns(heads.subList(start, end), rows, widths);
  }
}
