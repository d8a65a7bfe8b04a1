package mdw.tabular;

import java.util.ArrayList;
import java.util.List;
import mdw.source.CodePages;
import mdw.source.Grid;
import mdw.source.Grid.Cell;
import mdw.source.InputException;
import mdw.source.Problem;

/** Puts the rows of a file under its header, having first observed them all. */
final class Columns {
  private final FileRow names;
  private final List<Cell> allHeadings;
  private final char separator;
  private final List<Integer> named = new ArrayList<>();
  private final List<Cell> headings = new ArrayList<>();
  private final DecimalMarks marks;
  private final Notes notes;
  private int narrowest = Integer.MAX_VALUE;
  private int widest;

  Columns(Header header, char separator) {
    this.names = header.names();
    this.separator = separator;
    this.allHeadings = header.headings();
    for (int column = 0; column < allHeadings.size(); column++) {
      if (!allHeadings.get(column).text().isEmpty()) {
        named.add(column);
        headings.add(allHeadings.get(column));
      }
    }
    this.marks = new DecimalMarks(headings, separator);
    this.notes = new Notes(allHeadings, header);
  }

  /** The table of a file whose rows are all in memory. */
  static Grid whole(Header header, char separator) {
    Columns columns = new Columns(header, separator);
    List<FileRow> rows = header.body();
    Grid.limit(header.names().span(), rows.size(), (long) rows.size() * columns.count());
    columns.observe(rows);
    return columns.grid(rows);
  }

  int count() {
    return named.size();
  }

  void observe(List<FileRow> rows) {
    for (FileRow row : rows) {
      notes.observe(row);
      if (row.filled() > 1 || row.hasFigure()) {
        narrowest = Math.min(narrowest, row.width());
        widest = Math.max(widest, row.width());
      }
      for (int column = 0; column < named.size(); column++) {
        marks.observe(column, row.cell(named.get(column)));
      }
    }
  }

  Grid grid(List<FileRow> rows) {
    List<List<Cell>> body = new ArrayList<>(rows.size());
    Problem encoding = CodePages.doubt(names.span());
    Problem note = null;
    Problem second = null;
    for (FileRow row : rows) {
      if (!notes.isNote(row)) {
        requireFit(row);
        List<Cell> cells = new ArrayList<>(named.size());
        Problem doubt = notes.doubt(row);
        for (int column = 0; column < named.size(); column++) {
          Cell cell = row.cell(named.get(column));
          boolean subheading = doubt != null && !cell.text().isEmpty();
          cells.add(subheading ? cell.readAs(cell.text(), doubt) : marks.settled(column, cell));
          encoding = encoding == null ? CodePages.doubt(cell.span()) : encoding;
        }
        body.add(cells);
        note = note == null ? doubt : note;
        second = second == null ? notes.secondHeader(row) : second;
      }
    }
    return new Grid(headings, body).warning(encoding).warning(note).warning(second);
  }

  private void requireFit(FileRow row) {
    int width = allHeadings.size();
    // An unquoted decimal comma can push just an empty cell off the end of its row.
    boolean shifted =
        separator == ','
            && narrowest < widest
            && row.width() > names.width()
            && row.cells().size() <= width
            && hasCommaBetweenDigits(row);
    if (row.width() < width || shifted || (row.cells().size() > width && !endsInRemark(row))) {
      throw ragged(row, width);
    }
  }

  /** Whether the cells beyond the last heading are a column of their own, and not pushed there. */
  private boolean endsInRemark(FileRow row) {
    int width = allHeadings.size();
    if (narrowest == widest && widest == names.width()) {
      return true;
    }
    for (Cell cell : row.cells().subList(width, row.cells().size())) {
      if (CellFigures.isFigure(cell)) {
        return false;
      }
    }
    // Only a pushed cell would put words where the last heading has a unit.
    return row.width() <= names.width() || allHeadings.get(width - 1).headsQuantities();
  }

  private static boolean hasCommaBetweenDigits(FileRow row) {
    String text = row.span().text();
    for (int at = text.indexOf(',', 1);
        at > 0 && at + 1 < text.length();
        at = text.indexOf(',', at + 1)) {
      if (Character.isDigit(text.charAt(at - 1)) && Character.isDigit(text.charAt(at + 1))) {
        return true;
      }
    }
    return false;
  }

  private InputException ragged(FileRow row, int width) {
    String help;
    if (row.width() < width) {
      help = "keep the separator of each empty cell, and put notes above the header";
    } else if (separator == ',') {
      help =
          "a comma starts a new cell: write numbers as `1.5` and `1500`, and put text with commas in quotes";
    } else {
      help = "name every column, and put text that holds the separator in quotes";
    }
    String cells = row.width() == 1 ? "1 cell" : row.width() + " cells";
    return Csv.fault(row.span(), "this row has " + cells + ", but the header has " + width, help);
  }
}
