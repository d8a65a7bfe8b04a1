package mdw.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import mdw.Diagnostic;
import mdw.Format;
import mdw.Report;
import mdw.Result;
import mdw.Status;
import mdw.Worksheet;
import mdw.render.Json;
import mdw.render.Printable;
import mdw.serve.Watcher;
import mdw.source.AtomicFiles;
import mdw.source.InputException;
import mdw.source.Storage;
import mdw.working.document.Ledger;
import org.jspecify.annotations.Nullable;

/** {@code mdw run}: prints the working, or writes it to a file. */
final class RunCommand implements Command {
  private static final Option FORMAT =
      Option.choice(
          "--format",
          List.of("text", "md", "html", "tex", "pdf", "docx", "json"),
          "Default: from the ending of the output file, else text");
  private static final Option OUTPUT =
      Option.value("--output", "FILE", "Write to this file").withLetter("-o");
  static final Option WORKING =
      Option.choice(
          "--working",
          Report.Working.values(),
          "Substitute with units, as bare numbers or not at all; audit hides nothing");
  static final Option PART =
      Option.choice(
          "--part", Report.Part.values(), "Print everything, the question paper, or its key");
  private static final Option PAPER =
      Option.choice("--paper", Report.Paper.values(), "The size of the page; default a4");
  static final Option STRICT = Option.flag("--strict", "Exit with 1 on a warning");
  private static final Option WATCH =
      Option.flag("--watch", "Work again whenever a file that was read is saved");
  private static final String CLEAR_SCREEN = "\u001b[H\u001b[2J\u001b[3J";

  @Override
  public Usage usage() {
    return new Usage(
        "run",
        "FILE...",
        "Work worksheets and print their working",
        List.of(FORMAT, OUTPUT, Inputs.SET, WORKING, PART, PAPER, STRICT, WATCH, Inputs.ROOT),
        List.of(
            "mdw run shaft.mdw",
            "mdw run shaft.mdw --set P=40kW --set \"N=960 rpm\"",
            "mdw run shaft.mdw key.mdw -o drive.pdf",
            "echo \"T = 40 kW / 960 rpm\" | mdw run -"));
  }

  @Override
  public int run(Arguments arguments, Console console) throws IOException {
    Format format = format(arguments);
    if (output(arguments) == null && format.isBinary() && console.terminal().out()) {
      throw new CommandException(
          "a " + format.extension() + " file cannot be shown on a terminal",
          "name a file: `-o report." + format.extension() + "`");
    }
    if (arguments.has(WATCH)) {
      return watch(format, arguments, console);
    }
    List<Worksheet> worksheets = Inputs.worksheets(arguments.operands(), arguments, console);
    return print(work(worksheets), format, arguments, console);
  }

  private static int watch(Format format, Arguments arguments, Console console) throws IOException {
    boolean toFile = output(arguments) != null;
    if (format.isBinary() && !toFile) {
      throw arguments.mistake("`--watch` needs `-o` for a " + format.extension() + " file");
    }
    List<Path> files = Inputs.toWatch(arguments);
    List<Worksheet> worksheets = Inputs.worksheets(arguments.operands(), arguments, console);
    Watcher<List<Result>> watcher =
        new Watcher<>(files, () -> work(worksheets), RunCommand::filesRead);
    int status;
    do {
      List<Result> results = watcher.current();
      console.print(console.terminal().out() ? CLEAR_SCREEN : "");
      try {
        status = print(results, format, arguments, console);
      } catch (CommandException e) {
        // A viewer may hold the output file for a while.
        console.error(e);
        status = ERROR;
      }
      String done =
          !toFile ? "" : (status == ERROR ? "Did not write " : "Wrote ") + output(arguments) + ". ";
      console.printErr("\n" + Printable.line(done) + "Watching for changes; Ctrl-C stops.\n");
    } while (!console.isOutClosed() && watcher.awaitChange());
    return status;
  }

  private static Set<Path> filesRead(List<Result> results) {
    Set<Path> files = new HashSet<>();
    results.forEach(result -> files.addAll(result.filesRead()));
    return files;
  }

