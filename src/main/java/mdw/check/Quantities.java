package mdw.check;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.Predicate;
import mdw.program.Term;
import mdw.program.Type;
import mdw.program.Variable;
import mdw.source.InputException;
import mdw.source.Problem;
import mdw.source.Span;
import mdw.syntax.Expr;
import mdw.syntax.Operator;
import mdw.syntax.UnitText;
import mdw.syntax.VariablesInUnits;
import mdw.units.Doubts;
import mdw.units.Kind;
import mdw.units.Unit;
import mdw.units.Units;
import org.jspecify.annotations.Nullable;

/** Checks numbers with their units. */
final class Quantities {
  private final Session session;
  private final Scope scope;
  private final Predicate<String> isVariable;

  Quantities(Session session, Scope scope) {
    this.session = session;
    this.scope = scope;
    this.isVariable = name -> name.equals("pi") || scope.find(name) != null;
  }

  /** Null after an error. */
  static @Nullable Unit read(Session session, UnitText text) {
    try {
      Unit unit = Units.read(text.span(), text.text());
      Problem doubt = Doubts.about(text.span(), unit);
      if (doubt != null) {
        session.report(doubt);
      }
      return unit;
    } catch (InputException e) {
      session.report(e.diagnostic());
      return null;
    }
  }

  /** Null unless the expression is a quantity whose unit runs on into a variable. */
  @Nullable VariablesInUnits runOn(Expr expr) {
    return expr instanceof Expr.WithUnit quantity
        ? VariablesInUnits.find(quantity, isVariable)
        : null;
  }

  /** Below a bar, {@code 100 MPa*A} looks like one divisor, and with spaces it would be none. */
  Term ambiguousDivisor(Expr divisor, VariablesInUnits runOn) {
    Span span = divisor.span();
    Span sign = runOn.sign();
    String spaced =
        runOn.quantity().span().text()
            + " "
            + sign.text()
            + " "
            + new Span(span.source(), sign.end(), span.end()).text();
    return session.fail(
        Problem.error("ambiguous-unit", span, "the variable in this could be below the line or not")
            .withHelp("write `(" + spaced + ")` to divide by all of it, or `" + spaced + "`")
            .withFix(span, "(" + spaced + ")")
            .withFix(span, spaced));
  }

  /** A unit that follows a value, where one of its names might have been meant as a variable. */
  @Nullable Unit following(Expr.WithUnit quantity) {
    UnitText text = quantity.unit();
    Unit unit = read(session, text);
    if (unit == null) {
      return null;
    }
    session.grams.note(unit);
    for (Unit.Factor factor : unit.factors()) {
      Variable variable = scope.variable(factor.name());
      if (variable == null) {
        continue;
      }
      if (unit.factors().size() > 1 && !Units.isCustomary(unit) && hasOperator(text.text())) {
        String spaced = text.text().replace("*", " * ").replace("/", " / ");
        session.report(
            Problem.error(
                    "ambiguous-unit",
                    text.span(),
                    "`"
                        + factor.name()
                        + "` in `"
                        + text.text()
                        + "` could be the unit or your variable")
                .withHelp(
                    "for the variable, put spaces round the operator: `"
                        + spaced
                        + "`; for the unit, rename the variable")
                .withFix(text.span(), spaced));
        return null;
      }
      if (unit.factors().size() == 1
          && variable.type().scalar() instanceof Type.Quantity type
          && type.dimension().power(factor.exponent()).equals(unit.dimension())) {
        String product = quantity.operand().span().text() + "*" + text.text();
        session.report(
            Problem.warning(
                    "unit-shadows-variable",
                    text.span(),
                    "`" + factor.name() + "` is read as the unit here, not as your variable")
                .withHelp(
                    "for the variable write `"
                        + product
                        + "`; for the unit, use another unit or rename the variable")
                .withFix(quantity.span(), product));
      }
    }
    return unit;
  }

  private static boolean hasOperator(String text) {
    return text.chars().anyMatch(c -> "*/·-×".indexOf(c) >= 0);
  }

  static Term.Literal literal(Span span, String digits, double value, Unit unit) {
    Type type =
        !unit.isOne()
            ? Type.Quantity.of(unit)
            : value == 0 ? Type.Simple.ZERO : Type.Quantity.NUMBER;
    return new Term.Literal(span, type, unit.toSi(value), digits, unit);
  }

