package mdw.render.layout;

import java.util.ArrayList;
import java.util.List;

/**
 * Where the inside of a fraction, root, exponent or integral may fold onto more lines, and how
 * narrow that lets a formula become. Lengths are in ems.
 */
public final class Folds {
  /** What a phone's screen is sure to have for a formula. */
  public static final double ROOM = 13;

  /** Nothing folds in a formula that is no wider. */
  public static final double UNFOLDED = ROOM - 1;

  private Folds() {}

  public static List<Atom> pieces(Atom atom) {
    return FormulaCuts.pieces(atom, UNFOLDED);
  }

  /** The sign with its limits, and then the pieces of the body. */
  public static List<Atom> ofIntegral(Atom.Integral integral) {
    List<Atom> pieces = new ArrayList<>(pieces(integral.body()));
    pieces.add(0, new Atom.Integral(integral.low(), integral.high(), Atom.NOTHING));
    return pieces;
  }

  /** Of a formula that may also break between its pieces. */
  public static double leastWidth(Atom formula) {
    return width(widest(FormulaCuts.pieces(formula, ROOM)));
  }

  /** Of a piece that stays on one line, but for its folds. */
  public static double foldedWidth(Atom piece) {
    return width(folded(piece));
  }

  /** The atom with only the widest line of each fold. */
  private static Atom folded(Atom atom) {
    if (atom instanceof Atom.Row row) {
      return new Atom.Row(row.atoms().stream().map(Folds::folded).toList());
    } else if (atom instanceof Atom.Breakable breakable) {
      return folded(new Atom.Row(breakable.parts()));
    } else if (atom instanceof Atom.Linked linked) {
      return folded(linked.atom());
    } else if (atom instanceof Atom.Fence fence) {
      return new Atom.Fence(fence.open(), folded(fence.inner()), fence.close(), 0);
    } else if (atom instanceof Atom.Fraction fraction) {
      return new Atom.Fraction(line(fraction.numerator()), line(fraction.denominator()));
    } else if (atom instanceof Atom.Root root) {
      return new Atom.Root(line(root.radicand()), root.degree());
    } else if (atom instanceof Atom.Scripts scripts) {
      Atom above = scripts.above();
      return new Atom.Scripts(
          folded(scripts.base()), scripts.below(), above == null ? null : line(above));
    } else if (atom instanceof Atom.Integral integral) {
      Atom sign = new Atom.Integral(line(integral.low()), line(integral.high()), Atom.NOTHING);
      Atom body = line(integral.body());
      return width(sign) > width(body) ? sign : body;
    }
    return atom;
  }

  private static Atom line(Atom foldable) {
    return widest(pieces(foldable));
  }

  private static Atom widest(List<Atom> pieces) {
    Atom widest = Atom.NOTHING;
    double most = 0;
    for (Atom piece : pieces) {
      Atom line = folded(piece);
      double width = width(line);
      if (width > most) {
        widest = line;
        most = width;
      }
    }
    return widest;
  }

  private static double width(Atom atom) {
    return Extent.of(atom).width();
  }
}
