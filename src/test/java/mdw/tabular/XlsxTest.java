package mdw.tabular;

import static java.nio.charset.StandardCharsets.UTF_8;
import static mdw.cli.Call.mdw;
import static mdw.tabular.Workbooks.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import mdw.Diagnostic;
import mdw.Format;
import mdw.Report;
import mdw.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class XlsxTest extends WithTableFile {
  private Result run(byte[] book, String formula) throws IOException {
    return run("t.xlsx", book, formula);
  }

  private static byte[] book(String xml) {
    return new Workbooks().sheet("Sizes", "visible", xml).bytes();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a [N] | 1.44                                  | 1.44
          a [N] | 0.30000000000000004                   | 0.3
          a [N] | 1.5E-9                                | 1.5e-9
          a [N] | '12,5                                 | 12.5
          a     | '3                                    | 3
          a [N] | <c><f>2*7</f><v>14</v></c>            | 14
          a [N] | <c><f>1-1</f><v>0</v></c>             | 0
          a [%] | <c s="1"><v>0.07</v></c>              | 0.07
          a [%] | 7                                     | 0.07
          a     | <c s="1"><v>0.07</v></c>              | 0.07
          a [kN] | <c s="5"><v>2.5</v></c>               | 2500
          a [N] | <c s="4"><v>2.54</v></c>              | 2.54
          """)
  void aCellGivesWhatItHolds(String heading, String cell, double si) throws IOException {
    byte[] book = Workbooks.of("No|" + heading, "A|" + cell, "B|960");

    assertThat(quietly(run(book, "item(t.a, 1)"), null)).isCloseTo(si, within(si * 1e-15));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <c t="e"><f>1/0</f><v>#DIV/0!</v></c> | the error `#DIV/0!`
          <c t="e"><v>#N/A</v></c>              | the error `#N/A`
          <c><f>2*7</f><v></v></c>              | has not been worked out
          <c><f>2*7</f></c>                     | has not been worked out
          <c s="2"><v>45359</v></c>             | `2024-03-08` is not a number
          <c t="b"><v>1</v></c>                 | `TRUE` is not a number
          <c t="s"><v>0</v></c>                 | `shared` is not a number
          <c s="3"><v>14000</v></c>             | shows it in thousands
          <c s="5"><v>12.5</v></c>              | shows `12.5 kN`
          <c><v>1E999</v></c>                   | too large
          <c t="inlineStr"><is><r><t>10</t></r><r><rPr><vertAlign val="superscript"/></rPr><t>3</t></r></is></c> | raised
          """)
  void aCellWithNoFigureIsRefusedByItsNameIfItsColumnIsRead(String cell, String words)
      throws IOException {
    byte[] book = Workbooks.of("Title", "", "z|a [N]", "1|" + cell, "2|5");

    assertThat(quietly(run(book, "sum(t.z)"), null)).isEqualTo(3);
    Diagnostic fault = run(book, "sum(t.a)").diagnostics().get(0);
    assertThat(fault.text(false)).contains("t.xlsx:Sizes!B4: error[bad-table]", words);
    assertThat(List.of(fault.line(), fault.column())).containsExactly(4, 2);
  }

  @Test
  void aFormulaThatGivesNoTextIsAnEmptyCell() throws IOException {
    byte[] book = Workbooks.of("z|a [N]", "1|<c t=\"str\"><f>\"\"</f><v></v></c>", "2|5");

    assertThat(quietly(run(book, "1 N say up t.a"), "N")).isEqualTo(5);
  }

  @Test
  void aZeroThatStandsInForAFormulaIsNotTaken() throws IOException {
    Workbooks book =
        new Workbooks().sheet("Sizes", "visible", rows("a", "<c><f>2*7</f><v>0</v></c>"));

    assertThat(codes(run(book.settings("<calcPr fullCalcOnLoad=\"1\"/>").bytes(), "sum(t.a)")))
        .containsExactly("bad-table");
  }

  @Test
  void aNumberStoredAsTextIsDoubtedAsInCsv() throws IOException {
    assertThat(codes(run(Workbooks.of("z|a [N]", "0.5|'14.000"), "sum(t.a)")))
        .containsExactly("doubtful-number");
  }

  @Test
  void aMergedCellStandsInEveryPlaceThatItCovers() throws IOException {
    StringBuilder merged = new StringBuilder();
    for (String range : List.of("A1:D1", "A2:A3", "B2:C2", "D2:D3", "A4:D4", "B5:B6")) {
      merged.append("<mergeCell ref=\"").append(range).append("\"/>");
    }
    byte[] book =
        book(
            rows("Bearings (kg)", "No|Size (mm)||z", "|d|D|", "Light", "A|20|42|9", "B||47|8")
                + ("<mergeCells>" + merged + "</mergeCells>"));

    assertThat(quietly(run(book, "sum(t.d) + sum(t.D)"), "mm")).isCloseTo(129, within(1e-9));
    assertThat(quietly(run(book, "sum(t.z) + count(t.No)"), null)).isEqualTo(19);
  }

  @Test
  void aNumberMergedAcrossARowIsASubheading() throws IOException {
    String merged = "<mergeCells><mergeCell ref=\"A3:C3\"/></mergeCells>";
    byte[] book = book(rows("No|P [W]|z", "A|4|1", "1500", "B|7|2") + merged);

    assertThat(quietly(run(book, "sum(t.P)"), "W")).isEqualTo(11);
  }

  @Test
  void aStruckRowIsReadWithAWarning() throws IOException {
    Result result = run(Workbooks.of("No|a", "old|<c s=\"6\"><v>1</v></c>", "B|2"), "sum(t.a)");

    assertThat(codes(result)).containsExactly("doubtful-row");
    assertThat(Report.of(result).text(Format.TEXT)).contains("The row “old” is struck through");
    assertThat(result.value("x").si()).isEqualTo(3);
  }

  @Test
  void aLongValueIsPrintedShortAndUsedWhole() throws IOException {
    Result result = run(Workbooks.of("No|a [N]", "A|48.8907849829352"), "item(t, 1).a");

    assertThat(Report.of(result).text(Format.TEXT))
        .contains("48.8908 N")
        .doesNotContain("48.89078");
    assertThat(quietly(result, "N")).isEqualTo(48.8907849829352);
  }

  @Test
  void aHiddenRowIsReadWithAWarning() throws IOException {
    Result result =
        run(book(rows("a", "1", "2").replace("r=\"3\"", "r=\"3\" hidden=\"1\"")), "sum(t.a)");

    assertThat(codes(result)).containsExactly("hidden-row");
    assertThat(result.value("x").si()).isEqualTo(3);
  }

  @Test
  void theSheetIsTheOneNamedOrElseTheFirstThatShowsAnything() throws IOException {
    Workbooks book =
        new Workbooks()
            .sheet("Old", "hidden", rows("a", "1"))
            .sheet("Blank", "visible", rows(""))
            .sheet("Metric #2", "visible", rows("a", "2"));
    assertThat(quietly(run(book.bytes(), "sum(t.a)"), null)).isEqualTo(2);

    byte[] more = book.sheet("Inch", "visible", rows("a", "3")).bytes();
    assertThat(codes(run(more, "sum(t.a)"))).containsExactly("unnamed-sheet");
    assertThat(quietly(run("t.xlsx#inch", more, "sum(t.a)"), null)).isEqualTo(3);
    assertThat(quietly(run("t.xlsx#Metric #2", more, "sum(t.a)"), null)).isEqualTo(2);
    assertThat(run("t.xlsx#Feet", more, "1").diagnostics().get(0).text(false))
        .contains("no sheet `Feet`", "`Inch`");
  }

  @Test
  void csvUnderTheExtensionOfAWorkbookIsStillRead() throws IOException {
    assertThat(quietly(run("a\n4\n".getBytes(UTF_8), "sum(t.a)"), null)).isEqualTo(4);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<c t=\"s\"><v>2000000000</v></c>",
        "<c r=\"ZZZZZZ2\"><v>1</v></c>",
        "<c s=\"-1\"><v>1</v></c>",
        "<c t=\"inlineStr\"><is><t>&other;</t></is></c>",
        "<c><v>1</c>"
      })
  void damageIsRefused(String cell) throws IOException {
    assertThat(run(Workbooks.of("a", cell), "1").diagnostics().get(0).message())
        .contains("damaged");
  }

  @Test
  void aFileCutShortIsRefused() throws IOException {
    byte[] book = Workbooks.of("a", "1");

    assertThat(codes(run(Arrays.copyOf(book, book.length / 2), "1"))).containsExactly("bad-table");
  }

  @Test
  void anEntityIsNeverExpanded() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "private");
    String strings =
        "<!DOCTYPE sst [<!ENTITY e SYSTEM \""
            + other.toUri()
            + "\">]><sst><si><t>&e;</t></si></sst>";
    Workbooks book =
        new Workbooks().sheet("Sizes", "visible", rows("a", "<c t=\"s\"><v>0</v></c>"));

    Result result = run(book.part("xl/sharedStrings.xml", strings).bytes(), "item(t.a, 1)");

    assertThat(codes(result)).containsExactly("bad-table");
    assertThat(result.diagnostics().get(0).text(false)).doesNotContain("private");
  }

  @Test
  void sizesAreLimited() throws IOException {
    Workbooks swollen = new Workbooks().sheet("Sizes", "visible", rows("a", "1"));
    String spaces = "<a>" + " ".repeat(1 << 20) + "</a>";
    for (int part = 0; part <= 100; part++) {
      swollen.part("part" + part, spaces);
    }
    String wide = "<row><c r=\"XFD1\"><v>1</v></c></row>".repeat(200);

    for (byte[] book :
        List.of(
            swollen.bytes(),
            book("<a>".repeat(200) + "</a>".repeat(200)),
            book("<sheetData>" + wide + "</sheetData>"))) {
      assertThat(codes(run(book, "1"))).containsExactly("limit-exceeded");
    }
  }

  @Test
  void casesComeFromASheet() throws IOException {
    Path sheet = Files.writeString(folder.resolve("s.mdw"), "given F = 1 kN\nM = F * 2 m -> N*m\n");
    Path cases =
        Files.write(
            folder.resolve("c.xlsx"), Workbooks.of("Duty|F", "|kN", "<c s=\"7\"><v>7</v></c>|1.5"));

    assertThat(mdw("sweep", sheet, "--cases", cases + "#Sizes", "--show", "M").out())
        .isEqualTo("Duty,F [kN],M [N*m],verdict,note\n007,1.5,3000,ok,\n");
  }

  @Test
  void diffNamesTheCellThatChanged() throws IOException {
    for (String size : List.of("20", "25")) {
      Path side = Files.createDirectory(folder.resolve(size));
      Files.write(side.resolve("t.xlsx"), Workbooks.of("No|d [mm]", "A|" + size));
      Files.writeString(side.resolve("s.mdw"), "table t from \"t.xlsx\"\nx = sum(t.d)\n");
    }

    assertThat(mdw("diff", folder.resolve("20/s.mdw"), folder.resolve("25/s.mdw")).out())
        .contains("d in row 1 of t", "20 mm", "25 mm");
  }
}
