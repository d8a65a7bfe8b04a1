package mdw.render.pdf;

import java.util.List;
import java.util.Locale;
import mdw.program.Term;
import mdw.render.Digits;
import mdw.render.SymbolName;
import mdw.render.UnitLayout;
import mdw.units.Unit;
import mdw.working.notation.Notation;
import mdw.working.notation.Notation.Sign;

/**
 * Sets one formula as pieces, none wider than a limit. A fraction, root or power that would pass
 * the limit takes its one-line form, which can break.
 */
final class Formula {
  enum Mode {
    DISPLAY,
    /** Among words or within a fraction, where fractions are smaller. */
    INLINE,
    ONE_LINE
  }

  /** A fraction that is a little too wide reads better at this scale than on one line. */
  private static final double SMALLEST = 0.8;

  private static final double TALLEST = 160;
  private static final int BRACKET_COST = 8;

  private final Letters letters;
  private final FormulaLeaves atoms;
  private final StretchedSigns shapes;
  private final double limit;
  private final Tape tape = new Tape();
  private Mode mode;
  private int depth;

  private Formula(Letters letters, Mode mode, double limit) {
    this.letters = letters;
    this.atoms = new FormulaLeaves(letters);
    this.shapes = new StretchedSigns(letters);
    this.mode = mode;
    this.limit = limit;
  }

  static List<Piece> set(
      Notation notation, Letters letters, TextStyle style, Mode mode, double limit) {
    Formula formula = new Formula(letters, mode, mode == Mode.DISPLAY ? limit / SMALLEST : limit);
    formula.set(notation, style);
    List<Piece> pieces = formula.tape.pieces();
    pieces.replaceAll(piece -> piece.showing(piece.box().within(limit)));
    return pieces;
  }

  private void set(Notation notation, TextStyle style) {
    if (notation instanceof Notation.Symbol symbol) {
      tape.add(atoms.symbol(SymbolName.of(symbol.name()), style));
    } else if (notation instanceof Notation.Amount amount) {
      tape.add(atoms.number(Digits.of(amount.digits()), style));
      unit(amount.unit(), style);
    } else if (notation instanceof Notation.Chain chain) {
      chain(chain, style);
    } else if (notation instanceof Notation.Fraction fraction) {
      fraction(fraction, style);
    } else if (notation instanceof Notation.Power power) {
      power(power, style);
    } else if (notation instanceof Notation.Root root) {
      root(root, style);
    } else if (notation instanceof Notation.Bracket bracket) {
      enclose("()", bracket.oneLineOnly(), style, () -> set(bracket.inner(), style));
    } else if (notation instanceof Notation.Negation negation) {
      tape.add(letters.box("−", style));
      set(negation.operand(), style);
    } else if (notation instanceof Notation.Call call) {
      function(call.function(), style);
      enclose("()", false, style, () -> list(call.arguments(), style));
    } else {
      setRare(notation, style);
    }
  }

  private void setRare(Notation notation, TextStyle style) {
    if (notation instanceof Notation.Text text) {
      tape.add(letters.words("“" + text.value() + "”", style));
    } else if (notation instanceof Notation.Word word) {
      tape.add(letters.words(word.word(), style));
    } else if (notation instanceof Notation.Not not) {
      after("not", not.operand(), style);
    } else if (notation instanceof Notation.Abs abs) {
      enclose("||", false, style, () -> set(abs.inner(), style));
    } else if (notation instanceof Notation.Items items) {
      enclose("[]", false, style, () -> list(items.items(), style));
    } else if (notation instanceof Notation.WithUnit with) {
      operand(with.operand(), style);
      unit(with.unit(), style);
    } else if (notation instanceof Notation.InUnit in) {
      operand(in.operand(), style);
      enclose("[]", false, style, () -> tape.add(atoms.unit(UnitLayout.of(in.unit()), style)));
    } else if (notation instanceof Notation.Conditional conditional) {
      after("if", conditional.condition(), style);
      clause("then", conditional.then(), style);
      clause("else", conditional.otherwise(), style);
    } else if (notation instanceof Notation.Range range) {
      range(range, style);
    }
  }

  private void unit(Unit unit, TextStyle style) {
    if (!unit.isOne()) {
      UnitLayout layout = UnitLayout.of(unit);
      tape.gap(layout.tight() ? 0 : 0.22 * style.size(), Piece.TIED);
      tape.add(atoms.unit(layout, style));
    }
  }

