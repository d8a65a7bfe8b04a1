package mdw.syntax;

import mdw.source.InputException;
import mdw.source.Problem;
import mdw.source.Span;

/** The values of numbers, angles and texts as they are typed. */
final class Literals {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  private Literals() {}

  static Expr.Numeral numeral(Span span) {
    String typed = UnitRun.plain(span.text());
    return numeral(span, typed.charAt(0) == '.' ? "0" + typed : typed);
  }

  private static Expr.Numeral numeral(Span span, String digits) {
    double value = Double.parseDouble(digits);
    if (Double.isInfinite(value) || (value < Double.MIN_NORMAL && !isZero(digits))) {
      throw new InputException(
          Problem.error(
                  "limit-exceeded",
                  span,
                  "this number is too " + (value > 1 ? "large" : "small") + " to calculate with")
              .withHelp("apart from 0, numbers reach from about 1e-307 to 1e308"));
    }
    return new Expr.Numeral(span, digits, value);
  }

  private static boolean isZero(String digits) {
    for (int i = 0; i < digits.length() && !Character.isLetter(digits.charAt(i)); i++) {
      if (digits.charAt(i) > '0') {
        return false;
      }
    }
    return true;
  }

  static Expr superscript(Span span) {
    String typed = span.text();
    StringBuilder digits = new StringBuilder();
    for (int i = 0; i < typed.length(); i++) {
      int digit = SUPERSCRIPTS.indexOf(typed.charAt(i));
      if (digit >= 0) {
        digits.append(digit);
      }
    }
    Expr size = numeral(span, digits.toString());
    return typed.charAt(0) == '⁻' ? new Expr.Negate(span, size) : size;
  }

  static Expr angle(Span span) {
    String typed = span.text();
    double degrees = 0;
    int parts = 1;
    int start = 0;
    for (int i = 0; i < typed.length(); i++) {
      char c = typed.charAt(i);
      if (c == '.' || (c >= '0' && c <= '9')) {
        continue;
      }
      if (i > start) {
        double value = numeral(span, typed.substring(start, i)).value();
        if (parts > 1 && value >= 60) {
          throw new InputException(
              Problem.error("syntax", span, "the minutes and seconds of an angle must be under 60")
                  .withHelp("write it as in `3°33'`, or in degrees as in `3.55 deg`"));
        }
        degrees += value / parts;
        parts *= 60;
      }
      start = i + 1;
    }
    return new Expr.Sexagesimal(span, degrees);
  }

  static Expr.Text text(Span span) {
    String inner = span.source().text().substring(span.start() + 1, span.end() - 1);
    return new Expr.Text(span, inner.replace("\\\"", "\""));
  }
}
