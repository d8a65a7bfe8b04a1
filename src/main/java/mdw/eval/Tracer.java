package mdw.eval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mdw.program.Action;
import mdw.program.Term;
import mdw.units.Kind;
import org.jspecify.annotations.Nullable;

/** Works out the points of a plot, closer together where a curve bends, jumps or ends. */
final class Tracer {
  private static final int INTERVALS = 120;
  private static final int HALVINGS = 7;
  private static final int MOST_POINTS = 1500;
  private static final int MOST_SUSPECTS = 200;
  private static final double BEND_ALLOWED = 0.001;

  private final Action.Plot plot;
  private final Evaluator evaluator;
  private final Frame frame;
  private final List<double[]> points = new ArrayList<>();
  private final double[] heights;
  private @Nullable Fault firstFault;

  Tracer(Action.Plot plot, Evaluator evaluator, Frame frame) {
    this.plot = plot;
    this.evaluator = evaluator;
    this.frame = frame;
    this.heights = new double[plot.curves().size()];
  }

  Trace trace() {
    for (Action.Mark mark : plot.marks()) {
      requirePlottable(mark.x(), evaluator.number(mark.x(), frame), plot.logX());
      requirePlottable(mark.y(), evaluator.number(mark.y(), frame), plot.logY());
    }
    Action.PlotRange range = plot.range();
    Trace trace = range == null ? traceLists() : traceRange(range);
    List<List<Double>> ys = trace.ys();
    for (int curve = 0; curve < ys.size(); curve++) {
      evaluator.journal.store(ys.get(curve), plot.span());
      if (ys.get(curve).stream().allMatch(y -> Double.isNaN(y))) {
        throw firstFault != null
            ? firstFault
            : Fault.domain(
                plot.curves().get(curve).value().span(),
                "this curve has no point to plot",
                "a log axis shows only values above zero, and a list must not be empty");
      }
    }
    return trace;
  }

  private static void requirePlottable(Term term, double value, boolean logarithmic) {
    if (logarithmic && (value <= 0 || term.type().kind() == Kind.TEMPERATURE_POINT)) {
      throw Fault.domain(
          term.span(),
          "a log axis shows only values above a true zero",
          "use a positive value, or drop `log`");
    }
  }

  private Trace traceLists() {
    List<Double> xs =
        plottable(plot.against(), (List<?>) evaluator.value(plot.against(), frame), plot.logX());
    List<List<Double>> ys = new ArrayList<>();
    for (Action.Curve curve : plot.curves()) {
      List<?> values = (List<?>) evaluator.value(curve.value(), frame);
      Lists.requireLength(curve.value(), xs.size(), values.size());
      ys.add(plottable(curve.value(), values, plot.logY()));
    }
    List<Trace.Cut> cuts = new ArrayList<>();
    for (int i = 0; i < xs.size(); i++) {
      int at = i;
      List<Double> values = ys.stream().map(curve -> curve.get(at)).toList();
      cuts.add(new Trace.Cut(xs.get(i), values, values));
    }
    return new Trace(xs, ys, cuts, List.of());
  }

  private static List<Double> plottable(Term term, List<?> values, boolean logarithmic) {
    List<Double> numbers = Arrays.stream(Lists.numbers(values)).boxed().toList();
    numbers.forEach(value -> requirePlottable(term, value, logarithmic));
    return numbers;
  }

  private Trace traceRange(Action.PlotRange range) {
    double low = evaluator.number(range.low(), frame);
    double high = evaluator.number(range.high(), frame);
    requirePlottable(range.low(), low, plot.logX());
    requirePlottable(range.high(), high, plot.logX());
    if (Dust.compare(low, high) == 0) {
      throw Fault.domain(
          range.high().span(), "this range has no length", "give two different ends");
    }
    evaluator.journal.spend(frame.numbers.length / 8, plot.span());
    double[] numbers = frame.numbers.clone();
    @Nullable Object[] objects = frame.objects.clone();
    evaluator.journal.trials++;
    try {
      List<Double> suspects = suspects(range);
      List<Double> marked =
          plot.marks().stream().map(mark -> evaluator.number(mark.x(), frame)).toList();
      List<double[]> even = new ArrayList<>();
      for (int i = 0; i <= INTERVALS; i++) {
        even.add(
            point(
                range,
                i == 0
                    ? low
                    : i == INTERVALS ? high : between(plot, low, high, (double) i / INTERVALS)));
      }
      measure(even);
      points.add(even.get(0));
      for (int i = 1; i < even.size(); i++) {
        refine(range, even.get(i - 1), even.get(i), HALVINGS);
      }
      Survey survey = new Survey(plot, points, heights, x -> point(range, x));
      if (evaluator.journal.hasWorkToSpare()) {
        survey.search(suspects, even);
      }
      marked.forEach(survey::mark);
      return survey.trace(range);
    } finally {
      evaluator.journal.trials--;
      System.arraycopy(numbers, 0, frame.numbers, 0, numbers.length);
      System.arraycopy(objects, 0, frame.objects, 0, objects.length);
    }
  }

