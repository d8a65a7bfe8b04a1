package mdw.algebra;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;

/**
 * Integrals and extremes of a function over a range. What the function throws passes through. The
 * breaks, in any order, are places where it may jump or kink; others are found too, if they are not
 * close together.
 */
public final class Calculus {
  private static final int MOST_BREAKS = 100_000;

  /** A greatest value, NaN if there is no bound, and the first place where it is reached. */
  public record Extreme(double value, double at) {}

  private Calculus() {}

  /**
   * NaN if the integral does not converge. The function is not called at the limits.
   *
   * @param size of the terms that make up the function; asked only if the integral is slow to
   *     settle
   */
  public static double integral(
      DoubleUnaryOperator f, DoubleSupplier size, double low, double high, double... breaks) {
    if (low >= high) {
      return low == high ? 0 : 0 - integral(f, size, high, low, breaks);
    }
    return new Quadrature(f, low, high, inside(breaks, low, high)).sum(size);
  }

  public static Extreme largest(DoubleUnaryOperator f, double low, double high, double... breaks) {
    if (low >= high) {
      return low == high ? new Extreme(f.applyAsDouble(low), low) : largest(f, high, low, breaks);
    }
    return new Peaks(f, low, high, inside(breaks, low, high)).highest();
  }

  // In rising order, and clear of each other and of the limits.
  private static double[] inside(double[] breaks, double low, double high) {
    double[] sorted = breaks.clone();
    Arrays.sort(sorted);
    double clearance = 1e-7 * (high - low);
    double last = low;
    int kept = 0;
    for (double place : sorted) {
      if (place > last + clearance && place < high - clearance && kept < MOST_BREAKS) {
        sorted[kept++] = place;
        last = place;
      }
    }
    return Arrays.copyOf(sorted, kept);
  }
}
