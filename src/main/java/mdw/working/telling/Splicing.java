package mdw.working.telling;

import java.util.ArrayList;
import java.util.List;
import mdw.program.Builtin;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.syntax.Operator;

/**
 * Joins a formula that stands in for a call or a parameter to what surrounds it, without brackets
 * that nobody typed: K·P/N, max(a, b, c).
 */
final class Splicing {
  private Splicing() {}

  static Term of(Term typed, Term expanded) {
    if (typed.type().isList()) {
      return expanded;
    } else if (expanded instanceof Term.Binary product
        && product.operator() == Operator.MULTIPLY
        && isReplaced(typed, 1)
        && !isQuotientPassedIn(typed, product)) {
      return times(product, product.left(), product.right());
    } else if (expanded instanceof Term.Negate negate && isReplaced(typed, 0)) {
      return Tidying.negated(negate.operand());
    }
    return expanded instanceof Term.Apply call && isExtreme(call) ? merged(typed, call) : expanded;
  }

  private static boolean isReplaced(Term typed, int position) {
    Term part = Terms.children(typed).get(position);
    return part instanceof Term.Invoke || part instanceof Term.Ref;
  }

  /** An argument such as p/2 stays one factor, lest it make a fraction of its neighbours. */
  private static boolean isQuotientPassedIn(Term typed, Term.Binary product) {
    return Terms.children(typed).get(1) instanceof Term.Ref
        && product.right() instanceof Term.Binary argument
        && argument.operator() == Operator.DIVIDE;
  }

  /** π/4 or 1/x stays one factor, and so does one with a sign. */
  private static Term times(Term.Binary place, Term first, Term rest) {
    if (rest instanceof Term.Binary inner
        && inner.operator().isMultiplicative()
        && !(inner.operator() == Operator.DIVIDE
            && (inner.left() instanceof Term.Literal || inner.left() instanceof Term.Constant))
        && !(inner.left() instanceof Term.Negate)) {
      return new Term.Binary(
          place.span(),
          place.type(),
          inner.operator(),
          times(place, first, inner.left()),
          inner.right());
    }
    return new Term.Binary(place.span(), place.type(), Operator.MULTIPLY, first, rest);
  }

  private static boolean isExtreme(Term.Apply call) {
    return (call.function() == Builtin.MAX || call.function() == Builtin.MIN)
        && call.arguments().size() > 1
        && !Typesetter.isMacaulay(call);
  }

  private static Term merged(Term typed, Term.Apply call) {
    List<Term> arguments = new ArrayList<>();
    for (int i = 0; i < call.arguments().size(); i++) {
      Term argument = call.arguments().get(i);
      arguments.addAll(
          argument instanceof Term.Apply inner
                  && inner.function() == call.function()
                  && isExtreme(inner)
                  && isReplaced(typed, i)
              ? inner.arguments()
              : List.of(argument));
    }
    return new Term.Apply(call.span(), call.type(), call.function(), arguments);
  }
}
