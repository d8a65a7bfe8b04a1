package mdw.render.layout;

import java.util.ArrayList;
import java.util.List;
import mdw.render.CallForm;
import mdw.render.Digits;
import mdw.render.Printable;
import mdw.render.RangeForm;
import mdw.render.SymbolName;
import mdw.render.Unicode;
import mdw.render.UnitLayout;
import mdw.render.layout.Atom.Fence;
import mdw.render.layout.Atom.Figure;
import mdw.render.layout.Atom.Operator;
import mdw.render.layout.Atom.Scripts;
import mdw.render.layout.Atom.Upright;
import mdw.units.Unit;
import mdw.working.document.Line;
import mdw.working.notation.Notation;
import mdw.working.notation.Notation.Sign;
import org.jspecify.annotations.Nullable;

/** Gives a notation its shape. */
public final class Atoms implements Notation.Visitor<Atom> {
  // Browsers flatten markup that nests too deep, which would change what a formula says.
  private static final int DEEPEST = 40;
  // In ems: a line cannot break under a bar, or in what stands under a sign.
  private static final double WIDEST_UNBROKEN = 20;
  private static final String THIN_SPACE = "\u202f";

  private final int depth;
  private final boolean raised;

  private Atoms(int depth, boolean raised) {
    this.depth = depth;
    this.raised = raised;
  }

  public static Atom of(Notation notation) {
    return notation.accept(new Atoms(0, false));
  }

  public static Atom sign(Sign sign) {
    return switch (sign) {
      case DOT -> new Operator("⋅", 0.08);
      case PLUS, MINUS, TIMES -> new Operator(sign.glyph(), 0.22);
      case AND, OR -> new Upright(" " + sign.glyph() + " ");
      case IMPLIES -> new Operator(sign.glyph(), 0.6);
      default -> new Operator(sign.glyph(), 0.28);
    };
  }

  /** The head of a table's column: its name as a symbol, and its unit. */
  public static Atom heading(Line.Heading heading) {
    Atom unit = columnUnit(heading);
    Atom name = columnName(heading);
    return unit.equals(Atom.NOTHING) ? name : Atom.row(name, new Upright(" "), unit);
  }

  public static Atom columnName(Line.Heading heading) {
    return heading.name() instanceof Notation.Symbol symbol
            && (heading.unit() == null || symbol.name().contains(" "))
        ? words(symbol.name())
        : of(heading.name());
  }

  /** In brackets; nothing for a column of text or of plain numbers. */
  public static Atom columnUnit(Line.Heading heading) {
    Unit unit = heading.unit();
    return unit == null || unit.isOne()
        ? Atom.NOTHING
        : Atom.row(new Upright("("), unit(unit), new Upright(")"));
  }

  private Atom inner(Notation notation) {
    return depth < DEEPEST
        ? notation.accept(new Atoms(depth + 1, raised))
        : Atom.row(new Upright(" "), words(Unicode.of(notation)));
  }

  @Override
  public Atom visit(Notation.Symbol symbol) {
    return symbol(symbol, false, null);
  }

  @Override
  public Atom visit(Notation.Amount amount) {
    return withUnit(number(amount.digits()), amount.unit());
  }

  @Override
  public Atom visit(Notation.Chain chain) {
    List<Atom> parts = new ArrayList<>(List.of(inner(chain.operands().get(0))));
    for (int i = 0; i < chain.signs().size(); i++) {
      Atom sign = sign(chain.signs().get(i));
      if (raised && sign instanceof Operator operator) {
        sign = new Operator(operator.glyph(), 0.05);
      }
      parts.add(Atom.row(sign, inner(chain.operands().get(i + 1))));
    }
    return new Atom.Breakable(parts);
  }

  @Override
  public Atom visit(Notation.Fraction fraction) {
    return raised
        ? new Atom.Breakable(
            List.of(
                inner(fraction.numerator()),
                Atom.row(new Upright("/"), factor(fraction.denominator()))))
        : fraction(inner(fraction.numerator()), inner(fraction.denominator()));
  }

  @Override
  public Atom visit(Notation.Power power) {
    Atom exponent = script(bare(power.exponent()));
    if (power.base() instanceof Notation.Symbol symbol && !symbol.name().contains("'")) {
      return symbol(symbol, false, exponent);
    }
    return new Scripts(factor(power.base()), null, exponent);
  }

  @Override
  public Atom visit(Notation.Root root) {
    return root(inner(bare(root.radicand())), root.degree());
  }

