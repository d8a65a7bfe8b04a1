package mdw.working.notation;

import java.util.List;
import java.util.Locale;

/** Notation as worksheet syntax, which reads back as the same formula. */
public final class Ascii implements Notation.Visitor<StringBuilder> {
  private final StringBuilder out = new StringBuilder();

  private Ascii() {}

  public static String of(Notation notation) {
    return notation.accept(new Ascii()).toString();
  }

  @Override
  public StringBuilder visit(Notation.Symbol symbol) {
    return out.append(symbol.name());
  }

  @Override
  public StringBuilder visit(Notation.Amount amount) {
    return out.append(amount.digits())
        .append(amount.unit().isOne() ? "" : " ")
        .append(amount.unit().ascii());
  }

  @Override
  public StringBuilder visit(Notation.Chain chain) {
    chain.operands().get(0).accept(this);
    for (int i = 0; i < chain.signs().size(); i++) {
      Notation.Sign sign = chain.signs().get(i);
      // `d / 2*x` would look like a division by 2x.
      boolean tight =
          sign == Notation.Sign.DOT && !(chain.operands().get(i) instanceof Notation.Fraction);
      out.append(tight ? "*" : " " + sign.ascii() + " ");
      chain.operands().get(i + 1).accept(this);
    }
    return out;
  }

  @Override
  public StringBuilder visit(Notation.Fraction fraction) {
    around("", fraction.numerator(), " / ");
    return fraction.denominator().accept(this);
  }

  @Override
  public StringBuilder visit(Notation.Bracket bracket) {
    return around("(", bracket.inner(), ")");
  }

  @Override
  public StringBuilder visit(Notation.Power power) {
    if (power.base() == Notations.EULER) {
      around(
          "exp(",
          power.exponent() instanceof Notation.Bracket bracket ? bracket.inner() : power.exponent(),
          ")");
    } else {
      around("", power.base(), "^");
      power.exponent().accept(this);
    }
    return out;
  }

  @Override
  public StringBuilder visit(Notation.Root root) {
    return around(
        root.degree() == 2 ? "sqrt(" : "(",
        root.radicand(),
        root.degree() == 2 ? ")" : ")^(1/" + root.degree() + ")");
  }

  @Override
  public StringBuilder visit(Notation.Negation negation) {
    return around("-", negation.operand(), "");
  }

  @Override
  public StringBuilder visit(Notation.Call call) {
    return list(call.function() + "(", call.arguments(), ")");
  }

  @Override
  public StringBuilder visit(Notation.Text text) {
    return out.append('"').append(text.value().replace("\"", "\\\"")).append('"');
  }

  @Override
  public StringBuilder visit(Notation.Word word) {
    return out.append(word.word().equals(Amounts.ELLIPSIS) ? "..." : word.word());
  }

  @Override
  public StringBuilder visit(Notation.Not not) {
    return around("not ", not.operand(), "");
  }

  @Override
  public StringBuilder visit(Notation.Abs abs) {
    return around("abs(", abs.inner(), ")");
  }

  @Override
  public StringBuilder visit(Notation.Items items) {
    return list("[", items.items(), "]");
  }

  @Override
  public StringBuilder visit(Notation.WithUnit quantity) {
    return around("", quantity.operand(), " " + quantity.unit().ascii());
  }

  @Override
  public StringBuilder visit(Notation.InUnit measure) {
    return around("", measure.operand(), "[" + measure.unit().ascii() + "]");
  }

  @Override
  public StringBuilder visit(Notation.Conditional choice) {
    around("if ", choice.condition(), " then ");
    around("", choice.then(), " else ");
    return choice.otherwise().accept(this);
  }

  @Override
  public StringBuilder visit(Notation.Range range) {
    around(
        range.reduction().name().toLowerCase(Locale.ROOT) + "(",
        range.body(),
        ", " + range.variable().name());
    around(" from ", range.low(), " to ");
    around("", range.high(), ")");
    return out;
  }

  @Override
  public StringBuilder visit(Notation.Sum sum) {
    Notation condition = sum.condition();
    return condition == null
        ? around("sum(", sum.body(), ")")
        : list("sum(select(", List.of(sum.body(), condition), "))");
  }

  @Override
  public StringBuilder visit(Notation.Mean mean) {
    return around("mean(", mean.of(), ")");
  }

  @Override
  public StringBuilder visit(Notation.Macaulay macaulay) {
    return around("max(", macaulay.inner(), ", 0)");
  }

  @Override
  public StringBuilder visit(Notation.Applied applied) {
    applied.function().accept(this);
    return list("(", applied.arguments(), ")");
  }

  @Override
  public StringBuilder visit(Notation.MixedNumber number) {
    long parts = number.whole() * number.denominator() + number.numerator();
    out.append('(').append(parts).append('/').append(number.denominator()).append(')');
    return number.unit().isOne() ? out : out.append(' ').append(number.unit().ascii());
  }

  private StringBuilder around(String before, Notation notation, String after) {
    out.append(before);
    return notation.accept(this).append(after);
  }

  private StringBuilder list(String open, List<Notation> items, String close) {
    out.append(open);
    for (int i = 0; i < items.size(); i++) {
      around(i == 0 ? "" : ", ", items.get(i), "");
    }
    return out.append(close);
  }
}
