package mdw.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code solve least} and {@code solve greatest}. */
class FirstRootTest {
  private static double root(String worksheet) {
    return Solution.of(worksheet).solved().values().get(0);
  }

  /** The roots are from a fine scan in 40-digit arithmetic, with the poles multiplied out. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          tan(x) = x; 4.493409
          tan(x) = -x; 2.028758
          tan(x) = 1000*x; 1.570159
          tan(x) = 1.0001*x; 0.01731947
          x*tan(x) = 1e6; 1.570795
          tan(x) = tanh(x); 3.926602
          tan(x) = x/(1 + x^2/3); 3.726385
          tan(x)*tan(0.37*x) = 2.5; 1.35499
          cos(x)*cosh(x) = 1; 4.730041
          cos(x)*cosh(x) = -1; 1.875104
          1 + cos(x)*cosh(x) + 2*x*(cos(x)*sinh(x) - sin(x)*cosh(x)) = 0; 1.076196
          (cos(x) - cosh(x))^2 + (sin(x) - sinh(x))*(sin(x) + sinh(x)) = 0; 4.730041
          2 - 2*cos(x) - x*sin(x) = 0; 6.283185
          (1 - cos(x))/x^2 = sin(x)/(2*x); 6.283185
          (1 - cos(x)*cosh(x))/x^4 = 0; 4.730041
          (sin(x) - x*cos(x))/x^3 = 0; 4.493409
          3*(tan(x) - x)/x^3 = 1; 4.686755
          x*(sin(x) - x*cos(x))/(2 - 2*cos(x) - x*sin(x)) = 0; 4.493409
          x*(sin(x) - x*cos(x))/(2 - 2*cos(x) - x*sin(x)) = 2; 3.505859
          x*(sin(x) - x*cos(x))/(2 - 2*cos(x) - x*sin(x)) = -900; 6.276212
          x*(x - sin(x))/(2 - 2*cos(x) - x*sin(x)) = 3; 3.995896
          sqrt(x^2/(1 - cos(x))) = 2; 2.783115
          sin(x) = x/10 - 5; 41.8018
          sin(40*x) + sin(41*x) = -1.99; 0.114327
          sin(x) = 0; 3.141593
          cos(x) = 1; 6.283185
          sin(x)*sin(1.0001*x) = 0; 3.141279
          1 + 1e-9/(x^2 - 9) - x/50 = 0; 3
          """)
  void findsTheFirstModeAtAnyScale(String equation, double first) {
    assertThat(root("solve least x from " + equation)).isCloseTo(first, withinPercentage(1e-4));
    for (double stiffness : new double[] {3.7e-4, 1, 2.9e9}) {
      String sheet =
          "def f(x) = "
              + equation.replace(" = ", " - (")
              + ")\n"
              + "solve least P from f(sqrt(P/("
              + stiffness
              + " N))) = 0";
      assertThat(root(sheet)).isCloseTo(first * first * stiffness, withinPercentage(2e-4));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          least x from x^2 = 4; 2
          least x from x^2 = 4 where x < 9; 2
          least x from x^2 = 4 where x < 0; -2
          least x from x^2 = 4 where x > -9; -2
          least x from tan(x) = x where x >= 0; 0
          least x from tan(x) = x where x > 0; 4.493409
          least x from tan(x) = x where x < 9; 4.493409
          least x from tan(x) = x where 2*x > 10; 7.725252
          least x from tan(x) = x where x > 97; 98.95006
          least x from tan(x) = x where -5 < x < 5; -4.493409
          least x from tan(x) = x where x < 4; no-solution
          least x from x^3 = -8; no-solution
          least x from sinh(x) = x; no-solution
          least x from sin(x) = 2; no-solution
          least x from sin(1/x) = 0; no-solution
          least x from max(x - 1, 0) = 0; underdetermined
          x from (x + 7)/3*3 - 7 + max(abs(x) - 1, 0)^1.5 = x; underdetermined
          least x from (x - 2)^3*cosh(x) + 1 = 1 where x >= 2; 2
          least x from min(abs(x - 1), max(5 - x, 0)) = 0; 1
          greatest x from min(abs(x - 1), max(5 - x, 0)) = 0; underdetermined
          greatest x from x^2 + 3*x + 2 = 0; -1
          greatest x from x^3 - 6*x^2 + 11*x = 6; 3
          greatest x from exp(x) = x^10; 35.77152
          greatest x from sin(1/x) = 0; 0.3183099
          greatest x from sqrt(1 - x^2) = sin(x); 0.7390851
          greatest x from tan(x) = x where x < 100; 98.95006
          greatest x from cos(x)*cosh(x) = 1 where x < 30; 29.84513
          greatest x from sin(x) = 0.5; no-solution
          greatest x from tan(x) = x; no-solution
          greatest x from sin(x) = exp(-x); no-solution
          greatest x from cos(x)*cosh(x) = 1; no-solution
          greatest x from cos(x)*cosh(x) = -1 where x < 1000; no-solution
          greatest x from integrate(cos(x*s), s from 0 to 1) = 0 where 0 < x < 20 rad; 18.84956
          least from 2*least = 3; 1.5
          greatest least from least^2 = 9; 3
          least marks from marks^2 = 9; 3
          """)
  void takesTheEndThatIsAskedForOrRefuses(String statement, String summary) {
    assertThat(Solution.of("solve " + statement).summary()).isEqualTo(summary);
  }

  @Test
  void tellsApartRootsThatCrowdTogether() {
    Random random = new Random(5);
    for (int round = 0; round < 60; round++) {
      List<Double> roots = new ArrayList<>(List.of(Math.pow(10, 8 * random.nextDouble() - 3)));
      for (int more = 2 + random.nextInt(3); more > 0; more--) {
        roots.add(Collections.max(roots) * (1 + Math.pow(10, -5 * random.nextDouble())));
      }
      String equation =
          roots.stream().map(root -> "tanh(x/" + root + " - 1)").collect(Collectors.joining("*"))
              + " = 0";
      assertThat(root("solve least x from " + equation))
          .as(equation)
          .isCloseTo(Collections.min(roots), withinPercentage(1e-6));
      assertThat(root("solve greatest x from " + equation))
          .as(equation)
          .isCloseTo(Collections.max(roots), withinPercentage(1e-6));
    }
  }

  @Test
  void seesOneRowOfATableThatReachesTheValue() {
    String ys =
        IntStream.rangeClosed(0, 720)
            .mapToObj(row -> row == 433 || row == 611 ? "10" : "0")
            .collect(Collectors.joining(", "));
    String table = "xs = sequence(0, 720, 721)\nys = [" + ys + "]\n";
    assertThat(root(table + "solve least x from interpolate(xs, ys, x) = 9"))
        .isCloseTo(432.9, withinPercentage(1e-7));
    assertThat(root(table + "solve greatest x from interpolate(xs, ys, 2*x) = 9"))
        .isCloseTo(305.55, withinPercentage(1e-7));
  }

  @Test
  void findsTheFirstModeWhereAFormulaHidesItsAngle() {
    String sheet =
        """
        def f(x) = integrate(cos(x*s), s from 0 to 1)
        solve least x from f(x) = 0 where 100 rad < x < 200 rad
        """;
    assertThat(root(sheet)).isCloseTo(32 * Math.PI, withinPercentage(1e-6));
  }
}
