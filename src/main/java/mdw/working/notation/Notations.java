package mdw.working.notation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import mdw.syntax.Operator;
import mdw.units.Unit;
import mdw.working.notation.Notation.Sign;
import org.jspecify.annotations.Nullable;

/** Puts notation together, with the brackets that precedence calls for. */
public final class Notations {
  public static final Notation EULER = new Notation.Word("e");

  private static final int CONDITIONAL = 0;
  private static final int NOT = 3;
  private static final int RELATION = 4;
  private static final int SUM = 5;
  private static final int PRODUCT = 6;
  private static final int NEGATION = 7;
  private static final int QUANTITY = 8;
  private static final int ATOM = 9;

  private Notations() {}

  public static Sign sign(Operator operator) {
    return switch (operator) {
      case ADD -> Sign.PLUS;
      case SUBTRACT -> Sign.MINUS;
      case EQUAL -> Sign.EQUAL;
      case NOT_EQUAL -> Sign.NOT_EQUAL;
      case LESS -> Sign.LESS;
      case AT_MOST -> Sign.AT_MOST;
      case GREATER -> Sign.GREATER;
      case AT_LEAST -> Sign.AT_LEAST;
      case AND -> Sign.AND;
      case OR -> Sign.OR;
      default -> Sign.TIMES;
    };
  }

  private static int rank(Sign sign) {
    return switch (sign) {
      case OR -> 1;
      case AND -> 2;
      case PLUS, MINUS -> SUM;
      case DOT, TIMES -> PRODUCT;
      default -> RELATION;
    };
  }

  private static int rank(Notation notation) {
    if (notation instanceof Notation.Amount amount) {
      return amount.digits().startsWith("-")
          ? NEGATION
          : amount.unit().isOne() && !hasExponent(amount) ? ATOM : QUANTITY;
    } else if (notation instanceof Notation.Chain chain) {
      return rank(chain.signs().get(0));
    } else if (notation instanceof Notation.Fraction || notation instanceof Notation.Sum) {
      return PRODUCT;
    } else if (notation instanceof Notation.Negation) {
      return NEGATION;
    } else if (notation instanceof Notation.Power
        || notation instanceof Notation.Root
        || notation instanceof Notation.MixedNumber
        || notation instanceof Notation.WithUnit) {
      return QUANTITY;
    } else if (notation instanceof Notation.Not) {
      return NOT;
    }
    return notation instanceof Notation.Conditional ? CONDITIONAL : ATOM;
  }

  static boolean isRelation(Notation.Chain chain) {
    return rank(chain.signs().get(0)) == RELATION;
  }

  private static boolean hasExponent(Notation.Amount amount) {
    return amount.digits().indexOf('e') >= 0 || amount.digits().indexOf('E') >= 0;
  }

  private static Notation bracket(Notation notation, boolean needed) {
    return needed ? new Notation.Bracket(notation, false) : notation;
  }

  private static Notation bracketOnOneLine(Notation notation, boolean needed) {
    return needed ? new Notation.Bracket(notation, true) : notation;
  }

  /** What a line of this notation starts with, or ends with. */
  private static Notation edge(Notation notation, boolean first) {
    if (notation instanceof Notation.Chain chain) {
      return edge(chain.operands().get(first ? 0 : chain.operands().size() - 1), first);
    } else if (notation instanceof Notation.Fraction fraction) {
      return edge(first ? fraction.numerator() : fraction.denominator(), first);
    } else if (notation instanceof Notation.Power power && first) {
      return edge(power.base(), true);
    }
    return notation instanceof Notation.Negation negation && !first
        ? edge(negation.operand(), false)
        : notation;
  }

  private static boolean startsWithMinus(Notation notation) {
    return rank(edge(notation, true)) == NEGATION;
  }

  private static boolean endsWithUnit(Notation notation) {
    Notation last = edge(notation, false);
    return last instanceof Notation.WithUnit
        || (last instanceof Notation.Amount amount && !amount.unit().isOne());
  }

  /** Operands joined by signs of one precedence, which binds to the left. */
  public static Notation chain(List<Notation> operands, List<Sign> signs) {
    int rank = rank(signs.get(0));
    List<Notation> bracketed = new ArrayList<>(operands.size());
    for (Notation operand : operands) {
      boolean first = bracketed.isEmpty();
      boolean looser = (first && rank != RELATION) ? rank(operand) < rank : rank(operand) <= rank;
      boolean signed = !first && rank >= SUM && startsWithMinus(operand);
      boolean stacked = operand instanceof Notation.Fraction && !signed;
      bracketed.add(looser || signed ? new Notation.Bracket(operand, stacked) : operand);
    }
    return new Notation.Chain(bracketed, signs);
  }

