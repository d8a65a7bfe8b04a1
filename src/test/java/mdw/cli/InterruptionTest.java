package mdw.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class InterruptionTest {
  private static final int FILES = 300;

  @TempDir Path folder;

  /** Java ends on this signal as it does on Ctrl-C. Every other file is overwritten in place. */
  @Test
  void aSignalLeavesEachFileWholeAndNoDraft() throws Exception {
    for (int i = 0; i < FILES; i += 2) {
      Sheets.write(folder, i + ".mdw", "x   =   1\n");
      Files.createLink(
          folder.resolve(i + ".twin"), Sheets.write(folder, i + "b.mdw", "x   =   1\n"));
    }
    Process fmt = OwnJava.mdw(List.of(), "fmt", folder.toString()).start();
    assertThat(fmt.getInputStream().read()).isPositive();
    while (fmt.isAlive() && Stream.of(folder.toFile().list()).noneMatch(f -> f.endsWith(".tmp"))) {
      Thread.onSpinWait();
    }
    fmt.toHandle().destroy();
    fmt.waitFor();

    assertThat(folder.toFile().listFiles())
        .hasSize(FILES * 3 / 2)
        .allSatisfy(file -> assertThat(file).content().isIn("x   =   1\n", "x = 1\n"));
  }

  /** The system's message is in Spanish only where its translations are installed. */
  @Test
  void aClosedPipeKeepsTheVerdictInAnyLanguage() throws Exception {
    ProcessBuilder command = OwnJava.mdw(List.of(), "run", "-");
    command.environment().putAll(Map.of("LC_ALL", "C.UTF-8", "LANGUAGE", "es"));
    Process run = command.start();
    run.getInputStream().close();
    try (OutputStream in = run.getOutputStream()) {
      in.write(Sheets.SAFE.getBytes(UTF_8));
    }

    assertThat(new String(run.getErrorStream().readAllBytes(), UTF_8)).doesNotContain("mdw:");
    assertThat(run.waitFor()).isZero();
  }
}
