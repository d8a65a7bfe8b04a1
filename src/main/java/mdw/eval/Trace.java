package mdw.eval;

import java.util.List;

/**
 * The points of a plot, in SI.
 *
 * @param ys one list for each curve, with NaN where the curve has no value
 * @param keyPoints the ends, corners, jumps, peaks and marks, or every point of a plot of lists
 * @param fillers sets of further points along curved stretches, each round in some unit
 */
public record Trace(
    List<Double> xs, List<List<Double>> ys, List<Cut> keyPoints, List<List<Cut>> fillers) {
  /** Each curve's value on the way to a place and on the way from it; they differ at a jump. */
  public record Cut(double x, List<Double> before, List<Double> after) {}
}
