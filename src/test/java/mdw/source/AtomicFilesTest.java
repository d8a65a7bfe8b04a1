package mdw.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class AtomicFilesTest {
  private static final byte[] NEW = "new".getBytes(StandardCharsets.UTF_8);

  @Test
  void replacesTheTargetOfALinkAndKeepsItsPermissions(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "old text");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("file"));
    AtomicFiles.write(Map.of(link, NEW));
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rwxr-----");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("file", "link");
  }

  @Test
  void aFileKeepsItsOwnerAndGroup(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "old text");
    assumeTrue(Files.getAttribute(file, "unix:uid").equals(0), "only root can give a file away");
    Files.setAttribute(file, "unix:uid", 1234);
    Files.setAttribute(file, "unix:gid", 5678);
    AtomicFiles.write(Map.of(file, NEW));
    assertThat(file).hasContent("new");
    assertThat(Files.readAttributes(file, "unix:uid,gid"))
        .isEqualTo(Map.of("uid", 1234, "gid", 5678));
  }

  @Test
  void aFileKeepsItsExtendedAttributes(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "old text");
    assumeTrue(Files.getFileStore(file).supportsFileAttributeView("user"));
    Files.setAttribute(file, "user:state", new byte[] {7});
    AtomicFiles.write(Map.of(file, NEW));
    assertThat(Files.getAttribute(file, "user:state")).isEqualTo(new byte[] {7});
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "o", "old", "old and longer"})
  void everyNameOfAFileGetsTheNewContent(String old, @TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("file"), old);
    Path twin = Files.createLink(folder.resolve("twin"), file);
    AtomicFiles.write(Map.of(file, NEW));
    assertThat(twin).hasBinaryContent(NEW);
    assertThat(Files.isSameFile(file, twin)).isTrue();
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("file", "twin");
  }

  @Test
  void aLinkedFileAlsoWaitsUntilAllCanBeWritten(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "old");
    Files.createLink(folder.resolve("twin"), file);
    Map<Path, byte[]> files = new LinkedHashMap<>();
    files.put(file, NEW);
    files.put(folder.resolve("no/file"), NEW);
    assertThatIOException().isThrownBy(() -> AtomicFiles.write(files));
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("file", "twin");
  }

  @Test
  void aNewFileHasTheUsualPermissions(@TempDir Path folder) throws IOException {
    Path usual = Files.createFile(folder.resolve("usual"));
    AtomicFiles.write(Map.of(folder.resolve("file"), NEW));
    assertThat(Files.getPosixFilePermissions(folder.resolve("file")))
        .isEqualTo(Files.getPosixFilePermissions(usual));
  }
}
