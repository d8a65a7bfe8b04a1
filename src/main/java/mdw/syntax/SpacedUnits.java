package mdw.syntax;

import static mdw.syntax.generated.MdwParser.CARET;
import static mdw.syntax.generated.MdwParser.CLOSE;
import static mdw.syntax.generated.MdwParser.DIVIDE;
import static mdw.syntax.generated.MdwParser.DOT;
import static mdw.syntax.generated.MdwParser.MINUS;
import static mdw.syntax.generated.MdwParser.NAME;
import static mdw.syntax.generated.MdwParser.NUMBER;
import static mdw.syntax.generated.MdwParser.OPEN;
import static mdw.syntax.generated.MdwParser.ROOT;
import static mdw.syntax.generated.MdwParser.SUPERSCRIPT;
import static mdw.syntax.generated.MdwParser.TIMES;
import static mdw.syntax.generated.MdwParser.UNIT;
import static mdw.syntax.generated.MdwParser.UNIT_SIGN;

import mdw.source.Problem;
import mdw.source.Span;
import mdw.units.Shorthand;
import org.jspecify.annotations.Nullable;

/** Explains a unit that is typed as it is printed: {@code W m^-2}, {@code √psi}, {@code bar(g)}. */
final class SpacedUnits {
  private static final int MOST_TOKENS = 20;

  private SpacedUnits() {}

  /** For the token at which the parser stopped; null unless a unit of this sort stands there. */
  static @Nullable Problem explain(Tokens tokens, int at) {
    int first = tokens.type(at - 1) == UNIT ? at - 1 : at;
    if (first == at && tokens.type(at - 1) != NUMBER && tokens.type(at - 1) != CLOSE) {
      return null;
    }
    int last = at - 1;
    while (last - first < MOST_TOKENS && continues(tokens, last + 1)) {
      last++;
    }
    // The longest reading wins, since a variable or a closing bracket may follow the unit.
    for (; last >= at; last--) {
      Span span = tokens.span(first, last);
      Problem error = isWhole(tokens, first, last) ? explain(span, last == at && first < at) : null;
      if (error != null) {
        return error;
      }
    }
    return null;
  }

  private static @Nullable Problem explain(Span span, boolean twoWords) {
    String typed = UnitRun.plain(span.text());
    String advice = Shorthand.pressureAdvice(typed);
    if (advice != null) {
      return Problem.error("syntax", span, "a unit is not marked as gauge or absolute")
          .withHelp(advice);
    }
    String meant = Shorthand.spelledOut(typed);
    if (meant == null) {
      return null;
    }
    boolean root = typed.contains("√") || typed.contains("sqrt");
    String variable =
        root || (twoWords && meant.endsWith("*" + typed.replaceAll(".* ", "")))
            ? "; to multiply by a variable, write ` * ` before it"
            : "";
    return Problem.error(
            "syntax",
            span,
            root
                ? "the root of a unit is a power"
                : typed.contains(" ")
                    ? "a unit holds no spaces"
                    : "these units need a sign between them")
        .withHelp("write " + SyntaxErrors.quoted(meant) + variable)
        .withFix(span, meant);
  }

  private static boolean continues(Tokens tokens, int at) {
    return switch (tokens.type(at)) {
      case NAME, UNIT, UNIT_SIGN, ROOT -> true;
      case CARET, MINUS, NUMBER, SUPERSCRIPT, TIMES, DIVIDE, DOT, OPEN, CLOSE -> tokens.touches(at);
      default -> false;
    };
  }

  /** Whether the brackets match, and no exponent is left behind. */
  private static boolean isWhole(Tokens tokens, int first, int last) {
    int depth = 0;
    for (int i = first; i <= last; i++) {
      depth += Tokens.nesting(tokens.type(i));
    }
    return depth == 0 && tokens.type(last + 1) != CARET && tokens.type(last + 1) != SUPERSCRIPT;
  }
}
