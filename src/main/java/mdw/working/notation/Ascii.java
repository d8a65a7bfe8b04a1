package mdw.working.notation;

import java.util.List;
import java.util.Locale;

/** Notation as worksheet syntax, which reads back as the same formula. */
public final class Ascii {
  private final StringBuilder out = new StringBuilder();

  private Ascii() {}

  public static String of(Notation notation) {
    Ascii ascii = new Ascii();
    ascii.write(notation);
    return ascii.out.toString();
  }

  private void write(Notation notation) {
    if (notation instanceof Notation.Symbol symbol) {
      out.append(symbol.name());
    } else if (notation instanceof Notation.Amount amount) {
      out.append(amount.digits())
          .append(amount.unit().isOne() ? "" : " ")
          .append(amount.unit().ascii());
    } else if (notation instanceof Notation.Chain chain) {
      write(chain.operands().get(0));
      for (int i = 0; i < chain.signs().size(); i++) {
        Notation.Sign sign = chain.signs().get(i);
        // `d / 2*x` would look like a division by 2x.
        boolean tight =
            sign == Notation.Sign.DOT && !(chain.operands().get(i) instanceof Notation.Fraction);
        out.append(tight ? "*" : " " + sign.ascii() + " ");
        write(chain.operands().get(i + 1));
      }
    } else if (notation instanceof Notation.Fraction fraction) {
      around("", fraction.numerator(), " / ");
      write(fraction.denominator());
    } else if (notation instanceof Notation.Bracket bracket) {
      around("(", bracket.inner(), ")");
    } else if (notation instanceof Notation.Power power) {
      power(power);
    } else if (notation instanceof Notation.Root root) {
      around(
          root.degree() == 2 ? "sqrt(" : "(",
          root.radicand(),
          root.degree() == 2 ? ")" : ")^(1/" + root.degree() + ")");
    } else if (notation instanceof Notation.Negation negation) {
      around("-", negation.operand(), "");
    } else if (notation instanceof Notation.Call call) {
      list(call.function() + "(", call.arguments(), ")");
    } else {
      writeRare(notation);
    }
  }

  private void power(Notation.Power power) {
    if (power.base() == Notations.EULER) {
      around(
          "exp(",
          power.exponent() instanceof Notation.Bracket bracket ? bracket.inner() : power.exponent(),
          ")");
    } else {
      around("", power.base(), "^");
      write(power.exponent());
    }
  }

  private void writeRare(Notation notation) {
    if (notation instanceof Notation.Text text) {
      out.append('"').append(text.value().replace("\"", "\\\"")).append('"');
    } else if (notation instanceof Notation.Word word) {
      out.append(word.word().equals(Amounts.ELLIPSIS) ? "..." : word.word());
    } else if (notation instanceof Notation.Not not) {
      around("not ", not.operand(), "");
    } else if (notation instanceof Notation.Abs abs) {
      around("abs(", abs.inner(), ")");
    } else if (notation instanceof Notation.Items items) {
      list("[", items.items(), "]");
    } else if (notation instanceof Notation.WithUnit quantity) {
      around("", quantity.operand(), " " + quantity.unit().ascii());
    } else if (notation instanceof Notation.InUnit measure) {
      around("", measure.operand(), "[" + measure.unit().ascii() + "]");
    } else if (notation instanceof Notation.Conditional choice) {
      around("if ", choice.condition(), " then ");
      around("", choice.then(), " else ");
      write(choice.otherwise());
    } else if (notation instanceof Notation.Range range) {
      around(
          range.reduction().name().toLowerCase(Locale.ROOT) + "(",
          range.body(),
          ", " + range.variable().name());
      around(" from ", range.low(), " to ");
      around("", range.high(), ")");
    }
  }

  private void around(String before, Notation notation, String after) {
    out.append(before);
    write(notation);
    out.append(after);
  }

  private void list(String open, List<Notation> items, String close) {
    out.append(open);
    for (int i = 0; i < items.size(); i++) {
      around(i == 0 ? "" : ", ", items.get(i), "");
    }
    out.append(close);
  }
}
