package mdw.check;

import java.util.List;
import java.util.Objects;
import mdw.program.Term;
import mdw.program.Type;
import mdw.source.Problem;
import mdw.syntax.Statement;
import mdw.syntax.UnitText;
import mdw.units.Dimension;
import mdw.units.Kind;
import mdw.units.Unit;
import org.jspecify.annotations.Nullable;

/** What the parameters of a formula accept. */
final class Parameters {
  private static final String TEXT = "text";

  private Parameters() {}

  static boolean isText(@Nullable UnitText unit) {
    return unit != null && unit.text().equals(TEXT);
  }

  static @Nullable Unit unit(Session session, @Nullable UnitText text) {
    return text == null || isText(text) ? null : Quantities.read(session, text);
  }

  /** Unknown for a parameter that takes any value. */
  static Type type(Session session, Statement.Parameter parameter) {
    Unit unit = unit(session, parameter.unit());
    Type scalar =
        isText(parameter.unit())
            ? Type.Simple.TEXT
            : unit == null ? Type.Simple.UNKNOWN : Type.Quantity.of(unit);
    return parameter.list() ? new Type.ListOf(scalar) : scalar;
  }

  /** A parameter with no unit takes its argument's type, and one in kelvins its sort. */
  static Type typeInCall(Session session, Statement.Parameter parameter, Term argument) {
    Type type = parameter.unit() == null ? argument.type() : type(session, parameter);
    return TemperatureSorts.isOpen(type)
        ? Operations.shapedLike(type, TemperatureSorts.of(type.kind(), argument.type().sort()))
        : type;
  }

  /** The argument as the parameter takes it, or an invalid term. */
  static Term pass(
      Session session, Statement.Def definition, Statement.Parameter parameter, Term given) {
    if (parameter.unit() == null || given.type().isUnknown()) {
      return given;
    }
    Term argument = Members.asSeries(given);
    Type wanted = type(session, parameter).scalar();
    String name = "`" + parameter.name().name() + "` of `" + definition.name().name() + "`";
    if (wanted instanceof Type.Quantity quantity) {
      if (argument.type().kind() == Kind.TEMPERATURE_POINT
          && quantity.kind() == Kind.PLAIN
          && quantity.dimension().equals(Dimension.TEMPERATURE)) {
        return session.fail(
            Problem.error(
                    TemperatureRules.OFFSET,
                    argument.span(),
                    name + " is in kelvin, and could be a rise or an absolute temperature")
                .withHelp(
                    "write a rise in `delta_degC`; for the absolute temperature convert it first with `-> K`"));
      }
      if (argument.type().kind() == Kind.TURNS && quantity.equals(Type.Quantity.NUMBER)) {
        return session.fail(
            AngleRules.turnsAsNumber(
                Problem.Severity.ERROR,
                argument,
                name + " is a plain number, so each turn would count as 2π"));
      }
      Unit unit = Objects.requireNonNull(unit(session, parameter.unit()));
      if (!new Agreement(session)
          .accepts(argument, unit, () -> name + " is " + Wording.describe(quantity))) {
        return new Term.Invalid(argument.span());
      }
      if (argument instanceof Term.Literal zero && zero.type() == Type.Simple.ZERO) {
        // With the parameter's unit, a bare 0 keeps the printed formula sound.
        argument = new Term.Literal(zero.span(), quantity, 0, zero.digits(), unit);
      }
    } else if (wanted.isUnknown()) {
      return new Term.Invalid(argument.span());
    } else if (argument.type().scalar() != wanted
        && !(argument instanceof Term.ListOf list && list.items().isEmpty())) {
      return session.fail(
          Wording.wrongSort(argument, "a text for " + name)
              .withHelp("text stands in double quotes"));
    }
    return parameter.list() && !argument.type().isList()
        ? new Term.ListOf(argument.span(), new Type.ListOf(argument.type()), List.of(argument))
        : argument;
  }
}
