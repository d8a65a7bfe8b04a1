package mdw.working.telling;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import mdw.eval.Frame;
import mdw.program.Action;
import mdw.program.Routine;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.program.Type;
import mdw.program.Variable;
import mdw.units.Unit;
import mdw.working.document.Block;
import mdw.working.document.Ledger;
import mdw.working.notation.Notations;
import org.jspecify.annotations.Nullable;

/** Writes out one call that has run: a formula in place, a procedure as a section of its own. */
final class CallWorking {
  /** An argument larger than this gets a line and a name of its own. */
  private static final int LARGEST_ARGUMENT = 11;

  private static final int LARGEST_FORMULA = 120;
  private static final int ROOM_OF_A_VALUE = 5;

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
    return routine.isProcedure() ? procedure(name) : formula(value, name);
  }

  private Term formula(Object value, @Nullable String name) {
    if (caller.bindings == draft.bindings) {
      draft.cite(routine);
    }
    Bindings bindings = caller.bindings.enter(frame, null, call.span());
    for (int i = 0; i < call.arguments().size(); i++) {
      Variable parameter = routine.given().get(i);
      Term argument = caller.expand(call.arguments().get(i));
      Operand operand = Operand.in(argument);
      if (Terms.largerThan(argument, LARGEST_ARGUMENT)
          || (operand != null && operand.inner() != null)) {
        argument =
            new Intermediates(draft)
                .name(
                    parameter.name(),
                    argument,
                    Objects.requireNonNull(frame.get(parameter)),
                    parameter.label());
      }
      bindings.bind(parameter, argument);
    }
    Expander inside = new Expander(draft, bindings, Expander.Mode.CLOSED);
    Term result = null;
    for (Action action : routine.body()) {
      if (action == routine.last()
          && action instanceof Action.Step step
          && step.finish().say() == null) {
        result = inside.expand(step.value(), name);
      } else if (action instanceof Action.Step step) {
        new Intermediates(draft).step(step, inside, action == routine.last() ? name : null);
      } else if (action instanceof Action.Solve solve) {
        new SolveWorking(inside, solve, true).write(action == routine.last() ? name : null);
      } else if (action instanceof Action.Check
          || action instanceof Action.Expect
          || action instanceof Action.Plot) {
        new Narrator(narration, bindings, draft.after).narrate(action);
      }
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

  private Term procedure(@Nullable String name) {
    narration.use(ROOM_OF_A_VALUE * routine.slots());
    String outer = caller.bindings.prefix;
    Bindings bindings =
        caller.bindings.enter(
            frame, name == null || outer == null ? null : outer + name + ".", call.span());
    List<Block.Datum> data = new ArrayList<>();
    List<Term> arguments = new ArrayList<>();
    for (int i = 0; i < call.arguments().size(); i++) {
      Variable parameter = routine.given().get(i);
      Term argument = caller.expand(call.arguments().get(i));
      arguments.add(argument);
      WorkedValue result =
          WorkedValue.of(
              narration,
              parameter.name(),
              argument,
              parameter.type(),
              Objects.requireNonNull(frame.get(parameter)),
              null,
              parameter.label());
      bindings.bind(parameter, result.leaf(parameter));
      if (!(parameter.type() instanceof Type.Fields)
          && !EmptySums.isEmptyList(result.operand().value())) {
        data.add(result.datum(narration));
      }
    }
    List<Block> blocks = new ArrayList<>();
    if (!data.isEmpty()) {
      blocks.add(new Block.Data("Given", data));
    }
    String title = Sentences.title(routine.name());
    Narrator narrator = new Narrator(narration, bindings, blocks);
    for (Action action : routine.body()) {
      if (action instanceof Action.Heading heading && heading.level() == 1) {
        title = heading.text();
      } else {
        narrator.narrate(action);
      }
    }
    narration.records.put(frame, bindings);
    if (name != null) {
      blocks.add(
          new Block.Data(
              "Result", Answers.fields(name, (Type.Fields) routine.type(), bindings, narration)));
    }
    if (!draft.lines.isEmpty()) {
      draft.before.add(new Block.Step(null, draft.method(), List.copyOf(draft.lines), 0));
      draft.lines.clear();
    }
    draft.before.add(new Block.Procedure(title, routine.citation(), blocks, 0));
    Term named = new Term.Invoke(call.span(), call.type(), routine, arguments, false);
    if (name != null) {
      draft.where.add(
          new Ledger.Step(
              name,
              caller.bindings.locate(call.span()),
              Typesetter.formula(named, narration.settings),
              Substitution.of(named, null, Unit.ONE, narration).notation(),
              List.of()));
    }
    return new Operand(Notations.symbol(name == null ? "" : name), frame, Unit.ONE, null, null)
        .at(call);
  }
}
