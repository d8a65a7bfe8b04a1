package mdw.eval;

import mdw.units.Unit;

/** Writes numbers to a given count of significant figures, in ASCII and in any locale alike. */
public final class Figures {
  public static final int USUAL = 4;
  public static final int MOST = 15;

  private static final int LARGEST_PLAIN_EXPONENT = 5;
  private static final int SMALLEST_PLAIN_EXPONENT = -4;

  private Figures() {}

  /**
   * Trailing zeros stay where they tell precision (377.0) and go where the value is exact (2.5).
   * Large values take an exponent that is a multiple of three.
   */
  public static String of(double value, int figures) {
    if (value == 0) {
      return "0";
    }
    double size = Math.abs(value);
    double whole = Math.rint(size);
    if (whole < 1e6 && Math.abs(size - whole) <= 1e-13 * size) {
      return Long.toString(Math.round(value));
    }
    int exponent = (int) Math.floor(Math.log10(size));
    double scaled = shift(size, figures - 1 - exponent);
    // The nudge rounds a half up where binary fractions leave it just short.
    long rounded = Math.round(figures < 13 ? scaled * (1 + 1e-15) : scaled);
    String digits = Long.toString(rounded);
    exponent += digits.length() - figures;
    int kept = Math.min(figures, digits.length());
    if (Math.abs(scaled - (double) rounded) <= 1e-12 * scaled) {
      while (kept > 1 && digits.charAt(kept - 1) == '0') {
        kept--;
      }
    }
    return (value < 0 ? "-" : "") + place(digits.substring(0, kept), exponent);
  }

  private static double shift(double value, int places) {
    if (places > 300) {
      return shift(value * 1e100, places - 100);
    }
    return places >= 0 ? value * Math.pow(10, places) : value / Math.pow(10, -places);
  }

  private static String place(String digits, int exponent) {
    int shown =
        exponent > LARGEST_PLAIN_EXPONENT
            ? exponent - exponent % 3
            : exponent < SMALLEST_PLAIN_EXPONENT ? exponent : 0;
    int before = exponent - shown + 1;
    String plain;
    if (before <= 0) {
      plain = "0." + "0".repeat(-before) + digits;
    } else if (before >= digits.length()) {
      plain = digits + "0".repeat(before - digits.length());
    } else {
      plain = digits.substring(0, before) + "." + digits.substring(before);
    }
    return shown == 0 ? plain : plain + "e" + shown;
  }

  /** The value in the unit, without the dust that converting leaves. */
  public static double in(Unit unit, double si) {
    double value =
        unit.offset() == 0 ? si / unit.scale() : Math.rint(unit.fromSi(si) * 1e10) / 1e10;
    if (!Double.isFinite(value)) {
      return Math.copySign(Double.MAX_VALUE, si);
    }
    return value == 0 ? 0 : value;
  }

  /** Such as {@code 35.28 mm}, for a message. */
  static String quantity(double si, Unit unit, int figures) {
    return of(in(unit, si), figures) + (unit.isOne() ? "" : " " + unit.ascii());
  }

  /** The short decimal that a value stands for, if it is within a rounding or two of one. */
  public static double clean(double value) {
    double decimal = Double.parseDouble(of(value, 12));
    return Math.abs(decimal - value) <= 2 * Math.ulp(value) ? decimal : value;
  }
}
