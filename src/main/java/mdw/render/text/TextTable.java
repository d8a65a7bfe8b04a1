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
    write(table.head(), table.rows(), table.remarks(), numeric, out);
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