  private void function(String name, TextStyle style) {
    tape.add(
        name.equals("log10")
            ? atoms.symbol(SymbolName.of("log_10"), style)
            : letters.word(name, style));
    tape.gap(0.05 * style.size(), Piece.TIED);
  }

  private void chain(Notation.Chain chain, TextStyle style) {
    set(chain.operands().get(0), style);
    for (int i = 0; i < chain.signs().size(); i++) {
      Sign sign = chain.signs().get(i);
      double room = room(sign) * style.size() * (style.size() < 8 ? 0.4 : 1);
      gap(room, cost(sign));
      tape.add(letters.box(sign.glyph(), style));
      tape.gap(room, Piece.TIED);
      set(chain.operands().get(i + 1), style);
    }
  }

  private static double room(Sign sign) {
    return switch (sign) {
      case DOT -> 0.1;
      case PLUS, MINUS, TIMES -> 0.22;
      case AND, OR -> 0.5;
      case IMPLIES -> 0.9;
      default -> 0.28;
    };
  }

  private static int cost(Sign sign) {
    return switch (sign) {
      case IMPLIES -> 1;
      case AND, OR -> 3;
      case PLUS, MINUS -> 5;
      case DOT, TIMES -> 7;
      default -> 4;
    };
  }

  private void gap(double room, int cost) {
    tape.gap(room, depth * BRACKET_COST + cost);
  }

  private void fraction(Notation.Fraction fraction, TextStyle style) {
    TextStyle inner = mode == Mode.INLINE ? style.sized(Math.max(8, 0.82 * style.size())) : style;
    double room = fraction.spaced() && style.size() >= 8 ? 0.2 * style.size() : 0;
    Mode outer = mode;
    mode = outer == Mode.DISPLAY ? Mode.INLINE : outer;
    int open = tape.reserve();
    Tape.Part above = nested(() -> set(bare(fraction.numerator()), inner));
    int close = tape.reserve();
    gap(room, 6);
    int stroke = tape.reserve();
    tape.gap(room, Piece.TIED);
    int reopen = tape.reserve();
    Tape.Part below = nested(() -> set(bare(fraction.denominator()), inner));
    mode = outer;
    if (mode != Mode.ONE_LINE
        && fits(Math.max(above.width, below.width), above.height() + below.height(), style)) {
      tape.replace(open, StretchedSigns.fraction(tape.box(above), tape.box(below), style));
      return;
    }
    tape.markFlattened();
    fence(hasLooseBracket(fraction.numerator()) ? "()" : "", open, above, close, style);
    tape.fill(stroke, letters.box("/", style));
    boolean enclosed = hasLooseBracket(fraction.denominator()) || isScaled(fraction.denominator());
    fence(enclosed ? "()" : "", reopen, below, tape.reserve(), style);
  }

  private void root(Notation.Root root, TextStyle style) {
    Box index =
        root.degree() == 2
            ? Box.EMPTY
            : letters.box(Integer.toString(root.degree()), style.sized(0.62 * style.size()));
    int sign = tape.reserve();
    int open = tape.reserve();
    Tape.Part radicand = nested(() -> set(bare(root.radicand()), style));
    if (fits(radicand.width + index.width() + style.size(), radicand.height(), style)) {
      tape.replace(sign, shapes.root(tape.box(radicand), index, style));
      return;
    }
    tape.fill(sign, Box.row(index.raised(0.5 * style.size()), letters.box("√", style)));
    fence("()", open, radicand, tape.reserve(), style);
  }

  private void power(Notation.Power power, TextStyle style) {
    Tape.Part base = tape.measure(() -> operand(power.base(), style));
    tape.keep(base);
    int caret = tape.reserve();
    int open = tape.reserve();
    Tape.Part exponent = script(bare(power.exponent()), style);
    if (!fits(exponent.width + Letters.WIDEST, base.ascent + exponent.height(), style)) {
      tape.markFlattened();
      tape.fill(caret, letters.box("^", style));
      fence("()", open, exponent, tape.reserve(), style);
      return;
    }
    Box lifted = FormulaLeaves.lifted(tape.box(exponent), base.ascent, style);
    if (power.base() instanceof Notation.Symbol symbol
        && atoms.endsInSubscript(SymbolName.of(symbol.name()), style)) {
      double lean = atoms.lean(SymbolName.of(symbol.name()), style);
      tape.replace(caret - 1, lifted.padded(lean, 0));
    } else {
      tape.replace(caret, lifted.padded(0.02 * style.size(), 0.03 * style.size()));
    }
  }

