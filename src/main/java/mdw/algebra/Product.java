package mdw.algebra;

import java.util.ArrayList;
import java.util.List;
import mdw.program.Variable;
import mdw.units.Rational;

/** A fraction times powers of distinct bases, in the order in which they were written. */
record Product(Rational coefficient, List<Factor> factors) {
  static final Product ONE = of(Rational.ONE);

  record Factor(Base base, Rational exponent) {}

  static Product of(Rational coefficient) {
    return new Product(coefficient, List.of());
  }

  static Product of(Base base, Rational exponent) {
    return exponent.isZero() ? ONE : new Product(Rational.ONE, List.of(new Factor(base, exponent)));
  }

  boolean isNegative() {
    return coefficient.numerator() < 0;
  }

  Product negated() {
    return new Product(coefficient.negated(), factors);
  }

  Product times(Product other) {
    Rational scale = coefficient.times(other.coefficient);
    List<Factor> merged = new ArrayList<>(factors);
    for (Factor factor : other.factors) {
      int at = indexOf(merged, factor.base());
      if (at < 0 && factor.exponent().isWhole() && factor.base() instanceof Sum bracket) {
        at = indexOf(merged, bracket.negated());
        if (at >= 0 && factor.exponent().numerator() % 2 != 0) {
          scale = scale.negated();
        }
      }
      if (at < 0) {
        merged.add(factor);
        continue;
      }
      Factor old = merged.remove(at);
      Rational exponent = old.exponent().plus(factor.exponent());
      if (!exponent.isZero()) {
        merged.add(at, new Factor(old.base(), exponent));
      }
    }
    return new Product(scale, merged).opened();
  }

  Product over(Product other) {
    return times(other.power(-1));
  }

  Product power(long exponent) {
    Rational scale = Rational.ONE;
    for (long i = Math.abs(exponent); i > 0; i--) {
      scale = scale.times(coefficient);
    }
    List<Factor> raised = new ArrayList<>();
    for (Factor factor : exponent == 0 ? List.<Factor>of() : factors) {
      raised.add(new Factor(factor.base(), factor.exponent().times(Rational.of(exponent))));
    }
    return new Product(exponent < 0 ? scale.inverse() : scale, raised).opened();
  }

  // A product is bracketed only under a root, so a whole power lets it out again.
  private Product opened() {
    for (Factor factor : factors) {
      if (factor.exponent().isWhole() && factor.base() instanceof Sum sum && sum.isProduct()) {
        return without(sum).times(sum.first().power(factor.exponent().numerator()));
      }
    }
    return this;
  }

  Product without(Base base) {
    List<Factor> rest = new ArrayList<>(factors);
    int at = indexOf(rest, base);
    if (at >= 0) {
      rest.remove(at);
    }
    return new Product(coefficient, rest);
  }

  /** The factors in which the variable stands. */
  Product holding(Variable variable) {
    List<Factor> holding = new ArrayList<>();
    for (Factor factor : factors) {
      if (factor.base().has(variable)) {
        holding.add(factor);
      }
    }
    return new Product(Rational.ONE, holding);
  }

  Rational exponentOf(Base base) {
    int at = indexOf(factors, base);
    return at < 0 ? Rational.ZERO : factors.get(at).exponent();
  }

  /** What stands under the fraction bar. */
  Product denominator() {
    List<Factor> below = new ArrayList<>();
    for (Factor factor : factors) {
      if (factor.exponent().numerator() < 0) {
        below.add(new Factor(factor.base(), factor.exponent().negated()));
      }
    }
    return new Product(Rational.of(coefficient.denominator()), below);
  }

  boolean isOne() {
    return factors.isEmpty() && coefficient.equals(Rational.ONE);
  }

  /** Whether the two differ at most in their coefficients. */
  boolean isLike(Product other) {
    boolean like = factors.size() == other.factors.size();
    for (int i = 0; like && i < factors.size(); i++) {
      like = other.exponentOf(factors.get(i).base()).equals(factors.get(i).exponent());
    }
    return like;
  }

  private static int indexOf(List<Factor> factors, Base base) {
    for (int i = 0; i < factors.size(); i++) {
      if (factors.get(i).base().same(base)) {
        return i;
      }
    }
    return -1;
  }
}
