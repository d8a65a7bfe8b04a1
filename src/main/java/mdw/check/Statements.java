package mdw.check;

import java.util.ArrayList;
import java.util.List;
import mdw.program.Action;
import mdw.program.Term;
import mdw.program.Type;
import mdw.source.InputException;
import mdw.source.Problem;
import mdw.syntax.DefinedNames;
import mdw.syntax.Expr;
import mdw.syntax.Identifier;
import mdw.syntax.Statement;
import org.jspecify.annotations.Nullable;

/** Checks the statements of a file, or of a formula's body, in order. */
final class Statements implements Statement.Visitor {
  private final Session session;
  private final Scope scope;
  private final Expressions expressions;
  private final Steps steps;
  private final Declarations declarations;
  private final List<Action> actions = new ArrayList<>();
  private boolean whole = true;

  Statements(Session session, Scope scope) {
    this.session = session;
    this.scope = scope;
    this.expressions = new Expressions(session, scope);
    this.steps = new Steps(session, scope, expressions);
    this.declarations = new Declarations(session, scope);
  }

  /** Whether no statement had to be left out. */
  boolean isWhole() {
    return whole;
  }

  List<Action> check(List<Statement> statements) {
    for (Statement statement : statements) {
      if (!scope.isFile()) {
        statement.accept(this);
      } else if (!session.exhausted()) {
        checkWithinLimits(statement);
      }
    }
    return actions;
  }

  private void checkWithinLimits(Statement statement) {
    Problem fault;
    try {
      statement.accept(this);
      return;
    } catch (InputException e) {
      fault = e.diagnostic();
    } catch (ArithmeticException e) {
      fault =
          Problem.error(
                  "limit-exceeded",
                  statement.span(),
                  "the exponents of the units here are too large")
              .withHelp("take plain numbers, as in `x[mm]`, before raising to high powers");
    }
    session.report(
        fault.span().source() == statement.span().source() || fault.code().equals("syntax")
            ? fault
            : fault.movedTo(statement.span()));
    abandon(DefinedNames.of(statement));
  }

  private void abandon(List<Identifier> names) {
    whole = false;
    for (Identifier name : names) {
      scope.put(scope.allocate(name, Type.Simple.UNKNOWN, null, null));
    }
  }

  @Override
  public void visit(Statement.Step step) {
    add(steps.check(step));
  }

  @Override
  public void visit(Statement.Solve solve) {
    add(new SolveCheck(session, scope, steps).check(solve));
  }

  @Override
  public void visit(Statement.Check check) {
    Term condition = expressions.condition(check.condition(), true);
    add(
        condition.type().isUnknown()
            ? null
            : new Action.Check(
                check.span(), condition, check.label(), check.erratum(), check.marks()));
  }

  @Override
  public void visit(Statement.Require require) {
    Term condition = expressions.condition(require.condition(), true);
    add(
        condition.type().isUnknown()
            ? null
            : new Action.Require(require.span(), condition, require.message()));
  }

  @Override
  public void visit(Statement.Answer answer) {
    List<Term> values = expressions.check(answer.values());
    add(
        Expressions.anyUnknown(values)
            ? null
            : new Action.Answer(answer.span(), values, answer.label(), answer.marks()));
  }

  @Override
  public void visit(Statement.Expect expect) {
    add(new Expectations(session, expressions).check(expect));
  }

  @Override
  public void visit(Statement.Heading heading) {
    add(new Action.Heading(heading.span(), heading.level(), heading.text()));
  }

  @Override
  public void visit(Statement.Prose prose) {
    add(new ProseCheck(session, expressions, steps).check(prose));
  }

  @Override
  public void visit(Statement.Plot plot) {
    add(new PlotCheck(session, scope, expressions).check(plot, actions));
  }

  @Override
  public void visit(Statement.TableDef table) {
    TableCheck checker = new TableCheck(session, scope, expressions);
    if (table.formulas().isEmpty()) {
      checker.declare(table);
    } else {
      add(checker.step(table));
    }
  }

  @Override
  public void visit(Statement.Def definition) {
    if (isOutsideDef(definition)) {
      declarations.define(definition);
      for (Statement inside : definition.body()) {
        if (inside instanceof Statement.Expect example
            && example.claim() == Statement.Claim.EXAMPLE) {
          visit(example);
        }
      }
    }
  }

  @Override
  public void visit(Statement.UseModule use) {
    if (isOutsideDef(use)) {
      declarations.useModule(use);
    }
  }

  @Override
  public void visit(Statement.UseFile use) {
    if (isOutsideDef(use)) {
      add(session.usedFiles.use(use, scope));
    }
  }

  @Override
  public void visit(Statement.Setting setting) {
    if (isOutsideDef(setting)) {
      add(declarations.setting(setting));
    }
  }

  @Override
  public void visit(Statement.Citation citation) {
    add(new Action.Setting(citation.span(), "source", citation.text()));
  }

  @Override
  public void visit(Statement.Reference reference) {
    add(new Action.Setting(reference.span(), Action.Setting.REFERENCE, reference.text()));
  }

  @Override
  public void visit(Statement.Show show) {
    add(new ShowCheck(session, expressions).check(show));
  }

  @Override
  public void visit(Statement.Caution caution) {
    Expr written = caution.condition();
    Term condition = written == null ? null : expressions.condition(written, true);
    add(
        condition != null && condition.type().isUnknown()
            ? null
            : new Action.Caution(caution.span(), caution.text(), condition));
  }

  @Override
  public void visit(Statement.Broken broken) {
    abandon(broken.variables());
    Identifier function = broken.function();
    if (function != null && scope.isFile()) {
      scope.namespace().put(function.name(), function.span(), null);
    }
  }

  /** Whether the statement stands in a file; if not, that is reported. */
  private boolean isOutsideDef(Statement statement) {
    if (!scope.isFile()) {
      session.report(
          Problem.error("syntax", statement.span(), "this statement cannot stand inside a `def`")
              .withHelp("move it above the `def`"));
    }
    return scope.isFile();
  }

  private void add(@Nullable Action action) {
    if (action == null) {
      whole = false;
      return;
    }
    Action standing =
        scope.isFile() ? session.replacements.follow(action, session.dependencies) : action;
    if (standing != null) {
      actions.add(standing);
    }
  }
}
