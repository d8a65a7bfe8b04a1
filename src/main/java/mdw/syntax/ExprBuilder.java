package mdw.syntax;

import static mdw.syntax.generated.MdwLexer.AND;
import static mdw.syntax.generated.MdwLexer.ANGLE;
import static mdw.syntax.generated.MdwLexer.AT_LEAST;
import static mdw.syntax.generated.MdwLexer.AT_MOST;
import static mdw.syntax.generated.MdwLexer.DIVIDE;
import static mdw.syntax.generated.MdwLexer.DOT;
import static mdw.syntax.generated.MdwLexer.EQUAL;
import static mdw.syntax.generated.MdwLexer.GREATER;
import static mdw.syntax.generated.MdwLexer.IN_UNIT;
import static mdw.syntax.generated.MdwLexer.LESS;
import static mdw.syntax.generated.MdwLexer.MINUS;
import static mdw.syntax.generated.MdwLexer.NOT_EQUAL;
import static mdw.syntax.generated.MdwLexer.NUMBER;
import static mdw.syntax.generated.MdwLexer.OPEN;
import static mdw.syntax.generated.MdwLexer.OPEN_SQUARE;
import static mdw.syntax.generated.MdwLexer.OR;
import static mdw.syntax.generated.MdwLexer.PLUS;
import static mdw.syntax.generated.MdwLexer.ROOT;
import static mdw.syntax.generated.MdwLexer.TEXT;
import static mdw.syntax.generated.MdwLexer.TIMES;
import static mdw.syntax.generated.MdwParser.CARET;

import java.util.ArrayList;
import java.util.List;
import mdw.source.InputException;
import mdw.source.Span;
import mdw.syntax.generated.MdwParser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Makes the expressions of one statement from the parser's tree. */
final class ExprBuilder {
  private static final int MOST_OPERATORS = 20_000;

  private final Tokens tokens;
  private int operators;

  ExprBuilder(Tokens tokens) {
    this.tokens = tokens;
  }

  Span span(Token token) {
    return tokens.span(token.getTokenIndex());
  }

  Span span(ParserRuleContext rule) {
    return tokens.span(rule.start.getTokenIndex(), rule.stop.getTokenIndex());
  }

  Identifier identifier(TerminalNode name) {
    Span span = span(name.getSymbol());
    return new Identifier(span, Names.canonical(span.text()));
  }

  UnitText unit(TerminalNode unit) {
    Span span = span(unit.getSymbol());
    return new UnitText(span, UnitRun.plain(span.text()));
  }

  /** Any rule of the grammar from {@code expression} down to {@code primary}. */
  Expr expression(ParseTree tree) {
    ParserRuleContext rule = (ParserRuleContext) tree;
    while (rule.getChildCount() == 1 && rule.getChild(0) instanceof ParserRuleContext only) {
      rule = only;
    }
    return switch (rule.getRuleIndex()) {
      case MdwParser.RULE_expression -> choice((MdwParser.ExpressionContext) rule);
      case MdwParser.RULE_negation -> new Expr.Not(span(rule), expression(rule.getChild(1)));
      case MdwParser.RULE_comparison -> comparison(rule);
      case MdwParser.RULE_signed -> signed((MdwParser.SignedContext) rule);
      case MdwParser.RULE_power -> power((MdwParser.PowerContext) rule);
      case MdwParser.RULE_operand -> operand((MdwParser.OperandContext) rule);
      case MdwParser.RULE_primary -> primary((MdwParser.PrimaryContext) rule);
      default -> chain(rule);
    };
  }

  List<Expr> expressions(List<MdwParser.ExpressionContext> rules) {
    List<Expr> all = new ArrayList<>(rules.size());
    for (MdwParser.ExpressionContext rule : rules) {
      all.add(expression(rule));
    }
    return List.copyOf(all);
  }

  private Expr choice(MdwParser.ExpressionContext rule) {
    List<Expr> parts = expressions(rule.expression());
    return rule.IF() != null
        ? new Expr.If(span(rule), parts.get(0), parts.get(1), parts.get(2))
        : new Expr.Lookup(span(rule), rule.ALL() != null, expression(rule.operand()), parts.get(0));
  }

  private Expr chain(ParserRuleContext rule) {
    Expr left = expression(rule.getChild(0));
    Expr last = left;
    for (int i = 1; i < rule.getChildCount(); i += 2) {
      Token sign = counted(((TerminalNode) rule.getChild(i)).getSymbol());
      Expr right = expression(rule.getChild(i + 1));
      if (sign.getType() == DIVIDE) {
        UnitBinding.checkFraction(wholePart(sign.getTokenIndex()), last, right);
      }
      left = new Expr.Binary(left.span().to(right.span()), operator(sign), span(sign), left, right);
      last = right;
    }
    return left;
  }

  /** The number that a sign joins to a numerator, as in {@code 1-1/2}; else null. */
  private @Nullable Span wholePart(int bar) {
    boolean joined =
        tokens.type(bar - 2) == PLUS
            || (tokens.touching(bar - 2, MINUS) && tokens.touches(bar - 1));
    return joined
            && tokens.type(bar - 1) == NUMBER
            && tokens.type(bar - 3) == NUMBER
            && tokens.type(bar - 4) != CARET
        ? tokens.span(bar - 3)
        : null;
  }

  private Expr comparison(ParserRuleContext rule) {
    List<Expr> operands = new ArrayList<>();
    List<Operator> signs = new ArrayList<>();
    List<Span> places = new ArrayList<>();
    for (ParseTree child : rule.children) {
      if (child instanceof TerminalNode sign) {
        signs.add(operator(counted(sign.getSymbol())));
        places.add(span(sign.getSymbol()));
      } else {
        operands.add(expression(child));
      }
    }
    return new Expr.Compare(
        span(rule), List.copyOf(operands), List.copyOf(signs), List.copyOf(places));
  }

