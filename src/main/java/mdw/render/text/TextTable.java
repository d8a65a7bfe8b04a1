package mdw.render.text;

import static mdw.render.text.Typewriter.FAINT;
import static mdw.render.text.Typewriter.PLAIN;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mdw.render.Captions;
import mdw.render.DisplayWidth;
import mdw.render.LineBreaks;
import mdw.render.PointTable;
import mdw.render.element.Element;
import mdw.working.document.Line;
import mdw.working.notation.Notation;

/**
 * A table, cut into bands of columns where it is wider than the page. Its last line is left open.
 */
final class TextTable {
  private static final int INDENT = 4;
  private static final int GAP = 3;
  private static final int WIDEST_ALIGNED = 36;
  private static final int FIGURE_ROOM = 4;

  private TextTable() {}

  static void figures(Element.Table table, Typewriter out) {
    List<String> head = new ArrayList<>();
    boolean[] numeric = new boolean[table.columns().size()];
    for (Line.Heading column : table.columns()) {
      numeric[head.size()] = column.unit() != null;
      head.add(Captions.column(column));
    }
    write(
        head,
        table.rows().stream().map(row -> row.stream().map(Element.Cell::text).toList()).toList(),
        numeric,
        out);
  }

  static void points(PointTable remarked, Typewriter out) {
    PointTable table = remarked.flattened();
    boolean[] numeric = new boolean[table.head().size()];
    Arrays.fill(numeric, 0, remarked.head().size(), true);
    write(table.head(), table.rows(), numeric, out);
  }

  private static void write(
      List<String> head, List<List<String>> rows, boolean[] numeric, Typewriter out) {

    int[] widths = new int[head.size()];
    double[] measures = new double[widths.length];
    for (int i = 0; i < widths.length; i++) {
      int widest = DisplayWidth.of(head.get(i));
      for (List<String> row : rows) {
        widest = Math.max(widest, BreakableText.of(row.get(i)).width());
      }
      widths[i] = Math.min(widest, out.width() - INDENT);
      measures[i] = widths[i];
    }
    List<List<Integer>> bands = LineBreaks.bands(measures, GAP, out.width() - INDENT);
    for (int n = 0; n < bands.size(); n++) {
      List<Integer> band = bands.get(n);
      int used = 0;
      int ruled = 0;
      for (int i : band) {
        ruled = head.get(i).isEmpty() ? ruled : used + widths[i];
        used += widths[i] + GAP;
      }
      row(head, band, widths, numeric, n > 0 ? out.end().end() : out);
      out.end().to(INDENT).put("─".repeat(Math.min(ruled, out.width() - INDENT)), FAINT);
      for (List<String> row : rows) {
        row(row, band, widths, numeric, out.end());
      }
    }
  }

  private static void row(
      List<String> cells, List<Integer> band, int[] widths, boolean[] numeric, Typewriter out) {
    int column = INDENT;
    for (int i : band) {
      BreakableText cell = BreakableText.of(cells.get(i));
      out.to(numeric[i] ? column + Math.max(0, widths[i] - cell.width()) : column);
      out.flow(cell, column + 2, 0, PLAIN);
      column += widths[i] + GAP;
    }
  }

  /** With no head. A long cell pushes the next one onto a line of its own. */
  static void overview(Element.Table table, Typewriter out) {
    int[] starts = new int[table.columns().size() + 1];
    starts[0] = TextLines.INDENT;
    for (int i = 0; i < table.columns().size(); i++) {
      int widest = 0;
      for (List<Element.Cell> row : table.rows()) {
        widest = Math.max(widest, text(row.get(i)).width());
      }
      starts[i + 1] = starts[i] + Math.min(widest, WIDEST_ALIGNED) + GAP;
    }
    for (int row = 0; row < table.rows().size(); row++) {
      if (row > 0) {
        out.end();
      }
      for (int i = 0; i < table.columns().size(); i++) {
        Element.Cell cell = table.rows().get(row).get(i);
        Element.Verdict verdict = cell.verdict();
        if (verdict != null) {
          out.verdict(GAP, verdict);
          continue;
        }
        (out.column() + 2 > starts[i] ? out.end() : out).to(starts[i]);
        out.skip(table.columns().get(i).unit() == null ? 0 : FIGURE_ROOM - cell.text().length());
        out.flow(text(cell), starts[i] + TextLines.INDENT, 0, PLAIN);
      }
    }
  }

  private static BreakableText text(Element.Cell cell) {
    Notation formula = cell.formula();
    return formula == null ? BreakableText.of(cell.text()) : BreakableText.of(formula);
  }
}
