package mdw.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import mdw.source.Decoder;
import mdw.source.InputException;
import mdw.source.Problem;
import mdw.source.ProblemText;
import mdw.source.Problems;
import mdw.source.Source;
import mdw.source.Workspace;
import mdw.sweep.Refusal;
import mdw.sweep.Request;
import mdw.sweep.Sweep;
import mdw.tabular.TableFiles;

/** {@code mdw sweep}: one row of CSV for each case. */
final class SweepCommand implements Command {
  private static final Option VARY =
      Option.repeated(
          "--vary",
          "NAME=VALUES",
          "A range, 10kW..50kW:41, or a list, 10kW,15kW; several give a grid");
  private static final Option CASES =
      Option.value(
          "--cases",
          "FILE",
          "A CSV or .xlsx file with a column for each datum and a row for each case");
  private static final Option SHOW =
      Option.repeated(
          "--show", "NAMES", "The results to show, such as d,key.b; default: the answers");
  private static final Option BEST =
      Option.value("--best", "NAME", "Show only the passing case in which this is least");

  @Override
  public Usage usage() {
    return new Usage(
        "sweep",
        "FILE",
        "Work a worksheet for many cases, as CSV",
        List.of(VARY, CASES, SHOW, BEST, Inputs.SET, Inputs.ROOT),
        List.of(
            "mdw sweep shaft.mdw --vary P=10kW..50kW:41 --show d",
            "mdw sweep shaft.mdw --cases duties.csv --best mass"));
  }

  @Override
  public int run(Arguments arguments, Console console) throws IOException {
    if (!arguments.has(VARY) && !arguments.has(CASES)) {
      throw arguments.mistake("`mdw sweep` needs `--vary` or `--cases`");
    }
    Problems diagnostics = new Problems();
    try {
      Sweep sweep = prepare(arguments, console, diagnostics);
      print(diagnostics, console);
      // A file of cases is read again now, and may have changed.
      if (sweep.run(new Progress(console, System::nanoTime))) {
        return OK;
      }
      console.printErr("mdw: no case passes\n");
      return FAILED;
    } catch (InputException e) {
      diagnostics.add(e.diagnostic());
    } catch (Refusal refusal) {
      refusal.diagnostics().forEach(diagnostics::add);
    }
    print(diagnostics, console);
    return ERROR;
  }

  private static void print(Problems diagnostics, Console console) {
    for (Problem diagnostic : diagnostics.list()) {
      console.printErr(ProblemText.of(diagnostic, console.terminal().colourErr()));
    }
    diagnostics.clear();
  }

  private static Sweep prepare(Arguments arguments, Console console, Problems out)
      throws IOException {
    String name = arguments.operands().get(0);
    Path root = Inputs.root(arguments);
    Workspace workspace = root == null ? Workspace.around(Path.of(name)) : Workspace.under(root);
    Source source =
        name.equals(Inputs.STANDARD_INPUT)
            ? Decoder.decode("<stdin>", null, console.in().readNBytes(Decoder.MOST_BYTES + 1))
            : workspace.open(Path.of(name));
    String cases = arguments.value(CASES);
    Request request =
        new Request(
            arguments.values(Inputs.SET),
            arguments.values(VARY),
            cases == null ? null : TableFiles.openLong(workspace, cases),
            arguments.values(SHOW),
            arguments.value(BEST));
    return Sweep.prepare(source, workspace, request, out);
  }
}
