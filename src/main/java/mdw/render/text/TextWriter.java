package mdw.render.text;

import static mdw.render.text.TextLines.INDENT;
import static mdw.render.text.Typewriter.BAD;
import static mdw.render.text.Typewriter.BOLD;
import static mdw.render.text.Typewriter.FAINT;
import static mdw.render.text.Typewriter.GOOD;
import static mdw.render.text.Typewriter.PLAIN;
import static mdw.render.text.Typewriter.WARY;

import java.util.List;
import mdw.render.Captions;
import mdw.render.Opening;
import mdw.render.Output;
import mdw.render.Page;
import mdw.render.PointTable;
import mdw.render.Printable;
import mdw.render.Unicode;
import mdw.render.Writer;
import mdw.working.document.Block;
import mdw.working.document.Document;
import mdw.working.document.Inline;
import mdw.working.document.Line;
import org.jspecify.annotations.Nullable;

/** The working as Unicode text, about 100 columns wide. */
public final class TextWriter implements Writer {
  private static final int WIDEST_SUMMARY_CELL = 36;
  private static final int MARKS_ROOM = 14;

  @Override
  public Output write(List<Document> documents, Page page) {
    Typewriter out = new Typewriter(page.colour());
    boolean several = documents.size() > 1;
    if (several) {
      out.put("Contents", BOLD).end();
      for (int i = 0; i < documents.size(); i++) {
        out.to(INDENT).put((i + 1) + ". ", PLAIN);
        out.flow(BreakableText.of(documents.get(i).title()), out.column(), 0, PLAIN).end();
      }
    }
    for (int i = 0; i < documents.size(); i++) {
      if (several) {
        out.end().end();
      }
      document(Opening.of(documents.get(i), several), several ? (i + 1) + ". " : "", out);
    }
    return Output.of(out.text());
  }

  /** The lines of one step, for a format that falls back on plain text. */
  public static String lines(List<Line> lines) {
    Typewriter out = new Typewriter(false);
    new TextLines(out).lines(lines, 0);
    return out.text();
  }

  private static void document(Opening opening, String number, Typewriter out) {
    String title = opening.title();
    if (title != null) {
      heading(1, number + title, out);
      out.end();
    }
    int room = 0;
    for (Document.Entry entry : opening.titleBlock()) {
      room = Math.max(room, entry.caption().length());
    }
    for (Document.Entry entry : opening.titleBlock()) {
      out.put(entry.caption() + ":", FAINT).to(room + 3);
      out.flow(BreakableText.of(entry.text()), room + 3, 0, PLAIN).end();
    }
    if ((title != null || room > 0) && !opening.rest().isEmpty()) {
      out.end();
    }
    blocks(opening.rest(), out);
    if (!opening.rest().isEmpty()) {
      out.end();
    }
  }

  /** Each block leaves its last line open, for a verdict or marks to follow. */
  private static void blocks(List<Block> blocks, Typewriter out) {
    for (int i = 0; i < blocks.size(); i++) {
      if (i > 0) {
        out.end().end();
      }
      block(blocks.get(i), out);
    }
  }

  private static void block(Block block, Typewriter out) {
    if (block instanceof Block.Step step) {
      boolean titled = title(step.label(), step.method(), step.marks(), out);
      new TextLines(out).lines(step.lines(), 0);
      out.marks(titled ? 0 : step.marks());
    } else if (block instanceof Block.Data data) {
      title(data.title(), null, 0, out);
      new TextLines(out).data(data.data(), INDENT, PLAIN, 0);
    } else if (block instanceof Block.Check check) {
      title(check.title(), null, check.marks(), out);
      new TextLines(out).lines(check.lines(), 4 + check.verdict().words().length());
      verdict(check.verdict(), 4, out);
    } else if (block instanceof Block.Heading heading) {
      heading(heading.level(), heading.text(), out);
    } else if (block instanceof Block.Prose prose) {
      prose(prose, out);
    } else if (block instanceof Block.Answer answer) {
      out.put("Ans.", BOLD);
      new TextLines(out).data(answer.values(), out.column() + 2, BOLD, answer.marks());
    } else if (block instanceof Block.Note note) {
      out.put(Printable.line(note.title()) + ":", note.alarming() ? BAD : WARY).skip(1);
      out.flow(BreakableText.of(note.parts()), INDENT, 0, PLAIN);
    } else if (block instanceof Block.Procedure procedure) {
      title(procedure.title(), procedure.method(), procedure.marks(), out);
      out.nest(1);
      blocks(procedure.blocks(), out);
      out.nest(-1);
    } else if (block instanceof Block.Summary summary) {
      summary(summary, out);
    } else if (block instanceof Block.References references) {
      heading(2, "References", out);
      for (String entry : references.entries()) {
        out.end().to(INDENT).flow(BreakableText.of(entry), 2 * INDENT, 0, PLAIN);
      }
    } else if (block instanceof Block.TotalMarks total) {
      out.margin("Total: " + Captions.marks(total.marks()));
    } else if (block instanceof Block.Plot plot) {
      plot(plot, out);
    }
  }

