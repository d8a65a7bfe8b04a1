package mdw.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import mdw.diff.Changes;
import mdw.diff.DiffJson;
import mdw.diff.DiffText;
import mdw.diff.Revision;
import mdw.diff.Version;
import mdw.source.Decoder;
import mdw.source.Problem;
import mdw.source.ProblemText;
import mdw.source.Workspace;

/** {@code mdw diff}: what a change did to the design. */
final class DiffCommand implements Command {
  private enum Style {
    TEXT,
    MD,
    JSON
  }

  private static final int CHANGED = 1;
  private static final Option REV =
      Option.value("--rev", "REV", "Compare the one file with itself at this git revision");
  private static final Option FORMAT =
      Option.choice("--format", Style.values(), "Plain text, Markdown or JSON");

  @Override
  public Usage usage() {
    return new Usage(
        "diff",
        "[OLD] NEW",
        "Show what a change did to the checks, data, sizes and results",
        List.of(REV, FORMAT, Inputs.ROOT),
        List.of("mdw diff old.mdw new.mdw", "mdw diff --rev HEAD~1 shaft.mdw --format md"));
  }

  @Override
  public int run(Arguments arguments, Console console) throws IOException {
    List<String> files = arguments.operands();
    String rev = arguments.value(REV);
    if (files.size() != (rev == null ? 2 : 1)) {
      throw arguments.mistake("`mdw diff` needs two files, or `--rev` and one file");
    }
    if (Collections.frequency(files, Inputs.STANDARD_INPUT) == files.size()) {
      throw arguments.mistake("standard input can only be compared with a file");
    }
    if (rev == null) {
      Version old = read(files.get(0), arguments, console);
      return compare(old, read(files.get(1), arguments, console), arguments, console);
    }
    Path file = Path.of(files.get(0));
    Revision revision = Revision.of(rev, file);
    String oldName = file + " at " + rev;
    if (!revision.holds(file)) {
      Version now = read(files.get(0), arguments, console);
      return compare(Version.absent(oldName), now, arguments, console);
    }
    Workspace past = Inputs.workspace(file, arguments).readingWith(revision);
    Version now =
        Files.notExists(file)
            ? Version.absent(file.toString())
            : read(files.get(0), arguments, console);
    return compare(Version.of(oldName, past, () -> past.open(file)), now, arguments, console);
  }

  private static Version read(String name, Arguments arguments, Console console)
      throws IOException {
    Path file = Path.of(name);
    Workspace workspace = Inputs.workspace(file, arguments);
    if (!name.equals(Inputs.STANDARD_INPUT)) {
      return Version.of(name, workspace, () -> workspace.open(file));
    }
    byte[] bytes = console.in().readNBytes(Decoder.MOST_BYTES + 1);
    return Version.of("<stdin>", workspace, () -> Decoder.decode("<stdin>", null, bytes));
  }

  private static int compare(Version old, Version now, Arguments arguments, Console console) {
    if (old.hasErrors()) {
      tell(old, console);
    }
    tell(now, console);
    if (old.hasErrors() || now.hasErrors()) {
      return ERROR;
    }
    Changes changes = Changes.between(old, now);
    switch (arguments.choice(FORMAT, Style.TEXT)) {
      case TEXT -> console.print(DiffText.plain(changes, console.terminal().colourOut()));
      case MD -> console.print(DiffText.markdown(changes));
      case JSON -> console.writeJson(DiffJson.of(changes).getBytes(StandardCharsets.UTF_8));
    }
    return changes.any() ? CHANGED : OK;
  }

  private static void tell(Version version, Console console) {
    for (Problem diagnostic : version.diagnostics()) {
      console.printErr(ProblemText.of(diagnostic, console.terminal().colourErr()));
    }
    if (version.hasErrors()) {
      console.error("cannot compare, because of the errors above in " + version.name());
    }
  }
}
