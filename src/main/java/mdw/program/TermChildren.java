package mdw.program;

import java.util.ArrayList;
import java.util.List;

/** Lists the terms directly under a term, in the order in which {@link TermMapper} takes them. */
final class TermChildren implements Term.Visitor<List<Term>> {
  static final TermChildren INSTANCE = new TermChildren();

  private TermChildren() {}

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
    return List.of();
  }

  @Override
  public List<Term> visit(Term.FilledTable table) {
    List<Term> values = new ArrayList<>(table.cells().size());
    for (Term.FormulaCell cell : table.cells()) {
      values.add(cell.value());
    }
    return values;
  }

  @Override
  public List<Term> visit(Term.Ref ref) {
    return List.of();
  }

  @Override
  public List<Term> visit(Term.Negate negate) {
    return List.of(negate.operand());
  }

  @Override
  public List<Term> visit(Term.Not not) {
    return List.of(not.operand());
  }

  @Override
  public List<Term> visit(Term.Binary binary) {
    return List.of(binary.left(), binary.right());
  }

  @Override
  public List<Term> visit(Term.Compare compare) {
    return compare.operands();
  }

  @Override
  public List<Term> visit(Term.If choice) {
    return List.of(choice.condition(), choice.then(), choice.otherwise());
  }

  @Override
  public List<Term> visit(Term.ListOf list) {
    return list.items();
  }

  @Override
  public List<Term> visit(Term.WithUnit quantity) {
    return List.of(quantity.operand());
  }

  @Override
  public List<Term> visit(Term.InUnit measure) {
    return List.of(measure.operand());
  }

  @Override
  public List<Term> visit(Term.Field field) {
    return List.of(field.target());
  }

  @Override
  public List<Term> visit(Term.Cell cell) {
    return List.of(cell.target());
  }

  @Override
  public List<Term> visit(Term.Apply apply) {
    return apply.arguments();
  }

  @Override
  public List<Term> visit(Term.Invoke call) {
    return call.arguments();
  }

  @Override
  public List<Term> visit(Term.Range range) {
    return List.of(range.body(), range.low(), range.high());
  }

  @Override
  public List<Term> visit(Term.Lookup lookup) {
    return List.of(lookup.table(), lookup.condition());
  }

  @Override
  public List<Term> visit(Term.Invalid invalid) {
    return List.of();
  }
}
