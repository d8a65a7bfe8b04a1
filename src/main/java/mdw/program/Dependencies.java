package mdw.program;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the variables that a term or an action reads, also through the formulas it calls. */
public final class Dependencies {
  private final Map<Routine, Set<Variable>> globalsRead = new HashMap<>();

  public Set<Variable> of(Action action) {
    Set<Variable> read = new HashSet<>();
    for (Term term : DecidingTerms.of(action)) {
      collect(term, read);
    }
    return read;
  }

  public void collect(Term term, Set<Variable> read) {
    if (term instanceof Term.Ref ref) {
      read.add(ref.variable());
    } else if (term instanceof Term.Invoke call && !call.routine().inLibrary()) {
      read.addAll(globalsOf(call.routine()));
    }
    for (Term child : Terms.children(term)) {
      collect(child, read);
    }
  }

  private Set<Variable> globalsOf(Routine routine) {
    Set<Variable> read = globalsRead.get(routine);
    if (read == null) {
      read = new HashSet<>();
      for (Action action : routine.body()) {
        read.addAll(of(action));
      }
      read.removeIf(variable -> !variable.isGlobal());
      globalsRead.put(routine, read);
    }
    return read;
  }

  /** The variables that an action gives values to, before and after rounding. */
  public static List<Variable> definedBy(Action.Defining action) {
    List<Variable> defined = new ArrayList<>();
    for (Variable variable : action.variables()) {
      defined.add(variable);
      defined.add(variable.calculated());
    }
    return defined;
  }
}
