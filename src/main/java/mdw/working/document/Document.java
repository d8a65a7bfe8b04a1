package mdw.working.document;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The working of one worksheet, in no particular format.
 *
 * @param title for a table of contents and a file's properties: the first heading, which is also
 *     among the blocks, or else the file's name
 * @param titleBlock project, author and the like; printed after a leading heading, else first
 * @param stacked whether each side of a step has a line to itself, even where one line would do
 */
public record Document(
    String title, List<Entry> titleBlock, List<Block> blocks, boolean stacked, Origin origin) {
  /** With no author and no language. */
  public Document(String title, List<Entry> titleBlock, List<Block> blocks, boolean stacked) {
    this(title, titleBlock, blocks, stacked, new Origin("", null));
  }

  /**
   * For a file's properties.
   *
   * @param author empty if the worksheet names none
   * @param language of the prose, as a tag such as "de-CH"
   */
  public record Origin(String author, @Nullable String language) {}

  /** "Checked by" and a name. */
  public record Entry(String caption, String text) {}
}
