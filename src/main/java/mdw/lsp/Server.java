package mdw.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import mdw.source.DeepStack;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.SignatureHelpOptions;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.jsonrpc.MessageProducer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageProducer;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The language server's life: what it offers, and when it ends. */
public final class Server implements LanguageServer, WorkspaceService {
  private static final int WATCH_MILLISECONDS = 500;

  private final ServerThread worker = new ServerThread();
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private final Abilities abilities = new Abilities();
  private final Publisher publisher;
  private final Requests requests;
  private volatile boolean shutDown;

  private Server(Path cache) {
    LibraryView shelf = new LibraryView(cache);
    Buffers buffers = new Buffers(shelf);
    publisher = new Publisher(buffers, abilities);
    requests = new Requests(worker, buffers, publisher, shelf, abilities);
  }

  /**
   * Serves until the client says {@code exit} or goes away.
   *
   * @param cache where copies of the library may be put for the editor to open
   * @return whether the client asked to shut down first
   */
  public static boolean serve(InputStream in, OutputStream out, Path cache) {
    Server server = new Server(cache);
    Map<String, JsonRpcMethod> served = ServiceEndpoints.getSupportedMethods(LanguageServer.class);
    Map<String, JsonRpcMethod> all = new HashMap<>(served);
    all.putAll(ServiceEndpoints.getSupportedMethods(LanguageClient.class));
    MessageJsonHandler json = new MessageReader(all);
    RemoteEndpoint editor =
        new RemoteEndpoint(
            new StreamMessageConsumer(out, json),
            new Lifecycle(ServiceEndpoints.toEndpoint(server), served));
    editor.setJsonHandler(json);
    json.setMethodProvider(editor);
    server.publisher.connect(ServiceEndpoints.toServiceObject(editor, LanguageClient.class));
    // Not every editor reports changes on disk.
    server.worker.every(WATCH_MILLISECONDS, server.publisher::publish);
    DeepStack.thread(() -> server.listen(new StreamMessageProducer(in, json, editor), editor))
        .start();
    try {
      return server.ended.join();
    } finally {
      server.worker.stop();
    }
  }

  public static Path userCache() {
    String chosen = System.getenv("XDG_CACHE_HOME");
    String home =
        Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
    return (chosen == null || chosen.isEmpty() ? Path.of(home, ".cache") : Path.of(chosen))
        .resolve("mdw");
  }

  private void listen(MessageProducer messages, RemoteEndpoint editor) {
    try {
      messages.listen(editor);
    } finally {
      exit();
    }
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    Integer process = ServerThread.required(params, "params").getProcessId();
    return worker.answer(
        () -> {
          abilities.learn(params.getCapabilities());
          // From within a container, the editor's process cannot be seen at all.
          Optional.ofNullable(process).flatMap(ProcessHandle::of).ifPresent(this::exitWith);
          return new InitializeResult(capabilities(), new ServerInfo("mdw"));
        });
  }

  private void exitWith(ProcessHandle editor) {
    worker.every(
        WATCH_MILLISECONDS,
        () -> {
          if (!editor.isAlive()) {
            exit();
          }
        });
  }

  private ServerCapabilities capabilities() {
    ServerCapabilities offered = new ServerCapabilities();
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Full);
    sync.setSave(true);
    offered.setTextDocumentSync(sync);
    if (abilities.takesQuickFixes()) {
      offered.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
    }
    offered.setInlayHintProvider(true);
    offered.setHoverProvider(true);
    offered.setCompletionProvider(new CompletionOptions(false, List.of(".")));
    offered.setSignatureHelpProvider(new SignatureHelpOptions(List.of("(", ",", ":")));
    offered.setDefinitionProvider(true);
    offered.setReferencesProvider(true);
    offered.setRenameProvider(
        abilities.preparesRenames()
            ? Either.forRight(new RenameOptions(true))
            : Either.forLeft(true));
    offered.setDocumentSymbolProvider(true);
    offered.setDocumentFormattingProvider(true);
    return offered;
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    shutDown = true;
    // What is still untold goes out first, and nothing afterwards.
    worker.later(publisher::publish);
    return worker.answer(
        () -> {
          publisher.disconnect();
          return null;
        });
  }

  @Override
  public void exit() {
    worker.later(() -> ended.complete(shutDown));
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return requests;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return this;
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    worker.later(publisher::publish);
  }

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {
    // There is nothing to configure.
  }

  @Override
  public void setTrace(SetTraceParams params) {
    // There is no trace to turn on.
  }
}
