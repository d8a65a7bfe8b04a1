package mdw;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RandomTableTest {
  private static final List<String> HEADINGS =
      List.of(
          "d", "C", "d [mm]", "C (kN)", "C (min)", "max", "No.", "Size (mm)", "(", "%", "", "mm");
  private static final List<String> CELLS =
      List.of("1", "960", "1.440", "3/8", "n/a", "", "", "Note: x", "a b c", "12%", "kN", "-", "½");

  @Test
  void anyLayoutIsPrintedOrRefusedWithAPlace(@TempDir Path folder) throws IOException {
    Random random = new Random(5);
    for (int table = 0; table < 100; table++) {
      StringBuilder csv = new StringBuilder();
      int width = 1 + random.nextInt(4);
      int headerRows = 1 + random.nextInt(3);
      for (int cell = 0; cell < 6 * width; cell++) {
        List<String> choice = cell / width < headerRows ? HEADINGS : CELLS;
        csv.append(choice.get(random.nextInt(choice.size())))
            .append((cell + 1) % width == 0 ? '\n' : ',');
      }

      assertThat(TableFuzzTarget.read(folder, csv.toString().getBytes(UTF_8)))
          .as(csv.toString())
          .doesNotContain("NaN", "Exception", "damaged", "internal");
    }
  }
}
