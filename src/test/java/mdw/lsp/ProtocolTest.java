package mdw.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static mdw.lsp.Wire.SHUTDOWN;
import static mdw.lsp.Wire.initialize;
import static mdw.lsp.Wire.notification;
import static mdw.lsp.Wire.open;
import static mdw.lsp.Wire.request;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The base protocol and the server's life. The codes are those of the specification. */
class ProtocolTest {
  private static final String START = initialize("{}");
  private static final String EXIT = notification("exit", "null");
  private static final String FAULTY = open("untitled:a", "x = y\n");
  private static final String SYMBOLS =
      request("a", "textDocument/documentSymbol", "{\"textDocument\":{\"uri\":\"untitled:a\"}}");

  @TempDir Path folder;

  @Test
  void nothingIsServedBeforeInitialize() {
    Wire wire = Wire.after(folder, FAULTY, SYMBOLS, request("b", "shutdown", "null"), START, EXIT);
    assertThat(List.of(wire.errorCode("a"), wire.errorCode("b"))).containsOnly(-32002);
    assertThat(wire.result("first").toString()).contains("capabilities");
    assertThat(wire.published()).isEmpty();
    assertThat(wire.endedWell()).isFalse();
  }

  @Test
  void nothingIsServedAfterShutdown() {
    Wire wire = Wire.after(folder, START, SHUTDOWN, FAULTY, SYMBOLS, EXIT);
    assertThat(wire.result("last").isJsonNull()).isTrue();
    assertThat(wire.errorCode("a")).isEqualTo(-32600);
    assertThat(wire.published()).isEmpty();
    assertThat(wire.endedWell()).isTrue();
  }

  @Test
  void anInitializeThatFailedMayBeRepeated() {
    Wire wire = Wire.after(folder, request("a", "initialize", "null"), START);
    assertThat(wire.errorCode("a")).isEqualTo(-32602);
    assertThat(wire.answer("first").has("result")).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -32600 | initialize                | {"capabilities":{}}
          -32601 | no/such                   | {}
          -32601 | $/noSuch                  | {}
          -32601 | workspace/symbol          | {"query":""}
          -32601 | textDocument/foldingRange | {"textDocument":{"uri":"untitled:a"}}
          -32601 | completionItem/resolve    | {"label":"x"}
          -32601 | textDocument/didSave      | {"textDocument":{"uri":"untitled:a"}}
          -32602 | textDocument/hover        | null
          -32602 | textDocument/hover        | {"textDocument":{"uri":"untitled:a"}}
          -32602 | textDocument/hover        | {"textDocument":{"uri":"untitled:a"},"position":"x"}
          -32602 | textDocument/formatting   | {"textDocument":{}}
          -32602 | textDocument/inlayHint    | {"textDocument":{"uri":"untitled:a"},"range":{}}
          -32602 | textDocument/rename       | {"textDocument":{"uri":"untitled:a"},"position":{}}
          """)
  void aFaultyRequestGetsItsCodeAndNoStackTrace(int code, String method, String params) {
    Wire wire = Wire.after(folder, START, FAULTY, request("b", method, params), SYMBOLS);
    assertThat(wire.errorCode("b")).isEqualTo(code);
    assertThat(wire.answer("b").getAsJsonObject("error").keySet()).containsOnly("code", "message");
    assertThat(wire.result("a").getAsJsonArray()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -32700 | null | {"jsonrpc":"2.0","method":
          -32700 | null | {} {}
          -32600 | null | []
          -32600 | null | {"jsonrpc":"2.0","method":1}
          -32600 | 7    | {"jsonrpc":"2.0","id":7}
          """)
  void whatIsNoRequestIsStillAnswered(int code, String id, String body) {
    Wire wire = Wire.after(folder, body, START);
    JsonObject answer = wire.messages().get(0);
    assertThat(answer.get("id")).hasToString(id);
    assertThat(answer.getAsJsonObject("error").get("code").getAsInt()).isEqualTo(code);
    assertThat(wire.answer("first").has("result")).isTrue();
  }

  @Test
  void aLongGarbledMessageDoesNotSpoilTheNext() {
    assertThat(Wire.after(folder, "{]" + "x".repeat(50_000), START).messages()).hasSize(2);
  }

  @Test
  void noNotificationIsAnswered() {
    Wire wire =
        Wire.after(
            folder,
            START,
            notification("no/such", "{}"),
            notification("shutdown", "null"),
            notification("window/workDoneProgress/cancel", "{\"token\":1}"),
            notification("textDocument/didClose", "{\"textDocument\":1}"));
    assertThat(wire.messages()).hasSize(1);
    assertThat(wire.endedWell()).isFalse();
  }

  @Test
  void aChangeToAPartIsNotTakenForTheWhole() {
    String change =
        """
        {"textDocument":{"uri":"untitled:a","version":2},"contentChanges":[{"text":"3\\r\\ny=4",
         "range":{"start":{"line":1,"character":2},"end":{"line":1,"character":3}}}]}""";
    Wire wire =
        Wire.after(
            folder,
            START,
            open("untitled:a", "w=1\r\nx=2\r\n"),
            notification("textDocument/didChange", change),
            SYMBOLS.replace("documentSymbol", "formatting"));
    assertThat(wire.result("a").toString()).contains("\"w = 1\\r\\nx = 3\\r\\ny = 4\\r\\n\"");
  }

  @ParameterizedTest
  @DisabledOnOs(OS.WINDOWS)
  @ValueSource(
      strings = {
        "file://@/a%20%5B1%5D%5E%25/a.mdw",
        "file://localhost@/a%20%5b1%5d%5e%25/a.mdw",
        "FILE://LocalHost@/a [1]^%/a.mdw",
        "file:@/a [1]^%/a.mdw"
      })
  void everySpellingOfAnAddressFindsTheFilesBesideIt(String spelling) throws IOException {
    Files.writeString(Files.createDirectory(folder.resolve("a [1]^%")).resolve("b.mdw"), "y = 1\n");
    String uri = spelling.replace("@", folder.toString());
    Wire wire = Wire.after(folder, START, open(uri, "use \"b.mdw\"\nx = y\n"), SHUTDOWN);
    assertThat(wire.published().get(0).get("uri").getAsString()).isEqualTo(uri);
    assertThat(wire.published().get(0).getAsJsonArray("diagnostics")).isEmpty();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theServerEndsWithTheEditorsProcess() throws IOException {
    Process editor = new ProcessBuilder("cat").start();
    Pipe in = Pipe.open();
    try (Pipe.SinkChannel sink = in.sink()) {
      String start = request("a", "initialize", "{\"processId\":" + editor.pid() + "}");
      sink.write(ByteBuffer.wrap(Wire.framed(start).getBytes(UTF_8)));
      OutputStream endsTheEditor =
          new OutputStream() {
            @Override
            public void write(int b) {
              editor.destroy();
            }
          };
      CompletableFuture<Boolean> ended =
          CompletableFuture.supplyAsync(
              () -> Server.serve(Channels.newInputStream(in.source()), endsTheEditor, folder));
      assertThat(Editor.await(ended)).isFalse();
    }
  }
}
