package mdw.syntax;

import static mdw.syntax.generated.MdwLexer.AGAINST;
import static mdw.syntax.generated.MdwLexer.ALL;
import static mdw.syntax.generated.MdwLexer.ANSWER;
import static mdw.syntax.generated.MdwLexer.ARROW;
import static mdw.syntax.generated.MdwLexer.ASSUME;
import static mdw.syntax.generated.MdwLexer.CAUTION;
import static mdw.syntax.generated.MdwLexer.CHECK;
import static mdw.syntax.generated.MdwLexer.CLOSE;
import static mdw.syntax.generated.MdwLexer.CLOSE_SQUARE;
import static mdw.syntax.generated.MdwLexer.COLON;
import static mdw.syntax.generated.MdwLexer.COMMA;
import static mdw.syntax.generated.MdwLexer.DEF;
import static mdw.syntax.generated.MdwLexer.DOT;
import static mdw.syntax.generated.MdwLexer.DOWN;
import static mdw.syntax.generated.MdwLexer.EQUAL;
import static mdw.syntax.generated.MdwLexer.ERRATUM;
import static mdw.syntax.generated.MdwLexer.EXAMPLE;
import static mdw.syntax.generated.MdwLexer.EXPECT;
import static mdw.syntax.generated.MdwLexer.GIVEN;
import static mdw.syntax.generated.MdwLexer.GREATEST;
import static mdw.syntax.generated.MdwLexer.HIDE;
import static mdw.syntax.generated.MdwLexer.IN_UNIT;
import static mdw.syntax.generated.MdwLexer.KEY;
import static mdw.syntax.generated.MdwLexer.LEAST;
import static mdw.syntax.generated.MdwLexer.LOG;
import static mdw.syntax.generated.MdwLexer.LOOKUP;
import static mdw.syntax.generated.MdwLexer.MARK;
import static mdw.syntax.generated.MdwLexer.MARKS;
import static mdw.syntax.generated.MdwLexer.NAME;
import static mdw.syntax.generated.MdwLexer.NEAREST;
import static mdw.syntax.generated.MdwLexer.NUMBER;
import static mdw.syntax.generated.MdwLexer.OPEN;
import static mdw.syntax.generated.MdwLexer.OPEN_SQUARE;
import static mdw.syntax.generated.MdwLexer.PLOT;
import static mdw.syntax.generated.MdwLexer.REFERENCE;
import static mdw.syntax.generated.MdwLexer.REQUIRE;
import static mdw.syntax.generated.MdwLexer.SAY;
import static mdw.syntax.generated.MdwLexer.SET;
import static mdw.syntax.generated.MdwLexer.SHOW;
import static mdw.syntax.generated.MdwLexer.SOLVE;
import static mdw.syntax.generated.MdwLexer.SOURCE;
import static mdw.syntax.generated.MdwLexer.SUPERSCRIPT;
import static mdw.syntax.generated.MdwLexer.TABLE;
import static mdw.syntax.generated.MdwLexer.TO;
import static mdw.syntax.generated.MdwLexer.UNIT;
import static mdw.syntax.generated.MdwLexer.UP;
import static mdw.syntax.generated.MdwLexer.USE;
import static mdw.syntax.generated.MdwLexer.WHERE;
import static mdw.syntax.generated.MdwLexer.WITHIN;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.CommonToken;

/** Gives tokens the meaning that their position decides, which keeps most words unreserved. */
final class Words {
  static final List<String> STATEMENTS =
      List.of(
          "use",
          "set",
          "given",
          "assume",
          "solve",
          "check",
          "answer",
          "expect",
          "erratum",
          "example",
          "require",
          "source",
          "def",
          "table",
          "plot",
          "hide",
          "show",
          "caution",
          "reference");

  private Words() {}

  /** The statement word that this token would be at the start of a line, else {@code NAME}. */
  static int statement(Tokens tokens, int i) {
    if (tokens.type(i) != NAME || tokens.type(i + 1) == EQUAL) {
      return NAME;
    }
    return switch (tokens.text(i)) {
      case "use" -> USE;
      case "set" -> SET;
      case "given" -> GIVEN;
      case "assume" -> ASSUME;
      case "solve" -> SOLVE;
      case "check" -> CHECK;
      case "answer" -> ANSWER;
      case "expect" -> EXPECT;
      case "erratum" -> ERRATUM;
      case "example" -> EXAMPLE;
      case "require" -> REQUIRE;
      case "source" -> SOURCE;
      case "def" -> DEF;
      case "table" -> TABLE;
      case "plot" -> PLOT;
      case "hide" -> HIDE;
      case "show" -> SHOW;
      case "caution" -> CAUTION;
      case "reference" -> REFERENCE;
      default -> NAME;
    };
  }

