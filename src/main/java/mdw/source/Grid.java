package mdw.source;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The cells of a table as text, from a worksheet or a file.
 *
 * @param warnings of the table as a whole
 */
public record Grid(List<Cell> header, List<List<Cell>> rows, List<Problem> warnings) {
  /** The name of the column that holds what a table warns of. */
  public static final String CAUTION = "caution";

  private static final int MOST_ROWS = 100_000;
  private static final int MOST_CELLS = 1_000_000;

  public Grid(List<Cell> header, List<List<Cell>> rows) {
    this(header, rows, List.of());
  }

  /** The same with one more warning, if there is one. */
  public Grid warning(@Nullable Problem warning) {
    if (warning == null) {
      return this;
    }
    List<Problem> more = new ArrayList<>(warnings);
    more.add(warning);
    return new Grid(header, rows, more);
  }

  /**
   * One cell, trimmed and unquoted.
   *
   * @param text in which a decimal comma is already a point
   * @param typed as the file has it
   * @param exact whether a workbook holds it as a number, so that its marks leave no doubt
   * @param flaw what to report if it is read
   */
  public record Cell(Span span, String text, String typed, boolean exact, @Nullable Problem flaw) {
    public Cell(Span span, String text) {
      this(span, text, text, false, null);
    }

    public Cell readAs(String settled, @Nullable Problem doubt) {
      return new Cell(span, settled, typed, exact, doubt);
    }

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

  public static InputException tooLarge(Span at) {
    String message = "a table may have at most 100,000 rows, 1,000,000 cells and 16,384 columns";
    return new InputException(Problem.error("limit-exceeded", at, message));
  }
}
