package mdw.render.html;

import java.util.List;
import mdw.render.Xml;
import mdw.render.element.Element;
import mdw.render.layout.Atom;
import mdw.render.layout.Columns;
import mdw.render.layout.Extent;
import mdw.render.layout.Passage;
import mdw.working.document.Line;
import org.jspecify.annotations.Nullable;

/** Writes the lines of steps and lists of data, aligned on their signs. */
final class HtmlLines {
  /** On a phone, a left side of more ems than this would leave too little for the right. */
  private static final double NARROW_LEFT = 6;

  /** The ems across a printed page. */
  private static final double PAGE = 40;

  /** A value of more ems than this would push the labels of its neighbours away. */
  private static final double SHORT_VALUE = 11;

  private final StringBuilder out;
  private final Links links;
  private final MathMl math;

  HtmlLines(StringBuilder out, Links links) {
    this.out = out;
    this.links = links;
    this.math = new MathMl(out, links);
  }

  /** {@code ending} is markup that follows the last line. */
  void lines(List<Line> lines, String ending) {
    List<Passage> passages = Passage.of(lines);
    String pending = ending;
    for (int i = 0; i < passages.size(); i++) {
      Passage passage = passages.get(i);
      if (passage instanceof Passage.Aligned aligned) {
        boolean last = i == passages.size() - 1;
        equations(aligned, last ? ending : "");
        pending = last ? "" : ending;
      } else if (passage instanceof Passage.Sentence sentence) {
        out.append("<p class=\"remark\">");
        new HtmlProse(out, math).sentence(sentence.parts());
        out.append("</p>\n");
      } else if (passage instanceof Passage.Excerpt excerpt) {
        Columns.of(excerpt.table(), PAGE).forEach(this::excerpt);
      }
    }
    out.append(pending.isEmpty() ? "" : "<p class=\"remark\">" + pending + "</p>\n");
  }

  void data(List<Element.Quantity> data) {
    out.append("<div class=\"data\">\n");
    for (Element.Quantity datum : data) {
      Passage.Row row = Passage.Row.of(datum);
      boolean isLong = Extent.of(row.right()).width() > SHORT_VALUE;
      sides(row, isLong ? "row long" : "row");
      String label = datum.label() == null ? "" : Xml.escape(datum.label());
      if (isLong) {
        out.append("<span class=\"aside\">").append(label).append("</span></div></div>\n");
      } else {
        out.append("</div><div class=\"label\">").append(label).append("</div></div>\n");
      }
    }
    out.append("</div>\n");
  }

  private void equations(Passage.Aligned aligned, String ending) {
    boolean wide = aligned.leftWidth() > NARROW_LEFT;
    out.append(wide ? "<div class=\"equations wide\">\n" : "<div class=\"equations\">\n");
    for (int i = 0; i < aligned.rows().size(); i++) {
      Passage.Row row = aligned.rows().get(i);
      sides(row, "row");
      String aside = row.aside();
      out.append(aside == null ? "" : "<span class=\"aside\">(" + Xml.escape(aside) + ")</span>");
      out.append(i == aligned.rows().size() - 1 ? ending : "").append("</div>");
      out.append(row.number() == 0 ? "" : "<div class=\"number\">(" + row.number() + ")</div>");
      out.append("</div>\n");
    }
    out.append("</div>\n");
  }

  /** Leaves the row and its right side open. */
  private void sides(Passage.Row row, String classes) {
    out.append("<div class=\"").append(classes).append('"').append(links.id(row.anchor()));
    out.append("><div class=\"left\">");
    if (!row.left().equals(Atom.NOTHING)) {
      math.display(row.left());
    }
    out.append("</div><div class=\"right\">");
    math.display(row.right());
  }

  private void excerpt(Columns columns) {
    out.append("<div class=\"scroll excerpt\"><table><thead><tr>");
    for (Atom head : columns.heads()) {
      out.append("<th>");
      math.inline(head);
      out.append("</th>");
    }
    out.append("</tr></thead><tbody>\n");
    for (List<String> row : columns.rows()) {
      out.append("<tr>");
      row.forEach(cell -> out.append("<td>").append(Xml.escape(cell)).append("</td>"));
      out.append("</tr>\n");
    }
    out.append("</tbody></table></div>\n");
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
