package mdw.render.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import mdw.render.UnitLayout;
import mdw.units.Unit;
import mdw.working.document.Inline;
import mdw.working.document.Line;
import mdw.working.notation.Notation;
import mdw.working.notation.Notation.Sign;

/** Sets the lines of one step, with the signs of neighbouring equations one under another. */
final class PdfLines {
  /** Short left sides share one column, so that signs line up from step to step as well. */
  private static final double LEAST_COLUMN = 44;

  private static final double WIDEST_COLUMN = 0.42;
  private static final double NUMBER_ROOM = 34;
  private static final double LEADING = 5;
  private static final double HANG = 14;
  private static final Set<Sign> RELATIONS =
      Set.of(Sign.EQUAL, Sign.NOT_EQUAL, Sign.LESS, Sign.AT_MOST, Sign.GREATER, Sign.AT_LEAST);

  private final Galley galley;
  private final Phrases phrases;

  PdfLines(Galley galley, Phrases phrases) {
    this.galley = galley;
    this.phrases = phrases;
  }

  /** The lines stay on one page, and {@code ending} follows the last of them. */
  void set(List<Line> given, List<Piece> ending) {
    List<Line> lines = given.stream().map(PdfLines::displayed).toList();
    int next = 0;
    while (next < lines.size()) {
      if (next > 0) {
        below();
      }
      List<Line.Equation> run = new ArrayList<>();
      while (next < lines.size() && lines.get(next) instanceof Line.Equation equation) {
        run.add(equation);
        next++;
      }
      if (!run.isEmpty()) {
        aligned(run, next == lines.size() ? ending : List.of());
      } else {
        interlude(lines.get(next++));
      }
    }
    boolean placed = !lines.isEmpty() && lines.get(lines.size() - 1) instanceof Line.Equation;
    if (!placed && !ending.isEmpty()) {
      below();
      galley.paragraph(ending);
    }
  }

  /** A remark that is nothing but a relation lines up with the equations round it. */
  private static Line displayed(Line line) {
    if (line instanceof Line.Remark remark
        && remark.parts().size() == 1
        && remark.parts().get(0) instanceof Inline.Formula formula
        && formula.notation() instanceof Notation.Chain chain
        && !chain.signs().isEmpty()
        && RELATIONS.contains(chain.signs().get(0))) {
      List<Notation> operands = chain.operands();
      List<Sign> signs = chain.signs();
      Notation right =
          new Notation.Chain(operands.subList(1, operands.size()), signs.subList(1, signs.size()));
      return new Line.Equation(false, operands.get(0), signs.get(0), right, null, null, 0, null);
    }
    return line;
  }

  private void interlude(Line line) {
    if (line instanceof Line.Remark remark) {
      Paragraph text = new Paragraph(phrases.letters());
      Formula.Mode mode = remark.parts().size() == 1 ? Formula.Mode.DISPLAY : Formula.Mode.INLINE;
      phrases.sentence(text, remark.parts(), TextStyle.BODY, mode, galley.width());
      galley.together(LineBreaker.lines(text.pieces(), galley.width()), Galley.LEADING);
    } else if (line instanceof Line.Table excerpt) {
      excerpt(excerpt);
      galley.gap(8);
    }
  }

  private void below() {
    galley.keep();
    galley.gap(LEADING);
  }

  private void aligned(List<Line.Equation> run, List<Piece> ending) {
    boolean numbered = run.stream().anyMatch(equation -> equation.number() > 0);
    double measure = galley.width() - (numbered ? NUMBER_ROOM : 0);
    List<List<Piece>> lefts = new ArrayList<>();
    double column = LEAST_COLUMN;
    for (Line.Equation equation : run) {
      List<Piece> left = left(equation, measure - HANG);
      lefts.add(left);
      if (Piece.width(left) <= WIDEST_COLUMN * measure) {
        column = Math.max(column, Piece.width(left));
      }
    }
    for (int i = 0; i < run.size(); i++) {
      if (i > 0) {
        below();
      }
      Line.Equation equation = run.get(i);
      List<Piece> tail = i == run.size() - 1 ? ending : List.of();
      List<Box> lines = lines(equation, lefts.get(i), tail, column, measure);
      if (equation.number() > 0) {
        Box number = phrases.letters().box("(" + equation.number() + ")", TextStyle.BODY);
        int last = lines.size() - 1;
        lines.set(last, lines.get(last).with(galley.width() - number.width(), number));
      }
      galley.together(lines, LEADING - 1);
    }
  }

