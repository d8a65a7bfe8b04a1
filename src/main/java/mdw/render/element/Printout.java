package mdw.render.element;

import java.util.List;
import mdw.working.document.Document;
import org.jspecify.annotations.Nullable;

/**
 * A document as elements, in the order in which it is printed.
 *
 * @param title for a table of contents and the foot of a page
 * @param heading what stands over the title block
 * @param marked whether the margin must have room for marks
 */
public record Printout(
    String title,
    Element.@Nullable Heading heading,
    List<Document.Entry> titleBlock,
    List<Element> body,
    boolean marked) {
  /** One of several documents always opens with a title, for the contents to lead to. */
  public static Printout of(Document document, boolean oneOfSeveral) {
    Lowering lowering = new Lowering(document.stacked());
    List<Element> body = lowering.blocks(document.blocks());
    Element.Heading heading = oneOfSeveral ? new Element.Heading(1, document.title()) : null;
    if (!body.isEmpty() && body.get(0) instanceof Element.Heading first) {
      heading = oneOfSeveral ? new Element.Heading(1, first.text()) : first;
      body = body.subList(1, body.size());
    }
    return new Printout(document.title(), heading, document.titleBlock(), body, lowering.marked());
  }
}
