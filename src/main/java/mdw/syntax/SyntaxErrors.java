package mdw.syntax;

import static mdw.syntax.generated.MdwLexer.AGAINST;
import static mdw.syntax.generated.MdwLexer.ANSWER;
import static mdw.syntax.generated.MdwLexer.ARROW;
import static mdw.syntax.generated.MdwLexer.ASSUME;
import static mdw.syntax.generated.MdwLexer.CAUTION;
import static mdw.syntax.generated.MdwLexer.CHECK;
import static mdw.syntax.generated.MdwLexer.CLOSE_SQUARE;
import static mdw.syntax.generated.MdwLexer.COLON;
import static mdw.syntax.generated.MdwLexer.DEF;
import static mdw.syntax.generated.MdwLexer.DOT;
import static mdw.syntax.generated.MdwLexer.ELSE;
import static mdw.syntax.generated.MdwLexer.EQUAL;
import static mdw.syntax.generated.MdwLexer.ERRATUM;
import static mdw.syntax.generated.MdwLexer.EXAMPLE;
import static mdw.syntax.generated.MdwLexer.EXPECT;
import static mdw.syntax.generated.MdwLexer.FROM;
import static mdw.syntax.generated.MdwLexer.GIVEN;
import static mdw.syntax.generated.MdwLexer.IF;
import static mdw.syntax.generated.MdwLexer.IN_UNIT;
import static mdw.syntax.generated.MdwLexer.LOOKUP;
import static mdw.syntax.generated.MdwLexer.NAME;
import static mdw.syntax.generated.MdwLexer.NOT;
import static mdw.syntax.generated.MdwLexer.NUMBER;
import static mdw.syntax.generated.MdwLexer.OPEN;
import static mdw.syntax.generated.MdwLexer.OPEN_SQUARE;
import static mdw.syntax.generated.MdwLexer.PLOT;
import static mdw.syntax.generated.MdwLexer.REFERENCE;
import static mdw.syntax.generated.MdwLexer.REQUIRE;
import static mdw.syntax.generated.MdwLexer.SET;
import static mdw.syntax.generated.MdwLexer.SHOW;
import static mdw.syntax.generated.MdwLexer.SOLVE;
import static mdw.syntax.generated.MdwLexer.SOURCE;
import static mdw.syntax.generated.MdwLexer.TABLE;
import static mdw.syntax.generated.MdwLexer.TEXT;
import static mdw.syntax.generated.MdwLexer.THEN;
import static mdw.syntax.generated.MdwLexer.TO;
import static mdw.syntax.generated.MdwLexer.UNCLOSED_TEXT;
import static mdw.syntax.generated.MdwLexer.UNIT;
import static mdw.syntax.generated.MdwLexer.UNKNOWN;
import static mdw.syntax.generated.MdwLexer.USE;
import static mdw.syntax.generated.MdwLexer.VOCABULARY;
import static mdw.syntax.generated.MdwLexer.WHERE;
import static org.antlr.v4.runtime.Token.EOF;

import java.util.ArrayList;
import java.util.List;
import mdw.source.InputException;
import mdw.source.Problem;
import mdw.source.Span;
import mdw.source.Spelling;
import org.antlr.v4.runtime.misc.IntervalSet;

/** Says, in the user's words, why the parser stopped at a token, and what was likely meant. */
final class SyntaxErrors {
  private static final int LONGEST_QUOTE = 60;

  private final Tokens tokens;
  private final int at;
  private final IntervalSet expected;
  private final int type;
  private final int before;

  SyntaxErrors(Tokens tokens, int at, IntervalSet expected) {
    this.tokens = tokens;
    this.at = at;
    this.expected = expected;
    this.type = tokens.type(at);
    this.before = tokens.type(at - 1);
  }

  static InputException refusal(Span span, String message, String help) {
    return new InputException(Problem.error("syntax", span, message).withHelp(help));
  }

  /** Names each reading in the help and offers it as an edit. */
  static Problem offering(Problem error, Span span, List<String> readings) {
    Problem offered = error;
    List<String> quotes = new ArrayList<>();
    for (String reading : readings) {
      offered = offered.withFix(span, reading);
      quotes.add(quoted(reading));
    }
    return offered.withHelp(
        quotes.isEmpty() ? "write it as in `1500.5`" : "write " + String.join(" or ", quotes));
  }

