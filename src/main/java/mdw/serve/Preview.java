package mdw.serve;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;
import mdw.render.html.HtmlWriter;
import mdw.working.document.Document;

/** Serves one page to this machine alone. The page keeps asking whether its ETag still holds. */
public final class Preview implements AutoCloseable {
  /** Any other name could be a foreign site's, pointed here. A tunnel may change the port. */
  private static final Pattern OWN_HOST =
      Pattern.compile("(?i)(127\\.0\\.0\\.1|localhost|\\[::1])(:[0-9]+)?");

  private record Edition(String tag, String html) {}

  private final HttpServer server;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final String script;
  private List<Document> lastGood = List.of();
  private volatile Edition edition;

  /** Starts to listen; port 0 is any free one. */
  public Preview(int port, PreviewRun first) throws IOException {
    try (InputStream in = Objects.requireNonNull(Preview.class.getResourceAsStream("live.js"))) {
      script = new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
    }
    edition = publish(first);
    InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    server = HttpServer.create(new InetSocketAddress(loopback, port), 0);
    server.createContext("/", this::answer);
    server.setExecutor(threads);
    server.start();
  }

  public String address() {
    InetSocketAddress bound = server.getAddress();
    return "http://" + bound.getAddress().getHostAddress() + ":" + bound.getPort() + "/";
  }

  public void show(PreviewRun attempt) {
    edition = publish(attempt);
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }

  private Edition publish(PreviewRun attempt) {
    String banner = attempt.diagnostics();
    if (attempt.document() != null) {
      lastGood = List.of(attempt.document());
    } else if (!lastGood.isEmpty()) {
      banner = "The report below is from before these errors.\n\n" + banner;
    }
    // Never repeated, so that a page left open also follows a restarted server.
    String tag = "\"" + UUID.randomUUID() + "\"";
    return new Edition(tag, HtmlWriter.preview(lastGood, banner, script.replace("FIRST_TAG", tag)));
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      Headers request = exchange.getRequestHeaders();
      Headers response = exchange.getResponseHeaders();
      response.set("Cache-Control", "no-store");
      response.set("X-Content-Type-Options", "nosniff");
      List<String> hosts = request.getOrDefault("Host", List.of());
      Edition now = edition;
      if (hosts.size() != 1 || !OWN_HOST.matcher(hosts.get(0)).matches()) {
        send(exchange, 403, "text/plain", "Open this page as " + address() + "\n");
      } else if (!"/".equals(exchange.getRequestURI().getRawPath())) {
        send(exchange, 404, "text/plain", "There is only the report, at " + address() + "\n");
      } else if (!List.of("GET", "HEAD").contains(exchange.getRequestMethod())) {
        response.set("Allow", "GET, HEAD");
        send(exchange, 405, "text/plain", "The report can only be read.\n");
      } else {
        response.set("ETag", now.tag());
        if (now.tag().equals(request.getFirst("If-None-Match"))) {
          exchange.sendResponseHeaders(304, -1);
        } else {
          send(exchange, 200, "text/html", now.html());
        }
      }
    }
  }

  private static void send(HttpExchange exchange, int status, String type, String text)
      throws IOException {
    exchange.getResponseHeaders().set("Content-Type", type + "; charset=utf-8");
    if (exchange.getRequestMethod().equals("HEAD")) {
      exchange.sendResponseHeaders(status, -1);
      return;
    }
    byte[] body = text.getBytes(StandardCharsets.UTF_8);
    exchange.sendResponseHeaders(status, body.length);
    exchange.getResponseBody().write(body);
  }
}
