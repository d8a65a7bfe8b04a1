package mdw.lsp;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionItemKindCapabilities;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.InlayHintWorkspaceCapabilities;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ParameterInformationCapabilities;
import org.eclipse.lsp4j.PublishDiagnosticsCapabilities;
import org.eclipse.lsp4j.RenameCapabilities;
import org.eclipse.lsp4j.SignatureHelpCapabilities;
import org.eclipse.lsp4j.SignatureInformationCapabilities;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.SymbolKindCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.jspecify.annotations.Nullable;

/** What the editor said that it understands. It is taken to lack whatever it did not mention. */
final class Abilities {
  private Optional<ClientCapabilities> editor = Optional.empty();

  void learn(@Nullable ClientCapabilities stated) {
    editor = Optional.ofNullable(stated);
  }

  boolean refreshesHints() {
    return editor
        .map(ClientCapabilities::getWorkspace)
        .map(WorkspaceClientCapabilities::getInlayHint)
        .map(InlayHintWorkspaceCapabilities::getRefreshSupport)
        .orElse(false);
  }

  boolean showsRelatedPlaces() {
    return feature(TextDocumentClientCapabilities::getPublishDiagnostics)
        .map(PublishDiagnosticsCapabilities::getRelatedInformation)
        .orElse(false);
  }

  boolean takesQuickFixes() {
    return feature(TextDocumentClientCapabilities::getCodeAction)
        .map(CodeActionCapabilities::getCodeActionLiteralSupport)
        .isPresent();
  }

  boolean marksPreferredFixes() {
    return feature(TextDocumentClientCapabilities::getCodeAction)
        .map(CodeActionCapabilities::getIsPreferredSupport)
        .orElse(false);
  }

  boolean preparesRenames() {
    return feature(TextDocumentClientCapabilities::getRename)
        .map(RenameCapabilities::getPrepareSupport)
        .orElse(false);
  }

  boolean nestsSymbols() {
    return feature(TextDocumentClientCapabilities::getDocumentSymbol)
        .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport)
        .orElse(false);
  }

  /** An editor that lists any kinds copes with all; another knows only the protocol's first. */
  SymbolKind known(SymbolKind kind) {
    boolean copes =
        feature(TextDocumentClientCapabilities::getDocumentSymbol)
            .map(DocumentSymbolCapabilities::getSymbolKind)
            .map(SymbolKindCapabilities::getValueSet)
            .isPresent();
    return copes || kind.getValue() <= SymbolKind.Array.getValue() ? kind : SymbolKind.Property;
  }

  CompletionItemKind known(CompletionItemKind kind) {
    boolean copes =
        feature(TextDocumentClientCapabilities::getCompletion)
            .map(CompletionCapabilities::getCompletionItemKind)
            .map(CompletionItemKindCapabilities::getValueSet)
            .isPresent();
    return copes || kind.getValue() <= CompletionItemKind.Reference.getValue()
        ? kind
        : CompletionItemKind.Value;
  }

  boolean markdownInHovers() {
    return prefersMarkdown(
        feature(TextDocumentClientCapabilities::getHover).map(HoverCapabilities::getContentFormat));
  }

  boolean markdownInCompletions() {
    return prefersMarkdown(
        feature(TextDocumentClientCapabilities::getCompletion)
            .map(CompletionCapabilities::getCompletionItem)
            .map(CompletionItemCapabilities::getDocumentationFormat));
  }

  boolean markdownInSignatures() {
    return prefersMarkdown(
        signatures().map(SignatureInformationCapabilities::getDocumentationFormat));
  }

  boolean findsParametersByOffset() {
    return signatures()
        .map(SignatureInformationCapabilities::getParameterInformation)
        .map(ParameterInformationCapabilities::getLabelOffsetSupport)
        .orElse(false);
  }

  private Optional<SignatureInformationCapabilities> signatures() {
    return feature(TextDocumentClientCapabilities::getSignatureHelp)
        .map(SignatureHelpCapabilities::getSignatureInformation);
  }

  private <T> Optional<T> feature(Function<TextDocumentClientCapabilities, T> part) {
    return editor.map(ClientCapabilities::getTextDocument).map(part);
  }

  private static boolean prefersMarkdown(Optional<List<String>> formats) {
    return formats.orElse(List.of()).stream()
        .filter(format -> MarkupKind.MARKDOWN.equals(format) || MarkupKind.PLAINTEXT.equals(format))
        .findFirst()
        .equals(Optional.of(MarkupKind.MARKDOWN));
  }
}
