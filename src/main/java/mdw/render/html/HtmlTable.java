package mdw.render.html;

import java.util.List;
import mdw.render.Captions;
import mdw.render.Xml;
import mdw.render.element.Element;
import mdw.render.layout.Atom;
import mdw.render.layout.Atoms;
import mdw.render.layout.ColumnWidths;
import mdw.render.layout.ProseColumns;
import mdw.working.document.Line;
import mdw.working.notation.Notation;

/** Writes a table, in bands of columns where it is wider than the page or than a phone. */
final class HtmlTable {
  private final StringBuilder out;
  private final Links links;
  private final MathMl math;

  HtmlTable(StringBuilder out, Links links) {
    this.out = out;
    this.links = links;
    this.math = new MathMl(out, links);
  }

  /** A table in bands is written twice, and the style sheet shows one. */
  void write(Element.Table table, Room room) {
    List<Element.Table> page = ColumnWidths.bands(table, room.page());
    List<Element.Table> phone = ColumnWidths.narrowBands(table, room.phone());
    if (phone.size() <= 1 && page.size() <= 1) {
      band(table, true);
      return;
    }
    // A link has to lead to what is shown on any screen.
    out.append("<div class=\"banded\">");
    for (Line.Heading column : table.columns()) {
      String id = links.id(column.anchor());
      out.append(id.isEmpty() ? "" : "<div" + id + "></div>");
    }
    out.append("<div class=\"on-page\">\n");
    page.forEach(band -> band(band, false));
    out.append("</div><div class=\"on-phone\">\n");
    phone.forEach(band -> band(band, false));
    out.append("</div></div>\n");
  }

  private void band(Element.Table table, boolean anchored) {
    boolean figures = table.role() == Element.Table.Role.FIGURES;
    out.append("<div class=\"scroll ")
        .append(figures ? "figures" : "overview")
        .append("\"><table><thead><tr>");
    for (Line.Heading column : table.columns()) {
      out.append("<th").append(alignment(column));
      out.append(anchored ? links.id(column.anchor()) : "").append('>');
      heading(column);
      out.append("</th>");
    }
    out.append("</tr></thead><tbody>\n");
    for (List<Element.Cell> row : table.rows()) {
      out.append("<tr>");
      for (int i = 0; i < row.size(); i++) {
        out.append("<td").append(classes(table.columns().get(i), row.get(i))).append('>');
        cell(row.get(i));
        out.append("</td>");
      }
      out.append("</tr>\n");
    }
    out.append("</tbody></table></div>\n");
  }

  private void heading(Line.Heading column) {
    if (Captions.isPlain(column)) {
      out.append(Xml.escape(Captions.column(column)));
      return;
    }
    math.inline(Atoms.columnName(column));
    Atom unit = Atoms.columnUnit(column);
    if (!unit.equals(Atom.NOTHING)) {
      out.append(' ');
      math.inline(unit);
    }
  }

  private static String classes(Line.Heading column, Element.Cell cell) {
    if (column.unit() != null) {
      return alignment(column);
    } else if (cell.isShort()) {
      return " class=\"whole\"";
    }
    return ProseColumns.hasLongWord(cell.text()) ? " class=\"anywhere\"" : "";
  }

  private static String alignment(Line.Heading column) {
    return column.unit() == null ? "" : " class=\"end\"";
  }

  private void cell(Element.Cell cell) {
    Notation formula = cell.formula();
    if (formula != null) {
      math.inline(Atoms.of(formula));
    } else {
      out.append(
          cell.verdict() == null ? Xml.escape(cell.text()) : HtmlLines.verdict(cell.verdict()));
    }
  }
}
