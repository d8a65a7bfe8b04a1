package mdw.render.text;

import static mdw.render.text.TextLines.INDENT;
import static mdw.render.text.Typewriter.BAD;
import static mdw.render.text.Typewriter.BOLD;
import static mdw.render.text.Typewriter.FAINT;
import static mdw.render.text.Typewriter.PLAIN;
import static mdw.render.text.Typewriter.WARY;

import java.util.List;
import mdw.render.PointTable;
import mdw.render.Printable;
import mdw.render.Unicode;
import mdw.render.element.Element;
import mdw.working.document.Inline;
import org.jspecify.annotations.Nullable;

/** Types elements. Each leaves its last line open, for a verdict or marks to follow. */
final class TextBody implements Element.Visitor {
  private static final int MARKS_ROOM = 14;

  private final Typewriter out;

  TextBody(Typewriter out) {
    this.out = out;
  }

  /** With an empty line between one and the next. */
  void apart(List<Element> elements) {
    for (int i = 0; i < elements.size(); i++) {
      if (i > 0) {
        out.end().end();
      }
      elements.get(i).accept(this);
    }
  }

  @Override
  public void visit(Element.Heading heading) {
    BreakableText passage = BreakableText.of(heading.text());
    String rule = heading.level() == 1 ? "═" : heading.level() == 2 ? "─" : "┄";
    out.flow(passage, 0, 0, BOLD).end();
    out.put(rule.repeat(Math.min(passage.width(), out.width())), FAINT);
  }

  @Override
  public void visit(Element.Prose prose) {
    StringBuilder source = new StringBuilder();
    for (Inline part : prose.source()) {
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

  @Override
  public void visit(Element.Paragraph paragraph) {
    BreakableText text = BreakableText.of(paragraph.parts());
    String title = Printable.line(paragraph.title()) + ":";
    switch (paragraph.role()) {
      case NOTE, WARNING -> out.put(title, WARY).skip(1).flow(text, INDENT, 0, PLAIN);
      case ALARM -> out.put(title, BAD).skip(1).flow(text, INDENT, 0, PLAIN);
      case REMARK, ITEM -> remark(text, paragraph.verdict());
      case MARGIN -> out.margin(Unicode.of(paragraph.parts()));
    }
  }

  private void remark(BreakableText text, Element.@Nullable Verdict verdict) {
    out.to(INDENT).flow(text, 2 * INDENT, 0, PLAIN);
    if (verdict != null) {
      out.verdict(text.width() == 0 ? 0 : TextEquations.BEFORE_VERDICT, verdict);
    }
  }

  @Override
  public void visit(Element.Equations equations) {
    new TextEquations(out).write(equations);
  }

  @Override
  public void visit(Element.Quantities list) {
    TextLines lines = new TextLines(out);
    switch (list.role()) {
      case TITLED -> {
        caption(list.title(), null, null);
        lines.data(list.items(), INDENT, PLAIN, null);
      }
      case FLOWING -> lines.flowing(list.items());
      case BARE -> lines.data(list.items(), INDENT, PLAIN, null);
      case BOXED ->
          lines.data(list.items(), out.put(list.title(), BOLD).column() + 2, BOLD, list.marks());
    }
  }

  @Override
  public void visit(Element.Table table) {
    switch (table.role()) {
      case FIGURES -> TextTable.figures(table, out);
      case OVERVIEW -> TextTable.overview(table, out);
    }
  }

  @Override
  public void visit(Element.Figure figure) {
    String title = figure.title();
    out.flow(BreakableText.of(figure.kind() + (title == null ? "" : ": " + title)), 0, 0, BOLD);
    List<PointTable> tables = figure.art().tables();
    for (int i = 0; i < tables.size(); i++) {
      TextTable.points(tables.get(i), i > 0 ? out.end().end() : out.end());
    }
    for (String note : figure.art().notes()) {
      out.end().to(INDENT).flow(BreakableText.of(note), 2 * INDENT, 0, PLAIN);
    }
  }

  @Override
  public void visit(Element.Group group) {
    switch (group.role()) {
      case STEP -> step(group);
      case INSET -> {
        caption(group.label(), group.method(), group.marks());
        out.nest(1);
        apart(group.content());
        out.nest(-1);
      }
      case SECTION -> section(group);
    }
  }

  private void step(Element.Group step) {
    boolean captioned = caption(step.label(), step.method(), step.marks());
    for (int i = 0; i < step.content().size(); i++) {
      if (i > 0) {
        out.end();
      }
      step.content().get(i).accept(this);
    }
    out.marks(captioned ? null : step.marks());
  }

  /** Paragraphs that follow one another make a list, with no empty lines in it. */
  private void section(Element.Group section) {
    visit(section.heading());
    Element before = null;
    for (Element element : section.content()) {
      if (before != null && !(before instanceof Element.Paragraph)) {
        out.end();
      }
      out.end();
      element.accept(this);
      before = element;
    }
  }

  private boolean caption(@Nullable String label, @Nullable String method, @Nullable String marks) {
    if (label == null && method == null) {
      return false;
    }
    if (label != null) {
      out.flow(BreakableText.of(label), 0, marks == null ? 0 : MARKS_ROOM, BOLD);
    }
    if (method != null) {
      out.after(label == null ? 0 : 2, BreakableText.of("(" + method + ")"), 0, FAINT);
    }
    out.marks(marks).end();
    return true;
  }
}
