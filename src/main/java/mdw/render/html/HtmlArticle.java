package mdw.render.html;

import java.util.List;
import mdw.render.Captions;
import mdw.render.ProseTree;
import mdw.render.Xml;
import mdw.render.layout.Atoms;
import mdw.render.layout.Opening;
import mdw.render.plot.Chart;
import mdw.render.plot.Svg;
import mdw.working.document.Block;
import mdw.working.document.Document;
import org.jspecify.annotations.Nullable;

/** Writes the blocks of one document. */
final class HtmlArticle {
  private final StringBuilder out;
  private final String id;
  private final Links links;
  private final MathMl math;
  private final HtmlProse prose;
  private final HtmlLines lines;

  HtmlArticle(StringBuilder out, String id) {
    this.out = out;
    this.id = id;
    links = new Links(id);
    math = new MathMl(out, links);
    prose = new HtmlProse(out, math);
    lines = new HtmlLines(out, links);
  }

  void write(Document document, boolean oneOfSeveral) {
    out.append("<article id=\"").append(id).append("\">\n");
    Opening opening = Opening.of(document, oneOfSeveral);
    if (opening.heading() != null) {
      block(opening.heading());
    }
    if (!document.titleBlock().isEmpty()) {
      out.append("<dl class=\"title-block\">");
      for (Document.Entry entry : document.titleBlock()) {
        out.append("<div><dt>").append(Xml.escape(entry.caption())).append("</dt><dd>");
        out.append(Xml.escape(entry.text())).append("</dd></div>");
      }
      out.append("</dl>\n");
    }
    opening.body().forEach(this::block);
    out.append(links.tips()).append("</article>\n");
  }

  private void block(Block block) {
    if (block instanceof Block.Heading heading) {
      element("h" + Math.min(6, heading.level()), heading.text());
    } else if (block instanceof Block.Prose text) {
      out.append("<div class=\"prose\">");
      prose.parts(ProseTree.of(text));
      out.append("</div>\n");
    } else if (block instanceof Block.Data data) {
      section("step", data.title(), null, 0, () -> lines.data(data.data()));
    } else if (block instanceof Block.Step step) {
      section(
          "step", step.label(), step.method(), step.marks(), () -> lines.lines(step.lines(), ""));
    } else if (block instanceof Block.Check check) {
      String verdict = verdict(check.verdict());
      section(
          "step", check.title(), null, check.marks(), () -> lines.lines(check.lines(), verdict));
    } else if (block instanceof Block.Procedure procedure) {
      section(
          "procedure",
          procedure.title(),
          procedure.method(),
          procedure.marks(),
          () -> inset(procedure.blocks()));
    } else if (block instanceof Block.Answer answer) {
      section("step", null, null, answer.marks(), () -> answer(answer));
    } else if (block instanceof Block.Note note) {
      note(note);
    } else if (block instanceof Block.Summary summary) {
      summary(summary);
    } else if (block instanceof Block.Plot plot) {
      plot(plot);
    } else if (block instanceof Block.TotalMarks total) {
      out.append("<p class=\"total\">Total: ")
          .append(Captions.marks(total.marks()))
          .append("</p>\n");
    }
  }

  private void section(
      String kind,
      @Nullable String label,
      @Nullable String method,
      double marks,
      Runnable content) {
    out.append("<section class=\"").append(kind).append("\">");
    out.append(marks == 0 ? "" : "<span class=\"marks\">" + Captions.marks(marks) + "</span>");
    if (label != null || method != null) {
      out.append("<p class=\"caption\">");
      out.append(label == null ? "" : "<b>" + Xml.escape(label) + "</b> ");
      out.append(method == null ? "" : "<i>" + Xml.escape(method) + "</i>").append("</p>\n");
    }
    content.run();
    out.append("</section>\n");
  }

  private void inset(List<Block> blocks) {
    out.append("<div class=\"inset\">\n");
    blocks.forEach(this::block);
    out.append("</div>");
  }

  private void answer(Block.Answer answer) {
    out.append("<div class=\"answer\"><b>Ans.</b>");
    lines.data(answer.values());
    out.append("</div>");
  }

  private void note(Block.Note note) {
    out.append(note.alarming() ? "<p class=\"note alarming\"><b>" : "<p class=\"note\"><b>");
    out.append(Xml.escape(note.title())).append(":</b> ");
    prose.sentence(note.parts());
    out.append("</p>\n");
  }

  private void plot(Block.Plot plot) {
    out.append("<figure>");
    if (plot.title() != null) {
      element("figcaption", plot.title());
    }
    out.append(Svg.of(Chart.draw(plot))).append("</figure>\n");
  }

  private void summary(Block.Summary summary) {
    out.append("<section class=\"summary\"><h2>Summary</h2>\n");
    if (!summary.answers().isEmpty()) {
      lines.data(summary.answers());
    }
    if (!summary.checks().isEmpty()) {
      out.append("<div class=\"scroll\"><table><thead><tr><th>Check</th><th>Comparison</th>");
      out.append("<th class=\"end\">Used</th><th>Verdict</th></tr></thead><tbody>\n");
      for (Block.SummaryCheck check : summary.checks()) {
        out.append("<tr><td>").append(Xml.escape(check.label())).append("</td><td>");
        math.inline(Atoms.of(check.comparison()));
        out.append("</td><td class=\"end\">").append(Xml.escape(check.utilisation()));
        out.append("</td><td>").append(verdict(check.verdict())).append("</td></tr>\n");
      }
      out.append("</tbody></table></div>\n");
    }
    out.append("</section>\n");
  }

  private static String verdict(Block.Verdict verdict) {
    String outcome = verdict.passed() ? "passed" : "failed";
    return "<span class=\"verdict " + outcome + "\">" + Xml.escape(verdict.words()) + "</span>";
  }

  private void element(String name, String text) {
    out.append('<').append(name).append('>').append(Xml.escape(text));
    out.append("</").append(name).append(">\n");
  }
}
