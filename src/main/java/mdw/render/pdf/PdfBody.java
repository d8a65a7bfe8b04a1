package mdw.render.pdf;

import java.util.Collections;
import java.util.List;
import mdw.render.Unicode;
import mdw.render.element.Element;
import mdw.working.document.Document;
import org.jspecify.annotations.Nullable;

/** Sets the elements of a document into a galley. */
final class PdfBody implements Element.Visitor {
  private static final double INDENT = 14;
  private static final double BETWEEN = 14;

  private final Galley galley;
  private final Phrases phrases;
  private final PdfLines equations;
  private final Values values;
  private final Prose prose;

  PdfBody(Galley galley, Phrases phrases, Pictures pictures) {
    this.galley = galley;
    this.phrases = phrases;
    this.equations = new PdfLines(galley, phrases);
    this.values = new Values(galley, phrases);
    this.prose = new Prose(galley, phrases.letters(), pictures);
  }

  void set(Element element) {
    galley.gap(galley.isUnderTitle() ? 0 : BETWEEN);
    element.accept(this);
  }

  @Override
  public void visit(Element.Heading heading) {
    galley.heading(
        heading.level(), phrases.words(heading.text(), TextStyle.heading(heading.level())));
  }

  @Override
  public void visit(Element.Prose text) {
    prose.set(text.tree(), TextStyle.BODY);
  }

  @Override
  public void visit(Element.Paragraph paragraph) {
    switch (paragraph.role()) {
      case NOTE, ALARM -> note(paragraph);
      case ITEM -> galley.paragraph(phrases.words(Unicode.of(paragraph.parts()), TextStyle.BODY));
      case MARGIN -> margin(Unicode.of(paragraph.parts()));
    }
  }

  @Override
  public void visit(Element.Lines lines) {
    Element.Verdict verdict = lines.verdict();
    equations.set(
        lines.lines(), verdict == null ? List.of() : phrases.verdict(verdict, TextStyle.LABEL));
  }

  @Override
  public void visit(Element.Quantities list) {
    marks(list.marks());
    switch (list.role()) {
      case TITLED -> {
        title(list.title(), null, TextStyle.LABEL);
        galley.indented(INDENT, () -> values.data(list.items()));
      }
      case BARE -> galley.indented(INDENT, () -> values.data(list.items()));
      case BOXED -> values.answer(list.title(), list.items());
    }
  }

  @Override
  public void visit(Element.Table table) {
    galley.gap(10);
    new PdfTable(phrases).of(table).set(galley, false);
  }

  @Override
  public void visit(Element.Figure figure) {
    title(figure.title(), null, TextStyle.LABEL);
    Box picture = new PlotPainter(phrases).box(figure.art().draw(false), galley.width());
    galley.add(picture.padded((galley.width() - picture.width()) / 2, 0));
  }

  @Override
  public void visit(Element.Group group) {
    marks(group.marks());
    switch (group.role()) {
      case STEP -> {
        title(group.label(), group.method(), TextStyle.LABEL);
        galley.indented(INDENT, () -> group.content().forEach(element -> element.accept(this)));
      }
      case INSET -> {
        title(
            group.label(), group.method(), TextStyle.LABEL.sized(11.5).coloured(TextStyle.ACCENT));
        galley.barred(0.7, TextStyle.RULE, () -> group.content().forEach(this::set));
      }
      case SECTION -> {
        visit(group.heading());
        group.content().forEach(element -> element.accept(this));
      }
    }
  }

  /** Captions over their entries, between two rules. */
  void titleBlock(List<Document.Entry> entries) {
    if (entries.isEmpty()) {
      return;
    }
    TextStyle caption = TextStyle.SMALL.sized(8.5).coloured(TextStyle.GREY);
    galley.gap(8);
    new Tabular(
            Collections.nCopies(entries.size(), Tabular.Align.LEFT),
            List.of(),
            List.of(
                entries.stream().map(entry -> phrases.words(entry.caption(), caption)).toList(),
                entries.stream()
                    .map(entry -> phrases.words(entry.text(), TextStyle.BODY))
                    .toList()))
        .spread(galley);
    galley.gap(16);
  }

  private void title(@Nullable String label, @Nullable String method, TextStyle style) {
    List<Piece> pieces = phrases.words(label == null ? "" : label, style);
    if (method != null) {
      Piece.append(pieces, 9, Piece.FREE, phrases.words(method, TextStyle.ASIDE.italic()));
    }
    if (!pieces.isEmpty()) {
      galley.together(LineBreaker.lines(pieces, galley.width()), Galley.LEADING);
      galley.keep();
      galley.gap(6);
    }
  }

  private void marks(@Nullable String marks) {
    if (marks != null) {
      List<Piece> words = phrases.words("[" + marks + "]", TextStyle.MARKS);
      galley.beside(galley.width() + 12, Piece.join(words).within(PdfPages.MARKS_ROOM - 12));
    }
  }

  private void margin(String text) {
    List<Piece> words = phrases.words(text, TextStyle.MARKS.bold());
    Box box = Piece.join(words).within(galley.width());
    double x = galley.width() + PdfPages.MARKS_ROOM - 4 - box.width();
    galley.keep();
    galley.add(Galley.rule(box.width(), 0.5, TextStyle.ACCENT).padded(x, 0));
    galley.keep();
    galley.gap(4);
    galley.add(box.padded(x, 0));
  }

  private void note(Element.Paragraph note) {
    boolean alarming = note.role() == Element.Paragraph.Role.ALARM;
    int colour = alarming ? TextStyle.RED : TextStyle.GREY;
    TextStyle style = TextStyle.BODY.sized(10.5);
    galley.barred(
        2.2,
        colour,
        () -> {
          Paragraph text = new Paragraph(phrases.letters());
          if (alarming) {
            text.add(
                List.of(
                    Piece.tied(StretchedSigns.tick(false, style.coloured(colour)).padded(0, 3))));
          }
          text.add(note.title() + ": ", alarming ? style.bold().coloured(colour) : style.bold());
          phrases.sentence(text, note.parts(), style, Formula.Mode.INLINE, galley.width());
          galley.paragraph(text.pieces());
        });
  }
}
