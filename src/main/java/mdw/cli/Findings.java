package mdw.cli;

import java.util.ArrayList;
import java.util.List;
import mdw.Check;
import mdw.Diagnostic;
import mdw.Result;
import mdw.Status;
import mdw.Worksheet;
import org.jspecify.annotations.Nullable;

/**
 * What {@code mdw check} keeps of one run.
 *
 * @param checks the checks and then the expectations
 * @param fault a fault of the program itself, which must not stop the other worksheets
 */
record Findings(
    String name,
    Status status,
    List<Diagnostic> diagnostics,
    List<Check> checks,
    @Nullable String fault,
    boolean failsOnWarnings) {
  static Findings of(Worksheet worksheet, boolean withPasses) {
    try {
      return of(worksheet.run(), withPasses);
    } catch (RuntimeException | VirtualMachineError e) {
      return new Findings(
          worksheet.name(), Status.ERROR, List.of(), List.of(), Faults.describe(e), false);
    }
  }

  /** Listing checks costs as much as the working, so a sound sheet's are listed only if wanted. */
  static Findings of(Result result, boolean withPasses) {
    List<Check> checks = new ArrayList<>();
    if (withPasses || result.status() != Status.OK) {
      checks.addAll(result.checks());
      checks.addAll(result.expectations());
    }
    return new Findings(result.name(), result.status(), result.diagnostics(), checks, null, false);
  }

  /** The same, where a warning is a failure. */
  Findings strictly() {
    return status == Status.ERROR || diagnostics.isEmpty()
        ? this
        : new Findings(name, Status.FAILED, diagnostics, checks, fault, true);
  }

  List<Check> failures() {
    return checks.stream().filter(check -> !check.passed()).toList();
  }
}
