package mdw.algebra;

import java.util.ArrayList;
import java.util.List;
import mdw.program.Action;
import mdw.program.Builtin;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.program.Variable;
import mdw.syntax.Operator;

/**
 * Tells from its writing that a term is linear in the unknowns, through integrals, sums and calls.
 */
final class Linearity {
  private static final int MOST_CALLS = 500;

  private int calls;
  private boolean integrates;

  /** Whether an unknown stood in an integral, in any term that was asked about. */
  boolean integrates() {
    return integrates;
  }

  boolean holds(Term term, List<Variable> varying) {
    if (term instanceof Term.Ref || !Terms.mentionsAny(term, varying)) {
      return true;
    }
    if (term instanceof Term.Binary binary) {
      Operator operator = binary.operator();
      boolean fixedRight = !Terms.mentionsAny(binary.right(), varying);
      boolean scales =
          operator == Operator.MULTIPLY
              ? fixedRight || !Terms.mentionsAny(binary.left(), varying)
              : operator == Operator.DIVIDE && fixedRight;
      return (operator.isAdditive() || scales) && all(Terms.children(term), varying);
    } else if (term instanceof Term.Range range) {
      integrates = true;
      return range.reduction() == Term.Reduction.INTEGRATE
          && !Terms.mentionsAny(range.low(), varying)
          && !Terms.mentionsAny(range.high(), varying)
          && holds(range.body(), varying);
    } else if (term instanceof Term.If choice) {
      return !Terms.mentionsAny(choice.condition(), varying) && all(Terms.children(term), varying);
    } else if (term instanceof Term.Invoke call) {
      return ++calls <= MOST_CALLS && all(call.arguments(), varying) && inside(call, varying);
    }
    boolean adds =
        term instanceof Term.Apply apply
            && (apply.function() == Builtin.SUM || apply.function() == Builtin.MEAN);
    return (adds
            || term instanceof Term.Negate
            || term instanceof Term.ListOf
            || term instanceof Term.WithUnit
            || term instanceof Term.InUnit)
        && all(Terms.children(term), varying);
  }

  private boolean all(List<Term> terms, List<Variable> varying) {
    for (Term term : terms) {
      if (!holds(term, varying)) {
        return false;
      }
    }
    return true;
  }

  private boolean inside(Term.Invoke call, List<Variable> outer) {
    List<Variable> varying = new ArrayList<>();
    for (int i = 0; i < call.arguments().size(); i++) {
      if (Terms.mentionsAny(call.arguments().get(i), outer)) {
        varying.add(call.routine().given().get(i));
      }
    }
    for (Action action : call.routine().body()) {
      if (action instanceof Action.Step step) {
        Action.Say say = step.finish().say();
        boolean varies = Terms.mentionsAny(step.value(), varying);
        if (!holds(step.value(), varying)
            || (say != null && (varies || Terms.mentionsAny(say.choice(), varying)))) {
          return false;
        }
        if (varies) {
          varying.add(step.variable());
        }
      } else if (action instanceof Action.Defining) {
        return false;
      }
    }
    return !call.routine().isProcedure();
  }
}
