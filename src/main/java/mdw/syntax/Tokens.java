package mdw.syntax;

import static mdw.syntax.generated.MdwLexer.AND;
import static mdw.syntax.generated.MdwLexer.ANGLE;
import static mdw.syntax.generated.MdwLexer.AT_LEAST;
import static mdw.syntax.generated.MdwLexer.AT_MOST;
import static mdw.syntax.generated.MdwLexer.CARET;
import static mdw.syntax.generated.MdwLexer.CLOSE;
import static mdw.syntax.generated.MdwLexer.CLOSE_SQUARE;
import static mdw.syntax.generated.MdwLexer.DIVIDE;
import static mdw.syntax.generated.MdwLexer.END;
import static mdw.syntax.generated.MdwLexer.EQUAL;
import static mdw.syntax.generated.MdwLexer.GREATER;
import static mdw.syntax.generated.MdwLexer.IN_UNIT;
import static mdw.syntax.generated.MdwLexer.LESS;
import static mdw.syntax.generated.MdwLexer.MINUS;
import static mdw.syntax.generated.MdwLexer.NAME;
import static mdw.syntax.generated.MdwLexer.NOT_EQUAL;
import static mdw.syntax.generated.MdwLexer.NUMBER;
import static mdw.syntax.generated.MdwLexer.OPEN;
import static mdw.syntax.generated.MdwLexer.OPEN_SQUARE;
import static mdw.syntax.generated.MdwLexer.PLOT;
import static mdw.syntax.generated.MdwLexer.PLUS;
import static mdw.syntax.generated.MdwLexer.SUPERSCRIPT;
import static mdw.syntax.generated.MdwLexer.TEXT;
import static mdw.syntax.generated.MdwLexer.TIMES;
import static mdw.syntax.generated.MdwLexer.UNIT;
import static mdw.syntax.generated.MdwLexer.USE;

import java.util.List;
import mdw.source.Source;
import mdw.source.Span;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;

/** The tokens of one statement. Any place beyond either end holds {@code EOF}. */
final class Tokens {
  private final Source source;
  private final List<CommonToken> list;
  private final int origin;
  private boolean cutShort;

  /** The origin is where a mistake is shown if there are no tokens. */
  Tokens(Source source, List<CommonToken> list, int origin) {
    this.source = source;
    this.list = list;
    this.origin = origin;
  }

  static boolean endsOperand(int type) {
    return switch (type) {
      case NAME, NUMBER, ANGLE, TEXT, UNIT, SUPERSCRIPT, CLOSE, CLOSE_SQUARE -> true;
      default -> false;
    };
  }

  static boolean compares(int type) {
    return switch (type) {
      case EQUAL, NOT_EQUAL, LESS, AT_MOST, GREATER, AT_LEAST -> true;
      default -> false;
    };
  }

  static boolean isArithmetic(int type) {
    return type == PLUS || type == MINUS || type == TIMES || type == DIVIDE || type == CARET;
  }

  static boolean isStatementWord(int type) {
    return type >= USE && type <= PLOT;
  }

  static boolean isReserved(int type) {
    return type >= AND && type <= END;
  }

  /** 1 for an opening bracket, -1 for a closing one, else 0. */
  static int nesting(int type) {
    return switch (type) {
      case OPEN, OPEN_SQUARE, IN_UNIT -> 1;
      case CLOSE, CLOSE_SQUARE -> -1;
      default -> 0;
    };
  }

  Source source() {
    return source;
  }

  int size() {
    return list.size();
  }

  CommonToken get(int i) {
    return list.get(i);
  }

  /** All but the first. */
  Tokens rest() {
    return replacedBy(list.subList(1, list.size()));
  }

  Tokens before(int end) {
    return replacedBy(list.subList(0, end));
  }

  Tokens replacedBy(List<CommonToken> others) {
    Tokens replaced = new Tokens(source, others, origin);
    replaced.cutShort = isCutShort();
    return replaced;
  }

  /** Whether the statement was too long to be read to its end. */
  boolean isCutShort() {
    return cutShort || list.size() >= LineReader.TOO_MANY_TOKENS;
  }

  int type(int i) {
    return i >= 0 && i < list.size() ? list.get(i).getType() : Token.EOF;
  }

  int start(int i) {
    return i >= 0 && i < list.size() ? list.get(i).getStartIndex() : end(i);
  }

  int end(int i) {
    return i < 0 || list.isEmpty() ? origin : list.get(Math.min(i, size() - 1)).getStopIndex() + 1;
  }

  String text(int i) {
    return source.text().substring(start(i), end(i));
  }

  Span span(int i) {
    return span(i, i);
  }

  Span span(int first, int last) {
    return new Span(source, start(first), end(last));
  }

  Span span() {
    return span(0, size() - 1);
  }

  Span gapBefore(int i) {
    int start = end(i - 1);
    int end = start(i);
    return new Span(source, start, end);
  }

  /** Whether nothing stands between this token and the one before it. */
  boolean touches(int i) {
    return i > 0 && i < list.size() && start(i) == end(i - 1);
  }

  boolean touching(int i, int type) {
    return type(i) == type && touches(i);
  }

  boolean startsLine(int i) {
    return !touches(i) && source.lineAt(start(i)) != source.lineAt(end(i - 1));
  }

  /** Whether a token of this type stands outside all brackets. */
  boolean holds(int type) {
    int depth = 0;
    for (int i = 0; i < size(); i++) {
      depth += nesting(type(i));
      if (depth <= 0 && type(i) == type) {
        return true;
      }
    }
    return false;
  }
}
