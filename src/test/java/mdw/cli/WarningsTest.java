package mdw.cli;

import static mdw.cli.Call.mdw;
import static mdw.cli.Call.piping;
import static mdw.cli.Sheets.BROKEN;
import static mdw.cli.Sheets.SAFE;
import static mdw.cli.Sheets.write;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WarningsTest {
  private static final String DOUBTFUL =
      """
      set summary on
      F = 10 kN
      F_x = F * cos(20) "Axial part"
      F_2 = 2*F_x "Doubled"
      answer F_2
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"text", "md", "html", "tex"})
  void aWarningStandsAtItsStepAndInTheSummary(String format) {
    String report = piping(DOUBTFUL, "run", "-", "--format", format).out();
    assertThat(report)
        .containsSubsequence(
            "Axial part", "Warning", "radians", "Doubled", "Summary", "Warning", "Axial part");
  }

  @Test
  void oneInAFormulaFollowsItsFirstCall() {
    String sheet =
        """
        def axial(F: N) = F * cos(20)
        def unused(F: N) = F * sin(30)
        a = 2 * 3 "Before"
        b = axial(1 kN) "First call"
        c = axial(2 kN) "Second call"
        """;
    String report = piping(sheet, "run", "-").out();
    assertThat(report)
        .containsSubsequence("Before", "First call", "line 1)", "Second call", "line 2)")
        .containsOnlyOnce("line 1");
  }

  @Test
  void oneInAUsedFileNamesThatFileWithoutItsFolder() throws IOException {
    write(folder, "loads.mdw", "\nF = 1 kN * cos(20)\n");
    Path sheet = write(folder, "main.mdw", "use \"loads.mdw\"\nG = 2*F \"Doubled\"\n");
    assertThat(mdw("run", sheet).out())
        .containsSubsequence("Warning", "(loads.mdw, line 2)", "Doubled")
        .doesNotContain(folder.toString());
  }

  @Test
  void aHiddenStepKeepsItsWarning() {
    assertThat(piping("hide a = cos(20)\nb = 2*a\n", "run", "-").out()).contains("Warning");
  }

  @Test
  void aKeyListsThemAndAQuestionPaperDoesNot() {
    assertThat(piping(DOUBTFUL, "run", "-", "--part", "answers").out()).containsOnlyOnce("Warning");
    assertThat(piping(DOUBTFUL, "run", "-", "--part", "question").out()).doesNotContain("Warning");
  }

  @ParameterizedTest
  @ValueSource(strings = {"run", "check"})
  void strictFailsOnAWarningAndOnNothingElse(String command) {
    assertThat(piping(DOUBTFUL, command, "-").status()).isZero();
    assertThat(piping(DOUBTFUL, command, "-", "--strict").status()).isEqualTo(1);
    assertThat(piping(SAFE, command, "-", "--strict").status()).isZero();
    assertThat(piping(BROKEN + "y = cos(20)\n", command, "-", "--strict").status()).isEqualTo(2);
  }

  @Test
  void aStrictFailureIsCountedForOtherPrograms() {
    assertThat(piping(DOUBTFUL, "check", "-", "--strict").out()).contains("0 passed, 1 failed");
    assertThat(piping(DOUBTFUL, "check", "-", "--strict", "--format", "junit").out())
        .contains("failures=\"1\"", "<failure");
  }
}
