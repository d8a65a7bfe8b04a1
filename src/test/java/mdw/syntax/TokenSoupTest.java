package mdw.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import mdw.source.Problem;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class TokenSoupTest {
  private static final String PIECES =
      """
      use set given assume solve check answer expect erratum example require source def table plot
      hide show caution reference
      to within marks against log mark up all and or not if then else say from where lookup end
      a b x mm N m pi e σ_b S' 1 2 10 500 .5 1e3 3°33' ² ⁻¹ "t" " “ ° % + - * / ^ √ = < >= -> ( ) [ ]
      , : . // # > | { } $ ` \\ 𝜎 ; x= f( end""";

  @Provide
  Arbitrary<String> soups() {
    Arbitrary<String> gaps = Arbitraries.of("", "", " ", " ", " ", " ", "\n", "\n  ");
    return Arbitraries.of(PIECES.split("\\s+"))
        .flatMap(piece -> gaps.map(gap -> piece + gap))
        .list()
        .ofMaxSize(25)
        .map(pieces -> String.join("", pieces));
  }

  @Property(seed = "7", tries = 1000)
  void everyMistakeHasAPlaceAndACure(@ForAll("soups") String text) {
    for (String start :
        List.of(
            "",
            "x = ",
            "def f(",
            "plot ",
            "solve a\n",
            "> {",
            "hide ",
            "hide\n",
            "show ",
            "caution \"c\" if ",
            "table t\n| a [1] |\n| {")) {
      for (Problem error : Shapes.errors(start + text)) {
        assertThat(error.span().start()).isBetween(0, error.span().end());
        assertThat(error.span().end()).isLessThanOrEqualTo(start.length() + text.length());
        assertThat(error.help()).isNotBlank();
        assertThat(error.message()).doesNotContain("EOF", "_SQUARE", "UNIT", "NAME", "null");
      }
    }
  }
}