  /** The known places that the formulas refer to, such as where the loads on a beam stand. */
  private List<Double> suspects(Action.PlotRange range) {
    List<Term> formulas = new ArrayList<>();
    plot.curves().forEach(curve -> formulas.add(curve.value()));
    for (Action.Defining step : range.rerun()) {
      if (step instanceof Action.Step defined) {
        formulas.add(defined.value());
      }
    }
    List<Double> places = new ArrayList<>();
    for (Term formula : formulas) {
      Term.Range over =
          new Term.Range(
              plot.span(),
              formula.type(),
              Term.Reduction.LARGEST,
              range.variable(),
              formula,
              range.low(),
              range.high());
      try {
        Arrays.stream(new Reductions(evaluator).breaks(over, frame)).forEach(places::add);
      } catch (Unavailable notYetWorked) {
        // A step that needs the variable has no value yet; the search by samples still runs.
      }
    }
    return places.stream().distinct().limit(MOST_SUSPECTS).toList();
  }

  static double between(Action.Plot plot, double low, double high, double share) {
    return plot.logX()
        ? Math.exp(Math.log(low) * (1 - share) + Math.log(high) * share)
        : low * (1 - share) + high * share;
  }

  /**
   * The place, then each curve's value. A step that fails there ends only the curves that need it.
   */
  private double[] point(Action.PlotRange range, double x) {
    frame.set(range.variable(), x);
    for (Action.Defining step : range.rerun()) {
      if (!attempt(() -> evaluator.interpreter.execute(step, frame))) {
        Interpreter.abandon(step, frame);
      }
    }
    double[] point = new double[heights.length + 1];
    Arrays.fill(point, Double.NaN);
    point[0] = x;
    for (int curve = 1; curve < point.length; curve++) {
      int at = curve;
      if (attempt(() -> point[at] = evaluator.number(plot.curves().get(at - 1).value(), frame))
          && plot.logY()
          && point[at] <= 0) {
        point[at] = Double.NaN;
      }
    }
    return point;
  }

  private boolean attempt(Runnable work) {
    evaluator.journal.spend(4, plot.span());
    try {
      work.run();
      return true;
    } catch (Fault fault) {
      firstFault = firstFault == null ? fault : firstFault;
    } catch (Unavailable missing) {
      if (firstFault == null) {
        throw missing;
      }
    }
    return false;
  }

  private double height(double y) {
    return plot.logY() ? Math.log(y) : y;
  }

  private void measure(List<double[]> even) {
    for (int curve = 0; curve < heights.length; curve++) {
      int at = curve + 1;
      java.util.DoubleSummaryStatistics spread =
          even.stream()
              .mapToDouble(point -> height(point[at]))
              .filter(Double::isFinite)
              .summaryStatistics();
      heights[curve] = spread.getMax() - spread.getMin();
    }
  }

  private void refine(Action.PlotRange range, double[] from, double[] to, int halvings) {
    if (halvings > 0 && points.size() < MOST_POINTS) {
      double[] middle = point(range, between(plot, from[0], to[0], 0.5));
      if (bends(from, middle, to)) {
        refine(range, from, middle, halvings - 1);
        refine(range, middle, to, halvings - 1);
        return;
      }
    }
    points.add(to);
  }

  private boolean bends(double[] from, double[] middle, double[] to) {
    for (int at = 1; at < from.length; at++) {
      double sag = height(middle[at]) - (height(from[at]) + height(to[at])) / 2;
      boolean ends = Double.isNaN(from[at]) != Double.isNaN(to[at]);
      if (ends || (Math.abs(sag) > BEND_ALLOWED * heights[at - 1] && heights[at - 1] > 0)) {
        return true;
      }
    }
    return false;
  }
}
