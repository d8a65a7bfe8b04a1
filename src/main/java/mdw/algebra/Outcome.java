package mdw.algebra;

import java.util.List;
import mdw.program.Term;
import mdw.program.Variable;

/** What solving came to. A root is a list with one value for each unknown, in SI. */
public sealed interface Outcome {
  /**
   * The root to take.
   *
   * @param rearranged in the order of evaluation; empty or partial if {@code numeric}
   * @param rejected other roots that the conditions allow, and the choice passed over
   * @param excluded roots that the conditions ruled out, of those that were met
   */
  record Solved(
      List<Double> values,
      List<Rearranged> rearranged,
      boolean numeric,
      Choice choice,
      List<List<Double>> rejected,
      List<List<Double>> excluded)
      implements Outcome {}

  /** The rule that chose among the roots which the conditions allow. */
  enum Choice {
    /** The only one, or the only positive one. */
    SINGLE,
    /** The same, of those whose angles are within one turn. */
    WITHIN_TURN,
    LEAST_POSITIVE,
    LEAST,
    GREATEST
  }

  /** The least or the greatest root could not be told: the search gave up at this place. */
  record Unsettled(double reached) implements Outcome {}

  /**
   * A formula in known values and earlier unknowns.
   *
   * @param equations those it follows from, counted from 0
   */
  record Rearranged(Variable unknown, Term formula, List<Integer> equations) {}

  /**
   * Nothing satisfies both the equations and the conditions.
   *
   * @param excluded roots that the conditions ruled out, then values of rearranged formulas at
   *     which the equations have no value
   */
  record NoRoot(List<List<Double>> excluded) implements Outcome {}

  /** In rising order; of endless roots, some that are near zero. */
  record Several(List<List<Double>> roots) implements Outcome {}

  /** Dependent equations, an identity, or a whole interval of roots. */
  record Dependent() implements Outcome {}
}
