package mdw.syntax;

import static mdw.syntax.generated.MdwLexer.ANSWER;
import static mdw.syntax.generated.MdwLexer.ASSUME;
import static mdw.syntax.generated.MdwLexer.CAUTION;
import static mdw.syntax.generated.MdwLexer.DEF;
import static mdw.syntax.generated.MdwLexer.DOWN;
import static mdw.syntax.generated.MdwLexer.GIVEN;
import static mdw.syntax.generated.MdwLexer.NAME;
import static mdw.syntax.generated.MdwLexer.NEAREST;
import static mdw.syntax.generated.MdwLexer.PLOT;
import static mdw.syntax.generated.MdwLexer.REFERENCE;
import static mdw.syntax.generated.MdwLexer.REQUIRE;
import static mdw.syntax.generated.MdwLexer.SAY;
import static mdw.syntax.generated.MdwLexer.SET;
import static mdw.syntax.generated.MdwLexer.SHOW;
import static mdw.syntax.generated.MdwLexer.SOLVE;
import static mdw.syntax.generated.MdwLexer.SOURCE;
import static mdw.syntax.generated.MdwLexer.TABLE;
import static mdw.syntax.generated.MdwLexer.TEXT;
import static mdw.syntax.generated.MdwLexer.UP;
import static mdw.syntax.generated.MdwLexer.USE;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import mdw.source.Span;
import mdw.syntax.Statement.Finish;
import mdw.syntax.Statement.Role;
import mdw.syntax.generated.MdwParser;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Makes one statement from the parser's tree. */
final class StatementBuilder {
  private final Tokens tokens;
  private final ExprBuilder parts;
  private final Span span;

  StatementBuilder(Tokens tokens) {
    this.tokens = tokens;
    this.parts = new ExprBuilder(tokens);
    this.span = tokens.span();
  }

  /** Not for a bare {@code given} or {@code assume}, which is no statement of the tree. */
  Statement build(MdwParser.StatementContext rule, Role role) {
    return switch (tokens.type(0)) {
      case NAME -> step(rule.step(), role);
      case GIVEN -> step(rule.data().step(), Role.GIVEN);
      case ASSUME -> step(rule.data().step(), Role.ASSUMED);
      case USE ->
          tokens.type(1) == TEXT
              ? new Statement.UseFile(span, Literals.text(tokens.span(1)))
              : new Statement.UseModule(span, new Identifier(tokens.span(1), tokens.text(1)));
      case SET ->
          new Statement.Setting(
              span,
              parts.identifier(rule.setting().NAME(0)),
              tokens.span(2),
              tokens.type(2) == TEXT ? Literals.text(tokens.span(2)).value() : tokens.text(2));
      case SOLVE -> solve(rule.solve());
      case ANSWER ->
          new Statement.Answer(
              span,
              parts.expressions(rule.answer().expression()),
              label(rule.answer().TEXT()),
              marks(rule.answer().marks()));
      case REQUIRE ->
          new Statement.Require(
              span, parts.expression(rule.require().expression()), label(rule.require().TEXT()));
      case SOURCE -> new Statement.Citation(span, Literals.text(tokens.span(1)).value());
      case DEF -> definition(rule.definition());
      case TABLE -> table(rule.table());
      case PLOT -> plot(rule.plot());
      case SHOW -> new Statement.Show(span, curves(rule.show().curve()), label(rule.show().TEXT()));
      case CAUTION ->
          new Statement.Caution(
              span, words(rule.caution().TEXT()), optional(rule.caution().expression()));
      case REFERENCE -> new Statement.Reference(span, words(rule.reference().TEXT()));
      default -> claim(rule.claim());
    };
  }

  private Statement step(MdwParser.StepContext rule, Role role) {
    return new Statement.Step(
        span,
        role,
        parts.identifier(rule.NAME()),
        parts.expression(rule.expression()),
        finish(rule.finish()),
        false);
  }

