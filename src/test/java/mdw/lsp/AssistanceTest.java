package mdw.lsp;

import static mdw.lsp.Editor.await;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Predicate;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SignatureInformation;
import org.junit.jupiter.api.Test;

/** Hover, completion, signature help and the outline. */
class AssistanceTest extends WithEditor {
  private String hover(String marked) {
    editor.type(marked);
    return await(editor.service.hover(new HoverParams(editor.document, editor.cursor)))
        .getContents()
        .getRight()
        .getValue();
  }

  private List<CompletionItem> items(String marked) {
    editor.type(marked);
    return await(editor.service.completion(new CompletionParams(editor.document, editor.cursor)))
        .getLeft();
  }

  private List<String> offered(String marked) {
    return items(marked).stream().map(CompletionItem::getLabel).toList();
  }

  private String activeParameter(String marked) {
    editor.type(marked);
    SignatureHelp help =
        await(
            editor.service.signatureHelp(new SignatureHelpParams(editor.document, editor.cursor)));
    if (help == null) {
      return "none";
    }
    SignatureInformation signature = help.getSignatures().get(0);
    var ends = signature.getParameters().get(help.getActiveParameter()).getLabel().getRight();
    return signature.getLabel().substring(ends.getFirst(), ends.getSecond());
  }

  @Test
  void hoverShowsTheWorking() {
    assertThat(hover("F = 6 N\nA = 2 mm^2\nσ = F / A \"Stress\"\ncheck sig‸ma < 5 MPa\n"))
        .isEqualTo("```\nStress\nσ = F/A\n  = 6 N / 2 mm²\n  = 3 MPa\n```");
    assertThat(hover("use keys\nk = parallel_key(58 mm)\nw = k.‸b\n")).contains("k.b = 16 mm");
  }

  @Test
  void hoverShowsDocumentation() {
    assertThat(hover("use keys\nF = key_‸force(1 N*m, 2 mm)"))
        .contains("Tangential force", "F = 2*T / d");
    assertThat(hover("use ke‸ys")).contains("key_force");
    assertThat(hover("def f(x: mm) = 2*x\ny = ‸f(1 mm)")).contains("f(x: mm)", "2*x");
    assertThat(hover("x = 1 N\ndef f(x: mm \"Size\") = 2*‸x")).contains("Size\nx: mm");
    assertThat(hover("x = sq‸rt(2)")).contains("Square root");
    assertThat(hover("x = 2 i‸n")).contains("25.4 mm");
  }

  @Test
  void completesWhatIsInScope() {
    assertThat(offered("σ_a = 1\ndef f(p) = p\nb = 2*‸\nlater = 2\n"))
        .contains("σ_a", "f", "sqrt", "if")
        .doesNotContain("p", "later", "b", "mm");
    assertThat(offered("def f(par: mm)\n  q = par\n  r = 2 * ‸\nend\n")).contains("par", "q");
    assertThat(offered("def f(par: mm) = 2 * ‸")).contains("par");
    assertThat(offered("def f(par: mm)\n  q = par\n  r = 2 * ‸")).contains("par", "q");
    assertThat(offered("solve width from 2 * ‸")).contains("width");
    assertThat(offered("F = key_force(1 N*m, ‸")).contains("d:");
    assertThat(offered("a = 1\n> It is {‸")).contains("a");
    assertThat(offered("ch‸")).contains("check");
    assertThat(offered("use ‸")).contains("belts").doesNotContain("sqrt");
    assertThat(offered("a = 1 \"La‸")).isEmpty();
    assertThat(offered("a = 1 // no‸")).isEmpty();
    assertThat(offered("> Some pro‸")).isEmpty();
  }

  @Test
  void completesUnitsOnlyWhereTheyCanStand() {
    for (String line :
        List.of("a = 3 ‸", "a = 3k‸", "a = 2.5e3 N/m‸", "a = b -> ‸", "a = b[‸", "def f(x: ‸")) {
      assertThat(offered(line)).as(line).contains("kN").doesNotContain("sqrt");
    }
    assertThat(offered("a = T_1 + 3*k‸")).doesNotContain("kN");
  }

