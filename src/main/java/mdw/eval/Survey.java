package mdw.eval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import mdw.algebra.KeyPoints;
import mdw.program.Action;
import mdw.program.Term;
import mdw.program.Type;
import mdw.units.Customary;
import mdw.units.Unit;

/**
 * Completes a sampled plot with the points that matter. It measures along the axes as they are
 * drawn: places as shares of the range, and heights as logarithms on a log axis.
 */
final class Survey {
  private static final int ENOUGH_POINTS = 6;
  private static final double STRAIGHT = 1e-4;
  private static final double CLEARANCE = 0.02;
  private static final double ZERO = 1e-10;

  private final Action.Plot plot;
  private final double low;
  private final double high;
  private final double[] heights;
  private final NavigableMap<Double, double[]> samples = new TreeMap<>();
  private final KeyPoints keys;

  /** A point is its place and then each curve's value. */
  Survey(
      Action.Plot plot, List<double[]> points, double[] heights, DoubleFunction<double[]> pointAt) {
    this.plot = plot;
    this.low = points.get(0)[0];
    this.high = points.get(points.size() - 1)[0];
    this.heights = heights;
    points.forEach(point -> samples.put(share(point[0]), drawn(point)));
    this.keys = new KeyPoints(share -> drawn(pointAt.apply(place(share))), samples, heights);
  }

  void mark(double x) {
    keys.add(share(x));
  }

  /**
   * {@code suspects} are places where a curve may break; {@code even} are points at equal steps.
   */
  void search(List<Double> suspects, List<double[]> even) {
    suspects.forEach(x -> keys.test(share(x)));
    keys.search(even.stream().map(this::drawn).toList());
  }

  Trace trace(Action.PlotRange range) {
    List<Trace.Cut> cuts = new ArrayList<>();
    NavigableMap<Double, Trace.Cut> all = new TreeMap<>();
    samples.forEach((share, values) -> all.put(share, cut(share, KeyPoints.Sides.of(values))));
    keys.found()
        .forEach(
            (share, sides) -> {
              Trace.Cut cut = cut(share, sides);
              cuts.add(cut);
              // A sample on a jump might stand for either side of it.
              all.subMap(share - KeyPoints.NEAR, false, share + KeyPoints.NEAR, false).clear();
              all.put(share, cut);
            });
    List<Double> xs = new ArrayList<>();
    List<List<Double>> ys = new ArrayList<>();
    plot.curves().forEach(curve -> ys.add(new ArrayList<>()));
    for (Trace.Cut at : all.values()) {
      for (List<Double> side :
          at.before().equals(at.after())
              ? List.of(at.before())
              : List.of(at.before(), at.after())) {
        xs.add(at.x());
        for (int curve = 0; curve < side.size(); curve++) {
          ys.get(curve).add(side.get(curve));
        }
      }
    }
    return new Trace(xs, ys, cuts, cuts.size() < ENOUGH_POINTS ? fillers(range) : List.of());
  }

  /** The unit of the axis is chosen later, so there is a set for each likely one. */
  private List<List<Trace.Cut>> fillers(Action.PlotRange range) {
    Type type = plot.against().type();
    double size = Math.max(Math.abs(low), Math.abs(high));
    List<Unit> units = new ArrayList<>();
    for (Term term : List.of(plot.against(), range.high())) {
      Unit unit = term instanceof Term.Literal literal ? literal.unit() : Messages.unit(term);
      if (unit != null) {
        units.add(unit);
      }
    }
    units.add(Customary.unit(type.dimension(), type.kind(), false, size));
    units.add(Customary.unit(type.dimension(), type.kind(), true, size));
    List<List<Double>> sets = new ArrayList<>();
    units.forEach(unit -> sets.add(RoundPlaces.of(low, high, unit, plot.logX())));
    sets.add(List.of(place(0.25), place(0.5), place(0.75)));
    sets.add(List.of(place(0.2), place(0.4), place(0.6), place(0.8)));
    return sets.stream().distinct().map(this::cuts).toList();
  }

  private List<Trace.Cut> cuts(List<Double> places) {
    List<Trace.Cut> cuts = new ArrayList<>();
    for (double x : places) {
      double share = share(x);
      if (keys.found().subMap(share - CLEARANCE, share + CLEARANCE).isEmpty()
          && isCurvedAt(share)) {
        cuts.add(cut(share, keys.sides(share)));
      }
    }
    return cuts;
  }

  private boolean isCurvedAt(double share) {
    Map.Entry<Double, KeyPoints.Sides> from = keys.found().floorEntry(share);
    Map.Entry<Double, KeyPoints.Sides> to = keys.found().higherEntry(share);
    if (from == null || to == null) {
      return false;
    }
    for (Map.Entry<Double, double[]> sample :
        samples.subMap(from.getKey() + KeyPoints.NEAR, to.getKey() - KeyPoints.NEAR).entrySet()) {
      double along = (sample.getKey() - from.getKey()) / (to.getKey() - from.getKey());
      for (int curve = 0; curve < heights.length; curve++) {
        double chord =
            from.getValue().after().get(curve) * (1 - along)
                + to.getValue().before().get(curve) * along;
        double value = sample.getValue()[curve];
        boolean straight =
            Math.abs(value - chord) <= STRAIGHT * heights[curve] + 1e-12 * Math.abs(value);
        // A line that is straight on log axes cannot be read off by proportion.
        if (!Double.isNaN(value) && (!straight || plot.logX() || plot.logY())) {
          return true;
        }
      }
    }
    return false;
  }

  private Trace.Cut cut(double share, KeyPoints.Sides sides) {
    return new Trace.Cut(place(share), values(sides.before()), values(sides.after()));
  }

  private List<Double> values(List<Double> drawn) {
    return plot.logY() ? drawn.stream().map(Math::exp).toList() : drawn;
  }

  private double[] drawn(double[] point) {
    return Arrays.stream(point, 1, point.length).map(y -> plot.logY() ? Math.log(y) : y).toArray();
  }

  private double share(double x) {
    // Halves keep the widest range from overflowing, and adding zero clears the sign of one.
    return 0.0
        + (plot.logX()
            ? (Math.log(x) - Math.log(low)) / (Math.log(high) - Math.log(low))
            : (x / 2 - low / 2) / (high / 2 - low / 2));
  }

  private double place(double share) {
    if (share == 0 || share == 1) {
      return share == 0 ? low : high;
    }
    double x = Tracer.between(plot, low, high, share);
    return !plot.logX() && Math.abs(x) < ZERO * Math.abs(high / 2 - low / 2) ? 0 : x;
  }
}
