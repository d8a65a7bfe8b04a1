package mdw.render.docx;

import java.util.ArrayList;
import java.util.List;
import mdw.render.Captions;
import mdw.render.element.Element;
import mdw.render.layout.Atoms;
import mdw.working.document.Line;
import mdw.working.notation.Notation;

/** Writes a table of the working, between rules. */
final class DocxCells {
  private DocxCells() {}

  static String table(Element.Table table, Area area) {
    int formulas = area.width() * 38 / 100;
    List<Integer> widths = List.of(area.width() - formulas - 2700, formulas, 900, 1800);
    DocxTable grid = new DocxTable("Ruled", area.indent(), widths);
    grid.head(
        table.columns().stream()
            .map(
                column ->
                    Wml.paragraph("TableHead", alignment(column), Wml.run(Captions.column(column))))
            .toList());
    for (List<Element.Cell> row : table.rows()) {
      List<String> cells = new ArrayList<>();
      for (int i = 0; i < row.size(); i++) {
        cells.add(
            Wml.paragraph(
                "TableText", alignment(table.columns().get(i)), cell(row.get(i), widths.get(i))));
      }
      grid.row(cells);
    }
    return grid.end(false);
  }

  private static String alignment(Line.Heading column) {
    return column.unit() == null ? "" : Wml.justified("right");
  }

  private static String cell(Element.Cell cell, int width) {
    Notation formula = cell.formula();
    Element.Verdict verdict = cell.verdict();
    if (formula != null) {
      // With a run beside it, Word leaves a formula where the paragraph puts it.
      return Wml.formula(Atoms.of(formula), width - 2 * Wml.EM) + Wml.run(" ");
    }
    return verdict == null ? Wml.run(cell.text()) : Wml.verdict(verdict);
  }
}
