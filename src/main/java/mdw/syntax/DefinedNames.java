package mdw.syntax;

import java.util.List;

/** The variables and tables that a statement defines. */
public final class DefinedNames implements Statement.Visitor {
  private List<Identifier> names = List.of();

  private DefinedNames() {}

  /** None for a statement with a syntax error. */
  public static List<Identifier> of(Statement statement) {
    DefinedNames found = new DefinedNames();
    statement.accept(found);
    return found.names;
  }

  @Override
  public void visit(Statement.Step step) {
    names = List.of(step.name());
  }

  @Override
  public void visit(Statement.Solve solve) {
    names = solve.unknowns();
  }

  @Override
  public void visit(Statement.TableDef table) {
    names = List.of(table.name());
  }

  @Override
  public void visit(Statement.Def definition) {}

  @Override
  public void visit(Statement.Check check) {}

  @Override
  public void visit(Statement.Require require) {}

  @Override
  public void visit(Statement.Answer answer) {}

  @Override
  public void visit(Statement.Expect expect) {}

  @Override
  public void visit(Statement.Heading heading) {}

  @Override
  public void visit(Statement.Prose prose) {}

  @Override
  public void visit(Statement.Plot plot) {}

  @Override
  public void visit(Statement.UseModule use) {}

  @Override
  public void visit(Statement.UseFile use) {}

  @Override
  public void visit(Statement.Setting setting) {}

  @Override
  public void visit(Statement.Citation citation) {}

  @Override
  public void visit(Statement.Broken broken) {}

  @Override
  public void visit(Statement.Show show) {}

  @Override
  public void visit(Statement.Caution caution) {}

  @Override
  public void visit(Statement.Reference reference) {}
}
