package mdw.render.docx;

import java.util.List;
import mdw.render.Xml;
import mdw.render.layout.Atom;
import mdw.render.layout.Extent;
import mdw.render.layout.FormulaCuts;

/**
 * Writes a formula as Office Math. LibreOffice parses the text of a math run as its own formula
 * language, so all but letters, figures and operators is marked as plain text.
 */
final class Omml {

  private final StringBuilder out = new StringBuilder();
  private final StringBuilder plain = new StringBuilder();
  private boolean afterOperand;
  private boolean opensStorey;

  private Omml() {}

  /** {@code room} is in ems: what is wider inside a fraction or a root folds onto more lines. */
  static String inline(Atom atom, double room) {
    Omml omml = new Omml();
    omml.argument("m:oMath", atom, room);
    return omml.out.toString();
  }

  /** A paragraph's whole content, with fractions at full size. */
  static String display(Atom atom, double room, String justification) {
    return "<m:oMathPara><m:oMathParaPr><m:jc m:val=\""
        + justification
        + "\"/></m:oMathParaPr>"
        + inline(atom, room)
        + "</m:oMathPara>";
  }

  private void write(Atom atom, double room) {
    if (atom instanceof Atom.Upright upright) {
      plain.append(upright.text());
    } else if (atom instanceof Atom.Row row) {
      row(row.atoms(), room);
    } else if (atom instanceof Atom.Breakable breakable) {
      row(breakable.parts(), room);
    } else if (atom instanceof Atom.Linked linked) {
      write(linked.atom(), room);
    } else if (atom instanceof Atom.Fence fence && !Extent.of(fence.inner()).isTall()) {
      // LibreOffice draws a growing bracket as a hairline when it has not grown.
      plain.append(fence.open());
      write(fence.inner(), room - 0.8);
      plain.append(fence.close());
    } else if (atom instanceof Atom.Operator operator) {
      operator(operator);
    } else {
      flush();
      operand(atom, room);
      afterOperand = true;
    }
  }

  private void operator(Atom.Operator operator) {
    String gap = operator.space() > 0.5 ? "  " : "";
    // An operator needs an operand before it, to parse in LibreOffice and to be spaced in Word.
    plain.append(afterOperand ? gap : "\u200b" + gap);
    flush();
    run("", operator.glyph());
    plain.append(gap);
    afterOperand = false;
  }

  private void row(List<Atom> atoms, double room) {
    // Neighbours such as an operator or a unit take their share of the room.
    double total = Extent.of(atoms).width();
    for (Atom atom : atoms) {
      write(atom, total <= room ? room : room - (total - Extent.of(atom).width()));
    }
  }

  private void operand(Atom atom, double room) {
    if (atom instanceof Atom.Italic italic) {
      run("", italic.text());
    } else if (atom instanceof Atom.Figure figure) {
      run("", figure.digits());
    } else if (atom instanceof Atom.Fraction fraction) {
      out.append("<m:f>");
      folded("m:num", fraction.numerator(), room - 0.3);
      folded("m:den", fraction.denominator(), room - 0.3);
      out.append("</m:f>");
    } else if (atom instanceof Atom.Root root) {
      root(root, room);
    } else if (atom instanceof Atom.Scripts scripts) {
      scripts(scripts, room);
    } else if (atom instanceof Atom.Fence fence) {
      out.append("<m:d><m:dPr><m:begChr m:val=\"" + fence.open() + "\"/>");
      out.append("<m:endChr m:val=\"" + fence.close() + "\"/></m:dPr>");
      argument("m:e", fence.inner(), room - 0.8);
      out.append("</m:d>");
    } else if (atom instanceof Atom.Integral integral) {
      out.append("<m:nary><m:naryPr><m:limLoc m:val=\"subSup\"/></m:naryPr>");
      folded("m:sub", integral.low(), room / 2);
      folded("m:sup", integral.high(), room / 2);
      double sign = Extent.of(integral).width() - Extent.of(integral.body()).width();
      folded("m:e", integral.body(), room - Math.min(sign, room / 2));
      out.append("</m:nary>");
    } else if (atom instanceof Atom.Under under) {
      out.append("<m:limLow>");
      argument("m:e", under.base(), room);
      argument("m:lim", under.below(), room);
      out.append("</m:limLow>");
    } else if (atom instanceof Atom.Bar bar) {
      out.append("<m:bar><m:barPr><m:pos m:val=\"top\"/></m:barPr>");
      argument("m:e", bar.inner(), room);
      out.append("</m:bar>");
    } else if (atom instanceof Atom.Small small) {
      out.append("<m:box><m:e><m:argPr><m:argSz m:val=\"-1\"/></m:argPr>");
      write(small.inner(), room);
      flush();
      out.append("</m:e></m:box>");
    }
  }

  private void root(Atom.Root root, double room) {
    out.append("<m:rad>");
    if (root.degree() == 2) {
      out.append("<m:radPr><m:degHide m:val=\"1\"/></m:radPr><m:deg/>");
    } else {
      argument("m:deg", new Atom.Figure(Integer.toString(root.degree())), room);
    }
    folded("m:e", root.radicand(), room - 1.1);
    out.append("</m:rad>");
  }

  private void scripts(Atom.Scripts scripts, double room) {
    Atom below = scripts.below();
    Atom above = scripts.above();
    String element = below == null ? "m:sSup" : above == null ? "m:sSub" : "m:sSubSup";
    out.append('<').append(element).append('>');
    argument("m:e", scripts.base(), room - 1);
    if (below != null) {
      argument("m:sub", below, room);
    }
    if (above != null) {
      folded("m:sup", above, (room - Extent.of(scripts.base()).width()) / Extent.SCRIPT);
    }
    out.append("</").append(element).append('>');
  }

  private void folded(String element, Atom atom, double room) {
    List<Atom> lines = FormulaCuts.lines(atom, Math.max(room, 6));
    if (lines.size() == 1) {
      argument(element, atom, room);
    } else {
      out.append('<').append(element).append("><m:eqArr>");
      lines.forEach(line -> argument("m:e", line, room));
      out.append("</m:eqArr></").append(element).append('>');
    }
  }

  private void argument(String element, Atom atom, double room) {
    out.append('<').append(element).append('>');
    afterOperand = false;
    opensStorey |= element.equals("m:num") || element.equals("m:den");
    write(atom, room);
    // Word draws a dotted box for an empty argument.
    plain.append(afterOperand || plain.length() > 0 ? "" : "\u200b");
    flush();
    out.append("</").append(element).append('>');
  }

  private void flush() {
    if (plain.length() > 0) {
      if (opensStorey) {
        // LibreOffice sets a numerator or denominator flush left if it opens with plain text.
        run("", "\u200b");
      }
      // LibreOffice puts plain text between straight quotes, and escapes nothing.
      String text = plain.toString().replace('"', '”');
      run("<m:rPr><m:nor/></m:rPr>", text.endsWith("\\") ? text + "\u200b" : text);
      plain.setLength(0);
      afterOperand = true;
    }
  }

  private void run(String properties, String text) {
    opensStorey = false;
    out.append("<m:r>").append(properties);
    out.append("<m:t xml:space=\"preserve\">").append(Xml.escape(text)).append("</m:t></m:r>");
  }
}
