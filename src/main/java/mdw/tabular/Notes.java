package mdw.tabular;

import java.util.List;
import java.util.regex.Pattern;
import mdw.source.Grid.Cell;
import mdw.source.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Tells the rows of data from the footnotes, subheadings and repeated headers among them. Every row
 * is observed before any is judged.
 */
final class Notes {
  /** Loaded only for a row with no figure. */
  private static final class Forms {
    static final Pattern CALLED =
        Pattern.compile(
            "(?iu)(?:(?:foot)?notes?|remarks?|sources?|n\\.?b\\.?|legend|anmerkung(?:en)?|hinweis"
                + "|quelle|remarques?|notas?|備考|注|비고|주) ?\\d{0,2} ?[:：)].*");
    static final Pattern MARKED =
        Pattern.compile(
            "(?i)(?:[*†‡※]+|[#•] |\\(?[\\da-z]\\)|\\[\\d]|[¹²³⁴-⁹]|(?:notes?|remarks?)\\b).*");
    static final Pattern WORD = Pattern.compile("\\p{L}{3}|\\p{IsIdeographic}|\\p{IsHangul}");
  }

  private final List<Cell> headings;
  private final List<FileRow> header;
  private final NumberColumns numbers = new NumberColumns();
  private final int[] mostWords;
  private int named;

  /** Whether a row of figures starts with a word, and not with a code such as M12. */
  private boolean wordsNameRows;

  private int previousEnd;

  /** The line from which rows of one cell are notes, as they end the file after a gap or a note. */
  private int footer = Integer.MAX_VALUE;

  Notes(List<Cell> headings, Header header) {
    this.headings = headings;
    this.header = header.repeatable();

    this.mostWords = new int[headings.size()];
    for (Cell heading : headings) {
      named += heading.text().isEmpty() ? 0 : 1;
    }
  }

  void observe(FileRow row) {
    boolean apart = previousEnd > 0 && row.span().line() > previousEnd + 1;
    previousEnd = row.span().source().lineAt(row.span().end());
    if (row.hasFigure()) {
      numbers.observe(row);
      footer = Integer.MAX_VALUE;
      wordsNameRows = wordsNameRows || hasSmallLetters(row.text(row.first()));
      for (int column = 0; column < Math.min(headings.size(), row.cells().size()); column++) {
        mostWords[column] = Math.max(mostWords[column], words(row.text(column)));
      }
      return;
    }
    boolean sentence = row.filled() == 1 && words(row.text(row.first())) > 1;
    if (!sentence && !isMarked(row) && !repeatsHeader(row)) {
      numbers.observe(row);
    }
    if (numbers.hasSeenFigures() && (isMarked(row) || (apart && isSentence(row)))) {
      footer = Math.min(footer, row.span().line());
    } else if (row.filled() > 1) {
      footer = Integer.MAX_VALUE;
    }
  }

  private static boolean hasSmallLetters(String text) {
    int run = 0;
    for (int at = 0; at < text.length() && run < 4; at++) {
      run = Character.isLowerCase(text.charAt(at)) ? run + 1 : 0;
    }
    return run == 4;
  }

  /** One cell, even a number, that is merged from the table's left edge across an empty row. */
  private boolean isBand(FileRow row) {
    int first = row.first();
    return named > 1
        && row.continuesMerged(first + 1)
        && row.filled() == 1
        && headings.stream().limit(first).allMatch(heading -> heading.text().isEmpty());
  }

  private static int words(String text) {
    int words = text.isEmpty() ? 0 : 1;
    for (int at = text.indexOf(' '); at >= 0; at = text.indexOf(' ', at + 1)) {
      words++;
    }
    return words;
  }

  private static boolean isMarked(FileRow row) {
    String text = row.text(row.first());
    return Forms.CALLED.matcher(text).matches()
        || (Forms.MARKED.matcher(text).matches()
            && Forms.WORD.matcher(row.span().text()).find()
            && !showsNoFigure(row));
  }