  @Override
  public Atom visit(Notation.Bracket bracket) {
    Atom inner = inner(bracket.inner());
    return bracket.oneLineOnly() && !raised && depth < DEEPEST ? inner : bracketed(inner);
  }

  @Override
  public Atom visit(Notation.Negation negation) {
    return Atom.row(new Upright("−"), inner(negation.operand()));
  }

  @Override
  public Atom visit(Notation.Call call) {
    CallForm form = CallForm.of(call);
    return Atom.row(
        function(form.name()),
        new Fence(
            String.valueOf(form.open()), list(form.arguments()), String.valueOf(form.close())));
  }

  @Override
  public Atom visit(Notation.Text text) {
    return words("“" + text.value() + "”");
  }

  @Override
  public Atom visit(Notation.Not not) {
    return Atom.row(new Upright("not "), inner(not.operand()));
  }

  @Override
  public Atom visit(Notation.Abs abs) {
    return new Fence("|", inner(abs.inner()), "|");
  }

  @Override
  public Atom visit(Notation.Items items) {
    return new Fence("[", list(items.items()), "]");
  }

  @Override
  public Atom visit(Notation.WithUnit with) {
    return withUnit(inner(with.operand()), with.unit());
  }

  @Override
  public Atom visit(Notation.InUnit in) {
    return Atom.row(inner(in.operand()), new Fence("[", unit(in.unit()), "]"));
  }

  @Override
  public Atom visit(Notation.Conditional conditional) {
    return new Atom.Breakable(
        List.of(
            Atom.row(new Upright("if "), inner(conditional.condition())),
            Atom.row(new Upright(" then "), inner(conditional.then())),
            Atom.row(new Upright(" else "), inner(conditional.otherwise()))));
  }

  @Override
  public Atom visit(Notation.Range range) {
    Atom body = inner(RangeForm.body(range));
    if (!RangeForm.isIntegral(range)) {
      return qualified(RangeForm.extreme(range), RangeForm.bounds(range), body);
    }
    return new Atom.Integral(
        script(range.low()),
        script(range.high()),
        Atom.row(body, new Upright(THIN_SPACE + "d"), inner(range.variable())));
  }

  @Override
  public Atom visit(Notation.Sum sum) {
    Notation condition = sum.condition();
    Atom body = Atom.row(new Upright(THIN_SPACE), inner(sum.body()));
    return condition == null ? Atom.row(new Upright("Σ"), body) : qualified("Σ", condition, body);
  }

  @Override
  public Atom visit(Notation.Mean mean) {
    if (mean.of() instanceof Notation.Symbol symbol) {
      return symbol(symbol, true, null);
    }
    Atom inner = inner(mean.of());
    return Extent.of(inner).width() <= WIDEST_UNBROKEN
        ? new Atom.Bar(inner)
        : bracketed(Atom.row(new Upright("mean of "), bracketed(inner)));
  }

  @Override
  public Atom visit(Notation.Macaulay macaulay) {
    return new Fence("⟨", inner(macaulay.inner()), "⟩");
  }

  @Override
  public Atom visit(Notation.Applied applied) {
    return Atom.row(inner(applied.function()), bracketed(list(applied.arguments())));
  }

  @Override
  public Atom visit(Notation.MixedNumber number) {
    if (raised) {
      return new Upright(Unicode.of(number));
    }
    Atom part =
        new Atom.Small(new Atom.Fraction(figure(number.numerator()), figure(number.denominator())));
    return withUnit(
        number.whole() == 0 ? part : Atom.row(figure(number.whole()), part), number.unit());
  }

  private static Atom figure(long number) {
    return new Figure(Long.toString(number));
  }

  /** A sign with its condition under it, or after the body if it is too long to stand there. */
  private Atom qualified(String sign, Notation condition, Atom body) {
    Atom under = script(condition);
    if (Extent.of(under).width() <= WIDEST_UNBROKEN) {
      return Atom.row(new Atom.Under(new Upright(sign), under), body);
    }
    Atom told = Atom.row(new Upright(" for "), raised ? under : inner(condition));
    return bracketed(new Atom.Breakable(List.of(Atom.row(new Upright(sign), body), told)));
  }

  private Atom script(Notation notation) {
    return new Atoms(depth + 1, true).inner(notation);
  }

  @Override
  public Atom visit(Notation.Word word) {
    return new Upright(Unicode.of(word));
  }

