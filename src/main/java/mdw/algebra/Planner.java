package mdw.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import mdw.program.Action;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.program.Variable;
import mdw.units.Kind;
import org.jspecify.annotations.Nullable;

/** Plans how to solve equations, by substituting one unknown after another. */
final class Planner {
  private static final int MOST_UNKNOWNS = 12;
  private static final int MOST_NODES = 800;
  private static final int MOST_ISOLATIONS = 1500;
  private static final int MOST_ROUTES = 128;
  private static final int MOST_PIVOTS_TRIED = 3;
  private static final int RISKY = 1000;

  /** A term that is to be zero, and the equations it came from. */
  private record Row(Term term, List<Integer> origins) {}

  /** An unknown isolated in one row. It is {@code safe} if that can lose no root. */
  private record Choice(
      int row, Variable unknown, List<Term> formulas, List<Term> pivots, boolean safe, int cost) {}

  private final Action.Solve solve;
  private final List<Variable> unknowns;
  private final SumWriter writer;
  private final boolean searching;
  private int isolations;

  private Planner(Action.Solve solve, List<Variable> unknowns, boolean searching) {
    this.solve = solve;
    this.unknowns = unknowns;
    this.writer = new SumWriter(solve.span());
    this.searching = searching;
  }

  /** Routes of formulas alone, through every branch of the differences of the two sides. */
  static SolutionPlan closed(Action.Solve solve, List<Variable> unknowns, List<Term> differences) {
    Planner planner = new Planner(solve, unknowns, false);
    if (isTooLarge(unknowns, differences)) {
      return SolutionPlan.NONE;
    }
    List<List<Term>> ways = new Branches(unknowns, planner.writer).split(differences);
    SolutionPlan all = new SolutionPlan(List.of(), !ways.isEmpty());
    for (List<Term> way : ways) {
      all = all.and(planner.plan(rows(way), unknowns));
    }
    return all;
  }

  /** Routes on which an unknown that stands alone in an equation may be searched for. */
  static SolutionPlan searching(
      Action.Solve solve, List<Variable> unknowns, List<Term> differences) {
    return isTooLarge(unknowns, differences)
        ? SolutionPlan.NONE
        : new Planner(solve, unknowns, true).plan(rows(differences), unknowns);
  }

  private static boolean isTooLarge(List<Variable> unknowns, List<Term> terms) {
    boolean large = unknowns.size() > MOST_UNKNOWNS;
    for (Term term : terms) {
      large |= Terms.largerThan(term, MOST_NODES);
    }
    return large;
  }

  private static List<Row> rows(List<Term> terms) {
    List<Row> rows = new ArrayList<>();
    for (Term term : terms) {
      rows.add(new Row(term, List.of(rows.size())));
    }
    return rows;
  }

