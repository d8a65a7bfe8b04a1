package mdw.check;

import static mdw.program.TemperatureSort.ABSOLUTE;
import static mdw.program.TemperatureSort.DIFFERENCE;
import static mdw.program.TemperatureSort.UNKNOWN;

import mdw.program.TemperatureSort;
import mdw.program.Term;
import mdw.program.Type;
import mdw.syntax.Operator;
import mdw.units.Dimension;
import mdw.units.Kind;

/** Works out whether a result is an absolute temperature or a difference. */
final class TemperatureSorts {
  static final Type.Quantity POINT = of(Kind.TEMPERATURE_POINT, ABSOLUTE);
  static final Type.Quantity KELVINS = of(Kind.PLAIN, ABSOLUTE);
  static final Type.Quantity RISE = of(Kind.TEMPERATURE_INTERVAL, DIFFERENCE);

  /** Shown as a difference, which most computed temperatures are. */
  static final Type.Quantity COMPUTED = of(Kind.TEMPERATURE_INTERVAL, UNKNOWN);

  private TemperatureSorts() {}

  static Type.Quantity of(Kind kind, TemperatureSort sort) {
    return new Type.Quantity(Dimension.TEMPERATURE, kind, sort);
  }

  static boolean isPoint(Type type) {
    return type.kind() == Kind.TEMPERATURE_POINT;
  }

  static boolean isOpen(Type type) {
    return type.sort() == UNKNOWN && type.dimension().equals(Dimension.TEMPERATURE);
  }

  static Type sum(Type a, Type b) {
    if (isPoint(a) || isPoint(b)) {
      return POINT;
    } else if ((a.sort() == ABSOLUTE) != (b.sort() == ABSOLUTE)) {
      return KELVINS;
    }
    return of(
        a.kind() == b.kind() ? a.kind() : Kind.PLAIN,
        a.sort() == DIFFERENCE && b.sort() == DIFFERENCE ? DIFFERENCE : UNKNOWN);
  }

  static Type difference(Type a, Type b) {
    if (b.sort() == ABSOLUTE) {
      return RISE;
    } else if (isPoint(a)) {
      return POINT;
    } else if (a.sort() == ABSOLUTE && b.sort() == DIFFERENCE) {
      return KELVINS;
    }
    return of(
        b.kind() == Kind.TEMPERATURE_INTERVAL ? a.kind() : Kind.TEMPERATURE_INTERVAL,
        a.sort() == DIFFERENCE ? DIFFERENCE : UNKNOWN);
  }

  /** Of two values that are compared, or of which one is chosen. */
  static Type either(Type a, Type b) {
    if (isPoint(a) || isPoint(b)) {
      return POINT;
    } else if (a.sort() == ABSOLUTE || b.sort() == ABSOLUTE) {
      return KELVINS;
    }
    return of(
        a.kind() == b.kind() ? a.kind() : Kind.TEMPERATURE_INTERVAL,
        a.sort() == UNKNOWN ? b.sort() : a.sort());
  }

  /**
   * A scaled difference is a difference. A scaled absolute temperature may be either: compare
   * {@code T*r} with {@code T*(r - 1)}.
   */
  static Type product(Term product) {
    Factors factors = new Factors(product);
    Factors.Factor first = factors.withDimension(Dimension.TEMPERATURE);
    if (first == null || first.power() != 1) {
      return COMPUTED;
    }
    if (isMean(first.term(), factors)) {
      return KELVINS;
    }
    TemperatureSort sort = DIFFERENCE;
    for (Factors.Factor factor : factors.dimensional) {
      Type type = factor.term().type();
      if (type.dimension().equals(Dimension.TEMPERATURE) && type.sort() != DIFFERENCE) {
        sort = UNKNOWN;
      }
    }
    return of(first.term().type().kind(), sort);
  }

  /** Whether the product is a sum of absolute temperatures over their number. */
  private static boolean isMean(Term sum, Factors factors) {
    int count = 1;
    Term rest = sum;
    while (rest instanceof Term.Binary binary
        && binary.operator() == Operator.ADD
        && binary.right().type().sort() == ABSOLUTE) {
      count++;
      rest = binary.left();
    }
    return rest.type().sort() == ABSOLUTE
        && count > 1
        && factors.all.size() == 2
        && (factors.has(-1, count) || factors.has(1, 1.0 / count));
  }
}
