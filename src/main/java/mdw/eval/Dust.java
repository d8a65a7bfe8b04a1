package mdw.eval;

import mdw.syntax.Operator;

/** Forgives the small errors of binary arithmetic. */
public final class Dust {
  private static final double COMPARISON = 1e-9;

  /** Far tighter than comparison, since a small difference of large values may be meant. */
  private static final double CANCELLATION = 1e-14;

  private Dust() {}

  public static int compare(double a, double b) {
    if (Math.abs(a - b) <= COMPARISON * Math.max(Math.abs(a), Math.abs(b))) {
      return 0;
    }
    return a < b ? -1 : 1;
  }

  /** Zero where a result is only what rounding left of terms of this size. */
  public static double swept(double result, double size) {
    return Math.abs(result) <= CANCELLATION * size ? 0 : result;
  }

  /** The nearest whole number, if the value is that but for dust. */
  static double snapped(double value) {
    double whole = Math.rint(value);
    return compare(value, whole) == 0 ? whole : value;
  }

  public static boolean holds(double a, Operator relation, double b) {
    int order = compare(a, b);
    return switch (relation) {
      case EQUAL -> order == 0;
      case NOT_EQUAL -> order != 0;
      case LESS -> order < 0;
      case AT_MOST -> order <= 0;
      case GREATER -> order > 0;
      case AT_LEAST -> order >= 0;
      default -> throw new IllegalArgumentException(relation.name());
    };
  }

  /** The same for numbers, and equality for texts and truth values. */
  public static boolean relates(Object a, Operator relation, Object b) {
    if (a instanceof Double x && b instanceof Double y) {
      return holds(x, relation, y);
    }
    return a.equals(b) == (relation == Operator.EQUAL);
  }
}
