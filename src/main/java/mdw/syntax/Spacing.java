package mdw.syntax;

import static mdw.syntax.generated.MdwLexer.CARET;
import static mdw.syntax.generated.MdwLexer.CLOSE;
import static mdw.syntax.generated.MdwLexer.CLOSE_SQUARE;
import static mdw.syntax.generated.MdwLexer.COLON;
import static mdw.syntax.generated.MdwLexer.COMMA;
import static mdw.syntax.generated.MdwLexer.DIVIDE;
import static mdw.syntax.generated.MdwLexer.DOT;
import static mdw.syntax.generated.MdwLexer.IN_UNIT;
import static mdw.syntax.generated.MdwLexer.MINUS;
import static mdw.syntax.generated.MdwLexer.NAME;
import static mdw.syntax.generated.MdwLexer.NUMBER;
import static mdw.syntax.generated.MdwLexer.OPEN;
import static mdw.syntax.generated.MdwLexer.PLUS;
import static mdw.syntax.generated.MdwLexer.ROOT;
import static mdw.syntax.generated.MdwLexer.SUPERSCRIPT;
import static mdw.syntax.generated.MdwLexer.TIMES;
import static mdw.syntax.generated.MdwLexer.UNIT;

/**
 * Decides where a statement has spaces. Products are close and the bar of a fraction is wide, as in
 * {@code 16*T / (pi*d^3)}, so that the eye groups as the grammar does. An operator beside a
 * quantity is always wide, which keeps it out of the unit.
 */
final class Spacing {
  /**
   * What stands on one side of a {@code *} or {@code /}.
   *
   * @param wide whether it holds a space
   */
  private record Factor(int first, int last, boolean wide, boolean raised) {}

  private final Tokens tokens;
  private final boolean[] spaced;
  private int at;

  private Spacing(Tokens tokens) {
    this.tokens = tokens;
    this.spaced = new boolean[tokens.size()];
  }

  /** For each token, whether a space goes before it. */
  static boolean[] of(Tokens tokens) {
    Spacing spacing = new Spacing(tokens);
    for (int i = 1; i < tokens.size(); i++) {
      spacing.spaced[i] = spacing.isSpaced(i);
    }
    spacing.products(false);
    // Spaced afresh, a doubtful spelling would pass for what its writer meant.
    for (DoubtfulSigns.Doubt doubt : DoubtfulSigns.in(tokens)) {
      for (int i = doubt.first() + 1; i <= doubt.last(); i++) {
        spacing.spaced[i] = tokens.type(i) == UNIT ? spacing.spaced[i] : !tokens.touches(i);
      }
    }
    return spacing.spaced;
  }

  private boolean isSpaced(int i) {
    int before = tokens.type(i - 1);
    int type = tokens.type(i);
    boolean sign = (before == PLUS || before == MINUS) && !Tokens.endsOperand(tokens.type(i - 2));
    if (sign || Tokens.nesting(before) > 0 || before == DOT || before == CARET || before == ROOT) {
      return false;
    }
    return switch (type) {
      case CLOSE, CLOSE_SQUARE, IN_UNIT, COMMA, COLON, CARET, SUPERSCRIPT -> false;
      case OPEN -> before != NAME;
      case DOT -> before == UNIT || !Tokens.endsOperand(before);
      case UNIT -> before != NUMBER || !UnitRun.plain(tokens.text(i)).equals("°");
      default -> true;
    };
  }

  /** Closes up the products as far as the next unmatched bracket; true if a space is left. */
  private boolean products(boolean exponent) {
    int first = at;
    while (at < tokens.size() && Tokens.nesting(tokens.type(at)) >= 0) {
      product(exponent);
    }
    for (int i = first; i < at; i++) {
      if (spaced[i]) {
        return true;
      }
    }
    return false;
  }

  private void product(boolean exponent) {
    Factor left = factor();
    boolean leading = true;
    boolean divided = false;
    while (tokens.type(at) == TIMES || tokens.type(at) == DIVIDE) {
      int operator = at++;
      Factor right = factor();
      boolean narrow =
          !left.wide() && !right.wide() && !Tokens.isArithmetic(tokens.type(right.first()));
      boolean close = narrow && !divided && !left.raised();
      if (tokens.type(operator) == DIVIDE) {
        close &= exponent || (leading && isSmallFraction(left, right));
        divided = true;
      }
      spaced[operator] = !close;
      spaced[operator + 1] = !close;
      leading = false;
      left = right;
    }
  }

  /** Such as {@code pi/4} and {@code d/2}. */
  private boolean isSmallFraction(Factor above, Factor below) {
    int signs = tokens.type(above.first()) == MINUS ? 1 : 0;
    return above.last() == above.first() + signs
        && below.last() == below.first()
        && tokens.type(below.first()) == NUMBER;
  }

  private Factor factor() {
    int first = at;
    boolean wide = false;
    boolean raised = false;
    do {
      int type = tokens.type(at++);
      wide |= type == UNIT && tokens.type(at - 2) != IN_UNIT;
      raised |= type == CARET;
      if (Tokens.nesting(type) > 0) {
        wide |= products(tokens.type(at - 2) == CARET);
        at++;
      }
    } while (continuesFactor());
    return new Factor(first, at - 1, wide, raised);
  }

  private boolean continuesFactor() {
    int type = tokens.type(at);
    return at < tokens.size()
        && type != COMMA
        && Tokens.nesting(type) >= 0
        && (!spaced[at] || type == UNIT || (type == DOT && tokens.type(at - 1) == UNIT));
  }
}
