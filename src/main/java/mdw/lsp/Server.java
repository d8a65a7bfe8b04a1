package mdw.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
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
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The language server's life: what it offers, and when it ends. */
public final class Server implements LanguageServer, WorkspaceService {
  private static final int WATCH_MILLISECONDS = 500;

  private final ServerThread worker = new ServerThread();
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private final Buffers buffers;
  private final Publisher publisher;
  private final Requests requests;
  private volatile boolean shutDown;

  private Server(Path cache) {
    LibraryView shelf = new LibraryView(cache);
    buffers = new Buffers(shelf);
    publisher = new Publisher(buffers);
    requests = new Requests(worker, buffers, publisher, shelf);
  }

  /**
   * Serves until the client says {@code exit} or goes away.
   *
   * @param cache where copies of the library may be put for the editor to open
   * @return whether the client asked to shut down first
   */
  public static boolean serve(InputStream in, OutputStream out, Path cache) {
    Server server = new Server(cache);
    ExecutorService reader = Executors.newCachedThreadPool(DeepStack::thread);
    Launcher<LanguageClient> launcher =
        LSPLauncher.createServerLauncher(server, in, out, reader, null);
    server.publisher.connect(launcher.getRemoteProxy());
    // Not every editor reports changes on disk.
    server.worker.every(WATCH_MILLISECONDS, server.publisher::publish);
    Future<Void> listening = launcher.startListening();
    reader.execute(() -> server.exitAfter(listening));
    try {
      return server.ended.join();
    } finally {
      server.worker.stop();
      reader.shutdown();
    }
  }

  public static Path userCache() {
    String chosen = System.getenv("XDG_CACHE_HOME");
    String home =
        Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
    return (chosen == null || chosen.isEmpty() ? Path.of(home, ".cache") : Path.of(chosen))
        .resolve("mdw");
  }

  private void exitAfter(Future<Void> listening) {
    try {
      listening.get();
      exit();
    } catch (ExecutionException | InterruptedException e) {
      ended.complete(false);
    }
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    return worker.answer(
        () -> {
          publisher.learn(params.getCapabilities());
          return new InitializeResult(capabilities(), new ServerInfo("mdw"));
        });
  }

  private static ServerCapabilities capabilities() {
    ServerCapabilities offered = new ServerCapabilities();
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Full);
    sync.setSave(true);
    offered.setTextDocumentSync(sync);
    offered.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
    offered.setInlayHintProvider(true);
    offered.setHoverProvider(true);
    offered.setCompletionProvider(new CompletionOptions(false, List.of(".")));
    offered.setSignatureHelpProvider(new SignatureHelpOptions(List.of("(", ",", ":")));
    offered.setDefinitionProvider(true);
    offered.setReferencesProvider(true);
    offered.setRenameProvider(new RenameOptions(true));
    offered.setDocumentSymbolProvider(true);
    offered.setDocumentFormattingProvider(true);
    return offered;
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    shutDown = true;
    return worker.answer(() -> null);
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
