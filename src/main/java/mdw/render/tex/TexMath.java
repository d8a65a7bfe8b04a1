package mdw.render.tex;

import java.util.ArrayList;
import java.util.List;
import mdw.render.CallForm;
import mdw.render.LineBreaks;
import mdw.render.RangeForm;
import mdw.render.SymbolName;
import mdw.render.Unicode;
import mdw.units.Unit;
import mdw.working.document.Line;
import mdw.working.notation.Notation;
import mdw.working.notation.Notation.Sign;

/**
 * One line of TeX mathematics, with the places where it may be broken. TeX cannot break inside a
 * fraction, a root or growing brackets, so any of these that is wider than the room is written in
 * its one-line form instead.
 */
public final class TexMath implements Notation.Visitor<TexMath> {
  private static final int BRACKET_COST = 4;

  private final Dialect dialect;
  private final TexNames names;
  private final TexSizes sizes;
  private final double room;
  private final StringBuilder out = new StringBuilder();
  private final List<LineBreaks.Place> places = new ArrayList<>();
  private double width;
  private int depth;
  private boolean whole;
  private boolean inFraction;
  private boolean inExponent;

  /** {@code room} is in ems. */
  public TexMath(Dialect dialect, double room) {
    this.dialect = dialect;
    this.names = new TexNames(dialect);
    this.sizes = new TexSizes(dialect);
    this.room = room;
  }

  public String tex() {
    return out.toString().strip();
  }

  public double width() {
    return width;
  }

  public List<String> lines(double firstRoom, double laterRoom) {
    return LineBreaks.lines(out, places, width, firstRoom, laterRoom);
  }

  /** The name of a table's column, and its unit in brackets. */
  public TexMath heading(Line.Heading heading) {
    Unit unit = heading.unit();
    formula(heading.name());
    return unit == null || unit.isOne()
        ? this
        : put("\\;[" + names.unit(unit) + "]", sizes.of(unit) + 1);
  }

  TexMath put(String tex, double ems) {
    out.append(tex);
    width += whole ? 0 : ems;
    return this;
  }

  TexMath gap(int cost) {
    if (!whole) {
      places.add(new LineBreaks.Place(out.length(), depth * BRACKET_COST + cost, width));
    }
    return this;
  }

  TexMath sign(Sign sign) {
    return put(" " + TexNames.sign(sign) + " ", TexSizes.of(sign));
  }

  /** Upright words, which may be broken at spaces if they are wider than the room. */
  TexMath words(String text) {
    if (whole || dialect.width(text) <= room) {
      return put(dialect.upright(text), dialect.width(text));
    }
    for (String word : text.split("(?<= )", -1)) {
      put(dialect.upright(word), dialect.width(word)).gap(0);
    }
    return this;
  }

  public TexMath formula(Notation notation) {
    // Where the top is a chain it costs nothing to leave it free to break.
    if (whole || !fits(notation) || (depth == 0 && notation instanceof Notation.Chain)) {
      notation.accept(this);
    } else {
      writeWhole(notation);
    }
    return this;
  }

  private boolean fits(Notation notation) {
    return whole || sizes.of(notation).width() <= room;
  }

  private void writeWhole(Notation notation) {
    boolean before = whole;
    put("", sizes.of(notation).width());
    whole = true;
    notation.accept(this);
    whole = before;
  }

  @Override
  public TexMath visit(Notation.Symbol symbol) {
    return put(names.symbol(SymbolName.of(symbol.name())), sizes.of(symbol).width());
  }

  @Override
  public TexMath visit(Notation.Amount amount) {
    return put(names.amount(amount), sizes.of(amount).width());
  }

  @Override
  public TexMath visit(Notation.Chain chain) {
    formula(chain.operands().get(0));
    for (int i = 0; i < chain.signs().size(); i++) {
      Sign sign = chain.signs().get(i);
      gap(Unicode.breakCost(sign)).sign(sign).formula(chain.operands().get(i + 1));
    }
    return this;
  }

