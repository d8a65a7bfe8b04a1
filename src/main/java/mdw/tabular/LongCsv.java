package mdw.tabular;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import mdw.source.Grid;
import mdw.source.LongText;
import mdw.source.Source;

/** A CSV file of any length, read by the rules of {@link Csv} with a few rows in memory. */
final class LongCsv implements TableRows {
  private static final int MOST_CELLS_IN_A_PIECE = 8192;

  private final LongText text;
  private final char separator;
  private final int headerEnd;
  private final int rowsInAPiece;
  private final Columns columns;

  /**
   * Goes through the file once, since its last number may settle how its first is read.
   *
   * @throws InputException if it is malformed
   */
  LongCsv(LongText text) throws IOException {
    this.text = text;
    Csv.Start start;
    try (LongText.Window window = text.open()) {
      start = Csv.start(window.advance(0), window.isLast());
    }
    this.separator = start.separator();
    // The worksheet may take a column such as "A2, 8.8, 10.9" for text, so one column proves
    // nothing.
    Header header = new Header(start.rows(), 2);
    this.headerEnd = header.end();
    this.columns = new Columns(header, separator);
    this.rowsInAPiece = Math.max(1, MOST_CELLS_IN_A_PIECE / columns.count());
    readRows(
        rows -> {
          columns.observe(rows);
          return true;
        });
  }

  @Override
  public String name() {
    return text.name();
  }

  @Override
  public Grid header() {
    return columns.grid(List.of());
  }

  @Override
  public boolean read(Predicate<Grid> reader) {
    return readRows(rows -> reader.test(columns.grid(rows)));
  }

  private boolean readRows(Predicate<List<FileRow>> reader) {
    try (LongText.Window window = text.open()) {
      int start = headerEnd;
      int done = 0;
      do {
        Source lines = window.advance(done);
        CsvSplitter splitter = new CsvSplitter(lines, start, separator, window.isLast());
        for (List<FileRow> rows = piece(splitter); !rows.isEmpty(); rows = piece(splitter)) {
          if (!reader.test(rows)) {
            return false;
          }
        }
        start = 0;
        done = splitter.position();
      } while (!window.isLast());
      return true;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<FileRow> piece(CsvSplitter splitter) {
    List<FileRow> rows = new ArrayList<>();
    for (FileRow row = splitter.next(); row != null; row = splitter.next()) {
      rows.add(row);
      if (rows.size() == rowsInAPiece) {
        break;
      }
    }
    return rows;
  }
}
