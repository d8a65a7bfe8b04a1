package mdw.cli;

import static mdw.cli.Call.piping;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Figures that are meant for a datum are never dropped or misread in silence. */
class CaseColumnsTest {
  private static final String SHEET =
      """
      given P = 15 kW
      given N = 720 rpm "Shaft speed"
      given eta = 95 %
      given slip = 2 %
      given tau = 45 MPa
      T = eta*(1 - slip)*P/N
      answer T
      """;

  private static void assertSays(Call call, String diagnostic) {
    if (diagnostic == null) {
      assertThat(call.err()).isEmpty();
    } else {
      assertThat(call.err()).containsOnlyOnce(diagnostic);
    }
    assertThat(call.status())
        .isEqualTo(diagnostic != null && diagnostic.startsWith("error") ? 2 : 0);
  }

  @ParameterizedTest
  @CsvSource({
    "RPM,1440,1440,error[unknown-name]",
    "Power kW,30,30,error[unknown-name]",
    "Speed,,1440,error[unknown-name]",
    "Efficiency,80%,85%,error[unknown-name]",
    "Rating,30 kW,40 kW,error[unknown-name]",
    "Tag,101,102,error[unknown-name]",
    "Torque,5,6,warning[label-column]",
    "No of teeth,17,19,warning[label-column]",
    "Torque [text],5,6,",
    "Tag,M-101,M-102,",
    "Tag [text],101,102,",
    "Load case,1,2,",
    "Drawing No.,4711,4712,",
    "Duty,1st,2nd,",
    "eta,0.9,80,:3:4: warning[percent-without-unit]",
    "eta,0.9,1,",
    "slip,0.01,0.03,",
    "eta [%],80,90,"
  })
  void aColumnOfCases(
      String heading, String first, String second, String said, @TempDir Path folder)
      throws IOException {
    String rows = "P [kW]," + heading + "\n10," + (first == null ? "" : first) + "\n20," + second;
    Path cases = Files.writeString(folder.resolve("cases.csv"), rows);

    assertSays(piping(SHEET, "sweep", "-", "--cases", cases.toString()), said);
  }

  @ParameterizedTest
  @CsvSource({
    "run,--set,eta=80,warning[percent-without-unit]",
    "run,--set,slip=1.5,warning[percent-without-unit]",
    "run,--set,eta=0.8,",
    "run,--set,eta=80%,",
    "sweep,--vary,'eta=0.9,80',warning[percent-without-unit]",
    "sweep,--vary,eta=0.5..80:2,warning[percent-without-unit]",
    "sweep,--vary,eta=0.8..1:3,"
  })
  void aPlainNumberForAPercentage(String command, String option, String value, String said) {
    assertSays(piping(SHEET, command, "-", option, value), said);
  }
}
