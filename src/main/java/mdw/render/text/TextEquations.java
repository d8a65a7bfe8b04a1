package mdw.render.text;

import static mdw.render.text.TextLines.INDENT;
import static mdw.render.text.Typewriter.FAINT;
import static mdw.render.text.Typewriter.PLAIN;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import mdw.render.DisplayWidth;
import mdw.render.element.Alignment;
import mdw.render.element.Element;
import mdw.render.element.EquationLayout;
import mdw.render.element.Measure;
import mdw.working.notation.Notation;
import mdw.working.notation.Notation.Sign;

/** Types equations. The last line is left open. */
final class TextEquations implements Measure {
  static final int BEFORE_VERDICT = 4;

  /** The columns that count as an em. */
  private static final double EM = 2;

  private static final int NUMBER_ROOM = 8;
  private static final int NUMBER_COLUMN = 64;

  private final Typewriter out;

  /** A formula is typed once, when it is measured. */
  private final IdentityHashMap<Notation, BreakableText> typed = new IdentityHashMap<>(8);

  TextEquations(Typewriter out) {
    this.out = out;
  }

  void write(Element.Equations equations) {
    typed.clear();
    List<Alignment> alignments = EquationLayout.of(equations, this, (out.width() - INDENT) / EM);
    for (int i = 0; i < alignments.size(); i++) {
      if (i > 0) {
        out.end();
      }
      write(alignments.get(i));
    }
  }

  private void write(Alignment alignment) {
    int column = INDENT + (int) (EM * alignment.column());
    List<BreakableText> rights = new ArrayList<>();
    int numbers = NUMBER_COLUMN;
    for (Alignment.Row row : alignment.rows()) {
      BreakableText right = right(row);
      rights.add(right);
      numbers = Math.max(numbers, row.number() > 0 ? column + right.width() + 5 : 0);
    }
    for (int i = 0; i < rights.size(); i++) {
      if (i > 0) {
        out.end();
      }
      Alignment.Row row = alignment.rows().get(i);
      BreakableText left = new BreakableText().unbroken(row.therefore() ? "∴ " : "");
      Notation side = row.left();
      if (side != null) {
        left.followedBy(typed(side));
      }
      out.to(alignment.kind() == Alignment.Kind.ARROWS ? INDENT : column - left.width())
          .flow(left, INDENT, 0, PLAIN);
      Sign sign = row.sides().get(0).sign();
      int spaces = sign == null ? 0 : spaces(sign);
      out.to(
          column
              + (alignment.indents(i) ? (int) (EM * EquationLayout.HANG) : 0)
              + (column > INDENT ? spaces : spaces - 1));
      int start = out.column();
      out.put(sign == null ? "" : sign.glyph(), PLAIN).skip(spaces);
      int hang = out.column() + INDENT;
      out.flow(
          rights.get(i),
          hang,
          sign == Sign.EQUAL ? start : hang,
          row.number() > 0 ? NUMBER_ROOM : 0,
          PLAIN);
      ending(row, hang, Math.min(numbers, out.width() - NUMBER_ROOM + 2));
    }
  }

  /** All that follows the first sign. */
  private BreakableText right(Alignment.Row row) {
    BreakableText right = new BreakableText().followedBy(typed(row.sides().get(0).formula()));
    for (Alignment.Side side : row.sides().subList(1, row.sides().size())) {
      Sign sign = Objects.requireNonNull(side.sign());
      String space = " ".repeat(spaces(sign));
      right
          .unbroken(space)
          .unbroken(sign.glyph())
          .unbroken(space)
          .followedBy(typed(side.formula()));
    }
    Notation adopted = row.adopted();
    return adopted == null ? right : right.unbroken(", say ").followedBy(typed(adopted));
  }

  private BreakableText typed(Notation formula) {
    BreakableText known = typed.get(formula);
    if (known == null) {
      known = BreakableText.of(formula);
      typed.put(formula, known);
    }
    return known;
  }

  private void ending(Alignment.Row row, int hang, int numbers) {
    String aside = row.aside();
    if (aside != null) {
      out.after(1, BreakableText.of("(" + aside + ")"), hang, FAINT);
    }
    Element.Verdict verdict = row.verdict();
    if (verdict != null) {
      out.verdict(BEFORE_VERDICT, verdict);
    }
    if (row.number() > 0) {
      out.skip(2).to(numbers).put("(" + row.number() + ")", PLAIN);
    }
  }

  private static int spaces(Sign sign) {
    return sign == Sign.IMPLIES ? 2 : 1;
  }

  @Override
  public double of(Notation formula) {
    return typed(formula).width() / EM;
  }

  @Override
  public double of(Sign sign) {
    return (sign.glyph().length() + 2 * spaces(sign)) / EM;
  }

  @Override
  public double of(String words) {
    return DisplayWidth.of(words) / EM;
  }

  @Override
  public double of(Element.Verdict verdict) {
    return BEFORE_VERDICT / EM + of(verdict.words());
  }
}
