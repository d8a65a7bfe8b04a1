package mdw.render.pdf;

import java.io.IOException;
import java.util.List;
import mdw.render.plot.Drawing;

/** Paints a plot as vectors, with its lettering set like any other formula. */
final class PlotPainter {
  private final Phrases phrases;

  PlotPainter(Phrases phrases) {
    this.phrases = phrases;
  }

  /** The drawing, made smaller if it is wider than {@code measure} or too tall for a page. */
  Box box(Drawing drawing, double measure) {
    Box whole =
        new Box(
            drawing.width(),
            0,
            drawing.height(),
            (canvas, x, y) -> {
              for (Drawing.Shape shape : drawing.shapes()) {
                paint(shape, drawing, canvas, x, y);
              }
            });
    return whole.within(Math.min(measure, drawing.width() * PdfPages.TALLEST / drawing.height()));
  }

  private void paint(Drawing.Shape shape, Drawing drawing, Canvas canvas, double x, double y)
      throws IOException {
    if (shape instanceof Drawing.Polyline line) {
      canvas.line(line.ink().rgb(), line.width(), line.dash().pattern(), flat(line.points(), x, y));
    } else if (shape instanceof Drawing.Marker marker) {
      canvas.polygon(marker.ink().rgb(), flat(marker.outline(), x, y));
    } else if (shape instanceof Drawing.Label label) {
      double before =
          switch (label.anchor()) {
            case START -> 0;
            case MIDDLE -> 0.5;
            case END -> 1;
          };
      double room =
          label.rotated()
              ? room(drawing.height() - label.at().y(), drawing.height(), before)
              : room(label.at().x(), drawing.width(), before);
      Box text = lettering(label).within(room);
      double left = x + label.at().x();
      double base = y + label.at().y();
      if (label.rotated()) {
        canvas.turned(text, left, base + before * text.width());
      } else {
        text.paint().at(canvas, left - before * text.width(), base);
      }
    }
  }

  /**
   * The longest label that stays in the drawing, with the share {@code before} ahead of a point.
   */
  private static double room(double at, double length, double before) {
    double slack = 8;
    return Math.min((at + slack) / before, (length - at + slack) / (1 - before));
  }

  private Box lettering(Drawing.Label label) {
    Paragraph text = new Paragraph(phrases.letters());
    TextStyle style = new TextStyle(Face.REGULAR, label.size(), Drawing.Ink.TEXT.rgb());
    phrases.sentence(text, label.parts(), style, Formula.Mode.ONE_LINE, Double.MAX_VALUE);
    return Piece.join(text.pieces());
  }

  private static double[] flat(List<Drawing.At> points, double x, double y) {
    double[] flat = new double[2 * points.size()];
    for (int i = 0; i < points.size(); i++) {
      flat[2 * i] = x + points.get(i).x();
      flat[2 * i + 1] = y + points.get(i).y();
    }
    return flat;
  }
}
