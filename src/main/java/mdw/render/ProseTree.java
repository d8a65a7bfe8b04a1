package mdw.render;

import java.util.List;
import mdw.source.Image;
import mdw.working.document.Block;
import mdw.working.notation.Notation;

/** Prose with its Markdown read. All strings are plain text, free of control characters. */
public final class ProseTree {
  private ProseTree() {}

  /**
   * Raw HTML becomes plain text, and so do a link that is not http, https or mailto and a picture
   * that the prose does not hold. What nests more than eight deep is flattened.
   */
  public static List<Part> of(Block.Prose prose) {
    return ProseReader.read(prose);
  }

  /** What starts on a line of its own. */
  public sealed interface Part {}

  public record Paragraph(List<Phrase> phrases) implements Part {}

  /** The level is 1 to 6. */
  public record Heading(int level, List<Phrase> phrases) implements Part {}

  /** {@code start} is the first item's number, in a numbered list. */
  public record Listing(boolean numbered, int start, List<List<Part>> items) implements Part {}

  /** Every row has one cell for each column. */
  public record Grid(List<Align> columns, Row head, List<Row> rows) implements Part {}

  public record Row(List<List<Phrase>> cells) {}

  public enum Align {
    LEFT,
    CENTRE,
    RIGHT
  }

  public record Quote(List<Part> parts) implements Part {}

  public record CodeBlock(List<String> lines) implements Part {}

  public record Rule() implements Part {}

  /** A piece of a paragraph. */
  public sealed interface Phrase {}

  public record Words(String text) implements Phrase {}

  public record Code(String text) implements Phrase {}

  /** Bold if {@code strong}, else italic. */
  public record Emphasis(boolean strong, List<Phrase> phrases) implements Phrase {}

  /** The address is in printable ASCII, with no space, quote, brace or backslash. */
  public record Link(String address, List<Phrase> phrases) implements Phrase {}

  /** {@code destination} is its key in {@link Block.Prose#images}. */
  public record Picture(Image image, String destination, String alt) implements Phrase {}

  public record Formula(Notation notation) implements Phrase {}

  public record LineBreak() implements Phrase {}
}
