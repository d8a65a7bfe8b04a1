package mdw.render.layout;

import java.util.List;
import mdw.render.Widths;
import org.jspecify.annotations.Nullable;

/**
 * An estimate of the room that an atom takes, in ems.
 *
 * @param above how far it reaches over the line that fraction bars lie on
 */
public record Extent(double width, double above, double below) {
  /** The size of an exponent or a subscript. */
  public static final double SCRIPT = 0.72;

  private static final double HALF_LINE = 0.56;

  public static Extent of(Atom atom) {
    if (atom instanceof Atom.Italic italic) {
      return line(Widths.of(italic.text()) + 0.1);
    } else if (atom instanceof Atom.Upright upright) {
      return line(Widths.of(upright.text()));
    } else if (atom instanceof Atom.Figure figure) {
      return line(Widths.of(figure.digits()));
    } else if (atom instanceof Atom.Operator operator) {
      return line((operator.glyph().equals("⋅") ? 0.4 : 0.75) + 2 * operator.space());
    } else if (atom instanceof Atom.Row row) {
      return of(row.atoms());
    } else if (atom instanceof Atom.Breakable breakable) {
      return of(breakable.parts());
    } else if (atom instanceof Atom.Linked linked) {
      return of(linked.atom());
    }
    return ofCompound(atom);
  }

  public static Extent of(List<Atom> atoms) {
    Extent sum = line(0);
    for (Atom atom : atoms) {
      Extent next = of(atom);
      sum =
          new Extent(
              sum.width + next.width,
              Math.max(sum.above, next.above),
              Math.max(sum.below, next.below));
    }
    return sum;
  }

  /** Whether it has more than one storey, as a fraction has. */
  public boolean isTall() {
    return above + below > 3.6 * HALF_LINE;
  }

  private static Extent ofCompound(Atom atom) {
    if (atom instanceof Atom.Fraction fraction) {
      Extent top = of(fraction.numerator());
      Extent bottom = of(fraction.denominator());
      return new Extent(
          Math.max(top.width, bottom.width) + 0.3,
          top.above + top.below,
          bottom.above + bottom.below);
    } else if (atom instanceof Atom.Scripts scripts) {
      double width = SCRIPT * Math.max(width(scripts.below()), width(scripts.above()));
      return of(scripts.base())
          .grown(width, scripts.above() == null ? 0 : 0.2, scripts.below() == null ? 0 : 0.15);
    } else if (atom instanceof Atom.Root root) {
      return of(root.radicand()).grown(1.1, 0.1, 0);
    } else if (atom instanceof Atom.Fence fence) {
      return of(fence.inner()).grown(0.4 * (fence.open() + fence.close()).length(), 0, 0);
    } else if (atom instanceof Atom.Integral integral) {
      Extent body = of(integral.body());
      double sign = 1.2 + SCRIPT * Math.max(width(integral.low()), width(integral.high()));
      return new Extent(sign + body.width, Math.max(1.3, body.above), Math.max(1.3, body.below));
    } else if (atom instanceof Atom.Under under) {
      double width = Math.max(width(under.base()), SCRIPT * width(under.below()));
      return line(width).grown(0, 0, SCRIPT);
    } else if (atom instanceof Atom.Bar bar) {
      return of(bar.inner()).grown(0, 0.1, 0);
    } else if (atom instanceof Atom.Small small) {
      Extent full = of(small.inner());
      return new Extent(SCRIPT * full.width, SCRIPT * full.above, SCRIPT * full.below);
    }
    throw new IllegalArgumentException("not a compound: " + atom);
  }

  private Extent grown(double wider, double higher, double lower) {
    return new Extent(width + wider, above + higher, below + lower);
  }

  private static double width(@Nullable Atom atom) {
    return atom == null ? 0 : of(atom).width;
  }

  private static Extent line(double width) {
    return new Extent(width, HALF_LINE, HALF_LINE);
  }
}
