package mdw.render.pdf;

import java.util.ArrayList;
import java.util.List;
import mdw.render.element.Alignment;
import mdw.render.element.Element;
import mdw.render.element.EquationLayout;
import mdw.render.element.Measure;
import mdw.working.notation.Notation;
import mdw.working.notation.Notation.Sign;

/** Sets equations into a galley. */
final class PdfEquations implements Measure {
  /** Between the lines of a step. */
  static final double LEADING = 4;

  static final double BEFORE_VERDICT = 16;

  private static final double EM = TextStyle.BODY.size();
  private static final double NUMBER_ROOM = 34;
  private static final double HANG = 14;

  private final Galley galley;
  private final Phrases phrases;

  PdfEquations(Galley galley, Phrases phrases) {
    this.galley = galley;
    this.phrases = phrases;
  }

  void set(Element.Equations equations) {
    List<Alignment> alignments = EquationLayout.of(equations, this, galley.width() / EM);
    for (int n = 0; n < alignments.size(); n++) {
      Alignment alignment = alignments.get(n);
      for (int i = 0; i < alignment.rows().size(); i++) {
        if (i + n > 0) {
          galley.gap(LEADING);
          galley.keepIfCheap();
        }
        galley.together(lines(alignment, i), LEADING);
      }
    }
  }

  private List<Box> lines(Alignment alignment, int index) {
    Alignment.Row row = alignment.rows().get(index);
    double column = EM * alignment.column();
    double start = column + (alignment.indents(index) ? EM * EquationLayout.HANG : 0);
    double measure = galley.width() - start - (row.number() > 0 ? NUMBER_ROOM : 0);
    // What is broken goes on beyond the sign.
    double hang = EM * of(Sign.EQUAL) + HANG;
    List<Box> lines = LineBreaker.lines(right(row, measure, hang), measure, hang);
    lines.replaceAll(line -> line.padded(start, 0));
    Box left = left(row);
    double slack = alignment.kind() == Alignment.Kind.ARROWS ? 0 : column - left.width();
    lines.set(0, left.padded(slack, 0).with(0, lines.get(0)));
    if (row.number() > 0) {
      Box number = phrases.letters().box("(" + row.number() + ")", TextStyle.BODY);
      int last = lines.size() - 1;
      lines.set(last, lines.get(last).with(galley.width() - number.width(), number));
    }
    return lines;
  }

  private Box left(Alignment.Row row) {
    Box therefore = phrases.letters().box(row.therefore() ? "∴ " : "", TextStyle.BODY);
    Notation left = row.left();
    return left == null
        ? therefore
        : Box.row(therefore, Piece.join(phrases.formula(left, galley.width())));
  }

  private List<Piece> right(Alignment.Row row, double measure, double hang) {
    double limit = row.fits() ? measure : measure - hang;
    List<Piece> pieces = new ArrayList<>();
    for (Alignment.Side side : row.sides()) {
      Sign sign = side.sign();
      if (sign != null) {
        pieces.add(Piece.tied(sign(sign)));
      }
      pieces.addAll(phrases.formula(side.formula(), limit));
    }
    Notation adopted = row.adopted();
    if (adopted != null) {
      pieces.addAll(phrases.words(",", TextStyle.BODY));
      Piece.append(pieces, EM * of(" "), Piece.FREE, phrases.words("say", TextStyle.BODY));
      Piece.append(pieces, EM * of(" "), Piece.TIED, phrases.formula(adopted, limit));
    }
    if (row.fits()) {
      pieces = new ArrayList<>(List.of(Piece.tied(Piece.join(pieces))));
    }
    String aside = row.aside();
    if (aside != null) {
      List<Piece> words = phrases.words("(" + aside + ")", TextStyle.ASIDE);
      Piece.append(pieces, 8, Piece.FREE, Piece.whole(words, measure - hang));
    }
    Element.Verdict verdict = row.verdict();
    if (verdict != null) {
      Piece.append(pieces, BEFORE_VERDICT, Piece.FREE, phrases.verdict(verdict, TextStyle.LABEL));
    }
    return pieces;
  }

  private Box sign(Sign sign) {
    double room = (sign == Sign.IMPLIES ? 0.9 : 0.28) * EM;
    return phrases.letters().box(sign.glyph(), TextStyle.BODY).padded(room, room);
  }

  @Override
  public double of(Notation formula) {
    return Piece.width(phrases.formula(formula, Double.POSITIVE_INFINITY)) / EM;
  }

  @Override
  public double of(Sign sign) {
    return sign(sign).width() / EM;
  }

  @Override
  public double of(String words) {
    return phrases.letters().box(words, TextStyle.BODY).width() / EM;
  }

  @Override
  public double of(Element.Verdict verdict) {
    return (BEFORE_VERDICT + Piece.width(phrases.verdict(verdict, TextStyle.LABEL))) / EM;
  }
}
