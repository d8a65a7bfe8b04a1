package mdw.render.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.TimeZone;
import mdw.render.Page;
import mdw.render.Samples;
import mdw.working.document.Block;
import mdw.working.document.Document;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionURI;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.junit.jupiter.api.Test;

class PdfWriterTest {
  @Test
  void everyBlockCanBeSearched() {
    Printed pdf = Printed.of(Samples.belt());
    assertThat(pdf.text())
        .containsSubsequence(
            "Width of a flat belt",
            "Project",
            "Line shaft",
            "A flat belt of leather carries",
            "1. Find the speed.",
            "• tight side",
            "Leather 0.3 dry",
            "Guard the drive.",
            "v = N * D / 2",
            "Given",
            "Angle of lap",
            "Belt speed No slip",
            "[1 mark]",
            "(1)",
            "(2)",
            "From (1) and (2):",
            "(next standard flat belt width)",
            "Shear and crushing",
            "14 x 9 50 14 0.75",
            "safe (99% used)",
            "FAILS (105% used)",
            "Caution: Leather stretches",
            "Ans.",
            "Total: 7 marks",
            "Summary",
            "105% FAILS",
            "Page 2 of 2");
    assertThat(pdf.pages().get(0)).contains("Page 1 of 2");
    assertThat(pdf.squeezed())
        .contains("θ=165°", "ρ=1100kg/m3", "(T1−T2)·v=P⇒", "∴b=", "=122.6mm,say125mm");
    assertThat(pdf.output().warnings()).isEmpty();
    assertThat(pdf.output().companions()).isEmpty();
  }

  @Test
  void everythingStaysInsideTheMarginsOfEitherPaper() throws IOException {
    for (boolean letter : new boolean[] {false, true}) {
      double width = letter ? 612 : 595.3;
      double height = letter ? 792 : 841.9;
      Printed pdf = Printed.of(Samples.all(), new Page(letter, false, null));
      assertThat(pdf.strays(width, height)).isEmpty();
      try (PDDocument file = pdf.open()) {
        assertThat((double) file.getPage(0).getMediaBox().getWidth()).isCloseTo(width, within(0.1));
        assertThat((double) file.getPage(0).getMediaBox().getHeight())
            .isCloseTo(height, within(0.1));
      }
    }
  }

  @Test
  void fontsAreEmbeddedAsSubsets() throws IOException {
    Printed pdf = Printed.of(Samples.all(), Printed.A4);
    List<PDFont> fonts = new ArrayList<>();
    try (PDDocument file = pdf.open()) {
      for (PDPage page : file.getPages()) {
        for (COSName name : page.getResources().getFontNames()) {
          fonts.add(page.getResources().getFont(name));
        }
      }
      assertThat(fonts).isNotEmpty().allMatch(PDFont::isEmbedded);
      assertThat(fonts).allMatch(font -> font.getName().matches("[A-Z]{6}\\+.*"));
    }
    assertThat(pdf.output().bytes()).hasSizeLessThan(200_000);
  }