  private Finish finish(MdwParser.FinishContext rule) {
    if (rule.getChildCount() == 0) {
      return Finish.NONE;
    }
    return new Finish(
        unit(rule.UNIT()),
        rule.say() == null ? null : say(rule.say()),
        label(rule.TEXT()),
        marks(rule.marks()));
  }

  private Statement.Say say(MdwParser.SayContext rule) {
    Statement.Rounding rounding =
        switch (rule.rounding == null ? SAY : rule.rounding.getType()) {
          case UP -> Statement.Rounding.UP;
          case DOWN -> Statement.Rounding.DOWN;
          case NEAREST -> Statement.Rounding.NEAREST;
          default -> Statement.Rounding.ADOPT;
        };
    return new Statement.Say(parts.span(rule), rounding, parts.expression(rule.expression()));
  }

  private Statement solve(MdwParser.SolveContext rule) {
    List<Identifier> unknowns = new ArrayList<>();
    for (TerminalNode name : rule.NAME()) {
      unknowns.add(parts.identifier(name));
    }
    Finish finish = finish(rule.finish());
    Statement.Pick pick =
        rule.LEAST() != null
            ? Statement.Pick.LEAST
            : rule.GREATEST() != null ? Statement.Pick.GREATEST : null;
    if (unknowns.size() > 1 && pick != null) {
      throw SyntaxErrors.refusal(
          parts.span((rule.LEAST() != null ? rule.LEAST() : rule.GREATEST()).getSymbol()),
          "`" + pick.word() + "` chooses among the roots of one unknown",
          "in a system, choose the root with a line such as `0 < x < 5`");
    }
    if (unknowns.size() > 1 && rule.FROM() != null) {
      throw SyntaxErrors.refusal(
          parts.span(rule.FROM().getSymbol()),
          "`from` solves for one unknown",
          "for several, put each equation on a line of its own below `solve`, then `end`");
    }
    if (unknowns.size() > 1 && (finish.unit() != null || finish.say() != null)) {
      throw SyntaxErrors.refusal(
          parts.span(rule.finish()),
          "`->` and `say` apply to one unknown",
          "convert or round each unknown in a step after `end`");
    }
    if (rule.FROM() == null) {
      return new Statement.Solve(
          span, pick, List.copyOf(unknowns), List.of(), List.of(), finish, false);
    }
    if (parts.expression(rule.comparison()) instanceof Expr.Compare equation
        && equation.operators().equals(List.of(Operator.EQUAL))) {
      List<Expr> conditions =
          rule.WHERE() == null ? List.of() : List.of(parts.expression(rule.expression()));
      return new Statement.Solve(
          span, pick, List.copyOf(unknowns), List.of(equation), conditions, finish, false);
    }
    throw SyntaxErrors.refusal(
        parts.span(rule.comparison()),
        "`solve` needs an equation with one `=`",
        "write it as in `solve d from tau = 16*T / (pi*d^3)`; a condition goes after `where`");
  }

  private Statement claim(MdwParser.ClaimContext rule) {
    boolean erratum = rule.ERRATUM() != null;
    MdwParser.CheckContext check = rule.check();
    if (check != null) {
      return new Statement.Check(
          span,
          parts.expression(check.expression()),
          label(check.TEXT()),
          erratum,
          marks(check.marks()));
    }
    MdwParser.ExpectContext expect = rule.expect();
    Statement.Claim plain =
        expect.EXAMPLE() != null ? Statement.Claim.EXAMPLE : Statement.Claim.EXPECT;
    return new Statement.Expect(
        span,
        erratum ? Statement.Claim.ERRATUM : plain,
        parts.expression(expect.sum()),
        parts.expression(expect.expected),
        optional(expect.within),
        label(expect.TEXT()));
  }

