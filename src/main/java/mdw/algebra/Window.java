package mdw.algebra;

import mdw.syntax.Statement;

/**
 * Where the least or the greatest root is sought, and from which end.
 *
 * @param positive whether only roots above zero count
 */
record Window(double floor, double ceiling, boolean rising, boolean positive) {
  /** The least root is positive unless the conditions give a lower bound, or allow none such. */
  static Window of(Statement.Pick pick, Landmarks landmarks, Trial trial) {
    double floor = landmarks.floor(trial);
    double ceiling = landmarks.ceiling(trial);
    boolean rising = pick == Statement.Pick.LEAST;
    boolean positive = rising && Double.isInfinite(floor) && ceiling > 0;
    return new Window(positive ? 0 : floor, ceiling, rising, positive);
  }

  boolean precedes(double one, double other) {
    return rising ? one < other : one > other;
  }
}
