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
  private final int[] figureLead;
  private final int[] mostWords;
  private int named;
  private boolean hasFigures;
  private int previousEnd;

  /** The line from which rows of one cell are notes, as they end the file after a gap or a note. */
  private int footer = Integer.MAX_VALUE;

  Notes(List<Cell> headings, Header header) {
    this.headings = headings;
    this.header = header.repeatable();
    this.figureLead = new int[headings.size()];
    this.mostWords = new int[headings.size()];
    for (Cell heading : headings) {
      named += heading.text().isEmpty() ? 0 : 1;
    }
  }

  void observe(FileRow row) {
    boolean apart = previousEnd > 0 && row.span().line() > previousEnd + 1;
    previousEnd = row.span().source().lineAt(row.span().end());
    if (row.hasFigure()) {
      hasFigures = true;
      footer = Integer.MAX_VALUE;
      for (int column = 0; column < headings.size(); column++) {
        Cell cell = row.cell(column);
        boolean figure = CellFigures.isFigure(cell);
        figureLead[column] += figure ? 1 : CellFigures.isNoFigure(cell.text()) ? 0 : -1;
        mostWords[column] = Math.max(mostWords[column], figure ? 1 : words(cell.text()));
      }
    } else if (hasFigures && (isMarked(row) || (apart && isSentence(row, 2)))) {
      footer = Math.min(footer, row.span().line());
    } else if (row.filled() > 1) {
      footer = Integer.MAX_VALUE;
    }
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
    return Forms.CALLED.matcher(text).matches() || Forms.MARKED.matcher(text).matches();
  }

  /** A lone cell with more words than any that names a row. */
  private boolean isSentence(FileRow row, int leastWords) {
    int column = row.first();
    int words = words(row.text(column));
    return row.filled() == 1
        && words >= leastWords
        && (column >= mostWords.length || words > mostWords[column])
        && Forms.WORD.matcher(row.text(column)).find();
  }

  boolean isNote(FileRow row) {
    if (row.hasFigure()) {
      return false;
    }
    int column = row.first();
    String text = row.text(column);
    if (!hasFigures) {
      return row.filled() == 1 && named > 1 && Forms.CALLED.matcher(text).matches();
    }
    if (Forms.CALLED.matcher(text).matches() || row.span().line() >= footer) {
      return true;
    }
    for (FileRow above : header) {
      if (row.repeats(above)) {
        return true;
      }
    }
    if (named == 1) {
      return false;
    }
    boolean noName =
        column >= headings.size()
            || headings.get(column).text().isEmpty()
            || figureLead[column] > 0
            || row.continuesMerged(column + 1)
            || row.width() == 1;
    return row.filled() == 1
        && ((noName && Forms.WORD.matcher(text).find()) || (isMarked(row) && words(text) > 1));
  }

  /** A warning for a row that is kept but reads like a note; else null. */
  @Nullable Problem doubt(FileRow row) {
    if (!hasFigures || named == 1 || row.hasFigure() || !isSentence(row, 2)) {
      return null;
    }
    Cell cell = row.cell(row.first());
    boolean name = words(cell.text()) == 2 && cell.text().chars().anyMatch(Character::isDigit);
    return name
        ? null
        : Problem.warning(
                "doubtful-row", cell.span(), "this looks like a note, but is counted as a row")
            .withHelp(
                "start a note with `Note:`; give a row of data a dash for each missing figure");
  }
}
