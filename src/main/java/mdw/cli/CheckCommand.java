package mdw.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import mdw.Check;
import mdw.Diagnostic;
import mdw.Status;
import mdw.Worksheet;
import mdw.source.DeepStack;

/** {@code mdw check}: works many worksheets and reports only what is wrong. */
final class CheckCommand implements Command {
  private enum Style {
    TEXT,
    JUNIT,
    JUNIT_PLAIN,
    GITHUB;

    boolean isXml() {
      return this == JUNIT || this == JUNIT_PLAIN;
    }
  }

  private static final Option FORMAT =
      Option.choice(
          "--format",
          Style.values(),
          "Text, JUnit XML with or without places, or GitHub annotations");

  @Override
  public Usage usage() {
    return new Usage(
        "check",
        "PATH...",
        "Work files and folders, and report only what is wrong",
        List.of(FORMAT, RunCommand.STRICT, Inputs.ROOT),
        List.of("mdw check .", "mdw check designs --format junit > results.xml"));
  }

  @Override
  public int run(Arguments arguments, Console console) throws IOException {
    Style style = arguments.choice(FORMAT, Style.TEXT);
    List<Worksheet> worksheets =
        Inputs.worksheets(Inputs.filesUnder(arguments.operands()), arguments, console);
    List<Findings> all = new ArrayList<>();
    // A fault in a file that several worksheets use is told once.
    Set<String> told = new HashSet<>();
    ExecutorService cores =
        Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors(), DeepStack::thread);
    try {
      for (CompletableFuture<Findings> job : start(worksheets, style, cores)) {
        Findings findings = arguments.has(RunCommand.STRICT) ? job.join().strictly() : job.join();
        all.add(findings);
        tell(findings, style, told, console);
      }
    } finally {
      cores.shutdownNow();
    }
    console.print(style.isXml() ? JunitReport.of(all, style == Style.JUNIT) : summary(all));
    return all.stream().mapToInt(findings -> findings.status().exitCode()).max().orElse(OK);
  }

  private static List<CompletableFuture<Findings>> start(
      List<Worksheet> worksheets, Style style, ExecutorService cores) {
    List<CompletableFuture<Findings>> jobs = new ArrayList<>();
    for (Worksheet worksheet : worksheets) {
      jobs.add(CompletableFuture.supplyAsync(() -> Findings.of(worksheet, style.isXml()), cores));
    }
    return jobs;
  }

  private static void tell(Findings findings, Style style, Set<String> told, Console console) {
    if (findings.fault() != null) {
      console.error(findings.name() + ": " + findings.fault());
    }
    for (Diagnostic diagnostic : findings.diagnostics()) {
      if (told.add(diagnostic.toString())) {
        console.printErr(diagnostic.text(console.terminal().colourErr()));
        if (style == Style.GITHUB) {
          console.print(Annotations.of(diagnostic));
        }
      }
    }
    for (Check failure : findings.failures()) {
      if (!style.isXml()) {
        console.print(style == Style.GITHUB ? Annotations.of(failure) : failure + "\n");
      }
    }
  }

  private static String summary(List<Findings> all) {
    int[] byStatus = new int[Status.values().length];
    long warnings = 0;
    for (Findings findings : all) {
      byStatus[findings.status().exitCode()]++;
      warnings += findings.diagnostics().stream().filter(d -> !d.isError()).count();
    }
    return count(all.size(), "worksheet")
        + ": "
        + byStatus[OK]
        + " passed, "
        + byStatus[FAILED]
        + " failed, "
        + byStatus[ERROR]
        + " with errors"
        + (warnings == 0 ? "" : "; " + count(warnings, "warning"))
        + "\n";
  }

  private static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
