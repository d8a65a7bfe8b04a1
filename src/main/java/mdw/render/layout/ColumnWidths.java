package mdw.render.layout;

import java.util.List;
import mdw.render.LineBreaks;
import mdw.render.Widths;
import mdw.render.element.Element;
import mdw.working.notation.Notation;

/** Estimates the columns of a table, in ems. */
public final class ColumnWidths {
  private static final double PADDING = 1.2;
  private static final double WIDEST = 16;

  private ColumnWidths() {}

  /** With their padding. A cell that is wider wraps. */
  public static double[] of(Element.Table table) {
    double[] widths = new double[table.columns().size()];
    for (int i = 0; i < widths.length; i++) {
      double width = Extent.of(Atoms.heading(table.columns().get(i))).width();
      for (List<Element.Cell> row : table.rows()) {
        Notation formula = row.get(i).formula();
        width =
            Math.max(
                width,
                formula == null
                    ? Widths.of(row.get(i).text())
                    : Extent.of(Atoms.of(formula)).width());
      }
      widths[i] = Math.min(width, WIDEST) + PADDING;
    }
    return widths;
  }

  /** A table of figures in as many parts as it takes to fit, from left to right. */
  public static List<Element.Table> bands(Element.Table table, double room) {
    return table.role() == Element.Table.Role.OVERVIEW
        ? List.of(table)
        : LineBreaks.bands(of(table), 0, room).stream().map(table::only).toList();
  }
}
