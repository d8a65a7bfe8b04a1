package mdw.lsp;

import static mdw.lsp.ServerThread.required;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/** Hands each message about a document to the feature that answers it. */
final class Requests implements TextDocumentService {
  private final ServerThread worker;
  private final Buffers buffers;
  private final Publisher publisher;
  private final LibraryView shelf;
  private final Abilities editor;

  Requests(
      ServerThread worker,
      Buffers buffers,
      Publisher publisher,
      LibraryView shelf,
      Abilities editor) {
    this.worker = worker;
    this.buffers = buffers;
    this.publisher = publisher;
    this.shelf = shelf;
    this.editor = editor;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    change(
        () -> {
          TextDocumentItem item = params.getTextDocument();
          buffers.put(Buffer.of(item.getUri(), item.getVersion(), item.getText()));
        });
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    change(
        () -> {
          VersionedTextDocumentIdentifier id = params.getTextDocument();
          for (TextDocumentContentChangeEvent edit : params.getContentChanges()) {
            buffers.edit(id.getUri(), id.getVersion(), edit);
          }
        });
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    change(() -> buffers.close(params.getTextDocument().getUri()));
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    worker.later(publisher::publish);
  }

  /** Publishing goes to the back of the queue, so that a burst of edits is worked out once. */
  private void change(Runnable edit) {
    worker.later(
        () -> {
          edit.run();
          worker.later(publisher::publish);
        });
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    Range range = whole(required(params, "params").getRange());
    List<String> kinds = params.getContext() == null ? null : params.getContext().getOnly();
    boolean wanted =
        kinds == null
            || kinds.contains(CodeActionKind.QuickFix)
            || kinds.contains(CodeActionKind.Empty);
    return on(
        params.getTextDocument(),
        sheet ->
            wanted && editor.takesQuickFixes()
                ? Edits.quickFixes(sheet, range, buffers, editor)
                : List.of());
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
    return on(required(params, "params").getTextDocument(), Edits::formatting);
  }

  @Override
  public CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams params) {
    Range range = whole(required(params, "params").getRange());
    return on(params.getTextDocument(), sheet -> new Hints(sheet).within(range));
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return on(required(params, "params").getTextDocument(), sheet -> Outline.of(sheet, editor));
  }

  @Override
  public CompletableFuture<Hover> hover(HoverParams params) {
    return at(
        params, (sheet, offset) -> new Hovers(sheet, shelf, editor.markdownInHovers()).at(offset));
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return at(
        params,
        (sheet, offset) -> Either.forLeft(new Completions(sheet, shelf, editor, offset).items()));
  }

  @Override
  public CompletableFuture<SignatureHelp> signatureHelp(SignatureHelpParams params) {
    return at(
        params,
        (sheet, offset) -> {
          OpenCall call = OpenCall.at(sheet, shelf, offset);
          return call == null ? null : call.help(editor);
        });
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return at(
        params,
        (sheet, offset) -> {
          Mention mention = sheet.mentions().at(offset);
          return Either.forLeft(
              mention == null ? List.of() : List.of(buffers.location(mention.definition())));
        });
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
    return at(
        params,
        (sheet, offset) -> {
          Mention mention = sheet.mentions().at(offset);
          boolean withDefinition =
              params.getContext() != null && params.getContext().isIncludeDeclaration();
          return mention == null
              ? List.of()
              : Usages.of(mention, sheet, buffers).spans(withDefinition).stream()
                  .map(buffers::location)
                  .toList();
        });
  }

  @Override
  public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
      prepareRename(PrepareRenameParams params) {
    return at(
        params,
        (sheet, offset) -> Either3.forFirst(new Renaming(sheet, offset, buffers, shelf).range()));
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
    String name = required(required(params, "params").getNewName(), "newName").strip();
    return at(params, (sheet, offset) -> new Renaming(sheet, offset, buffers, shelf).to(name));
  }

  private static Range whole(@Nullable Range sent) {
    Range range = required(sent, "range");
    return new Range(required(range.getStart(), "start"), required(range.getEnd(), "end"));
  }

  private <T> CompletableFuture<T> at(
      TextDocumentPositionParams params, BiFunction<Analysis, Integer, @Nullable T> feature) {
    Position position = required(required(params, "params").getPosition(), "position");
    return on(
        params.getTextDocument(),
        sheet -> feature.apply(sheet, Positions.offset(sheet.source(), position)));
  }

  /** The answer is null where the document is no open worksheet. */
  private <T> CompletableFuture<T> on(
      TextDocumentIdentifier document, Function<Analysis, @Nullable T> feature) {
    String uri = required(required(document, "textDocument").getUri(), "uri");
    return worker.answer(
        () -> {
          Analysis sheet = buffers.analysis(uri);
          return sheet == null ? null : feature.apply(sheet);
        });
  }
}
