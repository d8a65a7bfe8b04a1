package mdw.cli;

import static mdw.cli.Call.mdw;
import static mdw.cli.Call.piping;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import mdw.Result;
import mdw.Worksheet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepCommandTest {
  private static final String BAR =
      """
      given F = 10 kN
      given b = 10 mm
      given grade = "A"
      A = b^2
      sigma = F / A
      t = b say up [10, 20, 30] mm
      check sigma <= 50 MPa "Stress"
      expect sigma = 100 MPa
      answer sigma
      """;

  private static final String SHAFT =
      """
      use stress
      P = 15 kW
      N = 720 rpm
      T = P / N
      solve d from 45 MPa = round_torsion_stress(T, d) say up [25, 30, 35, 40, 50, 60] mm
      solve x from x + x^5 = d[mm]
      check d <= 40 mm
      """;

  @Test
  void aGridRunsInOrderAndAFailingCaseSaysWhy() {
    Call call =
        piping(
            BAR,
            "sweep",
            "-",
            "--vary",
            "F=10kN,40kN",
            "--vary",
            "b=20mm..4cm:2",
            "--show",
            "sigma,t");

    assertThat(call.status()).isZero();
    assertThat(call.out().lines())
        .satisfiesExactly(
            line -> assertThat(line).isEqualTo("F [kN],b [mm],sigma [MPa],t [mm],verdict,note"),
            line -> assertThat(line).isEqualTo("10,20,25,20,ok,"),
            line ->
                assertThat(line).startsWith("10,40,6.25,,error,\"out-of-range on line 6: 40 mm"),
            line -> assertThat(line).isEqualTo("40,20,100,20,failed,Stress"),
            line -> assertThat(line).startsWith("40,40,25,,error,"));
  }

  @Test
  void theBestIsThePassingCaseWithTheLeast() {
    assertThat(piping(BAR, "sweep", "-", "--vary", "b=30mm..10mm:21", "--best", "A").out())
        .isEqualTo("b [mm],sigma [MPa],A [mm^2],verdict,note\n15,44.4444444444,225,ok,\n");
    assertThat(piping(BAR, "sweep", "-", "--vary", "b=1mm..2mm:3", "--best", "b").status())
        .isEqualTo(1);
  }

  @Test
  void casesComeFromAFileAndTextStaysText(@TempDir Path folder) throws IOException {
    Path sheet = Files.writeString(folder.resolve("bar.mdw"), BAR);
    Path cases =
        Files.writeString(folder.resolve("cases.csv"), "b (cm);grade\n2,5;=1+1\n2;\"@x, y\"\n");

    assertThat(mdw("sweep", sheet, "--cases", cases).out())
        .isEqualTo(
            "b [cm],grade,sigma [MPa],verdict,note\n2.5,'=1+1,16,ok,\n2,\"'@x, y\",25,ok,\n");
  }

  @Test
  void aFileOfCasesMayBeLongerThanATable(@TempDir Path folder) throws IOException {
    Path sheet =
        Files.writeString(folder.resolve("sum.mdw"), "a = 1\nb = 1\nc = \"x\"\ny = a + b\n");
    StringBuilder rows = new StringBuilder("a,c\n");
    StringBuilder expected = new StringBuilder("a,c,b,y,verdict,note\n");
    for (int a = 0; a <= 100_000; a++) {
      String text = a < 50_000 ? "8.8" : "A2";
      rows.append(a + "," + text + "\n");
      expected.append(a + "," + text + ",1," + (a + 1) + ",ok,\n");
      expected.append(a + "," + text + ",2," + (a + 2) + ",ok,\n");
    }
    Path cases = Files.writeString(folder.resolve("cases.csv"), rows);

    assertThat(mdw("sweep", sheet, "--cases", cases, "--vary", "b=1,2", "--show", "y").out())
        .isEqualTo(expected.toString());
  }

  @ParameterizedTest
  @CsvSource({"'1,',empty-cell", "'1,x',bad-table"})
  void aLateFaultyCaseStopsItBeforeAnyRow(String row, String code, @TempDir Path folder)
      throws IOException {
    Path sheet = Files.writeString(folder.resolve("bar.mdw"), BAR);
    Path cases =
        Files.writeString(
            folder.resolve("cases.csv"), "F [kN],b [mm]\n" + "1,20\n".repeat(30_000) + row);

    Call call = mdw("sweep", sheet, "--cases", cases);

    assertThat(call.status()).isEqualTo(2);
    assertThat(call.out()).isEmpty();
    assertThat(call.err()).contains("cases.csv:30002:3: error[" + code + "]");
  }

  @Test
  void labelsPassThroughAsTyped(@TempDir Path folder) throws IOException {
    Path sheet = Files.writeString(folder.resolve("bar.mdw"), BAR);
    Path cases =
        Files.writeString(
            folder.resolve("cases.csv"),
            "ID;b [mm];Load case;note;x [text]\n007;20;1,500;=1+1;1\n8;25;;old;2\nNote: draft;;;;\n");

    assertThat(mdw("sweep", sheet, "--cases", cases, "--vary", "F=10kN").out())
        .isEqualTo(
            """
            ID,b [mm],Load case,case_note,x,F [kN],sigma [MPa],verdict,note
            007,20,"1,500",'=1+1,1,10,25,ok,
            8,25,,old,2,10,16,ok,
            """);
  }

  @ParameterizedTest
  @CsvSource({
    "f [kN],5,unknown-name",
    "grad,A,unknown-name",
    "Grade [text],A,unknown-name",
    "Force [kN],5,unknown-name",
    "z,5,unknown-name",
    "sigma [MPa],5,not-data"
  })
  void aColumnMeantForADatumIsNoLabel(
      String heading, String cell, String code, @TempDir Path folder) throws IOException {
    Path sheet = Files.writeString(folder.resolve("bar.mdw"), BAR);
    Path cases =
        Files.writeString(
            folder.resolve("cases.csv"), "Duties\nb [mm]," + heading + "\n20," + cell);

    assertThat(mdw("sweep", sheet, "--cases", cases).err())
        .contains("cases.csv:2:8: error[" + code + "]");
  }

  @Test
  void labelsAloneAreNoCases(@TempDir Path folder) throws IOException {
    Path sheet = Files.writeString(folder.resolve("bar.mdw"), BAR);
    Path cases = Files.writeString(folder.resolve("cases.csv"), "duty,width\nidle,20\n");

    assertThat(mdw("sweep", sheet, "--cases", cases).err()).contains("error[unknown-name]");
  }

  @Test
  void mistakesStopItBeforeAnyRow() {
    Map<String, String> mistakes =
        Map.of(
            "b=1mm..2kN:3",
            "dimension-mismatch",
            "b=10..50mm:3",
            "no unit",
            "A=1mm^2",
            "not-data",
            "b=1mm..2mm",
            "a count",
            "c=1",
            "unknown-name",
            "b",
            "syntax");

    mistakes.forEach(
        (vary, words) -> {
          Call call = piping(BAR, "sweep", "-", "--vary", vary);
          assertThat(call.status()).isEqualTo(2);
          assertThat(call.out()).isEmpty();
          assertThat(call.err()).contains(words);
        });
  }

  @Test
  void numbersKeepTwelveFiguresAtAnySize() {
    String out =
        piping(
                "x = 1\n",
                "sweep",
                "-",
                "--vary",
                "x=-0.000123,1/3,1e-9,123456789012345,0,99.9999999999999")
            .out();

    assertThat(out.lines().skip(1).map(line -> line.split(",", -1)[0]))
        .containsExactly("-0.000123", "0.333333333333", "1e-9", "123.456789012e12", "0", "100");
  }

  @Test
  void progressShowsOnATerminalAfterASecondAndIsErased() {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    long[] now = {0};
    Progress progress =
        new Progress(
            new Console(
                new ByteArrayInputStream(new byte[0]),
                new ByteArrayOutputStream(),
                err,
                new Terminal(false, true, false)),
            () -> now[0]);

    progress.progress(1, 4);
    now[0] = 2_000_000_000;
    progress.progress(2, 4);
    progress.progress(4, 4);

    assertThat(err.toString(StandardCharsets.UTF_8))
        .isEqualTo("\r2 of 4 cases (50%)\r" + " ".repeat(18) + "\r");
  }

  @Property(tries = 8, seed = "7")
  void eachRowEqualsARunWithThoseData(
      @ForAll @IntRange(min = 1, max = 200) int kilowatts,
      @ForAll @IntRange(min = 2, max = 7) int points) {
    String out =
        piping(
                SHAFT,
                "sweep",
                "-",
                "--vary",
                "P=0.5kW.." + kilowatts + "kW:" + points,
                "--vary",
                "N=100rpm..2900rpm:4",
                "--show",
                "T,d,x")
            .out();

    assertThat(out.lines().skip(1))
        .hasSize(4 * points)
        .allSatisfy(
            row -> {
              String[] cells = row.split(",", -1);
              Result run =
                  Worksheet.ofText("shaft", SHAFT)
                      .withData("P", cells[0] + " kW")
                      .withData("N", cells[1] + " rpm")
                      .run();
              assertThat(cells[5]).isEqualToIgnoringCase(run.status().name());
              assertThat(Double.parseDouble(cells[2]))
                  .isCloseTo(run.value("T").in("N*m"), withinPercentage(1e-9));
              assertThat(cells[3].isEmpty()).isNotEqualTo(run.values().containsKey("d"));
              if (!cells[3].isEmpty()) {
                assertThat(Double.parseDouble(cells[3]))
                    .isCloseTo(run.value("d").in("mm"), withinPercentage(1e-9));
                assertThat(Double.parseDouble(cells[4]))
                    .isCloseTo(run.value("x").si(), withinPercentage(1e-9));
              }
            });
  }

  @Test
  void hiddenDataCellsAndCautionsFollowEachCase() {
    String sheet =
"""
hide given d = 30 mm
table sections
  | d [mm] |
  | {d - 2 mm} |
  | 35 |
end
hide least = min(sections.d)
caution "Thin" if least < 20 mm
""";
    Call call = piping(sheet, "sweep", "-", "--vary", "d=20mm,30mm,40mm", "--show", "least");
    assertThat(call.out().lines().skip(1))
        .containsExactly("20,18,ok,caution: Thin", "30,28,ok,", "40,35,ok,");
  }
}
