package mdw.syntax;

import static mdw.syntax.generated.MdwLexer.END;

import java.util.ArrayDeque;
import java.util.Deque;
import mdw.source.Source;
import mdw.source.Span;

/** Writes the lines of a sound worksheet afresh, with the comments that stand between them. */
final class Printer implements Layout {
  private static final String INDENT = "  ";

  private final String text;
  private final StringBuilder out = new StringBuilder();

  /** The offset up to which the source has been written. */
  private int done;

  private int lastDepth;

  Printer(Source source) {
    this.text = source.text();
  }

  String finish() {
    between(text.length(), 0, true, false);
    return out.isEmpty() ? "" : out.append('\n').toString();
  }

  @Override
  public void text(Span line, int depth) {
    open(line.start(), depth, false);
    String typed = line.text();
    out.append(
        switch (typed.charAt(0)) {
          case '#' -> heading(typed);
          case '>' -> prose(typed);
          default -> row(Rows.split(line));
        });
    done = line.end();
  }

  @Override
  public void code(Tokens tokens, int depth) {
    open(tokens.start(0), depth, tokens.type(0) == END);
    boolean[] spaced = Spacing.of(tokens);
    // For each open bracket, the indentation of the line that opened it.
    Deque<Integer> brackets = new ArrayDeque<>();
    int level = depth;
    for (int i = 0; i < tokens.size(); i++) {
      int nesting = Tokens.nesting(tokens.type(i));
      if (i > 0 && tokens.startsLine(i)) {
        int inner = (brackets.isEmpty() ? depth : brackets.element()) + 1;
        level = nesting < 0 ? inner - 1 : inner;
        between(tokens.start(i), inner, true, nesting >= 0);
        newLine(level);
      } else if (spaced[i]) {
        out.append(' ');
      }
      out.append(tokens.text(i));
      done = tokens.end(i);
      if (nesting > 0) {
        brackets.push(level);
      } else if (nesting < 0) {
        brackets.pop();
      }
    }
  }

  /** No blank line follows the head of a block, and none comes before its end. */
  private void open(int start, int depth, boolean closes) {
    between(start, closes ? depth + 1 : depth, (closes ? depth + 1 : depth) <= lastDepth, !closes);
    newLine(depth);
    lastDepth = depth;
  }

  /** Writes the comments before an offset, and one blank line for each run of them. */
  private void between(int to, int level, boolean blankFirst, boolean blankLast) {
    boolean blankFits = blankFirst;
    int lineEnds = 0;
    while (done < to) {
      if (text.charAt(done) != '/') {
        lineEnds += text.charAt(done++) == '\n' ? 1 : 0;
        continue;
      }
      if (lineEnds == 0 && !out.isEmpty()) {
        out.append(' ');
      } else {
        blankLine(blankFits && lineEnds > 1);
        newLine(level);
        blankFits = true;
      }
      int lineEnd = text.indexOf('\n', done);
      int end = lineEnd < 0 ? text.length() : lineEnd;
      out.append(text.substring(done, end).stripTrailing());
      done = end;
      lineEnds = 0;
    }
    blankLine(blankFits && blankLast && lineEnds > 1);
  }

  private void blankLine(boolean wanted) {
    if (wanted && !out.isEmpty()) {
      out.append('\n');
    }
  }

  private void newLine(int level) {
    if (!out.isEmpty()) {
      out.append('\n');
    }
    out.append(INDENT.repeat(level));
  }

  private static String heading(String typed) {
    int level = ProseScanner.runLength(typed, 0);
    String rest = typed.substring(level).strip();
    boolean asTyped = rest.isEmpty() || rest.startsWith("//");
    return asTyped ? typed.stripTrailing() : typed.substring(0, level) + " " + rest;
  }

  /** Spaces at the end stay, since in Markdown they break the line. */
  private static String prose(String typed) {
    String rest = typed.substring(ProseScanner.textStart(typed));
    return rest.isEmpty() ? ">" : "> " + rest;
  }

  private static String row(Rows.Row row) {
    StringBuilder line = new StringBuilder("|");
    for (Span cell : row.cells()) {
      line.append(cell.start() == cell.end() ? " |" : " " + cell.text() + " |");
    }
    return row.comment() == null
        ? line.toString()
        : line + " " + row.comment().text().stripTrailing();
  }
}
