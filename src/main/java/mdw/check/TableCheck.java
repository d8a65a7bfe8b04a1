package mdw.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import mdw.library.Library;
import mdw.program.Action;
import mdw.program.Table;
import mdw.program.TableReader;
import mdw.program.Term;
import mdw.program.Variable;
import mdw.source.Grid;
import mdw.source.InputException;
import mdw.source.Source;
import mdw.syntax.Expr;
import mdw.syntax.Statement;
import mdw.tabular.TableFiles;
import mdw.units.Unit;
import org.jspecify.annotations.Nullable;

/** Checks a {@code table}. One with formulas in its cells is a step; any other is only a name. */
final class TableCheck {
  private final Session session;
  private final Scope scope;
  private final Expressions expressions;

  TableCheck(Session session, Scope scope, Expressions expressions) {
    this.session = session;
    this.scope = scope;
    this.expressions = expressions;
  }

  /** For a table with no formulas. */
  void declare(Statement.TableDef definition) {
    Table table = read(definition);
    if (Declarations.isFree(session, scope, definition.name())) {
      scope.put(definition.name().name(), definition.name().span(), null, table);
    }
  }

  /** For a table with formulas; null after an error. */
  Action.@Nullable Step step(Statement.TableDef definition) {
    Table table = read(definition);
    List<Term.FormulaCell> cells = new ArrayList<>();
    for (Statement.CellFormula formula : definition.formulas()) {
      Term value = expressions.number(formula.value());
      if (table != null
          && !value.type().isUnknown()
          && fits(value, table.columns().get(formula.column()))) {
        cells.add(new Term.FormulaCell(formula.row(), formula.column(), value));
      }
    }
    Term value =
        table == null || cells.size() < definition.formulas().size()
            ? new Term.Invalid(definition.span())
            : new Term.FilledTable(definition.span(), table, cells);
    Variable variable = scope.allocate(definition.name(), value.type(), null, definition.title());
    if (!Declarations.isFree(session, scope, definition.name())) {
      return null;
    }
    scope.put(variable);
    return value.type().isUnknown()
        ? null
        : new Action.Step(
            definition.span(),
            Statement.Role.STEP,
            variable,
            value,
            new Action.Finish(null, null, definition.title(), 0),
            definition.hidden());
  }

  private boolean fits(Term value, Table.Column column) {
    Unit unit = Objects.requireNonNull(column.unit());
    return new Agreement(session)
        .accepts(
            value,
            unit,
            () -> "the column `" + column.name() + "` holds " + Wording.describe(column.type()));
  }

  private @Nullable Table read(Statement.TableDef definition) {
    try {
      Expr.Text file = definition.file();
      Grid cells = file == null ? definition.cells() : TableFiles.read(open(file));
      return cells == null ? null : TableReader.read(definition, cells, session.diagnostics());
    } catch (InputException e) {
      session.report(e.diagnostic());
      return null;
    }
  }

  private Source open(Expr.Text file) {
    Source home = file.span().source();
    return Library.holds(home)
        ? Library.beside(home, file.value())
        : session.usedFiles.openTable(file);
  }
}
