package mdw.render.tex;

import java.util.ArrayList;
import java.util.List;
import mdw.render.element.Element;
import mdw.working.document.Line.Equation;
import mdw.working.notation.Notation;
import org.jspecify.annotations.Nullable;

/** Equations as the rows of an alignment, broken to fit. */
public final class TexRows {
  /** The sides of the alignment point, and the equation's number or 0. */
  public record Row(String left, String right, int number) {
    public String tex() {
      return (left.isEmpty() ? "" : left + " ") + "&" + right;
    }
  }

  private static final double SHARE_FOR_LEFT = 0.45;
  private static final double NUMBER_ROOM = 3;
  private static final double HANG = 2.3;

  private final Dialect dialect;
  private final double room;

  /** {@code room} is in ems. */
  public TexRows(Dialect dialect, double room) {
    this.dialect = dialect;
    this.room = room;
  }

  /** {@code verdict} is set in bold after the last equation; it is wording of ours, in ASCII. */
  public List<Row> of(List<Equation> run, @Nullable String verdict) {
    double widest = 0;
    for (Equation equation : run) {
      double width = left(equation, room).width();
      widest = width <= SHARE_FOR_LEFT * room ? Math.max(widest, width) : widest;
    }
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < run.size(); i++) {
      boolean last = i + 1 == run.size();
      boolean carriedOn = !last && run.get(i + 1).left() == null;
      add(run.get(i), room - widest, carriedOn, last ? verdict : null, rows);
    }
    return rows;
  }

  private void add(
      Equation equation,
      double beside,
      boolean carriedOn,
      @Nullable String verdict,
      List<Row> rows) {
    double rest = beside - (equation.number() > 0 ? NUMBER_ROOM : 0);
    double piece = rest - HANG - TexSizes.of(equation.sign());
    TexMath left = left(equation, room);
    String margin = "";
    TexMath line = new TexMath(dialect, piece);
    if (left.width() <= SHARE_FOR_LEFT * room) {
      margin = left.tex();
    } else if (carriedOn) {
      addLines("", left(equation, piece).lines(rest, rest - HANG), 0, rows);
    } else {
      line = left(equation, piece).gap(-3);
    }
    line.sign(equation.sign()).formula(equation.right());
    Notation adopted = equation.adopted();
    if (adopted != null) {
      line.put(",", 0.5).gap(-3).words(" say ").formula(adopted);
    }
    String aside = equation.aside();
    if (aside != null) {
      line.gap(-4).put(" \\quad ", 1).words("(" + aside + ")");
    }
    addLines(margin, judged(line, verdict).lines(rest, rest - HANG), equation.number(), rows);
  }

  /** Formulas one under another, aligned on the left. */
  public List<Row> flush(List<Notation> formulas, @Nullable String verdict) {
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < formulas.size(); i++) {
      TexMath line = new TexMath(dialect, room - 2 * HANG).formula(formulas.get(i));
      addLines(
          "",
          judged(line, i + 1 == formulas.size() ? verdict : null).lines(room, room - HANG),
          0,
          rows);
    }
    return rows;
  }

  private TexMath judged(TexMath line, @Nullable String verdict) {
    if (verdict == null) {
      return line;
    }
    String bold = dialect.upright(verdict).replace("\\text{", "\\textbf{");
    return line.gap(1).put(" \\qquad " + bold, 2 + 1.15 * dialect.width(verdict));
  }

  private static void addLines(String left, List<String> lines, int number, List<Row> rows) {
    for (int i = 0; i < lines.size(); i++) {
      // The empty group makes a leading plus or minus an operator rather than a sign.
      String right = (i > 0 ? "\\qquad {}" : "") + lines.get(i);
      rows.add(new Row(i == 0 ? left : "", right, i + 1 == lines.size() ? number : 0));
    }
  }

  private TexMath left(Equation equation, double piece) {
    TexMath math = new TexMath(dialect, piece);
    Notation left = equation.left();
    if (equation.therefore()) {
      math.put("\\therefore\\; ", 1.5);
    }
    return left == null ? math : math.formula(left);
  }

  /** {@code symbol = value}, to stand inside a box. */
  public String boxed(Element.Quantity datum) {
    return "\\boxed{"
        + aligned(of(List.of(Equation.of(datum.symbol(), datum.value())), null), " ")
        + "}";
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
}
