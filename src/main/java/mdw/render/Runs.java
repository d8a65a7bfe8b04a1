package mdw.render;

import java.util.ArrayList;
import java.util.List;
import mdw.working.document.Inline;
import mdw.working.document.Line;
import mdw.working.document.Line.Equation;
import mdw.working.notation.Notation;
import mdw.working.notation.Notation.Sign;

/** Gathers the lines of a step that are aligned with one another. */
public final class Runs {
  private Runs() {}

  /** The equations that align with the line at {@code start}; none if that is not an equation. */
  public static List<Equation> at(List<Line> lines, int start) {
    List<Equation> run = new ArrayList<>(4);
    for (int i = start; i < lines.size(); i++) {
      if (!(lines.get(i) instanceof Equation next && joins(onItsArrow(next), run))) {
        break;
      }
      run.add(onItsArrow(next));
    }
    return run;
  }

  /** The formulas, from {@code start} on, that are each a whole remark and so are displayed. */
  public static List<Notation> formulasAt(List<Line> lines, int start) {
    List<Notation> formulas = new ArrayList<>();
    for (int i = start; i < lines.size(); i++) {
      if (!(lines.get(i) instanceof Line.Remark remark
          && remark.parts().size() == 1
          && remark.parts().get(0) instanceof Inline.Formula formula)) {
        break;
      }
      formulas.add(formula.notation());
    }
    return formulas;
  }

  /** Equations that go on to their values are aligned on the arrow. */
  private static Equation onItsArrow(Equation equation) {
    Notation left = equation.left();
    if (left == null
        || !(equation.right() instanceof Notation.Chain chain)
        || chain.signs().size() != 1
        || chain.signs().get(0) != Sign.IMPLIES) {
      return equation;
    }
    return new Equation(
        equation.therefore(),
        new Notation.Chain(List.of(left, chain.operands().get(0)), List.of(equation.sign())),
        Sign.IMPLIES,
        chain.operands().get(1),
        equation.adopted(),
        equation.aside(),
        equation.number(),
        equation.anchor());
  }

  private static boolean joins(Equation next, List<Equation> run) {
    return run.isEmpty()
        || next.left() == null
        || (next.sign() == Sign.IMPLIES) == (run.get(0).sign() == Sign.IMPLIES);
  }
}
