package mdw.syntax;

import static mdw.syntax.generated.MdwLexer.ASSUME;
import static mdw.syntax.generated.MdwLexer.COMMA;
import static mdw.syntax.generated.MdwLexer.DEF;
import static mdw.syntax.generated.MdwLexer.GIVEN;
import static mdw.syntax.generated.MdwLexer.GREATEST;
import static mdw.syntax.generated.MdwLexer.LEAST;
import static mdw.syntax.generated.MdwLexer.NAME;
import static mdw.syntax.generated.MdwLexer.SOLVE;
import static mdw.syntax.generated.MdwLexer.TABLE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import mdw.source.Grid;
import mdw.source.Problem;
import mdw.source.Source;
import mdw.source.Span;

/** Joins the first line of a block to what it holds, and stands in for what cannot be read. */
final class BlockStatements {
  private BlockStatements() {}

  static Statement fill(
      Statement head,
      Span end,
      List<Statement> body,
      List<Expr> formulas,
      List<Span> rows,
      LineParser parser) {
    Span span = head.span().to(end);
    if (head instanceof Statement.Def def) {
      return new Statement.Def(span, def.name(), def.parameters(), def.result(), List.copyOf(body));
    }
    if (head instanceof Statement.TableDef table) {
      Grid cells = Rows.grid(head.span(), rows);
      return new Statement.TableDef(
          span,
          table.name(),
          table.title(),
          table.citation(),
          table.references(),
          cells,
          Rows.formulas(cells, parser),
          null,
          false);
    }
    return system((Statement.Solve) head, span, formulas);
  }

  private static Statement system(Statement.Solve head, Span span, List<Expr> formulas) {
    List<Expr.Compare> equations = new ArrayList<>();
    List<Expr> conditions = new ArrayList<>();
    for (Expr formula : formulas) {
      if (formula instanceof Expr.Compare chain
          && Collections.frequency(chain.operators(), Operator.EQUAL) == chain.operators().size()) {
        // a = b = c is two equations.
        for (int i = 0; i < chain.operators().size(); i++) {
          List<Expr> sides = chain.operands().subList(i, i + 2);
          equations.add(
              new Expr.Compare(
                  sides.get(0).span().to(sides.get(1).span()),
                  sides,
                  List.of(Operator.EQUAL),
                  List.of(chain.operatorSpans().get(i))));
        }
      } else {
        conditions.add(formula);
      }
    }
    if (equations.isEmpty()) {
      throw SyntaxErrors.refusal(
          head.span(),
          "this `solve` has no equation",
          "put an equation for each unknown between it and `end`");
    }
    return new Statement.Solve(
        span,
        head.pick(),
        head.unknowns(),
        List.copyOf(equations),
        List.copyOf(conditions),
        head.finish(),
        false);
  }

  /** The offset is the start of the line before which the {@code end} belongs. */
  static Problem unclosed(Tokens head, int offset) {
    Source source = head.source();
    String oneLine =
        switch (head.type(0)) {
          case SOLVE -> ", or write it on one line as `solve x from a = b`";
          case DEF -> ", or write it on one line as `def f(x) = 2*x`";
          default -> "";
        };
    boolean lineEnded = source.text().charAt(offset - 1) == '\n';
    return Problem.error("syntax", head.span(0), "this `" + head.text(0) + "` has no `end`")
        .withHelp("put `end` below line " + source.lineAt(offset - 1) + oneLine)
        .withFix(new Span(source, offset, offset), lineEnded ? "end\n" : "\nend\n");
  }

  static Statement broken(Tokens tokens) {
    int word = tokens.type(0);
    if (word == DEF) {
      return new Statement.Broken(
          tokens.span(), List.of(), tokens.type(1) == NAME ? name(tokens, 1) : null);
    }
    List<Identifier> names = new ArrayList<>();
    if (word == NAME && !Tokens.isArithmetic(tokens.type(1))) {
      names.add(name(tokens, 0));
    } else if (word == GIVEN || word == ASSUME || word == TABLE || word == SOLVE) {
      int first = tokens.type(1) == LEAST || tokens.type(1) == GREATEST ? 2 : 1;
      for (int i = first; tokens.type(i) == NAME || tokens.type(i) == COMMA; i++) {
        if (tokens.type(i) == NAME) {
          names.add(name(tokens, i));
        }
      }
    }
    return new Statement.Broken(tokens.span(), List.copyOf(names), null);
  }

  private static Identifier name(Tokens tokens, int i) {
    return new Identifier(tokens.span(i), Names.canonical(tokens.text(i)));
  }
}
