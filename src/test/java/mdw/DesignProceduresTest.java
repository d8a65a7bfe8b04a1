package mdw;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mdw.library.Library;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs each procedure over seeded duties, drawn as the {@code // vary} comments of its file say.
 */
class DesignProceduresTest {
  private static final int DUTIES = 60;
  private static final Pattern VARIED =
      Pattern.compile(
          "^\\s*(?:given |assume )?(\\S+) = (?:[-\\d.e]+([^\"]*?)|.*?)\\s*(?:\".*\")?\\s*// vary (?:among (.*)|(whole )?(\\S+) to (\\S+))\\s*$",
          Pattern.MULTILINE);

  static List<Path> duties() {
    return ProjectFiles.under("src/test/resources/duties", ".mdw");
  }

  @Test
  void everyProcedureHasDutiesAndAnExample() {
    String duties = String.join("", duties().stream().map(ProjectFiles::read).toList());
    String examples =
        String.join(
            "", ProjectFiles.under("worksheets", ".mdw").stream().map(ProjectFiles::read).toList());

    assertThat(
            Library.suppliers(false).keySet().stream().filter(name -> name.startsWith("design_")))
        .isNotEmpty()
        .allMatch(name -> duties.contains(name + "(") && examples.contains(name + "("));
  }

  @ParameterizedTest
  @MethodSource("duties")
  void givesASoundDesignOrAClearRefusal(Path file) {
    Random random = new Random(file.getFileName().toString().hashCode());
    int designs = 0;
    for (int duty = 0; duty < DUTIES; duty++) {
      Map<String, String> data = draw(ProjectFiles.read(file), random);
      Worksheet worksheet = Worksheet.ofFile(file);
      for (Map.Entry<String, String> datum : data.entrySet()) {
        worksheet = worksheet.withData(datum.getKey(), datum.getValue());
      }
      Result result = worksheet.run();

      assertThat(data).isNotEmpty();
      if (result.status() == Status.ERROR) {
        assertThat(result.diagnostics().stream().map(Diagnostic::code))
            .as(data + "\n" + ProjectFiles.faults(result))
            .containsOnly("out-of-range");
      } else {
        assertThat(ProjectFiles.faults(result)).as(data.toString()).isEmpty();
        assertThat(result.checks()).isNotEmpty();
        designs++;
      }
    }
    assertThat(designs)
        .as("designs among " + DUTIES + " duties")
        .isGreaterThanOrEqualTo(DUTIES / 2);
  }

  private static Map<String, String> draw(String sheet, Random random) {
    Map<String, String> data = new LinkedHashMap<>();
    Matcher line = VARIED.matcher(sheet);
    while (line.find()) {
      if (line.group(3) != null) {
        String[] choices = line.group(3).split("\\|", -1);
        data.put(line.group(1), choices[random.nextInt(choices.length)].strip());
      } else {
        double low = Double.parseDouble(line.group(5));
        double high = Double.parseDouble(line.group(6));
        double share = random.nextDouble();
        double value =
            line.group(4) != null
                ? Math.floor(low + share * (high - low + 1))
                : low > 0 ? low * Math.pow(high / low, share) : low + share * (high - low);
        data.put(line.group(1), (float) value + line.group(2));
      }
    }
    assertThat(data)
        .as("one datum for each `// vary`")
        .hasSize(sheet.split("// vary", -1).length - 1);
    return data;
  }
}