  static Problem strayPoint(Span span) {
    return Problem.error("syntax", span, "this number has a stray point")
        .withHelp("a number has at most one point, with digits after it, as in `1.25`");
  }

  /** For the touching {@code [} at this place, which holds no unit. */
  static Problem indexed(Tokens tokens, int open) {
    Problem error =
        Problem.error(
            "syntax", tokens.span(open), "`[ ]` after a value takes a unit, as in `d[mm]`");
    int close = open + 2;
    if (tokens.type(open - 1) != NAME
        || tokens.type(open - 2) == DOT
        || tokens.type(close) != CLOSE_SQUARE) {
      return error.withHelp("for an element of a list, write `item(list, 1)`");
    }
    String call = "item(" + tokens.text(open - 1) + ", " + tokens.text(open + 1) + ")";
    return error
        .withHelp("for an element of a list, write " + quoted(call))
        .withFix(tokens.span(open - 1, close), call);
  }

  static String quoted(String text) {
    String line = text.replace('\n', ' ');
    return "`"
        + (line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "..." : line)
        + "`";
  }

  Problem explain() {
    if (type == UNKNOWN || type == UNCLOSED_TEXT) {
      return Signs.unknown(tokens, at);
    }
    if (Commas.isTight(tokens, at)) {
      return Commas.error(tokens, at, false);
    }
    if (Tokens.isReserved(type) && (tokens.type(at + 1) == EQUAL || tokens.type(at + 1) == COLON)) {
      return error(found() + " is a reserved word and cannot be a name", "choose another name");
    }
    if (at == 0) {
      return badStart();
    }
    if (before == IN_UNIT || (tokens.type(at - 2) == IN_UNIT && type != EOF && type != NAME)) {
      return indexed(tokens, before == IN_UNIT ? at - 1 : at - 2);
    }
    if (at == 1 && before == NAME && expected.contains(EQUAL)) {
      return notAStep();
    }
    if (before == DOT && tokens.type(at - 2) == NUMBER) {
      return strayPoint(tokens.span(at - 2, at - 1));
    }
    int open = openBracket();
    if (open >= 0 && type == EOF) {
      return Problem.error(
              "syntax", tokens.span(open), "this " + quoted(tokens.text(open)) + " is never closed")
          .withHelp("add the " + closer(open) + " that closes it");
    }
    if (Tokens.nesting(type) < 0 && (open < 0 || !closer(open).equals(found()))) {
      return open < 0
          ? error(
              "this " + found() + " closes no bracket",
              "remove it, or add the bracket that opens it")
          : error(
              "expected " + closer(open) + ", but found " + found(),
              "close each bracket with one of its own kind");
    }
    if (type == NAME
        && Words.STATEMENTS.contains(tokens.text(at))
        && (tokens.type(at + 1) == EOF || tokens.type(at + 1) == TEXT)) {
      return error(
          "unexpected " + found(),
          "as a statement, " + found() + " starts a line; to multiply, write `*`");
    }
    Problem slip = Signs.slip(tokens, at);
    if (slip == null && Tokens.endsOperand(before) && inFormula()) {
      boolean listed =
          open >= 0 && (tokens.type(open) == OPEN_SQUARE || tokens.type(open - 1) == NAME);
      slip =
          Signs.missingOperator(
              tokens,
              at,
              listed || (open < 0 && (tokens.type(0) == ANSWER || tokens.type(0) == SHOW)));
    }
    return slip != null ? slip : unexpected();
  }

  private Problem badStart() {
    if (type == EOF) {
      return error("a value is missing", "write a number or a formula, as in `40 kW`");
    }
    boolean continues =
        Tokens.isArithmetic(type) || Tokens.isReserved(type) || type == ARROW || type == TEXT;
    return error(
        "a line cannot start with " + found(),
        continues && type != IF && type != LOOKUP
            ? "a statement goes on to the next line inside brackets, or if the line before ends in an operator"
            : "a step starts with its name, as in `d = 20 mm`");
  }

  private Problem notAStep() {
    String word = tokens.text(0);
    String near = type == COLON ? null : Spelling.nearest(word, Words.STATEMENTS);
    Problem error = Problem.error("syntax", tokens.span(0), "expected `=` after " + quoted(word));
    if (near != null && word.length() > 2) {
      return error.withHelp("did you mean `" + near + "`?").withFix(tokens.span(0), near);
    }
    return error.withHelp(
        type == NAME
            ? "a name holds no spaces, and a line of prose starts with `>`"
            : "a step is `name = formula`; for an equation write `solve x from ...`, for a function `def f(x) = ...`");
  }

