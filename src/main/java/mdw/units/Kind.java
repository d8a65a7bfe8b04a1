package mdw.units;

/** What a quantity is, where its dimension alone does not tell. */
public enum Kind {
  PLAIN,
  ANGLE,
  /** An angle counted in revolutions, such as the life of a bearing. */
  TURNS,
  /** An angular speed times a time: radians, though a book may have meant turns. */
  SWEPT_ANGLE,
  /** A speed in rpm times one time: turns, though the writer did not say so. */
  SWEPT_TURNS,
  ANGULAR_SPEED,
  /** Cycles a second. */
  FREQUENCY,
  /** A rate divided by π: most likely turns a second. */
  TURN_RATE,
  /** A point on the Celsius or Fahrenheit scale. Kelvin and Rankine are plain. */
  TEMPERATURE_POINT,
  TEMPERATURE_INTERVAL;

  public boolean isAngle() {
    return this == ANGLE || this == TURNS || isSwept();
  }

  public boolean isSwept() {
    return this == SWEPT_ANGLE || this == SWEPT_TURNS;
  }

  /** Whether the value holds radians that a unit such as deg or rpm would hide. */
  public boolean isAngular() {
    return isAngle() || this == ANGULAR_SPEED;
  }
}
