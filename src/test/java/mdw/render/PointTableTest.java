package mdw.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import mdw.Format;
import mdw.Report;
import mdw.Worksheet;
import org.junit.jupiter.api.Test;

/** The figures are worked by hand, from statics or from the formula. */
class PointTableTest {
  private static final String OVERHUNG = "750 mm, 0 mm, 600 mm, [1460, 200] N, [250, 750] mm";

  /** R_B = (1460 × 250 + 200 × 750)/600 = 858.3 N, and R_A = 801.7 N. */
  @Test
  void aBeamListsItsLoadsAndSupports() {
    assertThat(beam(OVERHUNG, "beam_shear(b, x) against x from 0 mm to 750 mm"))
        .containsExactly("0 801.7", "250 801.7 → −658.3", "600 −658.3 → 200", "750 200");
    assertThat(
            beam(
                OVERHUNG,
                "beam_moment(b, x) against x from 0 mm to 750 mm mark (600 mm, -30 N*m) \"Lowest\""))
        .containsExactly("0 0", "250 200.4", "600 −30 ◄ Lowest", "750 0");
  }

  /** R_A = 3.6 kN, so the shear is zero at 3.6/3.2 m, where M = 3.6²/(2 × 3.2) kN·m. */
  @Test
  void aDistributedLoadPeaksWhereTheShearIsZero() {
    assertThat(
            beam(
                "4.5 m, 0 m, 3 m, w: 3.2 kN/m, x_start: 0 m, x_end: 4.5 m",
                "beam_moment(b, x) against x from 0 m to 4.5 m"))
        .containsExactly("0 0", "1 2000", "1.125 2025", "2 800", "3 −3600", "4 −400", "4.5 0");
  }

  /** The pair is a couple of 1.5 N·m, which the supports answer with 0.75 N. */
  @Test
  void loadsCloserThanTheSamplesAreBothFound() {
    assertThat(
            beam(
                "2 m, 0 m, 2 m, [1000, -1000] N, [1234.5, 1236] mm",
                "beam_shear(b, x) against x from 0 m to 2 m"))
        .containsExactly("0 0.75", "1.2345 0.75 → −999.3", "1.236 −999.3 → 0.75", "2 0.75");
  }

  @Test
  void randomLoadsAreListedWhereTheyStand() {
    Random random = new Random(7);
    for (int i = 0; i < 10; i++) {
      TreeSet<Integer> places = new TreeSet<>();
      while (places.size() < 5) {
        places.add(1 + random.nextInt(998));
      }
      List<String> rows =
          beam(
              "999 mm, 0 mm, 999 mm, [900, -40, 15, 300, 70] N, " + places + " mm",
              "beam_moment(b, x) against x from 0 mm to 999 mm");
      places.addAll(List.of(0, 999));
      assertThat(rows.stream().map(row -> Integer.valueOf(row.split(" ", -1)[0])))
          .containsExactlyElementsOf(places);
    }
  }

  /** 200 − s/3 = 450 − s at s = 375, a place that the formula does not name. */
  @Test
  void aCornerIsFoundWhereLinesCross() {
    assertThat(rows("plot y = min(200 - s/3, 450 - s) against s from 0 to 449"))
        .containsExactly("0 200", "375 75", "449 1");
  }

  @Test
  void aCurveOfStepsRunAgainHasItsCorner() {
    assertThat(rows("x = 1\nz = max(x - 0.37, 0)\ny = 2*z\nplot y against x from 0 to 1"))
        .containsExactly("0 0", "0.37 0", "1 1.26");
  }

  @Test
  void aSmoothCurveGetsRoundPlacesInItsOwnUnit() {
    assertThat(rows("plot y = x[in]^2 against x from 0 in to 4.3 in"))
        .containsExactly("0 0", "1 1", "2 4", "3 9", "4 16", "4.3 18.49");
    assertThat(rows("plot y = 1/x against x from 1 to 1000 log x log y"))
        .containsExactly("1 1", "10 0.1", "100 0.01", "1000 0.001");
  }

  @Test
  void roundingErrorsAreNoFeaturesButSmallValuesAreKept() {
    assertThat(rows("plot y = sin(x)^2 + cos(x)^2 against x from 0 to 4"))
        .containsExactly("0 1", "4 1");
    assertThat(rows("plot y = exp(x) against x from 0 to 40")).startsWith("0 1", "10 22030");
    assertThat(rows("plot y = abs(x)^0.5 against x from -1 to 4.1")).startsWith("−1 1", "0 0");
  }

  @Test
  void aJumpIsReadInTheDirectionOfTheRange() {
    assertThat(rows("plot y = round_down(x) against x from 2.5 to 0.3"))
        .containsExactly("2.5 2", "2 2 → 1", "1 1 → 0", "0.3 0");
  }

  @Test
  void aCurveSaysWhereItHasNoValue() {
    assertThat(rows("plot y = sqrt(1 - x^2) against x from -2 to 1.7"))
        .containsSubsequence("−2 none", "−1 0", "0 1", "1 0", "1.7 none");
    assertThat(rows("plot y = 1/(x - 0.5)^2 against x from -1 to 1.3")).contains("0 4", "0.5 none");
  }

  @Test
  void aMarkOffTheCurveFollowsTheTable() {
    assertThat(rows("plot y = 2*x against x from 0 to 4 mark (1, 5) \"Duty\""))
        .containsExactly("0 0", "1 2", "4 8", "Duty: (1, 5)");
  }

  @Test
  void aLongTableKeepsItsEndsAndExtremesAndSaysSo() {
    // The wave turns twenty times, and its highest crest is the last.
    assertThat(rows("plot y = x[deg] * sin(x) against x from 0 deg to 3600 deg"))
        .hasSize(13)
        .startsWith("0 0")
        .endsWith("3331 3330", "3511 −3510", "3600 0", "These are the chief 12 of 22 points.");
  }

  @Test
  void listsGiveTheirOwnPoints() {
    assertThat(rows("x = [3, 1, 2]\ny = [6, 2, 4]\nplot y against x"))
        .containsExactly("3 6", "1 2", "2 4");
  }

  @Test
  void markdownKeepsTheLabelOfAMark() {
    assertThat(report("plot y = 2*x against x from 0 to 4 mark (1, 2) \"Duty\"", Format.MARKDOWN))
        .contains("| 1 | 2 | ◄ Duty |");
  }

  private static List<String> beam(String arguments, String plot) {
    return rows("use beams\nb = beam_on_supports(" + arguments + ")\nplot y = " + plot);
  }

  /** The lines under the rule of the last plot, with single spaces. */
  private static List<String> rows(String sheet) {
    String text = report(sheet, Format.TEXT);
    return text.substring(text.lastIndexOf("Plot"))
        .lines()
        .skip(3)
        .takeWhile(line -> !line.isBlank())
        .map(line -> line.strip().replaceAll(" +", " "))
        .toList();
  }

  private static String report(String sheet, Format format) {
    return Report.of(Worksheet.ofText("plot", sheet + "\n").run()).text(format);
  }
}
