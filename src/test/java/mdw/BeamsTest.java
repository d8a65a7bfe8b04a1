package mdw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BeamsTest {
  private static final String LOADS =
      "F: [2, -1, 3] kN, x_F: [0, 700, 2000] mm, w: [4, 1] N/mm, x_start: [100, 900] mm, x_end: [1200, 1900] mm, w_end: [4, 6] N/mm, C: [-2500, 400] N*m, x_C: [1000, 1800] mm";

  /** The figures come from integrating the loads numerically, in 200,000 slices. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "beam_on_supports(2 m, 0 m, 2 m|6211.67|911.667|506.167|-0.0022789|3.06815|2885.83|3.43472",
        "beam_on_supports(2 m, 0.3 m, 1.5 m|5394.44|94.4444|-2011.11|-0.000209681|-0.742919|2326.66|2.96752",
        "beam_cantilever(2 m|11900|6600|-4613.33|0.0368158|24.2766|11376.6|63.305"
      })
  void mixedLoadsAgreeWithNumericIntegration(
      String start,
      double reaction,
      double shear,
      double moment,
      double slope,
      double deflection,
      double largestMoment,
      double largestDeflection) {
    Result result =
        Worksheet.ofText(
                "beam",
                "use beams\nb = "
                    + start
                    + ", "
                    + LOADS
                    + ")\n"
                    + """
        V = beam_shear(b, 1100 mm)
        M = beam_moment(b, 1100 mm)
        theta = beam_slope(b, 1100 mm, 200 GPa, 1e6 mm^4)
        y = beam_deflection(b, 1100 mm, 200 GPa, 1e6 mm^4)
        diagrams = beam_diagrams(b)
        curve = beam_deflection_curve(b, 200 GPa, 1e6 mm^4)
        """)
            .run();

    assertThat(ProjectFiles.faults(result)).isEmpty();
    var closely = withinPercentage(0.01);
    assertThat(result.value("b.R_A").in("N")).isCloseTo(reaction, closely);
    assertThat(result.value("V").in("N")).isCloseTo(shear, closely);
    assertThat(result.value("M").in("N*m")).isCloseTo(moment, closely);
    assertThat(result.value("theta").si()).isCloseTo(slope, closely);
    assertThat(result.value("y").in("mm")).isCloseTo(deflection, closely);
    assertThat(result.value("diagrams.M_max").in("N*m")).isCloseTo(largestMoment, closely);
    assertThat(result.value("b.M_max").in("N*m")).isCloseTo(largestMoment, closely);
    assertThat(result.value("curve.y_max").in("mm")).isCloseTo(largestDeflection, closely);
  }

  /** The table finds its peaks from the roots of the shear, and the diagram by a search. */
  @Property(tries = 150, seed = "31", shrinking = ShrinkingMode.OFF)
  void theTableMissesNoPeakOfTheMoment(@ForAll @LongRange(max = 1_000_000) long seed) {
    Random random = new Random(seed);
    // Few places, so that loads often meet each other, the supports and the ends.
    int support = random.nextInt(3);
    int start = random.nextInt(6);
    String beam =
        random.nextInt(4) == 0
            ? "beam_cantilever(6 m"
            : "beam_on_supports(6 m, %d m, %d m".formatted(support, 6 - random.nextInt(3));
    String sheet =
"""
use beams
b = %s, F: [%d, %d] kN, x_F: [%d, %d] m, C: %d kN*m, x_C: %d m,
  w: %d kN/m, w_end: %d kN/m, x_start: %d m, x_end: %d m)
diagrams = beam_diagrams(b)
"""
            .formatted(
                beam,
                random.nextInt(-3, 6),
                random.nextInt(-3, 6),
                random.nextInt(7),
                random.nextInt(7),
                random.nextInt(-2, 3),
                random.nextInt(7),
                random.nextInt(-9, 10),
                random.nextInt(-9, 10),
                start,
                random.nextInt(start + 1, 7));
    Result result = Worksheet.ofText("beam", sheet).run();

    assertThat(ProjectFiles.faults(result)).as(sheet).isEmpty();
    assertThat(result.value("b.M_max").in("N*m"))
        .as(sheet)
        .isCloseTo(result.value("diagrams.M_max").in("N*m"), within(0.01));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "F: 1 kN, x_F: 2.1 m",
        "F: 1 kN, x_F: -1 mm",
        "F: [1, 2] kN, x_F: 1 m",
        "F: 1 kN",
        "w: 1 kN/m",
        "w: 1 kN/m, x_start: 1 m, x_end: 3 m",
        "w: 1 kN/m, x_start: 1 m, x_end: 0.5 m",
        "C: 1 N*m, x_C: 3 m"
      })
  void loadsOffTheBeamOrWithoutAPlaceAreRefused(String loads) {
    for (String start : List.of("beam_on_supports(2 m, 0 m, 2 m, ", "beam_cantilever(2 m, ")) {
      Result result = Worksheet.ofText("beam", "use beams\nb = " + start + loads + ")").run();

      assertThat(result.diagnostics().stream().map(Diagnostic::code))
          .containsExactly("out-of-range");
    }
  }
}
