package mdw.working.telling;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import mdw.eval.Elements;
import mdw.eval.Frame;
import mdw.program.Builtin;
import mdw.program.Term;
import mdw.program.Type;
import mdw.program.Variable;
import mdw.syntax.Operator;
import mdw.units.Unit;
import mdw.working.notation.Amounts;
import org.jspecify.annotations.Nullable;

/**
 * The terms that a person writes otherwise than a program does. The ledger keeps them as they were
 * typed, so that its lines read back as worksheet syntax.
 */
final class ReaderForms {
  private final Expander expander;
  private final Draft draft;
  private final Narration narration;

  ReaderForms(Expander expander) {
    this.expander = expander;
    this.draft = expander.draft;
    this.narration = draft.narration;
  }

  /** Null for a term that both write alike. */
  @Nullable Term expand(Term term, @Nullable String name) {
    if (term.type().isList()) {
      return list(term, name);
    } else if (term instanceof Term.Apply call) {
      return function(call, name);
    } else if (term instanceof Term.Invoke call) {
      return expander.varies(call) ? new FunctionWorking(expander, call).expand() : null;
    } else if (term instanceof Term.Range range) {
      return extreme(range, name, null);
    } else if (term instanceof Term.Binary power && power.operator() == Operator.POWER) {
      Term base = MacaulayForms.ramp(power.left(), expander);
      return base == null
          ? null
          : new Term.Binary(
              power.span(), power.type(), Operator.POWER, base, expander.expand(power.right()));
    } else if (term instanceof Term.Cell cell
        && expander.varies(cell)
        && cell.target() instanceof Term.Ref) {
      return column(cell);
    }
    return term instanceof Term.Field field ? field(field, name) : null;
  }

  private @Nullable Term list(Term term, @Nullable String name) {
    if (term instanceof Term.Field field) {
      return field(field, name);
    }
    boolean ordinary =
        term instanceof Term.Cell
            || term instanceof Term.Known
            || (term instanceof Term.Invoke call && !call.mapped())
            || (term instanceof Term.Apply apply
                && (apply.function() == Builtin.COLUMN || Expander.isDecoding(apply)))
            || (term instanceof Term.If choice
                && expander.valueOf(choice.condition()) instanceof Boolean holds
                && (holds ? choice.then() : choice.otherwise()).type().isList());
    return !ordinary && expander.valueOf(term) instanceof List<?> values
        ? new ListWorking(expander.in(Expander.Mode.CLOSED)).expand(term, values, name)
        : null;
  }

  private @Nullable Term function(Term.Apply call, @Nullable String name) {
    if (ListReductions.applies(call)) {
      return new ListReductions(expander, call).expand(name != null);
    }
    List<Term> arguments = call.arguments();
    return switch (call.function()) {
      case ITEM -> arguments.get(0).type().isList() ? item(call) : null;
      case MAX -> macaulay(call);
      case MEAN -> mean(call);
      case INTERPOLATE -> expander.varies(call) ? reading(call) : null;
      case JOIN -> joinedText(call);
      default -> null;
    };
  }

  /** A cell of the row that a lookup is trying. */
  private Term column(Term.Cell cell) {
    String name = cell.column().name();
    return new Term.Constant(
        cell.span(), draft.bindings.valueNamed(name) == null ? name : "row." + name, Double.NaN);
  }

  private @Nullable Term joinedText(Term.Apply call) {
    return expander.valueOf(call) instanceof String text
        ? new Term.Known(call.span(), call.type(), text)
        : null;
  }

