package mdw.syntax;

import java.util.ArrayList;
import java.util.List;
import mdw.source.InputException;
import mdw.source.Span;
import org.jspecify.annotations.Nullable;

/** Finds the values and formulas in prose. What does not parse as one stays text. */
final class ProseScanner {
  private static final int DEEPEST_HEADING = 6;

  private final LineParser parser;
  private final List<Statement.Fragment> fragments = new ArrayList<>();
  private final StringBuilder words = new StringBuilder();

  ProseScanner(LineParser parser) {
    this.parser = parser;
  }

  static Statement.Heading heading(Span line) {
    String text = line.text();
    int level = runLength(text, 0);
    int comment = text.indexOf(" //");
    int end = comment < 0 ? text.length() : comment;
    int start = level;
    while (start < end && LineReader.isSpace(text.charAt(start))) {
      start++;
    }
    return new Statement.Heading(
        line, Math.min(level, DEEPEST_HEADING), text.substring(start, end).strip());
  }

  /** Each line still has its {@code >}. */
  Statement read(List<Span> lines) {
    for (int i = 0; i < lines.size(); i++) {
      if (i > 0) {
        words.append('\n');
      }
      line(lines.get(i));
    }
    endWords();
    return new Statement.Prose(
        lines.get(0).to(lines.get(lines.size() - 1)), List.copyOf(fragments));
  }

  private void line(Span line) {
    String text = line.text();
    int at = textStart(text);
    int texEnd = 0;
    while (at < text.length()) {
      char c = text.charAt(at);
      int close = c == '{' ? closingBrace(text, at) : c == '$' ? closingDollar(text, at) : -1;
      boolean argument = at < texEnd && (c == '$' || (c == '{' && Tex.opensArgument(text, at)));
      Statement.Fragment formula =
          close < 0 || argument ? null : formula(part(line, at, close + 1));
      if (formula != null) {
        endWords();
        fragments.add(formula);
        at = close + 1;
        continue;
      }
      if (at >= texEnd && (c == '$' || c == '\\')) {
        texEnd = Tex.end(text, at);
        if (texEnd > 0) {
          parser.warnings.add(Tex.warning(part(line, at, texEnd)));
        }
      }
      int next = afterPlain(text, at);
      words.append(text, at, next);
      at = next;
    }
  }

  private static Span part(Span line, int from, int to) {
    return new Span(line.source(), line.start() + from, line.start() + to);
  }

  /** The span takes in the braces or the dollar signs. */
  private Statement.@Nullable Fragment formula(Span span) {
    String typed = span.text();
    if (typed.contains("//")) {
      return null;
    }
    try {
      return typed.charAt(0) == '{'
          ? parser.inserted(span)
          : new Statement.Typeset(parser.formula(span.source(), span.start() + 1, span.end() - 1));
    } catch (InputException notAFormula) {
      return null;
    }
  }

  private static int closingBrace(String text, int open) {
    for (int i = open + 1; i < text.length() && text.charAt(i) != '{'; i++) {
      if (text.charAt(i) == '}') {
        return i;
      }
    }
    return -1;
  }

  /** Prices such as {@code $5-$6} open and close nothing. */
  private static int closingDollar(String text, int open) {
    int close = text.indexOf('$', open + 1);
    boolean price =
        close >= 0 && close + 1 < text.length() && Character.isDigit(text.charAt(close + 1));
    return close < 0 || price || text.charAt(open + 1) == ' ' || text.charAt(close - 1) == ' '
        ? -1
        : close;
  }

  /** The end of one character, one escape or one code span. */
  private static int afterPlain(String text, int at) {
    if (text.charAt(at) == '\\' || text.startsWith("$$", at)) {
      return Math.min(at + 2, text.length());
    }
    if (text.charAt(at) != '`') {
      return at + 1;
    }
    int ticks = runLength(text, at);
    int next = text.indexOf('`', at + ticks);
    while (next >= 0 && runLength(text, next) != ticks) {
      next = text.indexOf('`', next + runLength(text, next));
    }
    return (next < 0 ? at : next) + ticks;
  }

  /** The place after the {@code >} and the one space that may follow it. */
  static int textStart(String line) {
    return line.length() > 1 && LineReader.isSpace(line.charAt(1)) ? 2 : 1;
  }

  static int runLength(String text, int at) {
    int end = at;
    while (end < text.length() && text.charAt(end) == text.charAt(at)) {
      end++;
    }
    return end - at;
  }

  private void endWords() {
    if (!words.isEmpty()) {
      fragments.add(new Statement.Words(words.toString()));
      words.setLength(0);
    }
  }
}
