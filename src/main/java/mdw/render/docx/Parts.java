package mdw.render.docx;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import mdw.render.FileProperties;
import mdw.render.Xml;
import mdw.source.Image;

/** The files inside a Word document, and the relationships between them. */
final class Parts {
  private static final String RELATIONSHIPS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  private static final String DECLARATION =
      "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
  private static final String NAMESPACES =
      """
       xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"\
       xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math"\
       xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships"\
       xmlns:wp="http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing"\
       xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main"\
       xmlns:pic="http://schemas.openxmlformats.org/drawingml/2006/picture"\
       xmlns:wpg="http://schemas.microsoft.com/office/word/2010/wordprocessingGroup"\
       xmlns:wps="http://schemas.microsoft.com/office/word/2010/wordprocessingShape"\
      """;

  // A local time is stored as it is, so the bytes do not depend on the time zone.
  private static final LocalDateTime STAMP = LocalDateTime.of(2000, 1, 1, 0, 0);

  private final Map<String, byte[]> files = new TreeMap<>();
  private final StringBuilder types = new StringBuilder();
  private final StringBuilder relationships = new StringBuilder();
  private int lastId;

  /** A number that nothing else in the document has. */
  int nextId() {
    return ++lastId;
  }

  /** Adds a part such as "styles" that the document refers to, and gives the reference. */
  String add(String name, String root, String content) {
    put(name, name, root, content);
    return relate(name, name + ".xml", "");
  }

  String picture(Image image) {
    String name = "media/picture" + nextId() + "." + image.mediaType().replace("image/", "");
    files.put("word/" + name, image.bytes());
    type("word/" + name, image.mediaType());
    return relate("image", name, "");
  }

  String link(String address) {
    return relate("hyperlink", address, " TargetMode=\"External\"");
  }

  /** The whole file. */
  byte[] zip(FileProperties properties, StringBuilder body) {
    put(
        "document",
        "document.main",
        "w:document",
        body.insert(0, "<w:body>\n").append("</w:body>"));
    putRelationships("word/_rels/document.xml.rels", relationships.toString());
    String core =
        "http://schemas.openxmlformats.org/package/2006/relationships/metadata/core-properties";
    putRelationships(
        "_rels/.rels",
        relationship("rId1", RELATIONSHIPS + "/officeDocument", "word/document.xml", "")
            + relationship("rId2", core, "docProps/core.xml", ""));
    putXml(
        "docProps/core.xml",
        "cp:coreProperties",
        " xmlns:cp=\"http://schemas.openxmlformats.org/package/2006/metadata/core-properties\""
            + " xmlns:dc=\"http://purl.org/dc/elements/1.1/\"",
        property("title", properties.title())
            + property("creator", properties.author())
            + property("language", properties.language()));
    type("docProps/core.xml", "application/vnd.openxmlformats-package.core-properties+xml");
    putXml(
        "[Content_Types].xml",
        "Types",
        " xmlns=\"http://schemas.openxmlformats.org/package/2006/content-types\"",
        "<Default Extension=\"rels\""
            + " ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
            + types);
    return zipped();
  }

  private static String property(String name, String value) {
    return value.isEmpty() ? "" : "<dc:" + name + ">" + Xml.escape(value) + "</dc:" + name + ">";
  }

  private byte[] zipped() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setTimeLocal(STAMP);
        zip.putNextEntry(entry);
        zip.write(file.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private void put(String name, String type, String root, CharSequence content) {
    putXml("word/" + name + ".xml", root, NAMESPACES, content);
    type(
        "word/" + name + ".xml",
        "application/vnd.openxmlformats-officedocument.wordprocessingml." + type + "+xml");
  }

  private void putRelationships(String path, String content) {
    String namespace = " xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\"";
    putXml(path, "Relationships", namespace, content);
  }

  private void putXml(String path, String root, String namespaces, CharSequence content) {
    // Joined in one go, as a long document runs to hundreds of megabytes.
    String xml =
        String.join("", DECLARATION, "<" + root + namespaces + ">", content, "</" + root + ">\n");
    files.put(path, xml.getBytes(StandardCharsets.UTF_8));
  }

  private void type(String path, String type) {
    types.append("<Override PartName=\"/" + path + "\" ContentType=\"" + type + "\"/>");
  }

  private String relate(String kind, String target, String mode) {
    String id = "rId" + nextId();
    relationships.append(relationship(id, RELATIONSHIPS + "/" + kind, target, mode));
    return id;
  }

  private static String relationship(String id, String type, String target, String mode) {
    return "<Relationship Id=\""
        + id
        + "\" Type=\""
        + type
        + "\" Target=\""
        + Xml.escape(target)
        + "\""
        + mode
        + "/>";
  }
}
