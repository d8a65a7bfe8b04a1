package mdw.working.telling;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import mdw.algebra.Inliner;
import mdw.eval.Figures;
import mdw.eval.Frame;
import mdw.library.Library;
import mdw.program.Action;
import mdw.program.Builtin;
import mdw.program.Routine;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.program.Type;
import mdw.program.Variable;
import mdw.syntax.Statement;
import mdw.units.Unit;
import mdw.working.document.Line;
import mdw.working.notation.Amounts;
import mdw.working.notation.Notation;
import mdw.working.notation.Notations;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites a term for printing: variables become operands, a call becomes its formula in the
 * caller's symbols, and an {@code if} becomes the branch that was taken.
 */
final class Expander {
  /** Why some of the terms here may have no one value. */
  enum Mode {
    /** They all have one. */
    CLOSED,
    /** Unknowns stay symbols, though the frame holds their root. */
    EQUATION,
    /** The variable of a range, or the row of a lookup, stays a symbol. */
    OPEN,
    /** The same, and a call that depends on it is printed by its name. */
    NAMED,
    /** A formula for one number stands here for each element of a list. */
    MAPPED
  }

  private static final int LARGEST_OPEN_BODY = 40;
  private static final int LARGEST_MAPPED_CHOICE = 25;

  final Draft draft;
  final Bindings bindings;

  private final Mode mode;

  Expander(Draft draft, Bindings bindings, Mode mode) {
    this.draft = draft;
    this.bindings = bindings;
    this.mode = mode;
  }

  Expander in(Mode other) {
    return mode == Mode.MAPPED || (mode == Mode.NAMED && other == Mode.OPEN)
        ? this
        : new Expander(draft, bindings, other);
  }

  Term expand(Term term) {
    return expand(term, null);
  }

  /** {@code name} is that of the step whose whole formula the term is. */
  Term expand(Term term, @Nullable String name) {
    draft.narration.use(1);
    if (term instanceof Term.Ref ref) {
      Term bound = bindings.termOf(ref.variable());
      Operand operand = Operand.in(bound);
      draft.narration.useName(operand == null ? 0 : operand.length());
      return bound == null ? term : bound;
    } else if (term instanceof Term.Binary binary) {
      return EmptySums.tidy(
          new Term.Binary(
              binary.span(),
              binary.type(),
              binary.operator(),
              expand(binary.left()),
              expand(binary.right())));
    } else if (term instanceof Term.Literal || term instanceof Term.Constant) {
      return term;
    } else if (term instanceof Term.If choice) {
      return branch(choice, name);
    } else if (term instanceof Term.Invoke call) {
      return call(call, name);
    }
    Object decoded = isDecoding(term) ? valueOf(term) : null;
    if (decoded != null) {
      return decoded instanceof Double number
          ? new Term.Literal(term.span(), term.type(), number, Figures.of(number, 12), Unit.ONE)
          : new Term.Known(term.span(), term.type(), decoded);
    }
    Object value = isSpecial(term) ? valueOf(term) : null;
    if (term instanceof Term.Range range) {
      Term inner = opened(range.body()).parts(range);
      return value == null ? inner : Operand.standingFor(inner, value).at(inner);
    } else if (value == null) {
      return term instanceof Term.Lookup ? in(Mode.OPEN).parts(term) : plain(term);
    } else if (term instanceof Term.Field field) {
      return field(field, value, name);
    }
    return new TableWorking(this).expand(term, value, name);
  }

  /** How the library takes a name apart is no working: only what it finds is printed. */
  private static boolean isDecoding(Term term) {
    return term instanceof Term.Apply apply
        && (apply.function() == Builtin.NUMBER
            || apply.function() == Builtin.MATCHES
            || term.type().scalar() == Type.Simple.TEXT)
        && apply.function() != Builtin.COLUMN
        && Library.holds(term.span().source());
  }

