package mdw.tabular;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import mdw.source.Grid.Cell;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rows that head a table. The row of names may have groups of columns above it, and units
 * below.
 */
final class Header {
  private static final int SAMPLE_ROWS = 200;
  private static final int MOST_ROWS_OF_GROUPS = 3;

  private final List<FileRow> rows;
  private final NumberColumns numbers = new NumberColumns();
  private final int firstData;
  private int names;
  private @Nullable FileRow units;
  private @Nullable FileRow multipliers;
  private int end;

  /**
   * Finds the header among the first rows of a file.
   *
   * @param evidence how many columns of numbers a row must head with words to be no row of data
   */
  Header(List<FileRow> rows, int evidence) {
    this.rows = rows;
    this.names = TitleRows.count(rows);
    this.end = names + 1;
    int data = end;
    while (data < rows.size() && !rows.get(data).hasFigure()) {
      data++;
    }
    this.firstData = data;
    for (FileRow row : rows.subList(data, Math.min(rows.size(), data + SAMPLE_ROWS))) {
      if (!isRepeated(row)) {
        numbers.observe(row);
      }
    }
    if (names > 0 && isUnitsTakenForNames()) {
      units = rows.get(names--);
    }
    for (; end < rows.size() - 1 && !rows.get(end).hasFigure(); end++) {
      FileRow row = rows.get(end);
      if (multipliers == null && isMultipliers(row)) {
        multipliers = row;
      } else if (units != null) {
        break;
      } else if (isUnits(row, names())) {
        units = row;
      } else if (end <= TitleRows.MOST_TITLE_ROWS && isNames(row, evidence)) {
        names = end;
      } else {
        break;
      }
    }
  }

  private boolean isMultipliers(FileRow row) {
    boolean any = false;
    for (int column = 0; column < row.cells().size(); column++) {
      if (isNumeric(column) && !CellFigures.isDash(row.text(column))) {
        if (!Multipliers.isOne(row.text(column))) {
          return false;
        }
        any = true;
      }
    }
    return any;
  }

  private boolean isRepeated(FileRow row) {
    for (FileRow above : rows.subList(names, Math.min(firstData, TitleRows.MOST_TITLE_ROWS + 1))) {
      if (row.repeats(above)) {
        return true;
      }
    }
    return false;
  }

  /** Where these outnumber the figures below, the column is one of text, and they are its data. */
  private int wordsAboveData(int column) {
    int words = 0;
    for (FileRow row : rows.subList(end, Math.min(firstData, end + TitleRows.MOST_TITLE_ROWS))) {
      words +=
          row.text(column).isEmpty() || (row.filled() == 1 && row.width() > 1 && words > 0) ? 0 : 1;
    }
    return words;
  }

  FileRow names() {
    return rows.get(names);
  }

  /** The rows that follow the header. */
  List<FileRow> body() {
    return rows.subList(end, rows.size());
  }

  /** The offset at which the header ends. */
  int end() {
    return rows.get(end - 1).span().end();
  }

  /** A catalogue prints its header again on each page. */
  List<FileRow> repeatable() {
    return rows.subList(Math.max(0, names - MOST_ROWS_OF_GROUPS), end);
  }

  private boolean isNumeric(int column) {
    return numbers.holdsFigures(column) && !NumberColumns.isHeadedAsText(names().cell(column));
  }

  /** Units repeat or leave gaps, unlike names such as "mm, in". */
  private boolean isUnitsTakenForNames() {
    FileRow above = rows.get(names - 1);
    int plainly = 0;
    Set<String> seen = new HashSet<>(List.of(""));
    boolean noNames = false;
    for (Cell cell : names().cells()) {
      noNames |= !seen.add(cell.text()) && seen.size() > 1;
      plainly += cell.text().length() > 1 && HeadingUnits.isUnit(cell.text()) ? 1 : 0;
    }
    return plainly > 1
        && noNames
        && above.filled() > 1
        && !above.hasFigure()
        && !names().isApartFrom(above)
        && isUnits(names(), above);
  }

  /** Whether most of what stands over the numbers is units. */
  private boolean isUnits(FileRow row, FileRow above) {
    int lead = 0;
    for (int column = 0; column < row.cells().size(); column++) {
      String text = unbracketed(row.text(column));
      if (isNumeric(column)
          && numbers.figuresLead(column) >= wordsAboveData(column)
          && !CellFigures.isDash(text)
          && !row.shares(column, above)) {
        if (HeadingUnits.isForeign(text)) {
          lead += text.length() > 1 ? 1 : -1;
          continue;
        }
        boolean unit =
            (HeadingUnits.isUnit(text)
                    || Multipliers.before(text) != null
                    || Multipliers.isOne(text))
                && !above.text(column).endsWith("]");
        lead += unit ? 2 : isCaption(text) || Heading.isRemark(text) ? 0 : -2;
        // One letter is as likely a symbol, and min a minimum.
        lead -= unit && (text.length() == 1 || Heading.isRemark(text)) ? 1 : 0;
      }
    }
    return lead > 0 && !hasMaximum(row);
  }

  /** The word with which a row of units may start. */
  static boolean isCaption(String text) {
    return text.matches("(?i)units?:?");
  }

  private static boolean hasMaximum(FileRow row) {
    for (Cell cell : row.cells()) {
      if (cell.text().matches("(?i)max\\.?")) {
        return true;
      }
    }
    return false;
  }

  static String unbracketed(String text) {
    boolean bracketed =
        (text.startsWith("(") && text.indexOf(')') == text.length() - 1)
            || (text.startsWith("[") && text.endsWith("]"));
    return bracketed ? text.substring(1, text.length() - 1).strip() : text;
  }

  /** Whether the row names the columns, and what was taken for the header is a note or groups. */
  private boolean isNames(FileRow row, int evidence) {
    int words = 0;
    boolean unnamed = false;
    for (int column = 0; column < row.cells().size(); column++) {
      String text = row.text(column);
      if (isNumeric(column) && !CellFigures.isNoFigure(text)) {
        if (Character.isDigit(text.charAt(0))) {
          return false;
        }
        boolean open = names().text(column).isEmpty() || names().continuesMerged(column);
        words += open || numbers.decimalsLead(column) >= wordsAboveData(column) ? 1 : 0;
        unnamed |= open;
      }
    }
    boolean overruled = unnamed || !TitleRows.hasUnit(names()) || TitleRows.hasUnit(row);
    return words >= evidence && row.filled() > 1 && overruled;
  }

  /** One for each column up to the last that has a heading; empty for a column that has none. */
  List<Cell> headings() {
    List<FileRow> above = rows.subList(Math.max(0, names - MOST_ROWS_OF_GROUPS), names);
    List<FileRow> sample = body().subList(0, Math.min(body().size(), SAMPLE_ROWS));
    return new StackedHeadings(above, names(), units, multipliers, sample, this::isNumeric)
        .headings();
  }
}
