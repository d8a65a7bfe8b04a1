package mdw;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.zip.ZipInputStream;
import mdw.render.Markup;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FilePropertiesTest {
  private static final String GERMAN =
      "# Welle\nset author \"Jörg <&> }\"\nset language \"de-CH\"\nx = 1\n";
  private static final String PLAIN = "# Shaft\nx = 1\n";

  private static Report report(String... sheets) {
    return Report.of(
        Arrays.stream(sheets).map(text -> Worksheet.ofText("a.mdw", text).run()).toList());
  }

  @Test
  void aPdfHasItsAuthorAndLanguage() throws IOException {
    try (PDDocument pdf = Loader.loadPDF(report(GERMAN).bytes(Format.PDF))) {
      assertThat(pdf.getDocumentInformation().getAuthor()).isEqualTo("Jörg <&> }");
      assertThat(pdf.getDocumentCatalog().getLanguage()).isEqualTo("de-CH");
    }
    try (PDDocument pdf = Loader.loadPDF(report(PLAIN).bytes(Format.PDF))) {
      assertThat(pdf.getDocumentInformation().getMetadataKeys()).containsOnly("Title", "Creator");
      assertThat(pdf.getDocumentCatalog().getLanguage()).isEqualTo("en");
    }
  }

  @Test
  void wordChecksSpellingInTheStatedLanguageOnly() throws IOException {
    Markup core = inWord(report(GERMAN), "docProps/core.xml");
    assertThat(core.texts("dc:creator")).containsExactly("Jörg <&> }");
    assertThat(core.texts("dc:language")).containsExactly("de-CH");
    assertThat(inWord(report(GERMAN), "word/styles.xml").values("w:lang", "w:val"))
        .containsExactly("de-CH");
    assertThat(inWord(report(PLAIN), "word/styles.xml").all("w:lang")).isEmpty();
  }

  @Test
  void latexGivesOtherCharactersByNumber() {
    assertThat(new String(report(GERMAN).bytes(Format.LATEX), UTF_8))
        .contains(
            "pdflang={de-CH}",
            "pdftitle={Welle}",
            "pdfauthor={J\\unichar{246}rg \\unichar{60}\\unichar{38}\\unichar{62} \\unichar{125}}");
  }

  @Test
  void aPageOfSeveralNamesEachAuthorOnceAndEachLanguage() {
    String french = "set author \"Anne\"\nset language fr\nx = 1\n";
    Markup page = Markup.of(report(GERMAN, french, GERMAN).bytes(Format.HTML));
    assertThat(page.root().getAttribute("lang")).isEqualTo("de-CH");
    assertThat(page.values("article", "lang")).containsExactly("de-CH", "fr", "de-CH");
    assertThat(page.values("meta", "content")).contains("Jörg <&> }; Anne");
  }

  @Test
  void aLanguageAloneMakesNoTitleBlock() {
    assertThat(report(PLAIN + "answer x\nset language \"de\"\n").text(Format.TEXT))
        .isEqualTo(report(PLAIN + "answer x\n").text(Format.TEXT));
  }

  @ParameterizedTest
  @ValueSource(strings = {"German", "de_DE", "", "de}", "d"})
  void aLanguageIsGivenByItsCode(String language) {
    Result result = Worksheet.ofText("a.mdw", "set language \"" + language + "\"\n").run();
    assertThat(result.diagnostics()).extracting(Diagnostic::code).containsExactly("bad-setting");
  }

  private static Markup inWord(Report report, String name) throws IOException {
    try (ZipInputStream zip =
        new ZipInputStream(new ByteArrayInputStream(report.bytes(Format.DOCX)))) {
      for (var entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (entry.getName().equals(name)) {
          return Markup.of(zip.readAllBytes());
        }
      }
    }
    throw new AssertionError("the file has no " + name);
  }
}
