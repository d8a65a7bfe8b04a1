package mdw.render.pdf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mdw.render.LineBreaks;

/**
 * Sets cells in columns. Cells wrap; columns that still do not fit go on below, with the first
 * column repeated.
 *
 * @param head empty for a table without one
 * @param rows each with a cell for every column
 */
record Tabular(List<Align> columns, List<List<Piece>> head, List<List<List<Piece>>> rows) {
  private static final double GUTTER = 14;

  /** A column that has a longer word than this breaks it. */
  private static final double LONGEST_WORD = 110;

  /** Splitting so few rows saves little, as the head is printed again. */
  private static final int MOST_NEVER_SPLIT = 5;

  enum Align {
    LEFT(0),
    CENTRE(0.5),
    RIGHT(1);

    private final double share;

    Align(double share) {
      this.share = share;
    }
  }

  private record Column(int index, double least, double natural) {}

  /**
   * Sets it between rules. If {@code whole}, it stays on one page where that wastes little room.
   */
  void set(Galley galley, boolean whole) {
    List<Column> all = IntStream.range(0, columns.size()).mapToObj(this::measure).toList();
    double[] least = all.stream().mapToDouble(Column::least).toArray();
    List<List<Integer>> bands = LineBreaks.bands(least, GUTTER, galley.width() - GUTTER);
    for (int i = 0; i < bands.size(); i++) {
      if (i > 0) {
        galley.gap(6);
        if (whole) {
          galley.keepIfCheap();
        }
      }
      setBand(galley, bands.get(i).stream().map(all::get).toList(), whole);
    }
  }

  /** Sets a few columns across the whole width, on one page. */
  void spread(Galley galley) {
    List<Column> band = new ArrayList<>();
    double spare = galley.width();
    for (int i = 0; i < columns.size(); i++) {
      Column column = measure(i);
      band.add(new Column(i, Math.min(column.least(), Letters.WIDEST), column.natural()));
      spare -= column.natural() + GUTTER;
    }
    double share = Math.max(0, spare) / band.size();
    band.replaceAll(column -> new Column(column.index(), column.least(), column.natural() + share));
    setBand(galley, band, true);
  }

  private Column measure(int index) {
    List<List<Piece>> cells = new ArrayList<>();
    if (!head.isEmpty()) {
      cells.add(head.get(index));
    }
    rows.forEach(row -> cells.add(row.get(index)));
    double least = 0;
    double natural = 0;
    for (List<Piece> cell : cells) {
      natural = Math.max(natural, Piece.width(cell));
      double word = 0;
      for (Piece piece : cell) {
        word = piece.box().width() + (piece.cost() == Piece.TIED ? word + piece.space() : 0);
        least = Math.max(least, Math.max(Math.min(word, LONGEST_WORD), piece.box().width()));
      }
    }
    return new Column(index, least, Math.max(least, natural));
  }

  /** Narrow columns get all they want, and the wide ones share what is left. */
  private static double[] widths(List<Column> band, double room) {
    double low = 0;
    double high = room;
    double[] widths = new double[band.size()];
    for (int round = 0; round <= 20; round++) {
      double cap = round == 20 ? low : (low + high) / 2;
      double total = 0;
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(band.get(i).least(), Math.min(cap, band.get(i).natural()));
        total += widths[i] + GUTTER;
      }
      if (total > room) {
        high = cap;
      } else {
        low = cap;
      }
    }
    return widths;
  }

  private void setBand(Galley galley, List<Column> band, boolean whole) {
    double[] widths = widths(band, galley.width());
    double width = Arrays.stream(widths).sum() + GUTTER * widths.length;
    List<Strip> top = new ArrayList<>();
    top.add(galley.add(Galley.rule(width, 0.7, TextStyle.BLACK)));
    if (!head.isEmpty()) {
      for (Box line : lines(head, band, widths)) {
        top.add(below(galley, line));
      }
      top.add(below(galley, Galley.rule(width, 0.35, TextStyle.BLACK)));
    }
    galley.headed(
        top,
        () -> {
          for (int i = 0; i < rows.size(); i++) {
            if (i < 2 || i == rows.size() - 1 || rows.size() <= MOST_NEVER_SPLIT) {
              galley.keep();
            } else if (whole) {
              galley.keepIfCheap();
            }
            galley.gap(3);
            galley.together(lines(rows.get(i), band, widths), 2);
          }
        });
    below(galley, Galley.rule(width, 0.7, TextStyle.BLACK));
  }

  private static Strip below(Galley galley, Box line) {
    galley.keep();
    galley.gap(3);
    return galley.add(line);
  }

  private List<Box> lines(List<List<Piece>> row, List<Column> band, double[] widths) {
    List<Box> lines = new ArrayList<>();
    double x = GUTTER / 2;
    for (int i = 0; i < widths.length; i++) {
      int index = band.get(i).index();
      List<Box> cell = LineBreaker.lines(row.get(index), widths[i]);
      for (int n = 0; n < cell.size(); n++) {
        if (n == lines.size()) {
          lines.add(Box.blank(0, 7, 2));
        }
        double slack = widths[i] - cell.get(n).width();
        lines.set(n, lines.get(n).with(x + slack * columns.get(index).share, cell.get(n)));
      }
      x += widths[i] + GUTTER;
    }
    return lines;
  }
}
