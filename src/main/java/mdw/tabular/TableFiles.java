package mdw.tabular;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import mdw.source.Decoder;
import mdw.source.Grid;
import mdw.source.Source;
import mdw.source.Span;
import mdw.source.Workspace;
import org.jspecify.annotations.Nullable;

/** Opens the file of a table: CSV, or a sheet of a workbook such as {@code book.xlsx#Sizes}. */
public final class TableFiles {
  private TableFiles() {}

  private record WorkbookPath(String file, String sheet) {
    /** Null for any other file. */
    static @Nullable WorkbookPath of(String path) {
      for (int at = path.indexOf('.'); at >= 0; at = path.indexOf('.', at + 1)) {
        int end = at + ".xlsx".length();
        if ((path.regionMatches(true, at, ".xlsx", 0, 5)
                || path.regionMatches(true, at, ".xlsm", 0, 5))
            && (end == path.length() || path.charAt(end) == '#')) {
          return new WorkbookPath(
              path.substring(0, end), path.substring(Math.min(end + 1, path.length())));
        }
      }
      return null;
    }
  }

  /**
   * A file that a worksheet names. One table always gives the same object.
   *
   * @throws InputException if it cannot be read or lies outside the root
   */
  public static Source open(Workspace workspace, Span at, String path) {
    WorkbookPath book = WorkbookPath.of(path);
    return book == null
        ? workspace.open(at, path)
        : workspace.openPart(at, book.file(), book.sheet(), new XlsxFile(at, book.sheet()));
  }

  /**
   * The table in what {@link #open} gave.
   *
   * @throws InputException if it is malformed or too large
   */
  public static Grid read(Source source) {
    return source.cells() instanceof SheetText sheet ? sheet.grid(source) : Csv.read(source);
  }

  /**
   * A file that the user named, which if it is CSV may be of any size.
   *
   * @throws InputException if it cannot be read
   */
  public static TableRows openLong(Workspace workspace, String path) throws IOException {
    WorkbookPath book = WorkbookPath.of(path);
    if (book == null) {
      return new LongCsv(workspace.openLong(Path.of(path)));
    }
    XlsxFile reader = new XlsxFile(Decoder.wholeFile(book.file()), book.sheet());
    return new Held(book.file(), read(workspace.openPart(Path.of(book.file()), reader)));
  }

  private record Held(String name, Grid grid) implements TableRows {
    @Override
    public Grid header() {
      return new Grid(grid.header(), List.of());
    }

    @Override
    public boolean read(Predicate<Grid> reader) {
      return grid.rows().isEmpty() || reader.test(grid);
    }
  }
}
