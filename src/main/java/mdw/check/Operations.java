package mdw.check;

import java.util.List;
import mdw.program.Term;
import mdw.program.Type;
import mdw.source.Problem;
import mdw.source.Span;
import mdw.syntax.Expr;
import mdw.syntax.Operator;
import mdw.units.Customary;
import mdw.units.Dimension;
import mdw.units.Kind;
import mdw.units.Rational;
import mdw.units.Unit;
import org.jspecify.annotations.Nullable;

/** Checks the operators. Operands that reach here are free of errors. */
final class Operations {
  private final Session session;
  private final Agreement agreement;

  Operations(Session session) {
    this.session = session;
    this.agreement = new Agreement(session);
  }

  /** A list of the type if any operand is a list. */
  static Type shaped(Type scalar, List<Term> operands) {
    for (Term operand : operands) {
      if (operand.type().isList()) {
        return new Type.ListOf(scalar);
      }
    }
    return scalar;
  }

  /** A list of the scalar type if the model is a list. */
  static Type shapedLike(Type model, Type scalar) {
    return model.isList() ? new Type.ListOf(scalar) : scalar;
  }

  boolean isNumeric(Term term) {
    if (!term.type().scalar().isNumber()) {
      session.report(Wording.wrongSort(term, "a number"));
      return false;
    }
    return true;
  }

  boolean isCondition(Term term) {
    if (term.type().scalar() != Type.Simple.TRUTH) {
      session.report(Wording.wrongSort(term, "a condition"));
      return false;
    }
    return true;
  }

  Term binary(Expr.Binary expr, Term first, Term second) {
    Operator operator = expr.operator();
    Term left = operator.isAdditive() ? first : session.temperatures.asFactor(first);
    Term right = operator.isAdditive() ? second : session.temperatures.asFactor(second);
    Type type;
    if (operator == Operator.AND || operator == Operator.OR) {
      type = isCondition(left) && isCondition(right) ? Type.Simple.TRUTH : null;
    } else if (!isNumeric(left) || !isNumeric(right)) {
      type = null;
    } else {
      type =
          switch (operator) {
            case ADD -> agreement.meet(left, right, Agreement.Meeting.ADD, expr.operatorSpan());
            case SUBTRACT ->
                agreement.meet(left, right, Agreement.Meeting.SUBTRACT, expr.operatorSpan());
            case POWER -> power(left, right);
            default -> product(left, operator, right);
          };
    }
    if (type != null && operator.isAdditive() && type.dimension().isNone()) {
      session.percentages.meet(left, right, true);
    }
    return type == null
        ? new Term.Invalid(expr.span())
        : new Term.Binary(expr.span(), shaped(type, List.of(left, right)), operator, left, right);
  }

  private @Nullable Type product(Term left, Operator operator, Term right) {
    if (!agreement.scales(left) || !agreement.scales(right)) {
      return null;
    }
    if (left.type().scalar() == Type.Simple.ZERO
        || (right.type().scalar() == Type.Simple.ZERO && operator == Operator.MULTIPLY)) {
      return Type.Simple.ZERO;
    }
    session.percentages.noteFactors(left, right);
    Dimension a = left.type().dimension();
    Dimension b = right.type().dimension();
    return new Type.Quantity(operator == Operator.MULTIPLY ? a.times(b) : a.over(b), Kind.PLAIN);
  }

  /** Applies the rotation rules to a product that is not itself a factor. */
  Term whole(Term term) {
    if (!(term instanceof Term.Binary product)
        || !Factors.isProduct(term)
        || term.type().scalar() == Type.Simple.ZERO) {
      return term;
    }
    session.percentages.examine(product);
    Kind kind = Rotation.examine(term, session);
    if (kind == null) {
      return new Term.Invalid(term.span());
    }
    Dimension dimension = term.type().dimension();
    boolean temperature = dimension.equals(Dimension.TEMPERATURE);
    if (kind == Kind.PLAIN && !temperature) {
      return term;
    }
    Type type = temperature ? TemperatureSorts.product(term) : new Type.Quantity(dimension, kind);
    return new Term.Binary(
        term.span(),
        shaped(type, List.of(term)),
        product.operator(),
        product.left(),
        product.right());
  }

  private @Nullable Type power(Term base, Term exponent) {
    if (!agreement.scales(base)
        || !agreement.fits(exponent, Unit.ONE, () -> "an exponent must be a pure number")) {
      return null;
    }
    Dimension dimension = base.type().dimension();
    session.angles.asCount(base);
    if (base.type().scalar() == Type.Simple.ZERO
        && !exponent.type().isList()
        && session.constants.of(exponent) > 0) {
      return Type.Simple.ZERO;
    }
    if (dimension.isNone()) {
      return Type.Quantity.NUMBER;
    }
    Rational fixed =
        exponent.type().isList() ? null : Rational.matching(session.constants.of(exponent));
    if (fixed != null) {
      return new Type.Quantity(dimension.power(fixed), Kind.PLAIN);
    }
    if (session.agree(dimension, Dimension.NONE)) {
      return Type.Quantity.NUMBER;
    }
    String unit = Customary.unit(dimension, base.type().kind(), false, 1).ascii();
    session.report(
        Problem.error(
                Wording.MISMATCH,
                base.span().to(exponent.span()),
                Wording.describe(base.type().scalar())
                    + " can only be raised to a constant, simple power")
            .withHelp(
                "in an empirical formula take the plain number first, as in `"
                    + Wording.operand(base)
                    + "["
                    + unit
                    + "]`"));
    return null;
  }

