package mdw.algebra;

import java.util.Map;
import mdw.program.Variable;

/**
 * Finds how far from zero an equation is only rounding error. Near zero {@code (tan(x) - x)/x^3} is
 * such error made large, which crosses any value it likes.
 */
final class Blur {
  private final Trial trial;
  private final Variable unknown;
  private final Residuals equation;

  Blur(Trial trial, SolutionPlan.Search search) {
    this.trial = trial;
    unknown = search.unknown();
    equation = search.equation();
  }

  /** The misses go outwards from zero, on one side. Zero if there is no blur. */
  double end(Map<Double, Double> outwards) {
    double last = 0;
    boolean noisy = false;
    for (Map.Entry<Double, Double> sample : outwards.entrySet()) {
      if (Math.abs(sample.getValue()) > 0) {
        if (!isNoise(sample.getKey())) {
          double end = noisy ? Bisection.last(this::isNoise, last, sample.getKey()) : 0;
          // The noise at a bound does not reach down to zero, and a range of roots ends sharply.
          return noisy && isNoise(end / 1000) && isNoise(end * 1.01, 1e4) ? end : 0;
        }
        noisy = true;
      }
      last = sample.getKey();
    }
    return 0;
  }

  private boolean isNoise(double x) {
    return isNoise(x, 1);
  }

  private boolean isNoise(double x, double margin) {
    trial.set(unknown, x);
    double miss = Math.abs(equation.miss(trial, 0));
    return !(miss > 0) || miss <= margin * RoundingError.of(trial, equation.differences().get(0));
  }
}
