package mdw.algebra;

import java.util.ArrayList;
import java.util.List;
import mdw.program.Term;
import mdw.program.Variable;
import mdw.units.Rational;
import org.jspecify.annotations.Nullable;

/**
 * Finds formulas for one unknown of {@code sum = 0}. Every root is among their values, unless a
 * pivot is zero; they may also give values that are no roots.
 */
final class Isolator {
  private static final int MOST_ROUNDS = 60;
  private static final int MOST_CLEARINGS = 4;
  private static final int HIGHEST_EXPANDED = 6;

  /** A coefficient that was divided out, and what it was to balance. */
  record Pivot(Sum coefficient, Sum balance) {}

  record Isolated(List<Sum> formulas, List<Pivot> pivots) {}

  /** The terms of a sum that hold the unknown in the same way. */
  private record Group(Product part, Sum coefficient) {}

  private final Variable unknown;
  private final Inverses inverses;
  private final List<Sum> formulas = new ArrayList<>();
  private final List<Pivot> pivots = new ArrayList<>();
  private int rounds;

  private Isolator(Variable unknown, SumWriter writer) {
    this.unknown = unknown;
    this.inverses = new Inverses(unknown, writer);
  }

  /** Null if the unknown cannot be isolated. */
  static @Nullable Isolated isolate(Sum sum, Variable unknown, SumWriter writer) {
    Isolated isolated = sum.count(unknown) > 1 ? bySign(sum, unknown, writer) : null;
    return isolated != null ? isolated : directly(sum, unknown, writer);
  }

  private static @Nullable Isolated directly(Sum sum, Variable unknown, SumWriter writer) {
    Isolator isolator = new Isolator(unknown, writer);
    try {
      return isolator.solve(sum, 0) ? new Isolated(isolator.formulas, isolator.pivots) : null;
    } catch (ArithmeticException tooLarge) {
      return null;
    }
  }

  // Once its sign is settled, the unknown can come out from under a root.
  private static @Nullable Isolated bySign(Sum sum, Variable unknown, SumWriter writer) {
    Sum positive = Radicals.freed(sum, unknown, false);
    Sum negative = Radicals.freed(sum, unknown, true);
    Isolated above = positive == null ? null : directly(positive, unknown, writer);
    Isolated below = negative == null ? null : directly(negative, unknown, writer);
    if (above == null || below == null) {
      return null;
    }
    for (Sum formula : below.formulas()) {
      above.formulas().add(formula.negated());
    }
    above.pivots().addAll(below.pivots());
    return above;
  }

  private boolean solve(Sum sum, int clearings) {
    if (++rounds > MOST_ROUNDS) {
      return false;
    }
    List<Group> groups = groups(sum);
    if (groups.size() <= 1) {
      pivots.add(new Pivot(groups.isEmpty() ? Sum.ZERO : groups.get(0).coefficient(), Sum.ZERO));
      return groups.isEmpty() || vanish(groups.get(0).part());
    }
    int formulasBefore = formulas.size();
    int pivotsBefore = pivots.size();
    if (balance(groups) && vanish(shared(groups))) {
      return true;
    }
    formulas.subList(formulasBefore, formulas.size()).clear();
    pivots.subList(pivotsBefore, pivots.size()).clear();
    Sum cleared = cleared(sum);
    return clearings < MOST_CLEARINGS && !cleared.same(sum) && solve(cleared, clearings + 1);
  }

  private List<Group> groups(Sum sum) {
    List<Group> groups = new ArrayList<>();
    for (Product product : sum.products()) {
      Product part = product.holding(unknown);
      Sum coefficient = Sum.of(product.over(part));
      int at = 0;
      while (at < groups.size() && !groups.get(at).part().isLike(part)) {
        at++;
      }
      if (at < groups.size()) {
        coefficient = groups.remove(at).coefficient().plus(coefficient);
      }
      if (!coefficient.isZero()) {
        groups.add(at, new Group(part, coefficient));
      }
    }
    return groups;
  }

  private static Product shared(List<Group> groups) {
    List<Product> parts = new ArrayList<>();
    for (Group group : groups) {
      parts.add(group.part());
    }
    return Simplifier.common(new Sum(parts));
  }

  // A product is zero where one of its factors is.
  private boolean vanish(Product product) {
    for (Product.Factor factor : product.factors()) {
      if (factor.exponent().numerator() > 0 && !invert(factor.base(), Sum.ZERO)) {
        return false;
      }
    }
    return true;
  }

