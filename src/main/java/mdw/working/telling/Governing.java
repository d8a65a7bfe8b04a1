package mdw.working.telling;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import mdw.eval.ColumnValues;
import mdw.eval.Dust;
import mdw.eval.Frame;
import mdw.program.Action;
import mdw.program.Builtin;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.syntax.Operator;
import org.jspecify.annotations.Nullable;

/**
 * The row of a table that matters most.
 *
 * @param why printed beside the row; empty if it only serves as the example
 */
record Governing(int row, String why) {
  private static final int STATEMENTS_AHEAD = 12;

  static Governing extreme(List<?> values, Builtin function) {
    double sign = function == Builtin.MAX ? 1 : -1;
    return new Governing(
        highest(values.size(), row -> sign * number(values, row)),
        function == Builtin.MAX ? "greatest" : "least");
  }

  /** The element of a comparison that fails by most, or else comes nearest to failing. */
  static Governing of(List<Operator> relations, List<Object> sides, int size) {
    return new Governing(highest(size, row -> severity(relations, sides, row)), "governs");
  }

  /** The row that a later statement singles out; else the largest of the last column. */
  static Governing of(Tabulation table, Draft draft) {
    List<Action> later = draft.later;
    for (Action action : later.subList(0, Math.min(later.size(), STATEMENTS_AHEAD))) {
      Term term =
          action instanceof Action.Step step
              ? step.value()
              : action instanceof Action.Check check ? check.condition() : null;
      Governing found =
          term == null ? null : within(term, action instanceof Action.Check, table, draft);
      if (found != null) {
        return found;
      }
    }
    List<?> last = table.columns.get(table.columns.size() - 1).values();
    return new Governing(highest(table.size, row -> Math.abs(number(last, row))), "");
  }

  private static @Nullable Governing within(
      Term term, boolean check, Tabulation table, Draft draft) {
    Frame frame = draft.bindings.frame;
    if (term instanceof Term.Apply call
        && (call.function() == Builtin.MAX || call.function() == Builtin.MIN)
        && call.arguments().size() == 1
        && reads(term, table, draft)
        && draft.narration.attempt(call.arguments().get(0), frame) instanceof List<?> values
        && values.size() == table.size) {
      return extreme(values, call.function());
    }
    if (check
        && term instanceof Term.Compare compare
        && draft.narration.attempt(term, frame) instanceof List<?> verdicts
        && verdicts.size() == table.size
        && reads(term, table, draft)) {
      List<Object> sides = new ArrayList<>();
      for (Term side : compare.operands()) {
        sides.add(Objects.requireNonNullElse(draft.narration.attempt(side, frame), ""));
      }
      return of(compare.operators(), sides, table.size);
    }
    for (Term child : Terms.children(term)) {
      Governing found = within(child, check, table, draft);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** Whether the term names a list that the table works out or was asked to show. */
  private static boolean reads(Term term, Tabulation table, Draft draft) {
    return Terms.any(
        term,
        part -> {
          Operand list =
              part instanceof Term.Ref ref
                  ? Operand.in(draft.bindings.termOf(ref.variable()))
                  : null;
          Tabulation.Column column =
              list == null || !part.type().isList() ? null : table.find(list.at(part));
          return column != null && (column.method != null || table.shown.contains(column));
        });
  }

  private static double severity(List<Operator> relations, List<Object> sides, int row) {
    double worst = -Double.MAX_VALUE;
    for (int i = 0; i < relations.size(); i++) {
      Operator relation = relations.get(i);
      Object left = element(sides.get(i), row);
      Object right = element(sides.get(i + 1), row);
      double excess = 0;
      if (left instanceof Double a && right instanceof Double b && (a != 0 || b != 0)) {
        boolean falling = relation == Operator.GREATER || relation == Operator.AT_LEAST;
        // Against zero there is no ratio, only a size.
        double scale =
            isZero(sides.get(i)) || isZero(sides.get(i + 1))
                ? 1 + Math.abs(a - b)
                : Math.max(Math.abs(a), Math.abs(b));
        excess = (falling ? b - a : a - b) / scale;
      }
      worst = Math.max(worst, excess + (Dust.relates(left, relation, right) ? 0 : 10));
    }
    return worst;
  }

  private static boolean isZero(Object side) {
    return side instanceof Double number && number == 0;
  }

  private static Object element(Object side, int row) {
    return side instanceof List<?> list ? list.get(row) : side;
  }

  private static double number(List<?> values, int row) {
    return ColumnValues.find(values, row) instanceof Double number ? number : 0;
  }

  /** The first of the rows with the highest score. */
  private static int highest(int size, IntToDoubleFunction score) {
    int best = 0;
    for (int row = 1; row < size; row++) {
      best = Dust.compare(score.applyAsDouble(row), score.applyAsDouble(best)) > 0 ? row : best;
    }
    return best;
  }
}
