package mdw.lsp;

import static mdw.lsp.Editor.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import mdw.tabular.Workbooks;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Diagnostics, fixes, hints and formatting, and the server's own life. */
class FeedbackTest extends WithEditor {
  @Test
  void placesAreRightAfterWideCharactersAndWithCrlf() throws Exception {
    editor.type("untitled:one", "σ = 2 MPa\r\nt = join(\"😀é\", nope)\r\n");
    assertThat(editor.diagnostics("untitled:one"))
        .singleElement()
        .asString()
        .startsWith("1:16 unknown-name");

    editor.type("untitled:one", "σ = 2 MPa\r\n");
    assertThat(editor.diagnostics("untitled:one")).isEmpty();
  }

  @Test
  void aQuickFixAddsTheUse() throws Exception {
    editor.type("# Key\r\nF = key_fo‸rce(1 N*m, 2 mm)\r\n");
    CodeActionParams params =
        new CodeActionParams(
            editor.document,
            new Range(editor.cursor, editor.cursor),
            new CodeActionContext(List.of()));
    CodeAction fix = await(editor.service.codeAction(params)).get(0).getRight();

    assertThat(fix.getTitle()).isEqualTo("Add `use keys`");
    assertThat(editor.edited("sheet.mdw", fix.getEdit().getChanges().get(editor.document.getUri())))
        .startsWith("# Key\r\nuse keys\r\nF =");
  }

  @Test
  void hintsGiveResultsAndVerdicts() throws Exception {
    editor.type(
        """
        use keys
        a = 100 mm
        b = a / 3 say up 5 mm // note
        check b <= 70 mm
        check b <= 28 mm "Room"
        expect b = 40 mm
        solve x, y
          x + y = 3
          x - y = 1
        end
        key = parallel_key(58 mm)
        """);

    assertThat(editor.hints())
        .hasSize(6)
        .startsWith(
            "2:29 = 33.33 mm, say 35 mm",
            "3:16 ✓ safe (50% used)",
            "4:23 ✗ FAILS (125% used)",
            "5:16 ✗ differs: 35 mm",
            "6:10 x = 2,  y = 1")
        .last()
        .asString()
        .contains("b = 16 mm");
    assertThat(editor.diagnostics("sheet.mdw"))
        .containsExactly(
            "4:0 check-failed Room: 35 mm > 28 mm, FAILS (125% used)",
            "5:0 expectation-failed expected b = 40 mm, found 35 mm");
  }

  @Test
  void aValueJustPastASizeDoesNotLookLikeThatSize() {
    editor.type("d = 70.0002 mm / 2 say up 5 mm");

    assertThat(editor.hints()).containsExactly("0:30 = 35.0001 mm, say 40 mm");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "b = a +",
        "b = sqrt(a",
        "b = [1,",
        "b = \"",
        "b =",
        "solve b",
        "def f(x)",
        "table t",
        "b = a.",
        "check a <"
      })
  void aHalfTypedLineLeavesTheOtherResults(String line) {
    editor.type("a = 2 mm\n" + line + "\nc = 3 * a\nd = c + a\n");

    assertThat(editor.hints()).contains("2:9 = 6 mm", "3:9 = 8 mm");
  }

  @Test
  void aUsedFileIsFollowedOnDiskAndInItsBuffer() throws Exception {
    editor.type("// Sheet\nuse \"my [parts] é.mdw\"\ncheck a <= 5 mm\n");
    assertThat(editor.diagnostics("sheet.mdw"))
        .singleElement()
        .asString()
        .contains("file-not-found");

    editor.save("my [parts] é.mdw", "a = 6 mm\n");
    List<String> found;
    do {
      found = editor.diagnostics("sheet.mdw");
    } while (found.toString().contains("unknown-name")); // The file was seen while still empty.
    assertThat(found).singleElement().asString().contains("check-failed");

    editor.type("my [parts] é.mdw", "\na = 4 mm + 1 N\n");
    assertThat(editor.diagnostics("sheet.mdw"))
        .singleElement()
        .asString()
        .startsWith("1:4 dimension-mismatch in my [parts] é.mdw, line 2");

    editor.service.didClose(new DidCloseTextDocumentParams(editor.document));
    assertThat(editor.diagnostics("sheet.mdw")).singleElement().asString().contains("check-failed");
    assertThat(editor.diagnostics("my [parts] é.mdw")).isEmpty();
  }

  @Test
  void aTableIsFollowedOnDiskAndInItsBuffer() throws Exception {
    String sheet = "table t from \"t.csv\"\ns = sum(t.d)\n";
    editor.save("t.csv", "d [mm]\n1\n2\n");
    editor.type(sheet);
    assertThat(editor.hints()).containsExactly("1:12 = 3 mm");

    editor.save("t.csv", "d [mm]\n1\n20\n");
    assertThat(editor.hints()).containsExactly("1:12 = 21 mm");

    TextDocumentIdentifier worksheet = editor.document;
    editor.type("t.csv", "d [mm]\n7\n");
    editor.document = worksheet;
    assertThat(editor.hints()).containsExactly("1:12 = 7 mm");
  }

  @Test
  void aFaultInAWorkbookIsShownAtItsPathWithItsCell() throws Exception {
    Files.write(Path.of(URI.create(editor.uri("t.xlsx"))), Workbooks.of("z|d [mm]", "1|ask"));
    editor.type("table t from \"t.xlsx\"\ns = sum(t.d)\n");

    assertThat(editor.diagnostics("sheet.mdw"))
        .singleElement()
        .asString()
        .contains("in t.xlsx, Sizes!B2");
  }

  @Test
  void formattingKeepsLineEndsAndLeavesBrokenText() throws Exception {
    editor.type("a=1mm\r\nb =a\r\n");
    DocumentFormattingParams params =
        new DocumentFormattingParams(editor.document, new FormattingOptions(2, true));
    assertThat(editor.edited("sheet.mdw", await(editor.service.formatting(params))))
        .isEqualTo("a = 1 mm\r\nb = a\r\n");

    editor.type("a=(1mm\n");
    assertThat(await(editor.service.formatting(params))).isEmpty();
  }

  @Test
  void badMessagesDoNotEndTheServer() throws Exception {
    editor.sendRaw("{\"jsonrpc\":\"2.0\",\"method\":\"textDocument/didOpen\",\"params\":{}}");
    editor.type("x = " + "(".repeat(100_000) + "\n\0");
    assertThat(editor.diagnostics("sheet.mdw")).isNotEmpty();
    assertThat(await(editor.service.hover(new HoverParams(editor.document, new Position(99, 99)))))
        .isNull();
    assertThat(
            await(
                editor.service.hover(
                    new HoverParams(new TextDocumentIdentifier("x:y"), editor.cursor))))
        .isNull();
    assertThatThrownBy(() -> await(editor.service.hover(new HoverParams())))
        .hasCauseInstanceOf(ResponseErrorException.class);

    editor.type("a = 1 + 1");
    assertThat(editor.hints()).containsExactly("0:9 = 2");
    await(editor.server.shutdown());
    editor.server.exit();
    assertThat(await(editor.ended)).isTrue();
  }
}
