package mdw.render.latex;

import java.util.ArrayList;
import java.util.List;
import mdw.render.Captions;
import mdw.render.Companions;
import mdw.render.Unicode;
import mdw.render.latex.LatexTable.Cell;
import mdw.render.plot.Chart;
import mdw.render.tex.TexRows;
import mdw.working.document.Block;
import mdw.working.notation.Notation;
import org.jspecify.annotations.Nullable;

/** Blocks as LaTeX, in the commands that the preamble defines. */
final class LatexBody {
  /** The ems that a display may fill. */
  private static final double ROOM = 39;

  private static final double INDENT = 1.5;
  private static final int DEEPEST = 3;

  private final LatexText text;
  private final LatexProse prose;
  private final Companions companions;
  private final StringBuilder out;
  private int depth;
  private boolean plotted;

  LatexBody(LatexText text, LatexProse prose, Companions companions, StringBuilder out) {
    this.text = text;
    this.prose = prose;
    this.companions = companions;
    this.out = out;
  }

  boolean plotted() {
    return plotted;
  }

  void blocks(List<Block> blocks) {
    for (Block block : blocks) {
      block(block);
      out.append('\n');
    }
  }

  private double room() {
    return ROOM - INDENT * Math.min(depth, DEEPEST);
  }

  private void block(Block block) {
    LatexLines lines = new LatexLines(text, room());
    if (block instanceof Block.Heading heading) {
      out.append(LatexProse.heading(heading.level(), text.of(heading.text())));
    } else if (block instanceof Block.Prose paragraphs) {
      out.append(prose.of(paragraphs, room()));
    } else if (block instanceof Block.Data data) {
      title(data.title(), null, 0);
      out.append(lines.data(data.data()));
    } else if (block instanceof Block.Step step) {
      title(step.label(), step.method(), step.marks());
      out.append(lines.lines(step.lines(), null));
    } else if (block instanceof Block.Check check) {
      title(check.title(), null, check.marks());
      out.append(lines.lines(check.lines(), check.verdict().words()));
    } else if (block instanceof Block.Answer answer) {
      answer(answer);
    } else if (block instanceof Block.Note note) {
      command("mdwnote", text.of(note.title()), text.sentence(note.parts()));
    } else if (block instanceof Block.Procedure procedure) {
      title(procedure.title(), procedure.method(), procedure.marks());
      out.append(++depth <= DEEPEST ? "\\begin{mdwprocedure}\n" : "");
      blocks(procedure.blocks());
      out.append(depth-- <= DEEPEST ? "\\end{mdwprocedure}\n" : "");
    } else if (block instanceof Block.Summary summary) {
      out.append(LatexProse.heading(2, "Summary")).append(lines.data(summary.answers()));
      checks(summary.checks());
    } else if (block instanceof Block.TotalMarks total) {
      command("mdwtotal", "Total: " + Captions.marks(total.marks()));
    } else if (block instanceof Block.Plot plot) {
      plot(plot);
    }
  }

  private void title(@Nullable String label, @Nullable String method, double marks) {
    List<String> parts = new ArrayList<>();
    if (label != null) {
      parts.add("\\textbf{" + text.of(label) + "}");
    }
    if (method != null) {
      parts.add("\\mdwmethod{" + text.of(method) + "}");
    }
    if (!parts.isEmpty() || marks != 0) {
      command("mdwlabel", String.join("\\quad", parts) + marks(marks));
    }
  }

  private static String marks(double marks) {
    return marks == 0 ? "" : "\\mdwmarks{" + Captions.marks(marks) + "}";
  }

  private void answer(Block.Answer answer) {
    for (int i = 0; i < answer.values().size(); i++) {
      Block.Datum datum = answer.values().get(i);
      String label = datum.label();
      command(
          "mdwanswer",
          i == 0 ? "Ans." : "",
          new TexRows(text, room() - 4).boxed(datum),
          (label == null ? "" : text.of(label)) + marks(i == 0 ? answer.marks() : 0));
    }
  }

  private void checks(List<Block.SummaryCheck> checks) {
    if (checks.isEmpty()) {
      return;
    }
    List<List<Cell>> rows = new ArrayList<>();
    rows.add(List.of(cell("Check"), cell("Comparison"), cell("Used"), cell("Verdict")));
    for (Block.SummaryCheck check : checks) {
      Notation sides = check.comparison();
      Cell verdict = cell(check.verdict().words());
      rows.add(
          List.of(
              cell(check.label()),
              new Cell(text.formula(sides), text.width(Unicode.of(sides))),
              cell(check.utilisation()),
              check.verdict().passed()
                  ? verdict
                  : new Cell("\\textbf{" + verdict.tex() + "}", verdict.width())));
    }
    out.append(LatexTable.of("llrl", rows, room()));
  }

  private Cell cell(String words) {
    return new Cell(text.of(words), text.width(words));
  }

  private void plot(Block.Plot plot) {
    plotted = true;
    title(plot.title(), null, 0);
    String picture = Tikz.of(Chart.draw(plot), text);
    String file = companions.plot(".tikz", picture);
    command("mdwplot", file == null ? "%\n" + picture : "\\input{" + file + "}");
  }

  private void command(String name, String... arguments) {
    out.append('\\').append(name).append('{').append(String.join("}{", arguments)).append("}\n");
  }
}
