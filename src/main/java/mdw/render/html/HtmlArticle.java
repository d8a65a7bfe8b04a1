package mdw.render.html;

import java.util.List;
import mdw.render.Xml;
import mdw.render.element.Element;
import mdw.render.element.Printout;
import mdw.render.plot.Svg;
import mdw.working.document.Document;
import org.jspecify.annotations.Nullable;

/** Writes the elements of one document. */
final class HtmlArticle implements Element.Visitor {
  private final StringBuilder out;
  private final String id;
  private final Links links;
  private final MathMl math;
  private final HtmlProse prose;
  private final HtmlLines lines;
  private Room room = Room.WHOLE;

  HtmlArticle(StringBuilder out, String id) {
    this.out = out;
    this.id = id;
    links = new Links(id);
    math = new MathMl(out, links);
    prose = new HtmlProse(out, math);
    lines = new HtmlLines(out, links);
  }

  void write(Printout printout, String language) {
    out.append("<article id=\"" + id + "\" lang=\"" + Xml.escape(language) + "\">\n");
    Element.Heading heading = printout.heading();
    if (heading != null) {
      visit(heading);
    }
    if (!printout.titleBlock().isEmpty()) {
      out.append("<dl class=\"title-block\">");
      for (Document.Entry entry : printout.titleBlock()) {
        out.append("<div><dt>").append(Xml.escape(entry.caption())).append("</dt><dd>");
        out.append(Xml.escape(entry.text())).append("</dd></div>");
      }
      out.append("</dl>\n");
    }
    all(printout.body());
    out.append(links.tips()).append("</article>\n");
  }

  @Override
  public void visit(Element.Heading heading) {
    element("h" + Math.min(6, heading.level()), heading.text());
  }

  @Override
  public void visit(Element.Prose text) {
    out.append("<div class=\"prose\">");
    prose.parts(text.tree(), room);
    out.append("</div>\n");
  }

  @Override
  public void visit(Element.Paragraph paragraph) {
    String classes =
        switch (paragraph.role()) {
          case REMARK -> "remark";
          case NOTE -> "note";
          case ALARM -> "note alarming";
          case WARNING -> "note warning";
          case ITEM -> "item";
          case MARGIN -> "total";
        };
    out.append("<p class=\"").append(classes).append("\">");
    out.append(paragraph.title().isEmpty() ? "" : "<b>" + Xml.escape(paragraph.title()) + ":</b> ");
    prose.sentence(paragraph.parts());
    out.append(paragraph.verdict() == null ? "" : " " + HtmlLines.verdict(paragraph.verdict()));
    out.append("</p>\n");
  }

  @Override
  public void visit(Element.Equations equations) {
    lines.equations(equations, room.page());
  }

  @Override
  public void visit(Element.Quantities list) {
    switch (list.role()) {
      case TITLED -> {
        open("step", list.title(), null, null);
        lines.data(list.items(), room);
        out.append("</section>\n");
      }
      case FLOWING -> lines.flowing(list.items());
      case BARE -> lines.data(list.items(), room);
      case BOXED -> {
        open("step", null, null, list.marks());
        out.append("<div class=\"answer\"><b>").append(Xml.escape(list.title())).append("</b>");
        lines.answers(list.items(), room);
        out.append("</div></section>\n");
      }
    }
  }

  @Override
  public void visit(Element.Table table) {
    new HtmlTable(out, links).write(table, room);
  }

  @Override
  public void visit(Element.Figure figure) {
    out.append("<figure>");
    String title = figure.title();
    if (title != null) {
      element("figcaption", title);
    }
    out.append(Svg.of(figure.art().draw(false))).append("</figure>\n");
  }

  @Override
  public void visit(Element.Group group) {
    switch (group.role()) {
      case STEP -> {
        open("step", group.label(), group.method(), group.marks());
        all(group.content());
      }
      case INSET -> {
        open("procedure", group.label(), group.method(), group.marks());
        out.append("<div class=\"inset\">\n");
        Room outer = room;
        room = outer.inset();
        all(group.content());
        room = outer;
        out.append("</div>");
      }
      case SECTION -> {
        open("section", null, null, null);
        visit(group.heading());
        all(group.content());
      }
    }
    out.append("</section>\n");
  }

  private void all(List<Element> elements) {
    elements.forEach(element -> element.accept(this));
  }

  /** Starts a section, with its caption. */
  private void open(
      String kind, @Nullable String label, @Nullable String method, @Nullable String marks) {
    out.append("<section class=\"").append(kind).append("\">");
    out.append(marks == null ? "" : "<span class=\"marks\">" + marks + "</span>");
    if (label != null || method != null) {
      out.append("<p class=\"caption\">");
      out.append(label == null ? "" : "<b>" + Xml.escape(label) + "</b> ");
      out.append(method == null ? "" : "<i>" + Xml.escape(method) + "</i>").append("</p>\n");
    }
  }

  private void element(String name, String text) {
    out.append('<').append(name).append('>').append(Xml.escape(text));
    out.append("</").append(name).append(">\n");
  }
}
