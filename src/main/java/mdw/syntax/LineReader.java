package mdw.syntax;

import static mdw.syntax.generated.MdwLexer.AND;
import static mdw.syntax.generated.MdwLexer.ARROW;
import static mdw.syntax.generated.MdwLexer.ASSUME;
import static mdw.syntax.generated.MdwLexer.CAUTION;
import static mdw.syntax.generated.MdwLexer.CHECK;
import static mdw.syntax.generated.MdwLexer.COMMA;
import static mdw.syntax.generated.MdwLexer.COMMENT;
import static mdw.syntax.generated.MdwLexer.DEF;
import static mdw.syntax.generated.MdwLexer.ELSE;
import static mdw.syntax.generated.MdwLexer.END;
import static mdw.syntax.generated.MdwLexer.EQUAL;
import static mdw.syntax.generated.MdwLexer.FROM;
import static mdw.syntax.generated.MdwLexer.GIVEN;
import static mdw.syntax.generated.MdwLexer.HIDE;
import static mdw.syntax.generated.MdwLexer.IF;
import static mdw.syntax.generated.MdwLexer.NAME;
import static mdw.syntax.generated.MdwLexer.NEWLINE;
import static mdw.syntax.generated.MdwLexer.NOT;
import static mdw.syntax.generated.MdwLexer.NUMBER;
import static mdw.syntax.generated.MdwLexer.OPEN;
import static mdw.syntax.generated.MdwLexer.OR;
import static mdw.syntax.generated.MdwLexer.REFERENCE;
import static mdw.syntax.generated.MdwLexer.SAY;
import static mdw.syntax.generated.MdwLexer.SHOW;
import static mdw.syntax.generated.MdwLexer.TABLE;
import static mdw.syntax.generated.MdwLexer.TEXT;
import static mdw.syntax.generated.MdwLexer.THEN;
import static mdw.syntax.generated.MdwLexer.WHERE;

import java.util.ArrayList;
import java.util.List;
import mdw.source.Source;
import mdw.source.Span;
import mdw.syntax.generated.MdwLexer;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;

/** Walks the lines of a source and gathers the tokens of a statement, over continued lines. */
final class LineReader {
  /** One more than a statement may hold; the rest of an endless line is dropped. */
  static final int TOO_MANY_TOKENS = 250_001;

  /** How many lines that read as steps an open bracket may take in before it counts as unclosed. */
  private static final int MOST_DOUBTFUL_LINES = 8;

  private static final String[] JOINING_WORDS = {"then", "else", "and", "or", "where", "say"};

  private final Source source;
  private final String text;
  private final int end;
  private final SourceChars chars;
  private final MdwLexer lexer;
  private int at;

  LineReader(Source source, int start, int end) {
    this.source = source;
    this.text = source.text();
    this.end = end;
    this.chars = new SourceChars(source, end);
    this.lexer = new MdwLexer(chars);
    this.at = start;
  }

  static boolean isSpace(char c) {
    return c == ' '
        || c == '\t'
        || c == '\f'
        || (c > 127
            && (Character.getType(c) == Character.SPACE_SEPARATOR
                || c == '\u200b'
                || c == '\u2060'
                || c == '\ufeff'));
  }

  int position() {
    return at;
  }

  void moveTo(int lineStart) {
    at = lineStart;
  }

  boolean atEnd() {
    return at >= end;
  }

  /** How many spaces open the present line. */
  int indent() {
    int first = at;
    while (first < end && isSpace(text.charAt(first))) {
      first++;
    }
    return first - at;
  }

  /** The first sign of the present line: a line end if it is blank, {@code /} for a comment. */
  char sign() {
    int first = at + indent();
    char sign = first < end ? text.charAt(first) : '\n';
    return sign == '/' && !text.startsWith("//", first) ? '?' : sign;
  }

  /** Takes the present line as text, without its indentation. */
  Span take() {
    int first = at + indent();
    int last = first;
    while (last < end && text.charAt(last) != '\n') {
      last++;
    }
    at = Math.min(last + 1, end);
    return new Span(source, first, last);
  }

  /**
   * Guesses, without moving, where a block that starts here stops: after the lines indented more
   * than its head and an {@code end} below them, or at a blank line if none is indented.
   */
  int likelyEndOfBlock(int headIndent) {
    int start = at;
    int stop = at;
    boolean indented = indent() > headIndent;
    boolean rows = sign() == '|';
    while (!atEnd()) {
      int indent = indent();
      boolean afterRows = rows && sign() != '|';
      boolean blank = sign() == '\n';
      String word = firstWord(take().text());
      if (word.equals("end") && indent <= headIndent) {
        stop = indent == headIndent ? at : stop;
        break;
      }
      boolean outside =
          indented
              ? !blank && indent <= headIndent
              : blank || afterRows || Words.STATEMENTS.contains(word);
      if (outside) {
        break;
      }
      stop = blank ? stop : at;
    }
    at = start;
    return stop;
  }

