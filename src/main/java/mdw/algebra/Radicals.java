package mdw.algebra;

import java.util.ArrayList;
import java.util.List;
import mdw.program.Term;
import mdw.program.Variable;
import mdw.units.Rational;
import org.jspecify.annotations.Nullable;

/** Takes an unknown of known sign out from under roots, as d leaves √((M/d³)² + (T/d³)²). */
final class Radicals {
  private final Variable unknown;
  private final boolean negative;
  private boolean anyFreed;

  private Radicals(Variable unknown, boolean negative) {
    this.unknown = unknown;
    this.negative = negative;
  }

  /**
   * The sum in terms of the unknown's magnitude. Null unless it stands under a root and can leave
   * every one.
   */
  static @Nullable Sum freed(Sum sum, Variable unknown, boolean negative) {
    Radicals radicals = new Radicals(unknown, negative);
    try {
      Sum freed = radicals.sum(sum);
      return radicals.anyFreed ? freed : null;
    } catch (ArithmeticException tooLarge) {
      return null;
    }
  }

  private @Nullable Sum sum(Sum sum) {
    Sum total = Sum.ZERO;
    for (Product product : sum.products()) {
      Product freed = Product.of(product.coefficient());
      for (Product.Factor factor : product.factors()) {
        Product next = factor(factor.base(), factor.exponent());
        if (next == null) {
          return null;
        }
        freed = freed.times(next);
      }
      total = total.plus(Sum.of(freed));
    }
    return total;
  }

  private @Nullable Product factor(Base base, Rational exponent) {
    Product unchanged = Product.of(base, exponent);
    if (!base.has(unknown)) {
      return unchanged;
    }
    if (base instanceof Base.Leaf leaf) {
      if (!(leaf.term() instanceof Term.Ref) || !exponent.isWhole()) {
        return null;
      }
      return negative && exponent.numerator() % 2 != 0 ? unchanged.negated() : unchanged;
    }
    Sum inner = sum((Sum) base);
    if (inner == null || inner.isZero()) {
      return null;
    }
    Product shared = Simplifier.common(inner).holding(unknown);
    Sum rest = Simplifier.divided(inner, shared);
    if (exponent.isWhole()) {
      return shared.times(rest.asProduct()).power(exponent.numerator());
    }
    if (rest.has(unknown)
        || shared.factors().size() != 1
        || !(shared.factors().get(0).base() instanceof Base.Leaf alone)) {
      return null;
    }
    anyFreed = true;
    return Product.of(alone, shared.exponentOf(alone).times(exponent)).times(root(rest, exponent));
  }

  // Numbers and pi are positive, so they can leave the root as well.
  private static Product root(Sum sum, Rational exponent) {
    Product common = Simplifier.common(sum);
    Product outside = Product.ONE;
    List<Product> positives = new ArrayList<>(List.of(Product.of(common.coefficient())));
    for (Product.Factor factor : common.factors()) {
      if (factor.base() instanceof Base.Leaf leaf && leaf.term() instanceof Term.Constant) {
        positives.add(Product.of(leaf, factor.exponent()));
      }
    }
    for (Product positive : positives) {
      Product root = Simplifier.exactRoot(positive, exponent.denominator());
      outside = root == null ? outside : outside.times(root);
    }
    Sum inside = Simplifier.divided(sum, outside.power(exponent.denominator()));
    return outside.power(exponent.numerator()).times(inside.power(exponent).asProduct());
  }
}
