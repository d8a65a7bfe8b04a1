package mdw.render.html;

import java.util.List;
import mdw.render.Xml;
import mdw.render.layout.Atom;
import mdw.render.layout.Extent;
import mdw.render.layout.Folds;
import mdw.render.layout.FormulaCuts;
import org.jspecify.annotations.Nullable;

/**
 * Writes formulas as MathML Core. A browser never breaks a {@code math} element, so a long formula
 * is several of them, side by side.
 */
final class MathMl {
  /** The ems that the sign of a root or an integral, or a pair of brackets, adds to its content. */
  private static final double SURROUND = 1.1;

  /** The same for the bar of a fraction. */
  private static final double BAR = 0.45;

  private final StringBuilder out;
  private final @Nullable Links links;

  /** Whether the piece being written is wide enough to have a fold in it. */
  private boolean wide;

  MathMl(StringBuilder out, @Nullable Links links) {
    this.out = out;
    this.links = links;
  }

  /** With fractions at full size. */
  void display(Atom atom) {
    formula(atom, "<math displaystyle=\"true\"");
  }

  /** To stand in a sentence. */
  void inline(Atom atom) {
    formula(atom, "<math");
  }

  private void formula(Atom atom, String start) {
    // A term stays whole if the line has room for it, and breaks inside only if not.
    List<Atom> terms = FormulaCuts.pieces(atom, 2 * Folds.ROOM);
    for (Atom term : terms) {
      List<Atom> pieces = FormulaCuts.pieces(term, Folds.ROOM);
      boolean bound = terms.size() > 1 && pieces.size() > 1;
      out.append(bound ? "<span class=\"term\">" : "");
      for (Atom piece : pieces) {
        piece(piece, start);
      }
      out.append(bound ? "</span>" : "");
    }
  }

  /** What may be too wide even when folded states its width, and the style sheet shrinks it. */
  private void piece(Atom piece, String start) {
    wide = Extent.of(piece).width() > Folds.UNFOLDED;
    double least = wide ? Folds.foldedWidth(piece) : 0;
    out.append(start);
    out.append(least > Folds.ROOM ? " style=\"--least:" + Xml.number(least) + "\">" : ">");
    write(piece, 0);
    out.append("</math>");
  }

  /** {@code beside} is the ems that the rest of the piece takes of the line. */
  private void write(Atom atom, double beside) {
    if (atom instanceof Atom.Italic italic) {
      token("<mi>", italic.text().substring(0, 1), "</mi>");
      token("<mn>", italic.text().substring(1), "</mn>");
    } else if (atom instanceof Atom.Upright upright) {
      String start = upright.text().length() == 1 ? "<mi mathvariant=\"normal\">" : "<mi>";
      token(start, upright.text().replace(' ', '\u00a0'), "</mi>");
    } else if (atom instanceof Atom.Figure figure) {
      token("<mn>", figure.digits(), "</mn>");
    } else if (atom instanceof Atom.Operator operator) {
      String space = Xml.number(operator.space()) + "em";
      token("<mo lspace=\"" + space + "\" rspace=\"" + space + "\">", operator.glyph(), "</mo>");
    } else if (atom instanceof Atom.Row row) {
      row(row.atoms(), beside);
    } else if (atom instanceof Atom.Breakable breakable) {
      row(breakable.parts(), beside);
    } else if (atom instanceof Atom.Linked linked) {
      out.append("<mrow").append(links == null ? "" : links.attributes(linked)).append('>');
      write(linked.atom(), beside);
      out.append("</mrow>");
    } else {
      compound(atom, beside);
    }
  }

  private void row(List<Atom> atoms, double beside) {
    double whole = wide ? Extent.of(atoms).width() : 0;
    for (Atom atom : atoms) {
      write(atom, beside + whole - width(atom));
    }
  }

