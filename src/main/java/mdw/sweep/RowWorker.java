package mdw.sweep;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import mdw.eval.CaseRunner;
import mdw.eval.Verdict;
import mdw.program.Action;
import mdw.program.Variable;
import mdw.source.Problem;

/** Works a stretch of cases into rows. It belongs to one thread. */
final class RowWorker {
  /**
   * The rows of some cases, in UTF-8; where the best is sought, only the best passing one.
   *
   * <p>{@code least} is the value that makes it the best, and infinite if there is none.
   */
  static final class Batch {
    final byte[] rows;
    final double least;
    final long cases;

    Batch(byte[] rows, double least, long cases) {
      this.cases = cases;
      this.rows = rows;
      this.least = least;
    }
  }

  private final SweepPlan plan;
  private final CaseRunner runner;
  private final Object[] inputs;
  private final StringBuilder out = new StringBuilder();

  RowWorker(SweepPlan plan) {
    this.plan = plan;
    this.inputs = new Object[plan.varied()];
    this.runner =
        new CaseRunner(
            plan.program(),
            plan.columns().subList(0, inputs.length).stream()
                .filter(column -> !column.isLabel())
                .map(Column::variable)
                .toList());
  }

  Batch work(List<Axis> grid, long first, long end) {
    out.setLength(0);
    Column best = plan.best();
    double least = Double.POSITIVE_INFINITY;
    for (long number = first; number < end; number++) {
      run(grid, number);
      if (best == null) {
        appendRow();
      } else if (passed() && runner.get(best.variable()) instanceof Double value && value < least) {
        least = value;
        out.setLength(0);
        appendRow();
      }
    }
    return new Batch(out.toString().getBytes(StandardCharsets.UTF_8), least, end - first);
  }

  private void run(List<Axis> grid, long number) {
    long rest = number;
    int column = inputs.length;
    for (int at = grid.size() - 1; at >= 0; at--) {
      Axis axis = grid.get(at);
      int position = (int) (rest % axis.size());
      rest /= axis.size();
      for (int datum = axis.data().size() - 1; datum >= 0; datum--) {
        inputs[--column] = axis.value(datum, position);
        Variable variable = plan.columns().get(column).held();
        if (variable != null) {
          runner.set(variable, inputs[column]);
        }
      }
    }
    runner.run();
  }

  private boolean passed() {
    List<Verdict> verdicts = runner.verdicts();
    for (int i = 0; i < verdicts.size(); i++) {
      if (!verdicts.get(i).passed()) {
        return false;
      }
    }
    return runner.error() == null;
  }

  private void appendRow() {
    for (int i = 0; i < plan.columns().size(); i++) {
      Column column = plan.columns().get(i);
      column.append(i < inputs.length ? inputs[i] : runner.get(column.variable()), out);
      out.append(',');
    }
    boolean passed = passed();
    out.append(passed ? "ok," : runner.error() == null ? "failed," : "error,");
    List<String> remarks = runner.remarks();
    if (!passed || !remarks.isEmpty()) {
      Column.appendText(note(remarks), out);
    }
    out.append('\n');
  }

  private String note(List<String> remarks) {
    Set<String> parts = new LinkedHashSet<>();
    Problem error = runner.error();
    if (error != null) {
      parts.add(error.code() + " on line " + error.span().line() + ": " + error.message());
    }
    for (Verdict verdict : runner.verdicts()) {
      if (!verdict.passed()) {
        String label =
            verdict.action() instanceof Action.Check check && !check.erratum()
                ? check.label()
                : null;
        String kind =
            verdict.isErratum()
                ? "erratum"
                : verdict.action() instanceof Action.Check ? "check" : "expectation";
        parts.add(label != null ? label : kind + " on line " + verdict.place().line());
      }
    }
    parts.addAll(remarks);
    return String.join(" | ", parts);
  }
}
