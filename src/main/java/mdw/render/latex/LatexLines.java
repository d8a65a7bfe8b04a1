package mdw.render.latex;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import mdw.render.Xml;
import mdw.render.element.Element;
import mdw.render.tex.TexMath;
import mdw.render.tex.TexRows;
import mdw.working.notation.Notation;

/** The lines of a step, and lists of data, as amsmath displays. */
final class LatexLines {
  /** A step with more rows than this may run over a page. */
  private static final int MOST_KEPT_TOGETHER = 12;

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

  /** The lines of a step, which stay on one page if they are few. */
  static String step(List<String> lines) {
    String tex = String.join(JOIN, lines);
    if (tex.lines().count() > 2 * MOST_KEPT_TOGETHER || tex.contains(LatexTable.LONG)) {
      return tex.replace(JOIN, "");
    }
    return tex.contains(JOIN) ? "\\mdwkeep\n" + tex + "\\mdwrelease\n" : tex;
  }

  String equations(Element.Equations equations) {
    for (List<TexRows.Row> rows : layout.alignments(equations)) {
      out.append(out.isEmpty() ? "" : JOIN);
      align(rows);
    }
    return out.toString();
  }

  /** An item is broken only if it is long. */
  String flowing(List<Element.Quantity> items) {
    List<String> all = new ArrayList<>();
    for (Element.Quantity item : items) {
      String ending = item.ending(all.size() + 1 == items.size());
      String tex = text.formula(item.equation()) + text.of(ending);
      all.add(
          layout.of(item.equation()) + text.width(ending) < 0.8 * room
              ? "\\mbox{" + tex + "}"
              : tex);
    }
    return String.join("\\quad\n", all);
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
        align(layout.rows(datum, label));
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
}
