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
    action.accept(new VariableReader(read));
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

  /** What is only printed changes no value and no verdict, so it reads nothing that counts here. */
  private final class VariableReader implements Action.Visitor {
    private final Set<Variable> read;

    VariableReader(Set<Variable> read) {
      this.read = read;
    }

    private void readChoice(Action.Defining action) {
      Action.Say say = action.finish().say();
      if (say != null) {
        collect(say.choice(), read);
      }
    }

    @Override
    public void visit(Action.Step step) {
      collect(step.value(), read);
      readChoice(step);
    }

    @Override
    public void visit(Action.Solve solve) {
      for (Action.Equation equation : solve.equations()) {
        collect(equation.left(), read);
        collect(equation.right(), read);
      }
      for (Term condition : solve.conditions()) {
        collect(condition, read);
      }
      readChoice(solve);
    }

    @Override
    public void visit(Action.Check check) {
      collect(check.condition(), read);
    }

    @Override
    public void visit(Action.Require require) {
      collect(require.condition(), read);
    }

    @Override
    public void visit(Action.Expect expect) {
      collect(expect.actual(), read);
      collect(expect.expected(), read);
    }

    @Override
    public void visit(Action.Answer answer) {}

    @Override
    public void visit(Action.Heading heading) {}

    @Override
    public void visit(Action.Prose prose) {}

    @Override
    public void visit(Action.Setting setting) {}

    @Override
    public void visit(Action.Include include) {}

    @Override
    public void visit(Action.Plot plot) {}

    @Override
    public void visit(Action.Show show) {}

    @Override
    public void visit(Action.Caution caution) {}
  }
}
