package mdw.render.plot;

import mdw.render.plot.Drawing.At;

/** An upright rectangle of a drawing. */
record Rectangle(double left, double top, double right, double bottom) {
  double width() {
    return right - left;
  }

  double height() {
    return bottom - top;
  }

  boolean contains(Rectangle other) {
    return other.left >= left && other.right <= right && other.top >= top && other.bottom <= bottom;
  }

  boolean overlaps(Rectangle other) {
    return other.left < right && other.right > left && other.top < bottom && other.bottom > top;
  }

  /** Whether the straight line between two points passes through. */
  boolean isCrossedBy(At a, At b) {
    Rectangle bounds =
        new Rectangle(
            Math.min(a.x(), b.x()),
            Math.min(a.y(), b.y()),
            Math.max(a.x(), b.x()),
            Math.max(a.y(), b.y()));
    double sides =
        side(a, b, left, top)
            + side(a, b, right, top)
            + side(a, b, left, bottom)
            + side(a, b, right, bottom);
    return overlaps(bounds) && Math.abs(sides) < 4;
  }

  private static double side(At a, At b, double x, double y) {
    return Math.signum((b.x() - a.x()) * (y - a.y()) - (b.y() - a.y()) * (x - a.x()));
  }
}
