package mdw.render;

import java.util.ArrayList;
import java.util.List;
import mdw.units.Unit;
import mdw.working.document.Inline;
import mdw.working.notation.Notation;
import mdw.working.notation.Notation.Sign;

/** Mathematics as one line of text: {@code τ = 16·T/(π·d_c³)}. */
public final class Unicode implements Notation.Visitor<StringBuilder> {
  /** A place where a line may break; the lower the cost, the better the place. */
  public record Gap(int index, int cost) {}

  private static final int BRACKET_COST = 4;

  private final StringBuilder out;
  private final List<Gap> gaps;
  private int depth;

  private Unicode(StringBuilder out, List<Gap> gaps) {
    this.out = out;
    this.gaps = gaps;
  }

  public static String of(Notation notation) {
    StringBuilder out = new StringBuilder();
    append(notation, out, new ArrayList<>());
    return out.toString();
  }

  /** A sentence, its words taken as plain text. */
  public static String of(List<Inline> parts) {
    StringBuilder out = new StringBuilder();
    for (Inline part : parts) {
      if (part instanceof Inline.Words words) {
        out.append(Printable.line(words.text()));
      } else if (part instanceof Inline.Formula formula) {
        out.append(of(formula.notation()));
      }
    }
    return out.toString();
  }

  /** Adds the text to {@code out}, and the places in it where it may break to {@code gaps}. */
  public static void append(Notation notation, StringBuilder out, List<Gap> gaps) {
    new Unicode(out, gaps).write(notation);
  }

  /** Lines break first at the signs that bind least. */
  public static int breakCost(Sign sign) {
    return switch (sign) {
      case DOT, TIMES -> 3;
      case PLUS, MINUS -> 1;
      case EQUAL -> -1;
      case IMPLIES -> -2;
      default -> 0;
    };
  }

  /** One number in the tree reads as a product once it is printed as 2 × 10⁵. */
  public static boolean hasPowerOfTen(Notation notation) {
    return notation instanceof Notation.Amount amount
        && Digits.of(amount.digits()).exponent() != null;
  }

  private StringBuilder write(Notation notation) {
    return notation.accept(this);
  }

  @Override
  public StringBuilder visit(Notation.Symbol symbol) {
    return out.append(SymbolName.of(symbol.name()).text());
  }

  @Override
  public StringBuilder visit(Notation.Amount amount) {
    out.append(Digits.of(amount.digits()).text());
    unit(amount.unit());
    return out;
  }

  @Override
  public StringBuilder visit(Notation.Chain chain) {
    write(chain.operands().get(0));
    for (int i = 0; i < chain.signs().size(); i++) {
      Sign sign = chain.signs().get(i);

      String space = sign == Sign.DOT ? "" : sign == Sign.IMPLIES ? "  " : " ";
      gap(breakCost(sign));
      out.append(space).append(sign.glyph()).append(space);
      write(chain.operands().get(i + 1));
    }
    return out;
  }

  @Override
  public StringBuilder visit(Notation.Fraction fraction) {
    write(fraction.numerator());
    gap(2);
    out.append(fraction.spaced() ? " / " : "/");
    factor(fraction.denominator());
    return out;
  }

  @Override
  public StringBuilder visit(Notation.Power power) {
    factor(power.base());
    Notation exponent = power.exponent();
    Notation bare = exponent instanceof Notation.Bracket bracket ? bracket.inner() : exponent;
    boolean negated = bare instanceof Notation.Negation;
    Notation size = bare instanceof Notation.Negation negation ? negation.operand() : bare;
    if (size instanceof Notation.Amount amount && amount.unit().isOne()) {
      String whole = negated ? "-" + amount.digits() : amount.digits();
      if (Digits.isWhole(whole)) {
        out.append(Digits.superscript(whole));
        return out;
      }
    }
    out.append('^');
    // On one line, 2^3² would not say which power comes first.
    if (exponent instanceof Notation.Power) {
      enclose('(', exponent, ')');
    } else {
      factor(exponent);
    }
    return out;
  }

