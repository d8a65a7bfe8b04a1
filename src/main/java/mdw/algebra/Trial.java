package mdw.algebra;

import mdw.program.Term;
import mdw.program.Variable;

/** Evaluates terms at trial values of the unknowns. A work limit may end it with an exception. */
public interface Trial {
  void set(Variable unknown, double value);

  /** NaN where the term has no value: a domain error, a failed require, a place off a table. */
  double number(Term term);

  /** The numbers of a list, without its empty cells; none if it has no value. */
  double[] numbers(Term list);

  /** Whether the term has no value only because some part of it is too large to calculate. */
  boolean overflows(Term term);

  /** False where the condition has no value. */
  boolean holds(Term condition);
}
