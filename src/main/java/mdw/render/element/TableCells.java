package mdw.render.element;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import mdw.render.Captions;
import mdw.render.Digits;
import mdw.render.element.Element.Cell;
import mdw.units.Unit;
import mdw.working.document.Line;
import mdw.working.notation.Notation;

/** Turns a table of the working into cells, with its numbers as they are printed. */
final class TableCells {
  private static final Pattern NUMBER = Pattern.compile("[-+]?[0-9.]+([eE][-+]?[0-9]+)?");

  private TableCells() {}

  /** Remarks stand in a last column, which has no heading. */
  static Element.Table of(Line.Table table) {
    List<Line.Heading> columns = new ArrayList<>(table.columns());
    boolean remarked = !table.remarks().isEmpty();
    if (remarked) {
      columns.add(new Line.Heading(new Notation.Word(""), null, null));
    }
    List<List<Cell>> rows = new ArrayList<>();
    for (List<String> row : table.rows()) {
      List<Cell> cells = new ArrayList<>();
      for (int i = 0; i < row.size(); i++) {
        cells.add(columns.get(i).unit() == null ? Cell.of(row.get(i)) : figure(row.get(i)));
      }
      if (remarked) {
        cells.add(Cell.of(Captions.remark(table.remarks().get(rows.size()))));
      }
      rows.add(cells);
    }
    return new Element.Table(Element.Table.Role.FIGURES, columns, rows);
  }

  private static Cell figure(String text) {
    if (!NUMBER.matcher(text).matches()) {
      return Cell.of(text);
    }
    Digits digits = Digits.of(text);
    return digits.exponent() == null
        ? Cell.of(digits.text())
        : Cell.of(new Notation.Amount(text, Unit.ONE));
  }
}
