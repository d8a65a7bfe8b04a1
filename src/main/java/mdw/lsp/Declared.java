package mdw.lsp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mdw.program.Program;
import mdw.source.InputException;
import mdw.source.Problems;
import mdw.source.Source;
import mdw.source.Span;
import mdw.source.Workspace;
import mdw.syntax.Expr;
import mdw.syntax.Identifier;
import mdw.syntax.Parser;
import mdw.syntax.Sheet;
import mdw.syntax.Statement;
import mdw.tabular.TableFiles;
import org.jspecify.annotations.Nullable;

/** The names that a worksheet and the files it uses define, also on lines that have errors. */
final class Declared {
  private final Workspace workspace;
  private final List<Declaration> all = new ArrayList<>();
  private final Map<String, List<Declaration>> byName = new HashMap<>();
  private final Map<Source, Span> gateways = new HashMap<>();
  private final List<Program.Reference> files = new ArrayList<>();

  Declared(Sheet sheet, Workspace workspace) {
    this.workspace = workspace;
    gateways.put(sheet.source(), new Span(sheet.source(), 0, 0));
    collect(sheet.statements(), null, null);
  }

  /** {@code gateway} is the main worksheet's {@code use} that led to these statements. */
  private void collect(
      List<Statement> statements, Statement.@Nullable Def owner, @Nullable Span gateway) {
    Gatherer gatherer = new Gatherer(owner, gateway);
    statements.forEach(statement -> statement.accept(gatherer));
  }

  /** Gathers the names of one file or formula. */
  private final class Gatherer implements Statement.Visitor {
    private final Statement.@Nullable Def owner;
    private final @Nullable Span gateway;

    Gatherer(Statement.@Nullable Def owner, @Nullable Span gateway) {
      this.owner = owner;
      this.gateway = gateway;
    }

    private Span here(Statement statement) {
      return gateway == null ? statement.span() : gateway;
    }

    @Override
    public void visit(Statement.Step step) {
      if (owner == null || !step.name().span().equals(owner.name().span())) {
        add(
            new Declaration(
                step.name(),
                Declaration.Sort.VARIABLE,
                step.finish().label(),
                step,
                owner,
                here(step).end()));
      }
    }

    @Override
    public void visit(Statement.Solve solve) {
      for (Identifier name : solve.unknowns()) {
        add(
            new Declaration(
                name,
                Declaration.Sort.VARIABLE,
                solve.finish().label(),
                solve,
                owner,
                here(solve).start()));
      }
    }

    @Override
    public void visit(Statement.TableDef table) {
      add(
          new Declaration(
              table.name(),
              Declaration.Sort.TABLE,
              table.title(),
              table,
              owner,
              here(table).end()));
      follow(table.file(), true, gateway);
    }

    @Override
    public void visit(Statement.Def def) {
      add(new Declaration(def.name(), Declaration.Sort.FORMULA, null, def, null, here(def).end()));
      for (Statement.Parameter parameter : def.parameters()) {
        add(
            new Declaration(
                parameter.name(),
                Declaration.Sort.PARAMETER,
                parameter.label(),
                def,
                def,
                here(def).start()));
      }
      collect(def.body(), def, gateway);
    }

    @Override
    public void visit(Statement.Broken broken) {
      addBroken(broken, owner, here(broken));
    }

    @Override
    public void visit(Statement.UseFile use) {
      Source used = follow(use.path(), false, gateway);
      if (used != null) {
        collect(Parser.parse(used, new Problems()).statements(), null, gateways.get(used));
      }
    }

    @Override
    public void visit(Statement.Check check) {}

    @Override
    public void visit(Statement.Require require) {}

    @Override
    public void visit(Statement.Answer answer) {}

    @Override
    public void visit(Statement.Expect expect) {}

    @Override
    public void visit(Statement.Heading heading) {}

    @Override
    public void visit(Statement.Prose prose) {}

    @Override
    public void visit(Statement.Plot plot) {}

    @Override
    public void visit(Statement.UseModule use) {}

    @Override
    public void visit(Statement.Setting setting) {}

    @Override
    public void visit(Statement.Citation citation) {}

    @Override
    public void visit(Statement.Show show) {}

    @Override
    public void visit(Statement.Caution caution) {}

    @Override
    public void visit(Statement.Reference reference) {}
  }

  private void addBroken(Statement.Broken broken, Statement.@Nullable Def owner, Span here) {
    // The unknowns of a half-typed `solve` are wanted in its own equations.
    int from = broken.span().text().startsWith("solve") ? here.start() : here.end() + 1;
    for (Identifier name : broken.variables()) {
      add(new Declaration(name, Declaration.Sort.VARIABLE, null, broken, owner, from));
    }
    if (broken.function() != null) {
      add(new Declaration(broken.function(), Declaration.Sort.FORMULA, null, broken, null, from));
    }
  }

  private void add(Declaration declaration) {
    all.add(declaration);
    byName.computeIfAbsent(declaration.name().name(), name -> new ArrayList<>()).add(declaration);
  }

  /** The file, if it can be read and is met for the first time. */
  private @Nullable Source follow(Expr.@Nullable Text path, boolean table, @Nullable Span gateway) {
    if (path == null) {
      return null;
    }
    try {
      Source file =
          table
              ? TableFiles.open(workspace, path.span(), path.value())
              : workspace.open(path.span(), path.value());
      if (gateway == null) {
        files.add(new Program.Reference(path.span(), new Span(file, 0, 0)));
      }
      return gateways.putIfAbsent(file, gateway == null ? path.span() : gateway) == null
          ? file
          : null;
    } catch (InputException reportedByTheChecker) {
      return null;
    }
  }

  List<Declaration> all() {
    return all;
  }

  /** The paths that the main worksheet names, each with its file. */
  List<Program.Reference> files() {
    return files;
  }

  /** The place in the main worksheet that leads to another file. */
  @Nullable Span gateway(Source file) {
    return gateways.get(file);
  }

  /** What can be used at an offset of the main worksheet, inside the formula {@code owner}. */
  List<Declaration> visible(int offset, Statement.@Nullable Def owner) {
    return all.stream()
        .filter(
            found ->
                found.visibleFrom() <= offset
                    && found.equals(find(found.name().name(), found.isFormula(), owner)))
        .toList();
  }

  /** A formula's own name comes before the file's, wherever either stands. */
  @Nullable Declaration find(String name, boolean formula, Statement.@Nullable Def owner) {
    Declaration outer = null;
    for (Declaration found : byName.getOrDefault(name, List.of())) {
      Statement.Def home = found.owner();
      if (found.isFormula() != formula) {
        continue;
      }
      if (home != null && owner != null && home.span().equals(owner.span())) {
        return found;
      }
      outer = outer == null && home == null ? found : outer;
    }
    return outer;
  }

  @Nullable Declaration at(Span name) {
    return all.stream().filter(found -> found.name().span().equals(name)).findFirst().orElse(null);
  }

  /** The formula that an offset stands in. */
  static Statement.@Nullable Def owner(List<Statement> statements, int offset) {
    for (Statement statement : statements) {
      if (statement instanceof Statement.Def def && Positions.touches(def.span(), offset)) {
        return def;
      }
    }
    return null;
  }
}
