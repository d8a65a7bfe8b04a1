package mdw.render.pdf;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mdw.working.document.Block;
import mdw.working.document.Document;
import org.apache.pdfbox.pdmodel.PDPage;

/**
 * Puts documents on paper, each from a fresh page, after a table of contents if there are several.
 */
record Book(PdfPages paper, TableOfContents contents, Phrases phrases, Pictures pictures) {
  void set(List<Document> documents) throws IOException {
    Map<PDPage, List<Strip>> front = new LinkedHashMap<>();
    if (documents.size() != 1) {
      Pagination pages =
          new Pagination(paper.depth(), strips -> front.put(paper.add(foot("Contents")), strips));
      contents.set(new Galley(paper.width(), pages), phrases.letters());
      pages.finish();
    }
    for (int i = 0; i < documents.size(); i++) {
      set(documents.get(i), i, documents.size() > 1);
    }
    front.forEach(paper::paint);
    paper.paintFeet(phrases.letters());
  }

  private void set(Document document, int index, boolean amongOthers) {
    List<Block> all = document.blocks();
    Box foot = foot(document.title());
    Pagination pages = new Pagination(paper.depth(), page -> paper.paint(paper.add(foot), page));
    Galley galley = new Galley(paper.width() - (hasMarks(all) ? PdfPages.MARKS_ROOM : 0), pages);
    PdfBody blocks = new PdfBody(galley, phrases, pictures);
    contents.mark(galley, index, -1);
    boolean headed = !all.isEmpty() && all.get(0) instanceof Block.Heading;
    if (!headed) {
      if (amongOthers) {
        blocks.heading(1, document.title());
      }
      blocks.titleBlock(document.titleBlock());
    }
    for (int i = 0; i < all.size(); i++) {
      contents.mark(galley, index, i);
      blocks.set(all.get(i));
      if (headed && i == 0) {
        blocks.titleBlock(document.titleBlock());
      }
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

  private static boolean hasMarks(List<Block> blocks) {
    return blocks.stream()
        .anyMatch(
            block ->
                block instanceof Block.TotalMarks
                    || (block instanceof Block.Step step && step.marks() != 0)
                    || (block instanceof Block.Check check && check.marks() != 0)
                    || (block instanceof Block.Answer answer && answer.marks() != 0)
                    || (block instanceof Block.Procedure procedure
                        && (procedure.marks() != 0 || hasMarks(procedure.blocks()))));
  }
}