  @Override
  public TexMath visit(Notation.Fraction fraction) {
    if (inExponent) {
      operand(fraction.numerator());
      put("/", 0).operand(fraction.denominator());
    } else if (whole) {
      // Left to itself, TeX sets each level of fractions smaller than the last.
      boolean before = inFraction;
      boolean nested =
          before || sizes.row(List.of(fraction.numerator(), fraction.denominator())).tall();
      inFraction = true;
      put(nested ? "\\dfrac{" : "\\frac{", 0).formula(fraction.numerator());
      put("}{", 0).formula(fraction.denominator()).put("}", 0);
      inFraction = before;
    } else {
      operand(fraction.numerator());
      gap(2).put(" \\,\\big/\\, ", 1);
      operand(fraction.denominator());
    }
    return this;
  }

  @Override
  public TexMath visit(Notation.Power power) {
    Notation base = power.base();
    if (base instanceof Notation.Bracket || Unicode.isCompound(base)) {
      operand(base);
    } else if (!fits(base)) {
      bracketed(base);
    } else {
      boolean bare =
          (base instanceof Notation.Symbol symbol && symbol.name().indexOf('\'') < 0)
              || (base instanceof Notation.Amount amount && amount.unit().isOne());
      put(bare ? "" : "{", 0).formula(base).put(bare ? "" : "}", 0);
    }
    if (fits(power.exponent())) {
      put("^{", 0);
      int start = out.length();
      script(power.exponent());
      if (out.length() == start + 1) {
        out.deleteCharAt(start - 1);
      } else {
        put("}", 0);
      }
    } else {
      words("^").operand(power.exponent());
    }
    return this;
  }

  @Override
  public TexMath visit(Notation.Root root) {
    if (whole) {
      put(root.degree() == 2 ? "\\sqrt{" : "\\sqrt[" + root.degree() + "]{", 0);
      formula(root.radicand()).put("}", 0);
    } else {
      enclose("[", List.of(root.radicand()), "]");
      put("^{1/" + root.degree() + "}", 1.3);
    }
    return this;
  }

  @Override
  public TexMath visit(Notation.Negation negation) {
    return put("-", 0.8).formula(negation.operand());
  }

  @Override
  public TexMath visit(Notation.Not not) {
    return words("not ").formula(not.operand());
  }

  @Override
  public TexMath visit(Notation.Bracket bracket) {
    if (bracket.oneLineOnly() && whole && !inExponent) {
      bracket.inner().accept(this);
    } else {
      bracketed(bracket.inner());
    }
    return this;
  }

  @Override
  public TexMath visit(Notation.Abs abs) {
    return enclose("\\lvert ", List.of(abs.inner()), "\\rvert ");
  }

  @Override
  public TexMath visit(Notation.Call call) {
    CallForm form = CallForm.of(call);
    put(names.function(form.name()), dialect.width(form.name()));
    return enclose(TexNames.bracket(form.open()), form.arguments(), TexNames.bracket(form.close()));
  }

  @Override
  public TexMath visit(Notation.Items items) {
    return enclose("[", items.items(), "]");
  }

  @Override
  public TexMath visit(Notation.WithUnit with) {
    return formula(with.operand()).put(names.spacedUnit(with.unit()), sizes.of(with.unit()));
  }

  @Override
  public TexMath visit(Notation.InUnit in) {
    return formula(in.operand()).put("[" + names.unit(in.unit()) + "]", sizes.of(in.unit()) + 0.6);
  }

  @Override
  public TexMath visit(Notation.Conditional choice) {
    words("if ").formula(choice.condition());
    gap(-1).words(" then ").formula(choice.then());
    gap(-1).words(" else ").formula(choice.otherwise());
    return this;
  }