  private boolean balance(List<Group> groups) {
    if (groups.size() == 2) {
      return linear(groups.get(0), groups.get(1));
    }
    for (int middle = 0; groups.size() == 3 && middle < 3; middle++) {
      Group a = groups.get((middle + 1) % 3);
      Group b = groups.get(middle);
      Group c = groups.get((middle + 2) % 3);
      Product step = a.part().over(b.part());
      if (step.factors().size() == 1 && step.isLike(b.part().over(c.part()))) {
        return isRising(step) ? quadratic(a, b, c) : quadratic(c, b, a);
      }
    }
    return false;
  }

  private static boolean isRising(Product ratio) {
    return ratio.factors().get(0).exponent().numerator() > 0;
  }

  private boolean linear(Group a, Group b) {
    Product ratio = Inverses.withTangent(a.part().over(b.part()));
    if (ratio.factors().isEmpty()) {
      return false;
    }
    if (!isRising(ratio)) {
      return linear(b, a);
    }
    pivots.add(new Pivot(a.coefficient(), b.coefficient()));
    return unpower(ratio, Simplifier.quotient(b.coefficient().negated(), a.coefficient()));
  }

  private boolean quadratic(Group first, Group second, Group third) {
    Product ratio = first.part().over(second.part());
    Sum scale = Sum.of(Simplifier.sign(first.coefficient()) < 0 ? -1 : 1);
    for (Group group : List.of(first, second, third)) {
      Rational common = Simplifier.common(group.coefficient().distribute(scale)).coefficient();
      scale = scale.times(Sum.of(common.denominator()));
    }
    Sum a = first.coefficient().distribute(scale);
    Sum b = second.coefficient().distribute(scale);
    Sum c = third.coefficient().distribute(scale);
    pivots.add(new Pivot(a, c));
    Sum root = Simplifier.root(b.power(Rational.of(2)).minus(Sum.of(4).times(a).times(c)), 2);
    List<Sum> halves = List.of(root.minus(b), b.negated().minus(root));
    boolean solved = true;
    for (Sum half : halves) {
      solved &= unpower(ratio, Simplifier.quotient(half, Sum.of(2).times(a)));
    }
    // The usual formula loses the smaller root to cancellation if the two are far apart.
    for (Sum half : halves) {
      solved &= half.isZero() || unpower(ratio, Simplifier.quotient(Sum.of(2).times(c), half));
    }
    return solved;
  }

  /** Solves {@code powers = value}, where the first exponent is positive. */
  private boolean unpower(Product powers, Sum value) {
    Rational degree = Rational.ZERO;
    for (Product.Factor factor : powers.factors()) {
      degree = Simplifier.gcd(degree, factor.exponent());
    }
    if (powers.factors().size() > 1 && degree.equals(Rational.ONE)) {
      return false;
    }
    Product lowered = Product.ONE;
    for (Product.Factor factor : powers.factors()) {
      lowered = lowered.times(Product.of(factor.base(), factor.exponent().times(degree.inverse())));
    }
    for (Sum root : roots(value, degree)) {
      boolean solved =
          powers.factors().size() == 1
              ? invert(powers.factors().get(0).base(), root)
              : solve(Sum.of(lowered).minus(root), 0);
      if (!solved) {
        return false;
      }
    }
    return true;
  }

  private static List<Sum> roots(Sum value, Rational degree) {
    Sum raised = value.power(Rational.of(degree.denominator()));
    long order = degree.numerator();
    if (order == 1 || value.isZero()) {
      return List.of(raised);
    }
    Sum root = Simplifier.root(raised, order);
    Sum other =
        order % 2 == 0 ? root : Simplifier.root(Simplifier.quotient(raised, Sum.of(-1)), order);
    return List.of(root, other.negated());
  }

  /** Solves {@code base = value}. */
  private boolean invert(Base base, Sum value) {
    if (base instanceof Sum bracket) {
      return solve(bracket.minus(value), 0);
    }
    Term term = ((Base.Leaf) base).term();
    if (term instanceof Term.Ref) {
      formulas.add(value);
      return true;
    }
    Inverses.Inverse inverse = inverses.of(term, value);
    if (inverse == null) {
      return false;
    }
    for (Sum inner : inverse.values()) {
      if (!solve(SumReader.read(inverse.operand()).minus(inner), 0)) {
        return false;
      }
    }
    return true;
  }

  // Multiplied by the brackets that hold the unknown in a denominator, and then multiplied out.
  private Sum cleared(Sum sum) {
    Product brackets = Product.ONE;
    for (Product.Factor factor : Simplifier.fractions(sum).holding(unknown).factors()) {
      if (factor.base() instanceof Sum) {
        brackets = brackets.times(Product.of(factor.base(), factor.exponent()));
      }
    }
    // Powers of brackets go last, as the equation may be linear in one of them.
    Sum cleared = sum.distribute(new Sum(List.of(brackets))).expanded(unknown, 1);
    return cleared.same(sum) ? sum.expanded(unknown, HIGHEST_EXPANDED) : cleared;
  }
}