  private static boolean title(
      @Nullable String label, @Nullable String method, double marks, Typewriter out) {
    if (label == null && method == null) {
      return false;
    }
    if (label != null) {
      out.flow(BreakableText.of(label), 0, marks == 0 ? 0 : MARKS_ROOM, BOLD);
    }
    if (method != null) {
      out.after(label == null ? 0 : 2, BreakableText.of("(" + method + ")"), 0, FAINT);
    }
    out.marks(marks).end();
    return true;
  }

  private static void heading(int level, String text, Typewriter out) {
    BreakableText passage = BreakableText.of(text);
    String rule = level == 1 ? "═" : level == 2 ? "─" : "┄";
    out.flow(passage, 0, 0, BOLD).end();
    out.put(rule.repeat(Math.min(passage.width(), out.width())), FAINT);
  }

  private static void verdict(Block.Verdict verdict, int spaces, Typewriter out) {
    out.after(spaces, BreakableText.of(verdict.words()), 2 * INDENT, verdict.passed() ? GOOD : BAD);
  }

  private static void prose(Block.Prose prose, Typewriter out) {
    StringBuilder source = new StringBuilder();
    for (Inline part : prose.parts()) {
      if (part instanceof Inline.Words words) {
        source.append(Printable.lines(words.text()));
      } else if (part instanceof Inline.Formula formula) {
        source.append(Unicode.of(formula.notation()));
      }
    }
    String[] lines = source.toString().stripTrailing().split("\n", -1);
    for (int i = 0; i < lines.length; i++) {
      (i > 0 ? out.end() : out).put(lines[i].stripTrailing(), PLAIN);
    }
  }

  private static void summary(Block.Summary summary, Typewriter out) {
    heading(2, "Summary", out);
    if (!summary.answers().isEmpty()) {
      new TextLines(out.end()).data(summary.answers(), INDENT, PLAIN, 0);
      if (!summary.checks().isEmpty()) {
        out.end();
      }
    }
    int labels = 0;
    int comparisons = 0;
    for (Block.SummaryCheck check : summary.checks()) {
      labels = Math.max(labels, BreakableText.of(check.label()).width());
      comparisons = Math.max(comparisons, BreakableText.of(check.comparison()).width());
    }
    int second = INDENT + Math.min(labels, WIDEST_SUMMARY_CELL) + 3;
    int third = second + Math.min(comparisons, WIDEST_SUMMARY_CELL) + 3;
    for (Block.SummaryCheck check : summary.checks()) {
      out.end().to(INDENT).flow(BreakableText.of(check.label()), 2 * INDENT, 0, PLAIN);
      cell(second, out).flow(BreakableText.of(check.comparison()), second + INDENT, 0, PLAIN);
      cell(third, out).skip(4 - check.utilisation().length()).put(check.utilisation(), PLAIN);
      verdict(check.verdict(), 3, out);
    }
    for (String caution : summary.cautions()) {
      out.end().to(INDENT).flow(BreakableText.of("Caution: " + caution), 2 * INDENT, 0, PLAIN);
    }
  }

  private static Typewriter cell(int column, Typewriter out) {
    return (out.column() + 2 > column ? out.end() : out).to(column);
  }

  private static void plot(Block.Plot plot, Typewriter out) {
    String title = plot.title();
    out.flow(BreakableText.of(title == null ? "Plot" : "Plot: " + title), 0, 0, BOLD);
    List<PointTable> tables = PointTable.of(plot);
    for (int i = 0; i < tables.size(); i++) {
      TextTable.points(tables.get(i), i > 0 ? out.end().end() : out.end());
    }
    for (Block.Mark mark : plot.marks()) {
      out.end()
          .to(INDENT)
          .flow(BreakableText.of(PointTable.describe(mark, plot)), 2 * INDENT, 0, PLAIN);
    }
  }
}
