package mdw.render.layout;

import java.util.ArrayList;
import java.util.List;
import mdw.render.Widths;
import mdw.render.element.Alignment;
import mdw.render.element.Element;
import mdw.render.element.Measure;
import mdw.working.notation.Notation;
import mdw.working.notation.Notation.Sign;

/** The rows of equations as atoms, and their estimated widths. */
public final class RowAtoms implements Measure {
  public static Atom left(Alignment.Row row) {
    Notation given = row.left();
    Atom left = given == null ? Atom.NOTHING : Atoms.of(given);
    return row.therefore() ? Atom.row(new Atom.Upright("∴ "), left) : left;
  }

  /** Each with its sign, and the last with what is adopted. */
  public static List<Atom> sides(Alignment.Row row) {
    List<Atom> sides = new ArrayList<>();
    for (Alignment.Side side : row.sides()) {
      Sign sign = side.sign();
      Atom formula = Atoms.of(side.formula());
      sides.add(sign == null ? formula : Atom.row(Atoms.sign(sign), formula));
    }
    Notation adopted = row.adopted();
    if (adopted != null) {
      Atom last = Atom.row(sides.remove(sides.size() - 1), new Atom.Upright(", "));
      sides.add(
          new Atom.Breakable(List.of(last, Atom.row(new Atom.Upright("say "), Atoms.of(adopted)))));
    }
    return sides;
  }

  /** All the sides as one formula. */
  public static Atom right(Alignment.Row row) {
    List<Atom> sides = sides(row);
    return sides.size() == 1 ? sides.get(0) : new Atom.Breakable(sides);
  }

  @Override
  public double of(Notation formula) {
    return Extent.of(Atoms.of(formula)).width();
  }

  @Override
  public double of(Sign sign) {
    return Extent.of(Atoms.sign(sign)).width();
  }

  @Override
  public double of(String words) {
    return Widths.of(words);
  }

  @Override
  public double of(Element.Verdict verdict) {
    return Widths.of(verdict.words()) + 2;
  }
}
