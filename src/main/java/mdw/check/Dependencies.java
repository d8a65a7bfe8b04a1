package mdw.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mdw.program.Action;
import mdw.program.Routine;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.program.Variable;

/** Finds the variables that a term or an action reads, also through the formulas it calls. */
final class Dependencies {
  private final Map<Routine, Set<Variable>> globalsRead = new HashMap<>();

  Set<Variable> of(Action action) {
    Set<Variable> read = new HashSet<>();
    for (Term term : termsOf(action)) {
      collect(term, read);
    }
    return read;
  }

  void collect(Term term, Set<Variable> read) {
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
  static List<Variable> definedBy(Action.Defining action) {
    List<Variable> defined = new ArrayList<>();
    for (Variable variable : action.variables()) {
      defined.add(variable);
      defined.add(variable.calculated());
    }
    return defined;
  }

  private static List<Term> termsOf(Action action) {
    List<Term> terms = new ArrayList<>();
    if (action instanceof Action.Step step) {
      terms.add(step.value());
    } else if (action instanceof Action.Solve solve) {
      for (Action.Equation equation : solve.equations()) {
        terms.add(equation.left());
        terms.add(equation.right());
      }
      terms.addAll(solve.conditions());
    } else if (action instanceof Action.Check check) {
      terms.add(check.condition());
    } else if (action instanceof Action.Require require) {
      terms.add(require.condition());
    } else if (action instanceof Action.Expect expect) {
      terms.add(expect.actual());
      terms.add(expect.expected());
    }
    if (action instanceof Action.Defining defining) {
      Action.Say say = defining.finish().say();
      if (say != null) {
        terms.add(say.choice());
      }
    }
    return terms;
  }
}
