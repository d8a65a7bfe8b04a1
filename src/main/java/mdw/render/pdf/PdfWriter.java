package mdw.render.pdf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import mdw.render.FileProperties;
import mdw.render.Output;
import mdw.render.Page;
import mdw.render.Writer;
import mdw.render.element.Printout;
import mdw.working.document.Document;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentInformation;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PageMode;

/** Writes PDF with its own fonts. The same documents always give the same bytes. */
public final class PdfWriter implements Writer {
  @Override
  public Output write(List<Document> documents, Page page) {
    try (PDDocument file = new PDDocument();
        Fonts fonts = new Fonts(file)) {
      Pictures pictures = new Pictures(file);
      PdfPages paper = new PdfPages(file, fonts, page.letter());
      List<Printout> printouts =
          documents.stream().map(document -> Printout.of(document, documents.size() > 1)).toList();
      TableOfContents contents = new TableOfContents(printouts, paper);
      new Book(paper, contents, new Phrases(new Letters(fonts)), pictures).set(printouts);
      file.getDocumentCatalog().setDocumentOutline(contents.bookmarks());
      if (documents.size() != 1) {
        file.getDocumentCatalog().setPageMode(PageMode.USE_OUTLINES);
      }
      describe(file, FileProperties.of(documents));
      file.setDocumentId(checksum(file));
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      file.save(bytes);
      List<String> warnings = new ArrayList<>(fonts.warnings());
      warnings.addAll(pictures.warnings());
      return new Output(bytes.toByteArray(), Map.of(), List.copyOf(warnings));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void describe(PDDocument file, FileProperties properties) {
    PDDocumentInformation information = file.getDocumentInformation();
    information.setTitle(properties.title());
    if (!properties.author().isEmpty()) {
      information.setAuthor(properties.author());
    }
    information.setCreator("mdw");
    file.getDocumentCatalog().setLanguage(properties.language());
  }

  /** Takes the place of the clock in the file's identifier. */
  private static long checksum(PDDocument file) throws IOException {
    CRC32 sum = new CRC32();
    for (PDPage page : file.getPages()) {
      try (InputStream content = page.getContents()) {
        sum.update(content.readAllBytes());
      }
    }
    return sum.getValue();
  }
}
