package mdw.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiffCommandTest {
  /** 10 kN on 100 mm² is 100 MPa. */
  private static final String ROD =
      """
      F = 10 kN "Load"
      A = 100 mm^2
      sigma = F / A -> MPa "Stress"
      check sigma <= 125 MPa "Tension"
      """;

  private static final String KEYS =
      """
      table keys
        | upto [mm] | b [mm] |
        | 50 | 14 |
        | 58 | 16 |
        | 65 | 18 |
      end
      """;

  @TempDir Path folder;

  private Call diff(String old, String now, String format) throws IOException {
    Path file = Files.writeString(folder.resolve("new.mdw"), now);
    return Call.piping(old, "diff", "-", file, "--format", format);
  }

  /** All but the heading. */
  private String changes(String old, String now) throws IOException {
    Call call = diff(old, now, "text");
    assertThat(call.status()).as(call.out() + call.err()).isEqualTo(1);
    return call.out().substring(call.out().indexOf("\n\n") + 2);
  }

  private void assertSame(String old, String now) throws IOException {
    Call call = diff(old, now, "text");
    assertThat(call.out()).as(call.err()).startsWith("No change").hasLineCount(1);
    assertThat(call.status()).isZero();
  }

  @Test
  void aFlippedCheckComesFirst() throws IOException {
    assertThat(changes(ROD, ROD.replace("10 kN", "15 kN")))
        .isEqualTo(
            """
            Checks
              NOW FAILS: Tension
                was  sigma <= 125 MPa: 100 MPa ≤ 125 MPa, safe (80% used)
                now  sigma <= 125 MPa: 150 MPa > 125 MPa, FAILS (120% used)

            Data
              F  10 kN  →  15 kN  +50%  Load

            Results
              sigma  100 MPa  →  150 MPa  +50%  Stress
            """);
    assertThat(changes(ROD.replace("10 kN", "15 kN"), ROD)).contains("Now passes: Tension");
  }

  @Test
  void spellingOrderLabelsAndUnitsAreNoChange() throws IOException {
    assertSame(
        ROD,
        "# Rod\nA=1 cm^2 // a\nassume F = 10000 N\nσ=(F)/A -> kPa\ncheck σ ≤ 0.125 GPa \"Pull\"\n");
    assertSame(
        "L = 0.5 m\nT = 0 degC\nx = L + 0.3 m + sum([1, 2] m) + 0 say up 0.01 m\ny = L*(1/4) rev\n",
        "T = 32 degF\nL = 500 mm\ny = L*90 deg\nx = L + 300 mm + sum([1000 mm, 2 m]) + 0 mm say up 1 cm\n");
    assertSame(
        "solve a, b\n a + b = 3\n a - b = 1\nend\n", "solve b, a\n 1 = a - b\n a + b = 3\nend\n");
  }

  @Test
  void askingForAnotherRootChangesTheFormula() throws IOException {
    String sheet = "solve least x from x^2 - 3*x + 2 = 0\n";
    assertThat(changes(sheet, sheet.replace("least", "greatest")))
        .contains("now  solve greatest x from", "x  1  →  2");
  }

  @Test
  void aChangedSystemOfEquationsIsToldOnce() throws IOException {
    String sheet = "solve a, b\n a + b = 3\n a - b = 1\nend\n";
    assertThat(changes(sheet, sheet.replace("= 3", "= 5")))
        .containsOnlyOnce("now  solve a, b from a + b = 5; a - b = 1")
        .contains("a  2  →  3", "b  1  →  2");
  }

  @Test
  void anotherBranchIsNoNewFormula() throws IOException {
    String sheet = "t = 5 mm\nd = if t > 8 mm then 2*t else 3*t\n";
    assertThat(changes(sheet, sheet.replace("5 mm", "9 mm")))
        .contains("15 mm  →  18 mm  +20%")
        .doesNotContain("Formulas");
  }

  @Test
  void aFormulaChangesEvenIfItsResultStays() throws IOException {
    String sheet = "a = 2\nb = (a + a)*(a + 1) say up 1\nc = b\n";
    assertThat(changes(sheet, sheet.replace("a + a", "a*a")))
        .isEqualTo(
            "Formulas\n  b\n    was  b = (a + a)*(a + 1) say up 1\n    now  b = (a*a)*(a + 1) say up 1\n");
    assertThat(changes(sheet, sheet.replace("up 1", "down 1"))).contains("(a + 1) say down 1");
    assertThat(changes(sheet, sheet.replace("c = b", "c = b.calculated"))).contains("b.calculated");
  }

  @Test
  void aChangeInsideACalledDefIsPlacedThere() throws IOException {
    String sheet = "def f(d: mm, k: 1 = 2)\n require d > 0\n D = k*d\nend\nx = f(3 mm)\n";
    assertThat(changes(sheet, sheet.replace("k*d", "k*d*2")))
        .contains("  D in f\n    was  D = k*d\n    now  D = k*d*2\n\n", "6 mm  →  12 mm");
    assertThat(changes(sheet, sheet.replace("= 2", "= 3"))).contains("k in f");
    assertThat(changes(sheet, sheet.replace("d > 0", "d > 1 mm"))).contains("require d > 1 mm");
    assertThat(changes(sheet, sheet.replace("3 mm", "3 mm, 2"))).doesNotContain("k in f");
  }

  @Test
  void onlyCellsThatWereUsedCount() throws IOException {
    String sheet = KEYS + "key = lookup keys where .upto >= 55 mm\nw = 13 mm say up keys.b\n";
    assertThat(changes(sheet, sheet.replace("| 16", "| 17")))
        .contains("  b in row 2 of keys\n    was  16 mm\n    now  17 mm\n");
    assertThat(changes(sheet, sheet.replace("| 14", "| 15"))).contains("b in row 1 of keys");
    assertSame(sheet, sheet.replace("| 18", "| 19").replace("| 50", "| 40 | 12 |\n| 50"));
    String whole = KEYS + "total = sum(keys.b)\n";
    assertThat(changes(whole, whole.replace("| 18", "| 19"))).contains("b in row 3 of keys");
    assertThat(changes(whole, whole.replace("  | 65 | 18 |\n", ""))).contains("was  65 mm, 18 mm");
  }

  @Test
  void aSizeStepsOnlyWhenItsCalculatedValuePassesIt() throws IOException {
    String sheet = "a = 16 mm\nd = 2*a say up 5 mm\n";
    assertThat(changes(sheet, sheet.replace("16", "17")))
        .contains("d.calculated  32 mm  →  34 mm")
        .doesNotContain("Adopted");
    assertThat(changes(sheet, sheet.replace("16", "18")))
        .contains("Adopted sizes\n  d  35 mm  →  40 mm  +14.3%");
  }

  @Test
  void valuesThatDifferNeverLookEqual() throws IOException {
    assertThat(changes("a = 2 m\nb = a/3\n", "a = 2000.001 mm\nb = a/3\n"))
        .contains("2000 mm  →  2000.001 mm", "666.6667 mm  →  666.667 mm");
    String list = "x = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12] mm\n";
    assertThat(changes(list, list.replace("11", "11.0001"))).contains("10, 11.0001, 12] mm");
    assertThat(changes("x = 1 m\n", "x = 1 s\n")).isEqualTo("Data\n  x  1 m  →  1 s\n");
    assertThat(changes("x = 0 m\nT = 20 degC\n", "x = 1 m\nT = 40 degC\n")).doesNotContain("%");
  }

  @Test
  void checksAreKnownAgainWhenLinesMove() throws IOException {
    String old = "a = 1\nb = 5\nc = 1\ncheck a < 2\ncheck b < 6\ncheck c > 0\n";
    String now = "a = 1\nb = 5\nd = 1\ncheck d = 2\ncheck b < 4\ncheck a <= 3\n";
    assertThat(changes(old, now))
        .containsSubsequence(
            "NOW FAILS: b < 4\n    was  b < 6",
            "Removed: c > 0",
            "Changed: a <= 3\n    was  a < 2",
            "Added, and FAILS: d = 2",
            "Added\n  d  1",
            "Removed\n  c  1");
  }

  @Test
  void aCheckInAProcedureBelongsToItsCall() throws IOException {
    String pin = "def pin(d: mm)\n L = 2*d\n check L <= 30 mm \"Fits\"\n answer L\nend\n";
    assertThat(
            changes(
                pin + "p = pin(9 mm)\nq = pin(9 mm)\n", pin + "q = pin(20 mm)\np = pin(9 mm)\n"))
        .contains("NOW FAILS: Fits (q)", "q.L  18 mm  →  40 mm")
        .doesNotContain("(p)");
  }

  @Test
  void markingAFailureAsAnErratumIsNoPass() throws IOException {
    assertThat(changes("a = 3\ncheck a < 2\n", "a = 3\nerratum check a < 2 \"Known\"\n"))
        .contains("Changed: erratum a < 2")
        .doesNotContain("passes");
  }

  @Test
  void jsonAndMarkdownHoldTheSameChanges() throws IOException {
    String now = ROD.replace("10 kN \"Load\"", "12 kN \"<b>|\"");
    JsonObject json = JsonParser.parseString(diff(ROD, now, "json").out()).getAsJsonObject();
    assertThat(json.get("data"))
        .isEqualTo(
            JsonParser.parseString(
                "[{name: F, label: '<b>|', percent: 20, old: {value: 10, unit: kN, si: 10000},"
                    + " new: {value: 12, unit: kN, si: 12000}}]"));
    assertThat(json.getAsJsonArray("checks")).isEmpty();
    assertThat(diff(ROD, now, "md").out())
        .contains("| F (\\<b\\>\\|) | 10 kN | 12 kN | +20% |", "| Tension | 80 % | 96 % | +20% |");
  }

  @Test
  void anErrorOnEitherSideIsNoComparison() throws IOException {
    for (Call call : List.of(diff(ROD, "x = y\n", "text"), diff("x = y\n", ROD, "json"))) {
      assertThat(call.status()).isEqualTo(2);
      assertThat(call.out()).isEmpty();
      assertThat(call.err()).contains("unknown-name", "cannot compare");
    }
    assertThat(Call.mdw("diff", "one.mdw").err()).contains("needs two files");
  }

  @Test
  void aCautionThatStartsOrStopsApplyingIsAChange() throws IOException {
    String old = ROD + "caution \"Near the limit\" if sigma > 110 MPa\n";
    String now = old.replace("110 MPa", "90 MPa");
    assertThat(changes(old, now)).isEqualTo("Cautions\n  Now applies: Near the limit\n");
    assertThat(changes(now, old)).isEqualTo("Cautions\n  No longer applies: Near the limit\n");
    assertThat(diff(old, now, "md").out()).contains("| Near the limit |  |  | Now applies |");
    JsonObject caution =
        JsonParser.parseString(diff(old, now, "json").out())
            .getAsJsonObject()
            .getAsJsonArray("cautions")
            .get(0)
            .getAsJsonObject();
    assertThat(caution.get("change").getAsString()).isEqualTo("added");
    assertThat(caution.get("old").isJsonNull()).isTrue();
    assertThat(caution.getAsJsonObject("new").get("line").getAsInt()).isEqualTo(5);
  }

  @Test
  void hidingAStepIsNoChangeAndItsValueIsStillCompared() throws IOException {
    String hidden = ROD.replace("sigma =", "hide sigma =") + "reference \"Book\"\n";
    assertSame(ROD, hidden);
    assertThat(changes(hidden, hidden.replace("10 kN", "11 kN"))).contains("100 MPa  →  110 MPa");
  }

  @Test
  void cellsWithFormulasAreComparedByFormulaAndByValue() throws IOException {
    String old =
        "a = 7 mm\n" + KEYS.replace("| 14 |", "| {2*a} |") + "k = lookup keys where .upto > 0\n";
    assertThat(changes(old, old.replace("7 mm", "8 mm")))
        .containsSubsequence("b in row 1 of keys", "14 mm", "16 mm")
        .doesNotContain("{");
    assertThat(changes(old, old.replace("2*a", "a + a")))
        .containsSubsequence("table keys with {2*a}", "table keys with {a + a}")
        .doesNotContain("row 1");
    assertSame(old, old.replace("| 18 |", "| 19 |"));
  }

  @Test
  void aShownColumnIsAFormula() throws IOException {
    String old = "x = [1, 2]\nshow x, y = 2*x \"Both\"\n";
    assertThat(changes(old, old.replace("2*x", "3*x")))
        .containsSubsequence("show \"Both\"", "y = 2*x", "y = 3*x");
  }
}