  /** A note has no dash or "n/a" in a cell of its own. */
  private static boolean showsNoFigure(FileRow row) {
    for (Cell cell : row.cells()) {
      if (!cell.text().isEmpty() && CellFigures.isNoFigure(cell.text())) {
        return true;
      }
    }
    return false;
  }

  private boolean holdsNumbers(int column) {
    Cell heading = headings.get(column);
    return !NumberColumns.isHeadedAsText(heading)
        && (numbers.decimalsLead(column) > 0
            || (heading.unit() != null && numbers.holdsFigures(column)));
  }

  /** In a table of text alone, any words may be data. */
  private boolean hasNumbers() {
    for (int column = 0; column < headings.size(); column++) {
      if (holdsNumbers(column)) {
        return true;
      }
    }
    return false;
  }

  /** A lone cell with more words than any that names a row. */
  private boolean isSentence(FileRow row) {
    int column = row.first();
    int words = words(row.text(column));
    return row.filled() == 1
        && words > 1
        && (column >= mostWords.length || words > mostWords[column])
        && Forms.WORD.matcher(row.text(column)).find();
  }

  boolean isNote(FileRow row) {
    if (row.hasFigure()) {
      return isBand(row);
    }
    int column = row.first();
    String text = row.text(column);
    if (!hasNumbers()) {
      return row.filled() == 1 && named > 1 && Forms.CALLED.matcher(text).matches();
    }
    if (Forms.CALLED.matcher(text).matches()
        || repeatsHeader(row)
        || (row.span().line() >= footer && !showsNoFigure(row))) {
      return true;
    }
    if (named == 1 || isOtherUnit(row)) {
      return false;
    }
    boolean noName =
        column >= headings.size()
            || headings.get(column).text().isEmpty()
            || holdsNumbers(column)
            || row.continuesMerged(column + 1)
            || row.width() == 1;
    return row.filled() == 1 && ((noName && Forms.WORD.matcher(text).find()) || isMarked(row));
  }

  /** A lone {@code lbf} or {@code C [lbf]} among the numbers heads another table. */
  private boolean isOtherUnit(FileRow row) {
    int column = row.first();
    if (column >= headings.size()
        || !holdsNumbers(column)
        || !Heading.givesUnit(row.cell(column))) {
      return false;
    }
    Heading own = Heading.of(row.cell(column));
    Heading above = Heading.of(headings.get(column));
    return own.unit() == null
        ? !row.text(column).equals(above.unit())
        : (own.words().isEmpty() || own.words().equals(above.words()))
            && !own.unit().equals(above.unit());
  }

  /** A warning for a row that starts as the header does, but goes on otherwise; else null. */
  @Nullable Problem secondHeader(FileRow row) {
    int column = row.first();
    if (column >= headings.size()
        || !row.text(column).equals(headings.get(column).text())
        || row.hasFigure()
        || !hasNumbers()) {
      return null;
    }
    return Problem.warning(
            "doubtful-row",
            row.cell(column).span(),
            "a second table seems to start at `"
                + row.text(column)
                + "`, but its rows are read in the units of the first")
        .withHelp("move it to a file or sheet of its own, with its own header");
  }

  /** A warning for a row that is kept but reads like a note; else null. */
  @Nullable Problem doubt(FileRow row) {
    if (named == 1 || row.filled() > 1 || row.hasFigure() || !hasNumbers()) {
      return null;
    }
    Cell cell = row.cell(row.first());
    if (!isSentence(row) && (wordsNameRows || !hasSmallLetters(cell.text()))) {
      return null;
    }
    boolean name = words(cell.text()) == 2 && cell.text().chars().anyMatch(Character::isDigit);
    return name
        ? null
        : Problem.warning(
                "doubtful-row",
                cell.span(),
                "this looks like a note or a subheading, but is counted as a row")
            .withHelp("start it with `Note:`; give a row of data a dash for each missing figure");
  }

  private boolean repeatsHeader(FileRow row) {
    for (FileRow above : header) {
      if (row.repeats(above)) {
        return true;
      }
    }
    return false;
  }
}
