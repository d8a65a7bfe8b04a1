package mdw.lsp;

import static mdw.lsp.Editor.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.TextEdit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Definitions, references and renaming. */
class NavigationTest extends WithEditor {
  private Location definition() {
    return await(editor.service.definition(new DefinitionParams(editor.document, editor.cursor)))
        .getLeft()
        .get(0);
  }

  private Map<String, List<TextEdit>> rename(String name) {
    return await(editor.service.rename(new RenameParams(editor.document, editor.cursor, name)))
        .getChanges();
  }

  private String renamed(String marked, String name) throws IOException {
    editor.type(marked);
    return editor.edited("sheet.mdw", rename(name).get(editor.document.getUri()));
  }

  @Test
  void aDefinitionInTheLibraryIsAReadOnlyFileThatWorks() throws Exception {
    editor.type("use keys\nF = key_‸force(1 N*m, 2 mm)");
    Location found = definition();
    Path file = Path.of(URI.create(found.getUri()));

    assertThat(Files.readAllLines(file).get(found.getRange().getStart().getLine()))
        .startsWith("def key_force(");
    if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      assertThat(Files.getPosixFilePermissions(file))
          .noneMatch(permission -> permission.name().endsWith("WRITE"));
    }
    editor.type(found.getUri(), Files.readString(file));
    assertThat(editor.diagnostics(found.getUri())).isEmpty();
  }

  @Test
  void namesAreFollowedAcrossFiles() throws Exception {
    editor.save(".git/HEAD", "");
    editor.save("steel.mdw", "\nS_y = 300 MPa\n");
    editor.save("sub/other.mdw", "use \"../steel.mdw\"\nb = S_y / 3\n");
    editor.save("unrelated.mdw", "S_y = 1 MPa\n");
    editor.type("use \"steel.mdw\"\na = S_‸y / 2\n");

    assertThat(definition())
        .isEqualTo(
            new Location(
                editor.uri("steel.mdw"), new Range(new Position(1, 0), new Position(1, 3))));
    assertThat(
            await(
                    editor.service.references(
                        new ReferenceParams(
                            editor.document, editor.cursor, new ReferenceContext(false))))
                .stream()
                .map(Location::getUri))
        .containsExactly(editor.uri("sheet.mdw"), editor.uri("sub/other.mdw"));
    Map<String, List<TextEdit>> edits = rename("S");
    assertThat(edits).hasSize(3);
    assertThat(editor.edited("steel.mdw", edits.get(editor.uri("steel.mdw"))))
        .isEqualTo("\nS = 300 MPa\n");
    assertThatThrownBy(() -> rename("b")).hasMessageContaining("other.mdw");
  }

  @Test
  void renamesEverySpellingAndTheProse() throws Exception {
    assertThat(
            renamed(
                "> 😀 With $σ_b/2$, sigma_b.\r\nσ_b = 2 MPa\r\n> It is {sigma_b}.\r\ndef f(σ_b) = σ_b\r\nx = f(σ_b: sig‸ma_b)\r\n",
                "τ"))
        .isEqualTo(
            "> 😀 With $τ/2$, sigma_b.\r\nτ = 2 MPa\r\n> It is {τ}.\r\ndef f(σ_b) = σ_b\r\nx = f(σ_b: τ)\r\n");
  }

  @Test
  void renamesParametersUnknownsAnswersAndColumns() throws Exception {
    for (String text :
        List.of(
            "def f(@: mm)\n> Twice $@$.\nexample f(@: 1 mm) = 2 mm\ny = 2*@\nend\nx = f(@: 1 mm)\n",
            "def @(x) = 2*x\ny = @(1)\n",
            "@ = 2 mm\nw = 5 kN/@\np = 5 kN/(@*@)\n> {@ -> in}\n",
            "hide @ = 1 mm\ntable t\n| d [mm] |\n| {2*@} |\nend\nshow t.d, n = t.d/@\ncaution \"c\" if @ > 0\n",
            "def f(@: mm)\nhide\ntable t\n| d [mm] |\n| {@} |\nend\nend\ny = sum(t.d)\nend\n",
            "table @\n| d [mm] |\n| {2 mm} |\nend\nshow @\n",
            "solve @ from @^2 = 4 where @ > 0\nexpect @ = 2\nplot 2*@ against @ from 0 to 1\nanswer @\n",
            "def p(x: 1)\n@ = x\nanswer @\nend\nh = p(1)\nz = h.@\n",
            "y = integrate(@^2, @ from 0 to 1)\n",
            "table t\n| @ [mm] |\n| 1 |\nend\nr = lookup t where .@ > 0\nz = r.@\n")) {
      assertThat(renamed(text.replaceFirst("@", "‸old").replace("@", "old"), "fresh"))
          .isEqualTo(text.replace("@", "fresh"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ‸a = 1; b = 2 | b | already defined
      ‸a = 1; σ = 2 | sigma | already defined
      a = 1; def f(‸x) = x + a | a | would change
      ‸a = 1; def f(x) = x + a | x | would change
      ‸a = 1 mm; b = 10 m | m | read as the unit
      ‸a = 1; x = 2; b = e^x | e | Euler
      ‸a = 1 kg; w = 10 kN/a | m | would change
      ‸a = 1 | pi | built in
      ‸a = 1 | say | cannot be a name
      ‸a = 1 | b + c | cannot be a name
      ‸a = 1 | parallel_keys | library
      def ‸f(x) = x | sqrt | built-in
      use keys; k = ‸parallel_key(9 mm) | k2 | belongs to the library
      ‸a = 1; b = (a + | c | mend the errors
      """)
  void refusesARenameThatIsNotSafe(String lines, String name, String reason) {
    editor.type(lines.replace("; ", "\n"));

    assertThatThrownBy(() -> rename(name)).hasMessageContaining(reason);
  }

  @Test
  void aNameInACellLeadsToItsStep() {
    editor.type("x = 1\nhide d = 2 mm\ntable t\n| a [mm] |\n| {2*‸d} |\nend\n");
    assertThat(Editor.place(definition().getRange().getStart())).isEqualTo("1:5");
  }

  @Test
  void aNameInATableThatCannotBeReadIsNotLeftBehind() {
    editor.type("‸d = 2 mm\ntable t\n| a [mm] |\n| {d} | 1 |\nend\n");
    assertThatThrownBy(() -> rename("e")).hasMessageContaining("mend the errors first");
  }
}
