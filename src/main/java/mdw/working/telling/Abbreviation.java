package mdw.working.telling;

import mdw.program.Term;
import mdw.working.notation.Notation;
import org.jspecify.annotations.Nullable;

/**
 * A leaf of a formula that is written one way in symbols and another with its values in: Σ F·a, and
 * then its terms. It rides in a {@link Term.Known}.
 *
 * @param symbolic whether it has no values to put in, so that its meaning only lends units
 */
record Abbreviation(Notation written, Term meaning, boolean symbolic) {
  static @Nullable Abbreviation in(@Nullable Term term) {
    return term instanceof Term.Known known && known.value() instanceof Abbreviation abbreviation
        ? abbreviation
        : null;
  }

  /** A leaf with the place and type of {@code place}. */
  static Term of(Term place, Notation written, Term meaning) {
    return new Term.Known(place.span(), place.type(), new Abbreviation(written, meaning, false));
  }

  static Term symbolic(Term place, Notation written, Term lender) {
    return new Term.Known(place.span(), place.type(), new Abbreviation(written, lender, true));
  }

  /** The operand that the term is, or that it abbreviates. */
  static @Nullable Operand operandOf(Term term) {
    Abbreviation abbreviation = in(term);
    return Operand.in(abbreviation == null ? term : abbreviation.meaning());
  }
}
