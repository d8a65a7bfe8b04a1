package mdw.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import mdw.source.Problem;
import mdw.source.Problems;
import mdw.source.Source;
import mdw.source.Span;
import mdw.syntax.Formatter;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Quick fixes and formatting. */
final class Edits {
  private Edits() {}

  /** For the diagnostics on the lines of the range. */
  static List<Either<Command, CodeAction>> quickFixes(
      Analysis sheet, Range range, Buffers buffers, Abilities editor) {
    List<Either<Command, CodeAction>> actions = new ArrayList<>();
    for (Problem found : sheet.diagnostics()) {
      Range place = Positions.range(found.span());
      if (!sheet.holds(found.span())
          || place.getEnd().getLine() < range.getStart().getLine()
          || place.getStart().getLine() > range.getEnd().getLine()) {
        continue;
      }
      for (Problem.Fix fix : found.fixes()) {
        CodeAction action = new CodeAction(title(fix));
        action.setKind(CodeActionKind.QuickFix);
        action.setDiagnostics(List.of(EditorDiagnostics.convert(found, sheet, buffers, editor)));
        if (editor.marksPreferredFixes()) {
          action.setIsPreferred(found.fixes().size() == 1);
        }
        action.setEdit(
            new WorkspaceEdit(
                Map.of(sheet.buffer().uri(), List.of(edit(sheet, fix.span(), fix.replacement())))));
        actions.add(Either.forRight(action));
      }
    }
    return actions;
  }

  private static String title(Problem.Fix fix) {
    String old = fix.span().text().strip();
    String text = fix.replacement().strip();
    return text.isEmpty()
        ? "Remove `" + old + "`"
        : (old.isEmpty() ? "Add `" : "Change to `") + text + "`";
  }

  /** None for a worksheet with a syntax error. */
  static List<TextEdit> formatting(Analysis sheet) {
    Source source = sheet.source();
    String text = Formatter.format(source, new Problems());
    return text == null || text.equals(source.text())
        ? List.of()
        : List.of(edit(sheet, new Span(source, 0, source.text().length()), text));
  }

  static TextEdit edit(Analysis sheet, Span span, String text) {
    return new TextEdit(Positions.range(span), sheet.buffer().withLineEnds(text));
  }
}
