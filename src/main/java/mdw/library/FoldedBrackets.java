package mdw.library;

import mdw.source.Source;
import mdw.source.Span;

/**
 * Puts back on one line the brackets that the library spreads over several, an item a line, so that
 * what is quoted from it does not depend on the width of its files.
 */
public final class FoldedBrackets {
  private FoldedBrackets() {}

  public static String unfold(String code) {
    return code.replaceAll("(?<=\\()\n *|\n *(?=\\))", "").replaceAll(",\n *", ", ");
  }

  /** The line on which the span starts, with those that are folded from it. */
  public static String lineOf(Span span) {
    Source source = span.source();
    int first = span.line();
    while (first > 1 && isFoldedAfter(source, first - 1)) {
      first--;
    }
    StringBuilder text = new StringBuilder(source.lineText(first));
    for (int line = first; line < source.lineCount() && isFoldedAfter(source, line); line++) {
      text.append('\n').append(source.lineText(line + 1));
    }
    return unfold(text.toString());
  }

  private static boolean isFoldedAfter(Source source, int line) {
    String text = source.lineText(line).strip();
    boolean code = !text.startsWith(">") && !text.startsWith("//");
    return (code && (text.endsWith("(") || text.endsWith(",")))
        || source.lineText(line + 1).strip().startsWith(")");
  }
}
