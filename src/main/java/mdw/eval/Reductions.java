package mdw.eval;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import mdw.algebra.Calculus;
import mdw.algebra.Kinks;
import mdw.algebra.Uncancelled;
import mdw.program.Term;

/** Integrates, and finds extremes, over a range. */
final class Reductions {
  private final Evaluator evaluator;
  private final IdentityHashMap<Term.Range, List<Term>> breakTerms = new IdentityHashMap<>();

  Reductions(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  double[] breaks(Term.Range range, Frame frame) {
    List<Term> terms = breakTerms.get(range);
    if (terms == null) {
      terms = Kinks.of(range);
      breakTerms.put(range, terms);
    }
    List<Object> places = new ArrayList<>();
    evaluator.journal.searches++;
    try {
      for (Term term : terms) {
        places.addAll(valuesOf(term, frame));
      }
    } finally {
      evaluator.journal.searches--;
    }
    return Lists.numbers(places);
  }

  // A place may stand in a branch that is never taken, and have no value.
  private List<?> valuesOf(Term term, Frame frame) {
    try {
      Object value = evaluator.value(term, frame);
      return value instanceof List<?> list ? new ArrayList<>(list) : List.of(value);
    } catch (Fault fault) {
      return List.of();
    }
  }

  Object reduce(Term.Range range, Frame frame) {
    double low = evaluator.number(range.low(), frame);
    double high = evaluator.number(range.high(), frame);
    double[] slots = evaluator.frameOf(range.variable(), frame).numbers;
    double sign = range.reduction() == Term.Reduction.SMALLEST ? -1 : 1;
    DoubleUnaryOperator body =
        x -> {
          slots[range.variable().slot()] = x;
          evaluator.journal.spend(4, range.span());
          return sign * evaluator.number(range.body(), frame);
        };
    evaluator.journal.trials++;
    try {
      if (range.reduction() == Term.Reduction.INTEGRATE) {
        DoubleSupplier size =
            () -> Uncancelled.meanSize(new FrameTrial(evaluator, frame), range, low, high);
        double integral = Calculus.integral(body, size, low, high, breaks(range, frame));
        if (!Double.isFinite(integral)) {
          throw Fault.domain(
              range.span(),
              "this integral does not settle on a value",
              "look for a pole, or for fast oscillation, within the range");
        }
        return integral;
      }
      Calculus.Extreme extreme = Calculus.largest(body, low, high, breaks(range, frame));
      if (!Double.isFinite(extreme.value())) {
        throw Fault.domain(
            range.span(),
            "this formula grows without bound within the range",
            "narrow the range to leave out the pole");
      }
      Frame fields = new Frame(2);
      fields.numbers[0] = sign * extreme.value() + 0.0;
      fields.numbers[1] = extreme.at();
      return fields;
    } finally {
      evaluator.journal.trials--;
      slots[range.variable().slot()] = Double.NaN;
    }
  }
}
