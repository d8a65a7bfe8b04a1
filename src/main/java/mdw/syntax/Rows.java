package mdw.syntax;

import java.util.ArrayList;
import java.util.List;
import mdw.source.Grid;
import mdw.source.Span;
import org.jspecify.annotations.Nullable;

/** Divides the rows of a table into cells. */
final class Rows {
  private Rows() {}

  /** The cells as typed, without the spaces round them, and the comment that follows, if any. */
  record Row(List<Span> cells, @Nullable Span comment) {}

  static Grid grid(Span head, List<Span> lines) {
    List<List<Grid.Cell>> rows = new ArrayList<>();
    for (Span line : lines) {
      List<Span> cells = split(line).cells();
      if (rows.size() == 1 && isRule(cells)) {
        continue;
      }
      if (!rows.isEmpty() && cells.size() != rows.get(0).size()) {
        throw SyntaxErrors.refusal(
            line,
            "this row has "
                + cells.size()
                + (cells.size() == 1 ? " cell" : " cells")
                + ", but the header has "
                + rows.get(0).size(),
            "give each column a cell; `| |` is an empty one");
      }
      List<Grid.Cell> row = new ArrayList<>(cells.size());
      for (Span cell : cells) {
        row.add(
            new Grid.Cell(cell, isQuoted(cell.text()) ? Literals.text(cell).value() : cell.text()));
      }
      rows.add(List.copyOf(row));
    }
    if (rows.isEmpty() || rows.get(0).isEmpty()) {
      throw SyntaxErrors.refusal(
          head,
          "this table has no header",
          "start it with a row such as `| d [mm] | b [mm] |`, or read it with `from \"file.csv\"`");
    }
    return new Grid(rows.get(0), List.copyOf(rows.subList(1, rows.size())));
  }

  /** The cells in braces, in the columns whose heading has a unit. In others, braces are text. */
  static List<Statement.CellFormula> formulas(Grid grid, LineParser parser) {
    List<Statement.CellFormula> formulas = new ArrayList<>();
    for (int row = 0; row < grid.rows().size(); row++) {
      for (int column = 0; column < grid.header().size(); column++) {
        Span cell = grid.rows().get(row).get(column).span();
        if (cell.source().text().startsWith("{", cell.start())
            && grid.header().get(column).headsQuantities()) {
          formulas.add(new Statement.CellFormula(row, column, formula(cell, parser)));
        }
      }
    }
    return List.copyOf(formulas);
  }

  private static Expr formula(Span cell, LineParser parser) {
    if (!cell.text().endsWith("}") || cell.text().contains("//")) {
      throw SyntaxErrors.refusal(
          cell,
          "this cell must hold one formula in braces, and nothing else",
          "write it as in `{d - 2 mm}`, with any unit inside the braces");
    }
    return parser.formula(cell.source(), cell.start() + 1, cell.end() - 1);
  }

  static Row split(Span line) {
    String text = line.text();
    List<Span> cells = new ArrayList<>();
    int at = 1;
    while (true) {
      while (at < text.length() && LineReader.isSpace(text.charAt(at))) {
        at++;
      }
      if (at >= text.length() || text.startsWith("//", at)) {
        return new Row(cells, at >= text.length() ? null : part(line, at, text.length()));
      }
      int quote = text.charAt(at) == '"' ? text.indexOf('"', at + 1) : -1;
      int bar = text.indexOf('|', Math.max(at, quote));
      int comment = bar < 0 ? text.indexOf(" //", Math.max(at, quote)) : -1;
      int end = bar >= 0 ? bar : comment >= 0 ? comment : text.length();
      cells.add(part(line, at, end));
      at = end + 1;
    }
  }

  /** The {@code |---|---|} that Markdown puts under a header. */
  private static boolean isRule(List<Span> cells) {
    for (Span cell : cells) {
      String text = cell.text();
      if (!text.contains("--") || !text.replace("-", "").replace(":", "").isEmpty()) {
        return false;
      }
    }
    return !cells.isEmpty();
  }

  private static boolean isQuoted(String cell) {
    return cell.length() > 1
        && "\"“".indexOf(cell.charAt(0)) >= 0
        && "\"”".indexOf(cell.charAt(cell.length() - 1)) >= 0;
  }

  private static Span part(Span line, int from, int to) {
    int start = line.start() + from;
    int end = line.start() + to;
    while (end > start && LineReader.isSpace(line.source().text().charAt(end - 1))) {
      end--;
    }
    return new Span(line.source(), start, end);
  }
}
