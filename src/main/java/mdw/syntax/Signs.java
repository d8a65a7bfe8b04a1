package mdw.syntax;

import static mdw.syntax.generated.MdwLexer.ANGLE;
import static mdw.syntax.generated.MdwLexer.ARROW;
import static mdw.syntax.generated.MdwLexer.CLOSE_SQUARE;
import static mdw.syntax.generated.MdwLexer.DIVIDE;
import static mdw.syntax.generated.MdwLexer.MARKS;
import static mdw.syntax.generated.MdwLexer.NAME;
import static mdw.syntax.generated.MdwLexer.NUMBER;
import static mdw.syntax.generated.MdwLexer.OPEN;
import static mdw.syntax.generated.MdwLexer.OPEN_SQUARE;
import static mdw.syntax.generated.MdwLexer.ROOT;
import static mdw.syntax.generated.MdwLexer.TEXT;
import static mdw.syntax.generated.MdwLexer.TIMES;
import static mdw.syntax.generated.MdwLexer.TO;
import static mdw.syntax.generated.MdwLexer.UNCLOSED_TEXT;
import static mdw.syntax.generated.MdwLexer.UNIT;
import static mdw.syntax.generated.MdwLexer.UNIT_SIGN;
import static mdw.syntax.generated.MdwParser.MINUS;
import static mdw.syntax.generated.MdwParser.PLUS;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import mdw.source.Problem;
import mdw.source.Span;
import mdw.units.Units;
import org.jspecify.annotations.Nullable;

/** Explains signs that are missing, or that come from handwriting and from other languages. */
final class Signs {
  static final String EACH_SIGN = "write a step for each limit or sign";

  private Signs() {}

  static Problem unknown(Tokens tokens, int at) {
    Span span = tokens.span(at);
    boolean afterNumber = tokens.type(at - 1) == NUMBER && tokens.touches(at);
    if (tokens.type(at) == UNCLOSED_TEXT) {
      return error(span, "this text has no closing quote")
          .withHelp(afterNumber ? "inches are written `in`" : "end it with `\"` on the same line");
    }
    int sign = tokens.source().text().codePointAt(span.start());
    String help =
        switch (sign) {
          case '#' -> "a comment starts with `//`; a heading has a line of its own";
          case '\'', '‘', '’', '′' ->
              afterNumber
                  ? "feet are written `ft`, and an angle as in `3°33'`"
                  : "text stands in double quotes";
          case '|' -> "write `abs(x)` for a magnitude, and `or` between conditions";
          case '&' -> "write `and` between conditions";
          case '!' -> "write `not` before a condition, and `!=` for unequal";
          case ';' -> "put each statement on a line of its own, and commas between arguments";
          case '{', '}' -> "use `( )` to group, and `[ ]` for a list";
          case '_' -> "a name starts with a letter, and a number holds only digits";

          case '±' -> EACH_SIGN;
          default -> otherSign(tokens, at, sign);
        };
    int kind = Character.getType(sign);
    boolean unseen =
        kind == Character.CONTROL
            || kind == Character.FORMAT
            || kind == Character.SURROGATE
            || Character.isWhitespace(sign);
    String code = Integer.toHexString(sign).toUpperCase(Locale.ROOT);
    String shown =
        unseen
            ? "the invisible character U+" + "0".repeat(Math.max(0, 4 - code.length())) + code
            : "`" + Character.toString(sign) + "`";
    return error(
            new Span(span.source(), span.start(), span.start() + Character.charCount(sign)),
            shown + " has no meaning in a formula")
        .withHelp(help);
  }

  private static String otherSign(Tokens tokens, int at, int sign) {
    String parts = Normalizer.normalize(Character.toString(sign), Normalizer.Form.NFKD);
    if (!parts.matches("[0-9]⁄[0-9]+")) {
      return "remove it, or put it in a label or a comment";
    }
    String whole = tokens.type(at - 1) == NUMBER ? tokens.text(at - 1) + " + " : "";
    return "write the fraction as in "
        + SyntaxErrors.quoted("(" + whole + parts.replace('⁄', '/') + ") in");
  }

  /** Two signs that make an operator elsewhere, or a unit with a space in it. */
  static @Nullable Problem slip(Tokens tokens, int at) {
    Span pair = tokens.span(at - 1, at);
    String meant =
        switch (pair.text()) {
          case "**" -> "^";
          case "=<" -> "<=";
          case "=>" -> ">=";
          case "<>" -> "!=";
          default -> null;
        };
    if (meant != null) {
      return offer(pair, SyntaxErrors.quoted(pair.text()) + " is not an operator", meant);
    }
    int type = tokens.type(at);
    if (tokens.type(at - 1) == PLUS && type == DIVIDE && tokens.type(at + 1) == MINUS) {
      return error(tokens.span(at - 1, at + 1), "`+/-` is not an operator").withHelp(EACH_SIGN);
    }
    if (type == UNIT_SIGN && tokens.type(at - 1) == DIVIDE && tokens.type(at - 2) == NUMBER) {
      return offer(
          tokens.span(at - 2, at),
          "a figure per unit is written with a power",
          tokens.text(at - 2) + " " + tokens.text(at) + "^-1");
    }
    Problem spaced = SpacedUnits.explain(tokens, at);
    if (spaced != null || tokens.type(at - 1) != UNIT) {
      return spaced;
    }
    boolean joint = type == TIMES || type == DIVIDE;
    return joint && tokens.type(at + 1) == NAME && !tokens.touches(at + 1)
        ? offer(
            tokens.span(at - 1, at + 1),
            "a unit holds no spaces",
            tokens.text(at - 1) + tokens.text(at) + tokens.text(at + 1))
        : null;
  }

