package mdw.eval;

import java.util.List;
import mdw.program.Term;
import mdw.program.Watch;
import mdw.source.InputException;

/** Gives the warnings that depend on values. */
final class ValueWarnings {
  private ValueWarnings() {}

  /** The frame has run. */
  static void give(List<Watch> watches, Evaluator evaluator, Frame frame) {
    for (int i = 0; i < watches.size() && evaluator.journal.trials == 0; i++) {
      if (holds(watches.get(i).condition(), evaluator, frame)) {
        evaluator.journal.warn(watches.get(i).warning());
      }
    }
  }

  private static boolean holds(Term condition, Evaluator evaluator, Frame frame) {
    evaluator.journal.trials++;
    evaluator.journal.searches++;
    try {
      Object holds = evaluator.value(condition, frame);
      return holds instanceof List<?> elements ? elements.contains(true) : (Boolean) holds;
    } catch (Fault | Unavailable | InputException noValue) {
      // Its own statement has reported that, or never needed the value.
      return false;
    } finally {
      evaluator.journal.trials--;
      evaluator.journal.searches--;
    }
  }
}
