package mdw.render.plot;

import java.util.ArrayList;
import java.util.List;
import mdw.render.plot.Drawing.Anchor;
import mdw.render.plot.Drawing.At;
import mdw.render.plot.Drawing.Label;
import mdw.working.document.Inline;
import org.jspecify.annotations.Nullable;

/** Finds places for the labels of marked points, clear of curves, points and each other. */
final class Callouts {
  private static final double GAP = 5;
  private static final int[][] DIRECTIONS = {
    {1, -1}, {1, 0}, {-1, 1}, {-1, 0}, {1, 1}, {-1, -1}, {0, -1}, {0, 1}
  };

  private final Rectangle frame;
  private final List<List<At>> curves;
  private final List<Rectangle> taken = new ArrayList<>();

  Callouts(Rectangle frame, List<List<At>> curves, List<At> points) {
    this.frame = frame;
    this.curves = curves;
    for (At at : points) {
      taken.add(new Rectangle(at.x() - 4, at.y() - 4, at.x() + 4, at.y() + 4));
    }
  }

  /** The label beside the point, or null if it would cover something wherever it stood. */
  @Nullable Label clear(At point, String text) {
    for (int[] direction : DIRECTIONS) {
      Rectangle box = box(point, text, direction);
      if (obstacles(box) == 0) {
        return take(box, text, direction);
      }
    }
    return null;
  }

  /** The label beside the point, where it covers least. */
  Label best(At point, String text) {
    int[] best = DIRECTIONS[0];
    for (int[] direction : DIRECTIONS) {
      if (obstacles(box(point, text, direction)) < obstacles(box(point, text, best))) {
        best = direction;
      }
    }
    return take(box(point, text, best), text, best);
  }

  private Label take(Rectangle box, String text, int[] direction) {
    taken.add(box);
    // Anchored at the end nearest the point, as the width is only an estimate.
    Anchor anchor = direction[0] > 0 ? Anchor.START : direction[0] < 0 ? Anchor.END : Anchor.MIDDLE;
    double x = box.left() + box.width() * (1 - direction[0]) / 2;
    At at = new At(x, box.bottom() - 0.25 * Chart.FONT);
    return new Label(at, List.of(new Inline.Words(text)), Chart.FONT, anchor, false);
  }

  private static Rectangle box(At point, String text, int[] direction) {
    double width = Lettering.width(List.of(new Inline.Words(text)), Chart.FONT);
    double gap = direction[0] * direction[1] == 0 ? GAP + 2 : GAP;
    double left = point.x() - width / 2 + direction[0] * (gap + width / 2);
    double top = point.y() - Chart.FONT / 2 + direction[1] * (gap + Chart.FONT / 2 - 1);
    return new Rectangle(left, top, left + width, top + Chart.FONT);
  }

  private int obstacles(Rectangle box) {
    int count = frame.contains(box) ? 0 : 100;
    for (Rectangle other : taken) {
      count += box.overlaps(other) ? 10 : 0;
    }
    for (List<At> curve : curves) {
      for (int i = 1; i < curve.size(); i++) {
        if (box.isCrossedBy(curve.get(i - 1), curve.get(i))) {
          count++;
          break;
        }
      }
    }
    return count;
  }
}
