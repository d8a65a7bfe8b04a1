package mdw.lsp;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import mdw.source.DeepStack;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;

/** A real client, joined to a server by pipes. In a text, {@code ‸} marks the cursor. */
final class Editor implements LanguageClient, AutoCloseable {
  /** Every ability that the server makes use of in its answers. */
  static final String CAPABLE =
      """
      {"textDocument": {
        "publishDiagnostics": {"relatedInformation": true},
        "codeAction": {
          "codeActionLiteralSupport": {"codeActionKind": {"valueSet": ["quickfix"]}},
          "isPreferredSupport": true},
        "rename": {"prepareSupport": true},
        "documentSymbol": {
          "hierarchicalDocumentSymbolSupport": true, "symbolKind": {"valueSet": [1]}},
        "hover": {"contentFormat": ["markdown", "plaintext"]},
        "completion": {
          "completionItem": {"documentationFormat": ["markdown"]},
          "completionItemKind": {"valueSet": [1]}},
        "signatureHelp": {"signatureInformation": {
          "documentationFormat": ["markdown"],
          "parameterInformation": {"labelOffsetSupport": true}}}}}
      """;

  private static final int PATIENCE_SECONDS = 120;

  final LanguageServer server;
  final TextDocumentService service;
  final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private final Path folder;
  private final OutputStream toServer;
  private final Pipe down = Pipe.open();
  private final ExecutorService threads = Executors.newCachedThreadPool(DeepStack::thread);
  private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
  private final Map<String, String> texts = new HashMap<>();
  private int version;
  TextDocumentIdentifier document;
  Position cursor;

  Editor(Path folder) throws IOException {
    this.folder = folder.toRealPath();
    Pipe up = Pipe.open();
    toServer = Channels.newOutputStream(up.sink());
    threads.execute(
        () ->
            ended.complete(
                Server.serve(
                    Channels.newInputStream(up.source()),
                    Channels.newOutputStream(down.sink()),
                    folder.resolve(".cache"))));
    Launcher<LanguageServer> launcher =
        LSPLauncher.createClientLauncher(
            this, Channels.newInputStream(down.source()), toServer, threads, null);
    Future<Void> unused = launcher.startListening();
    server = launcher.getRemoteProxy();
    service = server.getTextDocumentService();
    InitializeParams params = new InitializeParams();
    params.setCapabilities(
        new MessageJsonHandler(Map.of()).getGson().fromJson(CAPABLE, ClientCapabilities.class));
    await(server.initialize(params));
  }

  static <T> T await(CompletableFuture<T> answer) {
    return answer.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
  }

  String uri(String name) {
    return name.contains(":") ? name : folder.resolve(name).toUri().toString();
  }

  void save(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  void type(String marked) {
    type("sheet.mdw", marked);
  }

  void type(String name, String marked) {
    String text = marked.replace("‸", "");
    String before = marked.substring(0, Math.max(0, marked.indexOf('‸')));
    cursor =
        new Position(
            (int) before.chars().filter(c -> c == '\n').count(),
            before.length() - before.lastIndexOf('\n') - 1);
    document = new TextDocumentIdentifier(uri(name));
    if (texts.put(uri(name), text) == null) {
      service.didOpen(
          new DidOpenTextDocumentParams(new TextDocumentItem(uri(name), "mdw", ++version, text)));
    } else {
      service.didChange(
          new DidChangeTextDocumentParams(
              new VersionedTextDocumentIdentifier(uri(name), ++version),
              List.of(new TextDocumentContentChangeEvent(text))));
    }
  }

  void sendRaw(String body) throws IOException {
    toServer.write(
        ("Content-Length: " + body.length() + "\r\n\r\n" + body).getBytes(StandardCharsets.UTF_8));
  }

  /** The next diagnostics published for the file, each as "line:column code message". */
  List<String> diagnostics(String name) throws InterruptedException {
    PublishDiagnosticsParams next;
    do {
      next =
          Objects.requireNonNull(
              published.poll(PATIENCE_SECONDS, TimeUnit.SECONDS), "no diagnostics came");
    } while (!next.getUri().equals(uri(name)));
    return next.getDiagnostics().stream()
        .map(
            found ->
                place(found.getRange().getStart())
                    + " "
                    + found.getCode().getLeft()
                    + " "
                    + found.getMessage().getLeft())
        .toList();
  }

  static String place(Position position) {
    return position.getLine() + ":" + position.getCharacter();
  }

  List<String> hints() {
    Range all = new Range(new Position(0, 0), new Position(Integer.MAX_VALUE, 0));
    return await(service.inlayHint(new InlayHintParams(document, all))).stream()
        .map(hint -> place(hint.getPosition()) + " " + hint.getLabel().getLeft())
        .toList();
  }

  /** A file's text after the edits, which must be in order. */
  String edited(String name, List<? extends TextEdit> edits) throws IOException {
    String old =
        texts.containsKey(uri(name))
            ? texts.get(uri(name))
            : Files.readString(folder.resolve(name));
    StringBuilder text = new StringBuilder(old);
    for (int i = edits.size() - 1; i >= 0; i--) {
      Range range = edits.get(i).getRange();
      text.replace(
          offset(old, range.getStart()), offset(old, range.getEnd()), edits.get(i).getNewText());
    }
    return text.toString();
  }

  private static int offset(String text, Position position) {
    int start = 0;
    for (int line = 0; line < position.getLine(); line++) {
      start = text.indexOf('\n', start) + 1;
    }
    return start + position.getCharacter();
  }

  @Override
  public void close() throws IOException {
    toServer.close();
    await(ended);
    down.sink().close();
    threads.shutdown();
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
    published.add(diagnostics);
  }

  @Override
  public void telemetryEvent(Object event) {}

  @Override
  public void showMessage(MessageParams message) {}

  @Override
  public void logMessage(MessageParams message) {}

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
    return CompletableFuture.completedFuture(null);
  }
}
