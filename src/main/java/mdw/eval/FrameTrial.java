package mdw.eval;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import mdw.algebra.Trial;
import mdw.program.Term;
import mdw.program.Variable;

/** Tries values in a frame, and takes a fault to mean that a term has no value there. */
final class FrameTrial implements Trial {
  private final Evaluator evaluator;
  private final Frame frame;

  /** Whether a trial went beyond the range of a formula or a table. */
  boolean leftRange;

  FrameTrial(Evaluator evaluator, Frame frame) {
    this.evaluator = evaluator;
    this.frame = frame;
  }

  @Override
  public void set(Variable unknown, double value) {
    frame.numbers[unknown.slot()] = Double.isFinite(value) ? value : Double.MAX_VALUE;
  }

  @Override
  public double number(Term term) {
    evaluator.journal.spend(4, term.span());
    try {
      return evaluator.number(term, frame);
    } catch (Fault fault) {
      evaluator.journal.spend(100, term.span());
      leftRange |= fault.isOutOfRange();
      return Double.NaN;
    }
  }

  @Override
  public double[] numbers(Term list) {
    try {
      List<?> values = (List<?>) evaluator.value(list, frame);
      evaluator.journal.spend(values.size(), list.span());
      return IntStream.range(0, values.size())
          .mapToObj(position -> ColumnValues.find(values, position))
          .filter(Objects::nonNull)
          .mapToDouble(Double.class::cast)
          .toArray();
    } catch (Fault fault) {
      return new double[0];
    }
  }

  @Override
  public boolean overflows(Term term) {
    try {
      evaluator.number(term, frame);
      return false;
    } catch (Fault fault) {
      return fault.isOverflow();
    }
  }

  @Override
  public boolean holds(Term condition) {
    try {
      return evaluator.holds(condition, frame);
    } catch (Fault fault) {
      return false;
    }
  }
}
