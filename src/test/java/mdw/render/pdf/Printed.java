package mdw.render.pdf;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import mdw.render.Output;
import mdw.render.Page;
import mdw.working.document.Block;
import mdw.working.document.Document;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;

/** A PDF read back as a viewer would: each character with its page and place. */
record Printed(Output output, List<String> pages, List<Letter> letters) {
  /** The page counts from 1, and {@code y} is the baseline, down from the top. */
  record Letter(String text, int page, double left, double right, double y, boolean upright) {}

  static final Page A4 = new Page(false, false, null);

  static Printed of(Block... blocks) {
    return of(List.of(new Document("Sheet", List.of(), List.of(blocks), false)), A4);
  }

  static Printed of(Document document) {
    return of(List.of(document), A4);
  }

  static Printed of(List<Document> documents, Page page) {
    Output output = new PdfWriter().write(documents, page);
    List<String> pages = new ArrayList<>();
    List<Letter> letters = new ArrayList<>();
    try (PDDocument file = Loader.loadPDF(output.bytes())) {
      PDFTextStripper reader =
          new PDFTextStripper() {
            @Override
            protected void processTextPosition(TextPosition at) {
              double end = at.getX() + at.getWidth();
              boolean upright = at.getDir() == 0;
              letters.add(
                  new Letter(
                      at.getUnicode(), getCurrentPageNo(), at.getX(), end, at.getY(), upright));
              super.processTextPosition(at);
            }
          };
      reader.setSuppressDuplicateOverlappingText(false);
      for (int number = 1; number <= file.getNumberOfPages(); number++) {
        reader.setStartPage(number);
        reader.setEndPage(number);
        pages.add(reader.getText(file).replaceAll("\\s+", " "));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Printed(output, pages, letters);
  }

  PDDocument open() throws IOException {
    return Loader.loadPDF(output.bytes());
  }

  String text() {
    return String.join("", pages);
  }

  /** The text with no spaces and no feet of pages, for formulas. */
  String squeezed() {
    return text().replaceAll("Sheet Page \\d+ of \\d+| ", "");
  }

  /** The first page that has the text. */
  int pageOf(String text) {
    for (int i = 0; i < pages.size(); i++) {
      if (pages.get(i).contains(text)) {
        return i + 1;
      }
    }
    throw new AssertionError("no page has " + text);
  }

  List<Letter> all(String character) {
    return letters.stream().filter(letter -> letter.text.equals(character)).toList();
  }

  /** Letters outside margins of 60 points, or in the gap above the foot, on paper of this size. */
  List<Letter> strays(double width, double height) {
    return letters.stream()
        .filter(
            letter ->
                letter.left < 59.5
                    || letter.right > width - 59.5
                    || letter.y < 60
                    || (letter.y > height - 69.5 && Math.abs(letter.y - (height - 38)) > 0.5))
        .toList();
  }

  List<Letter> strays() {
    return strays(595.3, 841.9);
  }
}
