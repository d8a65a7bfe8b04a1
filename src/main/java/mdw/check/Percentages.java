package mdw.check;

import java.util.HashSet;
import java.util.Set;
import mdw.program.Term;
import mdw.program.Variable;
import mdw.source.Problem;
import mdw.source.Span;
import mdw.syntax.Operator;
import mdw.units.Unit;
import org.jspecify.annotations.Nullable;

/** Spots a percentage that is treated as its figure, though {@code 95 %} is the number 0.95. */
final class Percentages {
  private static final String WITHOUT_UNIT = "percent-without-unit";

  /** Below this, a plain number is more likely a ratio than a figure in per cent. */
  private static final double LEAST_FIGURE = 2;

  /** So many times a percentage, a plain number is nearer its figure than its ratio. */
  private static final double FAR_ABOVE = 10;

  private final Session session;

  /** The variables that are 100 times a ratio. */
  private final Set<Variable> hundredfold = new HashSet<>();

  private boolean anyScale;

  Percentages(Session session) {
    this.session = session;
  }

  static boolean isPercent(@Nullable Unit unit) {
    return unit != null && unit.ascii().equals("%");
  }

  /** Until a product has had a 100 in it, none needs a search. */
  void noteFactors(Term left, Term right) {
    anyScale = anyScale || isScale(left) || isScale(right);
  }

  /** Whether a factor changes a ratio to or from its figure in per cent. */
  private static boolean isScale(Term term) {
    return term instanceof Term.Literal number
        && (number.value() == 100 || number.value() == 0.01)
        && number.unit().isOne();
  }

  /** For a whole product: {@code eta/100}, {@code 100*P/eta}, or just {@code 100*eta}. */
  void examine(Term.Binary product) {
    if (!anyScale) {
      return;
    }
    int sides = power(product, true) * power(product, false);
    Term other = isScale(product.left()) ? product.right() : product.left();
    if (sides < 0) {
      convertedTwice(
          product,
          "a percentage is a fraction already, so this takes a hundredth of it again",
          "drop the 100; if it is a ratio of its own, give it a name");
    } else if (sides > 0
        && other instanceof Term.Ref
        && isPercentage(other)
        && !Factors.isProduct(product.right())) {
      convertedTwice(
          product,
          "a percentage is a fraction, so this is its figure and no percentage",
          "drop the 100, or write `" + Wording.operand(other) + "[%]` for the plain figure");
    }
  }

  private void convertedTwice(Term term, String message, String help) {
    session.report(Problem.warning(Rotation.CONVERTED_TWICE, term.span(), message).withHelp(help));
  }

  void define(Variable variable, Term value) {
    if (variable.type().dimension().isNone() && variable.unit() == null && isHundredfold(value)) {
      hundredfold.add(variable);
    }
  }

  /** For a value that is shown in per cent, or that meets one. */
  void asPercent(Term value) {
    if (isHundredfold(value)) {
      convertedTwice(
          value,
          "this is multiplied by 100 already, and per cent does that again",
          "drop the 100: `-> %` shows a ratio in per cent");
    }
  }

  /** For two pure numbers that are added or compared. */
  void meet(Term left, Term right, boolean adding) {
    if (isPercentage(left) != isPercentage(right)) {
      Term plain = isPercentage(left) ? right : left;
      asPercent(plain);
      // Formulas have 2 - eta, but not 3 - eta.
      if (plain instanceof Term.Literal number
          && number.unit().isOne()
          && (adding ? number.value() > LEAST_FIGURE : number.value() >= LEAST_FIGURE)) {
        withoutUnit(number, adding ? otherwiseAdded(number) : "; if it is a ratio, give it a name");
      }
    }
  }

  private static String otherwiseAdded(Term.Literal number) {
    return number.value() == 100
        ? ", and drop any other 100 that the formula has for per cent"
        : "; to add a share of a figure, multiply by `(1 + share)`";
  }

  /** For a value that is given in place of a datum that was typed in per cent. */
  void replacing(Term old, Term value) {
    if (value instanceof Term.Literal number && number.unit().isOne() && number.value() > 1) {
      double ratio = old instanceof Term.Literal typed ? Math.abs(typed.value()) : 1;
      if ((number.value() >= LEAST_FIGURE && ratio <= 1) || number.value() > FAR_ABOVE * ratio) {
        withoutUnit(number, "; a plain 1 is 100 %");
      }
    }
  }

  void withoutUnit(Term.Literal number, String otherwise) {
    Span span = number.span();
    session.report(
        Problem.warning(
                WITHOUT_UNIT, span, "`" + number.digits() + "` is a plain number, not in per cent")
            .withHelp("write `" + number.digits() + " %`" + otherwise)
            .withFix(span, number.digits() + " %"));
  }

  private boolean isHundredfold(Term term) {
    if (!anyScale) {
      return false;
    }
    return term instanceof Term.Ref ref
        ? hundredfold.contains(ref.variable())
        : Factors.isProduct(term) && power(term, false) > 0 && !hasPercentSign(term);
  }

  /** In {@code 100 * a/b * 1 %} the two cancel. */
  private static boolean hasPercentSign(Term term) {
    if (term instanceof Term.Binary product && Factors.isProduct(term)) {
      return hasPercentSign(product.left()) || hasPercentSign(product.right());
    }
    return term instanceof Term.Literal literal && isPercent(literal.unit());
  }

  /** To what power a product holds percentages, or else the number 100. */
  private static int power(Term term, boolean ofPercentages) {
    if (term instanceof Term.Binary product && Factors.isProduct(term)) {
      int right = power(product.right(), ofPercentages);
      return power(product.left(), ofPercentages)
          + (product.operator() == Operator.DIVIDE ? -right : right);
    }
    if (ofPercentages) {
      return isPercentage(term) ? 1 : 0;
    }
    return !isScale(term) ? 0 : ((Term.Literal) term).value() > 1 ? 1 : -1;
  }

  private static boolean isPercentage(Term term) {
    if (term instanceof Term.Binary sum) {
      return sum.operator().isAdditive() && isPercentage(sum.right()) && isPercentage(sum.left());
    }
    return isPercent(Quantities.declaredUnit(term));
  }
}
