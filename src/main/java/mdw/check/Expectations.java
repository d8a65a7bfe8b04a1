package mdw.check;

import java.math.BigDecimal;
import java.util.List;
import mdw.program.Action;
import mdw.program.Term;
import mdw.program.Type;
import mdw.source.Problem;
import mdw.syntax.Operator;
import mdw.syntax.Statement;
import mdw.units.Dimension;
import mdw.units.Kind;
import mdw.units.Unit;
import org.jspecify.annotations.Nullable;

/** Checks {@code expect}, {@code erratum expect} and {@code example}. */
final class Expectations {
  private final Session session;
  private final Expressions expressions;

  Expectations(Session session, Expressions expressions) {
    this.session = session;
    this.expressions = expressions;
  }

  Action.@Nullable Expect check(Statement.Expect expect) {
    Term actual = expressions.check(expect.actual());
    Term expected = expressions.check(expect.expected());
    Term within = expect.within() == null ? null : expressions.number(expect.within());
    if (Expressions.anyUnknown(List.of(actual, expected))
        || (within != null && within.type().isUnknown())
        || !new Operations(session).comparable(actual, Operator.EQUAL, expected, expected.span())) {
      return null;
    }
    if (actual.type().isList() != expected.type().isList()) {
      session.report(Wording.wrongSort(expected, actual.type().isList() ? "a list" : "one value"));
      return null;
    }
    boolean relative =
        (within instanceof Term.Literal || within instanceof Term.Ref)
            && Percentages.isPercent(Quantities.declaredUnit(within));
    if (within != null && !relative && !isDifference(within, actual, expected)) {
      return null;
    }
    return new Action.Expect(
        expect.span(),
        expect.claim(),
        actual,
        expected,
        within,
        relative,
        halfDigit(expected),
        expect.label());
  }

  private boolean isDifference(Term within, Term actual, Term expected) {
    Type type = actual.type();
    Unit unit = session.measures.unitOf(expected);
    if (unit != null && within.type().dimension().equals(unit.dimension())) {
      session.angles.asMeasuredIn(unit, within);
    }
    if (type.kind() == Kind.PLAIN
        && type.dimension().equals(Dimension.TEMPERATURE)
        && TemperatureSorts.isPoint(within.type())) {
      session.report(
          Problem.warning(
                  TemperatureRules.OFFSET,
                  within.span(),
                  "this is a point on a scale, so the tolerance is its distance from absolute zero")
              .withHelp("write a tolerance in `K`, `delta_degC` or `delta_degF`"));
    }
    Kind kind = type.kind() == Kind.TEMPERATURE_POINT ? Kind.TEMPERATURE_INTERVAL : type.kind();
    Type.Quantity wanted = new Type.Quantity(type.dimension(), kind);
    return new Agreement(session)
        .fits(
            within,
            wanted,
            () -> "the tolerance must be in `%`, or be " + Wording.describe(wanted));
  }

  private static double halfDigit(Term expected) {
    if (expected instanceof Term.Literal literal && literal.type() != Type.Simple.ZERO) {
      try {
        return new BigDecimal(literal.digits()).ulp().doubleValue() / 2 * literal.unit().scale();
      } catch (NumberFormatException e) {
        return 0;
      }
    }
    return 0;
  }
}
