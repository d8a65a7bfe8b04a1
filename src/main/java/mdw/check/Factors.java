package mdw.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import mdw.program.Term;
import mdw.syntax.Operator;
import mdw.units.Dimension;
import mdw.units.Kind;
import mdw.units.Unit;
import mdw.units.Units;
import org.jspecify.annotations.Nullable;

/** The factors of a product, sorted by what the rotation rules ask about. */
final class Factors {
  /** A factor and the power it is raised to: negative below the line. */
  record Factor(Term term, double power) {}

  final List<Term> all = new ArrayList<>();

  /** Those with a dimension, apart from angular speeds. */
  final List<Factor> dimensional = new ArrayList<>();

  /** Plain numbers as typed, apart from π. */
  final List<Factor> numbers = new ArrayList<>();

  double pi;
  @Nullable Term speed;
  @Nullable Term angle;

  private final BitSet divisors = new BitSet();
  private final Map<Kind, Double> byKind = new EnumMap<>(Kind.class);

  private final @Nullable Aliases aliases;

  Factors(Term product) {
    this(product, null);
  }

  /** With aliases, a name that hides a π gives the factors of its formula. */
  Factors(Term product, @Nullable Aliases aliases) {
    this.aliases = aliases;
    add(product, 1, true);
    for (int side = -1; side <= 1; side += 2) {
      if (has(side, 22, 44) && has(-side, 7)) {
        pi += side; // the school book's 22/7
      }
    }
  }

  private void add(Term factor, double power, boolean resolving) {
    Term term = resolving && aliases != null ? aliases.resolve(factor) : factor;
    boolean further = resolving && !(factor instanceof Term.Ref);
    if (term instanceof Term.Negate negate) {
      add(negate.operand(), power, further);
    } else if (term instanceof Term.Binary binary && isProduct(term)) {
      add(binary.left(), power, further);
      add(binary.right(), binary.operator() == Operator.DIVIDE ? -power : power, further);
    } else if (term instanceof Term.Binary binary
        && binary.operator() == Operator.POWER
        && binary.right() instanceof Term.Literal exponent) {
      classify(binary.left(), power * exponent.value());
    } else {
      classify(term, power);
    }
  }

  static boolean isProduct(Term term) {
    return term instanceof Term.Binary binary && binary.operator().isMultiplicative();
  }

  private void classify(Term term, double power) {
    Kind kind = term.type().kind();
    divisors.set(all.size(), power < 0);
    all.add(term);
    byKind.put(kind, power(kind) + power);
    if (kind == Kind.ANGULAR_SPEED) {
      speed = term;
    } else if (kind.isAngle()) {
      angle = term;
    } else if (!term.type().dimension().isNone()) {
      dimensional.add(new Factor(term, power));
    } else if (term instanceof Term.Constant) {
      pi += power;
    } else if (term instanceof Term.Literal literal && literal.unit().isOne()) {
      if (near(literal.value(), Math.PI) || near(literal.value(), 2 * Math.PI)) {
        pi += power;
      } else {
        numbers.add(new Factor(term, power));
      }
    }
  }

  static boolean near(double value, double target) {
    return Math.abs(value - target) <= 6e-4 * target;
  }

  double power(Kind kind) {
    return byKind.getOrDefault(kind, 0.0);
  }

  double anglePower() {
    return power(Kind.ANGLE)
        + power(Kind.TURNS)
        + power(Kind.SWEPT_ANGLE)
        + power(Kind.SWEPT_TURNS);
  }

  boolean countsTurns() {
    return power(Kind.TURNS) + power(Kind.SWEPT_TURNS) != 0;
  }

  /** A factor such as {@code 1 rev} above the line. */
  @Nullable Term typedTurn() {
    for (int i = 0; i < all.size() && power(Kind.TURNS) > 0; i++) {
      if (all.get(i) instanceof Term.Literal turn && turn.type().kind() == Kind.TURNS) {
        return turn;
      }
    }
    return null;
  }

  /**
   * Whether a count over π is given its unit, as in {@code s/(pi*D) * 1 rev}. In {@code 50 rev /
   * (2*pi)} the π takes the unit off.
   */
  boolean declaresTurns() {
    Term turn = pi < 0 && radians() > 0 ? typedTurn() : null;
    if (!(turn instanceof Term.Literal literal) || !near(literal.value(), 2 * Math.PI)) {
      return false;
    }
    for (Factor factor : dimensional) {
      if (factor.power() < 0 && factor.term().type().dimension().equals(Dimension.LENGTH)) {
        return true;
      }
    }
    return turn == all.get(all.size() - 1);
  }

  /** Whether a factor has a unit such as mm/rev, which takes up an angle. */
  boolean perAngle() {
    for (Factor factor : dimensional) {
      Unit unit = Quantities.declaredUnit(factor.term());
      if (unit != null && Units.anglePower(unit) != 0) {
        return true;
      }
    }
    return false;
  }

  /** The power of radians that is left in the product. */
  double radians() {
    return anglePower() + power(Kind.ANGULAR_SPEED);
  }

  /**
   * Whether one of the numbers stands on the side of the line that the sign gives; 0 for either.
   */
  boolean has(double side, double... values) {
    return number(side, values) != null;
  }

  /** The same number as it was typed. */
  Term.@Nullable Literal number(double side, double... values) {
    for (Factor factor : numbers) {
      for (double value : values) {
        if (factor.power() * side >= 0 && near(((Term.Literal) factor.term()).value(), value)) {
          return (Term.Literal) factor.term();
        }
      }
    }
    return null;
  }

  /** Whether one of {@link #all} stands below the line. */
  boolean isDivisor(Term factor) {
    return divisors.get(all.indexOf(factor));
  }

  @Nullable Factor withDimension(Dimension dimension) {
    for (Factor factor : dimensional) {
      if (factor.term().type().dimension().equals(dimension)) {
        return factor;
      }
    }
    return null;
  }
}
