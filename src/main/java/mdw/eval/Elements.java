package mdw.eval;

import java.util.List;
import java.util.function.Predicate;
import mdw.program.Builtin;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.program.Type;
import mdw.source.Span;

/** Turns a term that goes through lists into the term for one of their elements. */
public final class Elements {
  private static final String ROW = "row of a list";

  private Elements() {}

  /** Whether the term's list comes from doing the same to each element of its operands. */
  public static boolean isElementwise(Term term) {
    return Lists.isElementwise(term);
  }

  /** Whether such a term takes its operand at this position element by element, and not whole. */
  public static boolean spreads(Term term, int position, Term operand) {
    return Lists.spreads(term, position, operand);
  }

  /**
   * A term that can be evaluated like any other.
   *
   * @param row counted from 0
   * @param whole the lists to take an element from, without looking at how they are made
   */
  public static Term at(Term term, int row, Predicate<Term> whole) {
    if (!term.type().isList()) {
      return term;
    } else if (term instanceof Term.ListOf list && !whole.test(term)) {
      return list.items().get(row);
    } else if (whole.test(term) || !isElementwise(term)) {
      Term position = new Term.Constant(term.span(), ROW, row + 1.0);
      return new Term.Apply(
          term.span(), term.type().scalar(), Builtin.ITEM, List.of(term, position));
    }
    int[] position = {0};
    return scalar(
        Terms.map(
            term, child -> spreads(term, position[0]++, child) ? at(child, row, whole) : child));
  }

  /** The row, if {@link #at} made this term to take an element from a list; else -1. */
  public static int rowOf(Term.Apply term) {
    return term.function() == Builtin.ITEM
            && term.arguments().get(1) instanceof Term.Constant position
            && position.name().equals(ROW)
        ? (int) position.value() - 1
        : -1;
  }

  private static Term scalar(Term term) {
    Span span = term.span();
    Type type = term.type().scalar();
    if (term instanceof Term.Binary t) {
      return new Term.Binary(span, type, t.operator(), t.left(), t.right());
    } else if (term instanceof Term.Apply t) {
      return new Term.Apply(span, type, t.function(), t.arguments());
    } else if (term instanceof Term.Invoke t) {
      return new Term.Invoke(span, type, t.routine(), t.arguments(), false);
    } else if (term instanceof Term.If t) {
      return new Term.If(span, type, t.condition(), t.then(), t.otherwise());
    } else if (term instanceof Term.Compare t) {
      return new Term.Compare(span, type, t.operands(), t.operators());
    } else if (term instanceof Term.Negate t) {
      return new Term.Negate(span, type, t.operand());
    } else if (term instanceof Term.Not t) {
      return new Term.Not(span, type, t.operand());
    } else if (term instanceof Term.WithUnit t) {
      return new Term.WithUnit(span, type, t.operand(), t.unit());
    }
    Term.InUnit t = (Term.InUnit) term;
    return new Term.InUnit(span, type, t.operand(), t.unit());
  }
}
