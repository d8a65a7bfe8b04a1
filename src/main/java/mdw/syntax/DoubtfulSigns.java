package mdw.syntax;

import static mdw.syntax.generated.MdwParser.DIVIDE;
import static mdw.syntax.generated.MdwParser.DOT;
import static mdw.syntax.generated.MdwParser.EQUAL;
import static mdw.syntax.generated.MdwParser.IN_UNIT;
import static mdw.syntax.generated.MdwParser.MINUS;
import static mdw.syntax.generated.MdwParser.NAME;
import static mdw.syntax.generated.MdwParser.NUMBER;
import static mdw.syntax.generated.MdwParser.OPEN;
import static mdw.syntax.generated.MdwParser.PLUS;
import static mdw.syntax.generated.MdwParser.ROOT;
import static mdw.syntax.generated.MdwParser.SUPERSCRIPT;
import static mdw.syntax.generated.MdwParser.TIMES;
import static mdw.syntax.generated.MdwParser.UNIT;

import java.util.ArrayList;
import java.util.List;
import mdw.source.Problem;
import mdw.source.Span;
import mdw.units.NamedUnit;
import mdw.units.Units;
import org.jspecify.annotations.Nullable;

/**
 * Finds the plus and minus signs that are arithmetic to the grammar, but something else on a
 * drawing or in a book. Most are told by their spacing, which the formatter therefore keeps.
 */
final class DoubtfulSigns {
  /** A warning, and the tokens whose spacing gave rise to it. */
  record Doubt(int first, int last, Problem warning) {}

  private static final List<String> MIXED_MEASURES =
      List.of("ft in", "yd ft", "h min", "min s", "deg arcmin", "lbf ozf", "lbm ozm");

  private static final List<String> INCH_PARTS = List.of("2", "4", "8", "16", "32", "64");

  private final Tokens tokens;

  private DoubtfulSigns(Tokens tokens) {
    this.tokens = tokens;
  }

  static List<Doubt> in(Tokens tokens) {
    List<Doubt> doubts = List.of();
    for (int i = 1; i < tokens.size() - 1; i++) {
      if (isSign(tokens.type(i))
          && (tokens.touches(i) || tokens.touches(i + 1) || isSign(tokens.type(i + 1)))
          && Tokens.endsOperand(tokens.type(i - 1))) {
        Doubt doubt = new DoubtfulSigns(tokens).at(i);
        if (doubt != null) {
          doubts = doubts.isEmpty() ? new ArrayList<>() : doubts;
          doubts.add(doubt);
          i = doubt.last();
        }
      }
    }
    return doubts;
  }

  /** Whether a whole number and a fraction of an inch stand round the sign, as in 1-1/8. */
  private static boolean isInches(String whole, String above, String below) {
    return whole.matches("[1-9][0-9]*")
        && above.matches("[0-9]?[13579]")
        && INCH_PARTS.contains(below)
        && Integer.parseInt(above) < Integer.parseInt(below);
  }

  private @Nullable Doubt at(int sign) {
    if (isSign(tokens.type(sign + 1))) {
      return tolerance(sign);
    }
    int first = literalBefore(sign);
    int last = literalAfter(sign);
    if (first < 0 || last < 0) {
      return null;
    }
    Doubt doubt = tokens.type(sign) == MINUS ? mixedMeasure(first, sign, last) : null;
    if (doubt != null) {
      return doubt;
    }
    if (!tokens.touches(sign)) {
      return ownSign(first, last);
    }
    return tokens.type(sign) == MINUS && tokens.touches(sign + 1)
        ? hyphen(first, sign, last)
        : null;
  }

  /** {@code a +- b}, and with any spacing a step that is only {@code 220 mm + -0.1 mm}. */
  private @Nullable Doubt tolerance(int sign) {
    if (tokens.type(sign) == tokens.type(sign + 1)) {
      return null;
    }
    int first = literalBefore(sign);
    int last = literalAfter(sign + 1);
    boolean datum =
        tokens.type(sign) == PLUS
            && first >= 0
            && last >= 0
            && tokens.type(first - 1) == EQUAL
            && endsItem(last);
    if (!datum && !tokens.touches(sign + 1)) {
      return null;
    }
    return doubt(
        datum ? first : sign,
        datum ? last : sign + 1,
        "this only subtracts: it gives neither a tolerance nor both signs",
        Signs.EACH_SIGN + "; to subtract, write `-` alone");
  }

  /** {@code 4ft-8in}. */
  private @Nullable Doubt mixedMeasure(int first, int sign, int last) {
    return first == sign - 2
            && last == sign + 2
            && MIXED_MEASURES.contains(unitName(sign - 1) + " " + unitName(last))
        ? either(
            first,
            sign,
            last,
            "this hyphen subtracts the second part from the first",
            "for both together",
            "(" + text(first, sign - 1) + " + " + text(sign + 1, last) + ")")
        : null;
  }

