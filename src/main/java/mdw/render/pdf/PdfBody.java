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
  private static final double BETWEEN = 8;

  /** "Given" is bold, and so looks crowded sooner than a formula does. */
  private static final double ABOVE_DATA = 10;

  private static final double ABOVE_DATA_UNDER_TITLE = 6;

  /** Leaves room for "Given" or "Assumed" beside the first datum. */
  private static final double DATA_INDENT = 58;

  private final Galley galley;
  private final Phrases phrases;
  private final PdfEquations equations;
  private final Values values;
  private final Prose prose;
  private final Pictures pictures;

  PdfBody(Galley galley, Phrases phrases, Pictures pictures) {
    this.galley = galley;
    this.phrases = phrases;
    this.pictures = pictures;
    this.equations = new PdfEquations(galley, phrases);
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
      case NOTE, ALARM, WARNING -> note(paragraph);
      case REMARK -> remark(paragraph, 0);
      case ITEM -> remark(paragraph, INDENT);
      case MARGIN -> margin(Unicode.of(paragraph.parts()));
    }
  }

  private void remark(Element.Paragraph remark, double hang) {
    Paragraph text = new Paragraph(phrases.letters());
    Formula.Mode mode = remark.parts().size() == 1 ? Formula.Mode.DISPLAY : Formula.Mode.INLINE;
    phrases.sentence(text, remark.parts(), TextStyle.BODY, mode, galley.width());
    Element.Verdict verdict = remark.verdict();
    if (verdict != null) {
      Piece.append(
          text.pieces(),
          PdfEquations.BEFORE_VERDICT,
          Piece.FREE,
          phrases.verdict(verdict, TextStyle.LABEL));
    }
    galley.gap(Galley.LEADING);
    galley.together(LineBreaker.lines(text.pieces(), galley.width(), hang), Galley.LEADING);
  }

  @Override
  public void visit(Element.Equations run) {
    equations.set(run);
  }

  @Override
  public void visit(Element.Quantities list) {
    marks(list.marks());
    switch (list.role()) {
      case TITLED -> {
        galley.gap(galley.isUnderTitle() ? ABOVE_DATA_UNDER_TITLE : ABOVE_DATA);
        List<Piece> title = caption(list.title(), null, TextStyle.LABEL);
        boolean beside =
            Piece.width(title) + BETWEEN <= DATA_INDENT && galley.canIndent(DATA_INDENT);
        if (beside) {
          galley.beside(0, Piece.join(title));
        } else {
          title(title);
        }
        galley.indented(beside ? DATA_INDENT : INDENT, () -> values.data(list.items()));
      }
      case BARE -> galley.indented(INDENT, () -> values.data(list.items()));
      case FLOWING -> values.flowing(list.items());
      case BOXED -> values.answer(list.title(), list.items());
    }
  }

  @Override
  public void visit(Element.Table table) {
    galley.gap(table.role() == Element.Table.Role.OVERVIEW ? BETWEEN : 5);
    new PdfTable(phrases).of(table).set(galley, table.role() == Element.Table.Role.FIGURES);
    galley.gap(6);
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
      case STEP -> step(caption(group.label(), group.method(), TextStyle.LABEL), group.content());
      case INSET -> {
        title(
            group.label(), group.method(), TextStyle.LABEL.sized(11.5).coloured(TextStyle.ACCENT));
        galley.barred(0.7, TextStyle.RULE, () -> group.content().forEach(this::set));
      }
      case SECTION -> section(group);
    }
  }

  private void section(Element.Group section) {
    visit(section.heading());
    List<Element> content = section.content();
    for (int i = 0; i < content.size(); i++) {
      // The last of several paragraphs is never alone on a page.
      if (i > 0 && i == content.size() - 1 && content.get(i - 1) instanceof Element.Paragraph) {
        galley.keep();
      }
      content.get(i).accept(this);
    }
  }

  private void step(List<Piece> label, List<Element> lines) {
    List<Element> rest =
        new SideLabel(
                galley, INDENT, (trial, some) -> new PdfBody(trial, phrases, pictures).lines(some))
            .set(label, lines);
    if (rest == lines) {
      title(label);
    } else if (!rest.isEmpty()) {
      galley.gap(PdfEquations.LEADING);
      galley.keep();
    }
    galley.indented(INDENT, () -> lines(rest));
  }

  private void lines(List<Element> lines) {
    for (int i = 0; i < lines.size(); i++) {
      if (i > 0) {
        galley.gap(PdfEquations.LEADING);
        // A remark leads up to what follows it.
        if (lines.get(i - 1) instanceof Element.Paragraph) {
          galley.keep();
        }
        galley.keepIfCheap();
      }
      lines.get(i).accept(this);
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
    title(caption(label, method, style));
  }

  private List<Piece> caption(@Nullable String label, @Nullable String method, TextStyle style) {
    List<Piece> pieces = phrases.words(label == null ? "" : label, style);
    if (method != null) {
      List<Piece> name = phrases.words(method, TextStyle.ASIDE.italic());
      Piece.append(pieces, 9, Piece.FREE, Piece.whole(name, galley.width() / 2));
    }
    return pieces;
  }

  private void title(List<Piece> pieces) {
    if (!pieces.isEmpty()) {
      galley.together(LineBreaker.lines(pieces, galley.width()), Galley.LEADING);
      galley.keep();
      galley.gap(PdfEquations.LEADING);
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
    boolean warning = note.role() == Element.Paragraph.Role.WARNING;
    int colour = alarming ? TextStyle.RED : warning ? TextStyle.AMBER : TextStyle.GREY;
    if (warning) {
      galley.keepIfCheap();
    }
    TextStyle style = TextStyle.BODY.sized(10.5);
    galley.gap(6);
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
          text.add(
              note.title() + ": ",
              alarming || warning ? style.bold().coloured(colour) : style.bold());
          phrases.sentence(text, note.parts(), style, Formula.Mode.INLINE, galley.width());
          galley.paragraph(text.pieces());
        });
  }
}