  private static boolean isSpecial(Term term) {
    if (term instanceof Term.Apply apply) {
      return (apply.function() == Builtin.INTERPOLATE && term.type().isNumber())
          || apply.function() == Builtin.COLUMN
          || term.type() instanceof Type.Row;
    }
    return term instanceof Term.Cell
        || term instanceof Term.Field
        || term instanceof Term.Lookup
        || term instanceof Term.Range;
  }

  /**
   * For the body of a range or lookup. The library's calls stay names if they would fill many
   * lines.
   */
  Expander opened(Term body) {
    boolean unwieldy =
        mode == Mode.CLOSED
            && Library.holds(body.span().source())
            && Terms.largerThan(
                new Expander(draft.echo(), bindings, Mode.OPEN).expand(body), LARGEST_OPEN_BODY);
    return in(unwieldy ? Mode.NAMED : Mode.OPEN);
  }

  private Term plain(Term term) {
    Term expanded = parts(term);
    Object value =
        expanded instanceof Term.Apply apply && reducesLongList(apply) ? valueOf(term) : null;
    if (value == null) {
      return expanded;
    }
    Unit unit =
        DisplayUnits.choose(draft.narration.settings, term.type(), value, List.of(expanded), null);
    return new Operand(Notations.symbol(""), value, unit, null, expanded).at(term);
  }

  /** Such a list is not substituted, so the function's value is, to keep the line checkable. */
  static boolean reducesLongList(Term.Apply apply) {
    Operand list = Operand.in(apply.arguments().get(0));
    return apply.type().isNumber()
        && list != null
        && list.value() instanceof List<?> values
        && values.size() > Amounts.LONGEST_LIST;
  }

  Term parts(Term term) {
    Term expanded = Terms.map(term, this::expand);
    if (expanded instanceof Term.WithUnit quantity
        && quantity.operand() instanceof Term.Literal number
        && number.unit().isOne()) {
      return new Term.Literal(
          term.span(),
          term.type(),
          quantity.unit().toSi(number.value()),
          number.digits(),
          quantity.unit());
    }
    return EmptySums.tidy(expanded);
  }

  /** Null where the term has no one value. */
  @Nullable Object valueOf(Term term) {
    return mode != Mode.CLOSED && isOpen(term, List.of())
        ? null
        : draft.narration.attempt(term, bindings.frame);
  }

  private boolean isOpen(Term term, List<Variable> own) {
    if (mode == Mode.MAPPED
        && term.type().isList()
        && !(term instanceof Term.Cell || term instanceof Term.Field)) {
      return true;
    } else if (term instanceof Term.Ref ref) {
      return bindings.termOf(ref.variable()) == null && !own.contains(ref.variable());
    }
    List<Variable> inside = own;
    if (term instanceof Term.Range || term instanceof Term.Lookup) {
      inside = new ArrayList<>(own);
      inside.add(term instanceof Term.Range range ? range.variable() : ((Term.Lookup) term).row());
    }
    for (Term child : Terms.children(term)) {
      if ((mode == Mode.MAPPED && child.type().isList()) || isOpen(child, inside)) {
        return true;
      }
    }
    return false;
  }

  private Term branch(Term.If choice, @Nullable String name) {
    Object holds =
        mode == Mode.EQUATION
            ? draft.narration.attempt(choice.condition(), bindings.frame)
            : valueOf(choice.condition());
    Term taken = holds instanceof Boolean truth ? truth ? choice.then() : choice.otherwise() : null;
    if (taken == null || taken.type().isList() != choice.type().isList()) {
      return parts(choice);
    }
    // Of a chain of tests, the one that holds, or else the last, is all that a reader needs.
    if (taken == choice.then() || !(taken instanceof Term.If)) {
      new Conditions(this).explain(choice.condition(), taken == choice.then());
    }
    Term expanded = expand(taken, name);
    return expanded instanceof Term.Literal zero && zero.type() == Type.Simple.ZERO
        ? new Term.Literal(zero.span(), choice.type(), 0, zero.digits(), zero.unit())
        : expanded;
  }

