package mdw.lsp;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import mdw.source.Span;
import mdw.syntax.Identifier;
import mdw.syntax.Signatures;
import mdw.syntax.Statement;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.SymbolKind;
import org.jspecify.annotations.Nullable;

/** The headings of a worksheet, and under each what it defines and checks. */
final class Outline {
  private record Section(int level, DocumentSymbol symbol) {}

  private Outline() {}

  static List<DocumentSymbol> of(List<Statement> statements) {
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
    Span whole = statement.span();
    if (statement instanceof Statement.Heading heading) {
      return List.of(symbol(heading.text(), SymbolKind.Namespace, whole, whole, null));
    }
    if (statement instanceof Statement.Step step) {
      SymbolKind kind =
          step.role() == Statement.Role.STEP ? SymbolKind.Variable : SymbolKind.Constant;
      return List.of(named(step.name(), kind, whole, step.finish().label()));
    }
    if (statement instanceof Statement.Solve solve) {
      return solve.unknowns().stream()
          .map(name -> named(name, SymbolKind.Variable, whole, solve.finish().label()))
          .toList();
    }
    if (statement instanceof Statement.TableDef table) {
      return List.of(named(table.name(), SymbolKind.Struct, whole, table.title()));
    }
    if (statement instanceof Statement.Check check) {
      String name = Objects.requireNonNullElse(check.label(), check.condition().span().text());
      return List.of(symbol(name, SymbolKind.Boolean, whole, whole, "check"));
    }
    if (statement instanceof Statement.Def def) {
      DocumentSymbol symbol = named(def.name(), SymbolKind.Function, whole, Signatures.of(def));
      symbol.getChildren().addAll(of(def.body()));
      symbol
          .getChildren()
          .removeIf(step -> step.getSelectionRange().equals(symbol.getSelectionRange()));
      return List.of(symbol);
    }
    return List.of();
  }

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
