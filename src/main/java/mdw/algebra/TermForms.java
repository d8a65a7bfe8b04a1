package mdw.algebra;

import java.util.List;
import java.util.function.UnaryOperator;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.program.Variable;

/** Questions about how terms are written. */
final class TermForms {
  private TermForms() {}

  static int count(Term term, Variable variable) {
    if (term instanceof Term.Ref ref) {
      return ref.variable() == variable ? 1 : 0;
    }
    int count = 0;
    for (Term child : Terms.children(term)) {
      count += count(child, variable);
    }
    return count;
  }

  /** Whether the term brings in a variable of its own, so its parts have no value apart. */
  static boolean binds(Term term) {
    return term instanceof Term.Range || term instanceof Term.Lookup;
  }

  /** Whether two terms are written alike, wherever they stand. */
  @SuppressWarnings("ReferenceEquality") // Shared subterms are common, and need no walk.
  static boolean same(Term a, Term b) {
    if (a == b) {
      return true;
    }
    if (!HeadMatcher.match(a, b)) {
      return false;
    }
    List<Term> ours = Terms.children(a);
    List<Term> theirs = Terms.children(b);
    boolean same = ours.size() == theirs.size();
    for (int i = 0; same && i < ours.size(); i++) {
      same = same(ours.get(i), theirs.get(i));
    }
    return same;
  }

  /** Like {@link Terms#map}, but a term in which nothing changes stays the very same term. */
  @SuppressWarnings("ReferenceEquality") // The working finds a call's notes by its identity.
  static Term map(Term term, UnaryOperator<Term> change) {
    boolean[] changed = {false};
    Term mapped =
        Terms.map(
            term,
            child -> {
              Term next = change.apply(child);
              changed[0] |= next != child;
              return next;
            });
    return changed[0] ? mapped : term;
  }

  /** Adds the term unless the list has its like, or is full. */
  static void addNew(List<Term> terms, Term term, int most) {
    boolean wanted = terms.size() < most;
    for (int i = 0; wanted && i < terms.size(); i++) {
      wanted = !same(terms.get(i), term);
    }
    if (wanted) {
      terms.add(term);
    }
  }
}
