package mdw.render.html;

import static mdw.render.Notations.amount;
import static mdw.render.Notations.chain;
import static mdw.render.Notations.over;
import static mdw.render.Notations.power;
import static mdw.render.Notations.product;
import static mdw.render.Notations.symbol;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import mdw.render.Markup;
import mdw.render.Page;
import mdw.render.Printable;
import mdw.render.Samples;
import mdw.working.document.Block;
import mdw.working.document.Document;
import mdw.working.document.Line;
import mdw.working.notation.Notation;
import mdw.working.notation.Notation.Sign;
import org.junit.jupiter.api.Test;

class HtmlWriterTest {
  private static Markup page(List<Document> documents) {
    return Markup.of(new HtmlWriter().write(documents, new Page(false, false, null)).bytes());
  }

  private static Markup formula(Notation right) {
    Block step = new Block.Step(null, null, List.of(Line.Equation.of(symbol("y"), right)), 0);
    return page(List.of(new Document("", List.of(), List.of(step), false))).all("main").get(0);
  }

  @Test
  void usersTextStaysText() {
    Markup page = page(Samples.all());
    assertThat(page.all("script")).hasSize(1);
    assertThat(page.values("*", "onerror")).isEmpty();
    assertThat(page.values("*", "src")).singleElement().asString().startsWith("data:image/png");
    assertThat(page.values("a", "href"))
        .allMatch(to -> to.startsWith("#") || to.startsWith("https://example.org/"));
    assertThat(page.texts("h1")).contains(Printable.line(Samples.HOSTILE));
  }

  @Test
  void everyLinkLeadsToItsOwnDocument() {
    Markup page = page(List.of(Samples.belt(), Samples.belt()));
    assertThat(page.values("*", "id")).doesNotHaveDuplicates();
    assertThat(page.all("nav").get(0).values("a", "href"))
        .isEqualTo(page.values("article", "id").stream().map(id -> "#" + id).toList());
    for (Markup article : page.all("article")) {
      List<String> ids = article.values("*", "id");
      assertThat(article.values("mrow", "aria-describedby")).isNotEmpty().isSubsetOf(ids);
      assertThat(article.values("div", "data-target")).isNotEmpty().isSubsetOf(ids);
      assertThat(article.texts("div")).contains("v=23.56 m/sBelt speed");
    }
  }

  @Test
  void fractionsAndRootsAreRealAndNeedNoBrackets() {
    Markup page = formula(new Notation.Root(over(product("a", "b"), product("c", "d"), false), 3));
    assertThat(page.all("mroot").get(0).all("mfrac").get(0).texts("mrow"))
        .containsExactly("a⋅b", "c⋅d");
  }

  @Test
  void anExponentKeepsTheBracketsThatItsOneLineNeeds() {
    Notation exponent = over(amount("1"), chain(Sign.PLUS, symbol("n"), amount("1")), false);
    assertThat(formula(power(amount("2e5"), exponent)).all("msup").get(0).text())
        .isEqualTo("(2×105)1/(n+1)");
  }

  @Test
  void aLongSumIsCutBeforeItsOperatorsAndLosesNothing() {
    Notation[] terms = new Notation[5000];
    Arrays.fill(terms, amount("12.5", "kN"));
    List<String> pieces = formula(chain(Sign.PLUS, terms)).texts("math");
    assertThat(pieces).hasSize(5001).startsWith("y", "=12.5 kN");
    assertThat(pieces.subList(2, 5001)).containsOnly("+12.5 kN");
  }

  @Test
  void aFractionTooBigForAPageIsWrittenWithBrackets() {
    Notation[] terms = new Notation[200];
    Arrays.fill(terms, symbol("a"));
    Markup page = formula(over(chain(Sign.PLUS, terms), product("b", "c"), false));
    assertThat(page.all("mfrac")).isEmpty();
    assertThat(page.text()).contains("y=(a" + "+a".repeat(199) + ") / (b⋅c)");
  }

  @Test
  void aFormulaTooDeepForABrowserEndsOnOneLine() {
    Notation deep = symbol("x");
    for (int i = 0; i < 300; i++) {
      deep = over(deep, amount("2"), false);
    }
    Markup page = formula(deep);
    assertThat(page.all("mfrac")).hasSizeLessThan(50);
    assertThat(page.text().chars().filter(c -> c == '2')).hasSize(300);
  }

  @Test
  void theWorkingIsAllThere() {
    assertThat(page(List.of(Samples.belt())).all("main").get(0).text())
        .containsSubsequence(
            "Width of a flat belt",
            "ProjectLine shaft",
            "Given",
            "P=30 kWPower",
            "1 mark",
            "Belt speed No slip",
            "(1)",
            "(2)",
            "=122.6 mm, say 125 mm(next standard flat belt width)",
            "14 x 9",
            "safe (99% used)",
            "FAILS (105% used)",
            "Caution:",
            "Ans.",
            "b=125 mm",
            "Total: 7 marks",
            "Summary");
  }

  @Test
  void aPreviewShowsErrorsAsTextAndMayRunItsScript() throws NoSuchAlgorithmException {
    String html = HtmlWriter.preview(List.of(), "bad <b>\nline", "reload();");
    Markup page = Markup.of(html.getBytes(StandardCharsets.UTF_8));
    String script = page.texts("script").get(0);
    byte[] hash =
        MessageDigest.getInstance("SHA-256").digest(script.getBytes(StandardCharsets.UTF_8));
    assertThat(page.texts("pre")).containsExactly("bad <b>\nline");
    assertThat(script).endsWith("reload();");
    assertThat(page.values("meta", "content").get(0))
        .contains(
            "default-src 'none'", Base64.getEncoder().encodeToString(hash), "connect-src 'self'");
  }

  @Test
  void aLongExponentFoldsAndLosesNothing() {
    Notation[] terms = new Notation[8];
    Arrays.fill(terms, amount("12.5", "kN"));
    Markup power = formula(power(amount("2"), chain(Sign.PLUS, terms))).all("msup").get(0);
    assertThat(power.values("mrow", "class")).containsExactly("fold");
    assertThat(power.text()).isEqualTo("212.5 kN" + "+12.5 kN".repeat(7));
  }

  @Test
  void onlyWhatCannotFoldIsSetSmaller() {
    assertThat(formula(symbol("w".repeat(30))).values("math", "style")).hasSize(1);
    Notation[] terms = new Notation[30];
    Arrays.fill(terms, symbol("w"));
    Notation fraction = over(chain(Sign.PLUS, terms), amount("2"), false);
    assertThat(formula(fraction).values("math", "style")).isEmpty();
  }
}