  /** {@code 40 mm -0.1 mm} or {@code [10 -5]}, where the sign clings to the number after it. */
  private @Nullable Doubt ownSign(int first, int last) {
    int start = isSign(tokens.type(first - 1)) && startsItem(first - 1) ? first - 1 : first;
    int end = last;
    while (isSign(tokens.type(end + 1)) && tokens.touches(end + 2) && literalAfter(end + 1) > 0) {
      end = literalAfter(end + 1);
    }
    return startsItem(start) && endsItem(end)
        ? doubt(
            start,
            end,
            "this is one sum, not a figure with its deviation, nor several figures",
            "write a step for each limit, or commas between figures; for the sum, put a space after each sign")
        : null;
  }

  private @Nullable Doubt hyphen(int first, int sign, int last) {
    boolean plain = first == sign - 1 && last == sign + 1;
    if (plain && isMixedFraction(first)) {
      String meant = tokens.text(first) + " + " + text(last, last + 2);
      return either(
          first, sign, last + 2, "this hyphen subtracts the fraction", "for a mixed number", meant);
    }
    if (first == sign - 1
        && tokens.text(first).equals("10")
        && tokens.type(first - 1) == TIMES
        && tokens.type(first - 2) == NUMBER
        && tokens.text(sign + 1).matches("[0-9]{1,2}")) {
      return either(
          first,
          sign,
          last,
          "this subtracts from 10 times the number",
          "for a power of ten",
          "10^-" + text(sign + 1, last));
    }
    // A thread is named as in 1/4-20.
    int start = tokens.touching(first - 1, DIVIDE) ? literalBefore(first - 1) : first;
    boolean rising = number(sign + 1) > number(first) && unitName(sign - 1).equals(unitName(last));
    return start >= 0 && rising && startsItem(start) && endsItem(last)
        ? doubt(
            start,
            last,
            "this hyphen subtracts: it gives neither a range nor the name of a size",
            "write one figure, or a name in double quotes; to subtract, put spaces round the sign")
        : null;
  }

  /** In brackets of its own, {@code (1-1/4)} is more often arithmetic, unless inches follow. */
  private boolean isMixedFraction(int whole) {
    int below = whole + 4;
    if (!tokens.touching(whole + 3, DIVIDE)
        || !tokens.touching(below, NUMBER)
        || !isInches(tokens.text(whole), tokens.text(whole + 2), tokens.text(below))) {
      return false;
    }
    boolean grouped = tokens.type(whole - 1) == OPEN && tokens.type(whole - 2) != NAME;
    boolean measured =
        tokens.type(below + 2) == UNIT
            || (tokens.type(below + 2) == TIMES && tokens.type(below + 4) == UNIT);
    return startsItem(whole)
        && endsItem(below)
        && (!grouped || measured || !tokens.text(whole).equals("1"));
  }

  private static boolean isSign(int type) {
    return type == PLUS || type == MINUS;
  }

  /** Where the number, with or without a unit, that ends before this token starts; else -1. */
  private int literalBefore(int at) {
    int first = tokens.type(at - 1) == UNIT ? at - 2 : at - 1;
    return tokens.type(first) == NUMBER ? first : -1;
  }

  private int literalAfter(int at) {
    if (tokens.type(at + 1) != NUMBER) {
      return -1;
    }
    return tokens.type(at + 2) == UNIT ? at + 2 : at + 1;
  }

  /** Whether no arithmetic leads up to the token. */
  private boolean startsItem(int first) {
    return !Tokens.isArithmetic(tokens.type(first - 1)) && tokens.type(first - 1) != ROOT;
  }

  private boolean endsItem(int last) {
    int next = tokens.type(last + 1);
    return !Tokens.isArithmetic(next)
        && next != SUPERSCRIPT
        && next != UNIT
        && next != IN_UNIT
        && next != DOT;
  }

  private String unitName(int at) {
    NamedUnit unit = NamedUnit.find(UnitRun.plain(tokens.text(at)));
    return unit == null ? "" : unit.name();
  }

  private double number(int at) {
    return ((Expr.Numeral) Literals.numeral(tokens.span(at))).value();
  }

  private String text(int first, int last) {
    return tokens.span(first, last).text();
  }

  private Doubt either(int first, int sign, int last, String message, String aim, String meant) {
    String difference = text(first, sign - 1) + " - " + text(sign + 1, last);
    Span span = tokens.span(first, last);
    String help = aim + " write `" + meant + "`; to subtract, `" + difference + "`";
    Problem warning = doubt(first, last, message, help).warning();
    return new Doubt(first, last, warning.withFix(span, meant).withFix(span, difference));
  }

  private Doubt doubt(int first, int last, String message, String help) {
    return new Doubt(
        first,
        last,
        Problem.warning(Units.DOUBTFUL, tokens.span(first, last), message).withHelp(help));
  }
}
