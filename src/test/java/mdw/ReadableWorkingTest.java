package mdw;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Scale;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A checker can go from the data to every answer with a calculator. */
class ReadableWorkingTest {
  private static final Pattern PROGRAM_NOTATION =
      Pattern.compile(
          "\\b(sum|join|largest|smallest|select|count|item|sort|mean|running_sum|sequence|any|all|column|interpolate|integrate)\\(|\\blookup\\b");

  static List<Path> worksheets() {
    return ProjectFiles.under("worksheets", ".mdw");
  }

  @ParameterizedTest
  @MethodSource("worksheets")
  void aWorksheetCanBeFollowedByHand(Path worksheet) {
    Result result = Worksheet.ofFile(worksheet).run();
    PageRework rework = new PageRework(result);

    assertThat(rework.untrue).isEmpty();
    assertThat(rework.lines).isPositive();
    assertThat(UnstatedSymbols.in(result, Report.Working.FULL)).isEmpty();
    assertThat(UnstatedSymbols.in(result, Report.Working.AUDIT)).isEmpty();
    assertThat(Report.of(result).text(Format.TEXT)).doesNotContainPattern(PROGRAM_NOTATION);
  }

  @Property(tries = 300, seed = "21", shrinking = ShrinkingMode.OFF)
  void everySymbolHasAValueAboveItOrInItsOwnStep(@ForAll @LongRange(max = 1_000_000) long seed) {
    String sheet = RandomSheet.of(seed);
    Result result = Worksheet.ofText("random", sheet).run();
    Assume.that(result.status() != Status.ERROR);

    assertThat(UnstatedSymbols.in(result, Report.Working.FULL))
        .as("seed %d%n%s", seed, sheet)
        .isEmpty();
  }

  @Property(tries = 300, seed = "22", shrinking = ShrinkingMode.OFF)
  void everyLineOfARandomSheetGivesItsResult(@ForAll @LongRange(max = 1_000_000) long seed) {
    String sheet = RandomSheet.of(seed).replace("set digits 3", "");
    Result result = Worksheet.ofText("random", sheet).run();
    Assume.that(result.status() != Status.ERROR);

    assertThat(new PageRework(result).untrue).as("seed %d%n%s", seed, sheet).isEmpty();
  }

  /** The sevenths and the near cancellation make four figures too few. */
  @Property(tries = 150, seed = "23")
  void sumsRowsAndTotalsGiveTheirResults(
      @ForAll @Size(min = 2, max = 12)
          List<@DoubleRange(min = -90, max = 90) @Scale(1) Double> places) {
    Result result =
        Worksheet.ofText(
                "group",
                """
                x_0 = %s mm
                P = 20 kN / 7
                x = x_0 * 22/7 + 1000 mm / 3
                u = x - 333 mm
                V = P * u / (1 m) - P / 3001
                J = sum(u^2)
                w = V * (x - mean(x))^2 / J
                M = sum(V * u)
                """
                    .formatted(places))
            .run();
    PageRework rework = new PageRework(result);

    assertThat(rework.untrue).isEmpty();
    assertThat(rework.cells).isGreaterThanOrEqualTo(4 * places.size());
    assertThat(rework.totals > 0).isEqualTo(places.size() > 6);
  }
}