  /** Symbols are joined by a dot, and numbers by a cross. */
  public static Notation product(List<Notation> factors, boolean ofValues) {
    List<Sign> signs = new ArrayList<>();
    for (int i = 1; i < factors.size(); i++) {
      boolean cross =
          ofValues
              || endsWithUnit(factors.get(i - 1))
              || (factors.get(i - 1) instanceof Notation.Fraction fraction && fraction.spaced())
              || (edge(factors.get(i), true) instanceof Notation.Amount
                  && rank(factors.get(i)) > PRODUCT);
      signs.add(cross ? Sign.TIMES : Sign.DOT);
    }
    return chain(factors, signs);
  }

  /** {@code a = b = c}, taken as they are; one side alone is just that. */
  public static Notation equalities(List<Notation> sides) {
    return sides.size() == 1
        ? sides.get(0)
        : new Notation.Chain(sides, Collections.nCopies(sides.size() - 1, Sign.EQUAL));
  }

  public static Notation fraction(Notation numerator, Notation denominator, boolean ofValues) {
    // 1 / 2 in would read as half an inch, and N / 2 m/s as if the second divided the whole.
    boolean unitInDoubt =
        denominator instanceof Notation.Amount amount
            && !amount.unit().isOne()
            && (amount.unit().factors().size() > 1
                || !endsWithUnit(numerator)
                || (edge(numerator, false) instanceof Notation.Amount last
                    && last.unit().ascii().contains("/")));
    boolean enclosed =
        rank(denominator) <= NEGATION || unitInDoubt || denominator instanceof Notation.WithUnit;
    boolean spaced =
        endsWithUnit(numerator)
            || endsWithUnit(denominator)
            // A close bar after a wide one would seem to bind first.
            || (numerator instanceof Notation.Fraction inner && inner.spaced())
            || (ofValues
                && !(numerator instanceof Notation.Symbol)
                && (rank(numerator) < ATOM || rank(denominator) < ATOM));
    return new Notation.Fraction(
        bracketOnOneLine(numerator, rank(numerator) < PRODUCT),
        bracketOnOneLine(denominator, enclosed),
        spaced);
  }

  /** A power of 1/n is a root. */
  public static Notation power(Notation base, Notation exponent) {
    if (base != EULER
        && exponent instanceof Notation.Fraction fraction
        && wholeNumber(fraction.numerator()) == 1
        && wholeNumber(fraction.denominator()) >= 2) {
      return new Notation.Root(base, wholeNumber(fraction.denominator()));
    }
    return new Notation.Power(
        bracket(base, rank(base) < ATOM), bracketOnOneLine(exponent, rank(exponent) < ATOM));
  }

  private static int wholeNumber(Notation notation) {
    return notation instanceof Notation.Amount amount
            && amount.unit().isOne()
            && amount.digits().length() == 1
        ? amount.digits().charAt(0) - '0'
        : -1;
  }

  public static Notation negation(Notation operand) {
    boolean stacked = operand instanceof Notation.Fraction && !startsWithMinus(operand);
    return new Notation.Negation(
        rank(operand) <= NEGATION ? new Notation.Bracket(operand, stacked) : operand);
  }

  public static Notation sum(Notation body, @Nullable Notation condition) {
    return new Notation.Sum(
        bracket(body, rank(body) < PRODUCT || startsWithMinus(body)), condition);
  }

  public static Notation not(Notation operand) {
    return new Notation.Not(bracket(operand, rank(operand) < ATOM));
  }

  public static Notation withUnit(Notation operand, Unit unit) {
    return unit.isOne()
        ? operand
        : new Notation.WithUnit(bracket(operand, !(operand instanceof Notation.Items)), unit);
  }

  public static Notation inUnit(Notation operand, Unit unit) {
    return new Notation.InUnit(
        bracket(operand, rank(operand) < ATOM || operand instanceof Notation.Amount), unit);
  }

  public static Notation conditional(Notation condition, Notation then, Notation otherwise) {
    return new Notation.Conditional(
        bracket(condition, rank(condition) == CONDITIONAL),
        bracket(then, rank(then) == CONDITIONAL),
        otherwise);
  }

  public static Notation call(String function, List<Notation> arguments, boolean eulerIsFree) {
    if (function.equals("hypot") && arguments.size() > 1) {
      List<Notation> squares = new ArrayList<>();
      for (Notation side : arguments) {
        squares.add(power(side, new Notation.Amount("2", Unit.ONE)));
      }
      return new Notation.Root(
          chain(squares, Collections.nCopies(squares.size() - 1, Sign.PLUS)), 2);
    }
    if (arguments.size() != 1) {
      return new Notation.Call(function, arguments);
    }
    Notation only = arguments.get(0);
    return switch (function) {
      case "sqrt" -> new Notation.Root(only, 2);
      case "abs" -> new Notation.Abs(only);
      case "exp" -> eulerIsFree ? power(EULER, only) : new Notation.Call(function, arguments);
      default -> new Notation.Call(function, arguments);
    };
  }

  public static Notation.Symbol symbol(String name) {
    return new Notation.Symbol(name, null);
  }
}
