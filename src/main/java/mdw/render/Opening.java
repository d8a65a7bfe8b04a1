package mdw.render;

import java.util.List;
import mdw.working.document.Block;
import mdw.working.document.Document;
import org.jspecify.annotations.Nullable;

/**
 * A document in the order in which it is printed.
 *
 * @param title null where the document opens without one
 */
public record Opening(@Nullable String title, List<Document.Entry> titleBlock, List<Block> rest) {
  /** One of {@code several} documents always has a title, for the contents to lead to. */
  public static Opening of(Document document, boolean several) {
    List<Block> blocks = document.blocks();
    if (!blocks.isEmpty()
        && blocks.get(0) instanceof Block.Heading heading
        && (heading.level() == 1 || several)) {
      return new Opening(heading.text(), document.titleBlock(), blocks.subList(1, blocks.size()));
    }
    return new Opening(several ? document.title() : null, document.titleBlock(), blocks);
  }
}
