package mdw.eval;

import java.util.List;
import mdw.program.Action;
import mdw.program.Term;
import mdw.source.Problem;
import mdw.syntax.Operator;
import mdw.units.Kind;

/** Gives the verdicts of checks and expectations. */
final class Judge {
  private static final double USUAL_TOLERANCE = 0.01;

  private final Evaluator evaluator;
  private final Journal journal;

  Judge(Evaluator evaluator) {
    this.evaluator = evaluator;
    this.journal = evaluator.journal;
  }

  /** Whether a condition holds, and the greatest utilisation in it; NaN for none. */
  private record Finding(boolean holds, double utilisation) {
    Finding and(Finding other) {
      double greater =
          Double.isNaN(utilisation) || other.utilisation > utilisation
              ? other.utilisation
              : utilisation;
      return new Finding(holds && other.holds, greater);
    }
  }

  Verdict check(Action.Check check, Frame frame) {
    Finding finding = examine(check.condition(), frame, true);
    // A part that fails against zero has no ratio, and the other parts' would look reassuring.
    double utilisation =
        !finding.holds() && finding.utilisation() < 1 - 1e-9 ? Double.NaN : finding.utilisation();
    return new Verdict(check, journal.place(check.span()), frame, finding.holds(), utilisation);
  }

  private Finding examine(Term condition, Frame frame, boolean alone) {
    if (condition instanceof Term.Binary both
        && both.operator() == Operator.AND
        && !condition.type().isList()) {
      Finding first = examine(both.left(), frame, false);
      return first.holds() ? first.and(examine(both.right(), frame, false)) : first;
    }
    if (!(condition instanceof Term.Compare compare)) {
      return new Finding(evaluator.holds(condition, frame), Double.NaN);
    }
    List<Object> values = evaluator.values(compare.operands(), frame);
    int length = -1;
    for (Object value : values) {
      if (value instanceof List<?> list) {
        Lists.requireLength(compare, length < 0 ? list.size() : length, list.size());
        length = list.size();
      }
    }
    Finding finding = new Finding(true, Double.NaN);
    for (int at = 0; at < Math.abs(length); at++) {
      journal.spend(4 * values.size(), compare.span());
      for (int i = 0; i < compare.operators().size(); i++) {
        finding =
            finding.and(
                examine(
                    compare, i, element(values.get(i), at), element(values.get(i + 1), at), alone));
      }
    }
    return finding;
  }

  private static Object element(Object value, int at) {
    return value instanceof List<?> list ? list.get(at) : value;
  }

  private Finding examine(
      Term.Compare compare, int link, Object left, Object right, boolean alone) {
    Operator relation = compare.operators().get(link);
    boolean holds = Dust.relates(left, relation, right);
    boolean rising = relation == Operator.LESS || relation == Operator.AT_MOST;
    Term lesserTerm = compare.operands().get(rising ? link : link + 1);
    Term greaterTerm = compare.operands().get(rising ? link + 1 : link);
    if (relation == Operator.EQUAL
        || relation == Operator.NOT_EQUAL
        || lesserTerm.type().kind() == Kind.TEMPERATURE_POINT
        || greaterTerm.type().kind() == Kind.TEMPERATURE_POINT) {
      return new Finding(holds, Double.NaN);
    }
    double lesser = (Double) (rising ? left : right);
    double greater = (Double) (rising ? right : left);
    boolean limitIsNegative =
        lesserTerm instanceof Term.Negate || lesserTerm instanceof Term.Literal;
    if (lesser < 0 && greater > 0 && alone && compare.operators().size() == 1 && !limitIsNegative) {
      String name = Messages.excerpt(lesserTerm.span());
      journal.warn(
          Problem.warning(
                  "signed-check",
                  lesserTerm.span(),
                  "`" + name + "` is negative, so it passes this limit however large it is")
              .withHelp(
                  "if its size is meant, write `abs(" + name + ")`; if not, give a lower limit too")
              .withFix(lesserTerm.span(), "abs(" + lesserTerm.span().text() + ")"));
    }
    boolean againstZero =
        right.equals(0.0) || greater == 0 || (lesser == 0 && lesserTerm instanceof Term.Literal);
    double ratio =
        lesser >= 0 && greater > 0
            ? lesser / greater
            : lesser < 0 && greater < 0 ? greater / lesser : Double.NaN;
    return new Finding(holds, againstZero || Double.isInfinite(ratio) ? Double.NaN : ratio);
  }

  Verdict expect(Action.Expect expect, Frame frame) {
    Object actual = evaluator.value(expect.actual(), frame);
    Object expected = evaluator.value(expect.expected(), frame);
    List<?> actuals = actual instanceof List<?> list ? list : List.of(actual);
    List<?> figures = expected instanceof List<?> list ? list : List.of(expected);
    double within =
        expect.within() == null ? Double.NaN : Math.abs(evaluator.number(expect.within(), frame));
    boolean holds = actuals.size() == figures.size();
    for (int i = 0; holds && i < actuals.size(); i++) {
      holds =
          actuals.get(i) instanceof Double value
              ? isNear(expect, value, (Double) figures.get(i), within)
              : actuals.get(i).equals(figures.get(i));
    }
    return new Verdict(expect, journal.place(expect.span()), frame, holds, Double.NaN);
  }

  private static boolean isNear(Action.Expect expect, double value, double figure, double within) {
    // A per cent of 60 °C is 0.6 K, not 3.3 K.
    double size =
        Math.abs(
            expect.expected() instanceof Term.Literal literal
                ? figure - literal.unit().offset()
                : figure);
    double allowed =
        Double.isNaN(within)
            ? Math.max(USUAL_TOLERANCE * size, expect.halfDigit())
            : expect.relative() ? within * size : within;
    return Dust.compare(value, figure) == 0 || Dust.compare(Math.abs(value - figure), allowed) <= 0;
  }
}
