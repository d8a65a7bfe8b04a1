package mdw.algebra;

import mdw.program.Term;
import mdw.program.Variable;

/** What a factor raises to a power: a bracketed sum, or a term that algebra leaves whole. */
sealed interface Base permits Sum, Base.Leaf {
  /** How often the variable stands in it. */
  int count(Variable variable);

  boolean same(Base other);

  default boolean has(Variable variable) {
    return count(variable) > 0;
  }

  record Leaf(Term term) implements Base {
    @Override
    public int count(Variable variable) {
      return TermForms.count(term, variable);
    }

    @Override
    public boolean same(Base other) {
      return other instanceof Leaf that && TermForms.same(term, that.term);
    }
  }
}
