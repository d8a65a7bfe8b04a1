package mdw.working.telling;

import java.util.List;
import java.util.Objects;
import mdw.library.Library;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.syntax.Operator;
import mdw.units.Unit;
import mdw.working.document.Detail;
import mdw.working.notation.Ascii;
import mdw.working.notation.Notation;
import org.jspecify.annotations.Nullable;

/** Says why an {@code if} went as it did, with the values that decided it. */
final class Conditions {
  private final Expander expander;
  private final Draft draft;
  private final Narration narration;

  Conditions(Expander expander) {
    this.expander = expander;
    this.draft = expander.draft;
    this.narration = draft.narration;
  }

  static Operator opposite(Operator relation) {
    return switch (relation) {
      case EQUAL -> Operator.NOT_EQUAL;
      case NOT_EQUAL -> Operator.EQUAL;
      case LESS -> Operator.AT_LEAST;
      case AT_MOST -> Operator.GREATER;
      case GREATER -> Operator.AT_MOST;
      default -> Operator.LESS;
    };
  }

  /**
   * The condition without the plain matches, of a text or a number, that {@code and} joins to it;
   * null if nothing else is left.
   */
  static @Nullable Term numericPart(Term condition) {
    if (condition instanceof Term.Binary both && both.operator() == Operator.AND) {
      Term left = numericPart(both.left());
      Term right = numericPart(both.right());
      return left == null
          ? right
          : right == null
              ? left
              : new Term.Binary(both.span(), both.type(), Operator.AND, left, right);
    }
    return Terms.any(
            condition,
            term ->
                term instanceof Term.Compare compare
                    && !compare.operators().equals(List.of(Operator.EQUAL))
                    && compare.operands().get(0).type().isNumber())
        ? condition
        : null;
  }

  /**
   * Adds a test that failed to those before it, unless the next one is on the same subject, and so
   * tells as much.
   */
  static @Nullable Term afterFailing(@Nullable Term failed, Term test, Term next) {
    if (!(test instanceof Term.Compare first)
        || numericPart(test) == null
        || subjects(first).stream()
            .anyMatch(subject -> Terms.any(next, part -> part.span().text().equals(subject)))) {
      return failed;
    }
    Term not = new Term.Not(test.span(), test.type(), test);
    return failed == null ? not : both(failed, not);
  }

  private static List<String> subjects(Term.Compare test) {
    return test.operands().stream()
        .filter(side -> !(side instanceof Term.Literal))
        .map(side -> side.span().text())
        .toList();
  }

  private static Term both(Term first, Term second) {
    return new Term.Binary(second.span(), second.type(), Operator.AND, first, second);
  }

  void explain(@Nullable Term failed, Term condition, boolean holds) {
    Term last = holds ? condition : new Term.Not(condition.span(), condition.type(), condition);
    explain(failed == null ? last : both(failed, last));
  }

  private void explain(Term condition) {
    Term reason = reason(condition, true);
    // Plain matches inside the library only sort out a choice that the caller can see.
    if (Library.holds(condition.span().source())
        && (numericPart(condition) == null || numericPart(reason) == null)) {
      return;
    }
    Term fact = expander.expand(reason);
    Substitution values = Substitution.of(fact, true, Unit.ONE, narration);
    Notation formula = Typesetter.formula(fact, narration.settings);
    if ((Tidying.appliesTo(condition, narration.settings) && isAgainstZero(fact))
        || !narration.isNew(Ascii.of(formula), Ascii.of(values.notation()))) {
      return;
    }
    if (values.changed() && narration.settings.detail != Detail.BRIEF) {
      draft.remark("As ", formula, ", that is ", values.notation(), ":");
    } else {
      draft.remark("As ", formula, ":");
    }
  }

  /** Such as 0 mm ≤ 0, where the caller typed a figure. */
  private static boolean isAgainstZero(Term fact) {
    return fact instanceof Term.Compare compare
        && compare.operands().stream().allMatch(Term.Literal.class::isInstance)
        && compare.operands().stream().anyMatch(Tidying::isZero);
  }

  /** A condition that holds: the part of this one that decided it, turned round if it failed. */
  private Term reason(Term condition, boolean holds) {
    if (condition instanceof Term.Not not) {
      return reason(not.operand(), !holds);
    }
    if (condition instanceof Term.Binary both) {
      if ((both.operator() == Operator.AND) == holds) {
        return new Term.Binary(
            both.span(),
            both.type(),
            Operator.AND,
            reason(both.left(), holds),
            reason(both.right(), holds));
      }
      if (narration.attempt(both.left(), expander.bindings.frame) instanceof Boolean left) {
        return reason(left == holds ? both.left() : both.right(), holds);
      }
    }
    if (!holds && condition instanceof Term.Compare chain) {
      int last = chain.operators().size() - 1;
      for (int i = 0; i <= last; i++) {
        List<Term> sides = chain.operands().subList(i, i + 2);
        Term turned =
            new Term.Compare(
                chain.span(), chain.type(), sides, List.of(opposite(chain.operators().get(i))));
        if (last == 0 || Objects.equals(narration.attempt(turned, expander.bindings.frame), true)) {
          return turned;
        }
      }
    }
    return holds ? condition : new Term.Not(condition.span(), condition.type(), condition);
  }
}
