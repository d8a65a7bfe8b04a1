package mdw.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mdw.program.Term;
import mdw.program.Variable;

/** Finds the value of a pure number that is fixed before anything runs. */
final class Constants {
  private final Map<Variable, Double> named = new HashMap<>();

  void define(Variable variable, Term term) {
    double value =
        variable.type().isNumber() && variable.type().dimension().isNone() ? of(term) : Double.NaN;
    if (!Double.isNaN(value)) {
      named.put(variable, value);
    }
  }

  /** NaN if the term is no constant. */
  double of(Term term) {
    if (term instanceof Term.Literal literal) {
      return literal.value();
    } else if (term instanceof Term.Constant constant) {
      return constant.value();
    } else if (term instanceof Term.Ref ref) {
      return named.getOrDefault(ref.variable(), Double.NaN);
    } else if (term instanceof Term.Negate negate) {
      return -of(negate.operand());
    } else if (term instanceof Term.ListOf list) {
      return largest(list.items());
    } else if (term instanceof Term.Binary binary) {
      double right = of(binary.right());
      double left = Double.isNaN(right) ? right : of(binary.left());
      return switch (binary.operator()) {
        case ADD -> left + right;
        case SUBTRACT -> left - right;
        case MULTIPLY -> left * right;
        case DIVIDE -> left / right;
        case POWER -> Double.isNaN(left) ? left : Math.pow(left, right);
        default -> Double.NaN;
      };
    }
    return Double.NaN;
  }

  /** A list stands for its largest magnitude, which is what a forgotten unit shows in. */
  private double largest(List<Term> items) {
    double largest = 0;
    for (Term item : items) {
      largest = Math.max(largest, Math.abs(of(item)));
    }
    return largest;
  }
}
