package mdw.render.text;

import static mdw.render.text.Typewriter.FAINT;
import static mdw.render.text.Typewriter.PLAIN;

import java.util.ArrayList;
import java.util.List;
import mdw.render.Runs;
import mdw.render.element.Element;
import mdw.working.document.Line;
import mdw.working.document.Line.Equation;
import mdw.working.notation.Notation;
import mdw.working.notation.Notation.Sign;
import org.jspecify.annotations.Nullable;

/** The lines of a step and lists of data, aligned on their signs. The last line is left open. */
final class TextLines {
  static final int INDENT = 2;

  private static final int WIDEST_ALIGNED = 36;
  private static final int WIDEST_VALUE = 32;
  private static final int NUMBER_ROOM = 8;
  private static final int NUMBER_COLUMN = 64;

  private final Typewriter out;

  TextLines(Typewriter out) {
    this.out = out;
  }

  /** A remark in the last line leaves {@code spare} columns for what follows it. */
  void lines(List<Line> lines, int spare) {
    for (int i = 0; i < lines.size(); ) {
      if (i > 0) {
        out.end();
      }
      List<Equation> run = Runs.at(lines, i);
      Line line = lines.get(i);
      i += Math.max(1, run.size());
      if (line instanceof Line.Remark remark) {
        out.to(INDENT)
            .flow(
                BreakableText.of(remark.parts()), 2 * INDENT, i == lines.size() ? spare : 0, PLAIN);
      } else if (line instanceof Line.Table excerpt) {
        TextTable.excerpt(excerpt, out);
      } else if (line instanceof Line.Values values) {
        values(Element.Quantity.of(values.data()));
      } else {
        equations(run);
      }
    }
  }

  private void values(List<Element.Quantity> data) {
    out.to(INDENT);
    for (int i = 0; i < data.size(); i++) {
      Element.Quantity datum = data.get(i);
      BreakableText item = BreakableText.of(datum.symbol()).unbroken(" = ").formula(datum.value());
      item.words(datum.label() == null ? "" : " (" + datum.label() + ")");
      out.after(i == 0 ? 0 : 2, item.unbroken(i + 1 < data.size() ? "," : ""), INDENT, PLAIN);
    }
  }

  private void equations(List<Equation> run) {
    List<BreakableText> lefts = new ArrayList<>(run.size());
    List<BreakableText> rights = new ArrayList<>(run.size());
    int space = run.get(0).sign() == Sign.IMPLIES ? 2 : 1;
    int sign = INDENT + (run.get(0).left() == null ? 0 : INDENT);
    int widestNumbered = 0;
    for (Equation equation : run) {
      BreakableText left = new BreakableText().unbroken(equation.therefore() ? "∴ " : "");
      Notation side = equation.left();
      lefts.add(side == null ? left : left.formula(side));
      BreakableText right = BreakableText.of(equation.right());
      Notation adopted = equation.adopted();
      rights.add(adopted == null ? right : right.unbroken(", say ").formula(adopted));
      int width = left.width();
      if (width > 0 && width <= WIDEST_ALIGNED) {
        sign = Math.max(sign, INDENT + width + space);
      }
      widestNumbered = Math.max(widestNumbered, equation.number() > 0 ? right.width() : 0);
    }
    int numbers =
        Math.min(
            Math.max(sign + space + widestNumbered + 5, NUMBER_COLUMN),
            out.width() - NUMBER_ROOM + 2);
    for (int i = 0; i < run.size(); i++) {
      if (i > 0) {
        out.end();
      }
      Equation equation = run.get(i);
      boolean carriedOn = i + 1 < run.size() && run.get(i + 1).left() == null;
      left(lefts.get(i), rights.get(i), sign, space, carriedOn);
      out.put(equation.sign().glyph(), PLAIN).skip(space);
      int hang = Math.min(out.column(), sign + space + 1) + INDENT;
      out.flow(
          rights.get(i),
          hang,
          equation.sign() == Sign.EQUAL ? sign : hang,
          equation.number() > 0 ? NUMBER_ROOM : 0,
          PLAIN);
      String aside = equation.aside();
      if (aside != null) {
        out.after(1, BreakableText.of("(" + aside + ")"), hang, FAINT);
      }
      if (equation.number() > 0) {
        out.skip(2).to(numbers).put("(" + equation.number() + ")", PLAIN);
      }
    }
  }

  /** Leaves the typewriter where the sign goes. A long left side has lines of its own. */
  private void left(
      BreakableText left, BreakableText right, int sign, int space, boolean carriedOn) {
    int width = left.width();
    boolean flushRight = space == 1 && width <= WIDEST_ALIGNED;
    out.to(flushRight ? Math.max(INDENT, sign - space - width) : INDENT);
    out.flow(left, 2 * INDENT, 0, PLAIN);
    int end = out.column() + 2 * space + 1 + right.width();
    if (width > WIDEST_ALIGNED && (carriedOn || end > out.width() - NUMBER_ROOM)) {
      out.end();
    } else if (width > 0) {
      out.skip(space);
    }
    out.to(sign);
  }

  /** Each datum starts at {@code indent}; the marks go beside the first. */
  void data(List<Element.Quantity> data, int indent, String style, @Nullable String marks) {
    List<BreakableText> symbols = new ArrayList<>(data.size());
    List<BreakableText> values = new ArrayList<>(data.size());
    int symbolRoom = 0;
    int valueRoom = 0;
    for (Element.Quantity datum : data) {
      BreakableText symbol = BreakableText.of(datum.symbol());
      BreakableText value = BreakableText.of(datum.value());
      symbols.add(symbol);
      values.add(value);
      symbolRoom = Math.max(symbolRoom, symbol.width() > WIDEST_ALIGNED ? 0 : symbol.width());
      valueRoom = Math.max(valueRoom, value.width() > WIDEST_VALUE ? 0 : value.width());
    }
    int valueColumn = indent + symbolRoom + 3;
    for (int i = 0; i < data.size(); i++) {
      if (i > 0) {
        out.end();
      }
      out.to(Math.max(indent, indent + symbolRoom - symbols.get(i).width()));
      out.flow(symbols.get(i).unbroken(" ="), indent, 0, style).skip(1);
      out.flow(values.get(i), valueColumn + 1, 0, style);
      String label = data.get(i).label();
      if (label != null) {
        label(BreakableText.of(label), valueColumn + valueRoom + 4);
      }
      out.marks(i == 0 ? marks : null);
    }
  }

  private void label(BreakableText label, int column) {
    if (out.column() + 4 <= column) {
      out.to(column).flow(label, column + INDENT, 0, PLAIN);
    } else {
      out.after(4, label, column, PLAIN);
    }
  }
}
