package mdw.render.layout;

import java.util.ArrayList;
import java.util.List;
import mdw.render.element.Element;
import mdw.working.document.Inline;
import mdw.working.document.Line;
import mdw.working.notation.Notation;
import org.jspecify.annotations.Nullable;

/** The lines of a step, with neighbouring equations gathered to be aligned. */
public sealed interface Passage {
  /** A left side wider than this many ems has a line to itself. */
  double WIDEST_LEFT = 15;

  /** Left sides that differ by more ems than this are not aligned, as that would waste the line. */
  double MOST_SLACK = 6;

  /** {@code leftWidth} is that of the widest left side, in ems. */
  record Aligned(List<Row> rows, double leftWidth) implements Passage {}

  record Sentence(List<Inline> parts) implements Passage {}

  record Excerpt(Line.Table table) implements Passage {}

  /** After a left side, the right starts with the sign to align on. No number is 0. */
  record Row(Atom left, Atom right, @Nullable String aside, int number, @Nullable String anchor) {
    public static Row of(Element.Quantity datum) {
      Atom value = Atom.row(Atoms.sign(Notation.Sign.EQUAL), Atoms.of(datum.value()));
      return new Row(Atoms.of(datum.symbol()), value, datum.label(), 0, datum.anchor());
    }

    /** Both sides as one formula. */
    public Atom whole() {
      return new Atom.Breakable(List.of(left, right));
    }
  }

  static List<Passage> of(List<Line> lines) {
    List<Passage> passages = new ArrayList<>();
    List<Line.Equation> equations = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      Line line = i + 1 < lines.size() ? premise(lines.get(i), lines.get(i + 1)) : lines.get(i);
      if (line instanceof Line.Equation equation) {
        equations.add(equation);
        continue;
      }
      align(equations, passages);
      equations.clear();
      Notation formula = loneFormula(line);
      if (formula != null) {
        passages.add(
            new Aligned(List.of(new Row(Atom.NOTHING, Atoms.of(formula), null, 0, null)), 0));
      } else if (line instanceof Line.Remark remark) {
        passages.add(new Sentence(remark.parts()));
      } else if (line instanceof Line.Table table) {
        passages.add(new Excerpt(table));
      }
    }
    align(equations, passages);
    return passages;
  }

  /** An equation that stands just before its solution is aligned with it. */
  private static Line premise(Line line, Line next) {
    return next instanceof Line.Equation solution
            && solution.therefore()
            && loneFormula(line) instanceof Notation.Chain chain
            && chain.signs().equals(List.of(Notation.Sign.EQUAL))
        ? Line.Equation.of(chain.operands().get(0), chain.operands().get(1))
        : line;
  }

  private static @Nullable Notation loneFormula(Line line) {
    return line instanceof Line.Remark remark
            && remark.parts().size() == 1
            && remark.parts().get(0) instanceof Inline.Formula formula
        ? formula.notation()
        : null;
  }

  private static void align(List<Line.Equation> equations, List<Passage> passages) {
    List<Row> rows = new ArrayList<>();
    double widest = 0;
    for (Line.Equation equation : equations) {
      Row row = row(equation);
      double width = Extent.of(row.left()).width();
      boolean alone = width > WIDEST_LEFT;
      if (!rows.isEmpty() && width > 0 && (alone || Math.abs(width - widest) > MOST_SLACK)) {
        passages.add(new Aligned(List.copyOf(rows), widest));
        rows.clear();
        widest = 0;
      }
      if (alone) {
        rows.add(new Row(Atom.NOTHING, row.whole(), row.aside(), row.number(), row.anchor()));
      } else {
        rows.add(row);
        widest = Math.max(widest, width);
      }
    }
    if (!rows.isEmpty()) {
      passages.add(new Aligned(rows, widest));
    }
  }

  private static Row row(Line.Equation equation) {
    Notation given = equation.left();
    Atom left = given == null ? Atom.NOTHING : Atoms.of(given);
    if (equation.therefore()) {
      left = Atom.row(new Atom.Upright("∴  "), left);
    }
    Atom right = Atom.row(Atoms.sign(equation.sign()), Atoms.of(equation.right()));
    Notation adopted = equation.adopted();
    if (adopted != null) {
      Atom say = Atom.row(new Atom.Upright("say "), Atoms.of(adopted));
      right = new Atom.Breakable(List.of(Atom.row(right, new Atom.Upright(", ")), say));
    }
    return new Row(left, right, equation.aside(), equation.number(), equation.anchor());
  }
}
