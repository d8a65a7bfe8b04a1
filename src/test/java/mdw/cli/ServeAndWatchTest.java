package mdw.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import mdw.serve.Watcher;
import mdw.source.DeepStack;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The limit only ends a wait for something that never comes. */
@Timeout(120)
class ServeAndWatchTest {
  @TempDir Path folder;

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final List<Thread> commands = new ArrayList<>();
  private int port;

  private void start(Object... args) {
    List<String> words = Stream.of(args).map(String::valueOf).toList();
    Thread command =
        DeepStack.thread(() -> Main.run(words, InputStream.nullInputStream(), out, err));
    commands.add(command);
    command.start();
  }

  @AfterEach
  void stop() throws InterruptedException {
    for (Thread command : commands) {
      command.interrupt();
      command.join();
    }
  }

  private void serve(String text) throws Exception {
    start("serve", save("sheet.mdw", text));
    String address = await(() -> out.toString(UTF_8), "\n");
    assertThat(address).matches("http://127\\.0\\.0\\.1:[0-9]+/\n");
    port = URI.create(address.strip()).getPort();
  }

  /** Through a rename, as many editors do. */
  private Path save(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    Path draft = Files.writeString(folder.resolve("draft"), text);
    return Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
  }

  private static String await(Callable<String> source, String wanted) throws Exception {
    String text = source.call();
    for (; !text.contains(wanted); text = source.call()) {
      Thread.sleep(10);
    }
    return text;
  }

  private String ask(String request, String host, String headers) throws IOException {
    try (Socket socket = new Socket(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port)) {
      String text = request + " HTTP/1.0\r\nHost: " + host + "\r\n" + headers + "\r\n";
      socket.getOutputStream().write(text.getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  private String page() throws IOException {
    return ask("GET /", "127.0.0.1:" + port, "");
  }

  @Test
  void errorsStandAboveTheLastGoodReportUntilAMissingFileAppears() throws Exception {
    serve("# First\nx = 1\n");
    assertThat(page()).contains(">First<").doesNotContain("<pre class=\"banner\"");
    save("sheet.mdw", "# Second\ntable t from \"data/t.csv\" // <b>\nx = sum(t.a)\n");
    assertThat(await(this::page, "file-not-found")).containsSubsequence("&lt;b&gt;", ">First</h1>");
    save("data/t.csv", "a\n4000\n321\n");
    assertThat(await(this::page, ">Second<")).contains(">4321<").doesNotContain("file-not-found");
    Files.writeString(folder.resolve("data/t.csv"), "a\n50000\n321\n");
    assertThat(await(this::page, ">50321<")).doesNotContain(">4321<");
  }

  @Test
  void onlyTheReportIsServedAndOnlyUnderThisMachinesNames() throws Exception {
    serve("# Secret\n");
    assertThat(ask("GET /?a=1", "localhost:1", "")).contains(" 200 ", "Secret");
    assertThat(ask("GET /", "localhost.example.org", ""))
        .contains(" 403 ")
        .doesNotContain("Secret");
    assertThat(ask("GET /sheet.mdw", "localhost", "")).contains(" 404 ").doesNotContain("Secret");
    assertThat(ask("POST /", "localhost", "")).contains(" 405 ");
    assertThat(page()).doesNotContainIgnoringCase("x-frame-options", "frame-ancestors");
    String tag = page().split("(?i)etag: ", -1)[1].split("\r", -1)[0];
    assertThat(ask("GET /", "localhost", "If-None-Match: " + tag + "\r\n")).contains(" 304 ");
  }

  @Test
  void whatCannotBeServedIsSaid() throws Exception {
    serve("x = 1\n");
    Path sheet = folder.resolve("sheet.mdw");
    assertThat(Call.mdw("serve", sheet, "--port", port).err()).contains("cannot listen on port");
    assertThat(Call.mdw("serve", sheet, "--port", 65536).err()).contains("a port is a number");
    assertThat(Call.mdw("serve", folder.resolve("typo.mdw")).err()).contains("there is no file");
    assertThat(Call.mdw("run", "--watch", "-").err()).contains("cannot be watched");
  }

  @Test
  void watchingRewritesTheOutputAndKeepsItThroughErrors() throws Exception {
    Path report = folder.resolve("report.txt");
    save("load.mdw", "F = 2 kN\n");
    start("run", "--watch", save("sheet.mdw", "use \"load.mdw\"\nG = 3*F\n"), "-o", report);
    await(() -> err.toString(UTF_8), "Wrote");
    save("load.mdw", "F = \n");
    await(() -> err.toString(UTF_8), "Did not write");
    assertThat(report).content(UTF_8).contains("= 6 kN");
    save("load.mdw", "F = 5 kN\n");
    assertThat(await(() -> Files.readString(report), "= 15 kN")).doesNotContain("= 6 kN");
  }

  @Test
  void aSaveDuringTheWorkIsNotMissed() throws IOException {
    Path file = save("sheet.mdw", "1");
    int[] runs = {0};
    Watcher<Boolean> watcher =
        new Watcher<>(
            List.of(), () -> ++runs[0] == 2 && file.toFile().delete(), it -> Set.of(file));
    assertThat(watcher.current()).isTrue();
    assertThat(watcher.awaitChange()).isTrue();
  }

  @Test
  void theWorkingCanBeChosen() throws Exception {
    start("serve", save("sheet.mdw", "a = 3\nhide x = a*1701\n"), "--working", "audit");
    port = URI.create(await(() -> out.toString(UTF_8), "\n").strip()).getPort();
    assertThat(page()).contains(">1701<", ">5103<");
  }
}
