package mdw.working.telling;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import mdw.eval.Frame;
import mdw.program.Action;
import mdw.program.Routine;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.program.Variable;
import mdw.units.Unit;
import org.jspecify.annotations.Nullable;

/** Writes out the call of a formula in place, in its caller's symbols. */
final class CallWorking {
  /** An argument larger than this gets a line and a name of its own. */
  private static final int LARGEST_ARGUMENT = 11;

  private static final int LARGEST_FORMULA = 120;

  private final Expander caller;
  private final Draft draft;
  private final Narration narration;
  private final Term.Invoke call;
  private final Routine routine;
  private final Frame frame;

  CallWorking(Expander caller, Term.Invoke call) {
    this.caller = caller;
    this.draft = caller.draft;
    this.narration = draft.narration;
    this.call = call;
    this.routine = call.routine();
    this.frame = narration.reader.enter(call, caller.bindings.frame);
  }

  /** The term that stands for the call. */
  Term expand(Object value, @Nullable String name) {
    if (caller.bindings == draft.bindings) {
      draft.cite(routine);
    }
    Bindings bindings = caller.bindings.enter(call, frame, null);
    List<Term> arguments = new ArrayList<>();
    for (int i = 0; i < call.arguments().size(); i++) {
      arguments.add(argument(call.arguments().get(i), routine.given().get(i)));
      bindings.bind(routine.given().get(i), arguments.get(i));
    }
    Expander inside = new Expander(draft, bindings, Expander.Mode.CLOSED);
    Term result = null;
    for (Action action : routine.body()) {
      if (action instanceof Action.Defining defining && narration.settings.hides(defining)) {
        Draft unseen = draft.echo();
        draft.after.addAll(
            narration.verdictsOf(
                told -> {
                  tell(defining, inside.on(unseen), null);
                  unseen.writeTo(told, null);
                }));
        draft.takeNames(unseen, bindings, defining);
      } else if (action == routine.last()
          && action instanceof Action.Step step
          && step.finish().say() == null
          && !(name == null && narration.settings.forReaders && routine.type().isList())) {
        result = inside.expand(step.value(), name);
      } else if (action instanceof Action.Defining defining) {
        tell(defining, inside, action == routine.last() ? name : null);
      } else if (action instanceof Action.Show show && narration.settings.forReaders) {
        ListSteps.show(show, inside);
      } else if (action instanceof Action.Check
          || action instanceof Action.Expect
          || action instanceof Action.Plot
          || action instanceof Action.Caution) {
        new Narrator(narration, bindings, draft.after).narrate(action);
      }
    }
    if (FunctionWorking.isOpaque(routine, narration.settings) && value instanceof Double) {
      Unit unit =
          DisplayUnits.choose(
              narration.settings, call.type(), value, arguments, StepWorking.declaredUnit(call));
      return Abbreviation.of(
          call,
          FunctionWorking.applied(FunctionWorking.symbolOf(routine), arguments, narration.settings),
          Operand.nameless(value, unit).at(call));
    }
    if (result == null) {
      return Objects.requireNonNull(
          bindings.termOf(Objects.requireNonNull(routine.last()).variables().get(0)));
    }
    return name == null && Terms.largerThan(result, LARGEST_FORMULA)
        ? new Intermediates(draft)
            .name(
                Objects.requireNonNull(routine.last()).variables().get(0).name(),
                result,
                value,
                null)
        : result;
  }

  private static void tell(Action.Defining action, Expander inside, @Nullable String callersName) {
    if (action instanceof Action.Step step) {
      new Intermediates(inside.draft).step(step, inside, callersName);
    } else {
      new SolveWorking(inside, (Action.Solve) action, true).write(callersName);
    }
  }

  private Term argument(Term given, Variable parameter) {
    if (narration.settings.forReaders && given.type().isList()) {
      return new ListWorking(caller).named(given, parameter.name(), parameter.label());
    }
    Term argument = caller.expand(given);
    Operand operand = Operand.in(argument);
    Abbreviation abbreviation = Abbreviation.in(argument);
    boolean large =
        Terms.largerThan(argument, LARGEST_ARGUMENT)
            || (operand != null && operand.inner() != null)
            || (abbreviation != null && DisplayUnits.own(abbreviation.meaning()) == null);
    return large
        ? new Intermediates(draft)
            .name(
                parameter.name(),
                argument,
                Objects.requireNonNull(frame.get(parameter)),
                parameter.label())
        : argument;
  }
}
