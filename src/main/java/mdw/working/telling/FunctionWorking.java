package mdw.working.telling;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import mdw.algebra.Inliner;
import mdw.program.Action;
import mdw.program.Routine;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.program.Type;
import mdw.syntax.Statement;
import mdw.working.notation.Ascii;
import mdw.working.notation.Notation;
import mdw.working.notation.Notations;

/**
 * Writes a call whose arguments vary, as in an equation or over a range. A short formula is put in
 * its place; a long one is a function such as M(x).
 */
final class FunctionWorking {
  private static final int LARGEST_IN_A_RANGE = 20;
  private static final int LARGEST_IN_AN_EQUATION = 30;

  private final Expander expander;
  private final Draft draft;
  private final Term.Invoke call;
  private final Routine routine;

  FunctionWorking(Expander expander, Term.Invoke call) {
    this.expander = expander;
    this.draft = expander.draft;
    this.call = call;
    this.routine = call.routine();
  }

  /** The name of a formula's last step, which is its symbol. */
  static String symbolOf(Routine routine) {
    Action.Defining last = routine.last();
    return last == null ? routine.name() : last.variables().get(0).name();
  }

  /** Whether its author has hidden the formula, so that it is known by its symbol alone: Φ(z). */
  static boolean isOpaque(Routine routine, Settings settings) {
    Action.Defining last = routine.last();
    return last != null && settings.hides(last);
  }

  /** Such a function of the arguments that are no records or tables. */
  static Notation applied(String symbol, List<Term> arguments, Settings settings) {
    List<Notation> shown = new ArrayList<>();
    for (Term argument : arguments) {
      if (argument.type().scalar().isNumber() || argument.type().scalar() instanceof Type.Simple) {
        shown.add(Typesetter.formula(argument, settings));
      }
    }
    return shown.isEmpty()
        ? Notations.symbol(symbol)
        : new Notation.Applied(Notations.symbol(symbol), shown);
  }

  Term expand() {
    Settings settings = draft.narration.settings;
    boolean mayWrite =
        draft.mayWriteCall()
            && expander.mode != Expander.Mode.NAMED
            && !isOpaque(routine, settings);
    Term inlined = mayWrite ? Inliner.inline(call, expander::varies) : null;
    if (inlined != null && fitsInPlace(inlined)) {
      draft.cite(routine);
      return expander.expand(inlined);
    }
    String symbol = qualifiedSymbol();
    if (inlined != null && expander.mode == Expander.Mode.OPEN) {
      symbol = state(symbol);
    } else if (!isOpaque(routine, settings)) {
      draft.unstatedCalls++;
    }
    return function(call, symbol);
  }

  /** One answer of a procedure, as a function of what varies. */
  Term answer(Term.Field field) {
    draft.unstatedCalls++;
    return function(field, field.field().name());
  }

  private Term function(Term place, String symbol) {
    List<Term> arguments = new ArrayList<>();
    List<Term> varying = new ArrayList<>();
    for (Term argument : call.arguments()) {
      boolean varies = expander.varies(argument);
      arguments.add(varies || argument instanceof Term.Ref ? expander.expand(argument) : argument);
      if (varies) {
        varying.add(arguments.get(arguments.size() - 1));
      }
    }
    return Abbreviation.symbolic(
        place,
        applied(symbol, varying, draft.narration.settings),
        new Term.Invoke(call.span(), call.type(), routine, arguments, false));
  }

  private boolean fitsInPlace(Term inlined) {
    if (expander.mode != Expander.Mode.EQUATION) {
      return weigh(inlined, LARGEST_IN_A_RANGE) >= 0
          && !Terms.any(inlined, ListReductions::applies);
    }
    long steps =
        routine.body().stream()
            .filter(
                action -> action instanceof Action.Step step && step.role() == Statement.Role.STEP)
            .count();
    boolean chooses = Terms.any(inlined, term -> term instanceof Term.If && expander.varies(term));
    return !draft.narration.readings.areSeveral(routine)
        && (steps == 1 || (!chooses && weigh(inlined, LARGEST_IN_AN_EQUATION) >= 0));
  }

  /** What is left of the room once the term is written out; negative if it does not fit. */
  private int weigh(Term term, int room) {
    if (term instanceof Term.Invoke inner) {
      Term inlined = expander.varies(inner) ? Inliner.inline(inner, expander::varies) : null;
      return inlined == null || room < 0 ? room - 1 : weigh(inlined, room);
    }
    int left = room - 1;
    for (Term child : Terms.children(term)) {
      left = left < 0 ? left : weigh(child, left);
    }
    return left;
  }

  /** Where there are two beams, each has its own M(x). */
  private String qualifiedSymbol() {
    for (Term argument : call.arguments()) {
      Operand record = argument instanceof Term.Ref ? Operand.in(expander.expand(argument)) : null;
      if (record != null && draft.bindings.fieldNames().hasTwin(argument.type())) {
        return record.symbol().name() + "." + symbolOf(routine);
      }
    }
    return symbolOf(routine);
  }

  /** Prints the function in terms of what varies, unless that is done, and gives its symbol. */
  private String state(String wanted) {
    List<Term> arguments = new ArrayList<>();
    List<Term> variables = new ArrayList<>();
    for (int i = 0; i < call.arguments().size(); i++) {
      Term argument = call.arguments().get(i);
      if (expander.varies(argument)) {
        argument =
            argument instanceof Term.Ref
                ? argument
                : new Term.Ref(argument.span(), routine.given().get(i));
        variables.add(argument);
      }
      arguments.add(argument);
    }
    Term general = new Term.Invoke(call.span(), call.type(), routine, arguments, false);
    Term body =
        expander.expand(
            Objects.requireNonNull(Inliner.inline((Term.Invoke) general, expander::varies)));
    List<Notation> sides = Substitution.sidesOf(body, draft.narration);
    String meaning = Ascii.of(Notations.equalities(sides));
    String symbol = draft.claimFunction(wanted, meaning);
    draft.cite(routine);
    if (draft.narration.isNew(symbol + "()", meaning)) {
      draft.equate(applied(symbol, variables, draft.narration.settings), sides, null, null);
    }
    return symbol;
  }
}
