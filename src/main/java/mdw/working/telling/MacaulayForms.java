package mdw.working.telling;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import mdw.program.Builtin;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.program.Type;
import mdw.syntax.Operator;
import mdw.units.Unit;
import mdw.working.notation.Notation;
import mdw.working.notation.Symbols;
import org.jspecify.annotations.Nullable;

/** Terms that start at a place, written with the bracket ⟨x − a⟩. */
final class MacaulayForms {
  private MacaulayForms() {}

  /** Null unless the term is the greater of a difference and zero. */
  static @Nullable Term ramp(Term term, Expander expander) {
    return term instanceof Term.Apply call
            && call.function() == Builtin.MAX
            && !call.type().isList()
            && call.arguments().size() == 2
            && call.arguments().get(0) instanceof Term.Binary difference
            && difference.operator() == Operator.SUBTRACT
            && call.arguments().get(1) instanceof Term.Literal zero
            && zero.value() == 0
        ? bracket(expander.expand(difference), call.type())
        : null;
  }

  private static Term bracket(Term inner, Type type) {
    return new Term.Apply(
        inner.span(), type, Builtin.MAX, List.of(inner, Typesetter.macaulayZero(inner)));
  }

  /**
   * A term that counts only where a condition on the variable holds: C·⟨x − a⟩⁰ for a ≤ x. Both are
   * expanded.
   */
  static Term step(Term term, Term condition, Narration narration) {
    List<Term> open = new ArrayList<>();
    if (!canHold(condition, open, narration)) {
      return EmptySums.nothing(term);
    }
    if (open.size() != 1
        || !(open.get(0) instanceof Term.Compare test)
        || !test.operators().equals(List.of(Operator.AT_MOST))
        || !(test.operands().get(1) instanceof Term.Ref x)) {
      return new Term.If(condition.span(), term.type(), condition, term, EmptySums.nothing(term));
    }
    Type number = Type.Quantity.NUMBER;
    Term past =
        new Term.Binary(test.span(), x.type(), Operator.SUBTRACT, x, test.operands().get(0));
    Term zero = new Term.Literal(test.span(), number, 0, "0", Unit.ONE);
    Term step = new Term.Binary(test.span(), number, Operator.POWER, bracket(past, x.type()), zero);
    return new Term.Binary(test.span(), term.type(), Operator.MULTIPLY, term, step);
  }

  /** Settles what it can of the parts that {@code and} joins, and gathers the others. */
  private static boolean canHold(Term condition, List<Term> open, Narration narration) {
    if (condition instanceof Term.Binary both && both.operator() == Operator.AND) {
      return canHold(both.left(), open, narration) && canHold(both.right(), open, narration);
    } else if (Terms.any(condition, Substitution::isSymbol)) {
      return open.add(condition);
    }
    return !Objects.equals(narration.attempt(Substitution.settled(condition), null), false);
  }

  static boolean isIn(Term term) {
    return Terms.any(term, part -> part instanceof Term.Apply call && Typesetter.isMacaulay(call));
  }

  /** The symbols that are added up in sums of such terms. */
  static List<Notation.Symbol> summedIn(Notation formula) {
    List<Notation.Symbol> symbols = new ArrayList<>(0);
    gather(formula, symbols);
    return symbols;
  }

  private static void gather(Notation formula, List<Notation.Symbol> symbols) {
    if (formula instanceof Notation.Sum sum && (sum.condition() != null || isIn(sum.body()))) {
      symbols.addAll(Symbols.in(sum.body()));
      return;
    }
    for (Notation part : Symbols.partsOf(formula)) {
      gather(part, symbols);
    }
  }

  private static boolean isIn(Notation formula) {
    return formula instanceof Notation.Macaulay
        || Symbols.partsOf(formula).stream().anyMatch(MacaulayForms::isIn);
  }
}
