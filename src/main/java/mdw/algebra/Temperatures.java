package mdw.algebra;

import java.util.List;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.syntax.Operator;
import mdw.units.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Keeps temperatures on a scale out of products, where 20 °C would mislead: a formula for such a
 * temperature becomes one of those in it, plus a rise made of differences.
 */
final class Temperatures {
  private Temperatures() {}

  static Term asRise(Term formula, SumWriter writer) {
    Term origin = multiplied(formula, false);
    if (origin == null) {
      return formula;
    }
    Sum rise = SumReader.read(measuredFrom(origin, formula, writer));
    return writer.write(Sum.of(origin).plus(rise));
  }

  private static boolean isPoint(Term term) {
    return term.type().kind() == Kind.TEMPERATURE_POINT && !(term instanceof Term.Binary);
  }

  // The first temperature that is a factor of something.
  private static @Nullable Term multiplied(Term term, boolean isFactor) {
    if (isPoint(term)) {
      return isFactor ? term : null;
    }
    boolean scales =
        term instanceof Term.Binary binary
            && binary.operator() != Operator.ADD
            && binary.operator() != Operator.SUBTRACT;
    for (Term child : isArithmetic(term) ? Terms.children(term) : List.<Term>of()) {
      Term found = multiplied(child, scales || term instanceof Term.Negate);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private static boolean isArithmetic(Term term) {
    return term instanceof Term.Binary || term instanceof Term.Negate;
  }

  private static Term measuredFrom(Term origin, Term term, SumWriter writer) {
    if (isPoint(term)) {
      return writer.binary(Operator.SUBTRACT, term, origin);
    }
    return isArithmetic(term)
        ? Terms.map(term, child -> measuredFrom(origin, child, writer))
        : term;
  }
}
