package mdw.render.tex;

import java.util.ArrayList;
import java.util.List;
import mdw.render.element.Alignment;
import mdw.render.element.Element;
import mdw.render.element.EquationLayout;
import mdw.render.element.Measure;
import mdw.working.document.Line.Equation;
import mdw.working.notation.Notation;
import mdw.working.notation.Notation.Sign;
import org.jspecify.annotations.Nullable;

/** Equations as the rows of an alignment, broken to fit. */
public final class TexRows implements Measure {
  /** The sides of the alignment point, and the equation's number or 0. */
  public record Row(String left, String right, int number) {
    public String tex() {
      return (left.isEmpty() ? "" : left + " ") + "&" + right;
    }
  }

  private static final double NUMBER_ROOM = 3;
  private static final double HANG = 2.3;

  private final Dialect dialect;
  private final double room;

  /** {@code room} is in ems. */
  public TexRows(Dialect dialect, double room) {
    this.dialect = dialect;
    this.room = room;
  }

  /** The rows of each alignment. */
  public List<List<Row>> alignments(Element.Equations equations) {
    List<List<Row>> alignments = new ArrayList<>();
    for (Alignment alignment : EquationLayout.of(equations, this, room)) {
      double rest = room - alignment.column() - (alignment.isNumbered() ? NUMBER_ROOM : 0);
      List<Row> rows = new ArrayList<>();
      for (int i = 0; i < alignment.rows().size(); i++) {
        add(alignment.rows().get(i), alignment.indents(i), rest, rows);
      }
      alignments.add(rows);
    }
    return alignments;
  }

  /** {@code symbol = value (aside)}. */
  public List<Row> rows(Element.Quantity quantity, @Nullable String aside) {
    Equation equation =
        new Equation(false, quantity.symbol(), Sign.EQUAL, quantity.value(), null, aside, 0, null);
    return alignments(new Element.Equations(List.of(equation), false, null)).get(0);
  }

  private void add(Alignment.Row row, boolean indented, double rest, List<Row> rows) {
    TexMath left = new TexMath(dialect, room);
    if (row.therefore()) {
      left.put("\\therefore\\; ", 1.5);
    }
    Notation given = row.left();
    String margin = (given == null ? left : left.formula(given)).tex();
    TexMath line = new TexMath(dialect, row.fits() ? rest : rest - HANG - of(Sign.IMPLIES));
    if (indented) {
      line.put("\\qquad {}", EquationLayout.HANG);
    }
    for (Alignment.Side side : row.sides()) {
      Sign sign = side.sign();
      (sign == null ? line : line.sign(sign)).formula(side.formula());
    }
    Notation adopted = row.adopted();
    if (adopted != null) {
      line.put(",", 0.5).gap(-3).words(" say ").formula(adopted);
    }
    // What fits may only be broken before its aside.
    double first = row.fits() ? Math.max(rest, line.width()) : rest;
    String aside = row.aside();
    if (aside != null) {
      line.gap(-4).put(" \\quad ", 1).words("(" + aside + ")");
    }
    Element.Verdict verdict = row.verdict();
    if (verdict != null) {
      String bold = dialect.upright(verdict.words()).replace("\\text{", "\\textbf{");
      line.gap(1).put(" \\qquad " + bold, of(verdict));
    }
    addLines(margin, line.lines(first, rest - HANG), row.number(), rows);
  }

  private static void addLines(String left, List<String> lines, int number, List<Row> rows) {
    for (int i = 0; i < lines.size(); i++) {
      // The empty group makes a leading plus or minus an operator rather than a sign.
      String right = (i > 0 ? "\\qquad {}" : "") + lines.get(i);
      rows.add(new Row(i == 0 ? left : "", right, i + 1 == lines.size() ? number : 0));
    }
  }

  /** {@code symbol = value}, to stand inside a box. */
  public String boxed(Element.Quantity quantity) {
    return "\\boxed{" + aligned(rows(quantity, null), " ") + "}";
  }

  /** Numbers stand in a column of their own. */
  public static String aligned(List<Row> rows, String newline) {
    Row first = rows.get(0);
    if (rows.size() == 1 && first.number() == 0) {
      return (first.left() + " " + first.right()).strip();
    }
    List<String> lines = new ArrayList<>();
    for (Row row : rows) {
      lines.add(row.tex() + (row.number() > 0 ? " && (" + row.number() + ")" : ""));
    }
    return "\\begin{aligned}"
        + newline
        + String.join(" \\\\" + newline, lines)
        + newline
        + "\\end{aligned}";
  }

  @Override
  public double of(Notation formula) {
    return new TexMath(dialect, Double.POSITIVE_INFINITY).formula(formula).width();
  }

  @Override
  public double of(Sign sign) {
    return TexSizes.of(sign);
  }

  @Override
  public double of(String words) {
    return dialect.width(words) + 0.5;
  }

  @Override
  public double of(Element.Verdict verdict) {
    return 2 + 1.15 * dialect.width(verdict.words());
  }
}
