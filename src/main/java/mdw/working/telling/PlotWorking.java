package mdw.working.telling;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import mdw.eval.Figures;
import mdw.eval.Trace;
import mdw.program.Action;
import mdw.program.Term;
import mdw.program.Type;
import mdw.units.Unit;
import mdw.working.document.Block;
import mdw.working.notation.Notation;
import mdw.working.notation.Notations;

/** Gives a traced plot its units, names and marks. */
final class PlotWorking {
  private final Narration narration;
  private final Expander expander;
  private final Action.Plot plot;

  PlotWorking(Narration narration, Bindings bindings, Action.Plot plot) {
    this.narration = narration;
    this.expander = new Expander(new Draft(narration, bindings), bindings, Expander.Mode.OPEN);
    this.plot = plot;
  }

  Block write(Trace trace) {
    narration.use(trace.xs().size() * trace.ys().size() / 2);
    Term against = expander.expand(plot.against());
    List<Term> xLenders = new ArrayList<>(List.of(against));
    if (plot.range() != null && Operand.in(against) == null) {
      xLenders = List.of(expander.expand(plot.range().high()));
    }
    Unit xUnit =
        DisplayUnits.choose(narration.settings, plot.against().type(), trace.xs(), xLenders, null);
    List<Term> curves = new ArrayList<>();
    List<Double> heights = new ArrayList<>();
    Type yType = Type.Quantity.NUMBER;
    for (int i = 0; i < plot.curves().size(); i++) {
      Term value = plot.curves().get(i).value();
      curves.add(value instanceof Term.Invoke call ? expander.parts(call) : expander.expand(value));
      yType = value.type().scalar() instanceof Type.Quantity quantity ? quantity : yType;
      trace.ys().get(i).stream().filter(y -> !y.isNaN()).forEach(heights::add);
    }
    Unit yUnit =
        DisplayUnits.choose(
            narration.settings,
            yType,
            heights,
            Operand.in(curves.get(0)) == null ? curves : curves.subList(0, 1),
            StepWorking.declaredUnit(plot.curves().get(0).value()));
    List<Block.Curve> drawn = new ArrayList<>();
    for (int i = 0; i < curves.size(); i++) {
      Action.Curve curve = plot.curves().get(i);
      Notation name =
          curve.name() != null
              ? Notations.symbol(curve.name())
              : Typesetter.formula(curves.get(i), narration.settings);
      String label = curve.value() instanceof Term.Ref ref ? ref.variable().label() : null;
      drawn.add(new Block.Curve(name, label, pieces(trace.xs(), trace.ys().get(i), xUnit, yUnit)));
    }
    List<Block.Mark> marks = new ArrayList<>();
    for (Action.Mark mark : plot.marks()) {
      if (expander.valueOf(mark.x()) instanceof Double x
          && expander.valueOf(mark.y()) instanceof Double y) {
        marks.add(
            new Block.Mark(
                new Block.Point(Figures.in(xUnit, x), Figures.in(yUnit, y)), mark.label()));
      }
    }
    Block.Axis x =
        new Block.Axis(Typesetter.formula(against, narration.settings), xUnit, plot.logX());
    return new Block.Plot(
        plot.title(),
        x,
        new Block.Axis(drawn.size() == 1 ? drawn.get(0).name() : null, yUnit, plot.logY()),
        drawn,
        marks,
        stations(trace, xUnit, yUnit));
  }

  private List<Block.Station> stations(Trace trace, Unit xUnit, Unit yUnit) {
    List<Trace.Cut> cuts = new ArrayList<>(trace.keyPoints());
    if (!trace.fillers().isEmpty()) {
      cuts.addAll(
          Collections.min(
              trace.fillers(), Comparator.comparingInt(set -> awkwardness(set, xUnit))));
      double start = cuts.get(0).x();
      cuts.sort(Comparator.comparingDouble(cut -> Math.abs(cut.x() - start)));
    }
    return cuts.stream()
        .map(
            at ->
                new Block.Station(
                    Figures.in(xUnit, at.x()), in(yUnit, at.before()), in(yUnit, at.after())))
        .toList();
  }

  /** Nothing if every place is a round figure in the unit. */
  private static int awkwardness(List<Trace.Cut> cuts, Unit unit) {
    MathContext shortFigure = new MathContext(8);
    int figures = 0;
    for (Trace.Cut cut : cuts) {
      BigDecimal place = new BigDecimal(Figures.in(unit, cut.x()), shortFigure);
      figures = Math.max(figures, place.stripTrailingZeros().precision() - 2);
    }
    return figures;
  }

  private static List<Double> in(Unit unit, List<Double> values) {
    return values.stream().map(y -> y.isNaN() ? y : Double.valueOf(Figures.in(unit, y))).toList();
  }

  private static List<List<Block.Point>> pieces(
      List<Double> xs, List<Double> ys, Unit xUnit, Unit yUnit) {
    List<List<Block.Point>> pieces = new ArrayList<>();
    for (int i = 0; i < xs.size(); i++) {
      if (!ys.get(i).isNaN()) {
        if (i == 0 || ys.get(i - 1).isNaN()) {
          pieces.add(new ArrayList<>());
        }
        pieces
            .get(pieces.size() - 1)
            .add(new Block.Point(Figures.in(xUnit, xs.get(i)), Figures.in(yUnit, ys.get(i))));
      }
    }
    return pieces;
  }
}
