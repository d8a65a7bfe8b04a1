package mdw.lsp;

import java.nio.file.Path;
import java.util.List;
import mdw.check.Checker;
import mdw.eval.Interpreter;
import mdw.eval.Run;
import mdw.program.Program;
import mdw.source.Decoder;
import mdw.source.InputException;
import mdw.source.Problem;
import mdw.source.Problems;
import mdw.source.Source;
import mdw.source.Span;
import mdw.source.Workspace;
import mdw.syntax.Parser;
import mdw.syntax.Sheet;
import mdw.syntax.Statement;
import mdw.working.document.Ledger;
import mdw.working.telling.Working;
import org.jspecify.annotations.Nullable;

/** One reading of a worksheet. What diagnostics do not need is worked out when first asked for. */
final class Analysis {
  private final Buffer buffer;
  private final Workspace workspace;
  private final Problems diagnostics = new Problems();
  private Sheet sheet;
  private Program program;
  private boolean ran;
  private @Nullable Run run;
  private @Nullable Results results;
  private @Nullable Declared declared;
  private @Nullable Mentions mentions;

  Analysis(Buffer buffer, Workspace workspace) {
    this.buffer = buffer;
    this.workspace = workspace;
    Path path = buffer.path();
    sheet = new Sheet(new Source(buffer.uri(), path, buffer.text()), List.of());
    program = new Program(sheet.source(), List.of(), List.of(), 0, List.of(), 0);
    attempt(
        () -> {
          Source source =
              path == null
                  ? Decoder.decode(buffer.uri(), null, buffer.bytes())
                  : workspace.open(path);
          sheet = Parser.parse(source, diagnostics);
          program = Checker.check(sheet, workspace, List.of(), diagnostics);
        });
  }

  private void attempt(Runnable phase) {
    try {
      phase.run();
    } catch (InputException e) {
      diagnostics.add(e.diagnostic());
    } catch (RuntimeException | Error e) {
      diagnostics.add(
          Problem.error(
                  "internal-error",
                  new Span(sheet.source(), 0, 0),
                  "mdw failed on this worksheet: " + e)
              .withHelp("this is a fault in mdw; please report it with the worksheet"));
    }
  }

  Buffer buffer() {
    return buffer;
  }

  Workspace workspace() {
    return workspace;
  }

  Source source() {
    return sheet.source();
  }

  List<Statement> statements() {
    return sheet.statements();
  }

  Program program() {
    return program;
  }

  /** Whether the span is in this worksheet, and not in a file that it uses. */
  boolean holds(Span span) {
    return Positions.file(span.source()).equals(Positions.file(source()));
  }

  /** Also those that only running finds. */
  List<Problem> diagnostics() {
    run();
    return diagnostics.list();
  }

  /** Whether a check or an expectation failed. */
  boolean failed() {
    Run done = run();
    return done != null && done.failed();
  }

  private @Nullable Run run() {
    if (!ran) {
      ran = true;
      attempt(() -> run = Interpreter.run(program, diagnostics));
    }
    return run;
  }

  Results results() {
    Run done = run();
    if (results == null && done != null) {
      attempt(() -> results = new Results(Working.ledger(done)));
    }
    if (results == null) {
      results = new Results(Ledger.EMPTY);
    }
    return results;
  }

  Declared declared() {
    if (declared == null) {
      declared = new Declared(sheet, workspace);
    }
    return declared;
  }

  Mentions mentions() {
    if (mentions == null) {
      mentions = new Mentions(this);
    }
    return mentions;
  }
}
