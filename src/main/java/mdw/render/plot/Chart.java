package mdw.render.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import mdw.render.Unicode;
import mdw.render.UnitLayout;
import mdw.render.plot.Drawing.Anchor;
import mdw.render.plot.Drawing.At;
import mdw.render.plot.Drawing.Dash;
import mdw.render.plot.Drawing.Figure;
import mdw.render.plot.Drawing.Ink;
import mdw.render.plot.Drawing.Label;
import mdw.render.plot.Drawing.Marker;
import mdw.render.plot.Drawing.Polyline;
import mdw.render.plot.Drawing.Shape;
import mdw.working.document.Block;
import mdw.working.document.Inline;
import mdw.working.notation.Notation;

/** Lays out a plot: grid, axes, curves, marked points and legend. */
public final class Chart {
  static final double WIDTH = 400;
  static final double FONT = 10;
  private static final double TOP = 8;
  private static final double PLOT_HEIGHT = 160;
  private static final double TICK = 3;

  private final Block.Plot plot;
  private final boolean level;
  private final Scale across;
  private final Scale up;
  private final Rectangle frame;
  private final List<Shape> shapes = new ArrayList<>();

  private Chart(Block.Plot plot, boolean level) {
    this.level = level;
    this.plot = plot;
    across = scale(plot, plot.x(), Block.Point::x);
    up = scale(plot, plot.y(), Block.Point::y);
    double top = level ? TOP + 2 * FONT : TOP;
    double left =
        (level ? 0 : 2 * FONT) + Math.max(widestLabel(up) + 2 * TICK, widestLabel(across) / 2);
    frame = new Rectangle(left, top, WIDTH - 2 - widestLabel(across) / 2, top + PLOT_HEIGHT);
  }

  /** The picture is 400 points wide. The plot's title is not in it: a writer sets that as text. */
  public static Drawing draw(Block.Plot plot) {
    return new Chart(plot, false).draw();
  }

  /** The same with no rotated label: the upright axis has its name over it. */
  public static Drawing drawLevel(Block.Plot plot) {
    return new Chart(plot, true).draw();
  }

  private Drawing draw() {
    grid(false);
    grid(true);
    axes();
    Legend legend = new Legend(frame.left(), frame.bottom() + 3.1 * FONT, shapes);
    marks(curves(legend), legend);
    return new Drawing(WIDTH, Math.ceil(legend.bottom()), description(), List.copyOf(shapes));
  }

  private static Scale scale(
      Block.Plot plot, Block.Axis axis, ToDoubleFunction<Block.Point> coordinate) {
    List<Block.Point> points = new ArrayList<>();
    plot.curves().forEach(curve -> curve.pieces().forEach(points::addAll));
    plot.marks().forEach(mark -> points.add(mark.point()));
    double least = points.isEmpty() ? 1 : Double.POSITIVE_INFINITY;
    double most = points.isEmpty() ? 1 : Double.NEGATIVE_INFINITY;
    for (Block.Point point : points) {
      least = Math.min(least, coordinate.applyAsDouble(point));
      most = Math.max(most, coordinate.applyAsDouble(point));
    }
    return Scale.covering(least, most, axis.logarithmic());
  }

  private static double widestLabel(Scale scale) {
    double widest = 0;
    for (Scale.Tick tick : scale.ticks()) {
      widest = Math.max(widest, Lettering.width(label(tick), FONT));
    }
    return widest;
  }

  private static List<Inline> label(Scale.Tick tick) {
    Notation label = tick.label();
    return label == null ? List.of() : List.of(new Inline.Formula(label));
  }

  private void grid(boolean labelled) {
    Ink ink = labelled ? Ink.GRID : Ink.FINE_GRID;
    for (Scale.Tick tick : across.ticks()) {
      if (labelled == (tick.label() != null)) {
        double x = x(tick.value());
        rule(x, frame.top(), x, frame.bottom(), ink);
      }
    }
    for (Scale.Tick tick : up.ticks()) {
      if (labelled == (tick.label() != null)) {
        double y = y(tick.value());
        rule(frame.left(), y, frame.right(), y, ink);
      }
    }
  }

