package mdw.render.html;

import java.util.List;
import mdw.render.Xml;
import mdw.render.layout.Atom;
import mdw.render.layout.Extent;
import mdw.render.layout.FormulaCuts;
import org.jspecify.annotations.Nullable;

/**
 * Writes formulas as MathML Core. A browser never breaks a {@code math} element, so a long formula
 * is several of them, side by side.
 */
final class MathMl {
  /** The ems that a phone's screen is sure to have for a formula. */
  private static final double ROOM = 13;

  private final StringBuilder out;
  private final @Nullable Links links;

  MathMl(StringBuilder out, @Nullable Links links) {
    this.out = out;
    this.links = links;
  }

  /** With fractions at full size. */
  void display(Atom atom) {
    write(atom, "<math displaystyle=\"true\">");
  }

  /** To stand in a sentence. */
  void inline(Atom atom) {
    write(atom, "<math>");
  }

  private void write(Atom atom, String start) {
    // A term stays whole if the line has room for it, and breaks inside only if not.
    List<Atom> terms = FormulaCuts.pieces(atom, 2 * ROOM);
    for (Atom term : terms) {
      List<Atom> pieces = FormulaCuts.pieces(term, ROOM);
      boolean bound = terms.size() > 1 && pieces.size() > 1;
      out.append(bound ? "<span class=\"term\">" : "");
      for (Atom piece : pieces) {
        out.append(start);
        write(piece);
        out.append("</math>");
      }
      out.append(bound ? "</span>" : "");
    }
  }

  private void write(Atom atom) {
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
      row.atoms().forEach(this::write);
    } else if (atom instanceof Atom.Breakable breakable) {
      breakable.parts().forEach(this::write);
    } else if (atom instanceof Atom.Linked linked) {
      out.append("<mrow").append(links == null ? "" : links.attributes(linked)).append('>');
      write(linked.atom());
      out.append("</mrow>");
    } else {
      compound(atom);
    }
  }

  private void compound(Atom atom) {
    if (atom instanceof Atom.Fraction fraction) {
      folding("mfrac", fraction.numerator(), fraction.denominator());
    } else if (atom instanceof Atom.Root root && root.degree() == 2) {
      folding("msqrt", root.radicand());
    } else if (atom instanceof Atom.Root root) {
      folding("mroot", root.radicand(), new Atom.Figure(Integer.toString(root.degree())));
    } else if (atom instanceof Atom.Scripts scripts) {
      scripts(scripts);
    } else if (atom instanceof Atom.Fence fence) {
      fence(fence);
    } else if (atom instanceof Atom.Under under) {
      out.append("<munder>");
      group(under.base());
      group(under.below());
      out.append("</munder>");
    } else if (atom instanceof Atom.Bar bar) {
      // A rule from the style sheet spans any width, where a stretched accent depends on the font.
      out.append("<mover accent=\"true\" class=\"bar\">");
      group(bar.inner());
      out.append("<mo>¯</mo></mover>");
    } else if (atom instanceof Atom.Small small) {
      out.append("<mrow scriptlevel=\"+1\">");
      write(small.inner());
      out.append("</mrow>");
    } else if (atom instanceof Atom.Integral integral) {
      out.append("<msubsup><mo>∫</mo>");
      group(integral.low());
      group(integral.high());
      out.append("</msubsup>");
      foldable(integral.body());
    }
  }

  private void scripts(Atom.Scripts scripts) {
    Atom below = scripts.below();
    Atom above = scripts.above();
    String element = below == null ? "msup" : above == null ? "msub" : "msubsup";
    out.append('<').append(element).append('>');
    group(scripts.base());
    if (below != null) {
      group(below);
    }
    if (above != null) {
      group(above);
    }
    out.append("</").append(element).append('>');
  }

  private void fence(Atom.Fence fence) {
    String size = Extent.of(fence.inner()).isTall() ? "symmetric=\"false\"" : "stretchy=\"false\"";
    if (fence.height() > 0) {
      size =
          "symmetric=\"true\" minsize=\"" + Xml.number(Math.min(3, 0.85 * fence.height())) + "em\"";
    }
    String start = "<mo lspace=\"0\" rspace=\"0\" " + size;
    out.append("<mrow>");
    token(start + " form=\"prefix\">", fence.open(), "</mo>");
    write(fence.inner());
    token(start + " form=\"postfix\">", fence.close(), "</mo>");
    out.append("</mrow>");
  }

  private void folding(String element, Atom... children) {
    out.append('<').append(element).append('>');
    for (Atom child : children) {
      foldable(child);
    }
    out.append("</").append(element).append('>');
  }

  /** What is under a root or beside a fraction bar folds onto more lines if the page is narrow. */
  private void foldable(Atom atom) {
    List<Atom> pieces = FormulaCuts.pieces(atom, ROOM - 1);
    if (pieces.size() == 1) {
      group(atom);
    } else {
      out.append("<mrow class=\"fold\">");
      pieces.forEach(this::group);
      out.append("</mrow>");
    }
  }

  private void group(Atom atom) {
    boolean single =
        atom instanceof Atom.Figure
            || (atom instanceof Atom.Italic italic && italic.text().length() == 1);
    out.append(single ? "" : "<mrow>");
    write(atom);
    out.append(single ? "" : "</mrow>");
  }

  private void token(String start, String text, String end) {
    if (!text.isEmpty()) {
      out.append(start).append(Xml.escape(text)).append(end);
    }
  }
}
