package mdw.check;

import java.util.HashMap;
import java.util.Map;
import mdw.program.Term;
import mdw.program.Variable;
import mdw.units.Dimension;
import org.jspecify.annotations.Nullable;

/** Finds the book's 60 in a rate, so that advice on that rate does not leave it in. */
final class Sixties {
  private final Map<Variable, String> named = new HashMap<>();

  void define(Variable variable, Term value) {
    String cure = variable.type().dimension().equals(Dimension.RATE) ? cure(value) : null;
    if (cure != null) {
      named.put(
          variable, value instanceof Term.Ref ? cure : cure + " of `" + variable.name() + "`");
    }
  }

  /** The words that say how to take it out; null if there is none. */
  @Nullable String cure(Term rate) {
    if (rate instanceof Term.Ref ref) {
      return named.get(ref.variable());
    }
    return Factors.isProduct(rate) ? cure(new Factors(rate)) : null;
  }

  static @Nullable String cure(Factors factors) {
    // A lone 60 over a time is the count itself, as in 60 / (1 min).
    if (factors.all.size() == 2 && factors.withDimension(Dimension.TIME) != null) {
      return null;
    } else if (factors.has(1, 60)) {
      return "drop the 60";
    }
    // The speed of a motor is 120·f over its poles.
    return factors.has(1, 120) && factors.withDimension(Dimension.RATE) != null
        ? "write 2 in place of the 120"
        : null;
  }
}
