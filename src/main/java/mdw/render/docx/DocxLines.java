package mdw.render.docx;

import java.util.ArrayList;
import java.util.List;
import mdw.render.Widths;
import mdw.render.element.Element;
import mdw.render.layout.Atom;
import mdw.render.layout.Atoms;
import mdw.render.layout.Columns;
import mdw.render.layout.Extent;
import mdw.render.layout.FormulaCuts;
import mdw.render.layout.Passage;
import mdw.working.document.Inline;
import mdw.working.document.Line;
import org.jspecify.annotations.Nullable;

/**
 * Writes the lines of steps and lists of data. Equations stand in a table with no rules, as
 * LibreOffice ignores Word's own marks of alignment.
 */
final class DocxLines {
  /** LibreOffice sets formulas in 12 points beside text of 11, and Cambria Math is wide. */
  private static final double MATH = 1.12;

  /** A value of more ems than this would push the labels of its neighbours away. */
  private static final double SHORT_VALUE = 12;

  private static final int NUMBER = 560;
  private static final int HANG = 300;

  private final StringBuilder out;

  DocxLines(StringBuilder out) {
    this.out = out;
  }

  static String sentence(List<Inline> parts, int width) {
    StringBuilder runs = new StringBuilder();
    for (Inline part : parts) {
      if (part instanceof Inline.Words words) {
        runs.append(Wml.run(words.text()));
      } else if (part instanceof Inline.Formula formula) {
        runs.append(Wml.formula(Atoms.of(formula.notation()), width));
      }
    }
    return runs.toString();
  }

  /** Keeps the lines on one page, with any verdict after the last. */
  void lines(List<Line> lines, Element.@Nullable Verdict verdict, Area area) {
    List<Passage> passages = Passage.of(lines);
    Element.Verdict pending = verdict;
    for (int i = 0; i < passages.size(); i++) {
      boolean last = i == passages.size() - 1;
      boolean keep = !last || verdict != null;
      if (passages.get(i) instanceof Passage.Aligned aligned) {
        equations(aligned, last ? verdict : null, !last, area);
        pending = last ? null : verdict;
      } else if (passages.get(i) instanceof Passage.Sentence sentence) {
        String properties = keep(keep) + Wml.indent(area.indent());
        out.append(Wml.paragraph("Remark", properties, sentence(sentence.parts(), area.width())));
        out.append(keep ? "" : Wml.paragraph("Gap", "", ""));
      } else if (passages.get(i) instanceof Passage.Excerpt excerpt) {
        List<Columns> slices = Columns.of(excerpt.table(), ems(area.width()));
        for (int slice = 0; slice < slices.size(); slice++) {
          excerpt(slices.get(slice), keep || slice < slices.size() - 1, area);
        }
      }
    }
    if (pending != null) {
      out.append(Wml.paragraph("Remark", Wml.indent(area.indent()), Wml.verdict(pending)));
    }
  }

  /** A boxed list is no wider than it need be, and stays on one page. */
  void data(Element.Quantities list, Area area) {
    boolean boxed = list.role() == Element.Quantities.Role.BOXED;
    List<Passage.Row> rows = list.items().stream().map(Passage.Row::of).toList();
    int opening = boxed ? Wml.twips(3.2) : 0;
    List<Integer> widths = new ArrayList<>(dataColumns(rows, area.width() - opening));
    int room = widths.get(1) + widths.get(2);
    if (boxed) {
      widths.add(0, opening);
    }
    DocxTable grid = new DocxTable(boxed ? "Boxed" : "Unruled", area.indent(), widths);
    for (int i = 0; i < rows.size(); i++) {
      List<List<String>> lines = datum(rows.get(i), room, i < rows.size() - 1 && (boxed || i == 0));
      for (int line = 0; line < lines.size(); line++) {
        if (boxed) {
          String words = i + line == 0 ? Wml.run("<w:b/>", list.title()) : "";
          String keep = keep(i < rows.size() - 1 || line < lines.size() - 1);
          lines.get(line).add(0, Wml.paragraph("Equation", keep + Wml.indent(120), words));
        }
        grid.row(lines.get(line));
      }
    }
    out.append(grid.end(false));
  }

  /** The widths of symbols, values and labels. */
  private static List<Integer> dataColumns(List<Passage.Row> rows, int room) {
    int left = 0;
    int value = 0;
    int label = 0;
    for (Passage.Row row : rows) {
      left = Math.max(left, twips(Extent.of(row.left()).width()));
      if (isLong(row)) {
        label = room;
      } else {
        value = Math.max(value, twips(Extent.of(row.right()).width() + 1));
        label = Math.max(label, row.aside() == null ? 0 : Wml.twips(Widths.of(row.aside()) + 1));
      }
    }
    return DocxTable.fitted(List.of(left + 60, value + 60, label + 60), room);
  }

  /** The cells of each line. A long value takes the labels' column too. */
  private static List<List<String>> datum(Passage.Row row, int room, boolean keepNext) {
    String label = row.aside() == null ? "" : Wml.styled("Aside", row.aside());
    if (isLong(row)) {
      return cells(row, label.isEmpty() ? "" : Wml.run("   ") + label, room, keepNext);
    }
    List<List<String>> lines = cells(row, "", room, keepNext);
    lines.get(0).add(Wml.paragraph("Equation", keep(keepNext), label));
    return lines;
  }

