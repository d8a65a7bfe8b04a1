package mdw.render.pdf;

import java.util.List;

/**
 * One line of a page, placed from the left edge of the text.
 *
 * @param gap above it, which is dropped at the top of a page
 * @param bond how firmly it stays on the page of the strip above
 * @param bars the rules that run down beside it
 * @param head printed above it if it opens a page: the head of its table
 */
record Strip(Box box, double gap, Bond bond, List<Bar> bars, List<Strip> head) {
  enum Bond {
    NONE,
    /** Broken if keeping it would leave much of a page empty. */
    LOOSE,
    FIRM
  }

  /** Strips that share one bar, by identity, are joined by it. */
  static final class Bar {
    final double x;
    final double thickness;
    final int colour;

    Bar(double x, double thickness, int colour) {
      this.x = x;
      this.thickness = thickness;
      this.colour = colour;
    }
  }

  double height() {
    return gap + box.height();
  }
}
