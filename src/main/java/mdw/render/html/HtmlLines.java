package mdw.render.html;

import java.util.List;
import mdw.render.Xml;
import mdw.render.element.Alignment;
import mdw.render.element.Element;
import mdw.render.element.EquationLayout;
import mdw.render.layout.Atom;
import mdw.render.layout.Atoms;
import mdw.render.layout.Extent;
import mdw.render.layout.Folds;
import mdw.render.layout.RowAtoms;
import org.jspecify.annotations.Nullable;

/** Writes equations and lists of quantities, aligned on their signs. */
final class HtmlLines {
  /** On a phone, a left side of more ems than this would leave too little for the right. */
  private static final double NARROW_LEFT = 6;

  /** A value of more ems than this would push the labels of its neighbours away. */
  private static final double SHORT_VALUE = 11;

  /** The ems that the labels of data need, and those that "Ans." and its frame take. */
  private static final double LABEL = 7;

  private static final double FRAME = 7;

  private final StringBuilder out;
  private final Links links;
  private final MathMl math;

  HtmlLines(StringBuilder out, Links links) {
    this.out = out;
    this.links = links;
    this.math = new MathMl(out, links);
  }

  void data(List<Element.Quantity> data, Room room) {
    quantities(data, room.page() - LABEL, room.phone() - LABEL);
  }

  /** On a phone their labels stand under them. */
  void answers(List<Element.Quantity> data, Room room) {
    quantities(data, room.page() - LABEL - FRAME, room.phone() - FRAME);
  }

  /** Where the widest symbol leaves no room for the widest value, the signs are not aligned. */
  private void quantities(List<Element.Quantity> data, double pageRoom, double phoneRoom) {
    double symbols = 0;
    double values = 0;
    for (Element.Quantity datum : data) {
      Alignment.Row row = Alignment.Row.of(datum, null);
      symbols = Math.max(symbols, Extent.of(RowAtoms.left(row)).width());
      values = Math.max(values, Folds.leastWidth(RowAtoms.right(row)));
    }
    double width = symbols + values;
    String kind = width > pageRoom ? " crowded" : width > phoneRoom ? " crowded-phone" : "";
    out.append("<div class=\"data").append(kind).append("\">\n");
    for (Element.Quantity datum : data) {
      Alignment.Row row = Alignment.Row.of(datum, null);
      Atom value = RowAtoms.right(row);
      boolean isLong = Extent.of(value).width() > SHORT_VALUE;
      open(row, isLong ? "row long" : "row");
      math.display(value);
      String label = datum.label() == null ? "" : Xml.escape(datum.label());
      if (isLong) {
        out.append("<span class=\"aside\">").append(label).append("</span></div></div>\n");
      } else {
        out.append("</div><div class=\"label\">").append(label).append("</div></div>\n");
      }
    }
    out.append("</div>\n");
  }

  void flowing(List<Element.Quantity> items) {
    out.append("<p class=\"remark values\">");
    for (int i = 0; i < items.size(); i++) {
      Element.Quantity item = items.get(i);
      out.append("<span").append(links.id(item.anchor())).append('>');
      math.inline(Atoms.of(item.equation()));
      out.append(Xml.escape(item.ending(i + 1 == items.size()))).append("</span> ");
    }
    out.append("</p>\n");
  }

  /** The rows are those of a page with this room; on a narrower screen their sides wrap. */
  void equations(Element.Equations equations, double room) {
    for (Alignment alignment : EquationLayout.of(equations, new RowAtoms(), room)) {
      String kind =
          alignment.kind() == Alignment.Kind.HANGING
              ? " hanging"
              : alignment.column() > NARROW_LEFT ? " wide" : "";
      out.append("<div class=\"equations").append(kind).append("\">\n");
      alignment.rows().forEach(this::row);
      out.append("</div>\n");
    }
  }

  private void row(Alignment.Row row) {
    open(row, "row");
    for (Atom side : RowAtoms.sides(row)) {
      out.append("<span class=\"side\">");
      math.display(side);
      out.append("</span>");
    }
    String aside = row.aside();
    out.append(aside == null ? "" : "<span class=\"aside\">(" + Xml.escape(aside) + ")</span>");
    out.append(verdict(row.verdict())).append("</div>");
    out.append(row.number() == 0 ? "" : "<div class=\"number\">(" + row.number() + ")</div>");
    out.append("</div>\n");
  }

  /** Leaves the row and its right side open. */
  private void open(Alignment.Row row, String classes) {
    out.append("<div class=\"").append(classes).append('"').append(links.id(row.anchor()));
    out.append("><div class=\"left\">");
    Atom left = RowAtoms.left(row);
    if (!left.equals(Atom.NOTHING)) {
      math.display(left);
    }
    out.append("</div><div class=\"right\">");
  }

  /** Nothing for none. */
  static String verdict(Element.@Nullable Verdict verdict) {
    if (verdict == null) {
      return "";
    }
    String outcome = verdict.passed() ? "passed" : "failed";
    return "<span class=\"verdict " + outcome + "\">" + Xml.escape(verdict.words()) + "</span>";
  }
}
