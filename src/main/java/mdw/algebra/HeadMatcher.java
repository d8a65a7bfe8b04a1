package mdw.algebra;

import mdw.program.Action;
import mdw.program.Term;
import org.jspecify.annotations.Nullable;

/**
 * Whether two terms are alike but for the terms under them. The kinds that algebra never combines
 * match nothing.
 */
final class HeadMatcher implements Term.Visitor<Boolean> {
  private final Term other;

  private HeadMatcher(Term other) {
    this.other = other;
  }

  static boolean match(Term a, Term b) {
    return a.accept(new HeadMatcher(b));
  }

  @Override
  public Boolean visit(Term.Literal literal) {
    return other instanceof Term.Literal that
        && literal.value() == that.value()
        && literal.unit().ascii().equals(that.unit().ascii());
  }

  @Override
  public Boolean visit(Term.Constant constant) {
    return other instanceof Term.Constant that && constant.name().equals(that.name());
  }

  @Override
  public Boolean visit(Term.Known known) {
    return other instanceof Term.Known that && known.value().equals(that.value());
  }

  @Override
  public Boolean visit(Term.WholeTable table) {
    return false;
  }

  @Override
  public Boolean visit(Term.FilledTable table) {
    return false;
  }

  @Override
  public Boolean visit(Term.Ref ref) {
    return other instanceof Term.Ref that && ref.variable() == that.variable();
  }

  @Override
  public Boolean visit(Term.Negate negate) {
    return other instanceof Term.Negate;
  }

  @Override
  public Boolean visit(Term.Not not) {
    return false;
  }

  @Override
  public Boolean visit(Term.Binary binary) {
    return other instanceof Term.Binary that && binary.operator() == that.operator();
  }

  @Override
  public Boolean visit(Term.Compare compare) {
    return other instanceof Term.Compare that && compare.operators().equals(that.operators());
  }

  @Override
  public Boolean visit(Term.If choice) {
    return other instanceof Term.If;
  }

  @Override
  public Boolean visit(Term.ListOf list) {
    return false;
  }

  @Override
  public Boolean visit(Term.WithUnit quantity) {
    return other instanceof Term.WithUnit that
        && quantity.unit().ascii().equals(that.unit().ascii());
  }

  @Override
  public Boolean visit(Term.InUnit measure) {
    return other instanceof Term.InUnit that && measure.unit().ascii().equals(that.unit().ascii());
  }

  @Override
  public Boolean visit(Term.Field field) {
    return other instanceof Term.Field that && field.field() == that.field();
  }

  @Override
  public Boolean visit(Term.Cell cell) {
    return other instanceof Term.Cell that && cell.column().name().equals(that.column().name());
  }

  @Override
  public Boolean visit(Term.Apply apply) {
    return other instanceof Term.Apply that && apply.function() == that.function();
  }

  @Override
  public Boolean visit(Term.Invoke call) {
    return other instanceof Term.Invoke that
        && (call.routine() == that.routine()
            || giveOneValue(call.routine().last(), that.routine().last()));
  }

  @Override
  public Boolean visit(Term.Range range) {
    return false;
  }

  @Override
  public Boolean visit(Term.Lookup lookup) {
    return false;
  }

  @Override
  public Boolean visit(Term.Invalid invalid) {
    return false;
  }

  // Each time a call is written out, its steps become routines of their own anew.
  private static boolean giveOneValue(Action.@Nullable Defining a, Action.@Nullable Defining b) {
    return a instanceof Action.Step ours
        && b instanceof Action.Step theirs
        && ours.value() instanceof Term.Ref
        && match(ours.value(), theirs.value());
  }
}
