package mdw.algebra;

import java.util.ArrayList;
import java.util.List;
import mdw.program.Term;
import mdw.program.Variable;
import mdw.units.Rational;
import org.jspecify.annotations.Nullable;

/**
 * The form in which algebra is done: unlike products, added. Brackets stay until they are in the
 * way. No operation narrows the set of values for which a form is defined, so no root is lost; one
 * that grows too large throws ArithmeticException.
 */
record Sum(List<Product> products) implements Base {
  static final Sum ZERO = new Sum(List.of());
  static final Sum ONE = new Sum(List.of(Product.ONE));

  private static final int MOST_PRODUCTS = 64;

  static Sum of(long whole) {
    return of(Product.of(Rational.of(whole)));
  }

  static Sum of(Term whole) {
    return of(Product.of(new Leaf(whole), Rational.ONE));
  }

  /** A bracket that stands alone, or with only a sign, is dropped. */
  static Sum of(Product product) {
    if (product.coefficient().isZero()) {
      return ZERO;
    }
    if (product.factors().size() == 1
        && Math.abs(product.coefficient().value()) == 1
        && product.factors().get(0).exponent().equals(Rational.ONE)
        && product.factors().get(0).base() instanceof Sum bracket) {
      return product.isNegative() ? bracket.negated() : bracket;
    }
    return new Sum(List.of(product));
  }

  boolean isZero() {
    return products.isEmpty();
  }

  boolean isProduct() {
    return products.size() == 1;
  }

  Product first() {
    return products.get(0);
  }

  /** The value, if this is a plain fraction. */
  @Nullable Rational fraction() {
    if (isZero()) {
      return Rational.ZERO;
    }
    return isProduct() && first().factors().isEmpty() ? first().coefficient() : null;
  }

  /** This as a factor of something else: in brackets if need be. */
  Product asProduct() {
    if (isZero()) {
      return Product.of(Rational.ZERO);
    }
    return isProduct() ? first() : Product.of(this, Rational.ONE);
  }

  Sum negated() {
    List<Product> negated = new ArrayList<>();
    for (Product product : products) {
      negated.add(product.negated());
    }
    return new Sum(negated);
  }

  Sum plus(Sum other) {
    List<Product> all = new ArrayList<>(products);
    for (Product product : other.products) {
      int at = 0;
      while (at < all.size() && !all.get(at).isLike(product)) {
        at++;
      }
      if (at == all.size()) {
        all.add(product);
        continue;
      }
      Product like = all.remove(at);
      Rational coefficient = like.coefficient().plus(product.coefficient());
      if (!coefficient.isZero()) {
        all.add(at, new Product(coefficient, like.factors()));
      }
    }
    if (all.size() > MOST_PRODUCTS) {
      throw new ArithmeticException("too many terms to rearrange");
    }
    return new Sum(all);
  }

  Sum minus(Sum other) {
    return plus(other.negated());
  }

  Sum times(Sum other) {
    return of(asProduct().times(other.asProduct()));
  }

  /** The product with its brackets multiplied out. */
  Sum distribute(Sum other) {
    Sum total = ZERO;
    for (Product ours : products) {
      for (Product theirs : other.products) {
        total = total.plus(of(ours.times(theirs)));
      }
    }
    return total;
  }

  Sum power(Rational exponent) {
    if (isZero() && exponent.numerator() > 0) {
      return ZERO;
    }
    if (isZero()) {
      throw new ArithmeticException("division by zero");
    }
    Product product = asProduct();
    if (exponent.isWhole()) {
      return of(product.power(exponent.numerator()));
    }
    if (product.isOne()) {
      return ONE;
    }
    if (product.coefficient().equals(Rational.ONE) && product.factors().size() == 1) {
      Product.Factor only = product.factors().get(0);
      if (only.exponent().numerator() % 2 != 0) {
        return of(Product.of(only.base(), only.exponent().times(exponent)).power(1));
      }
    }
    return of(Product.of(this, exponent));
  }

  /** With the brackets that hold the variable multiplied out, up to the given power of them. */
  Sum expanded(Variable variable, long highest) {
    Sum total = ZERO;
    for (Product product : products) {
      Sum expanded = of(Product.of(product.coefficient()));
      for (Product.Factor factor : product.factors()) {
        Rational exponent = factor.exponent();
        if (factor.base() instanceof Sum bracket
            && exponent.isWhole()
            && exponent.numerator() > 0
            && exponent.numerator() <= highest
            && bracket.has(variable)) {
          Sum inner = bracket.expanded(variable, highest);
          for (int i = 0; i < exponent.numerator(); i++) {
            expanded = expanded.distribute(inner);
          }
        } else {
          expanded = expanded.distribute(new Sum(List.of(Product.of(factor.base(), exponent))));
        }
      }
      total = total.plus(expanded);
    }
    return total;
  }

  @Override
  public int count(Variable variable) {
    int count = 0;
    for (Product product : products) {
      for (Product.Factor factor : product.factors()) {
        count += factor.base().count(variable);
      }
    }
    return count;
  }

  @Override
  public boolean same(Base other) {
    return other instanceof Sum that
        && products.size() == that.products.size()
        && minus(that).isZero();
  }
}
