package mdw.algebra;

import java.util.List;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.program.Variable;
import mdw.syntax.Operator;

/** Solves equations that are linear in all the unknowns, or finds that they fix no one root. */
final class LinearSystem {
  private static final double NEGLIGIBLE = 1e-12;
  private static final int REFINEMENTS = 3;

  /** Integrals have fewer good figures, and their errors must not pass for independence. */
  private static final double NEGLIGIBLE_IN_INTEGRALS = 1e-9;

  private static final double MISS_OF_INTEGRALS = 1e-8;

  /** So large that a term's constant part takes no figures from its slope. */
  private static final double FAR = 0x1p100;

  private final Trial trial;
  private final List<Variable> unknowns;
  private final Linearity linearity = new Linearity();

  private LinearSystem(Trial trial, List<Variable> unknowns) {
    this.trial = trial;
    this.unknowns = unknowns;
  }

  /** Says whether the equations were linear, and so are dealt with. */
  static boolean solve(Trial trial, Residuals equations, Roots roots) {
    int count = equations.unknowns().size();
    LinearSystem system = new LinearSystem(trial, equations.unknowns());
    double[][] matrix = new double[equations.count()][count];
    double[] constants = new double[equations.count()];
    for (int i = 0; i < matrix.length; i++) {
      double[] row = new double[count + 1];
      double[] sizes = new double[count + 1];
      if (!system.add(equations.differences().get(i), 1, row, sizes)) {
        return false;
      }
      for (int j = 0; j < count; j++) {
        matrix[i][j] = Math.abs(row[j]) <= 1e-14 * sizes[j] ? 0 : row[j];
      }
      constants[i] = row[count];
    }
    ScaledMatrix scaled =
        new ScaledMatrix(
            matrix, system.linearity.integrates() ? NEGLIGIBLE_IN_INTEGRALS : NEGLIGIBLE);
    double[] values = new double[count];
    for (int round = 0; round < REFINEMENTS; round++) {
      double[] misses = constants.clone();
      for (int i = 0; i < misses.length; i++) {
        for (int j = 0; j < count; j++) {
          misses[i] += matrix[i][j] * values[j];
        }
      }
      double[] step = scaled.solve(misses);
      for (int j = 0; j < count; j++) {
        values[j] -= step[j];
      }
    }
    double[] clean = scaled.withoutDust(values);
    values = holds(trial, equations, clean) ? clean : values;
    boolean verified =
        system.linearity.integrates() && holdsToItsFigures(trial, equations, matrix, values);
    if (scaled.isSingular()) {
      if (verified || holds(trial, equations, values)) {
        roots.markEndless();
      }
    } else if (verified) {
      roots.accept(values);
    } else {
      roots.offer(values, List.of(), true);
    }
    return true;
  }

  // An integral that is to be zero has no terms to compare its miss with, but its row has.
  private static boolean holdsToItsFigures(
      Trial trial, Residuals equations, double[][] matrix, double[] values) {
    equations.set(trial, values);
    for (int i = 0; i < matrix.length; i++) {
      double size = 0;
      for (int j = 0; j < values.length; j++) {
        size += Math.abs(matrix[i][j] * values[j]);
      }
      if (!(Math.abs(equations.miss(trial, i)) <= MISS_OF_INTEGRALS * size)) {
        return false;
      }
    }
    return true;
  }

  private static boolean holds(Trial trial, Residuals equations, double[] values) {
    return equations.fit(trial, values, Roots.NUMERIC_SHARE) == Residuals.Fit.HOLDS;
  }

  /** Adds a multiple of the term to a row whose last entry is the constant; false if not linear. */
  private boolean add(Term term, double times, double[] row, double[] sizes) {
    if (term instanceof Term.Negate negate) {
      return add(negate.operand(), -times, row, sizes);
    }
    if (term instanceof Term.Binary sum && sum.operator().isAdditive()) {
      return add(sum.left(), times, row, sizes)
          && add(sum.right(), sum.operator() == Operator.ADD ? times : -times, row, sizes);
    }
    boolean known = isKnown(term);
    if (known || term instanceof Term.Ref) {
      int at = known ? unknowns.size() : unknowns.indexOf(((Term.Ref) term).variable());
      double amount = known ? times * trial.number(term) : times;
      row[at] += amount;
      sizes[at] += Math.abs(amount);
      return Double.isFinite(row[at]);
    }
    if (!(term instanceof Term.Binary binary)) {
      return linearity.holds(term, unknowns) && measure(term, times, row, sizes);
    }
    if (binary.operator() == Operator.POWER) {
      return false;
    }
    boolean product = binary.operator() == Operator.MULTIPLY;
    if (isKnown(binary.right())) {
      double right = trial.number(binary.right());
      return add(binary.left(), product ? times * right : times / right, row, sizes);
    }
    return product
        && isKnown(binary.left())
        && add(binary.right(), times * trial.number(binary.left()), row, sizes);
  }

  /** The same for a linear term that cannot be taken apart, such as an integral. */
  private boolean measure(Term term, double times, double[] row, double[] sizes) {
    for (Variable unknown : unknowns) {
      trial.set(unknown, 0);
    }
    row[unknowns.size()] += times * trial.number(term);
    boolean finite = Double.isFinite(row[unknowns.size()]);
    for (int i = 0; i < unknowns.size() && finite; i++) {
      if (Terms.mentions(term, unknowns.get(i))) {
        trial.set(unknowns.get(i), FAR);
        double near = trial.number(term);
        trial.set(unknowns.get(i), 2 * FAR);
        double slope = times * (trial.number(term) - near) / FAR;
        trial.set(unknowns.get(i), 0);
        row[i] += slope;
        sizes[i] += Math.abs(slope);
        finite = Double.isFinite(row[i]);
      }
    }
    return finite;
  }

  private boolean isKnown(Term term) {
    return !Terms.mentionsAny(term, unknowns);
  }
}
