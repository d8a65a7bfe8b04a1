package mdw.algebra;

import java.util.List;
import mdw.program.Builtin;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.program.Type;
import mdw.program.Variable;
import mdw.syntax.Operator;
import mdw.units.Dimension;
import mdw.units.Kind;
import mdw.units.Rational;
import mdw.units.Units;
import org.jspecify.annotations.Nullable;

/** Undoes the outermost function of a term that holds the unknown in one operand. */
final class Inverses {
  private static final Type ANGLE = new Type.Quantity(Dimension.NONE, Kind.ANGLE);

  /** The operand has one of the values. Angles are given for one turn about zero. */
  record Inverse(Term operand, List<Sum> values) {}

  private final Variable unknown;
  private final SumWriter writer;

  Inverses(Variable unknown, SumWriter writer) {
    this.unknown = unknown;
    this.writer = writer;
  }

  /** What follows from {@code term = value}; null if the term has no inverse. */
  @Nullable Inverse of(Term term, Sum value) {
    if (term instanceof Term.Apply apply && apply.arguments().size() == 1) {
      Term operand = apply.arguments().get(0);
      List<Sum> values = operand.type().isNumber() ? function(apply, value) : List.of();
      return values.isEmpty() ? null : new Inverse(operand, values);
    } else if (term instanceof Term.Binary power && power.operator() == Operator.POWER) {
      return power(power.left(), power.right(), value);
    } else if (term instanceof Term.InUnit in) {
      Term with = new Term.WithUnit(in.span(), in.operand().type(), writer.write(value), in.unit());
      return new Inverse(in.operand(), List.of(Sum.of(with)));
    } else if (term instanceof Term.WithUnit with) {
      Term quantity = writer.write(value);
      Term in = new Term.InUnit(with.span(), Type.Quantity.NUMBER, quantity, with.unit());
      return new Inverse(with.operand(), List.of(Sum.of(in)));
    }
    return null;
  }

  /** The product, or a power of a tangent if it is a sine over a cosine. */
  static Product withTangent(Product product) {
    for (Product.Factor factor : product.factors()) {
      if (product.factors().size() == 2
          && factor.base() instanceof Base.Leaf leaf
          && leaf.term() instanceof Term.Apply sine
          && sine.function() == Builtin.SIN
          && product
              .exponentOf(ofSameAngle(Builtin.COS, sine))
              .equals(factor.exponent().negated())) {
        return Product.of(ofSameAngle(Builtin.TAN, sine), factor.exponent());
      }
    }
    return product;
  }

  private static Base ofSameAngle(Builtin function, Term.Apply sine) {
    return new Base.Leaf(new Term.Apply(sine.span(), sine.type(), function, sine.arguments()));
  }

  private List<Sum> function(Term.Apply apply, Sum value) {
    return switch (apply.function()) {
      case CBRT -> List.of(value.power(Rational.of(3)));
      case EXP -> List.of(number(Builtin.LN, value));
      case LN -> List.of(number(Builtin.EXP, value));
      case LOG10 -> List.of(writer.raise(Type.Quantity.NUMBER, Sum.of(10), value));
      case ASIN -> List.of(number(Builtin.SIN, value));
      case ACOS -> List.of(number(Builtin.COS, value));
      case ATAN -> List.of(number(Builtin.TAN, value));
      case ABS -> List.of(value, value.negated());
      case SIN -> {
        Sum angle = writer.apply(Builtin.ASIN, ANGLE, value);
        Sum half = halfTurn(apply);
        yield List.of(angle, half.minus(angle), half.negated().minus(angle));
      }
      case COS -> {
        Sum angle = writer.apply(Builtin.ACOS, ANGLE, value);
        yield List.of(angle, angle.negated());
      }
      case TAN -> {
        Sum angle = writer.apply(Builtin.ATAN, ANGLE, value);
        yield List.of(angle, angle.plus(halfTurn(apply)), angle.minus(halfTurn(apply)));
      }
      default -> List.of();
    };
  }

  private static Sum halfTurn(Term at) {
    return Sum.of(new Term.Literal(at.span(), ANGLE, Math.PI, "180", Units.of("deg")));
  }

  private Sum number(Builtin function, Sum argument) {
    return writer.apply(function, Type.Quantity.NUMBER, argument);
  }

  private @Nullable Inverse power(Term base, Term exponent, Sum value) {
    if (!Terms.mentions(base, unknown)) {
      Sum logarithm;
      if (base instanceof Term.Constant constant && constant.name().equals("e")) {
        logarithm = number(Builtin.LN, value);
      } else if (base instanceof Term.Literal literal && literal.value() == 10) {
        logarithm = number(Builtin.LOG10, value);
      } else {
        logarithm =
            Simplifier.quotient(
                number(Builtin.LN, value), number(Builtin.LN, SumReader.read(base)));
      }
      return new Inverse(exponent, List.of(logarithm));
    }
    if (Terms.mentions(exponent, unknown)) {
      return null;
    }
    // The exponent may turn out to be whole, and then the base may be negative.
    Sum inverse = SumReader.read(exponent).power(Rational.of(-1));
    Type type = new Type.Quantity(base.type().dimension(), Kind.PLAIN);
    Sum root = writer.raise(type, value, inverse);
    return new Inverse(
        base,
        exponent instanceof Term.Literal literal && literal.value() % 1 != 0
            ? List.of(root)
            : List.of(
                root, root.negated(), writer.raise(type, value.negated(), inverse).negated()));
  }
}
