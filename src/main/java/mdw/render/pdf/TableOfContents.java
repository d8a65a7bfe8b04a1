package mdw.render.pdf;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mdw.render.Printable;
import mdw.render.element.Element;
import mdw.render.element.Printout;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageXYZDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineNode;
import org.jspecify.annotations.Nullable;

/** Where documents and their headings start: the table of contents and the bookmarks. */
final class TableOfContents {
  private static final double NUMBER_ROOM = 40;

  /** The start of a document is at level 1, and its headings are deeper. */
  private static final class Entry {
    final int level;
    final String title;

    int page;
    @Nullable PDPageXYZDestination place;

    Entry(int level, String title) {
      this.level = level;
      this.title = Printable.line(title);
    }
  }

  private final PdfPages paper;
  private final List<Map<Integer, Entry>> documents = new ArrayList<>();

  TableOfContents(List<Printout> all, PdfPages paper) {
    this.paper = paper;
    for (Printout document : all) {
      Map<Integer, Entry> entries = new LinkedHashMap<>();
      entries.put(-1, new Entry(1, document.title()));
      for (int i = 0; i < document.body().size(); i++) {
        Element element = document.body().get(i);
        if (element instanceof Element.Group group && group.role() == Element.Group.Role.SECTION) {
          entries.put(i, new Entry(2, group.heading().text()));
        } else if (element instanceof Element.Heading heading
            && !(entries.size() == 1 && heading.text().equals(document.title()))) {
          entries.put(i, new Entry(Math.max(2, heading.level()), heading.text()));
        }
      }
      documents.add(entries);
    }
  }

  /**
   * Notes where the galley's next line is painted, if the element, or -1 for the start, is listed.
   */
  void mark(Galley galley, int document, int element) {
    Entry entry = documents.get(document).get(element);
    if (entry != null) {
      galley.beside(
          0,
          Box.EMPTY.painted(
              (canvas, x, y) -> {
                entry.page = paper.count();
                entry.place = canvas.place(y - 30);
              }));
    }
  }

  /** Sets the table. It can be cut into pages at once, but painted only after the documents. */
  void set(Galley galley, Letters letters) {
    galley.heading(1, letters.words("Contents", TextStyle.heading(1)));
    for (Map<Integer, Entry> entries : documents) {
      for (Entry entry : entries.values()) {
        if (entry.level == 1) {
          galley.gap(9);
          line(galley, entry, letters, TextStyle.BODY.bold());
        } else if (entry.level == 2) {
          galley.gap(4);
          galley.indented(16, () -> line(galley, entry, letters, TextStyle.BODY));
        }
      }
    }
  }

  private static void line(Galley galley, Entry entry, Letters letters, TextStyle style) {
    double width = galley.width();
    List<Box> lines = LineBreaker.lines(letters.words(entry.title, style), width - NUMBER_ROOM);
    Box last = lines.remove(lines.size() - 1);
    lines.add(
        last.and(
            (canvas, x, y) -> {
              Box number = letters.box(Integer.toString(entry.page), style);
              double end = x + width - number.width();
              canvas.line(
                  TextStyle.GREY,
                  0.7,
                  List.of(0.7, 3.5),
                  end - 6,
                  y - 0.4,
                  x + last.width() + 6,
                  y - 0.4);
              number.paint().at(canvas, end, y);
              canvas.link(last.padded(0, width - last.width()), x, y).setDestination(entry.place);
            }));
    galley.together(lines, Galley.LEADING);
  }

  PDDocumentOutline bookmarks() {
    record Open(int level, PDOutlineNode node) {}
    PDDocumentOutline outline = new PDDocumentOutline();
    Deque<Open> path = new ArrayDeque<>(List.of(new Open(0, outline)));
    for (Map<Integer, Entry> entries : documents) {
      for (Entry entry : entries.values()) {
        while (path.getLast().level() >= entry.level) {
          path.removeLast();
        }
        PDOutlineItem item = new PDOutlineItem();
        item.setTitle(entry.title);
        item.setDestination(entry.place);
        path.getLast().node().addLast(item);
        path.addLast(new Open(entry.level, item));
      }
    }
    return outline;
  }
}
