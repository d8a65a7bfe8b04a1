package mdw.tabular;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import mdw.source.Grid;
import mdw.source.InputException;
import mdw.source.ProblemText;
import mdw.source.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LongCsvTest {
  private static final int ROWS = 30_000;

  @TempDir Path folder;

  /** Each row as its line number and its cells. */
  private List<String> read(String text, String encoding) throws IOException {
    Path file = Files.writeString(folder.resolve("long.csv"), text, Charset.forName(encoding));
    List<String> rows = new ArrayList<>();
    new LongCsv(Workspace.under(folder).openLong(file))
        .read(
            piece -> {
              for (List<Grid.Cell> row : piece.rows()) {
                rows.add(
                    row.get(0).span().line() + " " + row.stream().map(Grid.Cell::text).toList());
              }
              return true;
            });
    return rows;
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,0", "UTF-8,1", "UTF-16,1", "UTF-16LE,2", "windows-1252,1"})
  void noRowIsLostOrSplitWhereverTheWindowEnds(String encoding, int lineEnd) throws IOException {
    StringBuilder text = new StringBuilder("Duties\n\nx [mm];name\n");
    List<String> expected = new ArrayList<>();
    for (int row = 0; row < ROWS; row++) {
      text.append(row).append(",5;\"two\nlines\"\n");
      expected.add(4 + 2 * row + " [" + row + ".5, two lines]");
    }
    text.append("1;5 µm");
    expected.add(4 + 2 * ROWS + " [1, 5 µm]");

    String saved = text.toString().replace("\n", List.of("\n", "\r\n", "\r").get(lineEnd));

    assertThat(read(saved, encoding)).isEqualTo(expected);
  }

  @Test
  void theLastNumberSettlesTheFirst() throws IOException {
    String start = "a;b\n1,500;1\n" + "1;2\n".repeat(ROWS);

    assertThat(read(start + "2,5;1\n", "UTF-8").get(0)).isEqualTo("2 [1.500, 1]");
    assertThat(read(start, "UTF-8").get(0)).isEqualTo("2 [1,500, 1]");
  }

  @ParameterizedTest
  @CsvSource({
    "'1,2,3',3 cells,1",
    "'1,\"2',not closed,1",
    "'1,2\u0007',control character,1",
    "1,longer than,200000"
  })
  void aLateFaultHasItsLine(String row, String words, int times) {
    String rows = "1,2\n".repeat(ROWS);

    assertThatThrownBy(() -> read("a,b\n" + rows + row.repeat(times) + "\n" + rows, "UTF-8"))
        .isInstanceOfSatisfying(
            InputException.class,
            fault ->
                assertThat(ProblemText.of(fault.diagnostic(), false))
                    .contains("long.csv:" + (ROWS + 2) + ":", words));
  }
}