  /** In the row of a table an element has its list's symbol, and elsewhere its number too. */
  private @Nullable Term item(Term.Apply call) {
    Term list = call.arguments().get(0);
    int row = Elements.rowOf(call);
    if (!(expander.valueOf(list) instanceof List<?> values)
        || !(expander.valueOf(call.arguments().get(1)) instanceof Double position)
        || (row < 0 && Expander.isDecoding(call))) {
      return null;
    }
    Term named = new ListWorking(expander.in(Expander.Mode.CLOSED)).named(list, null, null);
    Operand whole = Objects.requireNonNull(Abbreviation.operandOf(named));
    int index = (int) Math.rint(position) - 1;
    Operand element = index >= 0 && index < values.size() ? whole.element(index) : null;
    if (element == null) {
      return null;
    }
    Abbreviation formula = Abbreviation.in(named);
    if (row < 0) {
      String symbol = formula == null ? whole.symbol().name() + "_" + (index + 1) : "";
      return WorkedValue.define(
              narration, symbol, element.value(), element.unit(), element.typed(), null)
          .at(call);
    } else if (expander.isInSum()
        && Tidying.appliesTo(call, narration.settings)
        && isAllZero(values)) {
      return EmptySums.nothing(call);
    }
    return formula == null
        ? element.at(call)
        : Abbreviation.of(call, formula.written(), element.at(call));
  }

  private static boolean isAllZero(List<?> values) {
    return Amounts.magnitude(values) == 0 && values.get(0) instanceof Double;
  }

  /** Along a beam, in a sum or as a function of the place, max(x − a, 0) is ⟨x − a⟩. */
  private @Nullable Term macaulay(Term.Apply call) {
    return expander.isInSum() || expander.varies(call) ? MacaulayForms.ramp(call, expander) : null;
  }

  /** The mean of several values is their sum over their number. */
  private Term mean(Term.Apply call) {
    Term sum = expander.expand(call.arguments().get(0));
    for (Term value : call.arguments().subList(1, call.arguments().size())) {
      sum = new Term.Binary(call.span(), call.type(), Operator.ADD, sum, expander.expand(value));
    }
    int count = call.arguments().size();
    Term divisor =
        new Term.Literal(call.span(), Type.Quantity.NUMBER, count, String.valueOf(count), Unit.ONE);
    return new Term.Binary(call.span(), call.type(), Operator.DIVIDE, sum, divisor);
  }

  /** A table that is read at a place not yet known is a function of that place: K(x). */
  private Term reading(Term.Apply call) {
    int ways = call.arguments().size() / 2;
    Term column = call.arguments().get(ways);
    Term lender =
        column instanceof Term.Ref || column instanceof Term.Cell
            ? expander.expand(column)
            : column;
    Operand read = Operand.in(lender);
    List<Term> places = new ArrayList<>();
    call.arguments()
        .subList(ways + 1, call.arguments().size())
        .forEach(place -> places.add(expander.expand(place)));
    draft.unstatedCalls++;
    String symbol = read == null ? "f" : read.symbol().name();
    List<Term> lenders = new ArrayList<>(places);
    lenders.add(lender);
    return Abbreviation.symbolic(
        call,
        FunctionWorking.applied(symbol, places, narration.settings),
        new Term.Apply(call.span(), call.type(), call.function(), lenders));
  }

  private @Nullable Term extreme(
      Term.Range range, @Nullable String name, @Nullable Variable taken) {
    return expander.valueOf(range) instanceof Frame found
        ? new ExtremeWorking(expander.in(Expander.Mode.CLOSED), range, found).expand(name, taken)
        : null;
  }

  private @Nullable Term field(Term.Field field, @Nullable String name) {
    if (!(expander.valueOf(field.target()) instanceof Frame frame)) {
      if (field.target() instanceof Term.Invoke call) {
        return new FunctionWorking(expander, call).answer(field);
      }
      return field.target() instanceof Term.Range && field.field().name().equals("value")
          ? expander.expand(field.target())
          : null;
    }
    Term target =
        field.target() instanceof Term.Range range
            ? extreme(range, name, field.field())
            : expander.expand(field.target());
    Operand owner = Operand.in(target);
    if (owner == null) {
      return null;
    }
    Operand operand =
        RecordFields.of(
            owner.value() instanceof Frame told ? told : frame,
            owner.symbol().name(),
            field.field(),
            draft);
    return operand == null ? null : operand.at(field);
  }
}
