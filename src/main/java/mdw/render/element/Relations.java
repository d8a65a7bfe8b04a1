package mdw.render.element;

import java.util.List;
import mdw.working.document.Inline;
import mdw.working.document.Line;
import mdw.working.notation.Notation;
import mdw.working.notation.Notation.Sign;
import org.jspecify.annotations.Nullable;

/** Finds the sign that a line is best aligned on. */
final class Relations {
  private Relations() {}

  /** The equation that a remark is, if it is nothing but a relation. */
  static Line.@Nullable Equation in(Line.Remark remark) {
    if (remark.parts().size() == 1
        && remark.parts().get(0) instanceof Inline.Formula formula
        && formula.notation() instanceof Notation.Chain chain
        && !chain.signs().isEmpty()
        && compares(chain.signs().get(0))) {
      List<Notation> operands = chain.operands();
      List<Sign> signs = chain.signs();
      Notation right =
          signs.size() == 1
              ? operands.get(1)
              : new Notation.Chain(
                  operands.subList(1, operands.size()), signs.subList(1, signs.size()));
      return new Line.Equation(false, operands.get(0), signs.get(0), right, null, null, 0, null);
    }
    return null;
  }

  private static boolean compares(Sign sign) {
    return switch (sign) {
      case EQUAL, NOT_EQUAL, LESS, AT_MOST, GREATER, AT_LEAST -> true;
      default -> false;
    };
  }

  /** An equation that goes on to its values is aligned on the arrow. */
  static Line.Equation onItsArrow(Line.Equation equation) {
    Notation left = equation.left();
    if (left == null
        || !(equation.right() instanceof Notation.Chain chain)
        || !chain.signs().equals(List.of(Sign.IMPLIES))) {
      return equation;
    }
    return new Line.Equation(
        equation.therefore(),
        new Notation.Chain(List.of(left, chain.operands().get(0)), List.of(equation.sign())),
        Sign.IMPLIES,
        chain.operands().get(1),
        equation.adopted(),
        equation.aside(),
        equation.number(),
        equation.anchor());
  }
}
