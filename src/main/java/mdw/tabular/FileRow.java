package mdw.tabular;

import java.util.List;
import mdw.source.Grid.Cell;
import mdw.source.Span;

/**
 * One row of a file. A merged cell of a workbook stands, as one object, in each place it covers.
 *
 * @param cells up to the last that holds something
 * @param width how many cells were typed, the empty ones at the end included
 */
record FileRow(List<Cell> cells, int width, Span span) {
  /** How many cells hold something. A merged cell counts once. */
  int filled() {
    int filled = 0;
    for (int column = 0; column < cells.size(); column++) {
      filled += cells.get(column).text().isEmpty() || continuesMerged(column) ? 0 : 1;
    }
    return filled;
  }

  Cell cell(int column) {
    return column < cells.size()
        ? cells.get(column)
        : new Cell(new Span(span.source(), span.end(), span.end()), "");
  }

  String text(int column) {
    return column < cells.size() ? cells.get(column).text() : "";
  }

  /** The column of the first cell that holds something. */
  int first() {
    int column = 0;
    while (text(column).isEmpty()) {
      column++;
    }
    return column;
  }

  boolean continuesMerged(int column) {
    return column > 0 && column < cells.size() && isSame(cells.get(column), cells.get(column - 1));
  }

  /** Whether one merged cell covers this column in both rows. */
  boolean shares(int column, FileRow other) {
    return isSame(cell(column), other.cell(column));
  }

  @SuppressWarnings("ReferenceEquality") // A merged cell is one object.
  private static boolean isSame(Cell one, Cell other) {
    return one == other;
  }

  /** Whether an empty line parts this row from an earlier one. */
  boolean isApartFrom(FileRow above) {
    return span.line() > span.source().lineAt(above.span.end()) + 1;
  }

  boolean hasFigure() {
    for (Cell cell : cells) {
      if (CellFigures.isFigure(cell)) {
        return true;
      }
    }
    return false;
  }

  boolean repeats(FileRow other) {
    for (int column = 0; column < cells.size(); column++) {
      if (!text(column).equals(other.text(column))) {
        return false;
      }
    }
    return cells.size() == other.cells.size();
  }
}