  private Tape.Part script(Notation notation, TextStyle style) {
    Mode outer = mode;
    mode = Mode.ONE_LINE;
    Tape.Part part = nested(() -> set(notation, style.script()));
    mode = outer;
    return part;
  }

  /** What an exponent or a unit follows keeps its bracket in every form. */
  private void operand(Notation notation, TextStyle style) {
    if (hasLooseBracket(notation) || isScaled(notation)) {
      enclose("()", false, style, () -> set(bare(notation), style));
    } else {
      set(notation, style);
    }
  }

  private void range(Notation.Range range, TextStyle style) {
    if (range.reduction() == Term.Reduction.INTEGRATE && integralSign(range, style)) {
      boolean sum =
          range.body() instanceof Notation.Conditional
              || (range.body() instanceof Notation.Chain chain
                  && chain.signs().stream().anyMatch(s -> s != Sign.DOT && s != Sign.TIMES));
      enclose("()", !sum, style, () -> set(range.body(), style));
      tape.gap(0.2 * style.size(), Piece.TIED);
      tape.add(letters.box("d", style));
      set(range.variable(), style);
      return;
    }
    function(range.reduction().name().toLowerCase(Locale.ROOT), style);
    enclose(
        "()",
        false,
        style,
        () -> {
          list(List.of(range.body(), range.variable()), style);
          clause("from", range.low(), style);
          clause("to", range.high(), style);
        });
  }

  /** Sets the sign with its limits, unless they are too long to stand beside it. */
  private boolean integralSign(Notation.Range range, TextStyle style) {
    if (mode == Mode.ONE_LINE) {
      return false;
    }
    int sign = tape.reserve();
    Tape.Part low = script(range.low(), style);
    Tape.Part high = script(range.high(), style);
    boolean fits =
        fits(Math.max(low.width, high.width) + style.size(), low.height() + high.height(), style);
    tape.replace(sign, fits ? shapes.integral(tape.box(low), tape.box(high), style) : Box.EMPTY);
    return fits;
  }

  private void clause(String word, Notation notation, TextStyle style) {
    gap(0.4 * style.size(), 2);
    after(word, notation, style);
  }

  private void after(String word, Notation notation, TextStyle style) {
    tape.add(letters.box(word, style));
    tape.gap(0.35 * style.size(), Piece.TIED);
    set(notation, style);
  }

  private void list(List<Notation> items, TextStyle style) {
    for (int i = 0; i < items.size(); i++) {
      if (i > 0) {
        tape.add(letters.box(",", style));
        gap(0.3 * style.size(), 1);
      }
      set(items.get(i), style);
    }
  }

  private void enclose(String pair, boolean oneLineOnly, TextStyle style, Runnable body) {
    int open = tape.reserve();
    Tape.Part inside = nested(body);
    boolean shown = !oneLineOnly || inside.flattened || mode == Mode.ONE_LINE;
    fence(shown ? pair : "", open, inside, tape.reserve(), style);
  }

  /** Keeps a part on the tape, between a pair of brackets unless that is empty. */
  private void fence(String pair, int open, Tape.Part inside, int close, TextStyle style) {
    tape.keep(inside);
    if (!pair.isEmpty()) {
      tape.fill(open, shapes.fence(pair.charAt(0), inside.ascent, inside.descent, style));
      tape.fill(close, shapes.fence(pair.charAt(1), inside.ascent, inside.descent, style));
    }
  }

  private Tape.Part nested(Runnable body) {
    depth++;
    Tape.Part part = tape.measure(body);
    depth--;
    return part;
  }

  private boolean fits(double width, double height, TextStyle style) {
    return width + style.size() <= limit && height <= TALLEST;
  }

  private static boolean hasLooseBracket(Notation notation) {
    return notation instanceof Notation.Bracket bracket && bracket.oneLineOnly();
  }

  private static Notation bare(Notation notation) {
    return notation instanceof Notation.Bracket bracket && bracket.oneLineOnly()
        ? bracket.inner()
        : notation;
  }

  /** One number in the tree reads as a product once it is printed with a power of ten. */
  private static boolean isScaled(Notation notation) {
    return notation instanceof Notation.Amount amount
        && Digits.of(amount.digits()).exponent() != null;
  }
}
