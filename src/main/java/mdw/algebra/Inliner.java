package mdw.algebra;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import mdw.program.Action;
import mdw.program.Routine;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.program.Variable;
import org.jspecify.annotations.Nullable;

/** Writes a call out as one formula in the caller's terms. */
public final class Inliner {
  private static final int MOST_NODES = 400;
  private static final int MOST_FIXED_STEPS = 30;

  private Inliner() {}

  /**
   * The called formula with its parameters and steps put in; calls in it stay calls, and its {@code
   * require} lines are left out. Null if it is more than plain steps, or would be huge.
   */
  public static @Nullable Term inline(Term.Invoke call) {
    return inline(call, null);
  }

  /**
   * The same, but a step that needs no varying argument is not put in. It becomes a call for that
   * step alone, which the working prints under the step's name.
   */
  public static @Nullable Term inline(Term.Invoke call, @Nullable Predicate<Term> varies) {
    Routine routine = call.routine();
    if (routine.isProcedure()) {
      return null;
    }
    Map<Variable, Term> values = new HashMap<>();
    List<Variable> varying = new ArrayList<>();
    for (int i = 0; i < call.arguments().size(); i++) {
      values.put(routine.given().get(i), call.arguments().get(i));
      if (varies != null && varies.test(call.arguments().get(i))) {
        varying.add(routine.given().get(i));
      }
    }
    List<Action.Step> fixed = new ArrayList<>();
    Term last = null;
    for (Action action : routine.body()) {
      if (!(action instanceof Action.Defining)) {
        continue;
      }
      if (!(action instanceof Action.Step step)) {
        return null;
      }
      Variable variable = step.variable();
      if (!varying.isEmpty() && fixed.size() < MOST_FIXED_STEPS && !needsAny(step, varying)) {
        fixed.add(step);
        values.put(variable.calculated(), part(call, fixed, variable.calculated()));
        last = part(call, fixed, variable);
      } else if (step.finish().say() != null || bindsVariable(step.value())) {
        return null;
      } else {
        last = substitute(step.value(), values);
        if (Terms.largerThan(last, MOST_NODES)) {
          return null;
        }
        if (!varying.isEmpty()) {
          varying.add(variable);
        }
      }
      values.put(variable, last);
    }
    return last;
  }

  private static boolean needsAny(Action.Step step, List<Variable> variables) {
    Action.Say say = step.finish().say();
    return Terms.mentionsAny(step.value(), variables)
        || (say != null && Terms.mentionsAny(say.choice(), variables));
  }

  /** A call that runs the last of the steps, and those before it that it needs. */
  private static Term part(Term.Invoke call, List<Action.Step> steps, Variable value) {
    List<Action.Step> needed = new ArrayList<>(List.of(steps.get(steps.size() - 1)));
    for (int i = steps.size() - 2; i >= 0; i--) {
      if (isNeeded(steps.get(i).variable(), needed)) {
        needed.add(0, steps.get(i));
      }
    }
    List<Variable> parameters = new ArrayList<>();
    List<Term> arguments = new ArrayList<>();
    for (int i = 0; i < call.arguments().size(); i++) {
      if (isNeeded(call.routine().given().get(i), needed)) {
        parameters.add(call.routine().given().get(i));
        arguments.add(call.arguments().get(i));
      }
    }
    Routine part = call.routine().part(value, parameters, List.copyOf(needed));
    return new Term.Invoke(call.span(), value.type(), part, arguments, false);
  }

  private static boolean isNeeded(Variable variable, List<Action.Step> steps) {
    List<Variable> names = List.of(variable, variable.calculated());
    for (Action.Step step : steps) {
      if (needsAny(step, names)) {
        return true;
      }
    }
    return false;
  }

  // Such a variable has its slot in the callee's frame, which the caller lacks.
  private static boolean bindsVariable(Term term) {
    return Terms.any(term, part -> part instanceof Term.Range || part instanceof Term.Lookup);
  }

  /** The term with each of the variables replaced. */
  public static Term substitute(Term term, Map<Variable, Term> values) {
    if (term instanceof Term.Ref ref) {
      return values.getOrDefault(ref.variable(), term);
    }
    return Terms.map(term, child -> substitute(child, values));
  }
}
