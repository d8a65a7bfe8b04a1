package mdw.eval;

import java.util.ArrayList;
import java.util.List;
import mdw.program.Action;
import mdw.program.Program;
import mdw.program.Variable;
import mdw.program.Watch;
import mdw.source.InputException;
import mdw.source.Problem;
import mdw.source.Problems;
import org.jspecify.annotations.Nullable;

/** Runs one program again and again with new data, and builds no working. One for each thread. */
public final class CaseRunner {
  private final Frame globals;
  private final Journal journal;
  private final Interpreter interpreter;
  private final Action[] actions;
  private final List<Watch> watches;
  private final boolean[] varied;
  private @Nullable Problem error;

  /** The varied variables are data of the program, and get their values from {@link #set}. */
  public CaseRunner(Program program, List<Variable> variedData) {
    globals = new Frame(program.slots());
    journal = new Journal(program, new Problems(), false);
    interpreter = new Interpreter(globals, journal);
    List<Action> kept = new ArrayList<>();
    for (Action action : Action.flattened(program.actions())) {
      if (!isOnlyPrinted(action)) {
        kept.add(action);
      }
    }
    actions = kept.toArray(new Action[0]);
    watches = program.watches();
    varied = new boolean[actions.length];
    for (int i = 0; i < actions.length; i++) {
      varied[i] = actions[i] instanceof Action.Step step && variedData.contains(step.variable());
    }
  }

  private static boolean isOnlyPrinted(Action action) {
    return action instanceof Action.Heading
        || action instanceof Action.Prose
        || action instanceof Action.Answer;
  }

  public void set(Variable datum, Object value) {
    globals.set(datum.calculated(), value);
  }

  /** Runs the case. The other methods then tell how it went. */
  public void run() {
    run(actions.length);
    ValueWarnings.give(watches, interpreter.evaluator, globals);
  }

  /** Runs only until the variable has had its step. */
  public void runAsFarAs(Variable variable) {
    int count = 1;
    while (!(actions[count - 1] instanceof Action.Step step && step.variable() == variable)) {
      count++;
    }
    run(count);
  }

  private void run(int count) {
    journal.reset();
    error = null;
    for (int i = 0; i < count; i++) {
      Action action = actions[i];
      journal.begin(action);
      try {
        if (varied[i] && action instanceof Action.Step datum) {
          interpreter.adopt(datum.variable(), datum.finish(), globals);
        } else {
          interpreter.execute(action, globals);
        }
      } catch (Fault fault) {
        error = error != null ? error : fault.diagnostic();
        Interpreter.abandon(action, globals);
      } catch (InputException limit) {
        error = error != null ? error : limit.diagnostic();
        Interpreter.abandon(action, globals);
      } catch (Unavailable followsFromAnError) {
        Interpreter.abandon(action, globals);
      }
    }
  }

  /** Null where an error left it undefined. */
  public @Nullable Object get(Variable variable) {
    return globals.get(variable);
  }

  /** The first, if there was any. */
  public @Nullable Problem error() {
    return error;
  }

  public List<Verdict> verdicts() {
    return journal.verdicts;
  }

  /** The messages of the warnings, and the cautions that apply. */
  public List<String> remarks() {
    if (journal.diagnostics.isEmpty() && journal.cautions.isEmpty()) {
      return List.of();
    }
    List<String> remarks = new ArrayList<>();
    for (Problem warning : journal.diagnostics.list()) {
      remarks.add("warning: " + warning.message());
    }
    for (String caution : journal.cautions.keySet()) {
      remarks.add("caution: " + caution);
    }
    return remarks;
  }
}
