package mdw.check;

import mdw.program.Action;
import mdw.program.Term;
import mdw.program.Type;
import mdw.program.Variable;
import mdw.source.Problem;
import mdw.syntax.Expr;
import mdw.syntax.Identifier;
import mdw.syntax.Statement;
import mdw.units.Dimension;
import mdw.units.Kind;
import mdw.units.Unit;
import org.jspecify.annotations.Nullable;

/** Checks data and steps, with their units and their {@code say}. */
final class Steps {
  private static final int FINEST_ROOT = 6;

  private final Session session;
  private final Scope scope;
  private final Expressions expressions;
  private final Agreement agreement;

  Steps(Session session, Scope scope, Expressions expressions) {
    this.session = session;
    this.scope = scope;
    this.expressions = expressions;
    this.agreement = new Agreement(session);
  }

  Action.@Nullable Step check(Statement.Step step) {
    Term value = expressions.check(step.value());
    Statement.Role role = step.role();
    if (role == Statement.Role.STEP
        && scope.isFile()
        && step.finish().say() == null
        && Quantities.isLiteral(value)) {
      role = Statement.Role.GIVEN;
    }
    Expr replacement =
        role != Statement.Role.STEP && scope.isFile()
            ? session.replacements.take(step.name().name())
            : null;
    Type replaced = value.type();
    if (replacement != null) {
      value = replace(step.name().name(), value, expressions.check(replacement));
    }
    Action.Finish finish = finish(value, step.finish());
    Variable variable = variable(step.name(), value, finish);
    boolean free = Declarations.isFree(session, scope, step.name());
    if (free) {
      scope.put(variable);
    }
    if (finish == null || !free) {
      return null;
    }
    session.percentages.define(variable, value);
    session.grams.examine(step, value, variable, scope);
    if (finish.say() == null) {
      session.constants.define(variable, value);
      session.aliases.define(variable, value, session.constants);
    }
    session.measures.define(variable, value);
    session.naturalRates.define(variable, value);
    session.degrees.define(variable, value);
    session.sixties.define(variable, value);
    session.kelvins.define(variable, value);
    session.suspects.define(variable, value);
    if (replacement != null) {
      session.replacements.markChanged(variable);
      if (TemperatureSorts.isPoint(replaced) && !TemperatureSorts.isPoint(value.type())) {
        session.temperatures.replacedPoint(variable, value);
      }
    }
    return new Action.Step(step.span(), role, variable, value, finish, step.hidden());
  }

  private Term replace(String name, Term old, Term value) {
    if (old.type().isUnknown() || value.type().isUnknown()) {
      return new Term.Invalid(value.span());
    }
    Type type = old.type().scalar();
    if (old.type().isList() != value.type().isList()
        || (type.isNumber()
            ? !value.type().scalar().isNumber()
            : !type.equals(value.type().scalar()))) {
      Problem error =
          Wording.wrongSort(value, Wording.describe(old.type()) + " for `" + name + "`");
      return session.fail(
          type == Type.Simple.TEXT
              ? error.withHelp("text stands in double quotes: `--set '" + name + "=\"...\"'`")
              : error);
    }
    if (!(type instanceof Type.Quantity wanted)) {
      return value;
    }
    if (wanted.kind().isAngle()
        && wanted.kind() != Kind.SWEPT_TURNS
        && value.type().scalar() instanceof Type.Quantity given
        && given.kind() == Kind.PLAIN) {
      return session.fail(
          Problem.error(
                  Wording.MISMATCH,
                  value.span(),
                  "`" + name + "` is an angle, but this is " + Wording.describe(given))
              .withHelp("give it the unit `deg`, `rad` or `rev`"));
    }
    if (!agreement.fits(value, wanted, () -> "`" + name + "` is " + Wording.describe(wanted))) {
      return new Term.Invalid(value.span());
    }
    Unit unit = Quantities.typedUnit(old);
    if (unit != null) {
      session.angles.asMeasuredIn(unit, value);
    }
    if (Percentages.isPercent(unit)) {
      session.percentages.replacing(old, value);
    }
    if (TemperatureSorts.isOpen(value.type()) && value.type().kind() == Kind.PLAIN) {
      return retyped(value, TemperatureSorts.of(Kind.PLAIN, wanted.sort()));
    }
    return value instanceof Term.Literal zero && zero.type() == Type.Simple.ZERO
        ? new Term.Literal(zero.span(), wanted, 0, zero.digits(), unit == null ? Unit.ONE : unit)
        : value;
  }

  /** Kelvins that are typed in place of a datum are of its sort. */
  private static Term retyped(Term value, Type scalar) {
    Type type = Operations.shapedLike(value.type(), scalar);
    if (value instanceof Term.Literal typed) {
      return new Term.Literal(typed.span(), type, typed.value(), typed.digits(), typed.unit());
    }
    return value instanceof Term.WithUnit typed
        ? new Term.WithUnit(typed.span(), type, typed.operand(), typed.unit())
        : value;
  }