  private void axes() {
    rule(frame.left(), frame.top(), frame.left(), frame.bottom(), Ink.AXIS);
    rule(frame.left(), frame.bottom(), frame.right(), frame.bottom(), Ink.AXIS);
    if (up.low() < 0 && up.high() >= 0) {
      rule(frame.left(), y(0), frame.right(), y(0), Ink.AXIS);
    }
    if (across.low() < 0 && across.high() >= 0) {
      rule(x(0), frame.top(), x(0), frame.bottom(), Ink.AXIS);
    }
    ticks();
    List<Inline> below = title(plot.x());
    At middle = new At(frame.left() + frame.width() / 2, frame.bottom() + 3.1 * FONT);
    letter(middle, below, Lettering.sizeToFit(below, FONT, frame.width()), false);
    List<Inline> beside = title(plot.y());
    if (!level) {
      At side = new At(1.1 * FONT, frame.top() + frame.height() / 2);
      letter(side, beside, Lettering.sizeToFit(beside, FONT, frame.height()), true);
    } else if (!beside.isEmpty()) {
      double size = Lettering.sizeToFit(beside, FONT, WIDTH);
      shapes.add(new Label(new At(0, 1.4 * FONT), beside, size, Anchor.START, false));
    }
  }

  private void ticks() {
    double room = widestLabel(across) + 3;
    double lastLettered = Double.NEGATIVE_INFINITY;
    for (Scale.Tick tick : across.ticks()) {
      double x = x(tick.value());
      if (tick.label() != null && x - lastLettered >= room) {
        rule(x, frame.bottom(), x, frame.bottom() + TICK, Ink.AXIS);
        letter(new At(x, frame.bottom() + 1.5 * FONT), label(tick), FONT, false);
        lastLettered = x;
      }
    }
    for (Scale.Tick tick : up.ticks()) {
      if (tick.label() != null) {
        double y = y(tick.value());
        rule(frame.left() - TICK, y, frame.left(), y, Ink.AXIS);
        At end = new At(frame.left() - 2 * TICK, y + 0.35 * FONT);
        shapes.add(new Label(end, label(tick), FONT, Anchor.END, false));
      }
    }
  }

  /** "σ (MPa)", or whichever half there is. */
  private static List<Inline> title(Block.Axis axis) {
    Notation name = axis.name();
    List<Inline> parts = new ArrayList<>();
    if (name != null) {
      parts.add(new Inline.Formula(name));
    }
    if (!axis.unit().isOne()) {
      String unit = UnitLayout.of(axis.unit()).text();
      parts.add(new Inline.Words(name == null ? unit : " (" + unit + ")"));
    }
    return parts;
  }

  /** Draws the curves, and gives their pieces. */
  private List<List<At>> curves(Legend legend) {
    List<List<At>> drawn = new ArrayList<>();
    for (int i = 0; i < plot.curves().size(); i++) {
      Block.Curve curve = plot.curves().get(i);
      Pen pen = new Pen(i);
      for (List<Block.Point> piece : curve.pieces()) {
        List<At> points = piece.stream().map(this::at).toList();
        pen.draw(points, shapes);
        drawn.add(points);
      }
      if (plot.curves().size() > 1 || plot.y().name() == null || curve.label() != null) {
        legend.curve(curve, pen);
      }
    }
    return drawn;
  }

  /** A label that finds no room beside its point goes to the legend, under a number. */
  private void marks(List<List<At>> curves, Legend legend) {
    List<At> points = plot.marks().stream().map(mark -> at(mark.point())).toList();
    Callouts callouts = new Callouts(frame, curves, points);
    int keyed = 0;
    for (Block.Mark mark : plot.marks()) {
      At at = at(mark.point());
      shapes.add(new Marker(at, Figure.CIRCLE, Ink.TEXT));
      String text = mark.label();
      if (text != null) {
        Label label = callouts.clear(at, text);
        if (label == null) {
          keyed++;
          label = callouts.best(at, Integer.toString(keyed));
          legend.mark(keyed + ": " + text);
        }
        shapes.add(label);
      }
    }
  }

  private String description() {
    List<String> names = new ArrayList<>();
    for (Block.Curve curve : plot.curves()) {
      names.add(Unicode.of(curve.name()));
    }
    return (plot.title() == null ? "Plot" : plot.title() + ": plot")
        + (" of " + String.join(", ", names) + " against " + Unicode.of(title(plot.x())));
  }

  private void letter(At middle, List<Inline> parts, double size, boolean rotated) {
    if (!parts.isEmpty()) {
      shapes.add(new Label(middle, parts, size, Anchor.MIDDLE, rotated));
    }
  }

  private void rule(double x1, double y1, double x2, double y2, Ink ink) {
    List<At> ends = List.of(new At(x1, y1), new At(x2, y2));
    shapes.add(new Polyline(ends, ink, ink == Ink.AXIS ? 0.8 : 0.5, Dash.SOLID));
  }

  private At at(Block.Point point) {
    return new At(x(point.x()), y(point.y()));
  }

  private double x(double value) {
    return frame.left() + across.fraction(value) * frame.width();
  }

  private double y(double value) {
    return frame.bottom() - up.fraction(value) * frame.height();
  }
}
