package mdw.render.pdf;

import java.util.List;

/** The parts of a formula that grow with what they hold. */
final class StretchedSigns {
  /** The height of a minus sign and a fraction's bar, as a share of the font's size. */
  static final double AXIS = 0.258;

  private static final double RULE = 0.052;

  private final Letters letters;

  StretchedSigns(Letters letters) {
    this.letters = letters;
  }

  static Box fraction(Box numerator, Box denominator, TextStyle style) {
    double em = style.size();
    double width = Math.max(numerator.width(), denominator.width()) + 0.24 * em;
    Box above = numerator.raised((AXIS + 0.16) * em + numerator.descent());
    Box below = denominator.raised((AXIS - 0.2) * em - denominator.ascent());
    return Box.blank(width, 0, 0)
        .with((width - above.width()) / 2, above)
        .with((width - below.width()) / 2, below)
        .and(
            (canvas, x, y) ->
                canvas.line(
                    style.colour(),
                    RULE * em,
                    List.of(),
                    x,
                    y - AXIS * em,
                    x + width,
                    y - AXIS * em))
        .padded(0.08 * em, 0.08 * em);
  }

  /** A line at a height over the baseline, moved to the right by the lean of italics. */
  static Box bar(Box inner, double height, double lean, TextStyle style) {
    double rule = RULE * style.size();
    return inner.with(
        0,
        new Box(
            0,
            height + rule,
            0,
            (canvas, x, y) ->
                canvas.line(
                    style.colour(),
                    rule,
                    List.of(),
                    x + lean,
                    y - height,
                    x + inner.width() + lean,
                    y - height)));
  }

  static Box under(Box sign, Box below) {
    double width = Math.max(sign.width(), below.width());
    return Box.blank(width, 0, 0)
        .with((width - sign.width()) / 2, sign)
        .with((width - below.width()) / 2, below.raised(-sign.descent() - below.ascent()));
  }

  /** {@code index} is empty for a square root. */
  Box root(Box radicand, Box index, TextStyle style) {
    double em = style.size();
    double top = radicand.ascent() + 0.16 * em;
    double bottom = radicand.descent() - 0.04 * em;
    double hook = Math.min(0.45 * (top + bottom), 0.95 * em);
    double sign = 0.6 * em + Math.min(0.06 * (top + bottom), 0.3 * em);
    double end = sign + radicand.width() + 0.18 * em;
    Box character = letters.box("√", style.sized(em * 0.7));
    Box radical =
        new Box(
            end + 0.06 * em,
            top + 0.08 * em,
            bottom,
            (canvas, x, y) -> {
              double foot = y + bottom;
              double[] stroke = {
                x + 0.04 * em, foot - hook + 0.1 * em,
                x + 0.17 * em, foot - hook,
                x + 0.38 * em, foot,
                x + sign, y - top,
                x + end, y - top
              };
              canvas.line(style.colour(), RULE * em, List.of(), stroke);
              canvas.line(
                  style.colour(),
                  1.8 * RULE * em,
                  List.of(),
                  x + 0.16 * em,
                  foot - hook + 0.01 * em,
                  x + 0.355 * em,
                  foot - 0.04 * em);
              canvas.unseen(character, x, y);
            });
    return index
        .raised(hook - bottom + 0.14 * em)
        .with(Math.max(0, index.width() - 0.42 * em), radical.with(sign + 0.08 * em, radicand));
  }

  /**
   * One of {@code ( ) [ ] | ⟨ ⟩ ⌈ ⌉ ⌊ ⌋}, tall enough for what stands that far above and below the
   * line.
   */
  Box fence(char sign, double ascent, double descent, TextStyle style) {
    double em = style.size();
    Box character = letters.box(String.valueOf(sign), style);
    if (ascent + descent < 1.5 * em) {
      return sign == '|' ? character.padded(0.05 * em, 0.05 * em) : character;
    }
    double width = 0.36 * em + Math.min(0.05 * (ascent + descent), 0.3 * em);
    boolean opens = "([⟨⌈⌊".indexOf(sign) >= 0;
    return new Box(
        width,
        ascent,
        descent,
        (canvas, x, y) -> {
          double back = opens ? x + 0.1 * em : x + width - 0.1 * em;
          double tips = opens ? x + width - 0.06 * em : x + 0.06 * em;
          double top = y - ascent;
          double foot = y + descent;
          double rule = 1.1 * RULE * em;
          switch (sign) {
            case '(', ')' -> canvas.curves(style.colour(), crescent(back, tips, top, foot, em));
            case '⟨', '⟩' ->
                canvas.line(
                    style.colour(), rule, List.of(), tips, top, back, (top + foot) / 2, tips, foot);
            case '⌈', '⌉' ->
                canvas.line(style.colour(), rule, List.of(), tips, top, back, top, back, foot);
            case '⌊', '⌋' ->
                canvas.line(style.colour(), rule, List.of(), back, top, back, foot, tips, foot);
            case '|' ->
                canvas.line(
                    style.colour(), rule, List.of(), x + width / 2, top, x + width / 2, foot);
            default ->
                canvas.line(
                    style.colour(), rule, List.of(), tips, top, back, top, back, foot, tips, foot);
          }
          canvas.unseen(character, x, y);
        });
  }

  private static double[] crescent(double back, double tips, double top, double foot, double em) {
    double inward = Math.signum(tips - back) * em;
    // A cubic curve gets three quarters of the way to its control points.
    double outer = tips + (back - tips) / 0.75;
    double inner = outer + 0.085 * inward;
    double tip = tips + 0.03 * inward;
    double bend = 0.24 * (foot - top);
    return new double[] {
      tips,
      top,
      outer,
      top + bend,
      outer,
      foot - bend,
      tips,
      foot,
      tips,
      foot,
      tip,
      foot,
      tip,
      foot - 0.02 * em,
      inner,
      foot - bend,
      inner,
      top + bend,
      tip,
      top + 0.02 * em
    };
  }

  Box integral(Box low, Box high, TextStyle style) {
    double em = style.size();
    Box sign = letters.box("∫", style.sized(1.9 * em)).raised(-0.22 * em);
    return sign.with(sign.width() - 0.55 * em, low.raised(-0.35 * em - low.ascent() + 0.2 * em))
        .with(sign.width() + 0.02 * em, high.raised(0.7 * em + high.descent()))
        .padded(0, 0.2 * em);
  }

  /** A tick, or else a cross. */
  static Box tick(boolean passed, TextStyle style) {
    double side = 0.66 * style.size();
    return new Box(
        side + 1,
        side,
        0,
        (canvas, x, y) -> {
          if (passed) {
            canvas.line(
                style.colour(),
                1.3,
                List.of(),
                x,
                y - 0.45 * side,
                x + 0.35 * side,
                y - 0.5,
                x + side,
                y - side);
          } else {
            canvas.line(style.colour(), 1.4, List.of(), x, y, x + side, y - side);
            canvas.line(style.colour(), 1.4, List.of(), x, y - side, x + side, y);
          }
        });
  }
}
