package mdw.tabular;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import mdw.Diagnostic;
import mdw.Result;
import mdw.Worksheet;
import org.junit.jupiter.api.io.TempDir;

/** Runs worksheets whose table {@code t} is in a file. */
abstract class WithTableFile {
  @TempDir Path folder;

  /** The worksheet {@code x = formula}. The path may name a sheet. */
  Result run(String path, byte[] table, String formula) throws IOException {
    Files.write(folder.resolve(path.replaceFirst("#.*", "")), table);
    String sheet = "table t from \"" + path + "\"\nx = " + formula + "\n";
    return Worksheet.ofFile(Files.writeString(folder.resolve("sheet.mdw"), sheet)).run();
  }

  static List<String> codes(Result result) {
    return result.diagnostics().stream().map(Diagnostic::code).toList();
  }

  /** The value of {@code x}, in a run with no warning. */
  static double quietly(Result result, String unit) {
    assertThat(result.diagnostics()).isEmpty();
    return unit == null ? result.value("x").si() : result.value("x").in(unit);
  }
}