  @Test
  void noFontHasTheTableOfVariationsThatPdfBoxWarnsOf() throws IOException {
    for (Face face : Face.values()) {
      try (InputStream in = Objects.requireNonNull(Face.class.getResourceAsStream(face.file()));
          TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in))) {
        assertThat(font.getCmap().getSubtable(0, 5)).as(face.file()).isNull();
      }
    }
  }

  @Test
  void bytesDependOnNeitherLocaleNorClock() {
    byte[] first = new PdfWriter().write(Samples.all(), Printed.A4).bytes();
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR"));
      TimeZone.setDefault(TimeZone.getTimeZone("Asia/Kolkata"));
      assertThat(new PdfWriter().write(Samples.all(), Printed.A4).bytes()).isEqualTo(first);
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }
  }

  @Test
  void contentsBookmarksAndLinksLeadToEachDocument() throws IOException {
    Printed pdf =
        Printed.of(List.of(Samples.belt(), Samples.notations(), Samples.plots()), Printed.A4);
    assertThat(pdf.pages().get(0))
        .startsWith("Contents Width of a flat belt 2 Tensions 2 Summary 3 Notation 4 Plots 5");
    assertThat(pdf.pages().get(3)).startsWith("Notation");
    assertThat(pdf.pages().get(4)).startsWith("Plots");
    try (PDDocument file = pdf.open()) {
      List<String> bookmarks = new ArrayList<>();
      for (PDOutlineItem item : file.getDocumentCatalog().getDocumentOutline().children()) {
        int page = file.getPages().indexOf(item.findDestinationPage(file)) + 1;
        bookmarks.add(item.getTitle() + " " + page);
      }
      assertThat(bookmarks).containsExactly("Width of a flat belt 2", "Notation 4", "Plots 5");
      List<Integer> linked = new ArrayList<>();
      for (PDAnnotation link : file.getPage(0).getAnnotations()) {
        PDPageDestination place = (PDPageDestination) ((PDAnnotationLink) link).getDestination();
        linked.add(file.getPages().indexOf(place.getPage()) + 1);
      }
      assertThat(linked).containsExactly(2, 2, 3, 4, 5);
    }
  }

  @Test
  void pageNumbersAllowForLongContents() {
    List<Document> documents = new ArrayList<>();
    for (int i = 1; i <= 50; i++) {
      documents.add(new Document("Part " + i, List.of(), List.of(), false));
    }
    Printed pdf = Printed.of(documents, Printed.A4);
    assertThat(pdf.pages()).hasSize(52);
    assertThat(pdf.pages().get(1)).contains("Part 50 52");
    assertThat(pdf.pages().get(51)).startsWith("Part 50");
  }

  @Test
  void anEmptyDocumentIsOnePage() {
    assertThat(Printed.of().pages()).containsExactly("Sheet Page 1 of 1 ");
  }

  @Test
  void hostileTextStaysText() throws IOException {
    Printed pdf = Printed.of(Samples.hostile());
    assertThat(pdf.text()).contains("<script>alert(1)</script> \\input{x} $ % _ & #", "é ü ß ł Ж");
    try (PDDocument file = pdf.open()) {
      List<String> addresses = new ArrayList<>();
      for (PDPage page : file.getPages()) {
        for (PDAnnotation link : page.getAnnotations()) {
          addresses.add(((PDActionURI) ((PDAnnotationLink) link).getAction()).getURI());
        }
      }
      assertThat(addresses).isNotEmpty().allMatch(a -> a.startsWith("https://example.org/"));
    }
  }

  @Test
  void eachLackingCharacterWarnsOnceAndLeavesAMark() {
    Printed pdf = Printed.of(new Block.Heading(1, "a軸b軸c عd"));
    assertThat(pdf.squeezed()).isEqualTo("a\uFFFDb\uFFFDc\uFFFDd");
    assertThat(pdf.output().warnings())
        .satisfiesExactly(
            first -> assertThat(first).contains("U+8EF8 (軸)"),
            second -> assertThat(second).contains("U+0639"));
  }

  @Test
  void aWholeLackingScriptDoesNotFloodTheWarnings() {
    List<String> warnings = Printed.of(new Block.Heading(1, "あいうえおかきくけこさしすせそ")).output().warnings();
    assertThat(warnings).hasSize(11).last().asString().contains("15 of the characters");
  }

  @Test
  void fontsCoverEuropeanTextAndSigns() {
    String text = "Größe żółć Şaft Trục Вал Άξονας − × · ≤ ≥ ≠ ⇒ ∴ ′ ∫ ° µ ⌀ ± ½ ✓";
    for (int level = 1; level <= 3; level += 2) {
      Printed pdf = Printed.of(new Block.Heading(level, text + " e\u0301"));
      assertThat(pdf.output().warnings()).isEmpty();
      assertThat(pdf.squeezed()).contains("GrößeżółćŞaftTrụcВалΆξονας−×·≤≥≠⇒∴′∫°").endsWith("é");
    }
  }

  @Test
  void plotsAreVectorsWithLettering() throws IOException {
    Printed pdf = Printed.of(Samples.plots());
    assertThat(pdf.text()).contains("Failure lines", "Working point", "Goodman", "(MPa)");
    assertThat(pdf.letters()).anyMatch(letter -> !letter.upright());
    try (PDDocument file = pdf.open()) {
      assertThat(file.getPage(0).getResources().getXObjectNames()).isEmpty();
    }
  }
}