  private static String firstWord(String line) {
    int length = 0;
    while (length < line.length() && Character.isJavaIdentifierPart(line.charAt(length))) {
      length++;
    }
    return line.substring(0, length);
  }

  /** Takes all that is left as one run of tokens. */
  Tokens rest() {
    int origin = at;
    List<CommonToken> tokens = new ArrayList<>();
    while (!atEnd()) {
      lex(tokens);
    }
    return new Tokens(source, tokens, origin);
  }

  /** Takes the present line and those that continue it, but none that starts a new statement. */
  Tokens statement(boolean inSystem) {
    List<CommonToken> list = new ArrayList<>();
    Tokens tokens = new Tokens(source, list, at);
    lex(list);
    int word = inSystem ? NAME : Words.statement(tokens, Words.afterHide(tokens));
    boolean equalsFits = inSystem || Words.takesComparison(word);
    int depth = 0;
    int seen = 0;
    int doubts = 0;
    int sureSize = 0;
    int surePosition = 0;
    while (true) {
      for (; seen < list.size(); seen++) {
        depth += Tokens.nesting(tokens.type(seen));
        equalsFits = equalsFitsAfter(tokens.type(seen), equalsFits, Words.namesItems(word));
      }
      boolean dangling = dangles(tokens, word);
      int before = at;
      if ((depth <= 0 && !dangling && !nextLineJoins()) || !lexNextLine(list)) {
        break;
      }
      boolean doubtful = tokens.type(seen) == NAME && tokens.type(seen + 1) == EQUAL;
      boolean joins = !startsStatement(tokens, seen);
      if (doubtful && depth <= 0) {
        joins = equalsFits;
      } else if (doubtful) {
        joins = dangling && (word == DEF || doubts < MOST_DOUBTFUL_LINES);
        if (doubts++ == 0) {
          sureSize = seen;
          surePosition = before;
        }
      }
      if (!joins) {
        cut(list, seen, before);
        break;
      }
    }
    if (depth > 0 && doubts > 0) {
      cut(list, sureSize, surePosition);
    }
    return tokens;
  }

  /** Whether the next line opens with a word that can only go on from an earlier one. */
  private boolean nextLineJoins() {
    int before = at;
    skipComments();
    int first = at + indent();
    at = before;
    for (String word : JOINING_WORDS) {
      if (first < end && text.startsWith(word, first)) {
        int stop = text.indexOf('\n', first);
        Tokens line = new LineReader(source, first, stop < 0 ? end : Math.min(stop, end)).rest();
        return Tokens.isReserved(line.type(0)) && line.type(1) != EQUAL;
      }
    }
    return false;
  }

  private void skipComments() {
    while (!atEnd() && (sign() == '\n' || sign() == '/')) {
      take();
    }
  }

  private void cut(List<CommonToken> list, int size, int position) {
    list.subList(size, list.size()).clear();
    at = position;
  }

  /** Whether the tokens from here on can only be a statement, never a part of a formula. */
  static boolean startsStatement(Tokens tokens, int first) {
    if (tokens.type(first) == END) {
      return true;
    }
    int word = Words.statement(tokens, first);
    int next = tokens.type(first + 1);
    if (word == HIDE || word == SHOW || word == CAUTION || word == REFERENCE) {
      // A continued formula may end in such a name and its label, as in `reference "Length"`.
      return next == NAME && Words.clause(tokens.text(first + 1)) == NAME;
    }
    return word != NAME
        && (next == NAME
            || next == NUMBER
            || next == TEXT
            || next == NOT
            || (next == OPEN && word == CHECK)
            || (next == Token.EOF && (word == GIVEN || word == ASSUME)));
  }

  private static boolean equalsFitsAfter(int type, boolean before, boolean namesItems) {
    return switch (type) {
      case AND, OR, NOT, IF, WHERE, FROM -> true;
      case THEN, ELSE, SAY, ARROW -> false;
      case COMMA -> before || namesItems;
      default -> before && !Tokens.compares(type);
    };
  }

  private static boolean dangles(Tokens tokens, int word) {
    int last = tokens.type(tokens.size() - 1);
    return Tokens.isArithmetic(last)
        || Tokens.compares(last)
        || (Tokens.isReserved(last) && last != END && word != TABLE)
        || Tokens.nesting(last) > 0
        || last == COMMA
        || last == ARROW;
  }

  /** Passes over blank lines and comments; false, and stays put, if no formula can follow. */
  private boolean lexNextLine(List<CommonToken> into) {
    int before = at;
    skipComments();
    if (atEnd() || "#>|".indexOf(sign()) >= 0) {
      at = before;
      return false;
    }
    lex(into);
    return true;
  }

  private void lex(List<CommonToken> into) {
    lexer.reset();
    chars.seek(at);
    Token token = lexer.nextToken();
    while (token.getType() != NEWLINE && token.getType() != Token.EOF) {
      if (token.getType() != COMMENT && into.size() < TOO_MANY_TOKENS) {
        into.add((CommonToken) token);
      }
      token = lexer.nextToken();
    }
    at = chars.index();
  }
}
