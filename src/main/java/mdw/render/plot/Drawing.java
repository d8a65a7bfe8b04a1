package mdw.render.plot;

import java.util.ArrayList;
import java.util.List;
import mdw.working.document.Inline;

/**
 * A vector picture in no particular format. Lengths are in points from the top left corner, with y
 * downwards. Later shapes lie over earlier ones.
 *
 * @param description plain text for a reader who cannot see the picture
 */
public record Drawing(double width, double height, String description, List<Shape> shapes) {
  public record At(double x, double y) {}

  public sealed interface Shape {}

  /** An open line through two or more points. */
  public record Polyline(List<At> points, Ink ink, double width, Dash dash) implements Shape {}

  /** A small filled figure. */
  public record Marker(At at, Figure figure, Ink ink) implements Shape {
    /** The corners of the polygon to fill. */
    public List<At> outline() {
      List<At> corners = new ArrayList<>();
      for (int i = 0; i < figure.corners; i++) {
        double angle = 2 * Math.PI * (i + figure.turn) / figure.corners;
        corners.add(
            new At(
                at.x() + figure.radius * StrictMath.sin(angle),
                at.y() - figure.radius * StrictMath.cos(angle)));
      }
      return corners;
    }
  }

  /**
   * One line of lettering in the {@link Ink#TEXT} colour. {@link Lettering} flattens its parts for
   * a format that cannot typeset formulas in a picture.
   *
   * @param at a point of the baseline
   * @param size of the font
   * @param rotated whether it is turned about {@code at} to read upwards
   */
  public record Label(At at, List<Inline> parts, double size, Anchor anchor, boolean rotated)
      implements Shape {}

  /** Which part of a label lies at its point. */
  public enum Anchor {
    START,
    MIDDLE,
    END
  }

  public enum Figure {
    CIRCLE(24, 3.2, 0),
    SQUARE(4, 3.8, 0.5),
    TRIANGLE(3, 4.2, 0),
    DIAMOND(4, 3.9, 0);

    private final int corners;
    private final double radius;
    private final double turn;

    Figure(int corners, double radius, double turn) {
      this.corners = corners;
      this.radius = radius;
      this.turn = turn;
    }
  }

  public enum Dash {
    SOLID,
    DASHED,
    DOTTED,
    DASH_DOT,
    LONG_DASH;

    /** Lengths on and off in turn, in points, for lines with butt ends; empty if solid. */
    public List<Double> pattern() {
      return switch (this) {
        case SOLID -> List.of();
        case DASHED -> List.of(5.0, 3.0);
        case DOTTED -> List.of(1.5, 2.0);
        case DASH_DOT -> List.of(7.0, 2.5, 1.5, 2.5);
        case LONG_DASH -> List.of(12.0, 3.0);
      };
    }
  }

  /** What a colour is for. The curves' colours stay apart for colour-blind readers. */
  public enum Ink {
    TEXT(0x1a1a1a),
    AXIS(0x555555),
    GRID(0xd4d4d4),
    FINE_GRID(0xebebeb),
    CURVE_1(0x0b5fa5),
    CURVE_2(0xc8500a),
    CURVE_3(0x00805c),
    CURVE_4(0xa8478a),
    CURVE_5(0x6b5b00);

    private final int rgb;

    Ink(int rgb) {
      this.rgb = rgb;
    }

    /** The colour on white paper, as 0xRRGGBB. */
    public int rgb() {
      return rgb;
    }

    /** The same as six hexadecimal digits. */
    public String hex() {
      return Integer.toHexString(0x1000000 | rgb).substring(1);
    }
  }
}
