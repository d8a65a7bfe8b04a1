package mdw.lsp;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import mdw.source.DeepStack;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/**
 * The one thread that touches the server's state. It takes its tasks in order and outlives their
 * faults.
 */
final class ServerThread {
  private final ScheduledExecutorService thread =
      new ScheduledThreadPoolExecutor(1, DeepStack::thread, new ThreadPoolExecutor.DiscardPolicy());

  /** A refusal, in words that the editor shows. */
  static ResponseErrorException refusal(String message) {
    return error(ResponseErrorCode.RequestFailed, message);
  }

  static ResponseErrorException error(ResponseErrorCode code, String message) {
    return new ResponseErrorException(new ResponseError(code, message, null));
  }

  /** LSP4J leaves null for a parameter that was not sent. */
  static <T> T required(@Nullable T parameter, String name) {
    if (parameter == null) {
      throw error(ResponseErrorCode.InvalidParams, "the request lacks `" + name + "`");
    }
    return parameter;
  }

  <T> CompletableFuture<T> answer(Supplier<@Nullable T> work) {
    CompletableFuture<T> answer = new CompletableFuture<>();
    thread.execute(
        () -> {
          try {
            if (!answer.isCancelled()) {
              answer.complete(work.get());
            }
          } catch (ResponseErrorException e) {
            answer.completeExceptionally(e);
          } catch (RuntimeException | Error e) {
            answer.completeExceptionally(
                error(ResponseErrorCode.InternalError, "mdw could not answer this request: " + e));
          }
        });
    return answer;
  }

  void later(Runnable work) {
    thread.execute(guarded(work));
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Guarded work cannot fail.
  void every(int milliseconds, Runnable work) {
    thread.scheduleWithFixedDelay(guarded(work), milliseconds, milliseconds, TimeUnit.MILLISECONDS);
  }

  void stop() {
    thread.shutdownNow();
  }

  private static Runnable guarded(Runnable work) {
    return () -> {
      try {
        work.run();
      } catch (RuntimeException | Error e) {
        System.err.println("mdw: warning: a message from the editor was passed over: " + e);
      }
    };
  }
}
