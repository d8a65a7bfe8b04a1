package mdw.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No name steers a terminal, or starts a line of its own. */
@DisabledOnOs(OS.WINDOWS)
class FileNamesTest {
  private static final Terminal WITHOUT_COLOUR = new Terminal(true, true, false);
  private static final String NAME = "a\033[31m\007\177\r\nforged";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "run @.mdw @.mdw",
        "run @.mdw --format json",
        "run @.mdw --part answers",
        "run @-broken.mdw",
        "run @-missing.mdw",
        "run @-missing.mdw --watch",
        "run @.mdw -o @.odt",
        "run @.mdw -o @/report.txt",
        "run @.mdw -o @.mdw --format text",
        "run @.mdw --root @",
        "check @.mdw @-broken.mdw",
        "check @.mdw @-broken.mdw --format github",
        "check @.mdw @-broken.mdw --format junit",
        "fmt @.mdw",
        "fmt --check @.mdw",
        "fmt @-missing.mdw",
        "diff - @.mdw",
        "diff - @.mdw --format md",
        "diff - @.mdw --format json",
        "diff @-broken.mdw @.mdw",
        "diff --rev HEAD @.mdw",
        "sweep @-broken.mdw --vary F=1kN,2kN",
        "sweep @.mdw --cases @.csv",
        "serve @-missing.mdw",
        "doc zzz@",
        "lsp @",
        "@.mdw"
      })
  void everyCommandShowsANameHarmlessly(String line) throws IOException {
    Sheets.write(folder, NAME + ".mdw", "x=1 m\ncheck x<0.5 m\n");
    Sheets.write(folder, NAME + "-broken.mdw", Sheets.BROKEN);
    String path = folder.resolve(NAME).toString();
    Object[] args = Stream.of(line.split(" ")).map(arg -> arg.replace("@", path)).toArray();

    Call call = Call.on(WITHOUT_COLOUR, "x = 2 m\n", args);

    assertThat(call.out() + call.err())
        .contains("forged")
        .doesNotContain("\nforged")
        .doesNotContainPattern("[\\p{Cc}&&[^\n]]");
  }

  @Test
  void jsonOnATerminalStillHoldsTheExactName() throws IOException {
    Path file = Sheets.write(folder, NAME, Sheets.SAFE);
    String json = Call.on(WITHOUT_COLOUR, "", "run", file, "--format", "json").out();
    assertThat(JsonParser.parseString(json))
        .isEqualTo(JsonParser.parseString(Call.mdw("run", file, "--format", "json").out()));
  }
}
