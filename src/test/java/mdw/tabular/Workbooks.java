package mdw.tabular;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes small workbooks for tests, in the XML of ECMA-376. */
public final class Workbooks {
  /**
   * The styles, by their place: plain, percent, date, in thousands, with words, in kN, struck
   * through, padded.
   */
  private static final String STYLES =
      """
      <styleSheet><numFmts><numFmt numFmtId="164" formatCode="#,##0,"/>
      <numFmt numFmtId="165" formatCode="[Red]0.0&quot; mm, 5%&quot;"/>
      <numFmt numFmtId="166" formatCode="0.0&quot; kN&quot;"/>
      <numFmt numFmtId="167" formatCode="000"/></numFmts>
      <fonts><font><strike val="0"/></font><font><strike/></font></fonts>
      <cellXfs><xf numFmtId="0"/><xf numFmtId="9"/><xf numFmtId="14"/><xf numFmtId="164"/>
      <xf numFmtId="165" fontId="0"/><xf numFmtId="166"/><xf numFmtId="0" fontId="1"/>
      <xf numFmtId="167"/></cellXfs></styleSheet>""";

  private static final String TYPES =
      """
      <Types><Override PartName="/xl/styles.xml" ContentType="%1$s.styles+xml"/>
      <Override PartName="/xl/sharedStrings.xml" ContentType="%1$s.sharedStrings+xml"/></Types>"""
          .formatted("application/vnd.openxmlformats-officedocument.spreadsheetml");

  private final Map<String, String> parts = new LinkedHashMap<>();
  private final StringBuilder sheets = new StringBuilder();
  private final StringBuilder relations = new StringBuilder();
  private String settings = "";

  public Workbooks() {
    parts.put("[Content_Types].xml", TYPES);
    parts.put("xl/styles.xml", STYLES);
    parts.put("xl/sharedStrings.xml", "<sst><si><t>shared</t></si></sst>");
  }

  /** A workbook with the one sheet {@code Sizes}. */
  public static byte[] of(String... rows) {
    return new Workbooks().sheet("Sizes", "visible", rows(rows)).bytes();
  }

  /**
   * The XML of rows whose cells are parted by {@code |}. A cell is a number, a text, a text after
   * an apostrophe, or XML.
   */
  public static String rows(String... rows) {
    StringBuilder xml = new StringBuilder("<sheetData>");
    for (int at = 0; at < rows.length; at++) {
      xml.append("<row r=\"").append(at + 1).append("\">");
      for (String cell : rows[at].split("\\|", -1)) {
        xml.append(cell(cell));
      }
      xml.append("</row>");
    }
    return xml + "</sheetData>";
  }

  private static String cell(String cell) {
    if (cell.isEmpty() || cell.startsWith("<")) {
      return cell.isEmpty() ? "<c/>" : cell;
    }
    return cell.matches("-?[\\d.]+(E-?\\d+)?")
        ? "<c><v>" + cell + "</v></c>"
        : "<c t=\"inlineStr\"><is><t>" + cell.replaceFirst("^'", "") + "</t></is></c>";
  }

  public Workbooks sheet(String name, String state, String xml) {
    String file = "worksheets/sheet" + parts.size() + ".xml";
    sheets.append("<sheet name=\"%s\" state=\"%s\" r:id=\"%s\"/>".formatted(name, state, file));
    relations.append("<Relationship Id=\"%1$s\" Target=\"%1$s\"/>".formatted(file));
    return part("xl/" + file, "<worksheet>" + xml + "</worksheet>");
  }

  Workbooks part(String name, String xml) {
    parts.put(name, xml);
    return this;
  }

  Workbooks settings(String xml) {
    settings = xml;
    return this;
  }

  public byte[] bytes() {
    part("xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
    part(
        "xl/workbook.xml",
        "<workbook xmlns:r=\"http://schemas.openxmlformats.org/officeDocument/2006/relationships\">"
            + ("<sheets>" + sheets + "</sheets>" + settings + "</workbook>"));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
