package mdw.source;

import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The text of one input, with every line end made {@code \n}. Compared by identity. */
public final class Source {
  private final String name;
  private final @Nullable Path path;
  private final String text;
  private final int[] lineStarts;
  private final int firstLine;
  private final boolean takenForWestern;
  private final @Nullable CellPlaces cells;

  /** The places in a text that stands for a sheet of a workbook, with a line for each row. */
  public interface CellPlaces {
    /** Such as {@code Sizes!C5}. */
    String nameAt(int offset);

    /** Counted from 1. */
    int columnAt(int offset);
  }

  public Source(String name, @Nullable Path path, String text) {
    this(name, path, text, 1, false, null);
  }

  public Source(String name, @Nullable Path path, String text, CellPlaces cells) {
    this(name, path, text, 1, false, cells);
  }

  /** Some lines from within a file, which keep their numbers. */
  Source(
      String name,
      @Nullable Path path,
      String text,
      int firstLine,
      boolean takenForWestern,
      @Nullable CellPlaces cells) {
    this.takenForWestern = takenForWestern;
    this.cells = cells;
    this.firstLine = firstLine;
    this.name = name;
    this.path = path;
    this.text = withLineFeeds(text);
    this.lineStarts = lineStarts(this.text);
  }

  /** Text that is in no file. */
  public static Source of(String name, String text) {
    return new Source(name, null, text);
  }

  static String withLineFeeds(String text) {
    return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
  }

  private static int[] lineStarts(String text) {
    int[] starts = new int[16];
    int count = 1;
    for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      if (count == starts.length) {
        starts = Arrays.copyOf(starts, count * 2);
      }
      starts[count++] = at + 1;
    }
    return Arrays.copyOf(starts, count);
  }

  /** The name that diagnostics show. */
  public String name() {
    return name;
  }

  public @Nullable Path path() {
    return path;
  }

  public String text() {
    return text;
  }

  /** Whether the file is no Unicode, so that its encoding is a guess. */
  boolean isTakenForWestern() {
    return takenForWestern;
  }

  /** Null unless the text stands for a sheet of a workbook. */
  public @Nullable CellPlaces cells() {
    return cells;
  }

  /** The line, counted from 1, that holds the offset. */
  public int lineAt(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return firstLine + (found >= 0 ? found : -found - 2);
  }

  /** The number of the last line. */
  public int lineCount() {
    return firstLine + lineStarts.length - 1;
  }

  public int lineStart(int line) {
    return lineStarts[line - firstLine];
  }

  public String lineText(int line) {
    int end = line < lineCount() ? lineStart(line + 1) - 1 : text.length();
    return text.substring(lineStart(line), end);
  }
}