  @Override
  public TexMath visit(Notation.Range range) {
    if (!RangeForm.isIntegral(range)) {
      return qualified(
          "\\" + RangeForm.extreme(range), RangeForm.bounds(range), RangeForm.body(range));
    }
    put("\\int_{", 1.2).script(range.low());
    put("}^{", 0).script(range.high());
    put("} ", 0).formula(RangeForm.body(range));
    return put("\\,", 0.2).words("d").formula(range.variable());
  }

  @Override
  public TexMath visit(Notation.Sum sum) {
    Notation condition = sum.condition();
    return condition == null
        ? put("\\Sigma\\,", TexSizes.SIGMA).formula(sum.body())
        : qualified("\\Sigma", condition, sum.body());
  }

  @Override
  public TexMath visit(Notation.Mean mean) {
    if (mean.of() instanceof Notation.Symbol symbol) {
      return put(names.barred(SymbolName.of(symbol.name())), sizes.of(symbol).width());
    } else if (whole) {
      return put("\\overline{", 0).formula(mean.of()).put("}", 0);
    }
    put("\\bigl(", TexSizes.BRACKET).words("mean of ").bracketed(mean.of());
    return put("\\bigr)", TexSizes.BRACKET);
  }

  @Override
  public TexMath visit(Notation.Macaulay macaulay) {
    return enclose("\\langle ", List.of(macaulay.inner()), "\\rangle ");
  }

  @Override
  public TexMath visit(Notation.Applied applied) {
    return formula(applied.function()).enclose("(", applied.arguments(), ")");
  }

  @Override
  public TexMath visit(Notation.MixedNumber number) {
    if (inExponent) {
      return words(Unicode.of(number));
    }
    String part = "\\tfrac{" + number.numerator() + "}{" + number.denominator() + "}";
    return put(
        (number.whole() == 0 ? part : number.whole() + part) + names.spacedUnit(number.unit()),
        sizes.of(number).width());
  }

  /** A sign with its condition under it, or after the body if it is too long to stand there. */
  private TexMath qualified(String sign, Notation condition, Notation body) {
    if (whole || sizes.script(condition) <= room / 2) {
      put("\\underset{", TexSizes.SIGMA).script(condition);
      return put("}{" + sign + "}\\,", 0).formula(body);
    }
    put("\\bigl(" + sign + "\\,", 2 + TexSizes.BRACKET).formula(body);
    return gap(2).words(" for ").formula(condition).put("\\bigr)", TexSizes.BRACKET);
  }

  @Override
  public TexMath visit(Notation.Text text) {
    return words(Unicode.of(text));
  }

  @Override
  public TexMath visit(Notation.Word word) {
    return words(Unicode.of(word));
  }

  /** Beside a stroke or a caret, the brackets of the one-line form are needed after all. */
  private void operand(Notation notation) {
    if (notation instanceof Notation.Bracket bracket) {
      bracketed(bracket.inner());
    } else if (Unicode.isCompound(notation)) {
      bracketed(notation);
    } else {
      formula(notation);
    }
  }

  /** Stacked fractions would be too small here, so they are written with a stroke. */
  private void script(Notation notation) {
    boolean before = inExponent;
    inExponent = true;
    writeWhole(
        notation instanceof Notation.Bracket bracket && bracket.oneLineOnly()
            ? bracket.inner()
            : notation);
    inExponent = before;
  }

  private void bracketed(Notation inner) {
    enclose("(", List.of(inner), ")");
  }

  private TexMath enclose(String open, List<Notation> items, String close) {
    boolean tall = !inExponent && sizes.row(items).tall();
    put(whole ? (tall ? "\\left" : "") : (tall ? "\\biggl" : "\\bigl"), 0);
    put(open, TexSizes.BRACKET);
    depth++;
    for (int i = 0; i < items.size(); i++) {
      if (i > 0) {
        put(",", 0.5).gap(-1).put(" ", 0);
      }
      formula(items.get(i));
    }
    depth--;
    put(whole ? (tall ? "\\right" : "") : (tall ? "\\biggr" : "\\bigr"), 0);
    return put(close, TexSizes.BRACKET);
  }
}
