package mdw;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import mdw.source.DeepStack;
import mdw.tabular.Workbooks;

/** Takes any bytes as the file of a table, to the working. {@code .ci/steps/fuzz} drives it. */
public final class TableFuzzTarget {
  private TableFuzzTarget() {}

  /** Jazzer's entry. The tables are written to the folder that {@code mdw.fuzz.root} names. */
  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    read(Path.of(Objects.requireNonNull(System.getProperty("mdw.fuzz.root"))), bytes);
  }

  /**
   * Reads the bytes as a file, and as the cells or XML of a workbook, since a changed byte of a zip
   * file reaches nothing inside it. Gives all that is printed.
   */
  static String read(Path folder, byte[] bytes) throws IOException {
    String text = new String(bytes, UTF_8);
    String xml =
        text.startsWith("<") ? text : Workbooks.rows(text.replace(',', '|').split("\n", -1));
    byte[] book = new Workbooks().sheet("Sizes", "visible", xml).bytes();
    return run(folder, bytes) + run(folder, book);
  }

  private static String run(Path folder, byte[] table) throws IOException {
    // A file that is no zip is read as CSV, whatever its name.
    Files.write(folder.resolve("fuzzed.xlsx"), table);
    StringBuilder all = new StringBuilder();
    for (String use : new String[] {"show t", "r = lookup t where .d > 0 mm\nx = sum(t.C)"}) {
      Path sheet =
          Files.writeString(folder.resolve("fuzzed.mdw"), "table t from \"fuzzed.xlsx\"\n" + use);
      all.append(DeepStack.call(() -> FuzzTarget.writeEveryWay(Worksheet.ofFile(sheet).run())));
    }
    return all.toString();
  }
}
