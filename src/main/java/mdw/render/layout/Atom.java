package mdw.render.layout;

import java.util.List;
import mdw.working.notation.Notation;
import org.jspecify.annotations.Nullable;

/** A formula by its shape on the page: what MathML and Word's equations have in common. */
public sealed interface Atom {
  Atom NOTHING = new Row(List.of());

  /** A letter that stands for a quantity, perhaps with digits after it. */
  record Italic(String text) implements Atom {}

  /** A name, a unit or any other text. Its spaces count. */
  record Upright(String text) implements Atom {}

  record Figure(String digits) implements Atom {}

  /** {@code space} is the gap on each side, in ems. */
  record Operator(String glyph, double space) implements Atom {}

  /** Atoms that stay on one line. */
  record Row(List<Atom> atoms) implements Atom {}

  /** Atoms between which a line may break. */
  record Breakable(List<Atom> parts) implements Atom {}

  record Fraction(Atom numerator, Atom denominator) implements Atom {}

  record Scripts(Atom base, @Nullable Atom below, @Nullable Atom above) implements Atom {}

  record Root(Atom radicand, int degree) implements Atom {}

  /**
   * Brackets as tall as what they hold. One is empty where the line may break inside.
   *
   * @param height the least, in ems, so that a bracket cut from its partner still matches it
   */
  record Fence(String open, Atom inner, String close, double height) implements Atom {
    Fence(String open, Atom inner, String close) {
      this(open, inner, close, 0);
    }
  }

  record Integral(Atom low, Atom high, Atom body) implements Atom {}

  /** Such as "max" with its range under it. */
  record Under(Atom base, Atom below) implements Atom {}

  /** With a line over it. */
  record Bar(Atom inner) implements Atom {}

  /** At the size of a subscript, as the fraction of a mixed number is. */
  record Small(Atom inner) implements Atom {}

  /** A symbol with a definition that the reader may ask about. */
  record Linked(Notation.Symbol symbol, Notation.Definition definition, Atom atom)
      implements Atom {}

  static Atom row(Atom... atoms) {
    return new Row(List.of(atoms));
  }
}