  private Problem unexpected() {
    if ((type == IF && !(tokens.type(0) == CAUTION && at == 1)) || type == LOOKUP || type == NOT) {
      return error(
          found() + " cannot stand inside a formula without brackets",
          "put `( )` round all that belongs to it");
    }
    String wanted = wanted();
    String message =
        type == EOF
            ? "expected " + wanted + " after " + quoted(tokens.text(at - 1))
            : expected.contains(EOF)
                ? "unexpected " + found()
                : "expected " + wanted + ", but found " + found();
    return error(message, "the form is `" + form() + "`");
  }

  private String wanted() {
    if (expected.contains(NUMBER) && expected.contains(NAME)) {
      return "a value";
    }
    if (expected.contains(NAME)) {
      return "a name";
    }
    return switch (expected.contains(UNIT) ? UNIT : expected.getMinElement()) {
      case UNIT -> "a unit";
      case NUMBER -> "a number";
      case TEXT -> "text in double quotes";
      case EQUAL -> "`=`";
      case CHECK -> "`check` or `expect`";
      case TO -> "`to`";
      case AGAINST -> "`against`";
      default -> VOCABULARY.getDisplayName(expected.getMinElement()).replace('\'', '`');
    };
  }

  private String form() {
    if (expected.contains(THEN) || expected.contains(ELSE)) {
      return "if condition then a else b";
    }
    if (expected.contains(WHERE)) {
      return "lookup table where condition";
    }
    return switch (tokens.type(0)) {
      case USE -> "use module` or `use \"file.mdw\"";
      case SET -> "set digits 5` or `set project \"text\"";
      case GIVEN, ASSUME -> tokens.text(0) + " name = value \"label\"";
      case SOLVE ->
          at == 2 && tokens.type(1) == NAME && tokens.type(2) == NAME && tokens.holds(FROM)
              ? "solve least x from a = b` or `solve greatest x from a = b"
              : "solve x from a = b where condition -> unit say up 5 mm \"label\"";
      case CHECK, REQUIRE -> tokens.text(0) + " a <= b \"label\"";
      case ANSWER -> "answer a, b \"label\"";
      case EXPECT, EXAMPLE -> tokens.text(0) + " x = value within 1 % \"label\"";
      case ERRATUM -> "erratum expect x = value \"why\"";
      case SOURCE, REFERENCE -> tokens.text(0) + " \"text\"";
      case CAUTION -> "caution \"text\" if condition";
      case SHOW -> "show a, b, name = formula \"title\"";
      case DEF -> "def name(x: unit = default \"label\") -> unit = formula";
      case TABLE -> "table name \"title\" from \"file.csv\" source \"text\" reference \"text\"";
      case PLOT -> "plot y against x from a to b \"title\"";
      default -> "name = formula -> unit say up 5 mm \"label\"";
    };
  }

  /** Whether an operator could have stood where the parser stopped. */
  private boolean inFormula() {
    return switch (tokens.type(0)) {
      case USE, SET, TABLE, SOURCE, REFERENCE -> false;
      case CAUTION -> tokens.holds(IF) && at > 3;
      case DEF ->
          tokens.holds(EQUAL) && at > 2 && tokens.type(at - 2) != COLON && expected.contains(EOF);
      case SOLVE -> tokens.holds(FROM) && at > 2;
      case GIVEN, ASSUME -> at > 2;
      case PLOT -> !expected.contains(AGAINST) || tokens.holds(AGAINST);
      case EXPECT, EXAMPLE -> tokens.holds(EQUAL);
      default -> true;
    };
  }

  /** The innermost bracket that is open where the parser stopped, or -1. */
  private int openBracket() {
    int depth = 0;
    for (int i = at - 1; i >= 0; i--) {
      depth += Tokens.nesting(tokens.type(i));
      if (depth > 0) {
        return i;
      }
    }
    return -1;
  }

  private String closer(int open) {
    return tokens.type(open) == OPEN ? "`)`" : "`]`";
  }

  private String found() {
    return quoted(tokens.text(at));
  }

  private Problem error(String message, String help) {
    return Problem.error("syntax", tokens.span(type == EOF ? at - 1 : at), message).withHelp(help);
  }
}
