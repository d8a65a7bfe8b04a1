package mdw.working.telling;

import mdw.program.Term;
import mdw.syntax.Operator;
import org.jspecify.annotations.Nullable;

/** Gives each term of a sum that has its values in the one sign that a person would write. */
final class SignedTerms {
  private SignedTerms() {}

  /** A term with a negative first factor is subtracted. */
  static Term withSignsOut(Term term) {
    return term instanceof Term.Binary sum && sum.operator() == Operator.ADD
        ? joined(sum, withSignsOut(sum.left()), true, sum.right())
        : term;
  }

  /** The same, and sums within the sum lose their brackets. */
  static Term inOneRow(Term.Binary sum) {
    Term first = isSum(sum.left()) ? inOneRow((Term.Binary) sum.left()) : sum.left();
    return spread(sum, first, sum.operator() == Operator.ADD, sum.right());
  }

  static boolean isSum(Term term) {
    return term instanceof Term.Binary sum && sum.operator().isAdditive();
  }

  private static Term spread(Term place, Term first, boolean added, Term rest) {
    if (rest instanceof Term.Binary inner && isSum(inner)) {
      boolean sameSign = inner.operator() == Operator.ADD;
      return spread(
          place, spread(place, first, added, inner.left()), added == sameSign, inner.right());
    }
    return joined(place, first, added, rest);
  }

  private static Term joined(Term place, Term first, boolean added, Term next) {
    Term positive = withoutMinus(next);
    return new Term.Binary(
        place.span(),
        place.type(),
        added == (positive == null) ? Operator.ADD : Operator.SUBTRACT,
        first,
        positive == null ? next : positive);
  }

  private static @Nullable Term withoutMinus(Term term) {
    if (term instanceof Term.Binary product && product.operator().isMultiplicative()) {
      Term first = withoutMinus(product.left());
      return first == null
          ? null
          : new Term.Binary(
              product.span(), product.type(), product.operator(), first, product.right());
    }
    return term instanceof Term.Literal figure
            && figure.digits().startsWith("-")
            && figure.unit().offset() == 0
        ? new Term.Literal(
            figure.span(),
            figure.type(),
            -figure.value(),
            figure.digits().substring(1),
            figure.unit())
        : null;
  }
}
