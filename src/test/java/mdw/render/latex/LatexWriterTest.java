package mdw.render.latex;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import mdw.render.Companions;
import mdw.render.Output;
import mdw.render.Page;
import mdw.render.Samples;
import mdw.working.document.Document;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** That the files compile is checked by {@code .ci/steps/latex}. */
class LatexWriterTest {
  private static Output write(@Nullable String stem, Document... documents) {
    return new LatexWriter().write(List.of(documents), new Page(true, false, stem));
  }

  private static String body(Output output) {
    String file = new String(output.bytes(), StandardCharsets.UTF_8);
    return file.substring(file.indexOf("\\begin{document}"));
  }

  @Test
  void theWorkingIsAlignedNumberedAndBoxed() {
    Output output = write("belt", Samples.belt());
    assertThat(new String(output.bytes(), StandardCharsets.UTF_8))
        .contains("letterpaper")
        .doesNotContain("tikz");
    assertThat(body(output))
        .contains(
            "v &= \\frac{N \\cdot D}{2} = \\frac{31.42",
            "\\tag{2}",
            "\\boxed{b = 125\\,\\text{mm}}",
            "\\textbf{FAILS (105\\% used)}",
            "\\mdwmarks{2.5 marks}",
            "\\mdwpicture{belt-picture-1.png}",
            "\\href{https://example.org/a_b?c=1\\&d=\\%20\\#e}");
    assertThat(output.companions()).containsOnlyKeys("belt-picture-1.png");
    assertThat(output.warnings()).isEmpty();
  }

  @Test
  void hostileTextHoldsNoCommandOfItsOwn() {
    assertThat(body(write(null, Samples.hostile())))
        .matches("[ -~\n]*")
        .doesNotContain("\\input", "^^", "$", "\\end{verbatim}", "\\href{javascript")
        .doesNotContainPattern("[^\\\\]#")
        .contains("\\textbackslash{}input\\{x\\}", "\\'{e} \\\"{u} \\ss{} \\l{}");
  }

  @Test
  void aMissingLetterIsShownAndWarnedOf() {
    Output output = write(null, Samples.hostile());
    assertThat(body(output)).contains("\\mdwmissing{8EF8}", "\\mdwmissing{1F600}");
    assertThat(output.warnings()).singleElement().asString().contains("U+8EF8", "U+1F600");
  }

  @Test
  void plotsLieBesideTheFileOrElseInIt() {
    Output beside = write("a b%", Samples.plots());
    assertThat(beside.companions())
        .containsOnlyKeys("a+20b+25-plot-1.tikz", "a+20b+25-plot-2.tikz");
    assertThat(body(beside))
        .contains("\\input{a+20b+25-plot-2.tikz}")
        .doesNotContain("tikzpicture");
    assertThat(body(write(null, Samples.plots())))
        .contains("\\begin{tikzpicture}", "{Working point}");
  }

  @Test
  void aPictureWithNowhereToGoIsWarnedOf() {
    Output output = write(null, Samples.belt(), Samples.plots());
    assertThat(output.warnings()).containsExactly(Companions.NO_PLACE);
    assertThat(body(output)).contains("The drive", "\\mdwentry{2}{Plots}", "\\mdwsheet{2}{Plots}");
  }
}
