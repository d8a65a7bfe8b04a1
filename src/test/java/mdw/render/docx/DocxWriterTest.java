package mdw.render.docx;

import static mdw.render.Notations.amount;
import static mdw.render.Notations.symbol;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TimeZone;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import mdw.render.Markup;
import mdw.render.Output;
import mdw.render.Page;
import mdw.render.Printable;
import mdw.render.Samples;
import mdw.source.Image;
import mdw.working.document.Block;
import mdw.working.document.Document;
import mdw.working.document.Inline;
import mdw.working.document.Line;
import mdw.working.notation.Notation;
import org.junit.jupiter.api.Test;

class DocxWriterTest {
  private static final Page A4 = new Page(false, false, null);

  private static Map<String, byte[]> parts(List<Document> documents, Page page) throws IOException {
    Map<String, byte[]> parts = new TreeMap<>();
    byte[] bytes = new DocxWriter().write(documents, page).bytes();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        parts.put(entry.getName(), zip.readAllBytes());
      }
    }
    return parts;
  }

  private static Markup part(Map<String, byte[]> parts, String name) {
    return Markup.of(Objects.requireNonNull(parts.get(name), name));
  }

  private static Markup body(Document document) throws IOException {
    return part(parts(List.of(document), A4), "word/document.xml");
  }

  @Test
  void everyPartIsWellFormedAndHasAType() throws IOException {
    Map<String, byte[]> parts = parts(Samples.all(), A4);
    List<String> typed = part(parts, "[Content_Types].xml").values("Override", "PartName");
    for (String name : parts.keySet()) {
      if (!name.endsWith(".png")) {
        assertThat(part(parts, name).all("*")).as(name).isNotEmpty();
      }
      if (!name.endsWith(".rels") && !name.startsWith("[")) {
        assertThat(typed).contains("/" + name);
      }
    }
  }

  @Test
  void everyReferenceResolves() throws IOException {
    Map<String, byte[]> parts = parts(Samples.all(), A4);
    Markup body = part(parts, "word/document.xml");
    List<String> related = part(parts, "word/_rels/document.xml.rels").values("Relationship", "Id");
    assertThat(body.values("*", "r:id")).isNotEmpty().isSubsetOf(related);
    assertThat(body.values("*", "r:embed")).isNotEmpty().isSubsetOf(related);
    for (String kind : List.of("w:pStyle", "w:rStyle", "w:tblStyle")) {
      assertThat(body.values(kind, "w:val"))
          .isSubsetOf(part(parts, "word/styles.xml").values("w:style", "w:styleId"));
    }
    assertThat(body.values("w:numId", "w:val"))
        .isSubsetOf(part(parts, "word/numbering.xml").values("w:num", "w:numId"));
    assertThat(body.values("*", "w:anchor"))
        .hasSize(5)
        .isEqualTo(body.values("w:bookmarkStart", "w:name"));
    assertThat(body.values("*", "id")).doesNotHaveDuplicates();
  }

  @Test
  void equationsAreNativeAndAStepKeepsTogether() throws IOException {
    Markup body = body(Samples.belt());
    Markup speed =
        body.all("w:tbl").stream()
            .filter(t -> t.text().contains("31.42"))
            .findFirst()
            .orElseThrow();
    assertThat(speed.texts("m:oMath")).containsExactly("v", "=N⋅D2=31.42 rad/s×1.5 m2=23.56 m/s");
    assertThat(speed.texts("m:num")).containsExactly("N⋅D", "31.42 rad/s×1.5 m");
    assertThat(
            body.all("w:tr").stream().filter(row -> row.text().matches("T[12]\\s*=[0-9.]+ N\\s*")))
        .extracting(row -> row.all("w:keepNext").size())
        .containsExactly(2, 0);
    assertThat(body.text())
        .containsSubsequence(
            "Line shaft",
            "1 mark",
            "(2)",
            "say 125 mm",
            "(next standard flat belt width)",
            "14 x 9",
            "safe (99% used)",
            "FAILS (105% used)",
            "Ans.",
            "Total: 7 marks",
            "Summary");
  }

  @Test
  void aLongSumBreaksBeforeItsOperatorsAndALongFractionFolds() throws IOException {
    Markup body = body(Samples.oversize());
    List<String> lines = body.all("w:tbl").get(1).texts("m:oMath");
    assertThat(lines.subList(2, lines.size()))
        .hasSizeGreaterThan(5)
        .allMatch(l -> l.startsWith("+"));
    assertThat(String.join("", lines).split("kN", -1)).hasSize(25);
    assertThat(body.all("m:num").get(0).all("m:eqArr")).hasSize(1);
  }

  @Test
  void plotsAreShapes() throws IOException {
    Markup body = body(Samples.plots());
    assertThat(body.all("pic:pic")).isEmpty();
    assertThat(body.all("wpg:wgp")).hasSize(2);
    assertThat(body.all("a:path")).extracting(path -> path.all("a:pt").size()).contains(18, 41);
    assertThat(body.texts("wps:txbx")).anyMatch(label -> label.contains("Working point"));
  }

  @Test
  void usersTextStaysText() throws IOException {
    Markup body = body(Samples.hostile());
    assertThat(body.texts("w:t")).contains(Printable.line(Samples.HOSTILE));
    assertThat(body.texts("m:t")).noneMatch(text -> text.contains("\""));
  }

  @Test
  void anAsideThatWouldWrapHasARowOfItsOwn() throws IOException {
    String aside = "a long aside ".repeat(9).strip();
    Line line =
        new Line.Equation(
            false, symbol("d"), Notation.Sign.EQUAL, amount("8"), null, aside, 0, null);
    Block step = new Block.Step(null, null, List.of(line), 0);
    assertThat(body(new Document("", List.of(), List.of(step), false)).texts("w:tr"))
        .map(row -> row.replace("\n", "").strip())
        .containsExactly("d=8", "(" + aside + ")");
  }

  @Test
  void aDamagedPictureIsAWarning() {
    Image cut = Objects.requireNonNull(Image.of(Arrays.copyOf(Samples.picture().bytes(), 10)));
    Block prose = new Block.Prose(List.of(new Inline.Words("![a](a.png)")), Map.of("a.png", cut));
    Output output =
        new DocxWriter().write(List.of(new Document("", List.of(), List.of(prose), false)), A4);
    assertThat(output.warnings()).singleElement().asString().contains("a.png");
  }

  @Test
  void letterPaperIsEightAndAHalfInchesWide() throws IOException {
    Map<String, byte[]> parts = parts(List.of(Samples.belt()), new Page(true, false, null));
    assertThat(part(parts, "word/document.xml").values("w:pgSz", "w:w")).containsExactly("12240");
  }

  @Test
  void theBytesAreTheSameInEveryTimeZone() {
    TimeZone zone = TimeZone.getDefault();
    try {
      TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
      byte[] east = new DocxWriter().write(Samples.all(), A4).bytes();
      TimeZone.setDefault(TimeZone.getTimeZone("America/Anchorage"));
      assertThat(new DocxWriter().write(Samples.all(), A4).bytes()).isEqualTo(east);
    } finally {
      TimeZone.setDefault(zone);
    }
  }

  @Test
  void aWideTableInProseGoesOnBelowSoThatNoNumberIsSplit() throws IOException {
    String table =
        "| Size "
            + "| a ".repeat(12)
            + "|\n"
            + "|---".repeat(13)
            + "|\n| M20 "
            + "| 146876.63 ".repeat(12)
            + "|";
    Block prose = new Block.Prose(List.of(new Inline.Words(table)), Map.of());
    List<Markup> bands = body(new Document("", List.of(), List.of(prose), false)).all("w:tbl");
    assertThat(bands).hasSize(2);
    for (Markup band : bands) {
      assertThat(band.texts("w:t"))
          .containsOnlyOnce("M20")
          .filteredOn("146876.63"::equals)
          .hasSize(6);
      // Eight digits and a point take 4.25 ems of 220 twips, and the cell's margins one more.
      assertThat(band.values("w:gridCol", "w:w").subList(1, 7))
          .allMatch(width -> Integer.parseInt(width) > 5.25 * 220);
    }
  }
}
