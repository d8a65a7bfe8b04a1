package mdw.program;

import java.util.ArrayList;
import java.util.List;

/** Finds the terms by which an action decides a value or a verdict, not those it only prints. */
public final class DecidingTerms implements Action.Visitor {
  private final List<Term> terms = new ArrayList<>();

  private DecidingTerms() {}

  public static List<Term> of(Action action) {
    DecidingTerms finder = new DecidingTerms();
    action.accept(finder);
    return finder.terms;
  }

  private void addChoice(Action.Defining action) {
    Action.Say say = action.finish().say();
    if (say != null) {
      terms.add(say.choice());
    }
  }

  @Override
  public void visit(Action.Step step) {
    terms.add(step.value());
    addChoice(step);
  }

  @Override
  public void visit(Action.Solve solve) {
    for (Action.Equation equation : solve.equations()) {
      terms.add(equation.left());
      terms.add(equation.right());
    }
    terms.addAll(solve.conditions());
    addChoice(solve);
  }

  @Override
  public void visit(Action.Check check) {
    terms.add(check.condition());
  }

  @Override
  public void visit(Action.Require require) {
    terms.add(require.condition());
  }

  @Override
  public void visit(Action.Expect expect) {
    terms.add(expect.actual());
    terms.add(expect.expected());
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
