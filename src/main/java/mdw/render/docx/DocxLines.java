package mdw.render.docx;

import java.util.ArrayList;
import java.util.List;
import mdw.render.Widths;
import mdw.render.element.Alignment;
import mdw.render.element.Element;
import mdw.render.element.EquationLayout;
import mdw.render.layout.Atom;
import mdw.render.layout.Atoms;
import mdw.render.layout.Extent;
import mdw.render.layout.FormulaCuts;
import mdw.render.layout.RowAtoms;
import mdw.working.document.Inline;
import org.jspecify.annotations.Nullable;

/**
 * Writes equations and lists of quantities. They stand in tables with no rules, as LibreOffice
 * ignores Word's own marks of alignment.
 */
final class DocxLines {
  /** LibreOffice sets formulas in 12 points beside text of 11, and Cambria Math is wide. */
  private static final double MATH = 1.12;

  /** A value of more ems than this would push the labels of its neighbours away. */
  private static final double SHORT_VALUE = 12;

  private static final double WIDEST_LEFT = 18;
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

  /** A boxed list is no wider than it need be, and stays on one page. */
  void data(Element.Quantities list, Area area) {
    boolean boxed = list.role() == Element.Quantities.Role.BOXED;
    List<Alignment.Row> rows =
        list.items().stream().map(item -> Alignment.Row.of(item, item.label())).toList();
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
  private static List<Integer> dataColumns(List<Alignment.Row> rows, int room) {
    int left = 0;
    int value = 0;
    int label = 0;
    for (Alignment.Row row : rows) {
      left = Math.max(left, twips(Extent.of(RowAtoms.left(row)).width()));
      if (isLong(row)) {
        label = room;
      } else {
        value = Math.max(value, twips(Extent.of(RowAtoms.right(row)).width() + 1));
        label = Math.max(label, row.aside() == null ? 0 : Wml.twips(Widths.of(row.aside()) + 1));
      }
    }
    return DocxTable.fitted(List.of(left + 60, value + 60, label + 60), room);
  }

  /** The cells of each line. A long value takes the labels' column too. */
  private static List<List<String>> datum(Alignment.Row row, int room, boolean keepNext) {
    String label = row.aside() == null ? "" : Wml.styled("Aside", row.aside());
    if (isLong(row)) {
      return cells(row, label.isEmpty() ? "" : Wml.run("   ") + label, room, keepNext);
    }
    List<List<String>> lines = cells(row, "", room, keepNext);
    lines.get(0).add(Wml.paragraph("Equation", keep(keepNext), label));
    return lines;
  }

  private static boolean isLong(Alignment.Row row) {
    return Extent.of(RowAtoms.right(row)).width() > SHORT_VALUE;
  }

  static String flowing(List<Element.Quantity> items, int width) {
    List<String> all = new ArrayList<>();
    for (Element.Quantity item : items) {
      all.add(
          Wml.formula(Atoms.of(item.equation()), width)
              + Wml.run(item.ending(all.size() + 1 == items.size())));
    }
    return String.join(Wml.run("   "), all);
  }

  void equations(Element.Equations equations, boolean keepNext, Area area) {
    List<Alignment> alignments =
        EquationLayout.of(equations, new RowAtoms(), ems(area.width() - 60));
    for (int n = 0; n < alignments.size(); n++) {
      Alignment alignment = alignments.get(n);
      for (int i = 0; i < alignment.rows().size(); i++) {
        int left =
            twips(alignment.column() + (alignment.indents(i) ? EquationLayout.HANG : 0)) + 60;
        boolean more = i + 1 < alignment.rows().size() || n + 1 < alignments.size();
        row(alignment.rows().get(i), left, keepNext || more, area);
      }
    }
  }

  /** Each row is a table of its own, so that its words can have a cell beside a fraction. */
  private void row(Alignment.Row row, int left, boolean keepNext, Area area) {
    int right = area.width() - left - (row.number() > 0 ? NUMBER : 0);
    String words = ending(row.aside(), row.verdict());
    Extent extent = Extent.of(RowAtoms.right(row));
    int beside = right - twips(extent.width());
    // Words that wrapped in the formula's cell would pull its left side off the line.
    boolean under = !words.isEmpty() && beside < Wml.twips(endingWidth(row));
    boolean apart = extent.isTall() && !words.isEmpty() && !under;
    List<Integer> widths =
        new ArrayList<>(apart ? List.of(left, right - beside, beside) : List.of(left, right));
    List<List<String>> lines = cells(row, apart || under ? "" : words, right, keepNext || under);
    List<String> last = lines.get(lines.size() - 1);
    if (apart) {
      last.add(Wml.paragraph("Equation", keep(keepNext), words));
    }
    if (row.number() > 0) {
      widths.add(NUMBER);
      last.add(
          Wml.paragraph(
              "Equation",
              keep(keepNext) + Wml.justified("right"),
              Wml.run("(" + row.number() + ")")));
    }
    DocxTable grid = new DocxTable("Unruled", area.indent(), widths);
    lines.forEach(grid::row);
    if (under) {
      String keep = keep(keepNext);
      grid.row(
          List.of(Wml.paragraph("Equation", keep, ""), Wml.paragraph("Equation", keep, words)));
    }
    out.append(grid.end(keepNext));
  }

  private static double endingWidth(Alignment.Row row) {
    String aside = row.aside();
    Element.Verdict verdict = row.verdict();
    return 1.5
        + (aside == null ? 0 : Widths.of(aside))
        + (verdict == null ? 0 : Widths.of(verdict.words()));
  }

  static String ending(@Nullable String aside, Element.@Nullable Verdict verdict) {
    return (aside == null ? "" : Wml.run("   ") + Wml.styled("Aside", "(" + aside + ")"))
        + (verdict == null ? "" : Wml.run("   ") + Wml.verdict(verdict));
  }

  /** The left and right cell of each line that a row breaks into. The words come last. */
  private static List<List<String>> cells(
      Alignment.Row row, String words, int width, boolean keepNext) {
    boolean fits = row.fits() || Extent.of(RowAtoms.right(row)).width() <= ems(width);
    List<Atom> lines =
        fits
            ? List.of(RowAtoms.right(row))
            : FormulaCuts.lines(RowAtoms.right(row), ems(width - HANG));
    List<List<String>> cells = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      boolean last = i == lines.size() - 1;
      String keep = keep(keepNext || !last);
      int indent = i == 0 ? 0 : HANG;
      String left = left(i == 0 ? RowAtoms.left(row) : Atom.NOTHING, lines.get(i), keep);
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
    String formula = Omml.display(left, WIDEST_LEFT, "right");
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

  static String keep(boolean keepNext) {
    return keepNext ? Wml.KEEP_NEXT : "";
  }

  static int twips(double ems) {
    return Wml.twips(MATH * ems);
  }

  static double ems(int twips) {
    return twips / MATH / Wml.EM;
  }
}
