package mdw.working.telling;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import mdw.eval.Frame;
import mdw.program.Action;
import mdw.program.Routine;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.program.Type;
import mdw.program.Variable;
import mdw.units.Unit;
import mdw.working.document.Block;
import mdw.working.document.Detail;
import mdw.working.document.Ledger;
import mdw.working.notation.Amounts;
import mdw.working.notation.Notations;
import mdw.working.notation.Symbols;
import org.jspecify.annotations.Nullable;

/** Writes out the call of a procedure as a section of its own. */
final class ProcedureWorking {
  private static final int ROOM_OF_A_VALUE = 5;

  private final Expander caller;
  private final Draft draft;
  private final Narration narration;
  private final Term.Invoke call;
  private final Routine routine;
  private final Frame frame;
  private final Bindings bindings;
  private final @Nullable String name;

  /** {@code name} is that of the step which takes the answers. */
  ProcedureWorking(Expander caller, Term.Invoke call, @Nullable String name) {
    this.caller = caller;
    this.draft = caller.draft;
    this.narration = draft.narration;
    this.call = call;
    this.routine = call.routine();
    this.frame = narration.reader.enter(call, caller.bindings.frame);
    this.name = name;
    String outer = caller.bindings.prefix;
    this.bindings =
        caller.bindings.enter(
            call, frame, name == null || outer == null ? null : outer + name + ".");
  }

  /** The operand that stands for its answers. */
  Term expand() {
    Term answers =
        new Operand(Notations.symbol(name == null ? "" : name), frame, Unit.ONE, null, null)
            .at(call);
    if (!narration.isNew(narration.anchorOf(frame), "")) {
      return answers;
    }
    narration.use(ROOM_OF_A_VALUE * routine.slots());
    List<Term> arguments = new ArrayList<>();
    for (int i = 0; i < call.arguments().size(); i++) {
      arguments.add(argument(call.arguments().get(i), routine.given().get(i)));
    }
    List<Block> blocks = new ArrayList<>();
    List<Block.Datum> data = given(arguments);
    if (!data.isEmpty()) {
      blocks.add(new Block.Data("Given", data));
    }
    String title = Sentences.title(routine.name());
    List<Action> body = new ArrayList<>();
    for (Action action : routine.body()) {
      if (action instanceof Action.Heading heading && heading.level() == 1) {
        title = heading.text();
      } else {
        body.add(action);
      }
    }
    new Narrator(narration, bindings, blocks).narrate(body);
    narration.records.put(frame, bindings);
    if (name != null && narration.settings.detail == Detail.AUDIT) {
      blocks.add(
          new Block.Data(
              "Result", Answers.fields(name, (Type.Fields) routine.type(), frame, draft)));
    }
    draft.endStep();
    draft.before.add(
        new Block.Procedure(title, draft.telling(routine.citation(), title), blocks, 0));
    if (name != null && !narration.settings.forReaders) {
      Term named = new Term.Invoke(call.span(), call.type(), routine, arguments, false);
      draft.where.add(
          new Ledger.Step(
              name,
              caller.bindings.locate(call.span()),
              Typesetter.formula(named, narration.settings),
              Substitution.of(named, null, Unit.ONE, narration).notation(),
              List.of()));
    }
    return answers;
  }

  private Term argument(Term argument, Variable parameter) {
    if (!narration.settings.forReaders || !argument.type().isList()) {
      return caller.expand(argument);
    } else if (argument instanceof Term.ListOf one && one.items().size() == 1) {
      return Terms.map(one, caller::expand);
    }
    return ElementTerms.brackets(argument) == null
        ? new ListWorking(caller).named(argument, parameter.name(), parameter.label())
        : caller.expand(argument, parameter.name());
  }

  /** Binds the parameters, and lists those that the reader has not met. */
  private List<Block.Datum> given(List<Term> arguments) {
    Set<String> mentioned = new HashSet<>();
    for (Term argument : narration.settings.forReaders ? arguments : List.<Term>of()) {
      Symbols.in(Typesetter.formula(argument, narration.settings))
          .forEach(symbol -> mentioned.add(symbol.name()));
    }
    List<Block.Datum> data = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      Variable parameter = routine.given().get(i);
      Object value = Objects.requireNonNull(frame.get(parameter));
      Operand passed = operandOf(arguments.get(i), value);
      if (passed != null && keepsItsName(passed, parameter)) {
        bindings.bind(parameter, new Term.Known(parameter.span(), parameter.type(), passed));
        continue;
      }
      boolean taken =
          mentioned.contains(parameter.name())
              && !(passed != null && passed.symbol().name().equals(parameter.name()));
      String symbol = parameter.name() + (taken ? "'" : "");
      // The caller's name is left out where it means something else in here.
      Term argument =
          passed != null && isRedefined(passed)
              ? passed.renamed("").at(arguments.get(i))
              : arguments.get(i);
      WorkedValue result =
          WorkedValue.of(
              narration, symbol, argument, parameter.type(), value, null, parameter.label());
      bindings.bind(parameter, result.leaf(parameter));
      if (!(parameter.type() instanceof Type.Fields) && !EmptySums.isEmptyList(value)) {
        data.add(result.datum(narration));
      }
    }
    return data;
  }

  /** A number that is passed as a list of one is known by its own name too. */
  private @Nullable Operand operandOf(Term argument, Object value) {
    Operand only =
        narration.settings.abridges()
                && argument instanceof Term.ListOf list
                && list.items().size() == 1
            ? Operand.in(list.items().get(0))
            : null;
    return only == null
        ? Operand.in(argument)
        : new Operand(only.symbol(), value, only.unit(), null, only.inner());
  }

  private boolean isRedefined(Operand passed) {
    return narration.settings.abridges()
        && passed.inner() == null
        && passed.value() instanceof Double
        && !bindings.fieldNames().allows(passed.symbol().name(), passed.value());
  }

  /** A procedure is told in its caller's symbols, where it has no other use for them. */
  private boolean keepsItsName(Operand passed, Variable parameter) {
    return narration.settings.abridges()
        && passed.inner() == null
        && !passed.symbol().name().isEmpty()
        && (passed.symbol().definition() != null || !Amounts.isPlain(passed.value()))
        && (passed.symbol().name().equals(parameter.name())
            || bindings.fieldNames().allows(passed.symbol().name(), passed.value()));
  }
}
