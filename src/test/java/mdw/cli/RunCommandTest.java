package mdw.cli;

import static mdw.cli.Call.mdw;
import static mdw.cli.Call.piping;
import static mdw.cli.Sheets.BROKEN;
import static mdw.cli.Sheets.SAFE;
import static mdw.cli.Sheets.UNSAFE;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunCommandTest {
  private static final String ESCAPE = "\033[";

  @TempDir Path folder;

  @Test
  void theExitStatusTellsTheOutcome() {
    Call safe = piping(SAFE, "run", "-");
    assertThat(safe.status()).isZero();
    assertThat(safe.out()).contains("σ", "100 MPa");
    assertThat(safe.err()).isEmpty();

    Call unsafe = piping(UNSAFE, "run", "-");
    assertThat(unsafe.status()).isEqualTo(1);
    assertThat(unsafe.out()).contains("80 MPa");

    Call broken = piping(BROKEN, "run", "-");
    assertThat(broken.status()).isEqualTo(2);
    assertThat(broken.out()).isEmpty();
    assertThat(broken.err()).startsWith("<stdin>:2:").contains("error[dimension-mismatch]");
  }

  @Test
  void setReplacesData() {
    Call call = piping(SAFE, "run", "--set", "F=30kN", "-", "--set=A = 200 mm^2");
    assertThat(call.out()).contains("150 MPa");
    assertThat(call.status()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"F=3mm", "G=3kN", "sigma=3MPa", "F=", "F=3kN\nA=1mm^2"})
  void aReplacementThatDoesNotFitIsAnError(String setting) {
    Call call = piping(SAFE, "run", "-", "--set", setting);
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).startsWith("--set ").contains("error[");
  }

  @Test
  void workingAndPartChooseWhatIsPrinted() {
    assertThat(piping(SAFE, "run", "-").out()).containsIgnoringWhitespaces("10 kN / 100 mm²");
    assertThat(piping(SAFE, "run", "-", "--working", "numbers").out())
        .containsIgnoringWhitespaces("10000 / 100");
    assertThat(piping(SAFE, "run", "-", "--working", "brief").out())
        .contains("100 MPa")
        .doesNotContain("kN /");
    assertThat(piping(SAFE, "run", "-", "--part", "question").out())
        .contains("10 kN")
        .doesNotContain("100 MPa");
    assertThat(piping(SAFE, "run", "-", "--part", "answers").out())
        .contains("100 MPa")
        .doesNotContain("10 kN");
  }

  @Test
  void aQuestionKeepsItsTablesOfData() {
    String sheet =
"""
s = 400 MPa
table blocks
  | level [MPa] |
  | {0.9*s} |
end
table cycles
  | n |
  | 12345 |
end
show cycles
worked = 2*s
table results
  | r [MPa] |
  | {worked} |
end
""";
    assertThat(piping(sheet, "run", "-", "--part", "question").out())
        .contains("360", "12345")
        .doesNotContain("800");
  }

  @Test
  void aFailedCheckOnAListQuotesItsWorstElement() {
    assertThat(piping("n = [2, 1.4, 0.9]\ncheck n >= 1.5", "run", "-", "--format", "json").out())
        .contains("0.9 < 1.5")
        .doesNotContain("1.4 < 1.5");
  }

  @Test
  void bracesInAColumnWithNoUnitGetAWarning() {
    assertThat(piping("table t\n| a |\n| {2*3} |\nend\nshow t", "run", "-").err())
        .contains("formula-as-text", "`[1]`");
  }

  @Test
  void jsonIsOneObjectALineWhateverHappens() throws IOException {
    Call call =
        mdw(
            "run",
            "--format",
            "json",
            write("a.mdw", SAFE),
            write("b.mdw", UNSAFE),
            write("c.mdw", BROKEN),
            folder.resolve("missing.mdw"));
    assertThat(
            call.out()
                .lines()
                .map(
                    line ->
                        JsonParser.parseString(line).getAsJsonObject().get("status").getAsString()))
        .containsExactly("ok", "failed", "error", "error");
    assertThat(call.out()).contains("file-not-found");
    assertThat(call.status()).isEqualTo(2);
  }

  @Test
  void severalFilesMakeOneDocumentUnlessOneHasErrors() throws IOException {
    Path tie = write("a.mdw", SAFE);
    assertThat(mdw("run", tie, write("b.mdw", "# Strut\nL = 2 m\n")).out())
        .containsSubsequence("Tie rod", "100 MPa", "Strut");
    assertThat(mdw("run", tie, write("c.mdw", BROKEN)).out()).isEmpty();
  }

  @Test
  void rootWidensWhatMayBeRead() throws IOException {
    write("steel.mdw", "S_y = 250 MPa\n");
    Path sheet = write("parts/rod.mdw", "use \"../steel.mdw\"\nexpect S_y = 250 MPa\n");
    assertThat(mdw("run", sheet).err()).contains("outside-root");
    assertThat(mdw("run", sheet, "--root", folder).status()).isZero();
  }

  @Test
  void onlyAStreamThatIsATerminalIsColoured() {
    Terminal outOnly = new Terminal(true, false, true);
    Terminal errOnly = new Terminal(false, true, true);
    assertThat(Call.on(outOnly, SAFE, "run", "-").out()).contains(ESCAPE);
    assertThat(Call.on(errOnly, SAFE, "run", "-").out()).doesNotContain(ESCAPE);
    assertThat(Call.on(errOnly, BROKEN, "run", "-").err()).contains(ESCAPE);
    assertThat(Call.on(outOnly, BROKEN, "run", "-").err()).doesNotContain(ESCAPE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pdf", "docx"})
  void binaryFormatsAreRefusedOnATerminal(String format) {
    Call call = Call.on(new Terminal(true, true, false), SAFE, "run", "-", "--format", format);
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.out()).isEmpty();
    assertThat(call.err()).contains("-o report." + format);
  }

  @Test
  void aWritersWarningGoesToStandardError() {
    Call call = piping("x = 1 mm \"軸\"\n", "run", "-", "--format", "pdf");
    assertThat(call.status()).isZero();
    assertThat(call.out()).startsWith("%PDF-");
    assertThat(call.err()).startsWith("mdw: warning: ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tr-TR", "de-DE", "ar-EG"})
  void theLocaleChangesNothing(String language) throws IOException {
    Path sheet =
        write(
            "INDEX.mdw",
            SAFE + "I = 1234.5 in^4 / 7 \"Inertia\"\nplot sigma against F from 1 kN to 2.5 kN\n");
    Locale usual = Locale.getDefault();
    try {
      for (String format : List.of("text", "md", "html", "tex", "pdf", "docx", "json")) {
        Object[] args = {"run", sheet, "--format", format, "--working", "brief"};
        Locale.setDefault(Locale.forLanguageTag(language));
        Call foreign = mdw(args);
        Locale.setDefault(Locale.US);
        assertThat(foreign.status()).as(foreign.err()).isZero();
        assertThat(foreign).as(format).isEqualTo(mdw(args));
      }
    } finally {
      Locale.setDefault(usual);
    }
  }

  private Path write(String name, String text) throws IOException {
    return Sheets.write(folder, name, text);
  }

  @Test
  void jsonListsCautionsAndHiddenStepsAndTheStatusStays() {
    Call call =
        Call.piping("hide x = 2*3\ncaution \"Mind\" if x > 1\n", "run", "-", "--format", "json");
    assertThat(call.status()).isZero();
    assertThat(call.out())
        .contains(
            "\"status\":\"ok\"",
            "\"x\":{\"kind\":\"step\",\"value\":6",
            "\"line\":2,\"text\":\"Mind\"}]");
  }

  @Test
  void anAuditWorksHiddenSteps() {
    assertThat(Call.piping("a = 3\nhide x = a*17\n", "run", "-", "--working", "audit").out())
        .contains("3 × 17", "51");
  }

  @Test
  void aCsvFileHasNoFormulas(@TempDir Path home) throws IOException {
    Sheets.write(home, "t.csv", "d [mm]\n{2 mm}\n");
    Call call = Call.mdw("run", Sheets.write(home, "sheet.mdw", "table t from \"t.csv\"\n"));
    assertThat(call.err()).contains("t.csv:2:1", "a formula cannot stand in this cell");
  }
}
