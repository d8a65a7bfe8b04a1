package mdw.syntax;

import java.util.List;
import mdw.source.InputException;
import mdw.source.Problem;
import mdw.source.Span;
import org.jspecify.annotations.Nullable;

/** Settles what a unit belongs to, and refuses the forms that people read in two ways. */
final class UnitBinding {
  private UnitBinding() {}

  static Expr attach(Expr operand, UnitText unit) {
    Span span = operand.span().to(unit.span());
    boolean touching = operand.span().end() == unit.span().start();
    String text = unit.text();
    if (touching && operand instanceof Expr.Numeral && text.equalsIgnoreCase("e")) {
      throw new InputException(
          Problem.error("syntax", span, "this number has no exponent after its `" + text + "`")
              .withHelp("write the power of ten as in `2e3`, or multiply with `*`"));
    }
    String typed = operand instanceof Expr.Group ? operand.span().text() : "";
    if (text.startsWith("in") && isHyphenatedFraction(typed)) {
      throw ambiguous(
          span,
          "this hyphen could join a mixed fraction or subtract",
          typed.replace("-", " + ") + " " + text,
          typed.replace("-", " - ") + " " + text);
    }
    return new Expr.WithUnit(span, operand, unit);
  }

  /** Drawings write an inch and a quarter as 1-1/4. */
  private static boolean isHyphenatedFraction(String typed) {
    return typed.indexOf('-') > 0 && typed.matches("\\([0-9]+-[0-9]+/(2|4|8|16|32|64)\\)");
  }

  /** {@code 10^3 N} is a thousand newtons. */
  static Expr power(Expr base, Span caret, Expr exponent) {
    Span span = base.span().to(exponent.span());
    if (base instanceof Expr.WithUnit) {
      String raised = new Span(span.source(), caret.start(), span.end()).text();
      throw ambiguous(
          span,
          "this power could belong to the unit or to the whole quantity",
          "(" + base.span().text() + ")" + raised);
    }
    Expr.WithUnit tail = unitAtEnd(exponent);
    if (tail == null) {
      return new Expr.Binary(span, Operator.POWER, caret, base, exponent);
    }
    Expr bare = withoutUnit(exponent);
    Expr power = new Expr.Binary(base.span().to(bare.span()), Operator.POWER, caret, base, bare);
    if (base instanceof Expr.Numeral ten && ten.value() == 10) {
      return new Expr.WithUnit(span, power, tail.unit());
    }
    String unit = tail.unit().span().text();
    String name = power.span().text();
    throw ambiguous(
        span,
        "a unit or a name cannot follow an exponent",
        "(" + name + ") " + unit,
        name + " * " + unit);
  }

  static void checkRoot(Span sign, Expr operand) {
    if (operand instanceof Expr.WithUnit quantity) {
      throw ambiguous(
          sign.to(operand.span()),
          "this root could take in the unit or leave it out",
          "(" + sign.to(quantity.operand().span()).text() + ") " + quantity.unit().span().text(),
          sign.text() + "(" + operand.span().text() + ")");
    }
  }

  /** {@code 1/2 in} is half an inch to a person, and one over two inches to the grammar. */
  static void checkFraction(@Nullable Span whole, Expr above, Expr below) {
    if (below instanceof Expr.WithUnit quantity && isPlain(above) && isPlain(quantity.operand())) {
      String top = above.span().text();
      if (whole != null) {
        String fraction =
            top + "/" + quantity.operand().span().text() + ") " + quantity.unit().span().text();
        throw ambiguous(
            whole.to(below.span()),
            "a mixed fraction needs brackets before its unit",
            "(" + whole.text() + " + " + fraction);
      }
      throw ambiguous(
          above.span().to(below.span()),
          "this unit could belong to the whole fraction or to its denominator",
          "(" + top + "/" + quantity.operand().span().text() + ") " + quantity.unit().span().text(),
          top + " / (" + below.span().text() + ")");
    }
  }

  private static boolean isPlain(Expr e) {
    if (e instanceof Expr.Negate negate) {
      return isPlain(negate.operand());
    }
    if (e instanceof Expr.Group group) {
      return isPlain(group.inner());
    }
    if (e instanceof Expr.Call call) {
      return call.function().name().equals("sqrt")
          && call.arguments().size() == 1
          && isPlain(call.arguments().get(0).value());
    }
    Expr left = e;
    while (left instanceof Expr.Binary binary) {
      if (!isPlain(binary.right())) {
        return false;
      }
      left = binary.left();
    }
    if (e instanceof Expr.Binary) {
      return isPlain(left);
    }
    return e instanceof Expr.Numeral || (e instanceof Expr.Name name && name.name().equals("pi"));
  }

  private static Expr.@Nullable WithUnit unitAtEnd(Expr e) {
    if (e instanceof Expr.Negate negate) {
      return unitAtEnd(negate.operand());
    }
    return e instanceof Expr.WithUnit quantity ? quantity : null;
  }

  private static Expr withoutUnit(Expr e) {
    if (e instanceof Expr.Negate negate) {
      Expr operand = withoutUnit(negate.operand());
      return new Expr.Negate(negate.span().to(operand.span()), operand);
    }
    return e instanceof Expr.WithUnit quantity ? quantity.operand() : e;
  }

  private static InputException ambiguous(Span span, String message, String... readings) {
    return new InputException(
        SyntaxErrors.offering(
            Problem.error("ambiguous-unit", span, message), span, List.of(readings)));
  }
}
