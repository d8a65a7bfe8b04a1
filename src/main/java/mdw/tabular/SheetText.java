package mdw.tabular;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import mdw.source.Decoder;
import mdw.source.Grid;
import mdw.source.Grid.Cell;
import mdw.source.Problem;
import mdw.source.Source;
import mdw.source.Span;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** A sheet of a workbook written out with a line for each row, so that its cells have spans. */
final class SheetText implements Source.CellPlaces {
  private static final String BETWEEN = " | ";
  private static final int LAST_ROW = 1 << 20;

  /** A row that holds something, with the offset at which each of its cells starts. */
  private static final class Line {
    final int number;
    final List<XlsxValue> values;
    final int[] starts;

    Line(int number, List<XlsxValue> values) {
      this.number = number;
      this.values = values;
      this.starts = new int[values.size()];
    }

    int end(int column) {
      return starts[column] + values.get(column).text().length();
    }
  }

  private final Span at;
  private final String name;
  private final List<CellRangeAddress> merged;
  private final StringBuilder text = new StringBuilder();
  private final NavigableMap<Integer, Line> byOffset = new TreeMap<>();
  private final Set<Integer> hiddenRows = new HashSet<>();
  private final Set<Integer> struckRows = new HashSet<>();
  private @Nullable Problem warning;
  private int lastRow;
  private int lines = 1;
  private int width;
  private long places;

  SheetText(Span at, String name, List<CellRangeAddress> merged) {
    this.at = at;
    this.name = name;
    this.merged = merged;
  }

  void add(int number, boolean hidden, boolean struck, List<XlsxValue> values) {
    lastRow = Math.max(lastRow + 1, number);
    if (lastRow > LAST_ROW) {
      throw XlsxFile.damaged(at);
    }
    int used = values.size();
    while (used > 0 && values.get(used - 1).text().isEmpty()) {
      used--;
    }
    if (used == 0) {
      return;
    }
    text.append("\n".repeat(lastRow - lines));
    lines = lastRow;
    if (hidden || struck) {
      (hidden ? hiddenRows : struckRows).add(lastRow);
    }
    Line line = new Line(lastRow, List.copyOf(values.subList(0, used)));
    byOffset.put(text.length(), line);
    for (int column = 0; column < used; column++) {
      line.starts[column] = text.append(column == 0 ? "" : BETWEEN).length();
      if (text.append(values.get(column).text()).length() > Decoder.MOST_BYTES) {
        throw XlsxSurvey.tooLarge(at, "has more than 10 MB of text in the sheet");
      }
    }
    width = Math.max(width, used);
    places += used;
    limit(places);
  }

  /** The exact limit is applied once the header is known. Empty cells and titles count here. */
  private void limit(long cells) {
    Grid.limit(at, byOffset.size() / 2, cells / 2);
  }

  void warn(Problem problem) {
    warning = problem;
  }

  Source source(String fileName, Path file) {
    if (byOffset.isEmpty()) {
      throw Csv.fault(at, "the sheet `" + name + "` is empty", "its first row names the columns");
    }
    return new Source(fileName, file, text.toString(), this);
  }

  @Override
  public String nameAt(int offset) {
    Map.Entry<Integer, Line> line = byOffset.floorEntry(offset);
    int row = line == null ? 0 : line.getValue().number - 1;
    return name + "!" + new CellAddress(row, columnAt(offset) - 1);
  }

  @Override
  public int columnAt(int offset) {
    Map.Entry<Integer, Line> line = byOffset.floorEntry(offset);
    int found = line == null ? 0 : Arrays.binarySearch(line.getValue().starts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  Grid grid(Source source) {
    NavigableMap<Integer, List<Cell>> cells = new TreeMap<>();
    for (Line line : byOffset.values()) {
      cells.put(line.number - 1, cells(source, line));
    }
    spreadMerged(cells);
    List<FileRow> rows = new ArrayList<>();
    for (Line line : byOffset.values()) {
      Span span = new Span(source, line.starts[0], line.end(line.starts.length - 1));
      rows.add(new FileRow(Objects.requireNonNull(cells.get(line.number - 1)), width, span));
    }
    Header header = new Header(rows, 1);
    // Text that looks like a number is doubted as in a file with tabs.
    return Columns.whole(header, '\t')
        .warning(warning)
        .warning(
            readAnyway(
                header.body(),
                hiddenRows,
                "hidden-row",
                "hidden",
                "show the rows that belong to the table, and delete the others"))
        .warning(
            readAnyway(
                header.body(),
                struckRows,
                "doubtful-row",
                "struck through",
                "delete what is withdrawn, and clear the line from the rest"));
  }

  private static List<Cell> cells(Source source, Line line) {
    List<Cell> cells = new ArrayList<>(line.values.size());
    for (XlsxValue value : line.values) {
      Span span = new Span(source, line.starts[cells.size()], line.end(cells.size()));
      XlsxValue.Fault fault = value.fault();
      Problem flaw =
          fault == null ? null : Csv.fault(span, fault.message(), fault.help()).diagnostic();
      cells.add(new Cell(span, value.text(), value.shown(), value.number(), flaw));
    }
    return cells;
  }

  /** Puts each merged cell in every place that it covers, in the rows that hold something. */
  private void spreadMerged(NavigableMap<Integer, List<Cell>> rows) {
    long covered = 0;
    for (CellRangeAddress range : merged) {
      List<Cell> top = rows.get(range.getFirstRow());
      int first = range.getFirstColumn();
      int last = Math.min(range.getLastColumn(), width - 1);
      if (top == null
          || first < 0
          || first >= top.size()
          || top.get(first).text().isEmpty()
          || last < first
          || range.getLastRow() < range.getFirstRow()) {
        continue;
      }
      Cell cell = top.get(first);
      for (List<Cell> row :
          rows.subMap(range.getFirstRow(), true, range.getLastRow(), true).values()) {
        covered += last + 1 - Math.min(first, row.size());
        limit(covered);
        Span end = row.get(row.size() - 1).span();
        while (row.size() <= last) {
          row.add(new Cell(new Span(end.source(), end.end(), end.end()), ""));
        }
        for (int column = first; column <= last; column++) {
          row.set(column, cell);
        }
      }
    }
  }

  private static @Nullable Problem readAnyway(
      List<FileRow> body, Set<Integer> lines, String code, String state, String help) {
    List<FileRow> rows = body.stream().filter(row -> lines.contains(row.span().line())).toList();
    if (rows.isEmpty()) {
      return null;
    }
    Cell first = rows.get(0).cell(rows.get(0).first());
    String row = first.text().length() > 40 ? "this row" : "the row `" + first.text() + "`";
    String which = row + (rows.size() == 1 ? " is " : " and " + (rows.size() - 1) + " more are ");
    return Problem.warning(
            code, first.span(), which + state + " in the workbook, but read with the rest")
        .withHelp(help);
  }
}
