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
import mdw.render.Unicode;
import mdw.render.element.Element;
import mdw.render.plot.Drawing;
import mdw.render.plot.Svg;
import mdw.render.tex.TexMath;
import mdw.render.tex.TexRows;
import mdw.render.text.TextWriter;
import mdw.working.document.Line;
import org.jspecify.annotations.Nullable;

/** Elements as paragraphs of Markdown. */
final class MarkdownBody implements Element.Visitor {
  private static final int DEEPEST = 4;

  private final MarkdownText text;
  private final MarkdownProse prose;
  private final Companions companions;
  private final List<ProseTree.Part> unwritten = new ArrayList<>();
  private List<String> out = new ArrayList<>();
  private int depth;

  MarkdownBody(MarkdownText text, MarkdownProse prose, Companions companions) {
    this.text = text;
    this.prose = prose;
    this.companions = companions;
  }

  String of(List<Element> elements) {
    List<String> outer = out;
    out = new ArrayList<>();
    for (Element element : elements) {
      if (!(element instanceof Element.Prose)) {
        endProse();
      }
      element.accept(this);
    }
    endProse();
    out.removeIf(String::isEmpty);
    String markdown = String.join("\n\n", out);
    out = outer;
    return markdown;
  }

  @Override
  public void visit(Element.Heading heading) {
    out.add("#".repeat(Math.min(heading.level(), 6)) + " " + MarkdownText.of(heading.text()));
  }

  @Override
  public void visit(Element.Prose paragraphs) {
    unwritten.addAll(paragraphs.tree());
  }

  /** Neighbouring prose is written as one, as a list depends on what stands above it. */
  private void endProse() {
    if (!unwritten.isEmpty()) {
      out.add(prose.parts(unwritten));
      unwritten.clear();
    }
  }

  @Override
  public void visit(Element.Paragraph paragraph) {
    String sentence = text.sentence(paragraph.parts());
    out.add(
        switch (paragraph.role()) {
          case NOTE, ALARM, WARNING ->
              "> " + MarkdownText.bold(paragraph.title() + ":") + " " + sentence;
          case REMARK -> remark(sentence, paragraph.verdict());
          case ITEM -> "- " + sentence;
          case MARGIN -> "**" + sentence + "**";
        });
  }

  private static String remark(String sentence, Element.@Nullable Verdict verdict) {
    return verdict == null
        ? sentence
        : (sentence + " " + MarkdownText.bold(verdict.words())).strip();
  }

  @Override
  public void visit(Element.Equations equations) {
    List<String> displays =
        new TexRows(text, ROOM)
            .alignments(equations).stream().map(rows -> TexRows.aligned(rows, "\n")).toList();
    // A display costs as much as a brace.
    if (text.affords(String.join("{", displays))) {
      displays.forEach(tex -> out.add(MarkdownText.fenced("math", tex)));
    } else {
      out.add(MarkdownText.fenced("text", TextWriter.equations(equations)));
    }
  }

  @Override
  public void visit(Element.Quantities list) {
    switch (list.role()) {
      case TITLED, BARE -> out.add(data(list.title(), list.items()));
      case FLOWING -> {
        List<String> items = new ArrayList<>();
        for (Element.Quantity item : list.items()) {
          boolean last = items.size() + 1 == list.items().size();
          items.add(text.formula(item.equation()) + MarkdownText.of(item.ending(last)));
        }
        out.add(MarkdownText.opening(String.join(" ", items)));
      }
      case BOXED -> {
        for (int i = 0; i < list.items().size(); i++) {
          String value = answer(list.items().get(i));
          out.add(
              i > 0 ? value : MarkdownText.bold(list.title()) + " " + value + marks(list.marks()));
        }
      }
    }
  }

  @Override
  public void visit(Element.Table table) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(table.columns().stream().map(this::heading).toList());
    table.rows().forEach(row -> rows.add(row.stream().map(MarkdownBody::cell).toList()));
    List<String> aligns =
        table.columns().stream().map(c -> c.unit() == null ? "---" : "--:").toList();
    out.add(MarkdownText.table(aligns, rows));
  }

  private String heading(Line.Heading column) {
    String words = Captions.column(column);
    return Captions.isPlain(column)
        ? MarkdownText.of(words)
        : text.math(new TexMath(text, ROOM).heading(column).tex(), words);
  }

  private static String cell(Element.Cell cell) {
    Element.Verdict verdict = cell.verdict();
    return verdict == null || verdict.passed()
        ? MarkdownText.of(cell.text())
        : MarkdownText.bold(cell.text());
  }

  @Override
  public void visit(Element.Figure figure) {
    out.add(title(figure.title(), null, null));
    Drawing drawing = figure.art().draw(false);
    String file = companions.plot(".svg", Svg.of(drawing));
    if (file != null) {
      out.add("![" + MarkdownText.of(drawing.description()) + "](" + file + ")");
      return;
    }
    for (PointTable remarked : figure.art().tables()) {
      PointTable points = remarked.flattened();
      out.add(
          table(
              Collections.nCopies(points.head().size(), "--:"),
              escaped(points.head()),
              points.rows()));
    }
    for (String note : figure.art().notes()) {
      out.add(MarkdownText.opening(MarkdownText.of(note)));
    }
  }

  @Override
  public void visit(Element.Group group) {
    if (group.role() == Element.Group.Role.SECTION) {
      visit(group.heading());
    } else {
      out.add(title(group.label(), group.method(), group.marks()));
    }
    int deeper = group.role() == Element.Group.Role.INSET ? 1 : 0;
    depth += deeper;
    String content = of(group.content());
    out.add(deeper > 0 && depth <= DEEPEST ? MarkdownText.quoted(content) : content);
    depth -= deeper;
  }

  private static String title(
      @Nullable String label, @Nullable String method, @Nullable String marks) {
    return ((label == null ? "" : MarkdownText.bold(label))
            + (method == null ? "" : " (" + MarkdownText.of(method) + ")")
            + marks(marks))
        .strip();
  }

  private static String marks(@Nullable String marks) {
    return marks == null ? "" : " [" + marks + "]";
  }

  private String answer(Element.Quantity datum) {
    String plain = Unicode.of(datum.symbol()) + " = " + Unicode.of(datum.value());
    String label = datum.label();
    return text.math(new TexRows(text, ROOM).boxed(datum).replace(" \\\\ ", " \\cr "), plain)
        + (label == null ? "" : " " + MarkdownText.of(label));
  }

  private String data(String title, List<Element.Quantity> data) {
    List<List<String>> rows = new ArrayList<>();
    boolean labelled = data.stream().anyMatch(datum -> datum.label() != null);
    int columns = labelled ? 3 : 2;
    rows.add(List.of(MarkdownText.of(title), "", "").subList(0, columns));
    for (Element.Quantity datum : data) {
      String label = MarkdownText.of(Objects.requireNonNullElse(datum.label(), ""));
      rows.add(
          List.of(text.formula(datum.symbol()), "= " + text.formula(datum.value()), label)
              .subList(0, columns));
    }
    return MarkdownText.table(List.of("--:", "---", "---").subList(0, columns), rows);
  }

  private static String table(List<String> aligns, List<String> head, List<List<String>> cells) {
    List<List<String>> rows =
        Stream.concat(Stream.of(head), cells.stream().map(MarkdownBody::escaped)).toList();
    return MarkdownText.table(aligns, rows);
  }

  private static List<String> escaped(List<String> cells) {
    return cells.stream().map(MarkdownText::of).toList();
  }
}
