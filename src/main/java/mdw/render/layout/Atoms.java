package mdw.render.layout;

import java.util.ArrayList;
import java.util.List;
import mdw.program.Term;
import mdw.render.Digits;
import mdw.render.Printable;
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
    Unit unit = heading.unit();
    Atom name =
        heading.name() instanceof Notation.Symbol symbol
                && (unit == null || symbol.name().contains(" "))
            ? words(symbol.name())
            : of(heading.name());
    return unit == null || unit.isOne()
        ? name
        : Atom.row(name, new Upright(" ("), unit(unit), new Upright(")"));
  }

  private Atom inner(Notation notation) {
    return depth < DEEPEST
        ? notation.accept(new Atoms(depth + 1, raised))
        : Atom.row(new Upright(" "), words(Unicode.of(notation)));
  }

  @Override
  public Atom visit(Notation.Symbol symbol) {
    return symbol(symbol, null);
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
    return raised ? new Atom.Row(parts) : new Atom.Breakable(parts);
  }

  @Override
  public Atom visit(Notation.Fraction fraction) {
    return raised
        ? Atom.row(inner(fraction.numerator()), new Upright("/"), factor(fraction.denominator()))
        : fraction(inner(fraction.numerator()), inner(fraction.denominator()));
  }

  @Override
  public Atom visit(Notation.Power power) {
    Atom exponent = new Atoms(depth + 1, true).inner(bare(power.exponent()));
    if (power.base() instanceof Notation.Symbol symbol && !symbol.name().contains("'")) {
      return symbol(symbol, exponent);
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
    return Atom.row(function(call.function()), bracketed(list(call.arguments())));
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
    Atom variable = inner(range.variable());
    Atom body = inner(range.body());
    Atoms limits = new Atoms(depth + 1, true);
    Atom low = limits.inner(range.low());
    Atom high = limits.inner(range.high());
    if (range.reduction() == Term.Reduction.INTEGRATE) {
      Atom integrand = isTerm(range.body()) ? body : bracketed(body);
      return new Atom.Integral(
          low, high, Atom.row(integrand, new Upright(THIN_SPACE + "d"), variable));
    }
    Atom atMost = new Operator("≤", 0.1);
    Atom name = new Upright(range.reduction() == Term.Reduction.LARGEST ? "max" : "min");
    return Atom.row(
        new Atom.Under(name, Atom.row(low, atMost, variable, atMost, high)), bracketed(body));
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

  /** One number in the tree reads as a product once it is printed as 2 × 10⁵. */
  private Atom factor(Notation notation) {
    boolean product =
        notation instanceof Notation.Amount amount && Digits.of(amount.digits()).exponent() != null;
    return product ? bracketed(inner(notation)) : inner(notation);
  }

  private static boolean isTerm(Notation notation) {
    return notation instanceof Notation.Chain chain
        ? chain.signs().stream().allMatch(sign -> sign == Sign.DOT || sign == Sign.TIMES)
        : !(notation instanceof Notation.Conditional);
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

  private static Atom symbol(Notation.Symbol symbol, @Nullable Atom exponent) {
    Atom name = name(SymbolName.of(symbol.name()), exponent);
    Notation.Definition definition = symbol.definition();
    return definition == null ? name : new Atom.Linked(symbol, definition, name);
  }

  private static Atom name(SymbolName name, @Nullable Atom exponent) {
    Atom atom = letters(name.base(), name.italic());
    Atom subscript =
        name.subscript().isEmpty() ? null : letters(name.subscript(), name.italicSubscript());
    if (subscript != null || exponent != null) {
      atom = new Scripts(atom, subscript, exponent);
    }
    if (name.primes() > 0) {
      atom = Atom.row(atom, new Upright("′".repeat(name.primes())));
    }
    SymbolName owner = name.owner();
    return owner == null ? atom : Atom.row(name(owner, null), new Upright("."), atom);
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
