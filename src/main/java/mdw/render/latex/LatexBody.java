package mdw.render.latex;

import java.util.ArrayList;
import java.util.List;
import mdw.render.Captions;
import mdw.render.Companions;
import mdw.render.LineBreaks;
import mdw.render.element.Element;
import mdw.render.latex.LatexTable.Cell;
import mdw.render.tex.TexMath;
import mdw.render.tex.TexRows;
import mdw.working.document.Line;
import mdw.working.notation.Notation;
import org.jspecify.annotations.Nullable;

/** Elements as LaTeX, in the commands that the preamble defines. */
final class LatexBody implements Element.Visitor {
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

  void apart(List<Element> elements) {
    for (Element element : elements) {
      element.accept(this);
      out.append('\n');
    }
  }

  private double room() {
    return ROOM - INDENT * Math.min(depth, DEEPEST);
  }

  @Override
  public void visit(Element.Heading heading) {
    out.append(LatexProse.heading(heading.level(), text.of(heading.text())));
  }

  @Override
  public void visit(Element.Prose paragraphs) {
    out.append(prose.of(paragraphs, room()));
  }

  @Override
  public void visit(Element.Paragraph paragraph) {
    String sentence = text.sentence(paragraph.parts());
    switch (paragraph.role()) {
      case NOTE, ALARM, WARNING -> command("mdwnote", text.of(paragraph.title()), sentence);
      case REMARK -> command("mdwremark", sentence + verdict(paragraph));
      case ITEM -> command("mdwitem", sentence);
      case MARGIN -> command("mdwtotal", sentence);
    }
  }

  private String verdict(Element.Paragraph remark) {
    Element.Verdict verdict = remark.verdict();
    return verdict == null
        ? ""
        : (remark.parts().isEmpty() ? "" : "\\qquad")
            + "\\textbf{"
            + text.of(verdict.words())
            + "}";
  }

  @Override
  public void visit(Element.Equations equations) {
    out.append(new LatexLines(text, room()).equations(equations));
  }

  @Override
  public void visit(Element.Quantities list) {
    LatexLines lines = new LatexLines(text, room());
    switch (list.role()) {
      case TITLED -> {
        title(list.title(), null, null);
        out.append(lines.data(list.items()));
      }
      case BARE -> out.append(lines.data(list.items()));
      case FLOWING -> command("mdwremark", lines.flowing(list.items()));
      case BOXED -> answer(list);
    }
  }

  @Override
  public void visit(Element.Table table) {
    List<List<Cell>> rows = new ArrayList<>();
    rows.add(table.columns().stream().map(this::heading).toList());
    table.rows().forEach(row -> rows.add(row.stream().map(this::cell).toList()));
    List<String> aligns = table.columns().stream().map(c -> c.unit() == null ? "l" : "r").toList();
    if (table.role() == Element.Table.Role.OVERVIEW) {
      out.append(LatexTable.of(String.join("", aligns), rows, room()));
      return;
    }
    for (List<Integer> band : LineBreaks.bands(LatexTable.widths(rows), LatexTable.GAP, room())) {
      List<List<Cell>> part =
          rows.stream().map(row -> band.stream().map(row::get).toList()).toList();
      out.append(
          LatexTable.of(String.join("", band.stream().map(aligns::get).toList()), part, room()));
    }
  }

  @Override
  public void visit(Element.Figure figure) {
    plotted = true;
    title(figure.title(), null, null);
    String picture = Tikz.of(figure.art().draw(false), text);
    String file = companions.plot(".tikz", picture);
    command("mdwplot", file == null ? "%\n" + picture : "\\input{" + file + "}");
  }

  @Override
  public void visit(Element.Group group) {
    switch (group.role()) {
      case STEP -> {
        title(group.label(), group.method(), group.marks());
        step(group.content());
      }
      case INSET -> {
        title(group.label(), group.method(), group.marks());
        out.append(++depth <= DEEPEST ? "\\begin{mdwprocedure}\n" : "");
        apart(group.content());
        out.append(depth-- <= DEEPEST ? "\\end{mdwprocedure}\n" : "");
      }
      case SECTION -> {
        visit(group.heading());
        group.content().forEach(element -> element.accept(this));
      }
    }
  }

  private void step(List<Element> content) {
    int start = out.length();
    List<String> lines = new ArrayList<>();
    for (Element element : content) {
      element.accept(this);
      lines.add(out.substring(start));
      out.setLength(start);
    }
    out.append(LatexLines.step(lines));
  }

  private void title(@Nullable String label, @Nullable String method, @Nullable String marks) {
    List<String> parts = new ArrayList<>();
    if (label != null) {
      parts.add("\\textbf{" + text.of(label) + "}");
    }
    if (method != null) {
      parts.add("\\mdwmethod{" + text.of(method) + "}");
    }
    if (!parts.isEmpty() || marks != null) {
      command("mdwlabel", String.join("\\quad", parts) + marks(marks));
    }
  }

  private static String marks(@Nullable String marks) {
    return marks == null ? "" : "\\mdwmarks{" + marks + "}";
  }

  private void answer(Element.Quantities answer) {
    for (int i = 0; i < answer.items().size(); i++) {
      Element.Quantity datum = answer.items().get(i);
      String label = datum.label();
      command(
          "mdwanswer",
          i == 0 ? text.of(answer.title()) : "",
          new TexRows(text, room() - 4).boxed(datum),
          (label == null ? "" : text.of(label)) + marks(i == 0 ? answer.marks() : null));
    }
  }

  private Cell heading(Line.Heading column) {
    if (Captions.isPlain(column)) {
      String words = Captions.column(column);
      return new Cell(text.of(words), text.width(words));
    }
    TexMath math = new TexMath(text, room()).heading(column);
    return new Cell("\\(" + math.tex() + "\\)", math.width());
  }

  private Cell cell(Element.Cell cell) {
    Notation formula = cell.formula();
    Element.Verdict verdict = cell.verdict();
    String tex = formula == null ? text.of(cell.text()) : text.formula(formula);
    return new Cell(
        verdict == null || verdict.passed() ? tex : "\\textbf{" + tex + "}",
        text.width(cell.text()));
  }

  private void command(String name, String... arguments) {
    out.append('\\').append(name).append('{').append(String.join("}{", arguments)).append("}\n");
  }
}
