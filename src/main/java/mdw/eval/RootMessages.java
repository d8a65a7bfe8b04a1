package mdw.eval;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import mdw.program.Action;
import mdw.program.Variable;
import mdw.source.Problem;
import mdw.source.Span;
import mdw.syntax.Statement;
import mdw.units.Kind;
import org.jspecify.annotations.Nullable;

/** Words what is wrong or doubtful about the roots of a {@code solve}. */
final class RootMessages {
  private static final int MOST_ROOTS_LISTED = 6;
  private static final String NO_SOLUTION = "no-solution";

  private final Action.Solve solve;
  private final SheetUnits units;
  private final Variable first;
  private final Span names;
  private final boolean one;

  RootMessages(Action.Solve solve, SheetUnits units) {
    this.solve = solve;
    this.units = units;
    first = solve.variables().get(0);
    names = first.span().to(solve.variables().get(solve.variables().size() - 1).span());
    one = solve.variables().size() == 1;
  }

  Fault ambiguous(List<List<Double>> roots) {
    return new Fault(
        "ambiguous-root",
        names,
        () -> "there is more than one solution: " + list(roots),
        () ->
            one
                ? "choose one with `where`, as in `where "
                    + selecting(roots)
                    + (roots.stream().anyMatch(root -> root.get(0) > 0)
                        ? "`, or take the least positive with `solve least "
                        : "`, or write `solve greatest ")
                    + first.name()
                    + "`"
                : "choose one with a line such as `"
                    + selecting(roots)
                    + "`, which acts as a `where`");
  }

  Fault dependent() {
    return new Fault(
        "underdetermined",
        names,
        () ->
            one
                ? "this equation holds for a whole range of `" + first.name() + "`"
                : "these equations are not independent, so they do not fix the unknowns",
        () ->
            one
                ? "check that the unknown does not cancel out"
                : "one of them follows from the others: replace it with another condition");
  }

  /**
   * {@code belowZero} says that a root was left only because {@code least} wants a positive one.
   */
  Fault none(List<List<Double>> ruledOut, boolean belowZero, boolean leftRange) {
    boolean onlyPositive =
        belowZero || (solve.pick() == Statement.Pick.LEAST && solve.conditions().isEmpty());
    return new Fault(
        NO_SOLUTION,
        names,
        () ->
            one
                ? "no "
                    + (onlyPositive ? "positive " : "")
                    + "value of `"
                    + first.name()
                    + "` satisfies this equation"
                : "no values satisfy these equations together",
        () -> {
          String lowerBound = "`least` looks only above zero, unless `where` gives a lower bound";
          if (belowZero) {
            return "the search leaves out " + list(ruledOut) + ": " + lowerBound;
          }
          return ruledOut.isEmpty() || solve.conditions().isEmpty()
              ? "check the signs and the data: "
                  + (one ? "the two sides never meet" : "the equations contradict each other")
                  + (solve.pick() == null ? "" : " where the root is sought")
                  + (leftRange ? " within the range of the formulas and tables used" : "")
              : "the conditions rule out " + list(ruledOut);
        });
  }

  Fault unsettled(double reached) {
    String word = solve.pick() == null ? "" : solve.pick().word();
    return new Fault(
        NO_SOLUTION,
        names,
        () ->
            "the "
                + word
                + " root cannot be told, and there may be none: this equation keeps oscillating"
                + (Math.abs(reached) < 1e18 && Math.abs(reached) > 1e-18
                    ? " at " + list(List.of(List.of(reached)))
                    : ""),
        () -> "bound the search on both sides, as in `where LOW < " + first.name() + " < HIGH`");
  }

  /** Null unless one of the other roots is really another, and has no zero where this one has. */
  @Nullable Problem trivial(List<Double> taken, List<List<Double>> others) {
    int zero = taken.indexOf(0.0);
    List<Double> other =
        others.stream()
            .filter(root -> root.get(zero) > 0 && !differByTurns(taken, root))
            .min(Comparator.comparing(root -> root.get(zero)))
            .orElse(null);
    if (other == null) {
      return null;
    }
    String name = solve.variables().get(zero).name();
    Problem warning =
        Problem.warning(
            "trivial-root",
            names,
            "the root " + name + " = 0 is taken, but " + list(List.of(other)) + " is a root too");
    return one
        ? warning
            .withHelp(
                "write `solve least "
                    + name
                    + "` for the least positive root; if zero is meant, also add `where "
                    + name
                    + " >= 0`")
            .withFix(names, "least " + names.text())
        : warning.withHelp(
            "choose the root with a line that bounds it, such as `0 < "
                + name
                + " < "
                + quantity(solve.variables().get(zero), 1.1 * other.get(zero), List.of())
                + "`");
  }

  private boolean differByTurns(List<Double> root, List<Double> other) {
    for (int i = 0; i < root.size(); i++) {
      double turns = (other.get(i) - root.get(i)) / (2 * Math.PI);
      boolean same =
          solve.variables().get(i).type().kind() == Kind.ANGLE
              ? Math.abs(turns - Math.rint(turns)) < 1e-6
              : Dust.compare(root.get(i), other.get(i)) == 0;
      if (!same) {
        return false;
      }
    }
    return true;
  }

  private String list(List<List<Double>> roots) {
    List<String> listed = new ArrayList<>();
    for (List<Double> root : roots.subList(0, Math.min(roots.size(), MOST_ROOTS_LISTED))) {
      List<String> values = new ArrayList<>();
      for (int i = 0; i < root.size(); i++) {
        values.add(
            solve.variables().get(i).name()
                + " = "
                + quantity(solve.variables().get(i), root.get(i), roots));
      }
      listed.add(String.join(", ", values));
    }
    return String.join("; ", listed) + (roots.size() > MOST_ROOTS_LISTED ? "; ..." : "");
  }

  /** A condition that parts the first two roots, positive ones if there are two. */
  private String selecting(List<List<Double>> roots) {
    List<List<Double>> positive =
        roots.stream().filter(root -> root.stream().allMatch(value -> value > 0)).toList();
    List<List<Double>> pair = positive.size() > 1 ? positive : roots;
    int i = 0;
    while (i + 1 < solve.variables().size()
        && Dust.compare(pair.get(0).get(i), pair.get(1).get(i)) == 0) {
      i++;
    }
    Variable variable = solve.variables().get(i);
    double middle = (pair.get(0).get(i) + pair.get(1).get(i)) / 2;
    return variable.name() + " < " + quantity(variable, middle, roots);
  }

  /** With figures enough to tell the roots apart. */
  private String quantity(Variable variable, double value, List<List<Double>> roots) {
    double gap = 1;
    for (int i = 1; i < roots.size(); i++) {
      double before = roots.get(i - 1).get(0);
      double apart = Math.abs((roots.get(i).get(0) - before) / before);
      gap = apart > 1e-9 ? Math.min(gap, apart) : gap;
    }
    int figures = Math.max(Figures.USUAL, 2 + (int) Math.ceil(-Math.log10(gap)));
    return units.typed(value, variable.type(), one ? solve.finish().unit() : null, figures);
  }
}
