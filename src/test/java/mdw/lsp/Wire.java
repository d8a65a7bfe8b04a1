package mdw.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a server wrote in reply to some raw messages, as JSON that no library has tidied. */
record Wire(boolean endedWell, List<JsonObject> messages) {
  static final String SHUTDOWN = request("last", "shutdown", "null");

  static Wire after(Path folder, String... bodies) {
    String framed = Stream.of(bodies).map(Wire::framed).collect(Collectors.joining());
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    boolean endedWell = Server.serve(new ByteArrayInputStream(framed.getBytes(UTF_8)), out, folder);
    return new Wire(
        endedWell,
        Stream.of(out.toString(UTF_8).split("Content-Length: \\d+\r\n\r\n"))
            .skip(1)
            .map(body -> JsonParser.parseString(body).getAsJsonObject())
            .toList());
  }

  static String framed(String body) {
    return "Content-Length: " + body.getBytes(UTF_8).length + "\r\n\r\n" + body;
  }

  static String request(String id, String method, String params) {
    return "{\"id\":\"" + id + "\"," + notification(method, params).substring(1);
  }

  static String notification(String method, String params) {
    return "{\"jsonrpc\":\"2.0\",\"method\":\"" + method + "\",\"params\":" + params + "}";
  }

  static String initialize(String capabilities) {
    return request("first", "initialize", "{\"capabilities\":" + capabilities + "}");
  }

  static String open(String uri, String text) {
    return notification(
        "textDocument/didOpen",
        "{\"textDocument\":{\"uri\":%s,\"languageId\":\"mdw\",\"version\":1,\"text\":%s}}"
            .formatted(new JsonPrimitive(uri), new JsonPrimitive(text)));
  }

  JsonObject answer(String id) {
    return messages.stream()
        .filter(message -> new JsonPrimitive(id).equals(message.get("id")))
        .findFirst()
        .orElseThrow();
  }

  JsonElement result(String id) {
    return answer(id).get("result");
  }

  int errorCode(String id) {
    return answer(id).getAsJsonObject("error").get("code").getAsInt();
  }

  /** The parameters of each notification, which can only be of diagnostics. */
  List<JsonObject> published() {
    return messages.stream()
        .filter(message -> message.has("method"))
        .map(message -> message.getAsJsonObject("params"))
        .toList();
  }
}