  private static List<Result> work(List<Worksheet> worksheets) {
    List<Result> results = new ArrayList<>();
    for (Worksheet worksheet : worksheets) {
      results.add(worksheet.run());
    }
    return results;
  }

  private static int print(
      List<Result> results, Format format, Arguments arguments, Console console) {
    for (Result result : results) {
      for (Diagnostic diagnostic : result.diagnostics()) {
        console.printErr(diagnostic.text(console.terminal().colourErr()));
      }
    }
    Report report =
        Report.of(results)
            .withWorking(arguments.choice(WORKING, Report.Working.FULL))
            .withPart(arguments.choice(PART, Report.Part.ALL))
            .withPaper(arguments.choice(PAPER, Report.Paper.A4));
    List<String> warnings = new ArrayList<>();
    Path output = output(arguments);
    boolean hasWorking = report.status() != Status.ERROR;
    if (output == null && (hasWorking || format == Format.JSON)) {
      write(report.withColour(console.terminal().colourOut()), format, warnings, console);
    } else if (output != null && hasWorking) {
      warnings = save(report, output, format, arguments);
    }
    for (String warning : warnings) {
      console.warning(warning);
    }
    if (report.status() == Status.FAILED && (output != null || arguments.has(PART))) {
      // The verdicts are out of sight, and an exit status alone is easily missed.
      for (Result result : results) {
        Findings.of(result, false).failures().forEach(failure -> console.printErr(failure + "\n"));
      }
    }
    boolean warned = !warnings.isEmpty();
    for (Result result : results) {
      warned |= !result.diagnostics().isEmpty();
    }
    return report.status() == Status.OK && warned && arguments.has(STRICT)
        ? FAILED
        : report.status().exitCode();
  }

  private static void write(Report report, Format format, List<String> warnings, Console console) {
    try {
      byte[] bytes = report.bytes(format, warnings);
      if (format == Format.JSON) {
        console.writeJson(bytes);
      } else {
        console.write(bytes);
      }
    } catch (IllegalStateException e) {
      // A program that asks for JSON gets an object whatever went wrong.
      if (format == Format.JSON && e.getCause() instanceof InputException tooLong) {
        console.writeJson(
            Json.write(
                Ledger.EMPTY, List.of(tooLong.diagnostic()), tooLong.diagnostic().span().source()));
      }
      throw e;
    }
  }

  private static List<String> save(Report report, Path output, Format format, Arguments arguments) {
    try {
      if (arguments.operands().contains(Inputs.STANDARD_INPUT) && isStandardInput(output)) {
        throw new IOException("it is an input of this run");
      }
      AtomicFiles.finishBeforeExit();
      return report.write(output, format);
    } catch (IOException e) {
      throw new CommandException("cannot write `" + output + "`: " + Storage.reason(e));
    }
  }

  private static boolean isStandardInput(Path file) throws IOException {
    Path standardInput = Path.of("/dev/stdin");
    return Files.isRegularFile(standardInput)
        && Files.exists(file)
        && Files.isSameFile(standardInput, file);
  }

  private static @Nullable Path output(Arguments arguments) {
    String output = arguments.value(OUTPUT);
    return output == null || output.equals("-") ? null : Path.of(output);
  }

  private static Format format(Arguments arguments) {
    String chosen = arguments.value(FORMAT);
    if (chosen != null) {
      return Format.ofExtension(chosen).orElse(Format.TEXT);
    }
    Path output = output(arguments);
    String name = output == null ? "" : String.valueOf(output.getFileName());
    int dot = name.lastIndexOf('.');
    if (dot < 1) {
      return Format.TEXT;
    }
    Optional<Format> format = Format.ofExtension(name.substring(dot + 1));
    if (format.isEmpty()) {
      throw new CommandException(
          "the ending of `" + output + "` names no format",
          "end it in .txt, .md, .html, .tex, .pdf, .docx or .json, or add `--format`");
    }
    return format.get();
  }
}
