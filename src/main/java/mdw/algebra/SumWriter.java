package mdw.algebra;

import java.util.ArrayList;
import java.util.List;
import mdw.program.Builtin;
import mdw.program.Term;
import mdw.program.Type;
import mdw.source.Span;
import mdw.syntax.Operator;
import mdw.units.Dimension;
import mdw.units.Kind;
import mdw.units.Rational;
import mdw.units.Unit;

/** Writes a sum as a term, in the order a person would: numbers first, and one fraction bar. */
final class SumWriter {
  private final Span span;

  /** The terms made are said to stand at the span. */
  SumWriter(Span span) {
    this.span = span;
  }

  Term write(Sum sum) {
    if (sum.isZero()) {
      return new Term.Literal(span, Type.Simple.ZERO, 0, "0", Unit.ONE);
    }
    List<Product> products = new ArrayList<>(sum.products());
    // Added terms go first; but temperatures on a scale must not be added to each other.
    int front = 0;
    for (int i = 0; i < products.size(); i++) {
      if (!products.get(i).isNegative() && (front == 0 || !isOnScale(products.get(i)))) {
        products.add(front++, products.remove(i));
      }
    }
    Term total = product(products.get(0));
    for (Product product : products.subList(1, products.size())) {
      boolean minus = product.isNegative();
      total =
          binary(
              minus ? Operator.SUBTRACT : Operator.ADD,
              total,
              product(minus ? product.negated() : product));
    }
    return total;
  }

  private static boolean isOnScale(Product product) {
    return product.factors().size() == 1
        && product.factors().get(0).base() instanceof Base.Leaf leaf
        && leaf.term().type().kind() == Kind.TEMPERATURE_POINT;
  }

  private Term product(Product product) {
    List<Term> above = new ArrayList<>();
    List<Term> below = new ArrayList<>();
    List<Term> beside = new ArrayList<>();
    long numerator = Math.abs(product.coefficient().numerator());
    if (numerator != 1) {
      above.add(whole(numerator));
    }
    if (!product.coefficient().isWhole()) {
      below.add(whole(product.coefficient().denominator()));
    }
    // A bracket of fractions stands beside the bar, unless another is under it anyway.
    Product bar = product.denominator();
    boolean isFraction = !bar.isOne();
    for (Product.Factor factor : bar.factors()) {
      isFraction &= !(factor.base() instanceof Sum sum && Simplifier.hasFractions(sum));
    }
    for (int rank = 0; rank <= 4; rank++) {
      for (Product.Factor factor : product.factors()) {
        if (rank(factor) != rank) {
          continue;
        }
        if (factor.exponent().numerator() < 0) {
          below.add(power(factor.base(), factor.exponent().negated()));
        } else {
          boolean stacks =
              isFraction && factor.base() instanceof Sum sum && Simplifier.hasFractions(sum);
          (stacks ? beside : above).add(power(factor.base(), factor.exponent()));
        }
      }
    }
    if (above.isEmpty()) {
      above.add(beside.isEmpty() ? whole(1) : beside.remove(0));
    }
    if (product.isNegative()) {
      above.set(0, negate(above.get(0)));
    }
    Term top = chain(above);
    beside.add(0, below.isEmpty() ? top : binary(Operator.DIVIDE, top, chain(below)));
    return chain(beside);
  }

  // Plain figures, pi, names and quantities, brackets, then roots and functions.
  private static int rank(Product.Factor factor) {
    if (!(factor.base() instanceof Base.Leaf leaf)) {
      return factor.exponent().isWhole() ? 3 : 4;
    }
    Term term = leaf.term();
    if (term instanceof Term.Literal literal && literal.unit().isOne()) {
      return 0;
    }
    if (term instanceof Term.Constant) {
      return 1;
    }
    return term instanceof Term.Apply || !factor.exponent().isWhole() ? 4 : 2;
  }

  private Term chain(List<Term> factors) {
    Term product = factors.get(0);
    for (Term factor : factors.subList(1, factors.size())) {
      product = binary(Operator.MULTIPLY, product, factor);
    }
    return product;
  }

  private Term power(Base base, Rational exponent) {
    Term term = base instanceof Base.Leaf leaf ? leaf.term() : write((Sum) base);
    if (exponent.equals(Rational.ONE)) {
      return term;
    }
    Type type = new Type.Quantity(term.type().dimension().power(exponent), Kind.PLAIN);
    if (exponent.numerator() == 1 && exponent.denominator() == 2) {
      return new Term.Apply(span, type, Builtin.SQRT, List.of(term));
    }
    return new Term.Binary(span, type, Operator.POWER, term, product(Product.of(exponent)));
  }

  private Term whole(long value) {
    return new Term.Literal(
        span, Type.Quantity.NUMBER, (double) value, Long.toString(value), Unit.ONE);
  }

  private Term negate(Term term) {
    if (term instanceof Term.Literal literal && literal.unit().offset() == 0) {
      return new Term.Literal(
          span, literal.type(), -literal.value(), "-" + literal.digits(), literal.unit());
    }
    return new Term.Negate(span, term.type(), term);
  }

  /** A sum, difference, product or quotient. */
  Term binary(Operator operator, Term left, Term right) {
    Dimension ours = left.type().dimension();
    Dimension theirs = right.type().dimension();
    Type type =
        switch (operator) {
          case MULTIPLY -> new Type.Quantity(ours.times(theirs), scaledKind(left, right));
          case DIVIDE ->
              new Type.Quantity(
                  ours.over(theirs), isPure(right) ? scaledKind(left, right) : Kind.PLAIN);
          default ->
              new Type.Quantity(ours.isNone() ? theirs : ours, addedKind(operator, left, right));
        };
    return new Term.Binary(span, type, operator, left, right);
  }

  private static boolean isPure(Term term) {
    return term.type().dimension().isNone() && term.type().kind() == Kind.PLAIN;
  }

  private static Kind scaledKind(Term left, Term right) {
    Kind kind =
        isPure(right) ? left.type().kind() : isPure(left) ? right.type().kind() : Kind.PLAIN;
    return kind == Kind.TEMPERATURE_POINT ? Kind.PLAIN : kind;
  }

  private static Kind addedKind(Operator operator, Term left, Term right) {
    Kind ours = left.type().kind();
    Kind theirs = right.type().kind();
    if (theirs == Kind.TEMPERATURE_POINT) {
      return operator == Operator.SUBTRACT ? Kind.TEMPERATURE_INTERVAL : theirs;
    }
    return ours == Kind.PLAIN ? theirs : ours;
  }

  Sum apply(Builtin function, Type type, Sum argument) {
    return Sum.of(new Term.Apply(span, type, function, List.of(write(argument))));
  }

  /** A power whose exponent is no simple fraction. */
  Sum raise(Type type, Sum base, Sum exponent) {
    return Sum.of(new Term.Binary(span, type, Operator.POWER, write(base), write(exponent)));
  }
}