  /** For a token that follows a complete operand; null unless it starts another. */
  static @Nullable Problem missingOperator(Tokens tokens, int at, boolean commaFits) {
    int type = tokens.type(at);
    int before = tokens.type(at - 1);
    if (before == TEXT || tokens.type(at - 2) == ARROW || tokens.type(at - 2) == MARKS) {
      return null;
    }
    if (type == NUMBER && before == NUMBER) {
      return twoNumbers(tokens, at, commaFits);
    }
    if (type == NUMBER && before == UNIT && tokens.text(at - 1).equals("x")) {
      return offer(tokens.span(at - 1), "`x` is not the sign for multiplying", "*");
    }
    if (type == TO && (tokens.type(at + 1) == NAME || tokens.type(at + 1) == UNIT_SIGN)) {
      return offer(tokens.span(at), "a result is converted with an arrow", "->");
    }
    if (type == NUMBER && before == UNIT && tokens.type(at + 1) == UNIT) {
      return error(tokens.span(at), "two quantities stand side by side")
          .withHelp("put an operator between them, as in `(5 ft + 3 in)`");
    }
    if (type == OPEN_SQUARE && tokens.type(at + 2) == CLOSE_SQUARE && tokens.type(at + 1) == NAME) {
      Span whole = tokens.span(at - 1, at + 2);
      String unit = before == NUMBER ? " " + tokens.text(at + 1) : "[" + tokens.text(at + 1) + "]";
      return offer(
          whole,
          "a unit in `[ ]` must touch the value that it measures",
          tokens.text(at - 1) + unit);
    }
    if (type == UNIT_SIGN
        || (type == NAME
            && before == NAME
            && tokens.text(at).length() > 1
            && Units.isUnitName(tokens.text(at)))) {
      return error(tokens.span(at), "an operator is missing, or a unit stands after a name")
          .withHelp(
              "multiply with `*`; a unit follows only a number or a bracket, as in "
                  + SyntaxErrors.quoted("(" + tokens.text(at - 1) + ") " + tokens.text(at)));
    }
    if (type != NAME
        && type != NUMBER
        && type != ANGLE
        && type != OPEN
        && type != OPEN_SQUARE
        && type != ROOT) {
      return null;
    }
    Span gap = tokens.gapBefore(at);
    String sign = tokens.touches(at) && before != UNIT ? "*" : " * ";
    Problem error =
        error(
                tokens.span(at),
                "an operator is missing before " + SyntaxErrors.quoted(tokens.text(at)))
            .withFix(gap, sign);
    String help = "to multiply, write `*` between them";
    if (commaFits) {
      return error.withHelp(help + "; to separate them, a comma").withFix(gap, ", ");
    }
    boolean function = before == NAME && tokens.text(at - 1).length() > 1;
    return error.withHelp(function ? help + "; a function takes brackets, as in `sin(x)`" : help);
  }

  private static Problem twoNumbers(Tokens tokens, int at, boolean commaFits) {
    Span pair = tokens.span(at - 1, at);
    if (tokens.touches(at)) {
      return SyntaxErrors.strayPoint(pair);
    }
    Problem error = error(pair, "two numbers stand side by side");
    if (tokens.type(at + 1) == DIVIDE) {
      String fraction = tokens.span(at, at + 2).text();
      String unit = tokens.type(at + 3) == UNIT ? " " + tokens.text(at + 3) : "";
      return error.withHelp(
          "write a mixed fraction as "
              + SyntaxErrors.quoted("(" + tokens.text(at - 1) + " + " + fraction + ")" + unit));
    }
    String first = tokens.text(at - 1);
    String second = tokens.text(at);
    String apart = first + (commaFits ? ", " : " * ") + second;
    boolean thousands = Commas.wholeDigits(second) == 3;
    if (thousands && second.startsWith("0")) {
      return SyntaxErrors.offering(error, pair, List.of(first + second));
    }
    return SyntaxErrors.offering(
        error, pair, thousands ? List.of(first + second, apart) : List.of(apart));
  }

  private static Problem offer(Span span, String message, String meant) {
    return SyntaxErrors.offering(error(span, message), span, List.of(meant));
  }

  private static Problem error(Span span, String message) {
    return Problem.error("syntax", span, message);
  }
}
