package mdw.working.telling;

import java.util.IdentityHashMap;
import mdw.program.Action;
import mdw.program.Builtin;
import mdw.program.Routine;
import mdw.program.Term;
import mdw.program.Terms;

/**
 * Finds formulas that interpolate more than once. Written out in an equation, where no table can be
 * read until the root is known, they would fill a page.
 */
final class Readings {
  private static final int SEVERAL = 2;

  private final IdentityHashMap<Routine, Integer> counts = new IdentityHashMap<>();

  boolean areSeveral(Routine routine) {
    return count(routine) >= SEVERAL;
  }

  private int count(Routine routine) {
    Integer count = counts.get(routine);
    if (count == null) {
      count = 0;
      for (Action action : routine.body()) {
        count += action instanceof Action.Step step ? count(step.value()) : 0;
      }
      count = Math.min(count, SEVERAL);
      counts.put(routine, count);
    }
    return count;
  }

  private int count(Term term) {
    int count =
        term instanceof Term.Invoke call
            ? count(call.routine())
            : term instanceof Term.Apply apply && apply.function() == Builtin.INTERPOLATE ? 1 : 0;
    for (Term child : Terms.children(term)) {
      count += count(child);
    }
    return count;
  }
}