  private SolutionPlan plan(List<Row> rows, List<Variable> open) {
    if (open.isEmpty()) {
      return new SolutionPlan(List.of(List.of()), true);
    }
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      if (Terms.largerThan(row.term(), MOST_NODES)) {
        return SolutionPlan.NONE;
      }
      List<Variable> held = held(row.term(), open);
      if (held.isEmpty() && unknowns.size() == 1) {
        // A flat branch has no root, or nothing but roots.
        return new SolutionPlan(List.of(), true).guarded(List.of(row.term()));
      }
      if (held.size() == 1) {
        return alone(rows, i, held.get(0), open);
      }
    }
    SolutionPlan best = SolutionPlan.NONE;
    List<Choice> choices = choices(rows, open);
    for (int i = 0; i < Math.min(choices.size(), MOST_PIVOTS_TRIED) && !best.complete(); i++) {
      SolutionPlan plan = follow(choices.get(i), rows, open, false);
      best = plan.complete() || best.routes().isEmpty() ? plan : best;
    }
    return best;
  }

  private SolutionPlan alone(List<Row> rows, int row, Variable unknown, List<Variable> open) {
    Term term = rows.get(row).term();
    Choice choice = choice(term, row, unknown, open);
    boolean periodic = !solve.conditions().isEmpty() && Landmarks.hasAngle(term, unknown);
    if (choice != null && !(searching && periodic)) {
      return follow(choice, rows, open, true);
    }
    if (!searching) {
      return SolutionPlan.NONE;
    }
    List<Row> rest = new ArrayList<>(rows);
    rest.remove(row);
    List<Term> terms = List.of(term);
    SolutionPlan.Search search =
        new SolutionPlan.Search(
            unknown,
            Residuals.zero(term, unknown, writer),
            new Landmarks(unknown, open, terms, terms, solve));
    return plan(rest, without(open, unknown)).with(search, true);
  }

  private List<Choice> choices(List<Row> rows, List<Variable> open) {
    List<Choice> choices = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      for (Variable unknown : held(rows.get(row).term(), open)) {
        Term term = rows.get(row).term();
        boolean periodic = !solve.conditions().isEmpty() && Landmarks.hasAngle(term, unknown);
        Choice choice = searching && periodic ? null : choice(term, row, unknown, open);
        if (choice != null && !choice.formulas().isEmpty()) {
          int at = choices.size();
          while (at > 0 && choices.get(at - 1).cost() > choice.cost()) {
            at--;
          }
          choices.add(at, choice);
        }
      }
    }
    return choices;
  }

  private @Nullable Choice choice(Term term, int row, Variable unknown, List<Variable> open) {
    Isolator.Isolated isolated;
    try {
      isolated =
          ++isolations > MOST_ISOLATIONS
              ? null
              : Isolator.isolate(SumReader.read(term), unknown, writer);
    } catch (ArithmeticException tooLarge) {
      return null;
    }
    if (isolated == null) {
      return null;
    }
    List<Term> formulas = new ArrayList<>();
    int cost = 0;
    for (Sum formula : isolated.formulas()) {
      Term written = writer.write(formula);
      boolean onScale = unknown.type().kind() == Kind.TEMPERATURE_POINT;
      formulas.add(onScale ? Temperatures.asRise(written, writer) : written);
      cost += 100 + weight(formula);
    }
    List<Term> pivots = new ArrayList<>();
    boolean alone = held(term, open).size() == 1;
    boolean safe = true;
    for (Isolator.Pivot pivot : isolated.pivots()) {
      Term coefficient = writer.write(pivot.coefficient());
      Term balance = writer.write(pivot.balance());
      if (alone || !Terms.mentionsAny(coefficient, unknowns)) {
        if (pivot.coefficient().isZero() || pivot.coefficient().fraction() == null) {
          pivots.add(coefficient);
        }
      } else if (pivot.balance().isZero() || Terms.mentionsAny(balance, unknowns)) {
        safe = false;
      } else {
        // Roots hide where a pivot is zero only if what it balances is zero too.
        pivots.add(balance);
      }
    }
    return new Choice(row, unknown, formulas, pivots, safe, safe ? cost : cost + RISKY);
  }

  // Sums and fractions make later formulas long.
  private static int weight(Sum sum) {
    int weight = 0;
    for (Product product : sum.products()) {
      weight += 4;
      for (Product.Factor factor : product.factors()) {
        weight += factor.exponent().numerator() < 0 ? 2 : 1;
        weight += factor.base() instanceof Sum bracket ? weight(bracket) : 0;
      }
    }
    return weight;
  }

  /** An unknown that stood {@code alone} is worked out first; any other last, by substituting. */
  private SolutionPlan follow(Choice choice, List<Row> rows, List<Variable> open, boolean alone) {
    List<Row> rest = new ArrayList<>(rows);
    Row used = rest.remove(choice.row());
    Variable unknown = choice.unknown();
    List<Variable> left = without(open, unknown);
    SolutionPlan all = new SolutionPlan(List.of(), choice.safe());
    SolutionPlan after = alone ? plan(rest, left) : null;
    for (Term formula : choice.formulas()) {
      SolutionPlan others =
          after != null ? after : plan(substituted(rest, unknown, formula, used.origins()), left);
      Outcome.Rearranged rearranged = new Outcome.Rearranged(unknown, formula, used.origins());
      all = all.and(others.with(new SolutionPlan.Formula(rearranged), alone));
      if (all.routes().size() > MOST_ROUTES) {
        return SolutionPlan.NONE;
      }
    }
    return all.guarded(choice.pivots());
  }

  private static List<Row> substituted(
      List<Row> rows, Variable unknown, Term formula, List<Integer> origins) {
    List<Row> changed = new ArrayList<>();
    for (Row row : rows) {
      if (Terms.mentions(row.term(), unknown)) {
        Set<Integer> both = new TreeSet<>(origins);
        both.addAll(row.origins());
        Term term = Branches.replaced(row.term(), new Term.Ref(formula.span(), unknown), formula);
        changed.add(new Row(term, List.copyOf(both)));
      } else {
        changed.add(row);
      }
    }
    return changed;
  }

  private static List<Variable> held(Term term, List<Variable> open) {
    List<Variable> held = new ArrayList<>();
    for (Variable unknown : open) {
      if (TermForms.count(term, unknown) > 0) {
        held.add(unknown);
      }
    }
    return held;
  }

  private static List<Variable> without(List<Variable> variables, Variable gone) {
    List<Variable> rest = new ArrayList<>(variables);
    rest.remove(gone);
    return rest;
  }
}
