package mdw.render;

import java.util.ArrayList;
import java.util.List;
import mdw.program.Term;
import mdw.units.Unit;
import mdw.working.document.Inline;
import mdw.working.notation.Notation;
import mdw.working.notation.Notation.Sign;

/** Mathematics as one line of text: {@code τ = 16·T/(π·d_c³)}. */
public final class Unicode implements Notation.Visitor<StringBuilder> {
  /** A place where a line may break; the lower the cost, the better the place. */
  public record Gap(int index, int cost) {}

  private static final int BRACKET_COST = 4;
  private static final RecentTexts<String> NAMES =
      new RecentTexts<>(name -> SymbolName.of(name).text());
  private static final RecentTexts<Unit> UNITS = new RecentTexts<>(Unicode::afterANumber);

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

  /**
   * Whether what is one piece in the tree reads as several in print, as 2 × 10⁵, 1 1/8 and an
   * integral do, and so needs brackets under an exponent or after a stroke.
   */
  public static boolean isCompound(Notation notation) {
    return notation instanceof Notation.Amount amount
        ? Digits.of(amount.digits()).exponent() != null
        : notation instanceof Notation.Range || notation instanceof Notation.MixedNumber;
  }

  /** What is told in words has no clear end, so beside an operator it needs brackets. */
  public static boolean isWorded(Notation notation) {
    return notation instanceof Notation.Range
        || (notation instanceof Notation.Mean mean && !(mean.of() instanceof Notation.Symbol));
  }

  private StringBuilder write(Notation notation) {
    return notation.accept(this);
  }

  @Override
  public StringBuilder visit(Notation.Symbol symbol) {
    return out.append(NAMES.of(symbol.name()));
  }

  @Override
  public StringBuilder visit(Notation.Amount amount) {
    out.append(Digits.of(amount.digits()).text());
    unit(amount.unit());
    return out;
  }

  @Override
  public StringBuilder visit(Notation.Chain chain) {
    for (int i = 0; i < chain.operands().size(); i++) {
      Sign sign = chain.signs().isEmpty() ? Sign.EQUAL : chain.signs().get(Math.max(0, i - 1));
      if (i > 0) {
        String space = sign == Sign.DOT ? "" : sign == Sign.IMPLIES ? "  " : " ";
        gap(breakCost(sign));
        out.append(space).append(sign.glyph()).append(space);
      }
      if (sign == Sign.EQUAL || sign == Sign.IMPLIES) {
        write(chain.operands().get(i));
      } else {
        operand(chain.operands().get(i));
      }
    }
    return out;
  }

  @Override
  public StringBuilder visit(Notation.Fraction fraction) {
    operand(fraction.numerator());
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
      enclose("(", exponent, ")");
    } else {
      factor(exponent);
    }
    return out;
  }

  @Override
  public StringBuilder visit(Notation.Bracket bracket) {
    return enclose("(", bracket.inner(), ")");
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
      enclose("(", radicand, ")");
    }
    return out;
  }

  @Override
  public StringBuilder visit(Notation.Negation negation) {
    out.append('−');
    return operand(negation.operand());
  }

  @Override
  public StringBuilder visit(Notation.Call call) {
    CallForm form = CallForm.of(call);
    out.append(form.name().equals("log10") ? "log₁₀" : Printable.line(form.name()));
    return list(form.open(), form.arguments(), form.close());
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
    return enclose("|", abs.inner(), "|");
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
    operand(in.operand());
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
    if (RangeForm.isIntegral(range)) {
      out.append("∫ ");
      operand(RangeForm.body(range)).append(" d");
      write(range.variable());
      gap(0);
      out.append(" from ");
      operand(range.low()).append(" to ");
      return operand(range.high());
    }
    out.append(range.reduction() == Term.Reduction.LARGEST ? "greatest of " : "least of ");
    operand(range.body());
    gap(0);
    out.append(" for ");
    depth++;
    write(RangeForm.bounds(range));
    depth--;
    return out;
  }

  @Override
  public StringBuilder visit(Notation.Sum sum) {
    out.append("Σ ");
    operand(sum.body());
    Notation condition = sum.condition();
    if (condition != null) {
      gap(2);
      out.append(' ');
      enclose("(for ", condition, ")");
    }
    return out;
  }

  @Override
  public StringBuilder visit(Notation.Mean mean) {
    return mean.of() instanceof Notation.Symbol symbol
        ? out.append(SymbolName.of(symbol.name()).barredText())
        : enclose("mean of (", mean.of(), ")");
  }

  @Override
  public StringBuilder visit(Notation.Macaulay macaulay) {
    return enclose("⟨", macaulay.inner(), "⟩");
  }

  @Override
  public StringBuilder visit(Notation.Applied applied) {
    write(applied.function());
    return list('(', applied.arguments(), ')');
  }

  @Override
  public StringBuilder visit(Notation.MixedNumber number) {
    out.append(number.whole() == 0 ? "" : number.whole() + " ");
    out.append(number.numerator()).append('/').append(number.denominator());
    unit(number.unit());
    return out;
  }

  private StringBuilder operand(Notation notation) {
    return isWorded(notation) ? enclose("(", notation, ")") : write(notation);
  }

  private void factor(Notation notation) {
    if (isCompound(notation)) {
      enclose("(", notation, ")");
    } else {
      operand(notation);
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

  private StringBuilder enclose(String open, Notation inner, String close) {
    out.append(open);
    depth++;
    write(inner);
    depth--;
    return out.append(close);
  }

  private void unit(Unit unit) {
    if (!unit.isOne()) {
      out.append(UNITS.of(unit));
    }
  }

  private static String afterANumber(Unit unit) {
    UnitLayout layout = UnitLayout.of(unit);
    return layout.tight() ? layout.text() : " " + layout.text();
  }

  private void gap(int cost) {
    gaps.add(new Gap(out.length(), depth * BRACKET_COST + cost));
  }
}
