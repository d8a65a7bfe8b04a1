package mdw.program;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Builds a term again with each term directly under it replaced. */
final class TermMapper implements Term.Visitor<Term> {
  private final UnaryOperator<Term> change;

  TermMapper(UnaryOperator<Term> change) {
    this.change = change;
  }

  @Override
  public Term visit(Term.Literal literal) {
    return literal;
  }

  @Override
  public Term visit(Term.Constant constant) {
    return constant;
  }

  @Override
  public Term visit(Term.Known known) {
    return known;
  }

  @Override
  public Term visit(Term.WholeTable table) {
    return table;
  }

  @Override
  public Term visit(Term.FilledTable table) {
    List<Term.FormulaCell> cells = new ArrayList<>(table.cells().size());
    for (Term.FormulaCell cell : table.cells()) {
      cells.add(new Term.FormulaCell(cell.row(), cell.column(), change.apply(cell.value())));
    }
    return new Term.FilledTable(table.span(), table.table(), cells);
  }

  @Override
  public Term visit(Term.Ref ref) {
    return ref;
  }

  @Override
  public Term visit(Term.Negate negate) {
    return new Term.Negate(negate.span(), negate.type(), change.apply(negate.operand()));
  }

  @Override
  public Term visit(Term.Not not) {
    return new Term.Not(not.span(), not.type(), change.apply(not.operand()));
  }

  @Override
  public Term visit(Term.Binary binary) {
    return new Term.Binary(
        binary.span(),
        binary.type(),
        binary.operator(),
        change.apply(binary.left()),
        change.apply(binary.right()));
  }

  @Override
  public Term visit(Term.Compare compare) {
    return new Term.Compare(
        compare.span(), compare.type(), each(compare.operands()), compare.operators());
  }

  @Override
  public Term visit(Term.If choice) {
    return new Term.If(
        choice.span(),
        choice.type(),
        change.apply(choice.condition()),
        change.apply(choice.then()),
        change.apply(choice.otherwise()));
  }

  @Override
  public Term visit(Term.ListOf list) {
    return new Term.ListOf(list.span(), list.type(), each(list.items()));
  }

  @Override
  public Term visit(Term.WithUnit quantity) {
    return new Term.WithUnit(
        quantity.span(), quantity.type(), change.apply(quantity.operand()), quantity.unit());
  }

  @Override
  public Term visit(Term.InUnit measure) {
    return new Term.InUnit(
        measure.span(), measure.type(), change.apply(measure.operand()), measure.unit());
  }

  @Override
  public Term visit(Term.Field field) {
    return new Term.Field(field.span(), change.apply(field.target()), field.field());
  }

  @Override
  public Term visit(Term.Cell cell) {
    return new Term.Cell(cell.span(), cell.type(), change.apply(cell.target()), cell.column());
  }

  @Override
  public Term visit(Term.Apply apply) {
    return new Term.Apply(apply.span(), apply.type(), apply.function(), each(apply.arguments()));
  }

  @Override
  public Term visit(Term.Invoke call) {
    return new Term.Invoke(
        call.span(), call.type(), call.routine(), each(call.arguments()), call.mapped());
  }

  @Override
  public Term visit(Term.Range range) {
    return new Term.Range(
        range.span(),
        range.type(),
        range.reduction(),
        range.variable(),
        change.apply(range.body()),
        change.apply(range.low()),
        change.apply(range.high()));
  }

  @Override
  public Term visit(Term.Lookup lookup) {
    return new Term.Lookup(
        lookup.span(),
        lookup.type(),
        lookup.all(),
        change.apply(lookup.table()),
        lookup.row(),
        change.apply(lookup.condition()));
  }

  @Override
  public Term visit(Term.Invalid invalid) {
    return invalid;
  }

  private List<Term> each(List<Term> terms) {
    List<Term> changed = new ArrayList<>(terms.size());
    for (Term term : terms) {
      changed.add(change.apply(term));
    }
    return changed;
  }
}
