package mdw.units;

import java.util.ArrayList;
import java.util.List;
import mdw.source.Span;
import mdw.units.Unit.Factor;

/** Reads the text of a unit into its factors. */
final class UnitParser {
  private static final int LONGEST_TEXT = 200;

  private final String text;
  private final Refusals refuse;
  private int at;

  private UnitParser(Span span, String typed) {
    this.text = Spellings.plain(typed);
    this.refuse = new Refusals(span, typed, text);
  }

  static Unit parse(Span span, String typed) {
    return new UnitParser(span, typed).unit();
  }

  private Unit unit() {
    if (text.length() > LONGEST_TEXT) {
      throw refuse.tooLarge();
    }
    Unit unit;
    try {
      unit = UnitProduct.of(product());
    } catch (ArithmeticException e) {
      throw refuse.tooLarge();
    }
    if (at < text.length()) {
      throw refuse.malformed();
    }
    if (!(unit.scale() > 1e-150 && unit.scale() < 1e150)) {
      throw refuse.tooLarge();
    }
    if (unit.ascii().equals("min^-1")) {
      throw refuse.perMinute();
    }
    if (unit.ascii().equals("mPa")) {
      throw refuse.millipascal();
    }
    return unit;
  }

  private List<Factor> product() {
    List<Factor> factors = new ArrayList<>(power());
    int divisor = -1;
    while (at < text.length() && "*./-".indexOf(text.charAt(at)) >= 0) {
      char operator = text.charAt(at);
      if (operator == '-' && !Spellings.joinsAt(text, at)) {
        throw refuse.hyphen(at);
      }
      int operand = ++at;
      List<Factor> next = power();
      if (operator == '/') {
        divisor = operand;
      } else if (divisor >= 0 && operator != '-') {
        throw refuse.timesAfterSlash(divisor);
      }
      factors.addAll(divisor >= 0 ? UnitProduct.raised(next, Rational.of(-1)) : next);
    }
    return factors;
  }

  private List<Factor> power() {
    if (take('(')) {
      List<Factor> inside = product();
      if (!take(')')) {
        throw refuse.malformed();
      }
      return UnitProduct.raised(inside, exponent());
    }
    int start = at;
    while (at < text.length() && Spellings.isNamePart(text.charAt(at))) {
      at++;
    }
    String word = text.substring(start, at);
    if (word.equals("1") && (start == 0 || text.charAt(start - 1) == '(')) {
      return List.of();
    }
    if (Catalogue.find(word) != null) {
      return List.of(UnitProduct.factor(word, exponent()));
    }
    String joined = Spellings.joined(word);
    if (joined == null) {
      throw word.isEmpty() ? refuse.malformed() : refuse.word(start, at);
    }
    // As in print, the exponent of Nmm^2 belongs to the last unit alone.
    int star = joined.indexOf('*');
    return List.of(
        UnitProduct.factor(joined.substring(0, star), Rational.ONE),
        UnitProduct.factor(joined.substring(star + 1), exponent()));
  }

  private Rational exponent() {
    if (!take('^')) {
      return Rational.ONE;
    }
    boolean bracketed = take('(');
    double value = take('-') ? -number() : number();
    if (bracketed && take('/')) {
      value /= number();
    }
    Rational exponent = Rational.matching(value);
    if (exponent == null || exponent.isZero() || (bracketed && !take(')'))) {
      throw refuse.exponent();
    }
    return exponent;
  }

  private double number() {
    int start = at;
    skipDigits();
    if (text.startsWith(".", at) && isDigit(at + 1)) {
      at++;
      skipDigits();
    }
    if (at == start) {
      throw refuse.exponent();
    }
    return Double.parseDouble(text.substring(start, at));
  }

  private void skipDigits() {
    while (isDigit(at)) {
      at++;
    }
  }

  private boolean isDigit(int index) {
    return index < text.length() && text.charAt(index) >= '0' && text.charAt(index) <= '9';
  }

  private boolean take(char expected) {
    boolean found = at < text.length() && text.charAt(at) == expected;
    at += found ? 1 : 0;
    return found;
  }
}
