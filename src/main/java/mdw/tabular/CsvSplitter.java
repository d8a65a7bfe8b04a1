package mdw.tabular;

import java.util.ArrayList;
import java.util.List;
import mdw.source.Grid;
import mdw.source.Grid.Cell;
import mdw.source.Source;
import mdw.source.Span;
import org.jspecify.annotations.Nullable;

/** Cuts CSV text into rows of cells that know their places. Empty rows are passed over. */
final class CsvSplitter {
  private static final int MOST_COLUMNS = 16_384;

  private final Source source;
  private final String text;
  private final char separator;
  private final boolean whole;
  private int at;

  /** A source that is not {@code whole} may end inside a quoted cell, whose row is then left. */
  CsvSplitter(Source source, int start, char separator, boolean whole) {
    this.whole = whole;
    this.source = source;
    this.text = source.text();
    this.separator = separator;
    this.at = start;
  }

  /** The next row that holds something, or null at the end. */
  @Nullable FileRow next() {
    while (at < text.length()) {
      int start = at;
      List<Cell> cells = new ArrayList<>();
      int used = 0;
      do {
        if (!whole && start > 0 && isCutShort()) {
          at = start;
          return null;
        }
        Cell cell = cell();
        cells.add(cell);
        used = cell.text().isEmpty() ? used : cells.size();
        if (cells.size() > MOST_COLUMNS) {
          throw Grid.tooLarge(cell.span());
        }
      } while (at++ < text.length() && text.charAt(at - 1) == separator);
      if (used > 0) {
        return new FileRow(
            List.copyOf(cells.subList(0, used)), cells.size(), new Span(source, start, at - 1));
      }
    }
    return null;
  }

  /** Where the first row that has not been given starts. */
  int position() {
    return Math.min(at, text.length());
  }

  private boolean isCutShort() {
    skipSpaces();
    return atQuote() && closingQuote() < 0;
  }

  private boolean atQuote() {
    return text.startsWith("\"", at) || text.startsWith("“", at);
  }

  private int closingQuote() {
    char quote = text.charAt(at) == '"' ? '"' : '”';
    int close = text.indexOf(quote, at + 1);
    while (close >= 0 && text.startsWith("\"\"", close)) {
      close = text.indexOf(quote, close + 2);
    }
    return close;
  }

  private Cell cell() {
    skipSpaces();
    int start = at;
    if (atQuote()) {
      return quoted();
    }
    int end = at;
    while (!atCellEnd()) {
      end = isSpace(text.charAt(at++)) ? end : at;
    }
    return new Cell(new Span(source, start, end), tidy(text.substring(start, end)));
  }

  private Cell quoted() {
    int start = at;
    int close = closingQuote();
    if (close >= 0) {
      at = close + 1;
      skipSpaces();
    }
    if (close < 0 || !atCellEnd()) {
      throw Csv.fault(
          new Span(source, start, start + 1),
          "this quotation mark is not closed at the end of its cell",
          "put quotes round the whole cell, and write a quote inside it twice");
    }
    String inside = text.substring(start + 1, close).replace("\"\"", "\"");
    return new Cell(new Span(source, start, close + 1), tidy(inside));
  }

  private void skipSpaces() {
    while (!atCellEnd() && isSpace(text.charAt(at))) {
      at++;
    }
  }

  private boolean atCellEnd() {
    return at >= text.length() || text.charAt(at) == separator || text.charAt(at) == '\n';
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF'));
  }

  /** The text trimmed, with each run of spaces of any kind made one plain space. */
  static String tidy(String cell) {
    StringBuilder tidy = new StringBuilder(cell.length());
    boolean gap = false;
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      boolean space = isSpace(c);
      if (!space) {
        tidy.append(gap && tidy.length() > 0 ? " " : "").append(c);
      }
      gap = space;
    }
    return tidy.isEmpty() ? "" : tidy.toString();
  }
}
