package mdw.render.markdown;

import static mdw.render.markdown.MarkdownText.ROOM;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import mdw.render.Captions;
import mdw.render.Companions;
import mdw.render.PointTable;
import mdw.render.ProseTree;
import mdw.render.Runs;
import mdw.render.Unicode;
import mdw.render.plot.Chart;
import mdw.render.plot.Drawing;
import mdw.render.plot.Svg;
import mdw.render.tex.TexMath;
import mdw.render.tex.TexRows;
import mdw.render.text.TextWriter;
import mdw.working.document.Block;
import mdw.working.document.Line;
import mdw.working.notation.Notation;
import org.jspecify.annotations.Nullable;

/** Blocks as paragraphs of Markdown. */
final class MarkdownBody {
  private static final int DEEPEST = 4;

  private final MarkdownText text;
  private final MarkdownProse prose;
  private final Companions companions;
  private int depth;

  MarkdownBody(MarkdownText text, MarkdownProse prose, Companions companions) {
    this.text = text;
    this.prose = prose;
    this.companions = companions;
  }

  String blocks(List<Block> blocks) {
    List<String> out = new ArrayList<>();
    for (Block block : blocks) {
      block(block, out);
    }
    out.removeIf(String::isEmpty);
    return String.join("\n\n", out);
  }

  private void block(Block block, List<String> out) {
    if (block instanceof Block.Heading heading) {
      out.add("#".repeat(Math.min(heading.level(), 6)) + " " + MarkdownText.of(heading.text()));
    } else if (block instanceof Block.Prose paragraphs) {
      out.add(prose.parts(ProseTree.of(paragraphs)));
    } else if (block instanceof Block.Data data) {
      out.add(data(data.title(), data.data()));
    } else if (block instanceof Block.Step step) {
      out.add(title(step.label(), step.method(), step.marks()));
      lines(step.lines(), out);
    } else if (block instanceof Block.Check check) {
      out.add(title(check.title(), null, check.marks()));
      lines(check.lines(), out);
      out.add("Verdict: " + MarkdownText.bold(check.verdict().words()));
    } else if (block instanceof Block.Answer answer) {
      for (int i = 0; i < answer.values().size(); i++) {
        String value = answer(answer.values().get(i));
        out.add(i > 0 ? value : "**Ans.** " + value + marks(answer.marks()));
      }
    } else if (block instanceof Block.Note note) {
      out.add("> " + MarkdownText.bold(note.title() + ":") + " " + text.sentence(note.parts()));
    } else if (block instanceof Block.Procedure procedure) {
      out.add(title(procedure.title(), procedure.method(), procedure.marks()));
      depth++;
      String inner = blocks(procedure.blocks());
      out.add(depth-- <= DEEPEST ? MarkdownText.quoted(inner) : inner);
    } else if (block instanceof Block.Summary summary) {
      out.addAll(
          List.of("## Summary", data("Answer", summary.answers()), checks(summary.checks())));
    } else if (block instanceof Block.TotalMarks total) {
      out.add(MarkdownText.bold("Total: " + Captions.marks(total.marks())));
    } else if (block instanceof Block.Plot plot) {
      plot(plot, out);
    }
  }

  private static String title(@Nullable String label, @Nullable String method, double marks) {
    return ((label == null ? "" : MarkdownText.bold(label))
            + (method == null ? "" : " (" + MarkdownText.of(method) + ")")
            + marks(marks))
        .strip();
  }

  private static String marks(double marks) {
    return marks == 0 ? "" : " [" + Captions.marks(marks) + "]";
  }

