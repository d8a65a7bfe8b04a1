package mdw.source;

import java.util.List;

/** The cells of a table as text, from a worksheet or a CSV file. */
public record Grid(List<Cell> header, List<List<Cell>> rows) {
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
