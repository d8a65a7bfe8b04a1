package mdw.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class WorkspaceTest {
  private Path top;
  private Path sheet;
  private Workspace workspace;
  private Span at;

  @BeforeEach
  void layOutFiles(@TempDir Path folder) throws IOException {
    top = folder.toRealPath();
    sheet = write("my job/sheet.mdw", "sheet");
    write("my job/common/steel.mdw", "steel");
    write("my job too/other.mdw", "other");
    workspace = Workspace.under(top.resolve("my job"));
    at = new Span(workspace.open(sheet), 0, 0);
  }

  private Path write(String name, String text) throws IOException {
    Path file = top.resolve(name);
    Files.createDirectories(Objects.requireNonNull(file.getParent()));
    return Files.writeString(file, text);
  }

  private Problem refusal(String path) {
    return assertThrows(InputException.class, () -> workspace.open(at, path)).diagnostic();
  }

  @Test
  void oneFileIsOneSourceHoweverItIsNamed() {
    Source steel = workspace.open(at, "common/steel.mdw");
    assertThat(steel.text()).isEqualTo("steel");
    assertThat(workspace.open(at, ".\\common\\steel.mdw")).isSameAs(steel);
    assertThat(workspace.open(new Span(steel, 0, 0), "../sheet.mdw")).isSameAs(at.source());
  }

  @Test
  void theRootIsTheGitWorkTreeOrElseTheFolder() throws IOException {
    assertThat(Workspace.around(sheet).root()).isEqualTo(top.resolve("my job"));
    write(".git/config", "");
    workspace = Workspace.around(sheet);
    assertThat(workspace.open(at, "../my job too/other.mdw").text()).isEqualTo("other");
    assertThat(refusal("../.git/config").code()).isEqualTo("outside-root");
  }

  @Test
  void noPathLeavesTheRoot() {
    String absolute = top.resolve("my job too/other.mdw").toString();
    for (String path :
        List.of("../my job too/other.mdw", "..\\none", "none/../../none", absolute)) {
      assertThat(refusal(path).code()).isEqualTo("outside-root");
      assertThat(refusal(path).help()).contains("--root");
    }
    assertThrows(InputException.class, () -> workspace.bytes(at, absolute));
    assertThat(workspace.filesRead()).containsExactly(sheet);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void noLinkLeavesTheRoot() throws IOException {
    Files.createSymbolicLink(sheet.resolveSibling("file"), top.resolve("my job too/other.mdw"));
    Files.createSymbolicLink(sheet.resolveSibling("folder"), top.resolve("my job too"));
    Files.createSymbolicLink(sheet.resolveSibling("inside"), Path.of("common"));
    Files.createSymbolicLink(sheet.resolveSibling("loop"), Path.of("loop"));
    assertThat(List.of("file", "folder/other.mdw", "folder/none", "none/../file"))
        .allMatch(path -> refusal(path).code().equals("outside-root"));
    assertThat(workspace.open(at, "inside/steel.mdw").text()).isEqualTo("steel");
    assertThat(refusal("loop").code()).isEqualTo("unreadable-file");
  }

  @Test
  void aMissingFileIsRememberedAndANearOneOffered() {
    assertThat(refusal("common/stel.mdw").code()).isEqualTo("file-not-found");
    assertThat(refusal("common/steel").help()).contains("steel.mdw");
    assertThat(workspace.filesRead()).contains(top.resolve("my job/common/stel.mdw"));
  }

  @Test
  void onlyRegularFilesAreRead() {
    assertThat(refusal("common").message()).contains("folder");
    assertThat(refusal("").code()).isEqualTo("file-not-found");
    assertThat(refusal("a\0b").code()).isEqualTo("file-not-found");
  }

  @Test
  void sizesAreLimited() throws IOException {
    Path large = write("my job/large", " ".repeat(Decoder.MOST_BYTES + 99));
    assertThat(Storage.fromDisk(large)).hasSize(Decoder.MOST_BYTES + 1);
    assertThat(refusal("large").message()).contains("10 MB");
    byte[] picture = new byte[Decoder.MOST_BYTES];
    workspace = workspace.readingWith(file -> picture);
    for (int i = 0; i < 5; i++) {
      assertThat(workspace.bytes(at, "picture")).isSameAs(picture);
    }
    assertThat(refusal("picture").message()).contains("50 MB");
  }

  @Test
  void otherStorageIsConfinedToo() {
    workspace = workspace.readingWith(file -> "unsaved".getBytes(StandardCharsets.UTF_8));
    assertThat(workspace.open(at, "new/part.mdw").text()).isEqualTo("unsaved");
    assertThat(refusal("../part.mdw").code()).isEqualTo("outside-root");
  }
}
