package mdw.render.pdf;

import java.util.List;
import java.util.stream.Stream;
import mdw.render.SymbolName;
import mdw.render.Unicode;
import mdw.working.notation.Notation;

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

  void set(Notation notation, TextStyle style) {
    notation.accept(new FormulaParts(this, letters, tape, style));
  }

  void gap(double room, int cost) {
    tape.gap(room, depth * BRACKET_COST + cost);
  }

  void fraction(Notation.Fraction fraction, TextStyle style) {
    boolean stacks = mode != Mode.ONE_LINE && !takesAStroke(fraction);
    TextStyle inner =
        stacks && mode == Mode.INLINE ? style.sized(Math.max(8, 0.82 * style.size())) : style;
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
    if (stacks
        && fits(Math.max(above.width, below.width), above.height() + below.height(), style)) {
      tape.replace(open, StretchedSigns.fraction(tape.box(above), tape.box(below), style));
      return;
    }
    tape.markFlattened();
    fence(hasLooseBracket(fraction.numerator()) ? "()" : "", open, above, close, style);
    tape.fill(stroke, letters.box("/", style));
    boolean enclosed =
        hasLooseBracket(fraction.denominator()) || Unicode.isCompound(fraction.denominator());
    fence(enclosed ? "()" : "", reopen, below, tape.reserve(), style);
  }

  /** Among words or within a fraction, a fraction of two values keeps its size and one line. */
  boolean takesAStroke(Notation.Fraction fraction) {
    return mode == Mode.INLINE
        && Stream.of(fraction.numerator(), fraction.denominator())
            .map(Formula::bare)
            .allMatch(part -> part instanceof Notation.Symbol || part instanceof Notation.Amount);
  }

  void root(Notation.Root root, TextStyle style) {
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

  void power(Notation.Power power, TextStyle style) {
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
  void operand(Notation notation, TextStyle style) {
    if (hasLooseBracket(notation) || Unicode.isCompound(notation)) {
      enclose("()", false, style, () -> set(bare(notation), style));
    } else {
      set(notation, style);
    }
  }

  /** Sets the sign with its limits, unless they are too long to stand beside it. */
  boolean integralSign(Notation.Range range, TextStyle style) {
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

  /** Sets a sign with a condition under it, unless that is too long to stand there. */
  boolean signOver(String name, Notation condition, TextStyle style) {
    if (mode == Mode.ONE_LINE) {
      return false;
    }
    int sign = tape.reserve();
    Tape.Part below = script(condition, style);
    boolean fits = fits(2 * below.width, below.height(), style);
    tape.replace(
        sign, fits ? StretchedSigns.under(letters.box(name, style), tape.box(below)) : Box.EMPTY);
    return fits;
  }

  /** Sets a bar over the whole, or words before it if it must break. */
  void mean(Notation of, TextStyle style) {
    int words = tape.reserve();
    int open = tape.reserve();
    Tape.Part inside = nested(() -> set(of, style));
    if (fits(inside.width, inside.height(), style)) {
      Box box = tape.box(inside);
      tape.replace(words, StretchedSigns.bar(box, box.ascent() + 0.1 * style.size(), 0, style));
      return;
    }
    tape.fill(words, letters.box("(mean of ", style));
    fence("()", open, inside, tape.reserve(), style);
    tape.add(letters.box(")", style));
  }

  boolean keepsToOneLine() {
    return mode == Mode.ONE_LINE;
  }

  void enclose(String pair, boolean oneLineOnly, TextStyle style, Runnable body) {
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
}
