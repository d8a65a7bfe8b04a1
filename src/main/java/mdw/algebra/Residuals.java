package mdw.algebra;

import java.util.List;
import mdw.program.Action;
import mdw.program.Term;
import mdw.program.Variable;

/** Equations as they were written: measures how far trial values miss, and verifies roots. */
final class Residuals {
  /** A miss below this share of the terms is rounding error. */
  static final double DUST = 1e-11;

  /** A miss below this share has not even a sure sign. */
  static final double NOISE = 1e-13;

  private static final double SNAP = 1e-14;

  private static final double NUDGE = 1e-7;
  private static final double SHARPNESS = 1e-3;

  enum Fit {
    HOLDS,
    FAILS,
    NO_VALUE
  }

  private final List<Action.Equation> equations;
  private final List<Term> differences;
  private final List<Variable> unknowns;

  /** Each difference is that of an equation's sides, with the calls written out. */
  Residuals(List<Action.Equation> equations, List<Term> differences, List<Variable> unknowns) {
    this.equations = equations;
    this.differences = differences;
    this.unknowns = unknowns;
  }

  static Residuals zero(Term term, Variable unknown, SumWriter writer) {
    Action.Equation equation = new Action.Equation(term.span(), term, writer.write(Sum.ZERO));
    return new Residuals(List.of(equation), List.of(term), List.of(unknown));
  }

  int count() {
    return equations.size();
  }

  List<Variable> unknowns() {
    return unknowns;
  }

  List<Term> differences() {
    return differences;
  }

  void set(Trial trial, double[] values) {
    for (int i = 0; i < values.length; i++) {
      trial.set(unknowns.get(i), values[i]);
    }
  }

  /** Left side less right side; NaN if there is no such number. */
  double miss(Trial trial, int row) {
    double left = trial.number(equations.get(row).left());
    double miss = left - trial.number(equations.get(row).right());
    if (!Double.isFinite(miss)) {
      return Double.NaN;
    }
    return Math.abs(miss) <= SNAP * Math.abs(left) ? 0 : miss;
  }

  boolean overflows(Trial trial, int row) {
    return trial.overflows(equations.get(row).left())
        || trial.overflows(equations.get(row).right());
  }

  /** Whether the miss is within this share of the terms that make it up. */
  boolean isDust(Trial trial, int row, double miss, double share) {
    return Math.abs(miss) <= share * size(trial, row);
  }

  double size(Trial trial, int row) {
    return Uncancelled.size(trial, differences.get(row));
  }

  /** Whether the values satisfy every equation. Leaves them set. */
  Fit fit(Trial trial, double[] values, double share) {
    set(trial, values);
    Fit fit = Fit.HOLDS;
    for (int row = 0; row < equations.size(); row++) {
      double miss = miss(trial, row);
      if (Double.isNaN(miss)) {
        return Fit.NO_VALUE;
      }
      if (miss != 0 && !isDust(trial, row, miss, share) && !isSharp(trial, row, miss, values)) {
        fit = Fit.FAILS;
      }
    }
    return fit;
  }

  // sin(x) = 0 has no terms to compare with, but misses far more on both sides of a root. At a
  // pole or a jump one side misses no more.
  private boolean isSharp(Trial trial, int row, double miss, double[] values) {
    for (int i = 0; i < values.length; i++) {
      double step = values[i] == 0 ? DUST : NUDGE * values[i];
      trial.set(unknowns.get(i), values[i] + step);
      double above = Math.abs(miss(trial, row));
      trial.set(unknowns.get(i), values[i] - step);
      double below = Math.abs(miss(trial, row));
      trial.set(unknowns.get(i), values[i]);
      double least = Double.isNaN(above) ? below : above > below ? below : above;
      if (Math.abs(miss) <= SHARPNESS * least) {
        return true;
      }
    }
    return false;
  }
}
