package mdw.diff;

import java.util.List;
import java.util.function.Consumer;
import mdw.program.Builtin;
import mdw.program.Routine;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.program.Type;

/** Finds the tables, columns and routines that a term uses. A visit gives the terms to go on to. */
final class UseFinder implements Term.Visitor<List<Term>> {
  private final UsedTables tables;
  private final Consumer<Routine> calls;

  /** Of a column that is only searched, the run knows which rows were taken. */
  private final boolean searched;

  UseFinder(UsedTables tables, Consumer<Routine> calls, boolean searched) {
    this.tables = tables;
    this.calls = calls;
    this.searched = searched;
  }

  void find(Term term) {
    List<Term> children = term.accept(this);
    for (int i = 0; i < children.size(); i++) {
      new UseFinder(tables, calls, term instanceof Term.Apply apply && searches(apply, i))
          .find(children.get(i));
    }
  }

  @Override
  public List<Term> visit(Term.Literal literal) {
    return List.of();
  }

  @Override
  public List<Term> visit(Term.Constant constant) {
    return List.of();
  }

  @Override
  public List<Term> visit(Term.Known known) {
    return List.of();
  }

  @Override
  public List<Term> visit(Term.WholeTable table) {
    tables.add(table.table());
    return List.of();
  }

  @Override
  public List<Term> visit(Term.FilledTable table) {
    tables.add(table.table());
    return Terms.children(table);
  }

  @Override
  public List<Term> visit(Term.Ref ref) {
    return List.of();
  }

  @Override
  public List<Term> visit(Term.Negate negate) {
    return Terms.children(negate);
  }

  @Override
  public List<Term> visit(Term.Not not) {
    return Terms.children(not);
  }

  @Override
  public List<Term> visit(Term.Binary binary) {
    return Terms.children(binary);
  }

  @Override
  public List<Term> visit(Term.Compare compare) {
    return Terms.children(compare);
  }

  @Override
  public List<Term> visit(Term.If choice) {
    return Terms.children(choice);
  }

  @Override
  public List<Term> visit(Term.ListOf list) {
    return Terms.children(list);
  }

  @Override
  public List<Term> visit(Term.WithUnit quantity) {
    return Terms.children(quantity);
  }

  @Override
  public List<Term> visit(Term.InUnit measure) {
    return Terms.children(measure);
  }

  @Override
  public List<Term> visit(Term.Field field) {
    return Terms.children(field);
  }

  @Override
  public List<Term> visit(Term.Cell cell) {
    if (!searched && cell.target().type() instanceof Type.Rows rows) {
      tables.useColumn(rows.table(), cell.column());
    }
    return Terms.children(cell);
  }

  @Override
  public List<Term> visit(Term.Apply apply) {
    if (!searched
        && apply.function() == Builtin.COLUMN
        && apply.arguments().get(0).type() instanceof Type.Rows rows) {
      rows.table().columns().forEach(column -> tables.useColumn(rows.table(), column));
    }
    return apply.arguments();
  }

  @Override
  public List<Term> visit(Term.Invoke call) {
    calls.accept(call.routine());
    return Terms.children(call);
  }

  @Override
  public List<Term> visit(Term.Range range) {
    return Terms.children(range);
  }

  @Override
  public List<Term> visit(Term.Lookup lookup) {
    return Terms.children(lookup);
  }

  @Override
  public List<Term> visit(Term.Invalid invalid) {
    return List.of();
  }

  private static boolean searches(Term.Apply apply, int argument) {
    return switch (apply.function()) {
      case INTERPOLATE -> argument <= apply.arguments().size() / 2;
      case ROUND_UP, ROUND_DOWN, ROUND_NEAREST -> argument == 1;
      case ITEM -> argument == 0;
      default -> false;
    };
  }
}
