package mdw.render.pdf;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mdw.render.element.Element;
import mdw.render.element.Printout;
import org.apache.pdfbox.pdmodel.PDPage;

/**
 * Puts documents on paper, each from a fresh page, after a table of contents if there are several.
 */
record Book(PdfPages paper, TableOfContents contents, Phrases phrases, Pictures pictures) {
  void set(List<Printout> documents) throws IOException {
    Map<PDPage, List<Strip>> front = new LinkedHashMap<>();
    if (documents.size() != 1) {
      Pagination pages =
          new Pagination(paper.depth(), strips -> front.put(paper.add(foot("Contents")), strips));
      contents.set(new Galley(paper.width(), pages), phrases.letters());
      pages.finish();
    }
    for (int i = 0; i < documents.size(); i++) {
      set(documents.get(i), i);
    }
    front.forEach(paper::paint);
    paper.paintFeet(phrases.letters());
  }

  private void set(Printout printout, int index) {
    Box foot = foot(printout.title());
    Pagination pages = new Pagination(paper.depth(), page -> paper.paint(paper.add(foot), page));
    Galley galley =
        new Galley(paper.width() - (printout.marked() ? PdfPages.MARKS_ROOM : 0), pages);
    PdfBody body = new PdfBody(galley, phrases, pictures);
    contents.mark(galley, index, -1);
    Element.Heading heading = printout.heading();
    if (heading != null) {
      body.visit(heading);
    }
    body.titleBlock(printout.titleBlock());
    for (int i = 0; i < printout.body().size(); i++) {
      contents.mark(galley, index, i);
      body.set(printout.body().get(i));
    }
    galley.finish();
    pages.finish();
  }

  /** As much of a title as the foot of a page has room for. */
  private Box foot(String title) {
    List<Box> lines = LineBreaker.lines(phrases.words(title, TextStyle.FOOT), paper.width() - 110);
    return lines.size() == 1
        ? lines.get(0)
        : Box.row(lines.get(0), phrases.letters().box(" …", TextStyle.FOOT));
  }
}
