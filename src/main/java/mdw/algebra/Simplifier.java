package mdw.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import mdw.program.Term;
import mdw.units.Rational;
import org.jspecify.annotations.Nullable;

/** Forms quotients and roots as a person would leave them. */
final class Simplifier {
  private Simplifier() {}

  static Sum quotient(Sum above, Sum below) {
    Rational plain = below.fraction();
    if (above.isZero() || (plain != null && Math.abs(plain.value()) == 1 && readsWell(above))) {
      return above.times(below);
    }
    Product top = worthTakingOut(above, below);
    Product bottom = worthTakingOut(below, above);
    Product inner = fractions(divided(below, bottom));
    if (inner.factors().size() <= 2) {
      bottom = bottom.over(inner);
    }
    Sum lower = ordered(divided(below, bottom));
    inner = fractions(divided(above, top));
    Product bar = top.over(bottom).over(lower.asProduct()).denominator();
    if ((inner.factors().size() == 1 && !bar.isOne() && !hasRoot(above))
        || bar.isLike(top.over(inner).over(bottom).over(lower.asProduct()).denominator())) {
      top = top.over(inner);
    }
    Sum upper = divided(above, top);
    Product outside = top.over(bottom);
    if (sign(lower) < 0) {
      lower = lower.negated();
      outside = outside.negated();
    }
    if (sign(upper) < 0) {
      upper = upper.negated();
      outside = outside.negated();
    }
    if (outside.isNegative() && sign(upper) == 0 && sign(lower) != 0) {
      upper = upper.negated();
      outside = outside.negated();
    } else if (outside.isNegative() && sign(lower) == 0) {
      lower = lower.negated();
      outside = outside.negated();
    }
    return Sum.of(withoutMinus(outside.times(upper.asProduct()).over(lower.asProduct())));
  }

  // -(a - b)/c reads better as (b - a)/c.
  private static Product withoutMinus(Product product) {
    for (Product.Factor factor : product.factors()) {
      if (product.isNegative()
          && Math.abs(factor.exponent().value()) == 1
          && factor.base() instanceof Sum bracket
          && sign(bracket) <= 0) {
        return product
            .without(bracket)
            .negated()
            .times(Product.of(bracket.negated(), factor.exponent()));
      }
    }
    return product;
  }

  /** 1 if all terms are added, -1 if all are subtracted, else 0. */
  static int sign(Sum sum) {
    int negative = 0;
    for (Product product : sum.products()) {
      negative += product.isNegative() ? 1 : 0;
    }
    return negative == 0 ? 1 : negative == sum.products().size() ? -1 : 0;
  }

