package mdw.program;

import mdw.units.Kind;

/**
 * What is proved about a temperature. Its {@link Kind} tells only how it is shown, and kelvins
 * serve for either sort. Every other quantity is of unknown sort.
 */
public enum TemperatureSort {
  ABSOLUTE,
  DIFFERENCE,
  UNKNOWN;

  static TemperatureSort of(Kind kind) {
    if (kind == Kind.TEMPERATURE_POINT) {
      return ABSOLUTE;
    }
    return kind == Kind.TEMPERATURE_INTERVAL ? DIFFERENCE : UNKNOWN;
  }
}
