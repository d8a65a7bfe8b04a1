package mdw.syntax;

import java.util.List;
import mdw.source.Problem;
import mdw.source.Span;

/** Marks the statements under a {@code hide}, and refuses those that cannot stand there. */
final class Hiding implements Statement.Visitor {
  private final boolean inBlock;
  private final List<Problem> errors;
  private Statement result;

  private Hiding(Statement statement, boolean inBlock, List<Problem> errors) {
    this.result = statement;
    this.inBlock = inBlock;
    this.errors = errors;
  }

  /** A refused statement comes back as it was, so that what it defines stays known. */
  static Statement hidden(Statement statement, boolean inBlock, List<Problem> errors) {
    Hiding hiding = new Hiding(statement, inBlock, errors);
    statement.accept(hiding);
    return hiding.result;
  }

  @Override
  public void visit(Statement.Step step) {
    result =
        new Statement.Step(
            step.span(), step.role(), step.name(), step.value(), step.finish(), true);
  }

  @Override
  public void visit(Statement.Solve solve) {
    result =
        new Statement.Solve(
            solve.span(),
            solve.pick(),
            solve.unknowns(),
            solve.equations(),
            solve.conditions(),
            solve.finish(),
            true);
  }

  @Override
  public void visit(Statement.TableDef table) {
    result =
        new Statement.TableDef(
            table.span(),
            table.name(),
            table.title(),
            table.citation(),
            table.references(),
            table.cells(),
            table.formulas(),
            table.file(),
            true);
  }

  @Override
  public void visit(Statement.Check check) {
    onlyInBlock("a check always prints");
  }

  @Override
  public void visit(Statement.Expect expect) {
    onlyInBlock("a comparison with a known figure always prints");
  }

  @Override
  public void visit(Statement.Caution caution) {
    onlyInBlock("a caution always prints where it applies");
  }

  @Override
  public void visit(Statement.Require require) {
    onlyInBlock("a `require` has no working");
  }

  @Override
  public void visit(Statement.Heading heading) {
    refuse("a heading");
  }

  @Override
  public void visit(Statement.Prose prose) {
    refuse("prose");
  }

  @Override
  public void visit(Statement.Plot plot) {
    refuse("a `plot`");
  }

  @Override
  public void visit(Statement.Show show) {
    refuse("a `show`");
  }

  @Override
  public void visit(Statement.Answer answer) {
    refuse("an `answer`");
  }

  @Override
  public void visit(Statement.Def definition) {
    refuse("a `def`");
  }

  @Override
  public void visit(Statement.UseModule use) {
    refuse("a `use`");
  }

  @Override
  public void visit(Statement.UseFile use) {
    refuse("a `use`");
  }

  @Override
  public void visit(Statement.Setting setting) {
    refuse("a `set`");
  }

  @Override
  public void visit(Statement.Citation citation) {
    refuse("a `source`");
  }

  @Override
  public void visit(Statement.Reference reference) {
    refuse("a `reference`");
  }

  @Override
  public void visit(Statement.Broken broken) {}

  private void onlyInBlock(String reason) {
    if (!inBlock) {
      report(reason + ", so it cannot be hidden");
    }
  }

  private void refuse(String what) {
    report(inBlock ? "a `hide` block cannot hold " + what : what + " cannot be hidden");
  }

  private void report(String message) {
    Span whole = result.span();
    int lineEnd = whole.text().indexOf('\n');
    Span place =
        lineEnd < 0 ? whole : new Span(whole.source(), whole.start(), whole.start() + lineEnd);
    errors.add(
        Problem.error("syntax", place, message)
            .withHelp(
                inBlock
                    ? "move it out of the block"
                    : "remove `hide`, which goes before a step, a datum, a `solve` or a `table`"));
  }
}
