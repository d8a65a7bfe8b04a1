package mdw.syntax;

import static mdw.syntax.generated.MdwLexer.CARET;
import static mdw.syntax.generated.MdwLexer.CLOSE;
import static mdw.syntax.generated.MdwLexer.DIVIDE;
import static mdw.syntax.generated.MdwLexer.DOT;
import static mdw.syntax.generated.MdwLexer.MINUS;
import static mdw.syntax.generated.MdwLexer.NAME;
import static mdw.syntax.generated.MdwLexer.NUMBER;
import static mdw.syntax.generated.MdwLexer.OPEN;
import static mdw.syntax.generated.MdwLexer.SUPERSCRIPT;
import static mdw.syntax.generated.MdwLexer.TIMES;
import static mdw.syntax.generated.MdwLexer.UNIT_SIGN;
import static mdw.syntax.generated.MdwParser.OPEN_SQUARE;

import mdw.units.FirstUnits;
import mdw.units.Units;

/**
 * Finds how far a unit reaches. The catalogue of units has no say in it, so a new unit never
 * changes how a worksheet parses. Each method gives the place after what it found, or the place it
 * was given if it found nothing.
 */
final class UnitRun {
  private static final int DEEPEST = 4;

  private final Tokens tokens;

  private UnitRun(Tokens tokens) {
    this.tokens = tokens;
  }

  /** Where only a unit can stand, it may also start with {@code 1} or a bracket. */
  static int end(Tokens tokens, int first, boolean onlyUnit) {
    int type = tokens.type(first);
    if (type == NAME) {
      String word = tokens.text(first);
      if (Words.clause(word) != NAME || word.equals("pi") || word.equals("π")) {
        return first;
      }
    } else if (type != UNIT_SIGN && !onlyUnit) {
      return first;
    }
    UnitRun run = new UnitRun(tokens);
    boolean one = type == NUMBER && tokens.text(first).equals("1");
    int next = one ? first + 1 : run.factor(first, 0);
    return next == first ? first : run.rest(first, next, 0);
  }

  /** Writes the signs of a unit in the forms that {@link Units} knows. */
  static String plain(String typed) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < typed.length(); i++) {
      char c = typed.charAt(i);
      switch (c) {
        case '\u2010', '\u2011', '\u2012', '–', '—', '−' -> text.append('-');
        case '×', '⋅', '∙', '∗' -> text.append('*');
        case '÷', '∕' -> text.append('/');
        case 'º', '˚' -> text.append('°');
        case '℃' -> text.append("°C");
        case '℉' -> text.append("°F");
        default -> text.append(c);
      }
    }
    return text.toString();
  }

  private int rest(int first, int second, int depth) {
    int factorStart = first;
    int at = second;
    while (tokens.touches(at)) {
      int joint = tokens.type(at);
      if (joint != TIMES && joint != DIVIDE && joint != DOT && joint != MINUS) {
        break;
      }
      int next = tokens.touches(at + 1) ? factor(at + 1, depth) : at + 1;
      if (next == at + 1) {
        // The last stop of "r.p.m." or "in."
        return joint == DOT ? at + 1 : at;
      }
      if (goesOnAsValue(at + 1, next)) {
        break;
      }
      if (joint == MINUS && !Units.isHyphenated(plain(tokens.span(factorStart, next - 1).text()))) {
        break;
      }
      // Below the line more spellings join, as in J/kg-K.
      factorStart = joint == DIVIDE ? at : at + 1;
      at = next;
    }
    return at;
  }

  /**
   * Whether a factor is a variable that a power or a {@code [mm]} follows, as in {@code 5 N*d^n}.
   */
  private boolean goesOnAsValue(int first, int next) {
    if (tokens.type(next) != CARET && !tokens.touching(next, OPEN_SQUARE)) {
      return false;
    }
    for (int i = first; i < next; i++) {
      if (tokens.type(i) == NAME && !FirstUnits.has(tokens.text(i))) {
        return true;
      }
    }
    return false;
  }

  private int factor(int at, int depth) {
    int type = tokens.type(at);
    if (type == UNIT_SIGN || (type == NAME && !tokens.touching(at + 1, OPEN))) {
      return exponent(at + 1);
    }
    if (type == OPEN && depth < DEEPEST && tokens.touches(at + 1)) {
      int second = factor(at + 1, depth + 1);
      int close = second == at + 1 ? at : rest(at + 1, second, depth + 1);
      return tokens.touching(close, CLOSE) ? exponent(close + 1) : at;
    }
    return at;
  }

  private int exponent(int at) {
    if (tokens.touching(at, SUPERSCRIPT)) {
      return at + 1;
    }
    if (!tokens.touching(at, CARET)) {
      return at;
    }
    boolean bracketed = tokens.touching(at + 1, OPEN);
    int next = bracketed ? at + 2 : at + 1;
    if (tokens.touching(next, MINUS)) {
      next++;
    }
    if (!tokens.touching(next++, NUMBER)) {
      return at;
    }
    if (!bracketed) {
      return next;
    }
    if (tokens.touching(next, DIVIDE) && tokens.touching(next + 1, NUMBER)) {
      next += 2;
    }
    return tokens.touching(next, CLOSE) ? next + 1 : at;
  }
}