  Term negate(Span span, Term operand) {
    if (!isNumeric(operand) || !agreement.scales(operand)) {
      return new Term.Invalid(span);
    }
    return new Term.Negate(span, operand.type(), operand);
  }

  Term compare(Expr.Compare expr, List<Term> operands) {
    for (int i = 0; i < expr.operators().size(); i++) {
      if (!comparable(
          operands.get(i),
          expr.operators().get(i),
          operands.get(i + 1),
          expr.operatorSpans().get(i))) {
        return new Term.Invalid(expr.span());
      }
    }
    return new Term.Compare(
        expr.span(), shaped(Type.Simple.TRUTH, operands), operands, expr.operators());
  }

  boolean comparable(Term left, Operator operator, Term right, Span at) {
    Type a = left.type().scalar();
    Type b = right.type().scalar();
    boolean equality = operator == Operator.EQUAL || operator == Operator.NOT_EQUAL;
    if (equality && a == b && (a == Type.Simple.TEXT || a == Type.Simple.TRUTH)) {
      return true;
    }
    if (equality
        && ((a == Type.Simple.TEXT && b.isNumber()) || (b == Type.Simple.TEXT && a.isNumber()))) {
      session.report(
          Problem.error("type-mismatch", at, "cannot compare a text with a number")
              .withHelp(
                  "put the number in quotes, or read the text with `number(...)`; a column headed `name [text]` holds text"));
      return false;
    }
    if (a.dimension().isNone() && b.dimension().isNone()) {
      session.percentages.meet(left, right, false);
    }
    return isNumeric(left)
        && isNumeric(right)
        && agreement.meet(
                left, right, equality ? Agreement.Meeting.EQUATE : Agreement.Meeting.COMPARE, at)
            != null;
  }

  /** The scalar type that alternatives, or the items of a list, share; null after an error. */
  @Nullable Type common(List<Term> terms) {
    Term shared = terms.get(0);
    for (Term next : terms.subList(1, terms.size())) {
      Type a = shared.type().scalar();
      Type b = next.type().scalar();
      if (a.isNumber() && b.isNumber()) {
        Type met = agreement.meet(shared, next, Agreement.Meeting.CHOOSE, next.span());
        if (met == null) {
          return null;
        }
        shared = met == a ? shared : new Term.Known(next.span(), met, 0.0);
      } else if (a == Type.Simple.ZERO && shared.type().isList()) {
        shared = next;
      } else if (a != b && !(b == Type.Simple.ZERO && next.type().isList()) && !a.equals(b)) {
        session.report(
            Problem.error(
                    "type-mismatch",
                    next.span(),
                    "these must be alike, but one is "
                        + Wording.describe(a)
                        + " and the other "
                        + (Wording.describe(a).equals(Wording.describe(b))
                            ? "comes from elsewhere"
                            : Wording.describe(b)))
                .withHelp("choose between like values, such as one field or cell of each"));
        return null;
      }
    }
    if (TemperatureSorts.isPoint(shared.type())) {
      session.temperatures.alike(terms, false);
    }
    return shared.type().scalar();
  }

  Term choose(Span span, Term condition, Term then, Term otherwise) {
    Type type = isCondition(condition) ? common(List.of(then, otherwise)) : null;
    if (type == null) {
      return new Term.Invalid(span);
    }
    if (condition.type().isList() && !isElement(type)) {
      return session.fail(Wording.wrongSort(condition, "one condition"));
    }
    return new Term.If(
        span, shaped(type, List.of(condition, then, otherwise)), condition, then, otherwise);
  }

  static boolean isElement(Type type) {
    return type.isNumber() || type == Type.Simple.TEXT || type == Type.Simple.TRUTH;
  }

  Term list(Span span, List<Term> items) {
    for (Term item : items) {
      if (!isElement(item.type())) {
        Problem error = Wording.wrongSort(item, "a number or a text");
        return session.fail(
            item.type().isList()
                ? error.withHelp("lists do not nest; `join(a, b)` makes one list of several")
                : error);
      }
    }
    Type type = items.isEmpty() ? Type.Simple.ZERO : common(items);
    return type == null
        ? new Term.Invalid(span)
        : new Term.ListOf(span, new Type.ListOf(type), items);
  }
}
