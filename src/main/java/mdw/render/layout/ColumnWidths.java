package mdw.render.layout;

import java.util.List;
import mdw.render.LineBreaks;
import mdw.render.Widths;
import mdw.render.element.Element;
import mdw.working.document.Line;
import mdw.working.notation.Notation;

/** Estimates the columns of a table, in ems. */
public final class ColumnWidths {
  private static final double PADDING = 1.2;
  private static final double WIDEST = 16;

  /** On a phone, cells stand closer and long ones wrap sooner. */
  private static final double NARROW_PADDING = 0.7;

  private static final double NARROW_WIDEST = 9;

  private ColumnWidths() {}

  /** With their padding. A cell that is wider wraps. */
  public static double[] of(Element.Table table) {
    double[] widths = new double[table.columns().size()];
    for (int i = 0; i < widths.length; i++) {
      double head = width(Atoms.heading(table.columns().get(i)));
      widths[i] = Math.min(Math.max(head, widestCell(table, i)), WIDEST) + PADDING;
    }
    return widths;
  }

  /** A table of figures in as many parts as it takes to fit, from left to right. */
  public static List<Element.Table> bands(Element.Table table, double room) {
    return bands(table, of(table), room);
  }

  /** The same for a phone, where each unit may stand under its symbol. */
  public static List<Element.Table> narrowBands(Element.Table table, double room) {
    double[] widths = new double[table.columns().size()];
    for (int i = 0; i < widths.length; i++) {
      Line.Heading column = table.columns().get(i);
      double head = Math.max(width(Atoms.columnName(column)), width(Atoms.columnUnit(column)));
      widths[i] = Math.max(head, Math.min(widestCell(table, i), NARROW_WIDEST)) + NARROW_PADDING;
    }
    return bands(table, widths, room);
  }

  private static List<Element.Table> bands(Element.Table table, double[] widths, double room) {
    return table.role() == Element.Table.Role.OVERVIEW
        ? List.of(table)
        : LineBreaks.bands(widths, 0, room).stream().map(table::only).toList();
  }

  private static double widestCell(Element.Table table, int column) {
    double widest = 0;
    for (List<Element.Cell> row : table.rows()) {
      Element.Cell cell = row.get(column);
      Notation formula = cell.formula();
      widest =
          Math.max(widest, formula == null ? Widths.of(cell.text()) : width(Atoms.of(formula)));
    }
    return widest;
  }

  private static double width(Atom atom) {
    return Extent.of(atom).width();
  }
}
