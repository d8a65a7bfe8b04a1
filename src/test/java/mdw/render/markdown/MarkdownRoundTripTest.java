package mdw.render.markdown;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import mdw.render.Page;
import mdw.working.document.Block;
import mdw.working.document.Document;
import mdw.working.document.Inline;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.ThematicBreak;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.junit.jupiter.api.Test;

/** The Markdown that is written makes the same page as the prose that it was written from. */
class MarkdownRoundTripTest {
  private static final List<Extension> TABLES = List.of(TablesExtension.create());

  /** In a worksheet, HTML is text. */
  private static final Parser PROSE =
      Parser.builder()
          .extensions(TABLES)
          .enabledBlockTypes(
              Set.of(
                  Heading.class,
                  ThematicBreak.class,
                  FencedCodeBlock.class,
                  IndentedCodeBlock.class,
                  BlockQuote.class,
                  ListBlock.class))
          .build();

  private static final Parser MARKDOWN = Parser.builder().extensions(TABLES).build();

  private static final List<String> OPENINGS =
      List.of(
          "",
          "",
          "",
          "",
          "- ",
          "* ",
          "+ ",
          "1. ",
          "1) ",
          "7. ",
          "999999999. ",
          "> ",
          "  ",
          "   ",
          "    ",
          "# ",
          "### ",
          "| ");
  private static final List<String> LINES =
      List.of(
          "", "", "", "", "---", "===", "***", "```", "~~~", "|---|--:|", ":-:", "a | b\n---|:-:");
  private static final List<String> PIECES =
      List.of(
          "a",
          "b",
          "Maß",
          "12",
          " ",
          " ",
          " ",
          "*",
          "*",
          "**",
          "**",
          "_",
          "__",
          "*a*",
          "_b_",
          "**a**",
          "__b__",
          "`",
          "``",
          "`a`",
          "` a `",
          "`  a  `",
          ".",
          ",",
          ":",
          "(",
          ")",
          "\"",
          "!",
          "-",
          "+",
          "=",
          "#",
          "|",
          "\\|",
          "\\",
          "\\*",
          "~~",
          "$",
          "°",
          "²",
          "“",
          "\u00a0",
          "𝜎",
          "&",
          "&amp;",
          "&#42;",
          "<b>",
          "<",
          ">",
          "[",
          "]",
          "[a *b*](https://example.org/?a&amp;lt;b)",
          "[*a*](mailto:a@example.org)",
          "<https://example.org/a_b_>");

  @Test
  void anyProseMeansWhatItsSourceMeant() {
    Random random = new Random(20_013);
    for (int i = 0; i < 4000; i++) {
      String source = prose(random);
      String markdown = written(source);
      assertThat(page(markdown))
          .as("%s%nwritten as%n%s", source, markdown)
          .isEqualTo(meant(source));
    }
  }

  @Test
  void neighbouringListsStayApart() {
    assertThat(written("1. a\n1) b\n- c\n* d\n+ e"))
        .isEqualTo("1. a\n\n1) b\n\n- c\n\n+ d\n\n- e\n");
    assertThat(written("1. a", "1. b")).isEqualTo("1. a\n\n1) b\n");
  }

  @Test
  void ordinaryEmphasisKeepsItsStars() {
    String source = "**Note:** a *b*, (**50%**), un*safe*ly, *c **d** e*.";
    assertThat(written(source)).isEqualTo(source + "\n");
    assertThat(written("*a*_b_ ***c***")).isEqualTo("*a*_b_ _**c**_\n");
  }

  private static String prose(Random random) {
    List<String> lines = new ArrayList<>();
    for (int count = 1 + random.nextInt(6); count > 0; count--) {
      String opening = some(OPENINGS, random.nextInt(3), random);
      boolean words = random.nextInt(4) > 0;
      lines.add(
          opening + (words ? some(PIECES, random.nextInt(10), random) : some(LINES, 1, random)));
    }
    return String.join("\n", lines);
  }

  private static String some(List<String> choices, int count, Random random) {
    StringBuilder out = new StringBuilder();
    random.ints(count, 0, choices.size()).forEach(i -> out.append(choices.get(i)));
    return out.toString();
  }

  private static String written(String... sources) {
    List<Block> blocks = new ArrayList<>();
    for (String source : sources) {
      blocks.add(new Block.Prose(List.of(new Inline.Words(source)), Map.of()));
    }
    Document document = new Document("", List.of(), blocks, false);
    return new String(
        new MarkdownWriter().write(List.of(document), new Page(false, false, null)).bytes(), UTF_8);
  }

  /** A picture that the worksheet lacks, and a link to no web address, leave their words. */
  private static String meant(String source) {
    Node tree = PROSE.parse(source);
    tree.accept(
        new AbstractVisitor() {
          @Override
          public void visit(HtmlInline html) {
            html.setLiteral(html.getLiteral().replace('\n', ' '));
          }

          @Override
          public void visit(Link link) {
            visitChildren(link);
            if (!link.getDestination().matches("(https|mailto):.*")) {
              while (link.getFirstChild() != null) {
                link.insertBefore(link.getFirstChild());
              }
              link.unlink();
            }
          }
        });
    String html = renderer().escapeHtml(true).build().render(tree);
    return seen(html.replaceAll("<img src=\"[^\"]*\" alt=\"([^\"]*)\"[^>]*>", "$1"));
  }

  private static String page(String markdown) {
    return seen(renderer().build().render(MARKDOWN.parse(markdown)));
  }

  private static HtmlRenderer.Builder renderer() {
    return HtmlRenderer.builder().extensions(TABLES).softbreak(" ");
  }

  /** Without what no format keeps: the language of code, empty parts, and the spacing of items. */
  private static String seen(String html) {
    return html.replaceAll("</?span>|<!-- -->| class=\"language-[^\"]*\"", "")
        .replaceAll("<p></p>\n|<table>\n<thead>\n<tr></tr>\n</thead>\n</table>\n", "")
        .replaceAll("<br ?/>\\s*", "<br/>")
        .replaceAll("<li>\n<p>|<li>\n?", "<li>")
        .replaceAll("</p>\n</li>|\n</li>", "</li>")
        .replaceAll("</p>\n<p>", "¶")
        .replaceAll("</?p>", "");
  }
}
