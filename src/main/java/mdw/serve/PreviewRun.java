package mdw.serve;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import mdw.check.Checker;
import mdw.eval.Interpreter;
import mdw.eval.Run;
import mdw.source.InputException;
import mdw.source.Problem;
import mdw.source.ProblemText;
import mdw.source.Problems;
import mdw.source.Workspace;
import mdw.syntax.Parser;
import mdw.syntax.Sheet;
import mdw.working.document.Detail;
import mdw.working.document.Document;
import mdw.working.document.Part;
import mdw.working.telling.HeapBudget;
import mdw.working.telling.Working;
import org.jspecify.annotations.Nullable;

/**
 * One working of the previewed file.
 *
 * @param document null if there were errors
 * @param diagnostics as a terminal would show them
 */
public record PreviewRun(@Nullable Document document, String diagnostics, Set<Path> filesRead) {
  /** Call this on a deep stack. A fault of the program is put into words, and ends nothing. */
  public static PreviewRun at(
      Path file, Workspace workspace, Detail detail, Function<Throwable, String> describe) {
    Problems found = new Problems();
    StringBuilder text = new StringBuilder();
    Document document = null;
    try {
      Sheet sheet = Parser.parse(workspace.open(file), found);
      Run run = Interpreter.run(Checker.check(sheet, workspace, List.of(), found), found);
      document =
          run.hasErrors()
              ? null
              : Working.document(run, detail, Part.ALL, HeapBudget.PREVIEW.terms());
    } catch (InputException e) {
      found.add(e.diagnostic());
    } catch (RuntimeException | VirtualMachineError e) {
      text.append(describe.apply(e)).append('\n');
    }
    for (Problem diagnostic : found.list()) {
      text.append(ProblemText.of(diagnostic, false));
    }
    return new PreviewRun(document, text.toString(), workspace.filesRead());
  }
}
