package mdw.program;

import mdw.source.Grid.Cell;
import mdw.source.Problem;
import mdw.tabular.Heading;

/**
 * Says why a cell of a column of numbers is none, and what to do.
 *
 * @param inFile whether the table is a file's, which has no formulas
 * @param mustBeNumbers whether the column cannot be made one of text
 */
record NonNumbers(String name, Heading heading, boolean inFile, boolean mustBeNumbers) {
  private static final int LONGEST_QUOTED = 40;

  static boolean hasComma(Cell cell) {
    return cell.text().indexOf(',') >= 0
        && new Cell(cell.span(), cell.text().replace(",", "")).isNumber();
  }

  Problem refusal(Cell cell) {
    String quoted = cell.text().length() > LONGEST_QUOTED ? "this cell" : "`" + cell.text() + "`";
    if (cell.isNumber()) {
      return Problem.error("bad-table", cell.span(), quoted + " is too large a number");
    }
    if (hasComma(cell)) {
      return Problem.error("comma-in-number", cell.span(), quoted + " has a comma in a number")
          .withHelp("write decimals with a point and thousands with no separator: `1.5`, `1500`");
    }
    if (cell.span().text().startsWith("{")) {
      return Problem.error("bad-table", cell.span(), "a formula cannot stand in this cell")
          .withHelp(
              "a formula needs a table that is written in the worksheet, and a unit in its heading; `[1]` is that of a pure number");
    }
    if (Heading.givesUnit(cell)) {
      return Problem.error(
              "bad-table", cell.span(), quoted + " is a heading: a second table starts here")
          .withHelp(
              "make it a table of its own; without this row, its figures would be read in the units of the first");
    }
    String message = quoted + " is not a number, but the column `" + name + "` holds numbers";
    return Problem.error("bad-table", cell.span(), message).withHelp(help(cell.text()));
  }

  private String help(String text) {
    if (heading.unit() == null && !mustBeNumbers) {
      return "correct it, or head the column `" + name + " [text]` if it holds names";
    }
    if (text.length() <= LONGEST_QUOTED
        && text.matches("[\\d.,]+ ?(?:[-–—~…]|\\.{2,3}|to|bis) ?[\\d.,]+")) {
      return mustBeNumbers
          ? "give each end of the range a row of its own"
          : "a range needs two columns, `"
              + name
              + "_min` and `"
              + name
              + "_max`; to print it only, head the column `"
              + name
              + " [text]`";
    }
    return "write the bare number, in the unit of the header"
        + (inFile ? "" : ", or a formula in `{ }`")
        + "; leave the cell empty if there is no figure";
  }
}
