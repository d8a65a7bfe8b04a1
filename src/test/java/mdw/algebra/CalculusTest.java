package mdw.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;

class CalculusTest {
  private static void assertIntegral(DoubleUnaryOperator f, double low, double high, double exact) {
    assertThat(integral(f, low, high)).isCloseTo(exact, within(2e-9 * Math.abs(exact)));
  }

  private static void assertPeak(DoubleUnaryOperator f, double high, double value, double at) {
    Calculus.Extreme peak = Calculus.largest(f, 0, high);
    assertThat(peak.value()).isCloseTo(value, within(1e-10 * Math.abs(value)));
    assertThat(peak.at()).isEqualTo(at);
  }

  @Test
  void integratesSmoothFunctionsEitherWay() {
    assertIntegral(x -> x * x, 0, 3, 9);
    assertIntegral(Math::sin, Math.PI, 0, -2);
    assertIntegral(x -> Math.exp(-x), 0, 1e4, 1);
    assertIntegral(x -> 1 / x, 1e-6, 1e6, 12 * Math.log(10));
    assertIntegral(x -> Math.pow(Math.sin(x), 2), 0, 200 * Math.PI, 100 * Math.PI);
  }

  @Test
  void anIntegralThatCancelsIsZero() {
    assertThat(integral(Math::sin, 0, 2 * Math.PI)).isZero();
    assertThat(integral(x -> x / Math.abs(x), -1, 1)).isZero();
    assertThat(integral(x -> 0, 0, 1)).isZero();
    assertThat(integral(x -> 1 / x, 2, 2)).isZero();
  }

  @Test
  void integratesSingularitiesAtTheLimits() {
    assertIntegral(x -> 1 / Math.sqrt(x), 0, 4, 4);
    assertIntegral(x -> 1 / Math.sqrt(1 - x * x), -1, 1, Math.PI);
    assertIntegral(x -> Math.log(1 - x), 0, 1, -1);
    assertIntegral(x -> Math.pow(x, -0.8), 0, 1, 5);
  }

  @Test
  void aDivergentIntegralHasNoValue() {
    assertThat(integral(x -> 1 / x, 0, 1)).isNaN();
    assertThat(integral(x -> 1 / (1 - x), 0, 1)).isNaN();
    assertThat(integral(x -> 1 / x, -1, 1)).isNaN();
    assertThat(integral(x -> 1 / (x - 0.3), 0, 1)).isNaN();
    assertThat(integral(x -> Math.pow(x - 0.3, -2), 0, 1)).isNaN();
  }

  @Property(seed = "3", tries = 300)
  void integratesKinksAndJumpsAnywhereAtAnyScale(
      @ForAll @DoubleRange(min = 0.001, max = 0.999) @Scale(6) double share,
      @ForAll @IntRange(min = -9, max = 9) int decade) {
    double span = Math.pow(10, decade);
    double a = share * span;
    assertIntegral(x -> x < a ? 3 : 1, 0, span, 2 * a + span);
    assertIntegral(x -> Math.abs(x - a), 0, span, (a * a + (span - a) * (span - a)) / 2);
  }

  @Test
  void breaksShowAPatchTooShortForTheSamples() {
    DoubleUnaryOperator patch = x -> x > 3.0001 && x < 3.0003 ? 5000 : 0;
    assertThat(integral(patch, 0, 7, 3.0003, 9, 3.0001)).isCloseTo(1, within(1e-9));
    assertThat(Calculus.largest(patch, 0, 7, 3.0003, 9, 3.0001).value()).isEqualTo(5000);
  }

  @Test
  void landsOnRoundPeaksKinksAndEnds() {
    assertPeak(x -> x * (4 - x), 4, 4, 2);
    assertPeak(x -> x * (2.6 - x), 7, 1.69, 1.3);
    assertPeak(x -> Math.min(x, 0.5 * (3.3 - x)), 7, 1.1, 1.1);
    assertPeak(x -> x * x, 7, 49, 7);
    assertPeak(x -> -x, 7, 0, 0);
    assertPeak(x -> 5 - Math.pow(x - 2, 4), 7, 5, 2);
  }

  @Test
  void takesTheTopOfAJump() {
    assertPeak(x -> x < 1.7 ? x : x - 7, 7, 1.7, 1.7);
    assertPeak(x -> x > 1.7 ? 5 - x : 0, 7, 3.3, 1.7);
  }

  @Test
  void takesTheFirstOfEqualPlaces() {
    assertPeak(x -> 5, 7, 5, 0);
    assertPeak(x -> Math.min(1.3, Math.min(x, 7 - x)), 7, 1.3, 1.3);
    assertPeak(x -> x > 2.2 ? 4 : 1, 7, 4, 2.2);
    assertThat(Calculus.largest(Math::sin, 0, 40).at()).isCloseTo(Math.PI / 2, within(1e-7));
  }

  @Test
  void findsASharpPeakThatTheSamplesUnderrate() {
    assertPeak(x -> Math.max(x * (4 - x), 4.1 - 100 * Math.abs(x - 3.01)), 4, 4.1, 3.01);
  }

  @Test
  void aPoleIsNoPeak() {
    assertThat(Calculus.largest(x -> 1 / (x - Math.E), 0, 7).value()).isNaN();
    assertThat(Calculus.largest(Math::tan, 0, 3).value()).isNaN();
    assertThat(Calculus.largest(x -> -Math.log(Math.abs(x - Math.E)), 0, 7).value()).isNaN();
    assertPeak(x -> 1 / Math.hypot(1 - x * x, 1e-5), 7, 1e5, 1);
  }

  // A point load on a simple span deflects it most at sqrt((L² - b²)/3), b from the far end.
  @Property(seed = "5", tries = 10)
  void findsTheLargestOfAnIntegral(@ForAll @DoubleRange(min = 0.05, max = 0.5) double b) {
    DoubleUnaryOperator deflection = x -> integral(s -> moment(s, 1 - b) * moment(s, x), 0, 1);
    Calculus.Extreme peak = Calculus.largest(deflection, 0, 1);
    double exact = b * Math.pow(1 - b * b, 1.5) / (9 * Math.sqrt(3));
    assertThat(peak.value()).isCloseTo(exact, within(1e-9 * exact));
    assertThat(peak.at()).isCloseTo(Math.sqrt((1 - b * b) / 3), within(2e-5));
  }

  private static double moment(double at, double load) {
    return Math.min(at * (1 - load), load * (1 - at));
  }

  private static double integral(DoubleUnaryOperator f, double low, double high, double... breaks) {
    return Calculus.integral(f, () -> 0, low, high, breaks);
  }
}
