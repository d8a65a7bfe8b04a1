package mdw.eval;

import java.util.List;
import mdw.program.Term;

/**
 * Gives what a term makes of the values of its operands. One object serves every term, so that none
 * costs an allocation: a visit must be done with {@code operands} before it evaluates anything.
 */
final class OperandApplier implements Term.Visitor<Object> {
  private final Evaluator evaluator;
  private List<Object> operands = List.of();

  OperandApplier(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  Object apply(Term term, List<Object> operands) {
    this.operands = operands;
    // Lists go through these two for every element.
    if (term instanceof Term.Binary binary) {
      return visit(binary);
    }
    return term instanceof Term.Apply apply ? visit(apply) : term.accept(this);
  }

  @Override
  public Object visit(Term.Literal literal) {
    throw notFromOperands(literal);
  }

  @Override
  public Object visit(Term.Constant constant) {
    throw notFromOperands(constant);
  }

  @Override
  public Object visit(Term.Known known) {
    throw notFromOperands(known);
  }

  @Override
  public Object visit(Term.WholeTable table) {
    throw notFromOperands(table);
  }

  @Override
  public Object visit(Term.FilledTable table) {
    evaluator.journal.cite(table.table().references());
    return new Selection(FilledColumns.fill(table.table(), Lists.numbers(operands)), null);
  }

  @Override
  public Object visit(Term.Ref ref) {
    throw notFromOperands(ref);
  }

  @Override
  public Object visit(Term.Negate negate) {
    return 0.0 - (Double) operands.get(0);
  }

  @Override
  public Object visit(Term.Not not) {
    return !(Boolean) operands.get(0);
  }

  @Override
  public Object visit(Term.Binary binary) {
    return switch (binary.operator()) {
      case AND -> (Boolean) operands.get(0) && (Boolean) operands.get(1);
      case OR -> (Boolean) operands.get(0) || (Boolean) operands.get(1);
      default -> Arithmetic.apply(binary, (Double) operands.get(0), (Double) operands.get(1));
    };
  }

  @Override
  public Object visit(Term.Compare compare) {
    boolean holds = true;
    for (int i = 0; i < compare.operators().size(); i++) {
      holds &= Dust.relates(operands.get(i), compare.operators().get(i), operands.get(i + 1));
    }
    return holds;
  }

  @Override
  public Object visit(Term.If choice) {
    throw notFromOperands(choice);
  }

  @Override
  public Object visit(Term.ListOf list) {
    Lists.admit(operands.size(), list, evaluator.journal);
    return operands;
  }

  @Override
  public Object visit(Term.WithUnit quantity) {
    return Arithmetic.finite(quantity, quantity.unit().toSi((Double) operands.get(0)));
  }

  @Override
  public Object visit(Term.InUnit measure) {
    double si = (Double) operands.get(0);
    return Arithmetic.finite(
        measure, Dust.swept(si - measure.unit().offset(), Math.abs(si)) / measure.unit().scale());
  }

  @Override
  public Object visit(Term.Field field) {
    throw notFromOperands(field);
  }

  @Override
  public Object visit(Term.Cell cell) {
    throw notFromOperands(cell);
  }

  @Override
  public Object visit(Term.Apply apply) {
    return Functions.apply(apply, operands, evaluator.journal);
  }

  @Override
  public Object visit(Term.Invoke call) {
    Frame callee = new Frame(call.routine().slots());
    for (int i = 0; i < operands.size(); i++) {
      callee.set(call.routine().given().get(i), operands.get(i));
    }
    return Evaluator.result(call.routine(), evaluator.run(call, callee));
  }

  @Override
  public Object visit(Term.Range range) {
    throw notFromOperands(range);
  }

  @Override
  public Object visit(Term.Lookup lookup) {
    throw notFromOperands(lookup);
  }

  @Override
  public Object visit(Term.Invalid invalid) {
    throw notFromOperands(invalid);
  }

  private static IllegalArgumentException notFromOperands(Term term) {
    return new IllegalArgumentException(term.getClass().getSimpleName() + " needs a frame");
  }
}
