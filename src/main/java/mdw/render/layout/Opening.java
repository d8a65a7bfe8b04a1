package mdw.render.layout;

import java.util.List;
import mdw.working.document.Block;
import mdw.working.document.Document;
import org.jspecify.annotations.Nullable;

/**
 * A document split where its title block goes.
 *
 * @param heading what stands over the title block
 * @param body the blocks under it
 */
public record Opening(Block.@Nullable Heading heading, List<Block> body) {
  /** One of several documents always opens with a title, for the contents to point at. */
  public static Opening of(Document document, boolean oneOfSeveral) {
    List<Block> blocks = document.blocks();
    if (!blocks.isEmpty() && blocks.get(0) instanceof Block.Heading first) {
      Block.Heading heading = oneOfSeveral ? new Block.Heading(1, first.text()) : first;
      return new Opening(heading, blocks.subList(1, blocks.size()));
    }
    return new Opening(oneOfSeveral ? new Block.Heading(1, document.title()) : null, blocks);
  }

  /** The title of a whole file. */
  public static String title(List<Document> documents) {
    return documents.size() == 1 ? documents.get(0).title() : "Worksheets";
  }
}
