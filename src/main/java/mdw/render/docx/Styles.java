package mdw.render.docx;

import java.util.List;
import mdw.render.Xml;
import org.jspecify.annotations.Nullable;

/** The styles of a Word document, so that its reader can change the look in one place. */
final class Styles {
  private static final String BOLD = "<w:b/>";
  private static final String SOFT = "<w:color w:val=\"555555\"/>";
  private static final String MONO =
      "<w:rFonts w:ascii=\"Courier New\" w:hAnsi=\"Courier New\"/>" + size(19);
  private static final String WASH = "<w:shd w:val=\"clear\" w:color=\"auto\" w:fill=\"F2F3F5\"/>";
  private static final String CENTRED = Wml.justified("center");
  private static final String DEFAULTS =
      """
      <w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii="Times New Roman" w:hAnsi="Times New Roman"/>\
      <w:sz w:val="22"/>%s</w:rPr></w:rPrDefault></w:docDefaults>
      <w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/>\
      <w:qFormat/><w:pPr><w:widowControl/></w:pPr></w:style>
      """;

  private final StringBuilder out = new StringBuilder();

  private Styles() {}

  /** With no language, Word checks the spelling in its user's own. */
  static String xml(@Nullable String language) {
    Styles styles = new Styles();
    String spelling = language == null ? "" : "<w:lang w:val=\"" + Xml.escape(language) + "\"/>";
    styles.out.append(DEFAULTS.replace("%s", spelling));
    styles.headings();
    styles.prose();
    styles.working();
    styles.tables();
    return styles.out.toString();
  }

  private void headings() {
    String title = Wml.KEEP_NEXT + border("bottom", "single", 12, "000000") + spacing(240, 160);
    paragraph("TOCHeading", "TOC Heading", title, BOLD + size(36));
    paragraph("TOC1", "toc 1", spacing(40, 60), "");
    for (int level = 1; level <= 6; level++) {
      String rule = level == 2 ? border("bottom", "single", 4, "BBBBBB") : "";
      String layout = level == 1 ? title : Wml.KEEP_NEXT + rule + spacing(260, 100);
      int size = level == 1 ? 36 : level == 2 ? 28 : level == 3 ? 24 : 22;
      String outline = "<w:outlineLvl w:val=\"" + (level - 1) + "\"/>";
      paragraph("Heading" + level, "heading " + level, layout + outline, BOLD + size(size));
    }
    paragraph("Footer", "footer", CENTRED, SOFT + size(18));
  }

  private void prose() {
    paragraph("BodyText", "Body Text", spacing(60, 120), "");
    paragraph("ListParagraph", "List Paragraph", spacing(0, 70), "");
    paragraph("Quote", "Quote", border("left", "single", 12, "BBBBBB") + spacing(60, 120), "");
    paragraph("Code", "Code", WASH + spacing(60, 120) + "<w:contextualSpacing/>", MONO);
    paragraph("Rule", "Rule", border("bottom", "single", 4, "BBBBBB") + spacing(0, 160), size(8));
    paragraph("Figure", "Figure", spacing(80, 160) + CENTRED, "");
    paragraph("Caption", "caption", Wml.KEEP_NEXT + spacing(160, 0) + CENTRED, BOLD);
    paragraph("PlotLabel", "Plot Label", "", "");
    character("InlineCode", MONO);
    character("Hyperlink", "<w:color w:val=\"0B5FA5\"/><w:u w:val=\"single\"/>");
  }

  private void working() {
    paragraph("Step", "Step", Wml.KEEP_NEXT + spacing(80, 30), "");
    paragraph("Equation", "Equation", spacing(40, 40), "");
    paragraph("Remark", "Remark", spacing(40, 60), "");
    paragraph("Gap", "Gap", sliver(140), size(2));
    paragraph("Join", "Join", Wml.KEEP_NEXT + sliver(40), size(2));
    String note = WASH + spacing(100, 160);
    paragraph("Note", "Note", "<w:keepLines/>" + border("left", "single", 18, "777777") + note, "");
    paragraph(
        "Alarm", "Alarm", "<w:keepLines/>" + border("left", "double", 12, "B3261E") + note, "");
    String margin = "<w:ind w:right=\"-" + DocxWriter.MARKS + "\"/>";
    paragraph("Total", "Total", spacing(120, 120) + margin + Wml.justified("right"), BOLD);
    character("Aside", SOFT + size(20));
    character("Method", "<w:i/>" + SOFT + size(20));
    character("Passed", "<w:color w:val=\"17663A\"/>" + line("bdr", "single", 4, "17663A", 0));
    character(
        "Failed", BOLD + "<w:color w:val=\"B3261E\"/>" + line("bdr", "single", 12, "B3261E", 0));
  }

  private void tables() {
    paragraph("TableText", "Table Text", spacing(40, 40), "");
    paragraph("TableHead", "Table Head", Wml.KEEP_NEXT + spacing(40, 40), BOLD);
    paragraph("EntryCaption", "Entry Caption", spacing(40, 0), SOFT + size(16));
    table("Unruled", 0, 0, List.of());
    table("Ruled", 110, 8, List.of("top", "bottom"));
    table("Boxed", 0, 10, List.of("top", "left", "bottom", "right"));
    table("TableGrid", 110, 4, List.of("top", "left", "bottom", "right", "insideV"));
  }

  private void paragraph(String id, String name, String layout, String type) {
    String content = "<w:pPr>" + layout + "</w:pPr><w:rPr>" + type + "</w:rPr>";
    style("paragraph", id, name, "<w:basedOn w:val=\"Normal\"/><w:qFormat/>" + content);
  }

  private void character(String id, String type) {
    style("character", id, id, "<w:rPr>" + type + "</w:rPr>");
  }

  private void table(String id, int padding, int weight, List<String> sides) {
    StringBuilder borders = new StringBuilder();
    sides.forEach(side -> borders.append(line(side, "single", weight, "000000", 0)));
    String margin = " w:w=\"" + padding + "\" w:type=\"dxa\"/>";
    style(
        "table",
        id,
        id,
        "<w:tblPr><w:tblBorders>"
            + borders
            + "</w:tblBorders><w:tblCellMar>"
            + ("<w:left" + margin + "<w:right" + margin + "</w:tblCellMar></w:tblPr>"));
  }

  private void style(String kind, String id, String name, String content) {
    out.append("<w:style w:type=\"" + kind + "\" w:styleId=\"" + id + "\">");
    out.append("<w:name w:val=\"" + name + "\"/>" + content + "</w:style>\n");
  }

  private static String border(String side, String kind, int eighths, String colour) {
    return "<w:pBdr>"
        + line(side, kind, eighths, colour, side.equals("left") ? 6 : 2)
        + "</w:pBdr>";
  }

  private static String line(String element, String kind, int eighths, String colour, int gap) {
    return "<w:"
        + element
        + " w:val=\""
        + kind
        + "\" w:sz=\""
        + eighths
        + "\" w:space=\""
        + gap
        + "\" w:color=\""
        + colour
        + "\"/>";
  }

  private static String spacing(int before, int after) {
    return "<w:spacing w:before=\"" + before + "\" w:after=\"" + after + "\"/>";
  }

  private static String sliver(int twips) {
    return "<w:spacing w:line=\"" + twips + "\" w:lineRule=\"exact\"/>";
  }

  private static String size(int halfPoints) {
    return "<w:sz w:val=\"" + halfPoints + "\"/>";
  }
}
