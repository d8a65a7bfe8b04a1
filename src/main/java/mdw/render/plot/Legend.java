package mdw.render.plot;

import java.util.ArrayList;
import java.util.List;
import mdw.render.plot.Drawing.Anchor;
import mdw.render.plot.Drawing.At;
import mdw.render.plot.Drawing.Figure;
import mdw.render.plot.Drawing.Ink;
import mdw.render.plot.Drawing.Label;
import mdw.render.plot.Drawing.Marker;
import mdw.render.plot.Drawing.Shape;
import mdw.working.document.Block;
import mdw.working.document.Inline;

/** The key under a chart, where it covers nothing. Entries flow in rows. */
final class Legend {
  private static final double SAMPLE = 27;
  private static final double INDENT = SAMPLE + 5;
  private static final double LEADING = 1.45 * Chart.FONT;

  private final List<Shape> out;
  private final double left;
  private double x;
  private double baseline;

  /** {@code above} is the baseline of the last lettering over the legend. */
  Legend(double left, double above, List<Shape> out) {
    this.out = out;
    this.left = left;
    this.x = Chart.WIDTH;
    this.baseline = above + 3;
  }

  void curve(Block.Curve curve, Pen pen) {
    String label = curve.label();
    List<Inline> parts = new ArrayList<>(List.of(new Inline.Formula(curve.name())));
    if (label != null) {
      parts.add(new Inline.Words(": " + label));
    }
    boolean lonePoints = false;
    for (List<Block.Point> piece : curve.pieces()) {
      lonePoints |= piece.size() == 1;
    }
    pen.sample(entry(parts), SAMPLE, lonePoints, out);
  }

  void mark(String text) {
    At start = entry(List.of(new Inline.Words(text)));
    out.add(new Marker(new At(start.x() + SAMPLE / 2, start.y()), Figure.CIRCLE, Ink.TEXT));
  }

  double bottom() {
    return baseline + 0.5 * Chart.FONT;
  }

  /** Letters an entry, and gives the place where its sample starts. */
  private At entry(List<Inline> parts) {
    double width = INDENT + Lettering.width(parts, Chart.FONT);
    if (x + width > Chart.WIDTH) {
      x = left;
      baseline += LEADING;
    }
    At sample = new At(x, baseline - 0.3 * Chart.FONT);
    double room = Chart.WIDTH - x - INDENT;
    baseline -= LEADING;
    for (List<Inline> line : Lettering.wrap(parts, Chart.FONT, room)) {
      baseline += LEADING;
      double size = Lettering.sizeToFit(line, Chart.FONT, room);
      out.add(new Label(new At(x + INDENT, baseline), line, size, Anchor.START, false));
    }
    x += width + 14;
    return sample;
  }
}