  private static boolean isLong(Passage.Row row) {
    return Extent.of(row.right()).width() > SHORT_VALUE;
  }

  private void equations(
      Passage.Aligned aligned, Element.@Nullable Verdict verdict, boolean keepNext, Area area) {
    boolean numbered = aligned.rows().stream().anyMatch(row -> row.number() > 0);
    int left = twips(aligned.leftWidth()) + 60;
    int right = area.width() - left - (numbered ? NUMBER : 0);
    DocxTable grid =
        new DocxTable(
            "Unruled",
            area.indent(),
            numbered ? List.of(left, right, NUMBER) : List.of(left, right));
    for (int i = 0; i < aligned.rows().size(); i++) {
      Passage.Row row = aligned.rows().get(i);
      boolean lastRow = i == aligned.rows().size() - 1;
      String words = ending(row.aside(), lastRow ? verdict : null);
      List<List<String>> lines = cells(row, words, right, keepNext || !lastRow);
      if (row.number() > 0) {
        String properties = keep(keepNext || !lastRow) + Wml.justified("right");
        String number = Wml.run("(" + row.number() + ")");
        lines.get(lines.size() - 1).add(Wml.paragraph("Equation", properties, number));
      }
      lines.forEach(grid::row);
    }
    out.append(grid.end(keepNext));
  }

  private static String ending(@Nullable String aside, Element.@Nullable Verdict verdict) {
    return (aside == null ? "" : Wml.run("   ") + Wml.styled("Aside", "(" + aside + ")"))
        + (verdict == null ? "" : Wml.run("   ") + Wml.verdict(verdict));
  }

  /** The left and right cell of each line that a row breaks into. The words come last. */
  private static List<List<String>> cells(
      Passage.Row row, String words, int width, boolean keepNext) {
    boolean fits = Extent.of(row.right()).width() <= ems(width);
    List<Atom> lines =
        fits ? List.of(row.right()) : FormulaCuts.lines(row.right(), ems(width - HANG));
    List<List<String>> cells = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      boolean last = i == lines.size() - 1;
      String keep = keep(keepNext || !last);
      int indent = i == 0 ? 0 : HANG;
      String left = left(i == 0 ? row.left() : Atom.NOTHING, lines.get(i), keep);
      String right =
          right(lines.get(i), last ? words : "", ems(width - indent), keep + Wml.indent(indent));
      cells.add(new ArrayList<>(List.of(left, right)));
    }
    return cells;
  }

  /** Cells are centred, so this one is padded where the other is lopsided about a fraction bar. */
  private static String left(Atom left, Atom right, String properties) {
    if (left.equals(Atom.NOTHING)) {
      return Wml.paragraph("Equation", properties, "");
    }
    int lean = Wml.twips(lean(right) - lean(left));
    String side = lean > 0 ? "before" : "after";
    String spacing =
        lean == 0 ? "" : "<w:spacing w:" + side + "=\"" + (40 + Math.abs(lean)) + "\"/>";
    String formula = Omml.display(left, Passage.WIDEST_LEFT, "right");
    return Wml.paragraph("Equation", properties + spacing + Wml.justified("right"), formula);
  }

  /** Word shrinks a fraction that has words beside it, so then they go underneath. */
  private static String right(Atom line, String words, double room, String properties) {
    if (!words.isEmpty() && !Extent.of(line).isTall()) {
      return Wml.paragraph("Equation", properties, Omml.inline(line, room) + words);
    }
    return Wml.paragraph("Equation", properties, Omml.display(line, room, "left"))
        + (words.isEmpty() ? "" : Wml.paragraph("Equation", properties, words));
  }

  private static double lean(Atom atom) {
    Extent extent = Extent.of(atom);
    return extent.above() - extent.below();
  }

  private void excerpt(Columns columns, boolean keepNext, Area area) {
    List<Integer> widths = columns.widths().stream().map(DocxLines::twips).toList();
    DocxTable grid = new DocxTable("Ruled", area.indent(), widths);
    List<String> heads = new ArrayList<>();
    for (Atom head : columns.heads()) {
      heads.add(centred(Wml.formula(head, widths.get(heads.size()) - 2 * Wml.EM), true));
    }
    grid.head(heads);
    for (int i = 0; i < columns.rows().size(); i++) {
      boolean keep = keepNext || i < columns.rows().size() - 1;
      grid.row(columns.rows().get(i).stream().map(cell -> centred(Wml.run(cell), keep)).toList());
    }
    out.append(grid.end(keepNext));
  }

  private static String centred(String content, boolean keepNext) {
    return Wml.paragraph("TableText", keep(keepNext) + Wml.justified("center"), content);
  }

  private static String keep(boolean keepNext) {
    return keepNext ? Wml.KEEP_NEXT : "";
  }

  private static int twips(double ems) {
    return Wml.twips(MATH * ems);
  }

  private static double ems(int twips) {
    return twips / MATH / Wml.EM;
  }
}
