package mdw.render;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import mdw.units.Dimension;
import mdw.units.Kind;
import mdw.units.Rational;
import mdw.units.Unit;
import mdw.working.notation.Notation;
import mdw.working.notation.Notation.Sign;

/** Short ways to build mathematics by hand. */
public final class Notations {
  private Notations() {}

  /** A unit for printing only, from factors such as "kg" and "m^-3". */
  public static Unit unit(String... factors) {
    List<Unit.Factor> list = new ArrayList<>();
    for (String factor : factors) {
      String[] parts = factor.split("\\^", -1);
      double exponent = parts.length > 1 ? Double.parseDouble(parts[1]) : 1;
      list.add(new Unit.Factor(parts[0], parts[0], new Rational(Math.round(2 * exponent), 2)));
    }
    return new Unit(
        String.join("*", factors), list, Dimension.NONE, 1, 0, Kind.PLAIN, Unit.Family.EITHER);
  }

  public static Notation.Symbol symbol(String name) {
    return new Notation.Symbol(name, null);
  }

  public static Notation amount(String digits, String... unit) {
    return new Notation.Amount(digits, unit.length == 0 ? Unit.ONE : unit(unit));
  }

  public static Notation chain(Sign sign, Notation... operands) {
    return new Notation.Chain(List.of(operands), Collections.nCopies(operands.length - 1, sign));
  }

  public static Notation product(String... names) {
    return chain(Sign.DOT, Stream.of(names).map(Notations::symbol).toArray(Notation[]::new));
  }

  public static Notation times(Notation... operands) {
    return chain(Sign.TIMES, operands);
  }

  /** A fraction, with the brackets that one line needs. */
  public static Notation over(Notation above, Notation below, boolean spaced) {
    return new Notation.Fraction(grouped(above), grouped(below), spaced);
  }

  public static Notation power(Notation base, Notation exponent) {
    return new Notation.Power(base, grouped(exponent));
  }

  public static Notation bracket(Notation inner) {
    return new Notation.Bracket(inner, false);
  }

  private static Notation grouped(Notation inner) {
    return inner instanceof Notation.Chain ? new Notation.Bracket(inner, true) : inner;
  }
}