  private List<Box> lines(
      Line.Equation equation, List<Piece> left, List<Piece> ending, double column, double measure) {
    double room = (equation.sign() == Sign.IMPLIES ? 0.9 : 0.28) * TextStyle.BODY.size();
    Box sign = phrases.letters().box(equation.sign().glyph(), TextStyle.BODY).padded(room, room);
    double start = column + sign.width();
    List<Piece> right = right(equation, measure - start - HANG);
    Piece.append(right, 16, Piece.FREE, ending);
    double width = Piece.width(left);
    List<Box> lines = new ArrayList<>();
    Box lead = sign.padded(column, 0);
    if (width <= column) {
      lead = Box.row(Piece.join(left).padded(column - width, 0), sign);
    } else if (width + sign.width() + Piece.width(right) <= measure) {
      lines.add(Box.row(Piece.join(left), sign, Piece.join(right)));
      return lines;
    } else {
      lines.addAll(LineBreaker.lines(left, measure, HANG));
    }
    List<Box> rights = LineBreaker.lines(right, measure - start, HANG);
    lines.add(Box.row(lead, rights.get(0)));
    rights.subList(1, rights.size()).forEach(line -> lines.add(line.padded(start, 0)));
    return lines;
  }

  private List<Piece> left(Line.Equation equation, double limit) {
    List<Piece> pieces = phrases.words(equation.therefore() ? "∴" : "", TextStyle.BODY);
    Notation left = equation.left();
    if (left != null) {
      Piece.append(pieces, 6, Piece.TIED, phrases.formula(left, limit));
    }
    return pieces;
  }

  private List<Piece> right(Line.Equation equation, double limit) {
    List<Piece> pieces = phrases.formula(equation.right(), limit);
    Notation adopted = equation.adopted();
    if (adopted != null) {
      pieces.addAll(phrases.words(",", TextStyle.BODY));
      Piece.append(pieces, 5, Piece.FREE, phrases.words("say", TextStyle.BODY));
      Piece.append(pieces, 3.5, Piece.TIED, phrases.formula(adopted, limit));
    }
    String aside = equation.aside();
    if (aside != null) {
      Piece.append(pieces, 8, Piece.FREE, phrases.words("(" + aside + ")", TextStyle.ASIDE));
    }
    return pieces;
  }

  private void excerpt(Line.Table excerpt) {
    FormulaLeaves atoms = new FormulaLeaves(phrases.letters());
    List<Tabular.Align> columns = new ArrayList<>();
    List<List<Piece>> head = new ArrayList<>();
    for (Line.Heading heading : excerpt.columns()) {
      Unit unit = heading.unit();
      columns.add(unit == null ? Tabular.Align.LEFT : Tabular.Align.RIGHT);
      List<Piece> cell =
          Formula.set(
              heading.name(),
              phrases.letters(),
              TextStyle.SMALL,
              Formula.Mode.INLINE,
              galley.width());
      if (unit != null && !unit.isOne()) {
        TextStyle grey = TextStyle.SMALL.coloured(TextStyle.GREY);
        Piece.append(cell, grey.space(), Piece.FREE, phrases.words("(", grey));
        cell.addAll(atoms.unit(UnitLayout.of(unit), grey));
        cell.addAll(phrases.words(")", grey));
      }
      head.add(cell);
    }
    List<List<List<Piece>>> rows = new ArrayList<>();
    for (List<String> row : excerpt.rows()) {
      rows.add(row.stream().map(cell -> phrases.words(cell, TextStyle.SMALL)).toList());
    }
    new Tabular(columns, head, rows).set(galley, true);
  }
}
