package mdw.eval;

import java.util.Arrays;
import mdw.syntax.Operator;

/**
 * The least and greatest of some keys in each half, quarter and so on. Part 1 is the whole, and the
 * halves of part n are 2n and 2n + 1.
 */
final class Extents {
  private final double[] least;
  private final double[] greatest;

  Extents(double[] keys) {
    int width = width(keys.length);
    least = new double[2 * width];
    System.arraycopy(keys, 0, least, width, keys.length);
    Arrays.fill(least, width + keys.length, 2 * width, keys[keys.length - 1]);
    greatest = least.clone();
    for (int part = width - 1; part > 0; part--) {
      least[part] = Math.min(least[2 * part], least[2 * part + 1]);
      greatest[part] = Math.max(greatest[2 * part], greatest[2 * part + 1]);
    }
  }

  /** How many places the whole has: a power of two. */
  static int width(int count) {
    return Integer.highestOneBit(2 * count - 1);
  }

  /** False only if no key of the part stands in this relation to the value. */
  boolean mayHold(int part, Operator relation, double value) {
    return switch (relation) {
      case LESS, AT_MOST -> Dust.holds(least[part], relation, value);
      case GREATER, AT_LEAST -> Dust.holds(greatest[part], relation, value);
      case EQUAL ->
          Dust.compare(least[part], value) <= 0 && Dust.compare(greatest[part], value) >= 0;
      default -> true;
    };
  }
}