  private void compound(Atom atom, double beside) {
    if (atom instanceof Atom.Fraction fraction) {
      folding("mfrac", beside + BAR, fraction.numerator(), fraction.denominator());
    } else if (atom instanceof Atom.Root root && root.degree() == 2) {
      folding("msqrt", beside + SURROUND, root.radicand());
    } else if (atom instanceof Atom.Root root) {
      Atom degree = new Atom.Figure(Integer.toString(root.degree()));
      folding("mroot", beside + SURROUND, root.radicand(), degree);
    } else if (atom instanceof Atom.Scripts scripts) {
      scripts(scripts, beside);
    } else if (atom instanceof Atom.Fence fence) {
      fence(fence, beside + SURROUND);
    } else if (atom instanceof Atom.Under under) {
      out.append("<munder>");
      group(under.base(), beside);
      group(under.below(), beside);
      out.append("</munder>");
    } else if (atom instanceof Atom.Bar bar) {
      // A rule from the style sheet spans any width, where a stretched accent depends on the font.
      out.append("<mover accent=\"true\" class=\"bar\">");
      group(bar.inner(), beside);
      out.append("<mo>¯</mo></mover>");
    } else if (atom instanceof Atom.Small small) {
      out.append("<mrow scriptlevel=\"+1\">");
      write(small.inner(), beside);
      out.append("</mrow>");
    } else if (atom instanceof Atom.Integral integral) {
      integral(integral, beside);
    }
  }

  private void integral(Atom.Integral integral, double beside) {
    if (width(integral) > Folds.UNFOLDED && !integral.body().equals(Atom.NOTHING)) {
      fold(Folds.ofIntegral(integral), beside);
      return;
    }
    out.append("<msubsup><mo>∫</mo>");
    foldable(integral.low(), beside + SURROUND);
    foldable(integral.high(), beside + SURROUND);
    out.append("</msubsup>");
    group(integral.body(), beside);
  }

  private void scripts(Atom.Scripts scripts, double beside) {
    Atom below = scripts.below();
    Atom above = scripts.above();
    String element = below == null ? "msup" : above == null ? "msub" : "msubsup";
    double base = width(scripts.base());
    out.append('<').append(element).append('>');
    group(scripts.base(), beside + width(scripts) - base);
    if (below != null) {
      group(below, beside + base);
    }
    if (above != null) {
      foldable(above, beside + base);
    }
    out.append("</").append(element).append('>');
  }

  private void fence(Atom.Fence fence, double beside) {
    String size = Extent.of(fence.inner()).isTall() ? "symmetric=\"false\"" : "stretchy=\"false\"";
    if (fence.height() > 0) {
      size =
          "symmetric=\"true\" minsize=\"" + Xml.number(Math.min(3, 0.85 * fence.height())) + "em\"";
    }
    String start = "<mo lspace=\"0\" rspace=\"0\" " + size;
    out.append("<mrow>");
    token(start + " form=\"prefix\">", fence.open(), "</mo>");
    write(fence.inner(), beside);
    token(start + " form=\"postfix\">", fence.close(), "</mo>");
    out.append("</mrow>");
  }

  private void folding(String element, double beside, Atom... children) {
    out.append('<').append(element).append('>');
    for (Atom child : children) {
      foldable(child, beside);
    }
    out.append("</").append(element).append('>');
  }

  private void foldable(Atom atom, double beside) {
    List<Atom> pieces = wide ? Folds.pieces(atom) : List.of(atom);
    if (pieces.size() == 1) {
      group(atom, beside);
    } else {
      fold(pieces, beside);
    }
  }

  /** The pieces go onto more lines if the page is narrow. */
  private void fold(List<Atom> pieces, double beside) {
    out.append("<mrow class=\"fold\" style=\"--beside:").append(Xml.number(beside)).append("\">");
    for (Atom piece : pieces) {
      group(piece, beside);
    }
    out.append("</mrow>");
  }

  private void group(Atom atom, double beside) {
    boolean single =
        atom instanceof Atom.Figure
            || (atom instanceof Atom.Italic italic && italic.text().length() == 1);
    out.append(single ? "" : "<mrow>");
    write(atom, beside);
    out.append(single ? "" : "</mrow>");
  }

  /** Only a fold needs to know. */
  private double width(Atom atom) {
    return wide ? Extent.of(atom).width() : 0;
  }

  private void token(String start, String text, String end) {
    if (!text.isEmpty()) {
      out.append(start).append(Xml.escape(text)).append(end);
    }
  }
}
