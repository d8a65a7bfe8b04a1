package mdw.render.html;

import java.util.List;
import mdw.render.Captions;
import mdw.render.Xml;
import mdw.render.element.Element;
import mdw.render.layout.Atoms;
import mdw.working.document.Line;
import mdw.working.notation.Notation;

/** Writes a table, which scrolls sideways on a screen that is too narrow for it. */
final class HtmlTable {
  private final StringBuilder out;
  private final Links links;
  private final MathMl math;

  HtmlTable(StringBuilder out, Links links) {
    this.out = out;
    this.links = links;
    this.math = new MathMl(out, links);
  }

  void write(Element.Table table) {
    boolean figures = table.role() == Element.Table.Role.FIGURES;
    out.append("<div class=\"scroll ")
        .append(figures ? "figures" : "overview")
        .append("\"><table><thead><tr>");
    for (Line.Heading column : table.columns()) {
      out.append("<th").append(alignment(column)).append(links.id(column.anchor())).append('>');
      if (Captions.isPlain(column)) {
        out.append(Xml.escape(Captions.column(column)));
      } else {
        math.inline(Atoms.heading(column));
      }
      out.append("</th>");
    }
    out.append("</tr></thead><tbody>\n");
    for (List<Element.Cell> row : table.rows()) {
      out.append("<tr>");
      for (int i = 0; i < row.size(); i++) {
        out.append("<td").append(alignment(table.columns().get(i))).append('>');
        cell(row.get(i));
        out.append("</td>");
      }
      out.append("</tr>\n");
    }
    out.append("</tbody></table></div>\n");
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
