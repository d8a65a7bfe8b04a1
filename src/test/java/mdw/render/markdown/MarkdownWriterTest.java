package mdw.render.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import mdw.render.Notations;
import mdw.render.Output;
import mdw.render.Page;
import mdw.render.Samples;
import mdw.working.document.Block;
import mdw.working.document.Document;
import mdw.working.document.Inline;
import mdw.working.document.Line;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class MarkdownWriterTest {
  private static Output write(@Nullable String stem, List<Document> documents) {
    return new MarkdownWriter().write(documents, new Page(false, false, stem));
  }

  private static String markdown(@Nullable String stem, Document... documents) {
    return new String(write(stem, List.of(documents)).bytes(), StandardCharsets.UTF_8);
  }

  private static String html(String markdown) {
    var tables = List.of(TablesExtension.create());
    return HtmlRenderer.builder()
        .extensions(tables)
        .build()
        .render(Parser.builder().extensions(tables).build().parse(markdown));
  }

  private static Document of(List<Block> blocks) {
    return new Document("", List.of(), blocks, false);
  }

  @Test
  void equationsAreFencedAndFormulasInline() {
    assertThat(markdown("belt", Samples.belt()))
        .contains(
            "```math\nv = \\frac{N \\cdot D}{2} = \\frac{31.42",
            "```math\n\\begin{aligned}\n(T_1 - T_2)",
            "&& (2)\n",
            "the ratio $`\\frac{T_1}{T_2}`$.",
            "**Ans.** $`\\boxed{b = 125\\,\\text{mm}}`$",
            "![The drive](belt-picture-1.png)");
  }

  @Test
  void noMacroIsOneThatGitHubRefusesOrMangles() {
    assertThat(markdown("all", Samples.all().toArray(Document[]::new)))
        .doesNotContain("\\operatorname", "phantom", "\\mbox", "\\unicode", "\\tag", "\\ensuremath")
        .doesNotContainPattern("\\\\text\\{[^}]*[_^$#%&\\\\]");
  }

  @Test
  void hostileTextMakesNoElementOfItsOwn() {
    String html = html(markdown("x", Samples.hostile()));
    assertThat(html)
        .doesNotContain("<script", "href=\"javascript", "src=x>", "src=\"http", "\u001b");
    assertThat(html)
        .contains(
            "<td>&lt;script&gt;alert(1)&lt;/script&gt; \\input{x}", "``` | *b* [c](javascript");
    assertThat(html.split("<img", -1)).as("only the plot").hasSize(2);
  }

  @Test
  void aSentenceIsNeverTakenForMarkup() {
    for (String words :
        List.of("1. one", "- dash", "# hash", "---", "    code", "a_b_ *c*", "&lt;", "12) a")) {
      Block step = new Block.Step(null, null, List.of(Line.Remark.of(words)), 0);
      assertThat(html(markdown(null, of(List.of(step)))))
          .isEqualTo("<p>" + words.strip().replace("&", "&amp;") + "</p>\n");
    }
  }

  @Test
  void proseMeansWhatItsSourceMeant() {
    String source =
        "A *b **c*** ``d`e`` [f](https://example.org/(g))\\\nh\n\n3. i\n\n   > j\n\n| k |\n|--:|\n| `l\\|m` \\| |";
    Block prose = new Block.Prose(List.of(new Inline.Words(source)), Map.of());
    assertThat(html(markdown(null, of(List.of(prose))))).isEqualTo(html(source));
  }

  @Test
  void plotsAreFilesOrElseTables() {
    assertThat(write("p", List.of(Samples.plots())).companions())
        .containsOnlyKeys("p-plot-1.svg", "p-plot-2.svg");
    assertThat(markdown(null, Samples.plots()))
        .contains("| 1000 | 540 |", "Working point: (150 MPa, 80 MPa)");
  }

  @Test
  void contentsLeadToEachDocument() {
    assertThat(markdown(null, Samples.plots(), Samples.oversize()))
        .contains("2. [oversize.mdw](#sheet-2)", "# <a name=\"sheet-2\"></a>2. oversize.mdw");
  }

  @Test
  void whatGitHubWouldNotTypesetIsPlainText() {
    Line line = Line.Equation.of(Notations.symbol("x_1"), Notations.amount("2", "mm"));
    Document many = of(Collections.nCopies(1001, new Block.Step(null, null, List.of(line), 0)));
    assertThat(markdown(null, many).split("```math", -1)).hasSize(1001);
    assertThat(markdown(null, many)).endsWith("```text\n  x₁ = 2 mm\n```\n");
    assertThat(write(null, List.of(many)).warnings()).singleElement().asString().contains("GitHub");
  }
}
