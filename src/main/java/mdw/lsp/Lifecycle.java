package mdw.lsp;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/**
 * Lets through the messages that the server knows, between {@code initialize} and {@code shutdown}.
 */
final class Lifecycle implements Endpoint {
  private enum Stage {
    NEW,
    SERVING,
    SHUT_DOWN
  }

  private final Endpoint server;
  private final Map<String, JsonRpcMethod> methods;
  private Stage stage = Stage.NEW;

  Lifecycle(Endpoint server, Map<String, JsonRpcMethod> methods) {
    this.server = server;
    this.methods = methods;
  }

  @Override
  public CompletableFuture<?> request(String name, @Nullable Object params) {
    boolean initializes = name.equals("initialize");
    if (stage == Stage.NEW && !initializes) {
      throw ServerThread.error(ResponseErrorCode.ServerNotInitialized, "send `initialize` first");
    }
    if (stage == Stage.SHUT_DOWN) {
      throw ServerThread.error(
          ResponseErrorCode.InvalidRequest, "only `exit` may follow `shutdown`");
    }
    if (stage == Stage.SERVING && initializes) {
      throw ServerThread.error(
          ResponseErrorCode.InvalidRequest, "`initialize` may be sent only once");
    }
    CompletableFuture<?> answer = ask(name, params);
    stage = name.equals("shutdown") ? Stage.SHUT_DOWN : Stage.SERVING;
    return answer;
  }

  private CompletableFuture<?> ask(String name, @Nullable Object params) {
    JsonRpcMethod method = methods.get(name);
    if (method != null && !method.isNotification()) {
      try {
        return server.request(name, params);
      } catch (RuntimeException e) {
        if (!isUnsupported(e)) {
          throw e;
        }
      }
    }
    throw ServerThread.error(ResponseErrorCode.MethodNotFound, "mdw has no method `" + name + "`");
  }

  /** A notification gets no answer, so one that is unknown or untimely is dropped. */
  @Override
  public void notify(String name, @Nullable Object params) {
    JsonRpcMethod method = methods.get(name);
    if (method != null
        && method.isNotification()
        && (stage == Stage.SERVING || name.equals("exit"))) {
      try {
        server.notify(name, params);
      } catch (RuntimeException e) {
        if (!isUnsupported(e)) {
          throw e;
        }
      }
    }
  }

  /** LSP4J has every method of the protocol, and those that a server leaves out throw this. */
  private static boolean isUnsupported(@Nullable Throwable fault) {
    return fault != null
        && (fault instanceof UnsupportedOperationException || isUnsupported(fault.getCause()));
  }
}
