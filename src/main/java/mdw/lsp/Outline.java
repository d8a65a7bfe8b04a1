package mdw.lsp;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import mdw.source.Span;
import mdw.syntax.Identifier;
import mdw.syntax.Signatures;
import mdw.syntax.Statement;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** The headings of a worksheet, and under each what it defines and checks. */
final class Outline implements Statement.Visitor {
  private record Section(int level, DocumentSymbol symbol) {}

  private final List<DocumentSymbol> symbols = new ArrayList<>();

  private Outline() {}

  /** As a tree, or as a list for an editor that shows no trees. */
  static List<Either<SymbolInformation, DocumentSymbol>> of(Analysis sheet, Abilities editor) {
    List<DocumentSymbol> top = of(sheet.statements());
    List<Either<SymbolInformation, DocumentSymbol>> flat = new ArrayList<>();
    forEach(
        top,
        null,
        (symbol, parent) -> {
          symbol.setKind(editor.known(symbol.getKind()));
          flat.add(Either.forLeft(listed(symbol, sheet.buffer().uri(), parent)));
        });
    return editor.nestsSymbols()
        ? top.stream().map(Either::<SymbolInformation, DocumentSymbol>forRight).toList()
        : flat;
  }

  private static void forEach(
      List<DocumentSymbol> symbols,
      @Nullable String parent,
      BiConsumer<DocumentSymbol, @Nullable String> action) {
    for (DocumentSymbol symbol : symbols) {
      action.accept(symbol, parent);
      forEach(symbol.getChildren(), symbol.getName(), action);
    }
  }

  @SuppressWarnings("deprecation") // It is the only form that such an editor takes.
  private static SymbolInformation listed(
      DocumentSymbol symbol, String uri, @Nullable String parent) {
    return new SymbolInformation(
        symbol.getName(), symbol.getKind(), new Location(uri, symbol.getRange()), parent);
  }

  private static List<DocumentSymbol> of(List<Statement> statements) {
    List<DocumentSymbol> top = new ArrayList<>();
    Deque<Section> open = new ArrayDeque<>();
    for (Statement statement : statements) {
      while (statement instanceof Statement.Heading heading
          && !open.isEmpty()
          && open.getLast().level() >= heading.level()) {
        open.removeLast();
      }
      List<DocumentSymbol> symbols = symbols(statement);
      (open.isEmpty() ? top : open.getLast().symbol().getChildren()).addAll(symbols);
      for (Section section : open) {
        section.symbol().getRange().setEnd(Positions.range(statement.span()).getEnd());
      }
      if (statement instanceof Statement.Heading heading) {
        open.addLast(new Section(heading.level(), symbols.get(0)));
      }
    }
    return top;
  }

  private static List<DocumentSymbol> symbols(Statement statement) {
    Outline outline = new Outline();
    statement.accept(outline);
    return outline.symbols;
  }

  @Override
  public void visit(Statement.Heading heading) {
    symbols.add(symbol(heading.text(), SymbolKind.Namespace, heading.span(), heading.span(), null));
  }

  @Override
  public void visit(Statement.Step step) {
    SymbolKind kind =
        step.role() == Statement.Role.STEP ? SymbolKind.Variable : SymbolKind.Constant;
    symbols.add(named(step.name(), kind, step.span(), step.finish().label()));
  }

  @Override
  public void visit(Statement.Solve solve) {
    for (Identifier name : solve.unknowns()) {
      symbols.add(named(name, SymbolKind.Variable, solve.span(), solve.finish().label()));
    }
  }

  @Override
  public void visit(Statement.TableDef table) {
    symbols.add(named(table.name(), SymbolKind.Struct, table.span(), table.title()));
  }

  @Override
  public void visit(Statement.Check check) {
    String name = Objects.requireNonNullElse(check.label(), check.condition().span().text());
    symbols.add(symbol(name, SymbolKind.Boolean, check.span(), check.span(), "check"));
  }

  @Override
  public void visit(Statement.Caution caution) {
    symbols.add(
        symbol(caution.text(), SymbolKind.Event, caution.span(), caution.span(), "caution"));
  }

  @Override
  public void visit(Statement.Show show) {
    String name =
        Objects.requireNonNullElse(show.title(), show.columns().get(0).value().span().text());
    symbols.add(symbol(name, SymbolKind.Array, show.span(), show.span(), "show"));
  }

  @Override
  public void visit(Statement.Def def) {
    DocumentSymbol symbol = named(def.name(), SymbolKind.Function, def.span(), Signatures.of(def));
    symbol.getChildren().addAll(of(def.body()));
    symbol
        .getChildren()
        .removeIf(step -> step.getSelectionRange().equals(symbol.getSelectionRange()));
    symbols.add(symbol);
  }

  @Override
  public void visit(Statement.Require require) {}

  @Override
  public void visit(Statement.Answer answer) {}

  @Override
  public void visit(Statement.Expect expect) {}

  @Override
  public void visit(Statement.Prose prose) {}

  @Override
  public void visit(Statement.Plot plot) {}

  @Override
  public void visit(Statement.UseModule use) {}

  @Override
  public void visit(Statement.UseFile use) {}

  @Override
  public void visit(Statement.Setting setting) {}

  @Override
  public void visit(Statement.Citation citation) {}

  @Override
  public void visit(Statement.Reference reference) {}

  @Override
  public void visit(Statement.Broken broken) {}

  private static DocumentSymbol named(
      Identifier name, SymbolKind kind, Span whole, @Nullable String detail) {
    return symbol(name.span().text(), kind, whole, name.span(), detail);
  }

  /** Editors refuse a symbol with no name. */
  private static DocumentSymbol symbol(
      String name, SymbolKind kind, Span whole, Span selection, @Nullable String detail) {
    return new DocumentSymbol(
        name.isBlank() ? "(untitled)" : name,
        kind,
        Positions.range(whole),
        Positions.range(selection),
        detail,
        new ArrayList<>());
  }
}
