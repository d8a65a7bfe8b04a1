package mdw.render.docx;

import java.util.ArrayList;
import java.util.List;
import mdw.render.Widths;
import mdw.render.element.Element;
import mdw.render.element.Printout;
import mdw.working.document.Document;
import org.jspecify.annotations.Nullable;

/** Writes the elements of documents, one after another. */
final class DocxBody implements Element.Visitor {
  private static final int INDENT = 340;

  private final StringBuilder out = new StringBuilder();
  private final Area page;
  private final Graphics graphics;
  private final DocxProse prose;
  private final DocxLines lines = new DocxLines(out);
  private Area area;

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
      all(printout.body(), page);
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

  private void all(List<Element> elements, Area within) {
    Area outer = area;
    area = within;
    elements.forEach(element -> element.accept(this));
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
    String style =
        switch (paragraph.role()) {
          case NOTE -> "Note";
          case ALARM -> "Alarm";
          case ITEM -> "ListParagraph";
          case MARGIN -> "Total";
        };
    String title = paragraph.title().isEmpty() ? "" : Wml.run("<w:b/>", paragraph.title() + ": ");
    String sentence = DocxLines.sentence(paragraph.parts(), area.width());
    out.append(Wml.paragraph(style, Wml.indent(area.indent()), title + sentence));
  }

  @Override
  public void visit(Element.Lines step) {
    lines.lines(step.lines(), step.verdict(), area);
  }

  @Override
  public void visit(Element.Quantities list) {
    boolean titled = list.role() == Element.Quantities.Role.TITLED;
    caption(titled ? list.title() : null, null, list.marks());
    lines.data(list, titled ? area.inset(INDENT) : area);
  }

  @Override
  public void visit(Element.Table table) {
    out.append(DocxCells.table(table, area));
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
      all(group.content(), area);
    } else {
      caption(group.label(), group.method(), group.marks());
      all(group.content(), area.inset(INDENT));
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
