package mdw.tabular;

import java.util.List;
import mdw.source.Grid.Cell;
import mdw.source.NumericCells;

/** Finds where the title of a table ends. */
final class TitleRows {
  /** How far down the header is sought. */
  static final int MOST_TITLE_ROWS = 20;

  private TitleRows() {}

  static int count(List<FileRow> rows) {
    int header = 0;
    for (int i = 1; i < Math.min(rows.size(), MOST_TITLE_ROWS + 1); i++) {
      FileRow row = rows.get(i);
      if (hasNumber(row)) {
        if (isDataOf(rows.get(header), row)) {
          break;
        }
      } else if (isTitleAbove(rows.get(header), row, rows.get(Math.min(i + 1, rows.size() - 1)))) {
        header = i;
      }
    }
    return header;
  }

  /** A row such as "Revision, 3" below a title of one cell is still part of the title. */
  private static boolean isDataOf(FileRow header, FileRow row) {
    return !hasNumber(header)
        && row.cells().size() >= header.cells().size()
        && (header.filled() > 1 || row.filled() == 1);
  }

  private static boolean isTitleAbove(FileRow upper, FileRow row, FileRow next) {
    if (row.filled() > upper.filled()
        && (upper.filled() == 1 || next.cells().size() > upper.cells().size())) {
      return true;
    }
    if (!hasNumber(next) || hasUnit(upper)) {
      return false;
    }
    boolean setApart = upper.filled() == 1 && row.span().line() > upper.span().line() + 1;
    return hasUnit(row) || hasNumber(upper) || setApart;
  }

  private static boolean hasNumber(FileRow row) {
    for (Cell cell : row.cells()) {
      if (cell.exact() || cell.flaw() != null || NumericCells.looksNumeric(cell.text())) {
        return true;
      }
    }
    return false;
  }

  /** Whether a cell reads like {@code b [mm]} or {@code b (mm)}, unlike {@code Keys (DIN 6885)}. */
  static boolean hasUnit(FileRow row) {
    for (Cell cell : row.cells()) {
      String text = cell.text();
      int open =
          text.endsWith("]") ? text.indexOf('[') : text.endsWith(")") ? text.indexOf('(') : -1;
      if (open > 0 && text.indexOf(' ', open) < 0 && !isUnitWithBrackets(text)) {
        return true;
      }
    }
    return false;
  }

  /** Such as {@code dB(A)} and {@code W/(m*K)}. */
  private static boolean isUnitWithBrackets(String text) {
    return HeadingUnits.isForeign(text) || (text.contains("/(") && HeadingUnits.isUnit(text));
  }
}