  private static Atom fraction(Atom numerator, Atom denominator) {
    Atom stacked = new Atom.Fraction(numerator, denominator);
    if (fitsPage(stacked)) {
      return stacked;
    }
    Atom divisor = Atom.row(new Upright(" / "), bracketed(denominator));
    return new Atom.Breakable(List.of(bracketed(numerator), divisor));
  }

  private static Atom root(Atom radicand, int degree) {
    Atom barred = new Atom.Root(radicand, degree);
    String index = degree == 2 ? "" : Digits.superscript(Integer.toString(degree));
    return fitsPage(barred)
        ? barred
        : Atom.row(new Upright(" " + index + "√"), bracketed(radicand));
  }

  /**
   * A fraction or a root cannot run on to the next page, so a huge one is written with brackets.
   */
  private static boolean fitsPage(Atom atom) {
    Extent extent = Extent.of(atom);
    double height = extent.above() + extent.below();
    return height < 12 && extent.width() < (height > 5 ? 30 : 150);
  }

  private Atom factor(Notation notation) {
    return Unicode.isCompound(notation) ? bracketed(inner(notation)) : inner(notation);
  }

  private Atom list(List<Notation> items) {
    List<Atom> parts = new ArrayList<>();
    for (Notation item : items) {
      boolean last = parts.size() == items.size() - 1;
      parts.add(last ? inner(item) : Atom.row(inner(item), new Upright(", ")));
    }
    return new Atom.Breakable(parts);
  }

  private static Notation bare(Notation notation) {
    return notation instanceof Notation.Bracket bracket ? bracket.inner() : notation;
  }

  private static Atom bracketed(Atom inner) {
    return new Fence("(", inner, ")");
  }

  private static Atom function(String name) {
    return name.equals("log10")
        ? new Scripts(new Upright("log"), new Figure("10"), null)
        : new Upright(name);
  }

  private static Atom symbol(Notation.Symbol symbol, boolean barred, @Nullable Atom exponent) {
    Atom name = name(SymbolName.of(symbol.name()), barred, exponent);
    Notation.Definition definition = symbol.definition();
    return definition == null ? name : new Atom.Linked(symbol, definition, name);
  }

  private static Atom name(SymbolName name, boolean barred, @Nullable Atom exponent) {
    Atom base = letters(name.base(), name.italic());
    Atom atom = barred ? new Atom.Bar(base) : base;
    Atom subscript =
        name.subscript().isEmpty() ? null : letters(name.subscript(), name.italicSubscript());
    if (subscript != null || exponent != null) {
      atom = new Scripts(atom, subscript, exponent);
    }
    if (name.primes() > 0) {
      atom = Atom.row(atom, new Upright("′".repeat(name.primes())));
    }
    return atom;
  }

  private static Atom letters(String text, boolean italic) {
    // Capital Greek letters stand upright by custom.
    if (italic && text.charAt(0) >= 'Α' && text.charAt(0) <= 'Ω') {
      return text.charAt(0) == 'Δ' && text.length() > 1
          ? Atom.row(new Upright("Δ"), letters(text.substring(1), true))
          : new Upright(text);
    }
    return italic ? new Atom.Italic(text) : new Upright(text);
  }

  private static Atom number(String ascii) {
    Digits digits = Digits.of(ascii);
    String exponent = digits.exponent();
    Atom mantissa = new Figure(digits.mantissa());
    return exponent == null
        ? mantissa
        : Atom.row(
            mantissa,
            new Operator("×", 0.1),
            new Scripts(new Figure("10"), null, new Figure(exponent)));
  }

  private static Atom withUnit(Atom operand, Unit unit) {
    if (unit.isOne()) {
      return operand;
    }
    return Atom.row(operand, unit(UnitLayout.of(unit).tight() ? "" : " ", unit));
  }

  private static Atom unit(Unit unit) {
    return unit("", unit);
  }

  private static Atom unit(String space, Unit unit) {
    List<Atom> atoms = new ArrayList<>();
    for (UnitLayout.Run run : UnitLayout.of(unit).runs()) {
      Atom text = new Upright(atoms.isEmpty() ? space + run.text() : run.text());
      String exponent = run.exponent();
      atoms.add(exponent == null ? text : new Scripts(text, null, new Upright(exponent)));
    }
    return new Atom.Row(atoms);
  }

  /** Plain text that may break after each space. */
  static Atom words(String text) {
    List<Atom> words = new ArrayList<>();
    for (String word : Printable.line(text).split("(?<= )", -1)) {
      words.add(new Upright(word));
    }
    return new Atom.Breakable(words);
  }
}
