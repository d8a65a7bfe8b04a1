package mdw.cli;

import static mdw.cli.Call.piping;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A sweep warns of temperatures and rates in the wrong measure, as a single run does. */
class SweptSlipsTest {
  private static final String SHEET =
      """
      given oil = 70 degC
      given x = 300 K
      given N = 1440 rpm
      check x <= 100 degC
      margin = 90 degC - oil
      answer margin
      """;

  @Test
  void onlyTheCasesWhoseValueIsDoubtfulWarn() {
    Call call = piping(SHEET, "sweep", "-", "--vary", "x=300K,60K,330K");

    assertThat(call.out().lines().skip(1).map(line -> line.contains("looks like a rise")))
        .containsExactly(false, true, false);
  }

  @Test
  void aColumnInKelvinsForATemperatureIsAbsolute(@TempDir Path folder) throws IOException {
    Path cases = Files.writeString(folder.resolve("cases.csv"), "oil [K]\n333.15\n60\n");
    Call call = piping(SHEET, "sweep", "-", "--cases", cases.toString());

    assertThat(call.err()).doesNotContain("warning");
    assertThat(call.out().lines().skip(1))
        .satisfiesExactly(
            line -> assertThat(line).isEqualTo("333.15,30,ok,"),
            line -> assertThat(line).contains("looks like a rise"));
  }

  @Test
  void aPlainRateAmongSpeedsWarns() {
    assertThat(piping(SHEET, "sweep", "-", "--vary", "N=1440rpm,24s^-1").err())
        .contains("`24s^-1` is a plain rate");
    assertThat(piping(SHEET, "sweep", "-", "--vary", "N=1440rpm,24rps").err())
        .doesNotContain("warning");
  }
}