  private Term call(Term.Invoke call, @Nullable String name) {
    Object value = valueOf(call);
    boolean mayWrite = draft.mayWriteCall();
    if (call.mapped() && mayWrite && mode == Mode.CLOSED) {
      stateDefaults(call.routine());
    }
    if (value != null && mayWrite && !call.mapped() && !draft.narration.run.hasTooManyCalls()) {
      return new CallWorking(in(Mode.CLOSED), call).expand(value, name);
    }
    Predicate<Term> varies =
        mode == Mode.EQUATION && !call.mapped() ? argument -> isOpen(argument, List.of()) : null;
    Term inlined =
        mayWrite
                && mode != Mode.NAMED
                && !(mode == Mode.EQUATION && draft.narration.readings.areSeveral(call.routine()))
                && ((!call.mapped() && mode != Mode.MAPPED) || takesNoList(call.routine()))
            ? Inliner.inline(call, varies)
            : null;
    Term inner;
    if (inlined != null && call.mapped() && isUnwieldyChoice(inlined)) {
      draft.cite(call.routine());
      inner = parts(call);
    } else if (inlined == null) {
      inner = parts(call);
    } else {
      draft.cite(call.routine());
      inner = (call.mapped() ? in(Mode.MAPPED) : this).expand(inlined);
    }
    return value == null ? inner : Operand.standingFor(inner, value).at(call);
  }

  /** Each element may take another branch, so all of them would be printed, and many times. */
  private static boolean isUnwieldyChoice(Term inlined) {
    return Terms.largerThan(inlined, LARGEST_MAPPED_CHOICE)
        && Terms.any(inlined, term -> term instanceof Term.If);
  }

  /** Written out, such a formula would mix its own lists with the one it is taken through. */
  private static boolean takesNoList(Routine routine) {
    return routine.body().stream()
        .noneMatch(
            action ->
                action instanceof Action.Step step
                    && Terms.any(step.value(), term -> term.type().isList()));
  }

  private Term field(Term.Field field, Object value, @Nullable String name) {
    Operand owner = Operand.in(expand(field.target()));
    if (owner == null) {
      return parts(field);
    }
    String fieldName = field.field().name();
    Bindings record = draft.narration.records.get((Frame) owner.value());
    Operand known = record == null ? null : Operand.in(record.termOf(field.field()));
    if (owner.inner() != null) {
      if (field.target() instanceof Term.Range && fieldName.equals("value")) {
        return new Operand(owner.symbol(), value, Unit.ONE, null, owner.inner()).at(field);
      }
      draft.remark("From ", Typesetter.formula(owner.inner(), draft.narration.settings), ":");
    }
    if (known == null) {
      known =
          new Operand(
              Notations.symbol(fieldName),
              value,
              DisplayUnits.choose(
                  draft.narration.settings,
                  field.type(),
                  value,
                  List.of(owner.at(field.target())),
                  null),
              null,
              null);
    }
    String ownerName = owner.symbol().name();
    return known
        .renamed(
            ownerName.isEmpty()
                ? name != null ? name : draft.claim(known.symbol().name(), value)
                : ownerName + "." + known.symbol().name())
        .at(field);
  }

  /** A formula taken through a list has no inner lines, but its assumptions must still show. */
  private void stateDefaults(Routine routine) {
    for (Action action : routine.body()) {
      if (action instanceof Action.Step step
          && step.role() == Statement.Role.ASSUMED
          && (step.value() instanceof Term.Literal || step.value() instanceof Term.Known)) {
        Notation value = Typesetter.formula(step.value(), draft.narration.settings);
        String label = step.variable().label();
        draft.lines.add(
            new Line.Equation(
                false,
                Notations.symbol(step.variable().name()),
                Notation.Sign.EQUAL,
                value,
                null,
                label == null ? "assumed" : label + ", assumed",
                0,
                null));
      }
    }
  }
}
