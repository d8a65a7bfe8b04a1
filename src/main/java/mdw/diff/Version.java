package mdw.diff;

import java.util.List;
import java.util.function.Supplier;
import mdw.check.Checker;
import mdw.eval.Interpreter;
import mdw.eval.Run;
import mdw.program.Program;
import mdw.source.InputException;
import mdw.source.Problem;
import mdw.source.Problems;
import mdw.source.Source;
import mdw.source.Workspace;
import mdw.syntax.Parser;
import org.jspecify.annotations.Nullable;

/**
 * One side of a comparison.
 *
 * @param run null if the file is absent or could not be read
 */
public record Version(String name, @Nullable Run run, List<Problem> diagnostics) {
  /** Call this, and the comparison, on a deep stack. */
  public static Version of(String name, Workspace workspace, Supplier<Source> content) {
    Problems found = new Problems();
    try {
      Program program =
          Checker.check(Parser.parse(content.get(), found), workspace, List.of(), found);
      Run run = Interpreter.run(program, found);
      return new Version(name, run, found.list());
    } catch (InputException e) {
      return new Version(name, null, List.of(e.diagnostic()));
    }
  }

  /** A file that is not there yet, or not any more. */
  public static Version absent(String name) {
    return new Version(name, null, List.of());
  }

  public boolean hasErrors() {
    return diagnostics.stream().anyMatch(Problem::isError);
  }
}
