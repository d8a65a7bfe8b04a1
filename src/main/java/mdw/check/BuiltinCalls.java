package mdw.check;

import java.util.ArrayList;
import java.util.List;
import mdw.program.Builtin;
import mdw.program.Term;
import mdw.program.Type;
import mdw.source.Problem;
import mdw.source.Span;
import mdw.syntax.Identifier;
import mdw.units.Dimension;
import mdw.units.Kind;
import mdw.units.Rational;
import mdw.units.Unit;
import org.jspecify.annotations.Nullable;

/** Checks calls of the built-in functions. Arguments that reach here are free of errors. */
final class BuiltinCalls {
  private static final Type ANGLE = new Type.Quantity(Dimension.NONE, Kind.ANGLE);

  private final Session session;
  private final Agreement agreement;
  private final Operations operations;

  BuiltinCalls(Session session) {
    this.session = session;
    this.agreement = new Agreement(session);
    this.operations = new Operations(session);
  }

  Term check(Span span, Builtin function, List<Term> given) {
    if (!takes(function, given.size())) {
      return session.fail(
          Problem.error(
                  "wrong-arguments",
                  span,
                  "`"
                      + function.word()
                      + "` does not take "
                      + given.size()
                      + (given.size() == 1 ? " argument" : " arguments"))
              .withHelp("write `" + function.signature() + "`"));
    }
    List<Term> arguments = new ArrayList<>(given);
    if (function != Builtin.COUNT && function != Builtin.ITEM && function != Builtin.COLUMN) {
      arguments.replaceAll(Members::asSeries);
    }
    if (function == Builtin.COLUMN
        && arguments.get(1) instanceof Term.Known name
        && Members.tableOf(arguments.get(0).type()) != null) {
      return Members.cell(
          session, span, arguments.get(0), new Identifier(name.span(), name.value().toString()));
    }
    Type type = type(function, arguments);
    return type == null ? new Term.Invalid(span) : new Term.Apply(span, type, function, arguments);
  }

  private static boolean takes(Builtin function, int count) {
    return switch (function) {
      case HYPOT, MIN, MAX, MEAN, JOIN -> count >= 1;
      case ROUND_UP, ROUND_DOWN, ROUND_NEAREST -> count == 1 || count == 2;
      case ATAN2, ITEM, SELECT, MATCH, MATCHES, COLUMN -> count == 2;
      case SEQUENCE -> count == 3;
      case INTERPOLATE -> count == 3 || count == 5;
      default -> count == 1;
    };
  }

  private @Nullable Type type(Builtin function, List<Term> arguments) {
    Term first = arguments.get(0);
    Type scalar;
    switch (function) {
      case SQRT, CBRT -> scalar = root(first, function == Builtin.SQRT ? 2 : 3);
      case EXP, LN, LOG10, SINH, COSH, TANH ->
          scalar = isPure(function, first) ? Type.Quantity.NUMBER : null;
      case ASIN, ACOS, ATAN -> scalar = isPure(function, first) ? ANGLE : null;
      case SIN, COS, TAN ->
          scalar =
              agreement.fits(
                      first,
                      (Type.Quantity) ANGLE,
                      () -> "`" + function.word() + "` takes an angle")
                  ? Type.Quantity.NUMBER
                  : null;
      case ATAN2 -> scalar = scalable(arguments) == null ? null : ANGLE;
      case ABS -> scalar = scalable(arguments);
      case SIGN -> scalar = scalable(arguments) == null ? null : Type.Quantity.NUMBER;
      case HYPOT, MIN, MAX, MEAN -> {
        scalar = function == Builtin.HYPOT ? scalable(arguments) : numbers(arguments);
        if (arguments.size() == 1) {
          return scalar;
        }
      }
      case ROUND_UP, ROUND_DOWN, ROUND_NEAREST -> {
        return rounding(arguments);
      }
      default -> {
        return new CollectionCalls(session).type(function, arguments);
      }
    }
    return scalar == null ? null : Operations.shaped(scalar, arguments);
  }

  private @Nullable Type root(Term radicand, int degree) {
    if (scalable(List.of(radicand)) == null) {
      return null;
    }
    session.angles.asCount(radicand);
    return new Type.Quantity(
        radicand.type().dimension().power(new Rational(1, degree)), Kind.PLAIN);
  }

  private boolean isPure(Builtin function, Term argument) {
    if (function == Builtin.LN || function == Builtin.LOG10) {
      session.angles.asCount(argument);
    }
    return agreement.fits(
        argument, Unit.ONE, () -> "`" + function.word() + "` takes a pure number");
  }

  @Nullable Type numbers(List<Term> arguments) {
    for (Term argument : arguments) {
      if (!operations.isNumeric(argument)) {
        return null;
      }
    }
    return operations.common(arguments);
  }

  @Nullable Type scalable(List<Term> arguments) {
    for (Term argument : arguments) {
      if (!agreement.scales(argument)) {
        return null;
      }
    }
    return numbers(arguments);
  }

  /** With no step, a pure number is rounded to a whole one. */
  private @Nullable Type rounding(List<Term> arguments) {
    Term first = arguments.get(0);
    if (arguments.size() == 1) {
      if (first.type().kind() == Kind.SWEPT_TURNS) {
        session.angles.asCount(first);
        arguments.add(Quantities.literal(first.span(), "1", 1, Unit.ONE));
        return Operations.shaped(Type.Quantity.NUMBER, List.of(first));
      }
      if (first.type().kind() != Kind.PLAIN
          || !session.agree(first.type().dimension(), Dimension.NONE)) {
        session.report(
            Problem.error(
                    Wording.MISMATCH,
                    first.span(),
                    "rounding " + Wording.describe(first.type().scalar()) + " needs a step")
                .withHelp("give it as a second argument, as in `round_up(d, 5 mm)`"));
        return null;
      }
      arguments.add(Quantities.literal(first.span(), "1", 1, Unit.ONE));
    }
    return roundsTo(first, arguments.get(1)) ? first.type() : null;
  }

  /** Whether the value can be rounded to the step or series. */
  boolean roundsTo(Term value, Term choice) {
    if (!operations.isNumeric(value) || !operations.isNumeric(choice)) {
      return false;
    }
    if (!choice.type().isList() && value.type().kind() == Kind.TEMPERATURE_POINT) {
      session.report(
          Problem.error(
                  TemperatureRules.OFFSET,
                  choice.span(),
                  "a temperature on a scale cannot be rounded to a step")
              .withHelp("choose from a list, such as `[40, 50, 60] degC`"));
      return false;
    }
    if (value.type().kind().isAngle()
        && choice.type().kind() == Kind.PLAIN
        && choice.type().dimension().isNone()) {
      session.report(
          Problem.warning(
                  AngleRules.WITHOUT_UNIT,
                  choice.span(),
                  "this plain number rounds the angle in radians")
              .withHelp("give it the unit `deg`, `rev` or `rad`"));
      return true;
    }
    return agreement.meet(value, choice, Agreement.Meeting.SEARCH, choice.span()) != null;
  }
}
