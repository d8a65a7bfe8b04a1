package mdw.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mdw.program.Action;
import mdw.source.CodePages;
import mdw.source.Image;
import mdw.source.InputException;
import mdw.source.Problem;
import mdw.source.Source;
import mdw.source.Span;
import mdw.syntax.DefinedNames;
import mdw.syntax.Expr;
import mdw.syntax.Identifier;
import mdw.syntax.Parser;
import mdw.syntax.Sheet;
import mdw.syntax.Statement;
import mdw.tabular.TableFiles;
import org.jspecify.annotations.Nullable;

/** Reads and checks each file that a worksheet takes in with {@code use "file"}, once. */
final class UsedFiles {
  private static final int MOST_FILES = 200;
  private static final int MOST_CHARACTERS = 10_000_000;
  private static final int MOST_IMAGE_BYTES = 30_000_000;

  private final Session session;
  private final Map<Source, Sheet> sheets = new HashMap<>();
  private final Map<Source, Scope> checked = new HashMap<>();
  private final List<Source> open = new ArrayList<>();
  private final Map<String, @Nullable Image> images = new HashMap<>();
  private long characters;
  private long imageBytes;

  UsedFiles(Session session) {
    this.session = session;
  }

  /** Checks a file's statements into the list, and gives the names that it defines. */
  Scope check(Sheet sheet, List<Action> actions) {
    sheets.put(sheet.source(), sheet);
    Problem encoding = CodePages.doubt(new Span(sheet.source(), 0, sheet.source().text().length()));
    if (encoding != null) {
      session.report(encoding);
    }
    Set<String> variables = new HashSet<>();
    Set<String> formulas = new HashSet<>();
    collectNames(sheet, variables, formulas, new HashSet<>());
    Scope scope = Scope.ofFile(Namespace.ofFile(variables, formulas), session.globals);
    open.add(sheet.source());
    Statements statements = new Statements(session, scope);
    actions.addAll(statements.check(sheet.statements()));
    if (!statements.isWhole() && !session.diagnostics().hasErrors()) {
      throw new IllegalStateException("a statement was left out with no error to say why");
    }
    open.remove(open.size() - 1);
    checked.put(sheet.source(), scope);
    return scope;
  }

  private void collectNames(
      Sheet sheet, Set<String> variables, Set<String> formulas, Set<Source> seen) {
    if (!seen.add(sheet.source())) {
      return;
    }
    for (Statement statement : sheet.statements()) {
      for (Identifier name : DefinedNames.of(statement)) {
        variables.add(name.name());
      }
      if (statement instanceof Statement.Def def) {
        formulas.add(def.name().name());
      } else if (statement instanceof Statement.UseFile use) {
        Sheet used = read(use);
        if (used != null) {
          collectNames(used, variables, formulas, seen);
        }
      }
    }
  }

  private @Nullable Sheet read(Statement.UseFile use) {
    try {
      Expr.Text path = use.path();
      Source source = counted(path, session.workspace.open(path.span(), path.value()));
      Sheet sheet = sheets.get(source);
      if (sheet == null) {
        sheet = Parser.parse(source, session.diagnostics());
        sheets.put(source, sheet);
      }
      return sheet;
    } catch (InputException e) {
      session.report(e.diagnostic());
      return null;
    }
  }

  Source openTable(Expr.Text path) {
    return counted(path, TableFiles.open(session.workspace, path.span(), path.value()));
  }

  /** A worksheet or a table, counted against the limits. */
  private Source counted(Expr.Text path, Source source) {
    if (!sheets.containsKey(source)) {
      characters += source.text().length();
      if (sheets.size() > MOST_FILES || characters > MOST_CHARACTERS) {
        throw new InputException(
            Problem.error(
                    "limit-exceeded",
                    path.span(),
                    "this worksheet takes in too much from other files")
                .withHelp("the limit is " + MOST_FILES + " files and 10 MB in all"));
      }
    }
    return source;
  }

  /** Null if the file is no picture. Each is read once, however often prose shows it. */
  @Nullable Image image(Span at, String path) {
    String key = at.source().name() + '\n' + path;
    if (!images.containsKey(key)) {
      byte[] bytes =
          imageBytes > MOST_IMAGE_BYTES ? new byte[0] : session.workspace.bytes(at, path);
      imageBytes += bytes.length;
      if (imageBytes > MOST_IMAGE_BYTES) {
        throw new InputException(
            Problem.error("limit-exceeded", at, "this worksheet's pictures come to more than 30 MB")
                .withHelp("save them at a lower resolution"));
      }
      images.put(key, Image.of(bytes));
    }
    return images.get(key);
  }

  /** Gives the scope the file's names. The action runs the file, if this is its first use. */
  @Nullable Action use(Statement.UseFile use, Scope scope) {
    Sheet sheet = read(use);
    if (sheet != null && open.contains(sheet.source())) {
      session.report(
          Problem.error(
                  "use-cycle",
                  use.path().span(),
                  "`" + use.path().value() + "` leads back to this file")
              .withHelp("move what the files share into a third file that both use"));
      sheet = null;
    }
    if (sheet == null) {
      scope.namespace().markIncomplete();
      return null;
    }
    session.refer(use.path().span(), new Span(sheet.source(), 0, 0));
    List<Action> actions = new ArrayList<>();
    Scope known = checked.get(sheet.source());
    take(known == null ? check(sheet, actions) : known, scope, use);
    actions.removeIf(
        action ->
            action instanceof Action.Expect
                || action instanceof Action.Plot
                || action instanceof Action.Show
                || action instanceof Action.Prose);
    return new Action.Include(use.span(), use.path().value(), actions);
  }

  private void take(Scope from, Scope into, Statement.UseFile use) {
    if (from.namespace().isIncomplete()) {
      into.namespace().markIncomplete();
    }
    from.ownEntries()
        .forEach(
            (name, entry) -> {
              Scope.Entry before = into.ownEntries().get(name);
              if (before != null && !before.span().equals(entry.span())) {
                session.report(Declarations.duplicate(use.span(), name, before.span()));
              }
              into.put(name, entry.span(), entry.variable(), entry.table());
            });
    from.namespace()
        .ownEntries()
        .forEach(
            (name, entry) -> {
              Namespace.Entry before = into.namespace().own(name);
              if (before != null && !before.span().equals(entry.span())) {
                session.report(Declarations.duplicate(use.span(), name, before.span()));
              }
              into.namespace().put(name, entry.span(), entry.formula());
            });
  }
}
