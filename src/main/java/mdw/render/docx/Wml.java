package mdw.render.docx;

import java.util.List;
import mdw.render.Xml;
import mdw.render.element.Element;
import mdw.render.layout.Atom;
import mdw.render.layout.FormulaCuts;

/**
 * Small pieces of WordprocessingML. Lengths are in twips, twenty to a point. Word insists on the
 * schema's order of properties, so callers keep to it.
 */
final class Wml {
  /** The size of the body type. */
  static final int EM = 220;

  static final String KEEP_NEXT = "<w:keepNext/>";

  private Wml() {}

  static String paragraph(String style, String properties, String content) {
    return "<w:p><w:pPr><w:pStyle w:val=\""
        + style
        + "\"/>"
        + properties
        + "</w:pPr>"
        + content
        + "</w:p>\n";
  }

  static String run(String text) {
    return run("", text);
  }

  static String run(String properties, String text) {
    return "<w:r>"
        + (properties.isEmpty() ? "" : "<w:rPr>" + properties + "</w:rPr>")
        + "<w:t xml:space=\"preserve\">"
        + Xml.escape(text)
        + "</w:t></w:r>";
  }

  static String styled(String style, String text) {
    return run("<w:rStyle w:val=\"" + style + "\"/>", text);
  }

  /** A formula in a sentence, cut into pieces if it is wider than the line. */
  static String formula(Atom atom, int width) {
    double room = (double) width / EM;
    List<String> lines =
        FormulaCuts.lines(atom, room).stream().map(l -> Omml.inline(l, room)).toList();
    return String.join(run(" "), lines);
  }

  /** A field that the reader's program fills in, such as PAGE. */
  static String field(String instruction) {
    return "<w:fldSimple w:instr=\"" + instruction + "\">" + run("") + "</w:fldSimple>";
  }

  static String indent(int left) {
    return left == 0 ? "" : "<w:ind w:left=\"" + left + "\"/>";
  }

  static String justified(String side) {
    return "<w:jc w:val=\"" + side + "\"/>";
  }

  static String verdict(Element.Verdict verdict) {
    return styled(verdict.passed() ? "Passed" : "Failed", "\u00a0" + verdict.words() + "\u00a0");
  }

  static int twips(double ems) {
    return (int) Math.ceil(ems * EM);
  }
}