  private Statement definition(MdwParser.DefinitionContext rule) {
    Identifier name = parts.identifier(rule.NAME());
    List<Statement.Parameter> parameters = new ArrayList<>();
    for (MdwParser.ParameterContext p : rule.parameter()) {
      parameters.add(
          new Statement.Parameter(
              parts.identifier(p.NAME()),
              unit(p.UNIT()),
              p.OPEN_SQUARE() != null,
              optional(p.expression()),
              label(p.TEXT())));
    }
    List<Statement> body =
        rule.EQUAL() == null
            ? List.of()
            : List.of(
                new Statement.Step(
                    span,
                    Role.STEP,
                    name,
                    parts.expression(rule.expression()),
                    finish(rule.finish()),
                    false));
    return new Statement.Def(span, name, List.copyOf(parameters), unit(rule.UNIT()), body);
  }

  private Statement table(MdwParser.TableContext rule) {
    if (rule.title != null && rule.laterTitle != null) {
      throw SyntaxErrors.refusal(
          parts.span(rule.laterTitle),
          "this table has a title already",
          "to say where its figures come from, put `source` before this text");
    }
    List<String> references = new ArrayList<>();
    for (MdwParser.ReferenceContext reference : rule.reference()) {
      references.add(words(reference.TEXT()));
    }
    Token title = rule.title != null ? rule.title : rule.laterTitle;
    return new Statement.TableDef(
        span,
        parts.identifier(rule.NAME()),
        title == null ? null : Literals.text(parts.span(title)).value(),
        rule.citation() == null ? null : label(rule.citation().TEXT()),
        List.copyOf(references),
        null,
        List.of(),
        rule.file == null ? null : Literals.text(parts.span(rule.file)),
        false);
  }

  private List<Statement.Curve> curves(List<MdwParser.CurveContext> rules) {
    List<Statement.Curve> curves = new ArrayList<>();
    for (MdwParser.CurveContext curve : rules) {
      curves.add(
          new Statement.Curve(
              curve.KEY() == null ? null : parts.identifier(curve.KEY()),
              parts.expression(curve.expression())));
    }
    return List.copyOf(curves);
  }

  private Statement plot(MdwParser.PlotContext rule) {
    List<Statement.Curve> curves = curves(rule.curve());
    Set<String> logarithmic = new HashSet<>();
    for (MdwParser.ScaleContext scale : rule.scale()) {
      Identifier axis = parts.identifier(scale.NAME());
      if (!axis.name().equals("x") && !axis.name().equals("y")) {
        throw SyntaxErrors.refusal(
            axis.span(), "`log` needs the name of an axis", "write `log x` or `log y`");
      }
      logarithmic.add(axis.name());
    }
    List<Statement.Mark> marks = new ArrayList<>();
    for (MdwParser.MarkContext mark : rule.mark()) {
      List<Expr> point = parts.expressions(mark.expression());
      marks.add(new Statement.Mark(point.get(0), point.get(1), label(mark.TEXT())));
    }
    MdwParser.RangeContext range = rule.range();
    return new Statement.Plot(
        span,
        curves,
        parts.expression(rule.expression()),
        range == null ? null : parts.expression(range.expression(0)),
        range == null ? null : parts.expression(range.expression(1)),
        label(rule.TEXT()),
        logarithmic.contains("x"),
        logarithmic.contains("y"),
        List.copyOf(marks));
  }

  private @Nullable Expr optional(@Nullable ParseTree rule) {
    return rule == null ? null : parts.expression(rule);
  }

  private @Nullable UnitText unit(@Nullable TerminalNode unit) {
    return unit == null ? null : parts.unit(unit);
  }

  private @Nullable String label(@Nullable TerminalNode text) {
    return text == null ? null : Literals.text(parts.span(text.getSymbol())).value();
  }

  /** The text of a caution or a reference, which is all that it has to say. */
  private String words(TerminalNode text) {
    Expr.Text read = Literals.text(parts.span(text.getSymbol()));
    if (read.value().isBlank()) {
      throw SyntaxErrors.refusal(
          read.span(), "this text is empty", "write what the reader is to be told");
    }
    return read.value();
  }

  private double marks(MdwParser.@Nullable MarksContext rule) {
    return rule == null ? 0 : Literals.numeral(parts.span(rule.stop)).value();
  }
}