  static Term.Literal negated(Span span, Term.Literal literal) {
    // The digits of an angle in minutes are rounded; on a temperature scale only they can be
    // negated.
    double value =
        literal.unit().offset() == 0
            ? 0.0 - literal.value()
            : literal.unit().toSi(0.0 - Double.parseDouble(literal.digits()));
    return new Term.Literal(span, literal.type(), value, "-" + literal.digits(), literal.unit());
  }

  static Term.Literal sexagesimal(Expr.Sexagesimal angle) {
    String digits =
        new BigDecimal(angle.degrees())
            .round(new MathContext(7))
            .stripTrailingZeros()
            .toPlainString();
    return literal(angle.span(), digits, angle.degrees(), Units.of("deg"));
  }

  /** The n of {@code 10^n}, where n is a whole number as typed. */
  static @Nullable String powerOfTen(Expr expr) {
    if (expr instanceof Expr.Binary power
        && power.operator() == Operator.POWER
        && power.left() instanceof Expr.Numeral base
        && base.digits().equals("10")) {
      Expr exponent =
          power.right() instanceof Expr.Negate negate ? negate.operand() : power.right();
      if (exponent instanceof Expr.Numeral n
          && n.value() < 100
          && n.digits().equals(Integer.toString((int) n.value()))) {
        return (exponent == power.right() ? "" : "-") + n.digits();
      }
    }
    return null;
  }

  /** {@code 20 * 10^3 N} as one literal; null for any other product. */
  @Nullable Term scientific(Expr.Binary product) {
    Expr left = product.left() instanceof Expr.Negate negate ? negate.operand() : product.left();
    if (product.operator() != Operator.MULTIPLY
        || !(left instanceof Expr.Numeral mantissa)
        || mantissa.digits().contains("e")
        || mantissa.digits().contains("E")) {
      return null;
    }
    Expr right = product.right();
    String exponent =
        powerOfTen(right instanceof Expr.WithUnit quantity ? quantity.operand() : right);
    if (exponent == null) {
      return null;
    }
    Unit unit = right instanceof Expr.WithUnit quantity ? following(quantity) : Unit.ONE;
    String digits = (left == product.left() ? "" : "-") + mantissa.digits() + "e" + exponent;
    return unit == null
        ? new Term.Invalid(product.span())
        : possible(literal(product.span(), digits, Double.parseDouble(digits), unit));
  }

  Term possible(Term.Literal literal) {
    if (literal.type().kind() == Kind.TEMPERATURE_POINT && literal.value() < -1e-9) {
      return session.fail(
          Problem.error("domain-error", literal.span(), "this temperature is below absolute zero")
              .withHelp("write a fall of temperature in `delta_degC` or `delta_degF`"));
    }
    return Double.isFinite(literal.value())
        ? literal
        : session.fail(
            Problem.error("domain-error", literal.span(), "this number is too large")
                .withHelp("numbers go up to about 1e308"));
  }

  /** Whether the term is a value as typed, with no working to show. */
  static boolean isLiteral(Term term) {
    if (term instanceof Term.ListOf list) {
      return list.items().stream().allMatch(Quantities::isLiteral);
    } else if (term instanceof Term.WithUnit quantity) {
      return isLiteral(quantity.operand())
          || (quantity.operand() instanceof Term.Binary fraction
              && fraction.operator() == Operator.DIVIDE
              && isLiteral(fraction.left())
              && isLiteral(fraction.right()));
    }
    return term instanceof Term.Literal || term instanceof Term.Known;
  }

  /** The unit that a literal was typed in. */
  static @Nullable Unit typedUnit(Term term) {
    if (term instanceof Term.Literal literal) {
      return literal.unit();
    }
    return term instanceof Term.WithUnit quantity ? quantity.unit() : null;
  }

  /** The unit that a value was typed in, converted to or declared with. */
  static @Nullable Unit declaredUnit(Term term) {
    if (term instanceof Term.Ref ref) {
      return ref.variable().unit();
    } else if (term instanceof Term.Field field) {
      return field.field().unit();
    } else if (term instanceof Term.Cell cell) {
      return cell.column().unit();
    }
    return term instanceof Term.Invoke call ? call.routine().unit() : typedUnit(term);
  }
}
