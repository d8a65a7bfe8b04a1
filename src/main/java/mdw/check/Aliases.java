package mdw.check;

import java.util.HashMap;
import java.util.Map;
import mdw.program.Term;
import mdw.program.Variable;
import mdw.units.Dimension;
import mdw.units.Kind;

/** Names behind which a formula can hide from the rotation rules, as in {@code c = pi*D}. */
final class Aliases {
  private static final double[] CONVERSIONS = {
    Math.PI, 2 * Math.PI, Math.PI / 30, 30 / Math.PI, Math.PI / 180, 180 / Math.PI
  };

  private final Map<Variable, Term> meanings = new HashMap<>();

  void define(Variable variable, Term term, Constants constants) {
    Term meaning = resolve(term);
    if (variable.type().isNumber()
        && variable.type().kind() == Kind.PLAIN
        && hides(meaning, constants)) {
      meanings.put(variable, meaning);
    }
  }

  /** The formula that a name stands for; any other term is itself. */
  Term resolve(Term term) {
    return term instanceof Term.Ref ref ? meanings.getOrDefault(ref.variable(), term) : term;
  }

  private static boolean hides(Term term, Constants constants) {
    Dimension dimension = term.type().dimension();
    if (dimension.equals(Dimension.LENGTH) && Factors.isProduct(term)) {
      Factors factors = new Factors(term);
      return factors.pi > 0 && factors.dimensional.size() == 1 && factors.radians() == 0;
    } else if (dimension.isNone()) {
      double value = constants.of(term);
      for (double conversion : CONVERSIONS) {
        if (Factors.near(value, conversion)) {
          return new Factors(term).pi != 0;
        }
      }
    }
    return false;
  }
}
