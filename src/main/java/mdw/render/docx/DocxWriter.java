package mdw.render.docx;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import mdw.render.FileProperties;
import mdw.render.Output;
import mdw.render.Page;
import mdw.render.Writer;
import mdw.working.document.Document;

/** A Word document with editable equations and plots. */
public final class DocxWriter implements Writer {
  /** How far marks reach into the right margin, in twips. */
  static final int MARKS = 1000;

  private static final int LEFT = 1247;
  private static final int RIGHT = 1588;
  private static final String SETTINGS =
      """
      <w:compat><w:compatSetting w:name="compatibilityMode"\
       w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>\
      <m:mathPr><m:mathFont m:val="Cambria Math"/><m:dispDef/>\
      <m:lMargin m:val="0"/><m:rMargin m:val="0"/><m:defJc m:val="left"/></m:mathPr>\
      """;

  @Override
  public Output write(List<Document> documents, Page page) {
    int width = page.letter() ? 12240 : 11906;
    int height = page.letter() ? 15840 : 16838;
    Parts parts = new Parts();
    Numbering numbering = new Numbering();
    List<String> warnings = new ArrayList<>();
    StringBuilder body =
        new DocxBody(width - LEFT - RIGHT, parts, numbering, warnings).write(documents);
    FileProperties properties = FileProperties.of(documents);
    parts.add("styles", "w:styles", Styles.xml(properties.statedLanguage()));
    parts.add("numbering", "w:numbering", numbering.xml());
    parts.add("settings", "w:settings", SETTINGS);
    String pages = Wml.run("Page ") + Wml.field("PAGE") + Wml.run(" of ") + Wml.field("NUMPAGES");
    String footer = parts.add("footer", "w:ftr", Wml.paragraph("Footer", "", pages));
    String section =
        ("<w:sectPr><w:footerReference w:type=\"default\" r:id=\"" + footer + "\"/>")
            + ("<w:pgSz w:w=\"" + width + "\" w:h=\"" + height + "\"/>")
            + ("<w:pgMar w:top=\"1134\" w:right=\"" + RIGHT + "\" w:bottom=\"1247\"")
            + (" w:left=\""
                + LEFT
                + "\" w:header=\"567\" w:footer=\"624\" w:gutter=\"0\"/></w:sectPr>");
    return new Output(parts.zip(properties, body.append(section)), Map.of(), warnings);
  }
}
