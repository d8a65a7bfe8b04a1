package mdw.program;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import mdw.source.Span;

/** Walks and rebuilds terms. */
public final class Terms {
  private Terms() {}

  /** The terms directly under this one; the body of a called routine is not among them. */
  public static List<Term> children(Term term) {
    if (term instanceof Term.Ref || term instanceof Term.Literal || term instanceof Term.Known) {
      return List.of();
    }
    if (term instanceof Term.Binary binary) {
      return List.of(binary.left(), binary.right());
    }
    List<Term> children = new ArrayList<>();
    map(
        term,
        child -> {
          children.add(child);
          return child;
        });
    return children;
  }

  /** The same term with each term directly under it replaced. */
  public static Term map(Term term, UnaryOperator<Term> change) {
    Span span = term.span();
    if (term instanceof Term.Binary t) {
      return new Term.Binary(
          span, t.type(), t.operator(), change.apply(t.left()), change.apply(t.right()));
    } else if (term instanceof Term.Apply t) {
      return new Term.Apply(span, t.type(), t.function(), each(t.arguments(), change));
    } else if (term instanceof Term.Negate t) {
      return new Term.Negate(span, t.type(), change.apply(t.operand()));
    } else if (term instanceof Term.Not t) {
      return new Term.Not(span, t.type(), change.apply(t.operand()));
    } else if (term instanceof Term.Compare t) {
      return new Term.Compare(span, t.type(), each(t.operands(), change), t.operators());
    } else if (term instanceof Term.If t) {
      return new Term.If(
          span,
          t.type(),
          change.apply(t.condition()),
          change.apply(t.then()),
          change.apply(t.otherwise()));
    } else if (term instanceof Term.ListOf t) {
      return new Term.ListOf(span, t.type(), each(t.items(), change));
    } else if (term instanceof Term.WithUnit t) {
      return new Term.WithUnit(span, t.type(), change.apply(t.operand()), t.unit());
    } else if (term instanceof Term.InUnit t) {
      return new Term.InUnit(span, t.type(), change.apply(t.operand()), t.unit());
    } else if (term instanceof Term.Field t) {
      return new Term.Field(span, change.apply(t.target()), t.field());
    } else if (term instanceof Term.Cell t) {
      return new Term.Cell(span, t.type(), change.apply(t.target()), t.column());
    } else if (term instanceof Term.Invoke t) {
      return new Term.Invoke(span, t.type(), t.routine(), each(t.arguments(), change), t.mapped());
    } else if (term instanceof Term.Range t) {
      return new Term.Range(
          span,
          t.type(),
          t.reduction(),
          t.variable(),
          change.apply(t.body()),
          change.apply(t.low()),
          change.apply(t.high()));
    } else if (term instanceof Term.Lookup t) {
      return new Term.Lookup(
          span, t.type(), t.all(), change.apply(t.table()), t.row(), change.apply(t.condition()));
    }
    return term;
  }

  private static List<Term> each(List<Term> terms, UnaryOperator<Term> change) {
    List<Term> changed = new ArrayList<>(terms.size());
    for (Term term : terms) {
      changed.add(change.apply(term));
    }
    return changed;
  }

  /** Whether the term, or any term under it, passes the test. */
  public static boolean any(Term term, Predicate<Term> test) {
    if (test.test(term)) {
      return true;
    }
    for (Term child : children(term)) {
      if (any(child, test)) {
        return true;
      }
    }
    return false;
  }

  public static boolean mentions(Term term, Variable variable) {
    return any(term, part -> part instanceof Term.Ref ref && ref.variable() == variable);
  }

  /** Whether the term has more nodes than this; stops counting there. */
  public static boolean largerThan(Term term, int nodes) {
    int[] seen = {0};
    return any(term, part -> ++seen[0] > nodes);
  }
}
