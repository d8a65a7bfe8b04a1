package mdw.render.latex;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import mdw.render.LineBreaks;
import mdw.render.Runs;
import mdw.render.Xml;
import mdw.render.element.Element;
import mdw.render.latex.LatexTable.Cell;
import mdw.render.tex.TexMath;
import mdw.render.tex.TexRows;
import mdw.working.document.Line;
import mdw.working.document.Line.Equation;
import mdw.working.notation.Notation;
import org.jspecify.annotations.Nullable;

/** The lines of a step, and lists of data, as amsmath displays. */
final class LatexLines {
  /** A step with more rows than this may run over a page. */
  private static final int MOST_KEPT_TOGETHER = 20;

  /** TeX holds a whole display in memory. */
  private static final int MOST_IN_A_DISPLAY = 200;

  private static final double WIDEST_SYMBOL = 6;
  private static final double WIDEST_VALUE = 14;
  private static final String JOIN = "\\mdwjoin\n";

  private final LatexText text;
  private final double room;
  private final TexRows layout;
  private final StringBuilder out = new StringBuilder();

  LatexLines(LatexText text, double room) {
    this.text = text;
    this.room = room;
    this.layout = new TexRows(text, room);
  }

  String lines(List<Line> lines, @Nullable String verdict) {
    boolean displayed = false;
    for (int i = 0; i < lines.size(); ) {
      out.append(i > 0 ? JOIN : "");
      List<Equation> run = Runs.at(lines, i);
      List<Notation> formulas = Runs.formulasAt(lines, i);
      Line line = lines.get(i);
      displayed = !run.isEmpty() || !formulas.isEmpty();
      i += Math.max(1, run.size() + formulas.size());
      String closing = i == lines.size() ? verdict : null;
      if (displayed) {
        align(run.isEmpty() ? layout.flush(formulas, closing) : layout.of(run, closing));
      } else if (line instanceof Line.Remark remark) {
        out.append("\\mdwremark{").append(text.sentence(remark.parts())).append("}\n");
      } else if (line instanceof Line.Table excerpt) {
        excerpt(excerpt);
      }
    }
    if (verdict != null && !displayed) {
      out.append(JOIN).append("\\mdwremark{\\textbf{").append(text.of(verdict)).append("}}\n");
    }
    String tex = out.toString();
    if (tex.lines().count() > 2 * MOST_KEPT_TOGETHER) {
      return tex.replace(JOIN, "");
    }
    return tex.contains(JOIN) ? "\\mdwkeep\n" + tex + "\\mdwrelease\n" : tex;
  }

  private void align(List<TexRows.Row> aligned) {
    display(
        "align*",
        "",
        aligned.stream()
            .map(row -> row.tex() + (row.number() > 0 ? " \\tag{" + row.number() + "}" : ""))
            .toList());
  }

  /** Labels stand in a column; a datum too wide for that is set as an equation. */
  String data(List<Element.Quantity> data) {
    double beside =
        room
            - widest(data, Element.Quantity::symbol, WIDEST_SYMBOL)
            - widest(data, Element.Quantity::value, WIDEST_VALUE)
            - 3.5;
    List<String> rows = new ArrayList<>();
    for (Element.Quantity datum : data) {
      TexMath symbol = new TexMath(text, room).formula(datum.symbol());
      TexMath value = new TexMath(text, room).formula(datum.value());
      String label = datum.label();
      if (symbol.width() > WIDEST_SYMBOL || value.width() > WIDEST_VALUE) {
        display("alignat*", "{2}", rows);
        rows.clear();
        Notation.Sign equal = Notation.Sign.EQUAL;
        align(
            layout.of(
                List.of(
                    new Equation(
                        false, datum.symbol(), equal, datum.value(), null, label, 0, null)),
                null));
      } else {
        rows.add(
            symbol.tex()
                + " &= "
                + value.tex()
                + (label == null ? "" : " &\\qquad& " + label(label, beside)));
      }
    }
    display("alignat*", "{2}", rows);
    return out.toString();
  }

  private double widest(
      List<Element.Quantity> data, Function<Element.Quantity, Notation> side, double limit) {
    return data.stream()
        .mapToDouble(datum -> new TexMath(text, room).formula(side.apply(datum)).width())
        .filter(width -> width <= limit)
        .max()
        .orElse(0);
  }

  private String label(String label, double beside) {
    return text.width(label) <= beside
        ? text.upright(label)
        : "\\parbox[t]{" + Xml.number(beside) + "em}{\\raggedright " + text.of(label) + "\\strut}";
  }

  private void display(String environment, String argument, List<String> rows) {
    String newRow = rows.size() <= MOST_KEPT_TOGETHER ? " \\\\*\n" : " \\\\\n";
    for (int first = 0; first < rows.size(); first += MOST_IN_A_DISPLAY) {
      List<String> part = rows.subList(first, Math.min(first + MOST_IN_A_DISPLAY, rows.size()));
      out.append("\\mdwdisplay\\begin{")
          .append(environment)
          .append('}')
          .append(argument)
          .append('\n');
      out.append(String.join(newRow, part)).append("\n\\end{").append(environment).append("}\n");
    }
  }

  private void excerpt(Line.Table excerpt) {
    List<List<Cell>> rows = new ArrayList<>();
    rows.add(excerpt.columns().stream().map(this::heading).toList());
    for (List<String> row : excerpt.rows()) {
      rows.add(row.stream().map(cell -> new Cell(text.of(cell), text.width(cell))).toList());
    }
    List<String> aligns =
        excerpt.columns().stream().map(c -> c.unit() == null ? "l" : "r").toList();
    int first = 0;
    for (int end : LineBreaks.bands(LatexTable.widths(rows), LatexTable.GAP, room)) {
      List<List<Cell>> band = new ArrayList<>();
      for (List<Cell> row : rows) {
        band.add(row.subList(first, end));
      }
      out.append(LatexTable.of(String.join("", aligns.subList(first, end)), band, room));
      first = end;
    }
  }

  private Cell heading(Line.Heading heading) {
    TexMath math = new TexMath(text, room).heading(heading);
    return new Cell("\\(" + math.tex() + "\\)", math.width());
  }
}
