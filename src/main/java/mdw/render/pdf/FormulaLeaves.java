package mdw.render.pdf;

import java.util.ArrayList;
import java.util.List;
import mdw.render.Digits;
import mdw.render.SymbolName;
import mdw.render.UnitLayout;
import mdw.working.notation.Notation;

/** Sets the leaves of a formula: names, numbers and units. */
final class FormulaLeaves {
  private static final double RAISE = 0.4;
  private static final double LOWER = 0.17;
  private static final String LOW_LETTERS = "acegmnopqrsuvwxyzαγεηικμνπρστυφχω";

  /** The text italic of v is too like the Greek nu. */
  private static final String MATH_V = "\uD835\uDC63";

  private final Letters letters;

  FormulaLeaves(Letters letters) {
    this.letters = letters;
  }

  List<Piece> symbol(SymbolName name, TextStyle style) {
    return marked(base(name, style), name, style);
  }

  /** With a bar over its base. */
  List<Piece> barred(SymbolName name, TextStyle style) {
    Box base = Piece.join(base(name, style));
    boolean low = name.base().chars().allMatch(c -> LOW_LETTERS.indexOf(c) >= 0);
    double em = style.size();
    Box barred =
        StretchedSigns.bar(base, (low ? 0.6 : 0.82) * em, name.italic() ? 0.06 * em : 0, style);
    return marked(List.of(Piece.tied(barred)), name, style);
  }

  private List<Piece> base(SymbolName name, TextStyle style) {
    return name.italic() ? variable(name.base(), style) : letters.word(name.base(), style);
  }

  private List<Piece> marked(List<Piece> base, SymbolName name, TextStyle style) {
    List<Piece> pieces = new ArrayList<>(base);
    double lean = lean(name, style);
    List<Piece> primes = letters.word("′".repeat(name.primes()), style);
    List<Piece> subscript = subscript(name, style);
    if (subscript.size() == 1 && primes.size() == 1) {
      Box prime = primes.get(0).box().padded(0, 0.08 * style.size());
      pieces.add(Piece.tied(subscript.get(0).box().with(lean, prime)));
    } else {
      pieces.addAll(subscript.isEmpty() ? List.of(Piece.tied(Box.blank(lean, 0, 0))) : subscript);
      pieces.addAll(primes);
    }
    return pieces;
  }

  /** Whether the symbol's last piece is its whole subscript, which an exponent may stand over. */
  boolean endsInSubscript(SymbolName name, TextStyle style) {
    return name.primes() == 0 && subscript(name, style).size() == 1;
  }

  /** How far the top of a name leans past its foot. */
  double lean(SymbolName name, TextStyle style) {
    if (!name.italic()) {
      return 0;
    }
    int last = name.base().codePointBefore(name.base().length());
    return (letters.glyph(last, style.italic()).overhang() + 0.03) * style.size();
  }

  private List<Piece> subscript(SymbolName name, TextStyle style) {
    TextStyle small = style.script();
    List<Piece> pieces =
        name.italicSubscript()
            ? variable(name.subscript(), small)
            : letters.word(name.subscript(), small);
    pieces.replaceAll(piece -> piece.showing(piece.box().raised(-LOWER * style.size())));
    if (!pieces.isEmpty()) {
      int last = pieces.size() - 1;
      pieces.set(last, Piece.tied(pieces.get(last).box().padded(0, 0.05 * style.size())));
    }
    return pieces;
  }

  /** Letters in italics, and any digits after them upright. */
  private List<Piece> variable(String name, TextStyle style) {
    int digits = name.length();
    while (digits > 1 && Character.isDigit(name.charAt(digits - 1))) {
      digits--;
    }
    String head = name.substring(0, digits);
    Box box = letters.box(head, style.italic());
    if (head.equals("v") && style.face() == Face.REGULAR) {
      Box curled = letters.box(MATH_V, style);
      box = curled.painted((canvas, x, y) -> canvas.readAs('v', curled, x, y));
    }
    double tail = letters.glyph(head.codePointAt(0), style.italic()).underhang() * style.size();
    List<Piece> pieces = new ArrayList<>(List.of(Piece.tied(box.padded(tail, 0))));
    pieces.addAll(letters.word(name.substring(digits), style));
    return pieces;
  }

  List<Piece> number(Digits digits, TextStyle style) {
    List<Piece> pieces = letters.word(digits.mantissa(), style);
    String exponent = digits.exponent();
    if (exponent != null) {
      double space = 0.2 * style.size();
      Piece.append(pieces, space, Piece.TIED, letters.word("×", style));
      Piece.append(pieces, space, Piece.TIED, letters.word("10", style));
      pieces.add(superscript(exponent, style));
    }
    return pieces;
  }

  /** The fraction is small, or has a stroke if it must keep to one line. */
  Box mixed(Notation.MixedNumber number, boolean oneLine, TextStyle style) {
    if (oneLine) {
      String whole = number.whole() == 0 ? "" : number.whole() + " ";
      return letters.box(whole + number.numerator() + "/" + number.denominator(), style);
    }
    TextStyle small = style.script();
    Box part =
        StretchedSigns.fraction(
                letters
                    .box(Long.toString(number.numerator()), small)
                    .spaced(0, -0.2 * small.size()),
                letters.box(Long.toString(number.denominator()), small),
                small)
            .raised(StretchedSigns.AXIS * (style.size() - small.size()));
    return number.whole() == 0
        ? part
        : Box.row(letters.box(Long.toString(number.whole()), style), part);
  }

  List<Piece> unit(UnitLayout unit, TextStyle style) {
    List<Piece> pieces = new ArrayList<>();
    for (UnitLayout.Run run : unit.runs()) {
      pieces.addAll(letters.word(run.text(), style));
      String exponent = run.exponent();
      if (exponent != null) {
        pieces.add(superscript(exponent, style));
      }
    }
    return pieces;
  }

  private Piece superscript(String text, TextStyle style) {
    Box box = letters.box(text, style.script());
    return Piece.tied(box.raised(RAISE * style.size()).padded(0.03 * style.size(), 0));
  }

  /** Lifts an exponent above a base of the given height. */
  static Box lifted(Box exponent, double baseAscent, TextStyle style) {
    double em = style.size();
    double lift = Math.max(baseAscent - 0.5 * em, exponent.descent() + 0.1 * em);
    return exponent.raised(Math.max(RAISE * em, lift));
  }
}
