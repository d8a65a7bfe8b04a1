package mdw.render.text;

import static mdw.render.text.Typewriter.FAINT;
import static mdw.render.text.Typewriter.PLAIN;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import mdw.render.Captions;
import mdw.render.DisplayWidth;
import mdw.render.LineBreaks;
import mdw.render.PointTable;
import mdw.working.document.Line;

/**
 * A table, cut into bands of columns where it is wider than the page. Its last line is left open.
 */
final class TextTable {
  private static final int INDENT = 4;
  private static final int GAP = 3;

  private TextTable() {}

  static void excerpt(Line.Table excerpt, Typewriter out) {
    List<String> head = new ArrayList<>();
    boolean[] numeric = new boolean[excerpt.columns().size()];
    for (Line.Heading column : excerpt.columns()) {
      numeric[head.size()] = column.unit() != null;
      head.add(Captions.column(column));
    }
    write(head, excerpt.rows(), excerpt.remarks(), numeric, out);
  }

  static void points(PointTable table, Typewriter out) {
    boolean[] numeric = new boolean[table.head().size()];
    Arrays.fill(numeric, true);
    write(table.head(), table.rows(), Map.of(), numeric, out);
  }

  private static void write(
      List<String> head,
      List<List<String>> rows,
      Map<Integer, String> remarks,
      boolean[] numeric,
      Typewriter out) {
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
    int first = 0;
    for (int end : LineBreaks.bands(measures, GAP, out.width() - INDENT)) {
      int used = -GAP;
      for (int i = first; i < end; i++) {
        used += GAP + widths[i];
      }
      if (first > 0) {
        out.end().end();
      }
      row(head, first, end, widths, numeric, out);
      out.end().to(INDENT).put("─".repeat(used), FAINT);
      for (int i = 0; i < rows.size(); i++) {
        row(rows.get(i), first, end, widths, numeric, out.end());
        if (end == widths.length && remarks.containsKey(i)) {
          out.to(INDENT + used).after(GAP, BreakableText.of("◄ " + remarks.get(i)), INDENT, PLAIN);
        }
      }
      first = end;
    }
  }

  private static void row(
      List<String> cells, int first, int end, int[] widths, boolean[] numeric, Typewriter out) {
    int column = INDENT;
    for (int i = first; i < end; i++) {
      BreakableText cell = BreakableText.of(cells.get(i));
      out.to(numeric[i] ? column + Math.max(0, widths[i] - cell.width()) : column);
      out.flow(cell, column + 2, 0, PLAIN);
      column += widths[i] + GAP;
    }
  }
}
