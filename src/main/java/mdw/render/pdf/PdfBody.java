package mdw.render.pdf;

import java.util.Collections;
import java.util.List;
import mdw.render.Captions;
import mdw.render.ProseTree;
import mdw.render.plot.Chart;
import mdw.working.document.Block;
import mdw.working.document.Document;
import org.jspecify.annotations.Nullable;

/** Sets the blocks of a document into a galley. */
final class PdfBody {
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

  void set(Block block) {
    galley.gap(galley.isUnderTitle() ? 0 : BETWEEN);
    if (block instanceof Block.Heading heading) {
      heading(heading.level(), heading.text());
    } else if (block instanceof Block.Prose text) {
      prose.set(ProseTree.of(text), TextStyle.BODY);
    } else if (block instanceof Block.Data data) {
      title(data.title(), null, TextStyle.LABEL);
      galley.indented(INDENT, () -> values.data(data.data()));
    } else if (block instanceof Block.Step step) {
      marks(step.marks());
      title(step.label(), step.method(), TextStyle.LABEL);
      galley.indented(INDENT, () -> equations.set(step.lines(), List.of()));
    } else if (block instanceof Block.Check check) {
      marks(check.marks());
      title(check.title(), null, TextStyle.LABEL);
      List<Piece> verdict = phrases.verdict(check.verdict(), TextStyle.LABEL);
      galley.indented(INDENT, () -> equations.set(check.lines(), verdict));
    } else if (block instanceof Block.Answer answer) {
      marks(answer.marks());
      values.answer(answer.values());
    } else if (block instanceof Block.Note note) {
      note(note);
    } else if (block instanceof Block.Procedure procedure) {
      procedure(procedure);
    } else if (block instanceof Block.Summary summary) {
      summary(summary);
    } else if (block instanceof Block.TotalMarks total) {
      total(total.marks());
    } else if (block instanceof Block.Plot plot) {
      title(plot.title(), null, TextStyle.LABEL);
      Box picture = new PlotPainter(phrases).box(Chart.draw(plot), galley.width());
      galley.add(picture.padded((galley.width() - picture.width()) / 2, 0));
    }
  }

  void heading(int level, String text) {
    galley.heading(level, phrases.words(text, TextStyle.heading(level)));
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

  private void marks(double marks) {
    if (marks != 0) {
      List<Piece> words = phrases.words("[" + Captions.marks(marks) + "]", TextStyle.MARKS);
      galley.beside(galley.width() + 12, Piece.join(words).within(PdfPages.MARKS_ROOM - 12));
    }
  }

  private void total(double marks) {
    List<Piece> words = phrases.words("Total: " + Captions.marks(marks), TextStyle.MARKS.bold());
    Box box = Piece.join(words).within(galley.width());
    double x = galley.width() + PdfPages.MARKS_ROOM - 4 - box.width();
    galley.keep();
    galley.add(Galley.rule(box.width(), 0.5, TextStyle.ACCENT).padded(x, 0));
    galley.keep();
    galley.gap(4);
    galley.add(box.padded(x, 0));
  }

  private void note(Block.Note note) {
    int colour = note.alarming() ? TextStyle.RED : TextStyle.GREY;
    TextStyle style = TextStyle.BODY.sized(10.5);
    galley.barred(
        2.2,
        colour,
        () -> {
          Paragraph text = new Paragraph(phrases.letters());
          if (note.alarming()) {
            text.add(
                List.of(
                    Piece.tied(StretchedSigns.tick(false, style.coloured(colour)).padded(0, 3))));
          }
          text.add(
              note.title() + ": ", note.alarming() ? style.bold().coloured(colour) : style.bold());
          phrases.sentence(text, note.parts(), style, Formula.Mode.INLINE, galley.width());
          galley.paragraph(text.pieces());
        });
  }

  private void procedure(Block.Procedure procedure) {
    marks(procedure.marks());
    title(
        procedure.title(),
        procedure.method(),
        TextStyle.LABEL.sized(11.5).coloured(TextStyle.ACCENT));
    galley.barred(0.7, TextStyle.RULE, () -> procedure.blocks().forEach(this::set));
  }

  private void summary(Block.Summary summary) {
    heading(2, "Summary");
    galley.indented(INDENT, () -> values.data(summary.answers()));
    if (!summary.checks().isEmpty()) {
      galley.gap(10);
      values.checks(summary.checks());
    }
  }
}
