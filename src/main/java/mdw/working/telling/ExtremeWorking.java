package mdw.working.telling;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import mdw.algebra.Inliner;
import mdw.eval.Frame;
import mdw.library.Library;
import mdw.program.Action;
import mdw.program.Term;
import mdw.program.Type;
import mdw.program.Variable;
import mdw.units.Unit;
import mdw.working.document.Detail;
import mdw.working.notation.Ascii;
import mdw.working.notation.Notation;
import mdw.working.notation.Notations;
import org.jspecify.annotations.Nullable;

/** Tells the greatest or least value of a formula over a range, and where it lies. */
final class ExtremeWorking {
  private final Expander expander;
  private final Draft draft;
  private final Narration narration;
  private final Term.Range range;
  private final Frame found;
  private final List<Variable> fields;

  ExtremeWorking(Expander expander, Term.Range range, Frame found) {
    this.expander = expander;
    this.draft = expander.draft;
    this.narration = draft.narration;
    this.range = range;
    this.found = found;
    this.fields = ((Type.Fields) range.type()).fields();
  }

  /**
   * The record of value and place.
   *
   * @param name of the step that takes the record, or else the field {@code taken} of it
   */
  Term expand(@Nullable String name, @Nullable Variable taken) {
    Settings settings = narration.settings;
    Term low = expander.expand(range.low());
    Term high = expander.expand(range.high());
    int unstated = draft.unstatedCalls;
    Term body = expander.in(Expander.Mode.OPEN).expand(range.body());
    boolean greatest = range.reduction() == Term.Reduction.LARGEST;
    String ending = greatest ? "_max" : "_min";
    String x = range.variable().name();
    String symbol =
        range.body() instanceof Term.Invoke call ? FunctionWorking.symbolOf(call.routine()) : "f";
    String record = taken == null ? name : null;
    Operand value = field(0, name, taken, record != null ? record : symbol + ending, body);
    Operand at = field(1, name, taken, x + (record != null ? "_" + record : ending), high);
    List<Notation> sides = Substitution.sidesOf(body, narration);
    Notation subject = sides.get(0);
    if (sides.size() > 1) {
      String meaning = Ascii.of(Notations.equalities(sides));
      String function = draft.claimFunction(symbol, meaning);
      subject = new Notation.Applied(Notations.symbol(function), List.of(Notations.symbol(x)));
      if (narration.isNew(function + "()", meaning)) {
        draft.equate(subject, sides, null, null);
      }
    }
    Notation span =
        Notations.chain(
            List.of(
                Typesetter.formula(low, settings),
                Notations.symbol(x),
                Typesetter.formula(high, settings)),
            List.of(Notation.Sign.AT_MOST, Notation.Sign.AT_MOST));
    draft.remark(
        greatest ? "Greatest " : "Least ",
        subject,
        " for ",
        span,
        ": ",
        stated(value),
        " at ",
        stated(at));
    if (draft.unstatedCalls > unstated && settings.detail != Detail.BRIEF) {
      workAt(at, value);
    }
    Bindings both = expander.bindings.enter(found, null, range.span());
    both.bind(fields.get(0), value.at(range.body()));
    both.bind(fields.get(1), at.at(range.high()));
    narration.extremes.put(found, both);
    return new Operand(Notations.symbol(record != null ? record : ""), found, Unit.ONE, null, null)
        .at(range);
  }

  private static Notation stated(Operand operand) {
    return Notations.equalities(List.of(operand.symbol(), WorkedValue.definition(operand).value()));
  }

  /** A field goes by the name of the step that only copies it, if there is one. */
  private Operand field(
      int index, @Nullable String name, @Nullable Variable taken, String usual, Term lender) {
    Variable field = fields.get(index);
    Object value = Objects.requireNonNull(found.get(field));
    Action.Step copy = taken == null ? copyOf(field) : null;
    String symbol =
        name != null && (taken == field || (copy == null && usual.equals(name)))
            ? name
            : draft.claim(copy == null ? usual : copy.variable().name(), value);
    Unit declared = index == 0 ? StepWorking.declaredUnit(range.body()) : null;
    Unit asked =
        copy != null && !Library.holds(copy.span().source())
            ? copy.finish().unit()
            : draft.wish(symbol).unit();
    Unit unit =
        asked != null
            ? asked
            : DisplayUnits.choose(
                narration.settings, field.type(), value, List.of(lender), declared);
    return WorkedValue.define(
        narration, symbol, value, unit, null, copy == null ? null : copy.variable().label());
  }

  private Action.@Nullable Step copyOf(Variable field) {
    for (Action action : expander.bindings.actions()) {
      if (action instanceof Action.Step step
          && step.finish().say() == null
          && step.value() instanceof Term.Field copied
          && copied.field().equals(field)
          && copied.target() instanceof Term.Ref
          && expander.valueOf(copied.target()) == found) {
        return step;
      }
    }
    return null;
  }

  /** A formula that could not be written as a function shows its own steps at the place found. */
  private void workAt(Operand at, Operand value) {
    Term place = new Term.Known(range.span(), range.variable().type(), at.value());
    Term body = Inliner.substitute(range.body(), Map.of(range.variable(), place));
    IdentityHashMap<Term, Term> told = new IdentityHashMap<>();
    told.put(place, at.at(place));
    // At a jump the extreme is only approached, and the formula has another value at the place.
    if (!(expander.valueOf(body) instanceof Double there)
        || Math.abs(there - (Double) value.value()) > 1e-6 * Math.abs(there)) {
      return;
    }
    draft.remark("There:");
    Term expanded = expander.knowing(told).expand(body);
    draft.equate(
        Notations.symbol(value.symbol().name()),
        WorkedValue.of(narration, "", expanded, body.type(), value.value(), value.unit(), null)
            .sides(narration.settings),
        null,
        null);
  }
}