  /** Where the statement proper starts: after its {@code hide}, if it has one. */
  static int afterHide(Tokens raw) {
    return raw.size() > 1 && statement(raw, 0) == HIDE ? 1 : 0;
  }

  /** Whether items of the statement may be named, as in {@code M = F*x}. */
  static boolean namesItems(int word) {
    return word == PLOT || word == SHOW;
  }

  static boolean takesComparison(int word) {
    return word == CHECK || word == EXPECT || word == ERRATUM || word == EXAMPLE || word == REQUIRE;
  }

  /** The meaning of a word that follows a complete operand, else {@code NAME}. */
  static int clause(String word) {
    return switch (word) {
      case "to" -> TO;
      case "within" -> WITHIN;
      case "marks" -> MARKS;
      case "against" -> AGAINST;
      case "log" -> LOG;
      case "mark" -> MARK;
      case "source" -> SOURCE;
      default -> NAME;
    };
  }

  /** Retypes the words and joins each unit into one token. */
  static Tokens place(Tokens raw, boolean statement) {
    int first = statement ? afterHide(raw) : 0;
    int word = statement ? statement(raw, first) : NAME;
    List<CommonToken> list = new ArrayList<>(raw.size());
    Tokens placed = raw.replacedBy(list);
    int depth = 0;
    int i = 0;
    while (i < raw.size()) {
      CommonToken token = raw.get(i);
      int before = placed.type(list.size() - 1);
      boolean inHeader = word == DEF && depth == 1 && before != EQUAL;
      boolean onlyUnit =
          before == ARROW
              || before == IN_UNIT
              || (word == DEF && depth == 1 && before == COLON)
              || (word == DEF && depth == 2 && before == OPEN_SQUARE && raw.type(i - 2) == COLON);
      int next = onlyUnit || takesUnit(before) ? UnitRun.end(raw, i, onlyUnit) : i;
      if (next > i) {
        token.setStopIndex(raw.end(next - 1) - 1);
        token.setType(UNIT);
      } else if (token.getType() == OPEN_SQUARE && raw.touches(i) && Tokens.endsOperand(before)) {
        token.setType(IN_UNIT);
      } else if (i < first) {
        token.setType(HIDE);
      } else if (token.getType() == NAME
          && word != NAME
          && i <= first + (word == ERRATUM ? 1 : 0)) {
        token.setType(statement(raw, i));
      } else if (word == TABLE && Tokens.endsOperand(before) && raw.text(i).equals("reference")) {
        token.setType(REFERENCE);
      } else if (token.getType() == NAME && word != SET) {
        token.setType(meaning(raw, i, before, namesItems(word) && depth == 0, inHeader));
      }
      depth += Tokens.nesting(token.getType());
      list.add(token);
      if (word == DEF && depth == 0 && token.getType() == EQUAL) {
        word = NAME;
      }
      i = Math.max(next, i + 1);
    }
    return placed;
  }

  private static boolean takesUnit(int before) {
    return before == NUMBER || before == CLOSE || before == CLOSE_SQUARE || before == SUPERSCRIPT;
  }

  private static int meaning(Tokens raw, int i, int before, boolean curves, boolean parameters) {
    int after = raw.type(i + 1);
    if (Tokens.endsOperand(before)) {
      return clause(raw.text(i));
    }
    if (before == SAY) {
      return switch (raw.text(i)) {
        case "up" -> UP;
        case "down" -> DOWN;
        case "nearest" -> NEAREST;
        default -> NAME;
      };
    }
    // In `solve least marks 3`, the unknown is called `least`.
    if (before == SOLVE
        && after == NAME
        && !(raw.text(i + 1).equals("marks") && raw.type(i + 2) == NUMBER)) {
      return switch (raw.text(i)) {
        case "least" -> LEAST;
        case "greatest" -> GREATEST;
        default -> NAME;
      };
    }
    if (before == LOOKUP) {
      return raw.text(i).equals("all") && after != WHERE && after != DOT ? ALL : NAME;
    }
    boolean argument = after == COLON && !parameters && (before == OPEN || before == COMMA);
    boolean curve = after == EQUAL && curves && (namesItems(before) || before == COMMA);
    return argument || curve ? KEY : NAME;
  }
}
