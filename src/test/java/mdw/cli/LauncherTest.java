package mdw.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code bin/mdw} as it is installed, looking for locales under the test's folder. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  @TempDir Path home;

  @BeforeEach
  void install() throws IOException {
    String script = Files.readString(Path.of("bin/mdw"));
    Sheets.write(
        home, "bin/mdw", script.replaceAll("/usr(/\\w+/locale/\\S+\\w)", "'" + home + "$1'"));
    Manifest manifest = new Manifest();
    Attributes main = manifest.getMainAttributes();
    main.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    main.put(
        Attributes.Name.CLASS_PATH,
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> Path.of(entry).toUri().toString())
            .collect(Collectors.joining(" ")));
    new JarOutputStream(Files.newOutputStream(Sheets.write(home, "lib/mdw.jar", "")), manifest)
        .close();
    Path java =
        Sheets.write(home, "mock/bin/java", "#!/bin/sh\necho \"$LC_ALL$LANGUAGE\" \"$@\"\n");
    assertThat(java.toFile().setExecutable(true)).isTrue();
  }

  /** With no programs on the path, the launcher also cannot make a class-data archive. */
  private Call launch(Object javaHome, Map<String, String> variables) throws Exception {
    ProcessBuilder command = new ProcessBuilder("/bin/sh", home + "/bin/mdw", "--version");
    command.directory(home.toFile()).environment().clear();
    command.environment().putAll(variables);
    command
        .environment()
        .putAll(Map.of("JAVA_HOME", javaHome.toString(), "HOME", home.toString(), "PATH", "/none"));
    return OwnJava.finish(command, home);
  }

  @ParameterizedTest
  @CsvSource({
    "JAVA_TOOL_OPTIONS, -Xss2m -XX:+UseG1GC",
    "JDK_JAVA_OPTIONS, \"-XX:+UseParallelGC\"",
    "_JAVA_OPTIONS, -XX:+UseParallelGC",
    "MDW_JAVA_OPTS, -XX:+UseG1GC",
    "JDK_JAVA_OPTIONS, @options",
    "JAVA_TOOL_OPTIONS, -XX:VMOptionsFile=options",
    "_JAVA_OPTIONS, -XX:TieredStopAtLevel=4"
  })
  void theUsersChoicesForJavaPrevail(String variable, String options) throws Exception {
    Sheets.write(home, "options", "-XX:+UseParallelGC\n");
    Call call = launch(System.getProperty("java.home"), Map.of(variable, options));
    assertThat(call.out()).as(call.err()).startsWith("mdw ");
    assertThat(call.status()).isZero();
  }

  @Test
  void otherOptionsLeaveTheTuningAloneAndNoOtherProgramIsNeeded() throws Exception {
    Call call =
        launch(
            home.resolve("mock"),
            Map.of("JAVA_TOOL_OPTIONS", "-XX:+UseContainerSupport -XX:+PrintGC -Dmail=a@b"));
    assertThat(call.out()).contains("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1");
    assertThat(call.err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "lib/locale/C.utf8,    LANG,     de_DE.UTF-8, C.UTF-8",
    "share/locale/C.UTF-8, LC_ALL,   de_DE.UTF-8, C.UTF-8",
    "lib/locale/other,     LANG,     de_DE.UTF-8, de_DE.UTF-8",
    "lib/locale/other,     LC_CTYPE, en_IN,       en_IN",
    "lib/locale/other,     LC_ALL,   POSIX,       C.UTF-8",
    "lib/locale/other,     LANGUAGE, es,          C.UTF-8"
  })
  void theUsersLocaleServesWhereOursIsMissing(
      String installed, String variable, String value, String chosen) throws Exception {
    Files.createDirectories(home.resolve(installed));
    assertThat(launch(home.resolve("mock"), Map.of(variable, value)).out())
        .startsWith(chosen + " ");
  }
}
