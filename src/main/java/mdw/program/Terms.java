package mdw.program;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Walks and rebuilds terms. */
public final class Terms {
  private Terms() {}

  /** The terms directly under this one; the body of a called routine is not among them. */
  public static List<Term> children(Term term) {
    return term.accept(TermChildren.INSTANCE);
  }

  /** The same term with each term directly under it replaced. */
  public static Term map(Term term, UnaryOperator<Term> change) {
    return term.accept(new TermMapper(change));
  }

  /** Whether the term, or any term under it, passes the test. */
  public static boolean any(Term term, Predicate<Term> test) {
    if (test.test(term)) {
      return true;
    }
    for (Term child : children(term)) {
      if (any(child, test)) {
        return true;
      }
    }
    return false;
  }

  public static boolean mentions(Term term, Variable variable) {
    return any(term, part -> part instanceof Term.Ref ref && ref.variable() == variable);
  }

  public static boolean mentionsAny(Term term, List<Variable> variables) {
    if (term instanceof Term.Ref ref) {
      return variables.contains(ref.variable());
    }
    for (Term child : children(term)) {
      if (mentionsAny(child, variables)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the term has more nodes than this; stops counting there. */
  public static boolean largerThan(Term term, int nodes) {
    int[] seen = {0};
    return any(term, part -> ++seen[0] > nodes);
  }
}
