package mdw.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LostCaretsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          run a.mdw --set N 10^6 cmd.exe                | N=106       | 10^6
          cmd.exe /c ""mdw.cmd" run --set N=10^6"       | N=106       | 10^6
          cmd.exe /c mdw run --set=c=10^^-3             | --set=c=10-3| 10^-3
          cmd.exe /c mdw sweep --vary N=10^5,10^(6)     | N=105,10(6) | 10^5
          """)
  void aSettingThatLostItsCaretIsRefused(String typed, String arrived, String meant) {
    assertThatThrownBy(() -> LostCarets.refuse(typed, List.of("run", arrived)))
        .hasMessageContaining("dropped the `^` of `" + meant + "`");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          run --set N = 10^6 cmd.exe                    | N = 10^6
          cmd.exe /c "mdw.cmd ^"--set^" ^"N=10^^6^""    | N=10^6
          cmd.exe /c "mdw.cmd ^"N=max^(1^,2^)^""        | N=max(1,2)
          run --set N 106 cmd.exe                       | N=106
          cmd.exe /c build.bat x^2                      | N=106
          """)
  void oneThatArrivedWholeIsNot(String typed, String arrived) {
    assertThatCode(() -> LostCarets.refuse(typed, List.of("run", arrived)))
        .doesNotThrowAnyException();
  }

  @Test
  void theCommandRefusesWhatTheBatchFileReportsAndTakesItsOwnAdvice(@TempDir Path folder)
      throws Exception {
    String sheet = Sheets.write(folder, "a.mdw", "N = 5\ncheck N > 999999\n").toString();
    ProcessBuilder command =
        OwnJava.mdw(List.of("-Dmdw.batch=true"), "run", sheet, "--set", "N=106");
    command.environment().put("MDW_TYPED", "run a.mdw --set N 10^6");

    Call call = OwnJava.finish(command, folder);

    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains("`\"N = 10^6\"`");
    assertThat(Call.mdw("run", sheet, "--set", "N = 10^6").status()).isZero();
    assertThat(Call.mdw("sweep", sheet, "--vary", "N = 10^6").out()).contains(",ok,");
  }
}
