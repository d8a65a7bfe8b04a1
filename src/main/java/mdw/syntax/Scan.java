package mdw.syntax;

import static mdw.syntax.generated.MdwLexer.ALL;
import static mdw.syntax.generated.MdwLexer.ANGLE;
import static mdw.syntax.generated.MdwLexer.KEY;
import static mdw.syntax.generated.MdwLexer.NAME;
import static mdw.syntax.generated.MdwLexer.NUMBER;
import static mdw.syntax.generated.MdwLexer.SUPERSCRIPT;
import static mdw.syntax.generated.MdwLexer.TEXT;
import static mdw.syntax.generated.MdwLexer.UNCLOSED_TEXT;
import static mdw.syntax.generated.MdwLexer.UNIT;
import static mdw.syntax.generated.MdwLexer.USE;

import java.util.ArrayList;
import java.util.List;
import mdw.source.Problems;
import mdw.source.Source;
import mdw.source.Span;

/** The tokens of a worksheet as the parser sees them, also on lines that have mistakes. */
public final class Scan {
  public enum Kind {
    /** A whole line of heading or prose, or a table row with no formula. */
    LINE,
    KEYWORD,
    NAME,
    NUMBER,
    TEXT,
    UNIT,
    /** An operator, a bracket or any other sign. */
    SIGN
  }

  /** A token, and the offset at which its statement starts. */
  public record Token(Kind kind, Span span, int statementStart) {}

  private Scan() {}

  /** In order, without comments. */
  public static List<Token> tokens(Source source) {
    Collector collector = new Collector();
    new BlockReader(source, 0, source.text().length(), collector).read(new Problems());
    return List.copyOf(collector.tokens);
  }

  private static Kind kind(int type) {
    return switch (type) {
      case NAME, KEY -> Kind.NAME;
      case NUMBER, ANGLE, SUPERSCRIPT -> Kind.NUMBER;
      case TEXT, UNCLOSED_TEXT -> Kind.TEXT;
      case UNIT -> Kind.UNIT;
      default -> Tokens.isReserved(type) || (type >= USE && type <= ALL) ? Kind.KEYWORD : Kind.SIGN;
    };
  }

  private static final class Collector implements Layout {
    final List<Token> tokens = new ArrayList<>();

    @Override
    public void text(Span line, int depth) {
      boolean formulas = false;
      for (Span cell : line.text().startsWith("|") ? Rows.split(line).cells() : List.<Span>of()) {
        if (cell.text().startsWith("{")) {
          int end = cell.text().endsWith("}") ? cell.end() - 1 : cell.end();
          code(
              Words.place(new LineReader(cell.source(), cell.start() + 1, end).rest(), false),
              depth);
          formulas = true;
        }
      }
      if (!formulas) {
        add(new Token(Kind.LINE, line, line.start()));
      }
    }

    @Override
    public void code(Tokens line, int depth) {
      for (int i = 0; i < line.size(); i++) {
        add(new Token(kind(line.type(i)), line.span(i), line.start(0)));
      }
    }

    /** A block that lacks its end is read twice, and the second reading counts. */
    private void add(Token token) {
      while (!tokens.isEmpty()
          && tokens.get(tokens.size() - 1).span().end() > token.span().start()) {
        tokens.remove(tokens.size() - 1);
      }
      tokens.add(token);
    }
  }
}
