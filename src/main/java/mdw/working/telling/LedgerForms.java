package mdw.working.telling;

import java.util.List;
import java.util.function.Predicate;
import mdw.algebra.Inliner;
import mdw.eval.Frame;
import mdw.library.Library;
import mdw.program.Action;
import mdw.program.Routine;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.units.Unit;
import mdw.working.notation.Amounts;
import mdw.working.notation.Notations;
import org.jspecify.annotations.Nullable;

/** Lists, fields and calls as the ledger has them, in syntax that a worksheet can read back. */
final class LedgerForms {
  private static final int LARGEST_OPEN_BODY = 40;
  private static final int LARGEST_MAPPED_CHOICE = 25;

  private final Expander expander;
  private final Draft draft;

  LedgerForms(Expander expander) {
    this.expander = expander;
    this.draft = expander.draft;
  }

  /**
   * For the body of a range or lookup. The library's calls stay names if they would fill many
   * lines.
   */
  Expander opened(Term body) {
    boolean unwieldy =
        expander.mode == Expander.Mode.CLOSED
            && Library.holds(body.span().source())
            && Terms.largerThan(
                new Expander(draft.echo(), expander.bindings, Expander.Mode.OPEN).expand(body),
                LARGEST_OPEN_BODY);
    return expander.in(unwieldy ? Expander.Mode.NAMED : Expander.Mode.OPEN);
  }

  Term plain(Term term) {
    Term expanded = expander.parts(term);
    Object value =
        expanded instanceof Term.Apply apply && reducesLongList(apply)
            ? expander.valueOf(term)
            : null;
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

  /** A call that varies, goes through a list, or is one too many to be written out. */
  Term call(Term.Invoke call, @Nullable Object value, boolean mayWrite) {
    Expander.Mode mode = expander.mode;
    Predicate<Term> varies =
        mode == Expander.Mode.EQUATION && !call.mapped() ? expander::varies : null;
    Term inlined =
        mayWrite
                && mode != Expander.Mode.NAMED
                && !(mode == Expander.Mode.EQUATION
                    && draft.narration.readings.areSeveral(call.routine()))
                && ((!call.mapped() && mode != Expander.Mode.MAPPED) || takesNoList(call.routine()))
            ? Inliner.inline(call, varies)
            : null;
    Term inner =
        inlined == null || (call.mapped() && isUnwieldyChoice(inlined))
            ? expander.parts(call)
            : (call.mapped() ? expander.in(Expander.Mode.MAPPED) : expander).expand(inlined);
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

  Term field(Term.Field field, Object value, @Nullable String name) {
    Operand owner = Operand.in(expander.expand(field.target()));
    if (owner == null) {
      return expander.parts(field);
    }
    String fieldName = field.field().name();
    Bindings record = draft.narration.records.get((Frame) owner.value());
    Operand known = record == null ? null : Operand.in(record.termOf(field.field()));
    if (owner.inner() != null) {
      if (field.target() instanceof Term.Range && fieldName.equals("value")) {
        return new Operand(owner.symbol(), value, Unit.ONE, null, owner.inner()).at(field);
      }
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
}