  private void lines(List<Line> lines, List<String> out) {
    TexRows layout = new TexRows(text, ROOM);
    for (int i = 0; i < lines.size(); ) {
      List<Line.Equation> run = Runs.at(lines, i);
      List<Notation> formulas = Runs.formulasAt(lines, i);
      int count = run.size() + formulas.size();
      if (count > 0) {
        String tex =
            TexRows.aligned(
                run.isEmpty() ? layout.flush(formulas, null) : layout.of(run, null), "\n");
        out.add(
            text.affords(tex)
                ? MarkdownText.fenced("math", tex)
                : MarkdownText.fenced("text", TextWriter.lines(lines.subList(i, i + count))));
      } else if (lines.get(i) instanceof Line.Remark remark) {
        out.add(text.sentence(remark.parts()));
      } else if (lines.get(i) instanceof Line.Table excerpt) {
        out.add(excerpt(excerpt));
      }
      i += Math.max(1, count);
    }
  }

  private String answer(Block.Datum datum) {
    String plain = Unicode.of(datum.symbol()) + " = " + Unicode.of(datum.value());
    String label = datum.label();
    return text.math(new TexRows(text, ROOM).boxed(datum).replace(" \\\\ ", " \\cr "), plain)
        + (label == null ? "" : " " + MarkdownText.of(label));
  }

  private String data(String title, List<Block.Datum> data) {
    List<List<String>> rows = new ArrayList<>();
    boolean labelled = data.stream().anyMatch(datum -> datum.label() != null);
    int columns = labelled ? 3 : 2;
    rows.add(List.of(MarkdownText.of(title), "", "").subList(0, columns));
    for (Block.Datum datum : data) {
      String label = MarkdownText.of(Objects.requireNonNullElse(datum.label(), ""));
      rows.add(
          List.of(text.formula(datum.symbol()), "= " + text.formula(datum.value()), label)
              .subList(0, columns));
    }
    return data.isEmpty()
        ? ""
        : MarkdownText.table(List.of("--:", "---", "---").subList(0, columns), rows);
  }

  private String checks(List<Block.SummaryCheck> checks) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Check", "Comparison", "Used", "Verdict"));
    for (Block.SummaryCheck check : checks) {
      String words = check.verdict().words();
      rows.add(
          List.of(
              MarkdownText.of(check.label()),
              MarkdownText.of(Unicode.of(check.comparison())),
              MarkdownText.of(check.utilisation()),
              check.verdict().passed() ? MarkdownText.of(words) : MarkdownText.bold(words)));
    }
    return checks.isEmpty() ? "" : MarkdownText.table(List.of("---", "---", "--:", "---"), rows);
  }

  private String excerpt(Line.Table excerpt) {
    List<String> head = new ArrayList<>();
    for (Line.Heading column : excerpt.columns()) {
      head.add(text.math(new TexMath(text, ROOM).heading(column).tex(), Captions.column(column)));
    }
    List<String> aligns =
        excerpt.columns().stream().map(c -> c.unit() == null ? "---" : "--:").toList();
    return table(aligns, head, excerpt.rows());
  }

  private static String table(List<String> aligns, List<String> head, List<List<String>> cells) {
    List<List<String>> rows =
        Stream.concat(Stream.of(head), cells.stream().map(MarkdownBody::escaped)).toList();
    return MarkdownText.table(aligns, rows);
  }

  private static List<String> escaped(List<String> cells) {
    return cells.stream().map(MarkdownText::of).toList();
  }

  private void plot(Block.Plot plot, List<String> out) {
    out.add(title(plot.title(), null, 0));
    Drawing drawing = Chart.draw(plot);
    String file = companions.plot(".svg", Svg.of(drawing));
    if (file != null) {
      out.add("![" + MarkdownText.of(drawing.description()) + "](" + file + ")");
      return;
    }
    for (PointTable points : PointTable.of(plot)) {
      out.add(
          table(
              Collections.nCopies(points.head().size(), "--:"),
              escaped(points.head()),
              points.rows()));
    }
    for (Block.Mark mark : plot.marks()) {
      out.add(MarkdownText.opening(MarkdownText.of(PointTable.describe(mark, plot))));
    }
  }
}
