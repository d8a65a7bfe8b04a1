package mdw.check;

import java.util.ArrayList;
import java.util.List;
import mdw.program.Action;
import mdw.program.Term;
import mdw.program.Type;
import mdw.source.InputException;
import mdw.source.Problem;
import mdw.syntax.Identifier;
import mdw.syntax.Statement;
import org.jspecify.annotations.Nullable;

/** Checks the statements of a file, or of a formula's body, in order. */
final class Statements {
  private final Session session;
  private final Scope scope;
  private final Expressions expressions;
  private final Steps steps;
  private final List<Action> actions = new ArrayList<>();
  private boolean whole = true;

  Statements(Session session, Scope scope) {
    this.session = session;
    this.scope = scope;
    this.expressions = new Expressions(session, scope);
    this.steps = new Steps(session, scope, expressions);
  }

  /** Whether no statement had to be left out. */
  boolean isWhole() {
    return whole;
  }

  List<Action> check(List<Statement> statements) {
    for (Statement statement : statements) {
      if (!scope.isFile()) {
        check(statement);
      } else if (!session.exhausted()) {
        checkWithinLimits(statement);
      }
    }
    return actions;
  }

  private void checkWithinLimits(Statement statement) {
    Problem fault;
    try {
      check(statement);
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
    if (statement instanceof Statement.Step step) {
      abandon(List.of(step.name()));
    } else if (statement instanceof Statement.Solve solve) {
      abandon(solve.unknowns());
    }
  }

  private void abandon(List<Identifier> names) {
    whole = false;
    for (Identifier name : names) {
      scope.put(scope.allocate(name, Type.Simple.UNKNOWN, null, null));
    }
  }

  private void check(Statement statement) {
    if (statement instanceof Statement.Step step) {
      add(steps.check(step));
    } else if (statement instanceof Statement.Solve solve) {
      add(new SolveCheck(session, scope, steps).check(solve));
    } else if (statement instanceof Statement.Check check) {
      Term condition = expressions.condition(check.condition(), true);
      add(
          condition.type().isUnknown()
              ? null
              : new Action.Check(
                  check.span(), condition, check.label(), check.erratum(), check.marks()));
    } else if (statement instanceof Statement.Require require) {
      Term condition = expressions.condition(require.condition(), true);
      add(
          condition.type().isUnknown()
              ? null
              : new Action.Require(require.span(), condition, require.message()));
    } else if (statement instanceof Statement.Answer answer) {
      List<Term> values = expressions.check(answer.values());
      add(
          Expressions.anyUnknown(values)
              ? null
              : new Action.Answer(answer.span(), values, answer.label(), answer.marks()));
    } else if (statement instanceof Statement.Expect expect) {
      add(new Expectations(session, expressions).check(expect));
    } else if (statement instanceof Statement.Heading heading) {
      add(new Action.Heading(heading.span(), heading.level(), heading.text()));
    } else if (statement instanceof Statement.Prose prose) {
      add(new ProseCheck(session, expressions).check(prose));
    } else if (statement instanceof Statement.Plot plot) {
      add(new PlotCheck(session, scope, expressions).check(plot, actions));
    } else if (statement instanceof Statement.Broken broken) {
      broken(broken);
    } else {
      declare(statement);
    }
  }

  private void broken(Statement.Broken broken) {
    abandon(broken.variables());
    Identifier function = broken.function();
    if (function != null && scope.isFile()) {
      scope.namespace().put(function.name(), function.span(), null);
    }
  }

  private void declare(Statement statement) {
    Declarations declarations = new Declarations(session, scope);
    if (statement instanceof Statement.TableDef table) {
      declarations.define(table);
    } else if (!scope.isFile()) {
      session.report(
          Problem.error("syntax", statement.span(), "this statement cannot stand inside a `def`")
              .withHelp("move it above the `def`"));
    } else if (statement instanceof Statement.Def definition) {
      declarations.define(definition);
      for (Statement inside : definition.body()) {
        if (inside instanceof Statement.Expect example
            && example.claim() == Statement.Claim.EXAMPLE) {
          check(example);
        }
      }
    } else if (statement instanceof Statement.UseModule use) {
      declarations.useModule(use);
    } else if (statement instanceof Statement.UseFile use) {
      add(session.usedFiles.use(use, scope));
    } else if (statement instanceof Statement.Setting setting) {
      add(declarations.setting(setting));
    } else if (statement instanceof Statement.Citation citation) {
      add(new Action.Setting(citation.span(), "source", citation.text()));
    }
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
