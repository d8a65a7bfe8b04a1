package mdw.tabular;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mdw.source.Grid;
import mdw.source.InputException;
import mdw.source.NumericCells;
import mdw.source.Problem;
import mdw.source.Source;
import mdw.source.Span;

/** Reads a table as spreadsheets save it, and refuses what could be read in two ways. */
public final class Csv {
  private static final int SAMPLE_ROWS = 50;

  private Csv() {}

  /**
   * The header and the rows below it, all of one width.
   *
   * @throws InputException if the file is malformed, ambiguous or too large
   */
  public static Grid read(Source source) {
    Start start = start(source, true);
    return Columns.whole(new Header(start.rows(), 1), start.separator());
  }

  /** What the start of a file shows, with the rows that it holds. */
  record Start(char separator, List<FileRow> rows) {}

  static Start start(Source source, boolean whole) {
    String first = source.lineText(1).replace("\"", "");
    boolean declared = first.length() > 4 && first.regionMatches(true, 0, "sep=", 0, 4);
    int start = declared ? source.lineText(1).length() : 0;
    char separator = declared ? first.charAt(4) : separator(source);
    List<FileRow> rows = rows(source, new CsvSplitter(source, start, separator, whole));
    if (!declared
        && separator == ','
        && isOneColumnWithDecimalCommas(rows.subList(TitleRows.count(rows), rows.size()))) {
      separator = ';';
      rows = rows(source, new CsvSplitter(source, start, separator, whole));
    }
    return new Start(separator, rows);
  }

  /**
   * The separator that cuts most rows into equally many cells. Commas may be decimal, so lose ties.
   */
  private static char separator(Source source) {
    String text = source.text();
    if (text.indexOf(';') < 0 && text.indexOf('\t') < 0 && text.indexOf('|') < 0) {
      return ',';
    }
    char best = ',';
    int most = 0;
    for (char candidate : new char[] {';', '\t', '|', ','}) {
      int alike = text.indexOf(candidate) < 0 ? 0 : rowsAlike(source, candidate);
      if (alike > most) {
        best = candidate;
        most = alike;
      }
    }
    return best;
  }

  private static int rowsAlike(Source source, char separator) {
    CsvSplitter splitter = new CsvSplitter(source, 0, separator, true);
    Map<Integer, Integer> byWidth = new HashMap<>();
    int most = 0;
    // Tabs before or after the cells of a row are stray space.
    boolean separates = separator != '\t';
    for (int i = 0; i < SAMPLE_ROWS; i++) {
      FileRow row;
      try {
        row = splitter.next();
      } catch (InputException quotesDoNotFit) {
        break;
      }
      if (row != null && row.width() > 1) {
        int alike = byWidth.getOrDefault(row.width(), 0) + 1;
        byWidth.put(row.width(), alike);
        most = Math.max(most, alike);
        separates |= row.filled() > 1 && !row.cell(0).text().endsWith(",");
      }
    }
    return separates ? most : 0;
  }

  private static List<FileRow> rows(Source source, CsvSplitter splitter) {
    List<FileRow> rows = new ArrayList<>();
    long cells = 0;
    for (FileRow row = splitter.next(); row != null; row = splitter.next()) {
      rows.add(row);
      // The first rows may be a title, so the exact limit is applied once the header is known.
      cells += rows.size() > TitleRows.MOST_TITLE_ROWS + 1 ? row.cells().size() : 0;
      Grid.limit(row.span(), rows.size() - TitleRows.MOST_TITLE_ROWS - 1L, cells);
    }
    if (rows.isEmpty()) {
      throw fault(new Span(source, 0, 0), "this table is empty", "its first row names the columns");
    }
    return rows;
  }

  /** A spreadsheet saves a single column with no semicolon to tell its convention by. */
  private static boolean isOneColumnWithDecimalCommas(List<FileRow> rows) {
    if (rows.get(0).width() > 1 || !TitleRows.hasUnit(rows.get(0))) {
      return false;
    }
    boolean commas = false;
    for (FileRow row : rows.subList(1, rows.size())) {
      if (!NumericCells.isNumber(row.span().text().strip().replace(',', '.'))) {
        return false;
      }
      commas |= row.width() > 1;
    }
    return commas;
  }

  static InputException fault(Span at, String message, String help) {
    return new InputException(Problem.error("bad-table", at, message).withHelp(help));
  }
}
