package mdw.render.pdf;

import java.util.List;
import mdw.render.Captions;
import mdw.render.element.Element;
import mdw.working.notation.Notation;

/** Sets the headings and cells of a table of the working. */
record PdfTable(Phrases phrases) {
  private static final double FORMULA_ROOM = 110;

  Tabular of(Element.Table table) {
    TextStyle style = TextStyle.BODY.sized(10);
    return new Tabular(
        table.columns().stream()
            .map(column -> column.unit() == null ? Tabular.Align.LEFT : Tabular.Align.RIGHT)
            .toList(),
        table.columns().stream()
            .map(column -> phrases.words(Captions.column(column), style.bold()))
            .toList(),
        table.rows().stream()
            .map(row -> row.stream().map(cell -> cell(cell, style)).toList())
            .toList());
  }

  private List<Piece> cell(Element.Cell cell, TextStyle style) {
    Notation formula = cell.formula();
    Element.Verdict verdict = cell.verdict();
    if (formula != null) {
      return Formula.set(formula, phrases.letters(), style, Formula.Mode.INLINE, FORMULA_ROOM);
    }
    return verdict == null ? phrases.words(cell.text(), style) : phrases.verdict(verdict, style);
  }
}