  private static boolean hasRoot(Sum sum) {
    for (Product product : sum.products()) {
      for (Product.Factor factor : product.factors()) {
        if (!factor.exponent().isWhole()) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean readsWell(Sum sum) {
    Product common = common(sum);
    for (Product.Factor factor : common.factors()) {
      if (factor.base() instanceof Base.Leaf leaf && leaf.term() instanceof Term.Constant) {
        return false;
      }
    }
    return !sum.isProduct() && (hasFractions(sum) || common.factors().isEmpty());
  }

  // Clearing 1/k_1 + 1/k_2 leaves k_2 + k_1.
  private static Sum ordered(Sum sum) {
    if (sum.products().size() == 2
        && name(sum.first()).compareTo(name(sum.products().get(1))) > 0
        && !name(sum.products().get(1)).isEmpty()) {
      return new Sum(List.of(sum.products().get(1), sum.first()));
    }
    return sum;
  }

  private static String name(Product product) {
    return product.factors().size() == 1
            && product.factors().get(0).base() instanceof Base.Leaf leaf
            && leaf.term() instanceof Term.Ref ref
        ? ref.variable().name()
        : "";
  }

  // One shared letter is not worth a bracket, unless it cancels or is all there is of some term.
  private static Product worthTakingOut(Sum sum, Sum otherSide) {
    Product common = common(sum);
    if (sum.products().size() != 2 || name(common).isEmpty()) {
      return common;
    }
    Product.Factor letter = common.factors().get(0);
    boolean slight =
        common.coefficient().equals(Rational.ONE)
            && letter.exponent().equals(Rational.ONE)
            && common(otherSide).exponentOf(letter.base()).isZero()
            && sum.first().factors().size() > 1
            && sum.products().get(1).factors().size() > 1;
    return slight ? Product.ONE : common;
  }

  static Sum divided(Sum sum, Product divisor) {
    return sum.distribute(new Sum(List.of(divisor.power(-1))));
  }

  /** The greatest factor of all the terms, with a positive coefficient. */
  static Product common(Sum sum) {
    Rational coefficient = Rational.ZERO;
    for (Product product : sum.products()) {
      coefficient = gcd(coefficient, product.coefficient());
    }
    List<Product.Factor> shared = new ArrayList<>();
    for (Product.Factor factor : sum.first().factors()) {
      Rational least = factor.exponent();
      for (Product product : sum.products()) {
        Rational exponent = product.exponentOf(factor.base());
        if (exponent.value() * least.value() <= 0) {
          least = Rational.ZERO;
        } else if (Math.abs(exponent.value()) < Math.abs(least.value())) {
          least = exponent;
        }
      }
      if (!least.isZero()) {
        shared.add(new Product.Factor(factor.base(), least));
      }
    }
    return new Product(coefficient, shared);
  }

  static Rational gcd(Rational a, Rational b) {
    long below = Math.multiplyExact(a.denominator(), b.denominator());
    BigInteger ours = BigInteger.valueOf(Math.multiplyExact(a.numerator(), b.denominator()));
    BigInteger theirs = BigInteger.valueOf(Math.multiplyExact(b.numerator(), a.denominator()));
    return new Rational(ours.gcd(theirs).longValueExact(), below);
  }

  /** The least common denominator of the terms, numbers apart. */
  static Product fractions(Sum sum) {
    Product common = Product.ONE;
    for (Product product : sum.products()) {
      common =
          common.times(new Product(Rational.ONE, product.times(common).denominator().factors()));
    }
    return common;
  }

  static boolean hasFractions(Sum sum) {
    for (Product product : sum.products()) {
      if (!product.denominator().isOne()) {
        return true;
      }
    }
    return false;
  }

  /** A root of the value, right but for its sign, which the caller tries both ways. */
  static Sum root(Sum value, long degree) {
    if (value.isZero()) {
      return value;
    }
    Product inside = value.asProduct();
    Product outside = Product.ONE;
    for (Product.Factor factor : inside.factors()) {
      Product root = exactRoot(Product.of(factor.base(), factor.exponent()), degree);
      outside = root == null ? outside : outside.times(root);
    }
    inside = inside.over(outside.power(degree));
    Product exact = exactRoot(inside, degree);
    return Sum.of(outside)
        .times(exact != null ? Sum.of(exact) : Sum.of(inside).power(new Rational(1, degree)));
  }

  static @Nullable Product exactRoot(Product product, long degree) {
    long above = wholeRoot(product.coefficient().numerator(), degree);
    long below = wholeRoot(product.coefficient().denominator(), degree);
    List<Product.Factor> roots = new ArrayList<>();
    for (Product.Factor factor : product.factors()) {
      Rational exponent = factor.exponent().times(new Rational(1, degree));
      if (!exponent.isWhole()) {
        return null;
      }
      roots.add(new Product.Factor(factor.base(), exponent));
    }
    return above == 0 || below == 0 ? null : new Product(new Rational(above, below), roots);
  }

  // 0 if there is none.
  private static long wholeRoot(long value, long degree) {
    long root = Math.round(Math.pow((double) value, 1.0 / degree));
    return value > 0 && BigInteger.valueOf(root).pow((int) degree).equals(BigInteger.valueOf(value))
        ? root
        : 0;
  }
}