  /** The unit, rounding and label of a value; null after an error in them or in the value. */
  Action.@Nullable Finish finish(Term value, Statement.Finish finish) {
    Unit unit = finish.unit() == null ? null : Quantities.read(session, finish.unit());
    Statement.Say say = finish.say();
    Term choice = say == null ? null : Members.asSeries(expressions.check(say.choice()));
    if (value.type().isUnknown()
        || (finish.unit() != null && unit == null)
        || (choice != null && choice.type().isUnknown())) {
      return null;
    }
    if (unit != null
        ? !agreement.fits(
            value,
            unit,
            () ->
                "`"
                    + unit.ascii()
                    + "` measures "
                    + Wording.describe(unit.dimension(), unit.kind()))
        : !isPresentable(value)) {
      return null;
    }
    if (Percentages.isPercent(unit)) {
      session.percentages.asPercent(value);
    }
    if (say == null || choice == null) {
      return new Action.Finish(unit, null, finish.label(), finish.marks());
    }
    Term shown = unit == null ? value : standIn(value, unit);
    if (Percentages.isPercent(unit) && choice instanceof Term.Literal step && step.unit().isOne()) {
      session.percentages.withoutUnit(step, "");
    }
    boolean fits =
        say.rounding() == Statement.Rounding.ADOPT
            ? adopts(shown, choice)
            : new BuiltinCalls(session).roundsTo(shown, choice);
    return fits
        ? new Action.Finish(
            unit,
            new Action.Say(say.span(), say.rounding(), choice),
            finish.label(),
            finish.marks())
        : null;
  }

  /** What the value is once converted. Kelvins stay themselves, so that a run can watch them. */
  private static Term standIn(Term value, Unit unit) {
    Type type = converted(value.type(), unit);
    if (TemperatureSorts.isOpen(type)) {
      return value;
    }
    return new Term.WithUnit(value.span(), type, new Term.Known(value.span(), type, 0.0), unit);
  }

  private boolean isPresentable(Term value) {
    Dimension dimension = value.type().dimension();
    for (int axis = 0; axis < Dimension.BASE_AXES; axis++) {
      if (dimension.exponent(axis).denominator() > FINEST_ROOT && !dimension.hasUnknowns()) {
        session.report(
            Problem.error(
                    Wording.MISMATCH,
                    value.span(),
                    "this leaves a unit raised to the power " + dimension.exponent(axis))
                .withHelp(
                    "write a root as a fraction, `x^(1/3)`; in an empirical formula take plain numbers, as in `S_ut[MPa]^-0.265`"));
        return false;
      }
    }
    if (value.type().kind() == Kind.SWEPT_ANGLE && !(value instanceof Term.Ref)) {
      session.angles.asPlainNumber(value);
    }
    return true;
  }

  private boolean adopts(Term value, Term figure) {
    Operations operations = new Operations(session);
    if (!operations.isNumeric(value) || !operations.isNumeric(figure)) {
      return false;
    }
    if (figure.type().isList() != value.type().isList()) {
      session.report(
          Wording.wrongSort(figure, value.type().isList() ? "a list" : "one figure")
              .withHelp("to choose from a series write `say up`, `say down` or `say nearest`"));
      return false;
    }
    return agreement.meet(value, figure, Agreement.Meeting.SEARCH, figure.span()) != null;
  }

  /** The variable that takes a finished value; of unknown type if there is no finish. */
  Variable variable(Identifier name, Term value, Action.@Nullable Finish finish) {
    if (finish == null) {
      return scope.allocate(name, Type.Simple.UNKNOWN, null, null);
    }
    Unit unit = finish.unit() != null ? finish.unit() : Quantities.typedUnit(value);
    Type type =
        finish.unit() != null ? converted(value.type(), finish.unit()) : settled(value.type());
    Variable variable = scope.allocate(name, type, unit, finish.label());
    if (finish.say() != null) {
      variable.adoptsFrom(scope.allocate(name, type, unit, finish.label()));
    }
    return variable;
  }

  /** A swept angle has had its warning at this step, and needs none at the next. */
  private static Type settled(Type type) {
    if (type.kind() != Kind.SWEPT_ANGLE) {
      return type;
    }
    return type.isList() ? new Type.ListOf(Type.Quantity.NUMBER) : Type.Quantity.NUMBER;
  }

  /** The type of a value once it is shown in the unit. */
  static Type converted(Type type, Unit unit) {
    boolean keepsKind =
        unit.kind() == Kind.PLAIN
            && !unit.dimension().isNone()
            && type.kind() != Kind.TEMPERATURE_POINT;
    Kind kind = keepsKind ? type.kind() : unit.kind();
    Type scalar =
        unit.kind() == Kind.PLAIN
            ? new Type.Quantity(unit.dimension(), kind, type.sort())
            : Type.Quantity.of(unit);
    return type.isList() ? new Type.ListOf(scalar) : scalar;
  }
}
