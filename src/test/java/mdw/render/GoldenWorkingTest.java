package mdw.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import mdw.Format;
import mdw.Report;
import mdw.Worksheet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** After a change that is meant, {@code bin/mdw run tie-rod.mdw --format md} makes the new file. */
class GoldenWorkingTest {
  private static final Path FOLDER = Path.of("src/test/resources/render");

  @ParameterizedTest
  @CsvSource({
    "tie-rod, TEXT",
    "tie-rod, MARKDOWN",
    "lever, TEXT",
    "lever, MARKDOWN",
    "rivets, TEXT",
    "rivets, MARKDOWN"
  })
  void theWorkingIsAsRecorded(String name, Format format) throws IOException {
    Report report = Report.of(Worksheet.ofFile(FOLDER.resolve(name + ".mdw")).run());
    assertThat(report.text(format))
        .isEqualTo(Files.readString(FOLDER.resolve(name + "." + format.extension())));
  }
}
