package mdw.render.pdf;

import java.util.List;
import mdw.render.Captions;
import mdw.render.UnitLayout;
import mdw.render.element.Element;
import mdw.units.Unit;
import mdw.working.document.Line;
import mdw.working.notation.Notation;

/** Sets the headings and cells of a table of the working. */
record PdfTable(Phrases phrases) {
  private static final double FORMULA_ROOM = 110;

  Tabular of(Element.Table table) {
    boolean overview = table.role() == Element.Table.Role.OVERVIEW;
    TextStyle style = overview ? TextStyle.BODY.sized(10) : TextStyle.SMALL;
    return new Tabular(
        table.columns().stream()
            .map(column -> column.unit() == null ? Tabular.Align.LEFT : Tabular.Align.RIGHT)
            .toList(),
        table.columns().stream()
            .map(column -> heading(column, overview ? style.bold() : style))
            .toList(),
        table.rows().stream()
            .map(row -> row.stream().map(cell -> cell(cell, style)).toList())
            .toList());
  }

  private List<Piece> heading(Line.Heading column, TextStyle style) {
    if (Captions.isPlain(column)) {
      return phrases.words(Captions.column(column), style);
    }
    List<Piece> cell =
        Formula.set(column.name(), phrases.letters(), style, Formula.Mode.INLINE, 2 * FORMULA_ROOM);
    Unit unit = column.unit();
    if (unit != null && !unit.isOne()) {
      TextStyle grey = style.coloured(TextStyle.GREY);
      Piece.append(cell, grey.space(), Piece.FREE, phrases.words("(", grey));
      cell.addAll(new FormulaLeaves(phrases.letters()).unit(UnitLayout.of(unit), grey));
      cell.addAll(phrases.words(")", grey));
    }
    return cell;
  }

  private List<Piece> cell(Element.Cell cell, TextStyle style) {
    Notation formula = cell.formula();
    Element.Verdict verdict = cell.verdict();
    if (formula != null) {
      return Formula.set(formula, phrases.letters(), style, Formula.Mode.INLINE, FORMULA_ROOM);
    }
    if (verdict != null) {
      return phrases.verdict(verdict, style);
    }
    List<Piece> words = phrases.words(cell.text(), style);
    return cell.isShort() ? Piece.whole(words, FORMULA_ROOM) : words;
  }
}
