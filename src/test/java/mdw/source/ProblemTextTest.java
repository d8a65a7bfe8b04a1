package mdw.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ProblemTextTest {
  private static Span span(Source source, String part) {
    int start = source.text().indexOf(part);
    return new Span(source, start, start + part.length());
  }

  private static String text(String line, String part) {
    return ProblemText.of(Problem.error("c", span(Source.of("a", line), part), "m"), false);
  }

  @Test
  void underlinesAndNamesEachPart() {
    Source source =
        Source.of("shaft.mdw", "tau_allow = 40 MPa\ncheck 16*T/(pi*d) <= (tau_allow)\n");
    Problem diagnostic =
        Problem.error("dimension-mismatch", span(source, "<="), "cannot compare them")
            .withLabel(span(source, "16*T/(pi*d)"), "force")
            .withLabel(span(source, "(tau_allow)"), "stress")
            .withLabel(span(source, "40"), "defined here")
            .withHelp("divide by an area");
    String plain = ProblemText.of(diagnostic, false);
    assertThat(plain)
        .isEqualTo(
            """
            shaft.mdw:2:19: error[dimension-mismatch]: cannot compare them
              2 | check 16*T/(pi*d) <= (tau_allow)
                |       ----------- ^^ ----------- stress
                |       force
              note: shaft.mdw:1:13: defined here
              help: divide by an area
            """);
    String coloured = ProblemText.of(diagnostic, true);
    assertThat(coloured).isNotEqualTo(plain);
    assertThat(coloured.replaceAll("\033\\[[0-9;]*m", "")).isEqualTo(plain);
  }

  @Test
  void theCaretAllowsForTabsAndWideAndCombiningCharacters() {
    assertThat(text("\t軸e\u0301 x", "x")).endsWith("  1 |     軸e\u0301 x\n    |         ^\n");
  }

  @Test
  void aLongLineIsCutRoundTheFault() {
    List<String> lines =
        text("a + ".repeat(5000) + "x" + " + a".repeat(5000), "x").lines().toList();
    assertThat(lines.get(1)).startsWith("  1 | …").endsWith("…").hasSizeLessThan(180);
    assertThat(lines.get(2).indexOf('^')).isEqualTo(lines.get(1).indexOf('x'));
  }

  @Test
  void aSpanPastItsLineIsMarkedToTheLineEnd() {
    assertThat(text("a = (1\n+ 2)", "(1\n+ 2)")).endsWith("  1 | a = (1\n    |     ^^\n");
    assertThat(text("a =\nb", "\n")).endsWith("  1 | a =\n    |    ^\n");
  }

  @Test
  void controlCharactersNeverReachTheTerminal() {
    Span span = span(Source.of("a\033", "\033[2J\u202E x"), "x");
    Problem diagnostic = Problem.warning("c", span, "\007").withLabel(span, "\033").withHelp("\r");
    assertThat(ProblemText.of(diagnostic, false))
        .contains("<U+001B>[2J<U+202E> x")
        .matches("[ -~\n]*");
  }

  @Test
  void aFaultOfTheWholeFileHasNoLine() {
    assertThat(text("", "")).isEqualTo("a: error[c]: m\n");
  }
}
