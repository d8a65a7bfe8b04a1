package mdw.tabular;

import java.util.Arrays;
import mdw.source.Grid;
import mdw.source.Grid.Cell;

/** Counts, for each column, by how many its numbers outnumber its words. */
final class NumberColumns {
  private int[] decimals = new int[0];
  private int[] figures = new int[0];
  private boolean seenFigures;

  static boolean isHeadedAsText(Cell heading) {
    return "text".equals(heading.unit()) || heading.text().equals(Grid.CAUTION);
  }

  void observe(FileRow row) {
    int width = row.cells().size();
    if (width > figures.length) {
      decimals = Arrays.copyOf(decimals, width);
      figures = Arrays.copyOf(figures, width);
    }
    for (int column = 0; column < width; column++) {
      Cell cell = row.cell(column);
      if (CellFigures.isFigure(cell)) {
        seenFigures = true;
        figures[column]++;
        decimals[column] += CellFigures.fraction(cell.text()) == null ? 1 : -1;
      } else if (!CellFigures.isDash(cell.text())) {
        // A subheading or a note says nothing of the column that it happens to stand in.
        int weight = width == 1 && row.width() > 1 ? 0 : 1;
        decimals[column] -= weight;
        figures[column] -= CellFigures.isNoFigure(cell.text()) ? 0 : weight;
      }
    }
  }

  boolean hasSeenFigures() {
    return seenFigures;
  }

  /** Whether most of its cells are numbers or fractions. */
  boolean holdsFigures(int column) {
    return figuresLead(column) > 0;
  }

  int figuresLead(int column) {
    return column < figures.length ? figures[column] : 0;
  }

  /** Fractions count as words here, as they do in a column with no unit. */
  int decimalsLead(int column) {
    return column < decimals.length ? decimals[column] : 0;
  }
}
