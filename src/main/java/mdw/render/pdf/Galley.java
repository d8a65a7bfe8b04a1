package mdw.render.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The column that lines are set into, from top to bottom, before it is cut into pages. */
final class Galley {
  /** Between the lines of a paragraph. */
  static final double LEADING = 3.4;

  /** Nesting indents no further than this, so that there is always room to write. */
  private static final double NARROWEST = 280;

  private final Consumer<Strip> out;
  private final double right;
  private double left;
  private List<Strip.Bar> bars = List.of();
  private List<Strip> head = List.of();
  private double gap;
  private Strip.Bond bond = Strip.Bond.NONE;
  private @Nullable Box beside;

  Galley(double width, Consumer<Strip> out) {
    this.right = width;
    this.out = out;
  }

  double width() {
    return right - left;
  }

  double indent() {
    return left;
  }

  /** Asks for at least this much room above the next line. */
  void gap(double least) {
    gap = Math.max(gap, least);
  }

  /** Keeps the next line on the page of the last. */
  void keep() {
    bond = Strip.Bond.FIRM;
  }

  /** The same, unless that would leave much of the page empty. */
  void keepIfCheap() {
    bond = bond == Strip.Bond.NONE ? Strip.Bond.LOOSE : bond;
  }

  /** Whether the last line waits for the next, as a title does. */
  boolean isUnderTitle() {
    return bond == Strip.Bond.FIRM;
  }

  /** Puts a box on the next line, {@code x} from the present left edge and so maybe outside. */
  void beside(double x, Box box) {
    beside = (beside == null ? Box.EMPTY : beside).with(left + x, box);
  }

  Strip add(Box line) {
    Box placed = beside == null ? line.padded(left, 0) : inReadingOrder(line, beside);
    Strip strip = new Strip(placed, gap, bond, bars, head);
    out.accept(strip);
    gap = 0;
    bond = Strip.Bond.NONE;
    beside = null;
    return strip;
  }

  private Box inReadingOrder(Box line, Box other) {
    return other.width() > right ? line.padded(left, 0).with(0, other) : other.with(left, line);
  }

  /** Lines that stay on one page. */
  void together(List<Box> lines, double leading) {
    for (int i = 0; i < lines.size(); i++) {
      if (i > 0) {
        keep();
        gap(leading);
      }
      add(lines.get(i));
    }
  }

  /** A heading stays with the line after it. */
  void heading(int level, List<Piece> pieces) {
    gap(level == 1 ? 26 : level == 2 ? 16 : 12);
    together(LineBreaker.lines(pieces, width()), LEADING);
    keep();
    gap(level == 1 ? 12 : 6);
  }

  /** Sets whatever still waits for a line to stand beside. */
  void finish() {
    if (beside != null) {
      keep();
      gap = 0;
      add(Box.EMPTY);
    }
  }

  /** Text that may run over a page, leaving no single line on either side. */
  void paragraph(List<Piece> pieces) {
    List<Box> lines = LineBreaker.lines(pieces, width());
    for (int i = 0; i < lines.size(); i++) {
      if (i > 0) {
        gap(LEADING);
        if (i == 1 || i == lines.size() - 1) {
          keep();
        }
      }
      add(lines.get(i));
    }
  }

  boolean canIndent(double by) {
    return width() - by >= NARROWEST;
  }

  /** Indents what {@code body} sets. */
  void indented(double by, Runnable body) {
    double outer = left;
    left = Math.min(left + by, right - NARROWEST);
    body.run();
    left = outer;
  }

  /** Indents what {@code body} sets, and runs a rule down its left side. */
  void barred(double thickness, int colour, Runnable body) {
    List<Strip.Bar> outer = bars;
    if (width() > NARROWEST) {
      bars = new ArrayList<>(outer);
      bars.add(new Strip.Bar(left, thickness, colour));
    }
    indented(11, body);
    bars = outer;
  }

  /** Repeats strips at the top of any page that opens within what {@code body} sets. */
  void headed(List<Strip> strips, Runnable body) {
    head = strips;
    body.run();
    head = List.of();
  }

  /** A rule across the column. */
  void rule(double thickness, int colour) {
    add(rule(width(), thickness, colour));
  }

  static Box rule(double width, double thickness, int colour) {
    return new Box(
        width,
        thickness,
        0,
        (canvas, x, y) ->
            canvas.line(
                colour, thickness, List.of(), x, y - thickness / 2, x + width, y - thickness / 2));
  }
}
