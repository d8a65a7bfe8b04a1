package mdw.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each answer as a capable editor gets it, and as one does that declares nothing. */
class AbilitiesTest {
  private static final String SHEET =
      """
      # Rod
      def twice(a: mm) = 2*a
      x = twice(3 mm)
      caution "Short" if x < 9 mm
      y = 2 Mpa
      z = x + 1 kg
      """;

  @TempDir Path folder;

  private String answer(String capabilities, String method, String more) {
    String params =
        """
        {"textDocument":{"uri":"untitled:a"},"position":{"line":2,"character":%d},%s
         "range":{"start":{"line":0,"character":0},"end":{"line":6,"character":0}}}"""
            .formatted(method.equals("signatureHelp") ? 10 : 0, more);
    Wire wire =
        Wire.after(
            folder,
            Wire.initialize(capabilities),
            Wire.open("untitled:a", SHEET),
            Wire.request("a", "textDocument/" + method, params),
            Wire.SHUTDOWN);
    return switch (method) {
      case "initialize" -> wire.result("first").toString();
      case "publishDiagnostics" -> wire.published().toString();
      default -> wire.result("a").toString();
    };
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          initialize         | "prepareProvider":true  | "renameProvider":true
          initialize         | "codeActionProvider"    | "hoverProvider":true
          publishDiagnostics | "relatedInformation"    | "severity":1
          hover              | ```                     | "kind":"plaintext","value":"x = 2 × 3 mm
          completion         | "kind":"markdown"       | "documentation":"
          completion         | "label":"pi","kind":21  | "label":"pi","kind":12
          signatureHelp      | "label":[6,11]          | "label":"a: mm"
          signatureHelp      | "kind":"markdown"       | "documentation":"
          documentSymbol     | "children"              | "containerName":"Rod"
          documentSymbol     | "kind":24               | "name":"Short","kind":7
          codeAction         | "isPreferred":true      | []
          """)
  void anEditorGetsOnlyWhatItDeclares(String method, String rich, String plain) {
    assertThat(answer(Editor.CAPABLE, method, "")).contains(rich);
    assertThat(answer("{}", method, "")).contains(plain).doesNotContain(rich);
  }

  @Test
  void theFirstFormatThatBothKnowIsUsed() {
    String hover = "{\"textDocument\":{\"hover\":{\"contentFormat\":[%s]}}}";
    assertThat(answer(hover.formatted("\"plaintext\",\"markdown\""), "hover", ""))
        .contains("plaintext");
    assertThat(answer(hover.formatted("\"other\",\"markdown\""), "hover", "")).contains("markdown");
  }

  @Test
  void quickFixesAreLeftOutWhenOtherActionsAreAskedFor() {
    String only = "\"context\":{\"diagnostics\":[],\"only\":[\"%s\"]},";
    assertThat(answer(Editor.CAPABLE, "codeAction", only.formatted("source.fixAll")))
        .isEqualTo("[]");
    assertThat(answer(Editor.CAPABLE, "codeAction", only.formatted("quickfix"))).contains("MPa");
  }
}