  private Expr signed(MdwParser.SignedContext rule) {
    Expr operand = expression(rule.signed());
    if (rule.sign.getType() != ROOT) {
      return rule.sign.getType() == MINUS ? new Expr.Negate(span(rule), operand) : operand;
    }
    Span sign = span(rule.sign);
    UnitBinding.checkRoot(sign, operand);
    Identifier function = new Identifier(sign, sign.text().equals("√") ? "sqrt" : "cbrt");
    Expr radicand = operand instanceof Expr.Group group ? group.inner() : operand;
    return new Expr.Call(span(rule), function, List.of(new Expr.Argument(null, radicand)));
  }

  private Expr power(MdwParser.PowerContext rule) {
    Expr base = expression(rule.operand());
    Span sign = span(counted(((TerminalNode) rule.getChild(1)).getSymbol()));
    Expr exponent = rule.CARET() != null ? expression(rule.signed()) : Literals.superscript(sign);
    if (rule.UNIT() != null) {
      exponent = UnitBinding.attach(exponent, unit(rule.UNIT()));
    }
    return UnitBinding.power(base, sign, exponent);
  }

  private Expr operand(MdwParser.OperandContext rule) {
    Expr value = expression(rule.primary());
    for (MdwParser.SuffixContext suffix : rule.suffix()) {
      Span span = value.span().to(span(suffix));
      value =
          switch (suffix.start.getType()) {
            case DOT -> new Expr.Field(span, value, field(suffix));
            case IN_UNIT -> inUnit(span, value, suffix);
            default -> UnitBinding.attach(value, unit(suffix.UNIT()));
          };
    }
    return value;
  }

  private Identifier field(MdwParser.SuffixContext suffix) {
    int dot = counted(suffix.start).getTokenIndex();
    if (tokens.type(dot - 1) == NUMBER) {
      throw new InputException(SyntaxErrors.strayPoint(tokens.span(dot)));
    }
    return identifier(suffix.NAME());
  }

  private Expr inUnit(Span span, Expr value, MdwParser.SuffixContext suffix) {
    int open = counted(suffix.start).getTokenIndex();
    UnitText unit = unit(suffix.UNIT());
    if (unit.text().equals("1")) {
      throw new InputException(SyntaxErrors.indexed(tokens, open));
    }
    return new Expr.InUnit(span, value, unit);
  }

  private Expr primary(MdwParser.PrimaryContext rule) {
    Span span = span(rule);
    return switch (rule.start.getType()) {
      case NUMBER -> Literals.numeral(span);
      case ANGLE -> Literals.angle(span);
      case TEXT -> Literals.text(span);
      case DOT -> new Expr.Column(span, identifier(rule.NAME()).name());
      case OPEN -> new Expr.Group(span, expression(rule.expression(0)));
      case OPEN_SQUARE -> {
        checkCommas(rule.COMMA(), true);
        yield new Expr.ListOf(span, expressions(rule.expression()));
      }
      default ->
          rule.getChildCount() == 1
              ? new Expr.Name(span, Names.canonical(span.text()))
              : call(rule);
    };
  }

  private Expr call(MdwParser.PrimaryContext rule) {
    checkCommas(rule.COMMA(), false);
    Identifier function = identifier(rule.NAME());
    List<MdwParser.ArgumentContext> written = rule.argument();
    List<Expr.Argument> arguments = new ArrayList<>();
    for (MdwParser.ArgumentContext argument : written) {
      Expr value = expression(argument.expression());
      if (argument.range() == null) {
        arguments.add(
            new Expr.Argument(argument.KEY() == null ? null : identifier(argument.KEY()), value));
      } else if (written.size() == 2
          && arguments.size() == 1
          && arguments.get(0).name() == null
          && value instanceof Expr.Name name) {
        List<Expr> ends = expressions(argument.range().expression());
        return new Expr.Range(
            span(rule),
            function,
            arguments.get(0).value(),
            new Identifier(name.span(), name.name()),
            ends.get(0),
            ends.get(1));
      } else {
        throw SyntaxErrors.refusal(
            span(argument),
            "a range needs one formula and one variable before it",
            "write it as in `integrate(w*x, x from 0 m to L)`");
      }
    }
    return new Expr.Call(span(rule), function, List.copyOf(arguments));
  }

  private void checkCommas(List<TerminalNode> commas, boolean list) {
    List<Integer> places = new ArrayList<>(commas.size());
    for (TerminalNode comma : commas) {
      places.add(comma.getSymbol().getTokenIndex());
    }
    Commas.check(tokens, places, list);
  }

  private Token counted(Token operator) {
    if (++operators > MOST_OPERATORS) {
      throw LineParser.tooLarge(span(operator), "this statement has more than 20,000 operators");
    }
    return operator;
  }

  private static Operator operator(Token sign) {
    return switch (sign.getType()) {
      case PLUS -> Operator.ADD;
      case MINUS -> Operator.SUBTRACT;
      case TIMES -> Operator.MULTIPLY;
      case DIVIDE -> Operator.DIVIDE;
      case EQUAL -> Operator.EQUAL;
      case NOT_EQUAL -> Operator.NOT_EQUAL;
      case LESS -> Operator.LESS;
      case AT_MOST -> Operator.AT_MOST;
      case GREATER -> Operator.GREATER;
      case AT_LEAST -> Operator.AT_LEAST;
      case AND -> Operator.AND;
      case OR -> Operator.OR;
      default -> throw new IllegalArgumentException(sign.getText());
    };
  }
}
