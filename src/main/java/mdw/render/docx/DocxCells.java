package mdw.render.docx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mdw.render.Captions;
import mdw.render.element.Element;
import mdw.render.layout.Atom;
import mdw.render.layout.Atoms;
import mdw.render.layout.ColumnWidths;
import mdw.working.document.Line;
import mdw.working.notation.Notation;

/** Writes a table of the working, between rules. */
final class DocxCells {
  private static final int MOST_KEPT_TOGETHER = 12;

  private DocxCells() {}

  static String table(Element.Table table, boolean keepNext, Area area) {
    boolean overview = table.role() == Element.Table.Role.OVERVIEW;
    List<Integer> widths = widths(table, overview, area.width());
    DocxTable grid = new DocxTable("Ruled", area.indent(), widths);
    List<String> heads = new ArrayList<>();
    for (Line.Heading column : table.columns()) {
      String head =
          Captions.isPlain(column)
              ? Wml.run(Captions.column(column))
              : formula(Atoms.heading(column), widths.get(heads.size()));
      heads.add(
          Wml.paragraph(
              overview ? "TableHead" : "TableText", Wml.KEEP_NEXT + alignment(column), head));
    }
    grid.head(heads);
    int count = table.rows().size();
    for (int n = 0; n < count; n++) {
      boolean keep = n + 1 < count ? count <= MOST_KEPT_TOGETHER : keepNext;
      List<String> cells = new ArrayList<>();
      for (int i = 0; i < widths.size(); i++) {
        String properties = DocxLines.keep(keep) + alignment(table.columns().get(i));
        cells.add(
            Wml.paragraph(
                "TableText", properties, cell(table.rows().get(n).get(i), widths.get(i))));
      }
      grid.row(cells);
    }
    return grid.end(keepNext);
  }

  private static List<Integer> widths(Element.Table table, boolean spread, int room) {
    List<Integer> wanted =
        Arrays.stream(ColumnWidths.of(table)).mapToObj(DocxLines::twips).toList();
    int spare = spread ? Math.max(0, room - wanted.stream().mapToInt(Integer::intValue).sum()) : 0;
    return DocxTable.fitted(
        wanted.stream().map(width -> width + spare / wanted.size()).toList(), room);
  }

  /** With a run beside it, Word leaves a formula where the paragraph puts it. */
  private static String formula(Atom atom, int width) {
    return Wml.formula(atom, width - Wml.EM) + Wml.run("\u200b");
  }

  private static String alignment(Line.Heading column) {
    return column.unit() == null ? "" : Wml.justified("right");
  }

  private static String cell(Element.Cell cell, int width) {
    Notation formula = cell.formula();
    Element.Verdict verdict = cell.verdict();
    if (formula != null) {
      return formula(Atoms.of(formula), width);
    }
    return verdict == null ? Wml.run(cell.text()) : Wml.verdict(verdict);
  }
}
