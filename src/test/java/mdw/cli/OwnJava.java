package mdw.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs the command in a process of its own, for what cannot be tried within the tests' Java. */
final class OwnJava {
  private OwnJava() {}

  static ProcessBuilder mdw(List<String> javaOptions, String... args) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(javaOptions);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(args));
    return new ProcessBuilder(command);
  }

  static Call finish(ProcessBuilder command, Path scratch)
      throws IOException, InterruptedException {
    Path err = scratch.resolve("err.txt");
    Process process = command.redirectError(err.toFile()).start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Call(process.waitFor(), out, Files.readString(err));
  }
}
