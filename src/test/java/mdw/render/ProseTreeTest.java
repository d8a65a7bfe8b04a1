package mdw.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import mdw.render.ProseTree.Paragraph;
import mdw.render.ProseTree.Part;
import mdw.render.ProseTree.Words;
import mdw.working.document.Block;
import mdw.working.document.Inline;
import mdw.working.notation.Notation;
import org.junit.jupiter.api.Test;

class ProseTreeTest {
  private static List<Part> read(Inline... parts) {
    return ProseTree.of(new Block.Prose(List.of(parts), Map.of()));
  }

  private static List<ProseTree.Phrase> phrases(String markdown) {
    return ((Paragraph) read(new Inline.Words(markdown)).get(0)).phrases();
  }

  @Test
  void formulasKeepTheirPlaceInsideMarkup() {
    Notation d = Notations.symbol("d_1");
    Inline formula = new Inline.Formula(d);
    assertThat(
            read(
                new Inline.Words("**"),
                formula,
                new Inline.Words("**`"),
                formula,
                new Inline.Words("`")))
        .containsExactly(
            new Paragraph(
                List.of(
                    new ProseTree.Emphasis(true, List.of(new ProseTree.Formula(d))),
                    new ProseTree.Code("d₁"))));
  }

  @Test
  void onlyWebAndMailLinksStayLinks() {
    assertThat(phrases("[a](JavaScript:alert(1))")).containsExactly(new Words("a"));
    assertThat(phrases("[a](<https://example.org/é {>)"))
        .containsExactly(
            new ProseTree.Link("https://example.org/%C3%A9%20%7B", List.of(new Words("a"))));
  }

  @Test
  void htmlAndMissingPicturesBecomeText() {
    assertThat(phrases("<script>![a *b*](x.png)"))
        .containsExactly(new Words("<script>"), new Words("a b"));
  }

  @Test
  void anEntityBringsInNeitherAControlCharacterNorAFormula() {
    assertThat(phrases("&#27;&#xFDD0;7&#xFDD1;")).containsExactly(new Words("\uFFFD\uFFFD7\uFFFD"));
  }

  @Test
  void deepNestingIsFlattenedAndKeepsItsWords() {
    Part part = read(new Inline.Words(">".repeat(90) + " deep")).get(0);
    int depth = 0;
    while (part instanceof ProseTree.Quote quote) {
      part = quote.parts().get(0);
      depth++;
    }
    assertThat(depth).isEqualTo(8);
    assertThat(part).isEqualTo(new Paragraph(List.of(new Words("deep"))));
  }

  @Test
  void aTableOfNoColumnsIsLeftOut() {
    assertThat(read(new Inline.Words("|\n|-|-|"))).isEmpty();
  }

  @Test
  void everyKindOfPartIsRead() {
    assertThat(ProseTree.of((Block.Prose) Samples.belt().blocks().get(1)))
        .extracting(part -> part.getClass().getSimpleName())
        .containsExactly(
            "Paragraph", "Heading", "Listing", "Grid", "Quote", "CodeBlock", "Rule", "Paragraph");
  }
}
