package mdw.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import mdw.render.Printable;
import mdw.source.AtomicFiles;
import mdw.source.Decoder;
import mdw.source.InputException;
import mdw.source.Problem;
import mdw.source.ProblemText;
import mdw.source.Problems;
import mdw.source.Source;
import mdw.source.Storage;
import mdw.syntax.Formatter;

/** {@code mdw fmt}: rewrites worksheets in the one layout. */
final class FmtCommand implements Command {
  private static final Option CHECK =
      Option.flag("--check", "Only list the files that would change");

  @Override
  public Usage usage() {
    return new Usage(
        "fmt",
        "PATH...",
        "Lay out the worksheets in files and folders",
        List.of(CHECK),
        List.of("mdw fmt shaft.mdw", "mdw fmt --check ."));
  }

  @Override
  public int run(Arguments arguments, Console console) throws IOException {
    int status = OK;
    for (String file : Inputs.filesUnder(arguments.operands())) {
      Problems found = new Problems();
      try {
        status = Math.max(status, format(file, arguments.has(CHECK), console, found));
      } catch (InputException e) {
        found.add(e.diagnostic());
        status = ERROR;
      } catch (IOException e) {
        console.error(file + ": " + Storage.reason(e));
        status = ERROR;
      }
      for (Problem diagnostic : found.list()) {
        console.printErr(ProblemText.of(diagnostic, console.terminal().colourErr()));
      }
    }
    return status;
  }

  private static int format(String file, boolean checkOnly, Console console, Problems found)
      throws IOException {
    boolean piped = file.equals(Inputs.STANDARD_INPUT);
    byte[] bytes =
        piped ? console.in().readNBytes(Decoder.MOST_BYTES + 1) : Storage.fromDisk(Path.of(file));
    Source source = Decoder.decode(piped ? "<stdin>" : file, null, bytes);
    String text = Formatter.format(source, found);
    if (text == null) {
      return ERROR;
    }
    boolean changed = !text.equals(source.text());
    if (piped && !checkOnly) {
      console.write(Decoder.encodeLike(bytes, text));
    } else if (changed) {
      if (!checkOnly) {
        AtomicFiles.finishBeforeExit();
        AtomicFiles.write(Map.of(Path.of(file), Decoder.encodeLike(bytes, text)));
      }
      console.print(Printable.line(source.name()) + "\n");
    }
    return changed && checkOnly ? FAILED : OK;
  }
}
