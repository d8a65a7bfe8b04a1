package mdw.source;

/** A stretch of a source, in UTF-16 offsets; the end is left out. */
public record Span(Source source, int start, int end) {
  public int line() {
    return source.lineAt(start);
  }

  /** The column in code points, or in a workbook in cells, counted from 1. */
  public int column() {
    Source.CellPlaces cells = source.cells();
    if (cells != null) {
      return cells.columnAt(start);
    }
    return source.text().codePointCount(source.lineStart(line()), start) + 1;
  }

  /** For a message: {@code line 5}, or in a workbook {@code Sizes!C5}. */
  public String lineOrCell() {
    Source.CellPlaces cells = source.cells();
    return cells == null ? "line " + line() : cells.nameAt(start);
  }

  public String text() {
    return source.text().substring(start, end);
  }

  public Span to(Span last) {
    return new Span(source, start, last.end);
  }
}
