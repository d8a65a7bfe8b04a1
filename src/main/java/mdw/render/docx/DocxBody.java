package mdw.render.docx;

import java.util.ArrayList;
import java.util.List;
import mdw.render.Widths;
import mdw.render.element.Element;
import mdw.render.element.Printout;
import mdw.render.layout.ColumnWidths;
import mdw.working.document.Document;
import org.jspecify.annotations.Nullable;

/** Writes the elements of documents, one after another. */
final class DocxBody implements Element.Visitor {
  private static final int INDENT = 340;
  private static final int MOST_KEPT_TOGETHER = 6;

  private final StringBuilder out = new StringBuilder();
  private final Area page;
  private final Graphics graphics;
  private final DocxProse prose;
  private final DocxLines lines = new DocxLines(out);
  private Area area;

  /** Whether the element in hand stays on the page of the next. */
  private boolean keepNext;

  DocxBody(int width, Parts parts, Numbering numbering, List<String> warnings) {
    page = new Area(0, width);
    area = page;
    graphics = new Graphics(parts, warnings);
    prose = new DocxProse(out, parts, numbering, graphics);
  }

  StringBuilder write(List<Document> documents) {
    boolean several = documents.size() > 1;
    if (several) {
      contents(documents);
    }
    for (int i = 0; i < documents.size(); i++) {
      Printout printout = Printout.of(documents.get(i), several);
      Element.Heading heading = printout.heading();
      if (heading != null && several) {
        String title =
            ("<w:bookmarkStart w:id=\"" + i + "\" w:name=\"" + bookmark(i) + "\"/>")
                + (Wml.run(heading.text()) + "<w:bookmarkEnd w:id=\"" + i + "\"/>");
        out.append(Wml.paragraph("Heading1", "<w:pageBreakBefore/>", title));
      } else if (heading != null) {
        visit(heading);
      }
      titleBlock(printout.titleBlock());
      all(printout.body(), page, false);
    }
    return out.isEmpty() ? out.append(Wml.paragraph("Normal", "", "")) : out;
  }

  private void contents(List<Document> documents) {
    out.append(Wml.paragraph("TOCHeading", "", Wml.run("Contents")));
    String tab =
        "<w:tabs><w:tab w:val=\"right\" w:leader=\"dot\" w:pos=\"" + page.width() + "\"/></w:tabs>";
    for (int i = 0; i < documents.size(); i++) {
      String link =
          ("<w:hyperlink w:anchor=\"" + bookmark(i) + "\">" + Wml.run(documents.get(i).title()))
              + "</w:hyperlink><w:r><w:tab/></w:r>"
              + Wml.field("PAGEREF " + bookmark(i) + " \\h");
      out.append(Wml.paragraph("TOC1", tab, link));
    }
  }

  private static String bookmark(int index) {
    return "sheet" + (index + 1);
  }

  private void titleBlock(List<Document.Entry> entries) {
    if (entries.isEmpty()) {
      return;
    }
    List<Integer> wanted = new ArrayList<>();
    List<String> cells = new ArrayList<>();
    for (Document.Entry entry : entries) {
      wanted.add(Wml.twips(2 + Math.max(Widths.of(entry.caption()), Widths.of(entry.text()))));
      cells.add(
          Wml.paragraph("EntryCaption", "", Wml.run(entry.caption()))
              + Wml.paragraph("TableText", "", Wml.run(entry.text())));
    }
    int spare = Math.max(0, page.width() - wanted.stream().mapToInt(Integer::intValue).sum());
    wanted.replaceAll(width -> width + spare / entries.size());
    DocxTable grid = new DocxTable("TableGrid", 0, DocxTable.fitted(wanted, page.width()));
    grid.row(cells);
    out.append(grid.end(false));
  }

  private void all(List<Element> elements, Area within, boolean together) {
    Area outer = area;
    area = within;
    for (int i = 0; i < elements.size(); i++) {
      keepNext = together && i + 1 < elements.size();
      elements.get(i).accept(this);
    }
    area = outer;
  }

