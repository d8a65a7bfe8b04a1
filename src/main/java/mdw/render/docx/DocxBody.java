package mdw.render.docx;

import java.util.ArrayList;
import java.util.List;
import mdw.render.Captions;
import mdw.render.ProseTree;
import mdw.render.Widths;
import mdw.render.layout.Atoms;
import mdw.render.layout.Opening;
import mdw.working.document.Block;
import mdw.working.document.Document;
import org.jspecify.annotations.Nullable;

/** Writes the blocks of documents, one after another. */
final class DocxBody {
  private static final int INDENT = 340;

  private final StringBuilder out = new StringBuilder();
  private final Area page;
  private final Graphics graphics;
  private final DocxProse prose;
  private final DocxLines lines = new DocxLines(out);

  DocxBody(int width, Parts parts, Numbering numbering, List<String> warnings) {
    page = new Area(0, width);
    graphics = new Graphics(parts, warnings);
    prose = new DocxProse(out, parts, numbering, graphics);
  }

  StringBuilder write(List<Document> documents) {
    boolean several = documents.size() > 1;
    if (several) {
      contents(documents);
    }
    for (int i = 0; i < documents.size(); i++) {
      Opening opening = Opening.of(documents.get(i), several);
      Block.Heading heading = opening.heading();
      if (heading != null && several) {
        String title =
            ("<w:bookmarkStart w:id=\"" + i + "\" w:name=\"" + bookmark(i) + "\"/>")
                + (Wml.run(heading.text()) + "<w:bookmarkEnd w:id=\"" + i + "\"/>");
        out.append(Wml.paragraph("Heading1", "<w:pageBreakBefore/>", title));
      } else if (heading != null) {
        block(heading, page);
      }
      titleBlock(documents.get(i).titleBlock());
      opening.body().forEach(block -> block(block, page));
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

  private void block(Block block, Area area) {
    String indent = Wml.indent(area.indent());
    if (block instanceof Block.Heading heading) {
      out.append(
          Wml.paragraph("Heading" + Math.min(6, heading.level()), indent, Wml.run(heading.text())));
    } else if (block instanceof Block.Prose text) {
      prose.write(ProseTree.of(text), "BodyText", area);
    } else if (block instanceof Block.Data data) {
      caption(data.title(), null, 0, area);
      lines.data(data.data(), false, area.inset(INDENT));
    } else if (block instanceof Block.Step step) {
      caption(step.label(), step.method(), step.marks(), area);
      lines.lines(step.lines(), null, area.inset(INDENT));
    } else if (block instanceof Block.Check check) {
      caption(check.title(), null, check.marks(), area);
      lines.lines(check.lines(), check.verdict(), area.inset(INDENT));
    } else if (block instanceof Block.Procedure procedure) {
      caption(procedure.title(), procedure.method(), procedure.marks(), area);
      procedure.blocks().forEach(inner -> block(inner, area.inset(INDENT)));
    } else if (block instanceof Block.Answer answer) {
      caption(null, null, answer.marks(), area);
      lines.data(answer.values(), true, area);
    } else if (block instanceof Block.Note note) {
      String content =
          Wml.run("<w:b/>", note.title() + ": ") + DocxLines.sentence(note.parts(), area.width());
      out.append(Wml.paragraph(note.alarming() ? "Alarm" : "Note", indent, content));
    } else if (block instanceof Block.Summary summary) {
      summary(summary, area);
    } else if (block instanceof Block.Plot plot) {
      plot(plot);
    } else if (block instanceof Block.TotalMarks total) {
      out.append(Wml.paragraph("Total", "", Wml.run("Total: " + Captions.marks(total.marks()))));
    }
  }

  private void caption(@Nullable String label, @Nullable String method, double marks, Area area) {
    String content =
        (label == null ? "" : Wml.run("<w:b/>", label + "  "))
            + (method == null ? "" : Wml.styled("Method", method));
    String tabs = "";
    String indent = "<w:ind w:left=\"" + area.indent() + "\"/>";
    if (marks > 0) {
      // The line reaches into the margin, where the marks stand.
      tabs =
          "<w:tabs><w:tab w:val=\"right\" w:pos=\""
              + (page.width() + DocxWriter.MARKS)
              + "\"/></w:tabs>";
      indent = "<w:ind w:left=\"" + area.indent() + "\" w:right=\"-" + DocxWriter.MARKS + "\"/>";
      content += "<w:r><w:tab/></w:r>" + Wml.styled("Method", Captions.marks(marks));
    }
    if (!content.isEmpty()) {
      out.append(Wml.paragraph("Step", tabs + indent, content));
    }
  }

  private void plot(Block.Plot plot) {
    String title = plot.title();
    if (title != null) {
      out.append(Wml.paragraph("Caption", "", Wml.run(title)));
    }
    out.append(Wml.paragraph("Figure", "", graphics.plot(plot)));
  }

  private void summary(Block.Summary summary, Area area) {
    block(new Block.Heading(2, "Summary"), area);
    lines.data(summary.answers(), false, area);
    if (summary.checks().isEmpty()) {
      return;
    }
    int comparison = area.width() * 38 / 100;
    List<Integer> widths = List.of(area.width() - comparison - 2700, comparison, 900, 1800);
    DocxTable grid = new DocxTable("Ruled", area.indent(), widths);
    grid.head(
        row(
            "TableHead",
            Wml.run("Check"),
            Wml.run("Comparison"),
            Wml.run("Used"),
            Wml.run("Verdict")));
    for (Block.SummaryCheck check : summary.checks()) {
      // With a run beside it, Word leaves a formula at the left.
      String formula =
          Wml.formula(Atoms.of(check.comparison()), comparison - 2 * Wml.EM) + Wml.run(" ");
      grid.row(
          row(
              "TableText",
              Wml.run(check.label()),
              formula,
              Wml.run(check.utilisation()),
              Wml.verdict(check.verdict())));
    }
    out.append(grid.end(false));
  }

  private static List<String> row(
      String style, String check, String comparison, String used, String verdict) {
    return List.of(
        Wml.paragraph(style, "", check),
        Wml.paragraph(style, "", comparison),
        Wml.paragraph(style, Wml.justified("right"), used),
        Wml.paragraph(style, "", verdict));
  }
}
