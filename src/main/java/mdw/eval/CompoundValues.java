package mdw.eval;

import mdw.program.Term;
import mdw.program.Terms;

/**
 * Works out the terms that the {@link Evaluator} has no quicker way for. One object serves every
 * term, so that none costs an allocation: a visit must read {@code frame} before it evaluates
 * anything, since the terms under it set the field again.
 */
final class CompoundValues implements Term.Visitor<Object> {
  private final Evaluator evaluator;
  private Frame frame = new Frame(0);

  CompoundValues(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  Object value(Term term, Frame frame) {
    this.frame = frame;
    return term.accept(this);
  }

  @Override
  public Object visit(Term.Literal literal) {
    return literal.value();
  }

  @Override
  public Object visit(Term.Constant constant) {
    return constant.value();
  }

  @Override
  public Object visit(Term.Known known) {
    return known.value();
  }

  @Override
  public Object visit(Term.WholeTable table) {
    evaluator.journal.cite(table.table().references());
    return new Selection(table.table(), null);
  }

  @Override
  public Object visit(Term.FilledTable table) {
    return fromOperands(table);
  }

  @Override
  public Object visit(Term.Ref ref) {
    return evaluator.value(ref, frame);
  }

  @Override
  public Object visit(Term.Negate negate) {
    return fromOperands(negate);
  }

  @Override
  public Object visit(Term.Not not) {
    return fromOperands(not);
  }

  @Override
  public Object visit(Term.Binary binary) {
    return evaluator.value(binary, frame);
  }

  @Override
  public Object visit(Term.Compare compare) {
    return fromOperands(compare);
  }

  @Override
  public Object visit(Term.If choice) {
    return evaluator.value(choice, frame);
  }

  @Override
  public Object visit(Term.ListOf list) {
    return fromOperands(list);
  }

  @Override
  public Object visit(Term.WithUnit quantity) {
    return fromOperands(quantity);
  }

  @Override
  public Object visit(Term.InUnit measure) {
    return fromOperands(measure);
  }

  @Override
  public Object visit(Term.Field field) {
    return Evaluator.present(((Frame) evaluator.value(field.target(), frame)).get(field.field()));
  }

  @Override
  public Object visit(Term.Cell cell) {
    return Lookups.cell(evaluator.value(cell.target(), frame), cell.column(), cell.span());
  }

  @Override
  public Object visit(Term.Apply apply) {
    return fromOperands(apply);
  }

  @Override
  public Object visit(Term.Invoke call) {
    return Evaluator.result(call.routine(), evaluator.enter(call, frame));
  }

  @Override
  public Object visit(Term.Range range) {
    return evaluator.reduce(range, frame);
  }

  @Override
  public Object visit(Term.Lookup lookup) {
    return evaluator.lookup(lookup, frame).value();
  }

  @Override
  public Object visit(Term.Invalid invalid) {
    throw new Unavailable();
  }

  private Object fromOperands(Term term) {
    return evaluator.apply(term, evaluator.values(Terms.children(term), frame));
  }
}
