package mdw.working.telling;

import java.util.List;
import mdw.program.Builtin;
import mdw.program.Term;
import mdw.program.Terms;

/** Leaves out of a printed formula the sums over lists that are empty, such as absent loads. */
final class EmptySums {
  /** The name of the constant that an empty sum leaves. */
  private static final String NOTHING = "0";

  private EmptySums() {}

  /** An expanded term whose parts are tidy already, without what comes to nothing in it. */
  static Term tidy(Term term) {
    if (term instanceof Term.Apply sum
        && sum.function() == Builtin.SUM
        && isEmpty(sum.arguments().get(0))) {
      return nothing(term);
    }
    if (term instanceof Term.Negate negate && isNothing(negate.operand())) {
      return nothing(term);
    }
    if (!(term instanceof Term.Binary binary) || term.type().isList()) {
      return term;
    }
    boolean left = isNothing(binary.left());
    boolean right = isNothing(binary.right());
    return switch (binary.operator()) {
      case ADD -> right ? binary.left() : left ? binary.right() : term;
      case SUBTRACT ->
          right
              ? binary.left()
              : left ? new Term.Negate(term.span(), term.type(), binary.right()) : term;
      case MULTIPLY -> left || right ? nothing(term) : term;
      case DIVIDE -> left ? nothing(term) : term;
      default -> term;
    };
  }

  static boolean isNothing(Term term) {
    return term instanceof Term.Constant constant && constant.name().equals(NOTHING);
  }

  static Term nothing(Term place) {
    return new Term.Constant(place.span(), NOTHING, 0);
  }

  private static boolean isEmpty(Term term) {
    Operand operand = Operand.in(term);
    if (operand != null) {
      return isEmptyList(operand.value());
    } else if (term instanceof Term.ListOf list) {
      return list.items().isEmpty();
    }
    boolean elementwise =
        term.type().isList()
            && !(term instanceof Term.Invoke)
            && !(term instanceof Term.Apply apply && apply.function() == Builtin.JOIN)
            && !(term instanceof Term.If choice && !choice.condition().type().isList());
    return elementwise && Terms.children(term).stream().anyMatch(EmptySums::isEmpty);
  }

  static boolean isEmptyList(Object value) {
    return value instanceof List<?> list && list.isEmpty();
  }
}
