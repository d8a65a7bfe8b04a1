package mdw.render;

import static mdw.render.Notations.amount;
import static mdw.render.Notations.symbol;
import static mdw.render.Notations.unit;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import mdw.render.docx.DocxWriter;
import mdw.render.html.HtmlWriter;
import mdw.render.latex.LatexWriter;
import mdw.render.pdf.PdfWriter;
import mdw.working.document.Block;
import mdw.working.document.Inline;
import mdw.working.document.Line;
import mdw.working.notation.Notation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Tables, values in a row, cautions and references, format by format. */
class TablesAndNotesTest {
  @ParameterizedTest
  @MethodSource("mdw.render.Written#writers")
  void theMarkFollowsItsRow(Writer writer) throws IOException {
    assertThat(read(writer, table(3, 2)))
        .containsSubsequence("r1c2", "r2c2", mark(writer), "greatest", "r3c1")
        .containsOnlyOnce("greatest");
  }

  @ParameterizedTest
  @MethodSource("mdw.render.Written#writers")
  void aLongAndWideTableLosesNoCell(Writer writer) throws IOException {
    List<String> cells = new ArrayList<>();
    for (int row = 1; row <= 90; row++) {
      for (int column = 1; column <= 20; column++) {
        cells.add(cell(row, column));
      }
    }
    assertThat(read(writer, table(90, 20))).contains(cells).contains("greatest");
  }

  @ParameterizedTest
  @MethodSource("mdw.render.Written#writers")
  void valuesCautionsAndReferencesComeInOrder(Writer writer) throws IOException {
    assertThat(read(writer, notes("Mind")))
        .containsSubsequence(
            "35",
            "(Mind),",
            "17",
            "Mind the step",
            "Summary",
            "Caution",
            "Mind the step",
            "References",
            "Mind the book",
            "Last");
  }

  @ParameterizedTest
  @MethodSource("mdw.render.Written#writers")
  void aUsersMarkupInThemIsPrinted(Writer writer) throws IOException {
    String markup = "<b>*a*</b>|\\bye";
    String printed = writer instanceof LatexWriter ? "\\textbackslash{}bye" : markup;
    assertThat(read(writer, notes(markup)))
        .containsSubsequence(printed, printed, "Summary", printed, "References", printed);
    Line.Heading head = new Line.Heading(new Notation.Word(markup), null, null);
    Line table = new Line.Table(List.of(head), List.of(List.of(markup)), Map.of(0, markup));
    assertThat(read(writer, step(table))).containsSubsequence(printed, printed, printed);
  }

  @Test
  void theHeadOfALongTableIsOnEveryPage() throws IOException {
    List<Block> table = table(120, 2);
    assertThat(read(new PdfWriter(), table).strip().split("Page \\d+ of \\d+"))
        .hasSizeGreaterThan(1)
        .allMatch(page -> page.contains("(kN)"));
    assertThat(Written.by(new DocxWriter(), table).markup().all("w:tblHeader")).hasSize(1);
    assertThat(read(new LatexWriter(), table)).containsSubsequence("kN", "\\endhead", cell(1, 1));
  }

  @Test
  void aTableTooWideForAPhoneAlsoComesInBandsThatLinksReach() throws IOException {
    Markup page = Written.by(new HtmlWriter(), table(2, 7)).markup();
    assertThat(part(page, "on-page").all("table")).hasSize(1);
    assertThat(part(page, "on-phone").all("table"))
        .hasSizeGreaterThan(1)
        .allMatch(band -> band.texts("td").get(0).equals(cell(1, 1)));
    assertThat(part(page, "banded").values("div", "id")).hasSize(7).doesNotHaveDuplicates();
    assertThat(page.values("th", "id")).isEmpty();
  }

  @Test
  void aNarrowTableIsWrittenOnce() throws IOException {
    Markup page = Written.by(new HtmlWriter(), table(2, 2)).markup();
    assertThat(page.all("table")).hasSize(1);
    assertThat(page.values("th", "id")).hasSize(2);
  }

  private static Markup part(Markup page, String name) {
    return page.all("div").stream()
        .filter(div -> div.root().getAttribute("class").equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static String mark(Writer writer) {
    return writer instanceof LatexWriter ? "\\blacktriangleleft" : "◄";
  }

  /** No cell is part of another. */
  private static String cell(int row, int column) {
    return "r" + row + "c" + column + "e";
  }

  /** Its second row is marked. */
  private static List<Block> table(int rows, int columns) {
    List<Line.Heading> heads = new ArrayList<>();
    for (int i = 1; i <= columns; i++) {
      heads.add(new Line.Heading(symbol("F_" + i), unit("kN"), "F" + i));
    }
    List<List<String>> cells =
        IntStream.rangeClosed(1, rows)
            .mapToObj(row -> IntStream.rangeClosed(1, columns).mapToObj(i -> cell(row, i)).toList())
            .toList();
    return step(new Line.Table(heads, cells, Map.of(1, "greatest")));
  }

  private static List<Block> notes(String word) {
    Line values =
        new Line.Values(
            List.of(
                new Block.Datum(symbol("d"), amount("35", "mm"), word, null),
                new Block.Datum(symbol("b"), amount("17", "mm"), null, null)));
    return List.of(
        step(values).get(0),
        new Block.Note("Caution", List.of(new Inline.Words(word + " the step")), false),
        new Block.Summary(List.of(), List.of(), List.of(word + " the step"), List.of()),
        new Block.References(List.of(word + " the book", "Last")));
  }

  private static List<Block> step(Line line) {
    return List.of(new Block.Step(null, null, List.of(line), 0));
  }

  private static String read(Writer writer, List<Block> blocks) throws IOException {
    return Written.by(writer, blocks).text();
  }
}
