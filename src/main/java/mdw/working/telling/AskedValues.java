package mdw.working.telling;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import mdw.program.Action;
import mdw.program.Dependencies;
import mdw.program.Term;
import mdw.program.Variable;
import mdw.syntax.Statement;

/** What a question paper must not give away: the answers, and all that is worked out from them. */
final class AskedValues {
  private final Dependencies dependencies = new Dependencies();
  private final Set<Variable> secret = new HashSet<>();
  private final Set<Variable> worked = new HashSet<>();
  private final Set<String> names = new HashSet<>();
  private final Set<String> formulas = new HashSet<>();

  AskedValues(List<Action> actions) {
    Set<Variable> answered = new HashSet<>();
    Set<Variable> named = new HashSet<>();
    for (Action action : actions) {
      for (Term term : action instanceof Action.Answer answer ? answer.values() : List.<Term>of()) {
        dependencies.collect(term, answered);
        if (term instanceof Term.Ref ref) {
          named.add(ref.variable());
        } else {
          formulas.add(spelling(term));
        }
      }
    }
    for (Action action : Action.flattened(actions)) {
      if (action instanceof Action.Defining defining) {
        classify(defining, answered, named);
      }
    }
  }

  private void classify(Action.Defining action, Set<Variable> answered, Set<Variable> named) {
    Statement.Role role = action instanceof Action.Step step ? step.role() : Statement.Role.STEP;
    Set<Variable> read = dependencies.of(action);
    for (Variable variable : action.variables()) {
      // A datum stays one if an answer repeats it. An assumed size that is asked for is a choice.
      boolean asked =
          role == Statement.Role.STEP
              ? answered.contains(variable)
              : role == Statement.Role.ASSUMED && named.contains(variable);
      if (asked || !Collections.disjoint(read, secret)) {
        secret.add(variable);
        names.add(variable.name());
      }
    }
    boolean step = role == Statement.Role.STEP && !action.hidden() && !isTable(action);
    if (step || !Collections.disjoint(read, worked)) {
      worked.addAll(action.variables());
    }
  }

  static boolean isTable(Action action) {
    return action instanceof Action.Step step && step.value() instanceof Term.FilledTable;
  }

  boolean holds(String name) {
    return names.contains(name);
  }

  boolean isGivenAwayBy(Term term) {
    return formulas.contains(spelling(term)) || !Collections.disjoint(read(term), secret);
  }

  /** Whether it follows from the data alone, with no step of the working. */
  boolean isOfData(Term term) {
    return !isGivenAwayBy(term) && Collections.disjoint(read(term), worked);
  }

  private Set<Variable> read(Term term) {
    Set<Variable> read = new HashSet<>();
    dependencies.collect(term, read);
    return read;
  }

  private static String spelling(Term term) {
    return term.span().text().replaceAll("\\s", "");
  }
}
