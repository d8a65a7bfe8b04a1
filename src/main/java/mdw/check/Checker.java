package mdw.check;

import java.util.ArrayList;
import java.util.List;
import mdw.program.Action;
import mdw.program.Program;
import mdw.source.Problems;
import mdw.source.Source;
import mdw.source.Workspace;
import mdw.syntax.Sheet;

/** Resolves a worksheet's names and proves its dimensions. */
public final class Checker {
  private Checker() {}

  /** Each replacement is the text of a new datum, such as {@code P=40kW}. */
  public static Program check(
      Sheet sheet, Workspace workspace, List<Source> replacements, Problems out) {
    Session session = new Session(workspace, sheet.source(), replacements, out);
    List<Action> actions = new ArrayList<>();
    Scope scope = session.usedFiles.check(sheet, actions);
    session.replacements.reportUnused(scope, out);
    session.tables.reportWholeRows(out);
    return new Program(
        sheet.source(),
        actions,
        session.watches().list(),
        session.globals.count(),
        session.references,
        session.replacements.skippedExpectations());
  }
}
