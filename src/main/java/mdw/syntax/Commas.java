package mdw.syntax;

import static mdw.syntax.generated.MdwLexer.COMMA;
import static mdw.syntax.generated.MdwLexer.NUMBER;

import java.util.ArrayList;
import java.util.List;
import mdw.source.InputException;
import mdw.source.Problem;
import mdw.source.Span;

/** Refuses commas that may be meant as decimal points or as marks of thousands. */
final class Commas {
  private Commas() {}

  /** Whether this token is a comma with a digit touching it on either side. */
  static boolean isTight(Tokens tokens, int i) {
    return tokens.touching(i, COMMA)
        && tokens.type(i - 1) == NUMBER
        && tokens.touching(i + 1, NUMBER);
  }

  /** Looks at the commas that separate the items of one list or call, given in order. */
  static void check(Tokens tokens, List<Integer> commas, boolean list) {
    boolean spaced = false;
    for (int comma : commas) {
      spaced |= !tokens.touches(comma + 1);
    }
    for (int comma : commas) {
      if (isTight(tokens, comma) && !isTight(tokens, comma - 2)) {
        int last = lastNumber(tokens, comma);
        if (isDoubtful(tokens, comma - 1, last, spaced, list)) {
          throw new InputException(error(tokens, comma, true));
        }
      }
    }
  }

  private static boolean isDoubtful(
      Tokens tokens, int first, int last, boolean spaced, boolean list) {
    for (int i = first + 2; i <= last; i += 2) {
      if (wholeDigits(tokens.text(i)) > 1 && tokens.text(i).startsWith("0")) {
        return true;
      }
    }
    String lead = tokens.text(first);
    boolean pair = last == first + 2;
    if (isThousands(tokens, first, last)) {
      // [100,112,125] is a series, while 1,250,500 is as likely one number.
      return pair || spaced || (lead.length() == 1 && !lead.equals("0"));
    }
    return pair && spaced && list && isWhole(lead) && isWhole(tokens.text(last));
  }

  static Problem error(Tokens tokens, int comma, boolean couldSeparate) {
    int last = lastNumber(tokens, comma);
    Span span = tokens.span(comma - 1, last);
    String typed = span.text();
    List<String> readings = new ArrayList<>();
    if (last > comma + 1 || isThousands(tokens, comma - 1, last)) {
      readings.add(typed.replace(",", ""));
    }
    if (last == comma + 1 && typed.indexOf('.') < 0) {
      readings.add(typed.replace(',', '.'));
    }
    if (couldSeparate) {
      readings.add(typed.replace(",", ", "));
    }
    String message =
        couldSeparate ? "this could be one number or several" : "a number cannot hold a comma";
    return SyntaxErrors.offering(Problem.error("comma-in-number", span, message), span, readings);
  }

  private static int lastNumber(Tokens tokens, int comma) {
    int last = comma + 1;
    while (isTight(tokens, last + 1)) {
      last += 2;
    }
    return last;
  }

  private static boolean isThousands(Tokens tokens, int first, int last) {
    for (int i = first; i <= last; i += 2) {
      int digits = wholeDigits(tokens.text(i));
      if ((i == first ? digits > 3 : digits != 3) || (i < last && !isWhole(tokens.text(i)))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isWhole(String number) {
    return wholeDigits(number) == number.length();
  }

  static int wholeDigits(String number) {
    int count = 0;
    while (count < number.length() && Character.isDigit(number.charAt(count))) {
      count++;
    }
    return count;
  }
}