  @Test
  void completesColumnsAndFields() {
    String table = "table t\n| d [mm] | n |\n| 1 | 2 |\nend\n";
    assertThat(offered(table + "x = t.‸")).containsExactly("d", "n");
    assertThat(offered(table + "x = lookup t where .d > 0 and .‸")).containsExactly("d", "n");
    assertThat(offered(table + "def f(a)\nr = lookup t where .d > a\ny = r.‸\nend"))
        .containsExactly("d", "n");
    assertThat(offered("use keys\nk = parallel_key(58 mm)\nx = k.t‸")).contains("t_hub");
    assertThat(offered("d = 1.2 mm say 2 mm\nx = d.‸")).containsExactly("calculated");
    assertThat(offered(table + "r = lookup t where .d > 1.‸")).isEmpty();
  }

  @Test
  void aLibraryNameBringsItsUseOnce() throws Exception {
    Predicate<CompletionItem> wanted = item -> item.getLabel().equals("key_force");
    CompletionItem item =
        items("# T\nuse belts\n\nF = key_f‸").stream().filter(wanted).findFirst().orElseThrow();

    assertThat(
            editor.edited(
                "sheet.mdw",
                List.of(item.getAdditionalTextEdits().get(0), item.getTextEdit().getLeft())))
        .isEqualTo("# T\nuse belts\nuse keys\n\nF = key_force");
    assertThat(items("use keys\nF = key_f‸"))
        .filteredOn(wanted)
        .singleElement()
        .extracting(CompletionItem::getAdditionalTextEdits)
        .isNull();
  }

  @Test
  void signatureHelpFollowsTheArgument() {
    assertThat(activeParameter("F = key_force(‸")).isEqualTo("T: N*m");
    assertThat(activeParameter("F = key_force(max(1, 2) N*m,\n  (3 + ‸")).isEqualTo("d: mm");
    assertThat(activeParameter("F = key_force([1, 2, ‸")).isEqualTo("T: N*m");
    assertThat(activeParameter("F = key_force(d: 2 mm, T: ‸)")).isEqualTo("T: N*m");
    assertThat(activeParameter("a = atan2(1, ‸")).isEqualTo("x");
    assertThat(activeParameter("a = atan2(1, 2) + ‸")).isEqualTo("none");
  }

  @Test
  void theOutlineNestsUnderHeadings() {
    editor.type("# Tie\na = 1\n## Size\ndef f(x) = x\ncheck a < 2 \"Fits\"\n## End\n");
    DocumentSymbol title =
        await(editor.service.documentSymbol(new DocumentSymbolParams(editor.document)))
            .get(0)
            .getRight();

    assertThat(title.getChildren())
        .extracting(DocumentSymbol::getName)
        .containsExactly("a", "Size", "End");
    assertThat(title.getChildren().get(1).getChildren())
        .extracting(DocumentSymbol::getName)
        .containsExactly("f", "Fits");
    assertThat(title.getRange().getEnd().getLine()).isEqualTo(5);
  }

  @Test
  void aCellInBracesIsCode() {
    String table = "width = 2 mm\ntable t\n| a [mm] |\n| @ |\nend\n";
    assertThat(offered(table.replace("@", "{wi‸}"))).contains("width");
    assertThat(offered(table.replace("@", "wi‸"))).isEmpty();
    assertThat(hover(table.replace("@", "{wi‸dth}"))).contains("width = 2 mm");
    assertThat(hover(table.replace("@", "{2 m‸m}"))).contains("length");
    assertThat(offered(table.replace("@", "{width}") + "x = t.‸")).containsExactly("a");
  }

  @Test
  void theWordsOfTheWorkingAreOffered() {
    assertThat(offered("‸")).contains("hide", "show", "caution", "reference");
    assertThat(offered("solve ‸")).containsExactly("least", "greatest");
    assertThat(offered("hide ‸")).containsExactly("given", "assume", "solve", "table");
    assertThat(offered("set layout ‸")).containsExactly("compact", "stacked");
  }

  @Test
  void aFormulaTellsItsCautionsAndReferences() {
    String sheet =
"""
def f(r: mm)
  reference "Book, page 7"
  > Twice the radius.
  caution "Low at sharp fillets" if r < 1 mm
  y = 2*r
end
x = ‸f(1 mm)
""";
    assertThat(hover(sheet))
        .containsSubsequence(
            "Twice the radius.",
            "Reference: Book, page 7",
            "Caution if `r < 1 mm`: Low at sharp fillets");
  }
}