  @Override
  public StringBuilder visit(Notation.Bracket bracket) {
    return enclose('(', bracket.inner(), ')');
  }

  @Override
  public StringBuilder visit(Notation.Root root) {
    out.append(
        switch (root.degree()) {
          case 2 -> "√";
          case 3 -> "∛";
          default -> Digits.superscript(Integer.toString(root.degree())) + "√";
        });
    Notation radicand = root.radicand();
    boolean plainNumber =
        radicand instanceof Notation.Amount amount
            && amount.unit().isOne()
            && !amount.digits().startsWith("-");
    if (plainNumber
        || radicand instanceof Notation.Symbol
        || radicand instanceof Notation.Bracket) {
      factor(radicand);
    } else {
      enclose('(', radicand, ')');
    }
    return out;
  }

  @Override
  public StringBuilder visit(Notation.Negation negation) {
    out.append('−');
    return write(negation.operand());
  }

  @Override
  public StringBuilder visit(Notation.Call call) {
    out.append(call.function().equals("log10") ? "log₁₀" : Printable.line(call.function()));
    list('(', call.arguments(), ')');
    return out;
  }

  @Override
  public StringBuilder visit(Notation.Text text) {
    return out.append('"').append(Printable.line(text.value())).append('"');
  }

  @Override
  public StringBuilder visit(Notation.Word word) {
    return out.append(Printable.line(word.word()));
  }

  @Override
  public StringBuilder visit(Notation.Not not) {
    out.append("not ");
    return write(not.operand());
  }

  @Override
  public StringBuilder visit(Notation.Abs abs) {
    return enclose('|', abs.inner(), '|');
  }

  @Override
  public StringBuilder visit(Notation.Items items) {
    return list('[', items.items(), ']');
  }

  @Override
  public StringBuilder visit(Notation.WithUnit with) {
    write(with.operand());
    unit(with.unit());
    return out;
  }

  @Override
  public StringBuilder visit(Notation.InUnit in) {
    write(in.operand());
    out.append('[').append(UnitLayout.of(in.unit()).text()).append(']');
    return out;
  }

  @Override
  public StringBuilder visit(Notation.Conditional conditional) {
    out.append("if ");
    write(conditional.condition());
    clause(" then ", conditional.then());
    clause(" else ", conditional.otherwise());
    return out;
  }

  @Override
  public StringBuilder visit(Notation.Range range) {
    out.append(
        switch (range.reduction()) {
          case INTEGRATE -> "∫(";
          case LARGEST -> "largest(";
          case SMALLEST -> "smallest(";
        });
    depth++;
    write(range.body());
    out.append(',');
    clause(" ", range.variable());
    out.append(" from ");
    write(range.low());
    clause(" to ", range.high());
    depth--;
    out.append(')');
    return out;
  }

  private void factor(Notation notation) {
    if (hasPowerOfTen(notation)) {
      enclose('(', notation, ')');
    } else {
      write(notation);
    }
  }

  private void clause(String word, Notation notation) {
    gap(-1);
    out.append(word);
    write(notation);
  }

  private StringBuilder list(char open, List<Notation> items, char close) {
    out.append(open);
    depth++;
    for (int i = 0; i < items.size(); i++) {
      if (i > 0) {
        out.append(',');
        gap(-1);
        out.append(' ');
      }
      write(items.get(i));
    }
    depth--;
    return out.append(close);
  }

  private StringBuilder enclose(char open, Notation inner, char close) {
    out.append(open);
    depth++;
    write(inner);
    depth--;
    return out.append(close);
  }

  private void unit(Unit unit) {
    if (!unit.isOne()) {
      UnitLayout layout = UnitLayout.of(unit);
      out.append(layout.tight() ? "" : " ").append(layout.text());
    }
  }

  private void gap(int cost) {
    gaps.add(new Gap(out.length(), depth * BRACKET_COST + cost));
  }
}
