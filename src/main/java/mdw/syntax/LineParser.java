package mdw.syntax;

import java.util.ArrayList;
import java.util.List;
import mdw.source.InputException;
import mdw.source.Problem;
import mdw.source.Problems;
import mdw.source.Source;
import mdw.source.Span;
import mdw.syntax.generated.MdwParser;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.BufferedTokenStream;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;

/** Runs the generated parser over one statement at a time; throws at the first mistake. */
final class LineParser {
  private static final int DEEPEST = 200;

  final Allowance allowance = new Allowance();

  /** Those of all that was read since they were last taken. */
  final List<Problem> warnings = new ArrayList<>();

  private final Bounded parser = new Bounded();

  LineParser() {
    parser.removeErrorListeners();
    parser.setErrorHandler(new BailErrorStrategy());
    parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
  }

  /** A statement that opens a block comes back with nothing in it. */
  Statement statement(Tokens placed, Statement.Role role) {
    allowance.takeStatement(placed.span(0));
    Tokens tokens = load(placed);
    try {
      Statement statement = new StatementBuilder(tokens).build(parser.statement(), role);
      noteDoubts(tokens);
      return statement;
    } catch (ParseCancellationException e) {
      throw explained(tokens, e);
    }
  }

  Expr formula(Tokens placed) {
    Tokens tokens = load(placed);
    try {
      Expr formula = new ExprBuilder(tokens).expression(parser.formula().expression());
      noteDoubts(tokens);
      return formula;
    } catch (ParseCancellationException e) {
      throw explained(tokens, e);
    }
  }

  Expr formula(Source source, int start, int end) {
    allowance.takeStatement(new Span(source, start, end));
    return formula(tokens(source, start, end));
  }

  private static Tokens tokens(Source source, int start, int end) {
    return Words.place(new LineReader(source, start, end).rest(), false);
  }

  /** What stands between braces in prose: a formula, perhaps with {@code -> unit}. */
  Statement.Inserted inserted(Span braces) {
    allowance.takeStatement(braces);
    Tokens tokens = tokens(braces.source(), braces.start() + 1, braces.end() - 1);
    int last = tokens.size() - 1;
    if (tokens.type(last - 1) != MdwParser.ARROW || tokens.type(last) != MdwParser.UNIT) {
      return new Statement.Inserted(braces, formula(tokens), null);
    }
    UnitText unit = new UnitText(tokens.span(last), UnitRun.plain(tokens.text(last)));
    return new Statement.Inserted(braces, formula(tokens.before(last - 1)), unit);
  }

  void reportWarnings(Problems out) {
    for (int i = 0; i < warnings.size(); i++) {
      out.add(warnings.get(i));
    }
    warnings.clear();
  }

  private void noteDoubts(Tokens tokens) {
    List<DoubtfulSigns.Doubt> doubts = DoubtfulSigns.in(tokens);
    for (int i = 0; i < doubts.size(); i++) {
      warnings.add(doubts.get(i).warning());
    }
  }

  static InputException tooLarge(Span span, String message) {
    return new InputException(
        Problem.error("limit-exceeded", span, message).withHelp("divide it into several steps"));
  }

  private Tokens load(Tokens placed) {
    if (placed.isCutShort()) {
      throw tooLarge(placed.span(0), "this statement has more than 250,000 words and signs");
    }
    allowance.take(placed);
    List<CommonToken> kept = new ArrayList<>(placed.size());
    for (int i = 0; i < placed.size(); i++) {
      if (!isLastComma(placed, i)) {
        kept.add(placed.get(i));
      }
    }
    parser.setTokenStream(new BufferedTokenStream(new ListTokenSource(kept)));
    parser.depth = 0;
    return placed.replacedBy(kept);
  }

  /** Items that stand one to a line may all end in a comma. */
  private static boolean isLastComma(Tokens tokens, int i) {
    return tokens.type(i) == MdwParser.COMMA
        && Tokens.endsOperand(tokens.type(i - 1))
        && Tokens.nesting(tokens.type(i + 1)) < 0
        && tokens.startsLine(i + 1);
  }

  private InputException explained(Tokens tokens, ParseCancellationException stop) {
    Token token = parser.getCurrentToken();
    int at = token.getType() == Token.EOF ? tokens.size() : token.getTokenIndex();
    if (stop.getCause() instanceof RecognitionException e) {
      return new InputException(new SyntaxErrors(tokens, at, e.getExpectedTokens()).explain());
    }
    return tooLarge(tokens.span(at), "this formula is nested more than " + DEEPEST + " deep");
  }

  /** Stops before the nesting can exhaust the stack. */
  private static final class Bounded extends MdwParser {
    int depth;

    Bounded() {
      super(null);
    }

    @Override
    public void enterRule(ParserRuleContext rule, int state, int index) {
      if (nests(rule) && depth++ > DEEPEST) {
        throw new ParseCancellationException();
      }
      // Most rules only pass on to the next, and ANTLR would make room for ten children in each.
      rule.children = new ArrayList<>(1);
      super.enterRule(rule, state, index);
    }

    @Override
    public void exitRule() {
      if (nests(getContext())) {
        depth--;
      }
      super.exitRule();
    }

    private static boolean nests(ParserRuleContext rule) {
      return switch (rule.getRuleIndex()) {
        case RULE_expression -> true;
        case RULE_signed -> rule.getParent().getRuleIndex() != RULE_product;
        case RULE_negation -> rule.getParent().getRuleIndex() == RULE_negation;
        default -> false;
      };
    }
  }
}
