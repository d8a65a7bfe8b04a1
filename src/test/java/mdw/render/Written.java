package mdw.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import mdw.render.docx.DocxWriter;
import mdw.render.html.HtmlWriter;
import mdw.render.latex.LatexWriter;
import mdw.render.markdown.MarkdownWriter;
import mdw.render.pdf.PdfWriter;
import mdw.render.text.TextWriter;
import mdw.working.document.Block;
import mdw.working.document.Document;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** A document in one format, read back. */
final class Written {
  private final Writer writer;
  private final byte[] bytes;

  private Written(Writer writer, byte[] bytes) {
    this.writer = writer;
    this.bytes = bytes;
  }

  static Stream<Writer> writers() {
    return Stream.of(
        new TextWriter(),
        new MarkdownWriter(),
        new HtmlWriter(),
        new LatexWriter(),
        new DocxWriter(),
        new PdfWriter());
  }

  static Written by(Writer writer, Document document) {
    return new Written(
        writer, writer.write(List.of(document), new Page(false, false, null)).bytes());
  }

  static Written by(Writer writer, List<Block> blocks) {
    return by(writer, new Document("Sheet", List.of(), blocks, false));
  }

  /** What a reader sees; of LaTeX, the source of its body. */
  String text() throws IOException {
    if (writer instanceof PdfWriter) {
      try (PDDocument pdf = Loader.loadPDF(bytes)) {
        return new PDFTextStripper().getText(pdf);
      }
    }
    String source = new String(bytes, UTF_8);
    if (writer instanceof LatexWriter) {
      return source.substring(source.indexOf("\\begin{document}"));
    }
    return writer instanceof TextWriter ? source : markup().text();
  }

  /** The body of a Word file or a web page, or the page that Markdown makes. */
  Markup markup() throws IOException {
    if (writer instanceof DocxWriter) {
      return wordBody();
    } else if (writer instanceof HtmlWriter) {
      return Markup.of(bytes).all("main").get(0);
    }
    var tables = List.of(TablesExtension.create());
    var tree = Parser.builder().extensions(tables).build().parse(new String(bytes, UTF_8));
    String html = HtmlRenderer.builder().extensions(tables).build().render(tree);
    return Markup.of(("<main>" + html + "</main>").getBytes(UTF_8));
  }

  private Markup wordBody() throws IOException {
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
      for (var entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (entry.getName().equals("word/document.xml")) {
          return Markup.of(zip.readAllBytes());
        }
      }
    }
    throw new AssertionError("the file has no body");
  }
}
