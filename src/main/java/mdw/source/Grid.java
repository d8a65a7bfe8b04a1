package mdw.source;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The cells of a table as text, from a worksheet or a CSV file. */
public record Grid(List<Cell> header, List<List<Cell>> rows) {
  /** The name of the column that holds what a table warns of. */
  public static final String CAUTION = "caution";

  private static final int MOST_ROWS = 100_000;
  private static final int MOST_CELLS = 1_000_000;

  /** The text is trimmed and unquoted; a decimal comma is already a point. */
  public record Cell(Span span, String text) {
    /** Whether the text is one decimal number, such as {@code -1.5e3}. */
    public boolean isNumber() {
      return NumericCells.isNumber(text);
    }

    /** The text with a typographic minus sign made a hyphen. */
    public String figure() {
      return NumericCells.withHyphens(text);
    }

    /** Of a heading, the words before its unit. */
    public String words() {
      int open = unitStart();
      return (open < 0 ? text : text.substring(0, open)).replace('\u00A0', ' ').strip();
    }

    /** Of a heading, the text between its brackets; null if it has none. */
    public @Nullable String unit() {
      int open = unitStart();
      return open < 0 ? null : text.substring(open + 1, text.length() - 1).strip();
    }

    /** Whether this heading says that its column holds numbers. */
    public boolean headsQuantities() {
      String unit = unit();
      return unit != null && !unit.equals("text") && !words().equals(CAUTION);
    }

    private int unitStart() {
      return text.endsWith("]") ? text.indexOf('[') : text.endsWith(")") ? text.indexOf('(') : -1;
    }
  }

  /**
   * Refuses a table that is too large.
   *
   * @throws InputException if it is
   */
  public static void limit(Span at, long rows, long cells) {
    if (rows > MOST_ROWS || cells > MOST_CELLS) {
      throw tooLarge(at);
    }
  }

  static InputException tooLarge(Span at) {
    String message = "a table may have at most 100,000 rows, 1,000,000 cells and 16,384 columns";
    return new InputException(Problem.error("limit-exceeded", at, message));
  }
}
