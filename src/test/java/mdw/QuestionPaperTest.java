package mdw;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** In these sheets, prose of the solution says "secret". The stress is 80 MPa, and twice it 160. */
class QuestionPaperTest {
  private static final String DATA = "given F = 12 kN\ngiven A = 150 mm^2\n";
  private static final String FIRST = "sigma = F / A \"Stress\" marks 2\n";
  private static final String SECOND = "peak = 2 * sigma \"Peak\" marks 1\nanswer peak\n";

  private static String part(Worksheet sheet, Report.Part part, Format format) {
    Result result = sheet.run();
    assertThat(result.diagnostics()).isEmpty();
    return Report.of(result).withPart(part).text(format).replaceAll("[\\s─═┄]+", " ").strip();
  }

  private static String paper(String sheet) {
    return part(Worksheet.ofText("q.mdw", sheet), Report.Part.QUESTION, Format.TEXT);
  }

  private static String key(String sheet) {
    return part(Worksheet.ofText("q.mdw", sheet), Report.Part.ANSWERS, Format.TEXT);
  }

  @Test
  void eachPartIsFollowedByWhatItWants() {
    String sheet =
        DATA
            + "> (a) The stress.\n"
            + FIRST
            + "answer sigma\n> A secret.\n\n> (b) The peak.\n"
            + SECOND;
    assertThat(paper(sheet))
        .isEqualTo(
            "Given F = 12 kN A = 150 mm² (a) The stress. Find: σ (Stress) (b) The peak. Find: peak (Peak) Total: 3 marks");
    assertThat(key(sheet))
        .isEqualTo("(a) Ans. σ = 80 MPa Stress (b) Ans. peak = 160 MPa Peak Total: 3 marks");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "> (a) Stress.|> (b) Kerbe.",
        "> a) Stress.|> b) Kerbe.",
        "> **(i)** Stress.|> **(ii)** Kerbe.",
        "> 1. Stress.|> 2. Kerbe.",
        "## Part A|## Part B\n> Kerbe.",
        "## (a)|## (b) Kerbe",
        "## Question 1|## Question 2\n> Kerbe.",
        "## (a)\n> Stress.\n### Solution\n> A secret.|## (b)\n> Kerbe.\n### Solution\n> A secret.",
        "> (a) Stress.|## Notch\n> (b) Kerbe.",
        "> Stress.|## Notch\n> Kerbe.\ngiven K = 2",
        "> (a) Stress.|> A secret.\n>\n> (b) Kerbe.\n>\n> **Solution.** A secret.",
        "> Stress.|answer sigma\n> A secret.\n\n> There is a Kerbe. Find the peak.",
        "> Stress.|answer sigma\n> Was bewirkt eine Kerbe?",
        "> Stress.|answer sigma\n# Kerbe",
        "> (a) Stress, which part (b) needs.|answer sigma\n> (b) Find the peak at a Kerbe.",
        "## Question 1\n> (a) Stress.|## Question 2\nhalf = F / 2\n> (a) Find the peak at a Kerbe."
      })
  void aLaterPartIsKept(String parts) {
    String[] wording = parts.split("\\|", -1);
    assertThat(paper(DATA + wording[0] + "\n" + FIRST + wording[1] + "\n" + SECOND))
        .contains("Kerbe")
        .doesNotContain("secret", "Solution", "80", "160");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "> Find the peak.||> Find the secret next.",
        "> Find the peak.|## A secret\n> A secret.|## A secret?",
        "> Find the peak.||answer sigma\n## A secret\n> The secret is a notch.",
        "> Find (a) the stress and (b) the peak.|> (a) A secret.|> (b) A secret.",
        "> (a) Stress.\n> (b) Peak.|## (a) A secret|answer sigma\n## (b) A secret",
        "> Find the peak.|## 1. A secret|## 2. A secret",
        "> Find the peak.||> (a) A secret.\n>\n> (b) A secret.",
        "> Find the peak.|## Solution\n> (a) Find a secret.|answer sigma\n> (b) Find a secret.\ngiven K = 2",
        "> Find the peak.||> A secret.\nassume K = 2"
      })
  void proseOfTheSolutionIsNot(String parts) {
    String[] wording = parts.split("\\|", -1);
    assertThat(
            paper(
                wording[0] + "\n" + DATA + wording[1] + "\n" + FIRST + wording[2] + "\n" + SECOND))
        .contains("F = 12 kN")
        .doesNotContain("secret", "80", "160");
  }

  @Test
  void aStepOrACheckAboveTheStatementDoesNotEndIt() {
    assertThat(
            paper(
                DATA
                    + "half = F / 2\ncheck F > 0 N\n> Each side takes {half}. Find the stress.\n"
                    + FIRST))
        .contains("Each side takes 6 kN. Find the stress.")
        .doesNotContain("Check");
  }

  @Test
  void whatIsAskedForStandsAsItsFormula() {
    String sheet =
        DATA
            + FIRST
            + """
        answer sigma
        def scaled(k) = k * sigma
        double = 2 * sigma
        > (b) With {F}, {sigma}, {sigma -> kPa}, {double} and {scaled(3)}, find the rest.
        given limit = 4 * sigma "Limit"
        assume margin = 5 * sigma
        assume t = 7 mm
        answer t, F
        """;
    assertThat(paper(sheet))
        .contains(
            "With 12 kN, σ, σ, double and scaled(3), find the rest.",
            "limit = 4 * sigma Limit",
            "F = 12 kN")
        .doesNotContain("320", "400", "7 mm");
    String page = part(Worksheet.ofText("q.mdw", sheet), Report.Part.QUESTION, Format.HTML);
    assertThat(page).contains(">12<").doesNotContain(">80<", ">160<", ">240<", ">320<", ">400<");
  }

  @Test
  void aLaterPartKeepsItsTablesAndPlotsOfData() {
    String sheet =
        DATA
            + FIRST
            + """
        answer sigma
        plot y = F * k against k from 1 to 2 "A secret"
        > (b) Find the mean load.
        given t = [1, 2] s
        given load = [31, 32] kN
        plot load against t "Measured"
        table steps
          | level [kN] |
          | {3 * F} |
        end
        plot z = sigma * k against k from 1 to 2 "A secret"
        """;
    assertThat(paper(sheet)).contains("Plot: Measured", "36").doesNotContain("secret");
  }

  @Test
  void aPlotOfFormulasIsAFigureOnlyIfTheStatementGoesOn() {
    String plot = DATA + "plot y = F * k against k from 1 to 2 \"Ramp\"\n";
    assertThat(paper(plot + "> Find the stress.\n" + FIRST)).contains("Ramp");
    assertThat(paper("> Draw the load.\n" + plot + FIRST)).doesNotContain("Ramp");
  }

  @Test
  void aUsedFileGivesNoAnswerAway(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("rod.mdw"), DATA + FIRST + "check sigma < 90 MPa\n");
    Path sheet =
        Files.writeString(
            folder.resolve("q.mdw"), "use \"rod.mdw\"\n> A rod carries {F}.\nanswer sigma\n");
    assertThat(part(Worksheet.ofFile(sheet), Report.Part.QUESTION, Format.TEXT))
        .contains("A rod carries 12 kN.")
        .doesNotContain("80");
  }

  @Test
  void aKeyNeverPutsAnAnswerUnderAnotherPart() {
    String parts = DATA + "> (a) Load.\nanswer F\n> (b) Stress.\n" + FIRST + "> (c) Peak.\n";
    assertThat(key(parts + SECOND)).startsWith("(a) Ans. F = 12 kN (b), (c) Ans. peak");
    assertThat(key("> (a) Stress.\n> (b) Peak.\n" + DATA + FIRST + SECOND)).startsWith("Ans.");
  }
}