  @Override
  public void visit(Element.Heading heading) {
    String style = "Heading" + Math.min(6, heading.level());
    out.append(Wml.paragraph(style, Wml.indent(area.indent()), Wml.run(heading.text())));
  }

  @Override
  public void visit(Element.Prose text) {
    prose.write(text.tree(), "BodyText", area);
  }

  @Override
  public void visit(Element.Paragraph paragraph) {
    String title = paragraph.title().isEmpty() ? "" : Wml.run("<w:b/>", paragraph.title() + ": ");
    String content = title + DocxLines.sentence(paragraph.parts(), area.width());
    String indent = Wml.indent(area.indent());
    switch (paragraph.role()) {
      case REMARK -> remark(content + DocxLines.ending(null, paragraph.verdict()));
      case NOTE -> out.append(Wml.paragraph("Note", indent, content));
      case ALARM, WARNING -> out.append(Wml.paragraph("Alarm", indent, content));
      case ITEM -> out.append(Wml.paragraph("ListParagraph", hanging(), content));
      case MARGIN -> out.append(Wml.paragraph("Total", "", content));
    }
  }

  private String hanging() {
    return "<w:ind w:left=\"" + (area.indent() + INDENT) + "\" w:hanging=\"" + INDENT + "\"/>";
  }

  /** A line of a step. */
  private void remark(String content) {
    out.append(
        Wml.paragraph("Remark", DocxLines.keep(keepNext) + Wml.indent(area.indent()), content));
    out.append(keepNext ? "" : Wml.paragraph("Gap", "", ""));
  }

  @Override
  public void visit(Element.Equations equations) {
    lines.equations(equations, keepNext, area);
  }

  @Override
  public void visit(Element.Quantities list) {
    switch (list.role()) {
      case TITLED -> {
        caption(list.title(), null, list.marks());
        lines.data(list, area.inset(INDENT));
      }
      case BARE, BOXED -> {
        caption(null, null, list.marks());
        lines.data(list, area);
      }
      case FLOWING -> remark(DocxLines.flowing(list.items(), area.width()));
    }
  }

  @Override
  public void visit(Element.Table table) {
    List<Element.Table> bands = ColumnWidths.bands(table, DocxLines.ems(area.width()));
    for (int i = 0; i < bands.size(); i++) {
      out.append(DocxCells.table(bands.get(i), keepNext && i + 1 == bands.size(), area));
    }
  }

  @Override
  public void visit(Element.Figure figure) {
    String title = figure.title();
    if (title != null) {
      out.append(Wml.paragraph("Caption", "", Wml.run(title)));
    }
    out.append(Wml.paragraph("Figure", "", graphics.figure(figure.art())));
  }

  @Override
  public void visit(Element.Group group) {
    if (group.role() == Element.Group.Role.SECTION) {
      visit(group.heading());
      all(group.content(), area, false);
    } else {
      caption(group.label(), group.method(), group.marks());
      boolean together =
          group.role() == Element.Group.Role.STEP && group.content().size() <= MOST_KEPT_TOGETHER;
      all(group.content(), area.inset(INDENT), together);
    }
  }

  private void caption(@Nullable String label, @Nullable String method, @Nullable String marks) {
    String content =
        (label == null ? "" : Wml.run("<w:b/>", label + "  "))
            + (method == null ? "" : Wml.styled("Method", method));
    String tabs = "";
    String indent = "<w:ind w:left=\"" + area.indent() + "\"/>";
    if (marks != null) {
      // The line reaches into the margin, where the marks stand.
      tabs =
          "<w:tabs><w:tab w:val=\"right\" w:pos=\""
              + (page.width() + DocxWriter.MARKS)
              + "\"/></w:tabs>";
      indent = "<w:ind w:left=\"" + area.indent() + "\" w:right=\"-" + DocxWriter.MARKS + "\"/>";
      content += "<w:r><w:tab/></w:r>" + Wml.styled("Method", marks);
    }
    if (!content.isEmpty()) {
      out.append(Wml.paragraph("Step", tabs + indent, content));
    }
  }
}
