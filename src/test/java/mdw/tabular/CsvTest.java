package mdw.tabular;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.stream.Stream;
import mdw.source.Grid;
import mdw.source.Grid.Cell;
import mdw.source.InputException;
import mdw.source.Problem;
import mdw.source.ProblemText;
import mdw.source.Source;
import mdw.source.Span;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
  private static Grid read(String text) {
    return Csv.read(Source.of("t.csv", text));
  }

  private static List<String> texts(String csv) {
    Grid grid = read(csv);
    return Stream.concat(Stream.of(grid.header()), grid.rows().stream())
        .map(row -> String.join("|", row.stream().map(Cell::text).toList()))
        .toList();
  }

  private static Problem refusal(String csv) {
    return assertThrows(InputException.class, () -> read(csv)).diagnostic();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "size,p [mm]\nM8,1.25\nM10,1.5\n",
        "size,p [mm]\rM8,1.25\rM10,1.5",
        "size;p [mm]\r\nM8;1,25\r\nM10;1,5\r\n",
        "size;p [mm]\nM8;1.25\nM10;1.5",
        "size\tp [mm]\nM8\t1,25\nM10\t1,5",
        "sep=;\nsize;p [mm]\nM8;1,25\nM10;1,5",
        "\"size\",\"p [mm]\"\n\"M8\",\"1,25\"\n“M10”, \"1,5\" ",
        "\n,,\nsize,p [mm],,\n,,,\nM8,1.25,,\n\nM10,1.5,,\n,,,\n",
        ",size,p [mm]\n,M8,1.25\n,M10,1.5",
        "size,p [mm]\nM8,1.25,\nM10,1.5,",
        " size ,\tp\u00A0[mm]\t\nM8\u00A0,\t1.25\t\nM10,\t1.5\t",
        "Threads (metric),\nsize,p [mm]\nM8,1.25\nM10,1.5",
        "Threads, coarse\nsize,p [mm]\nM8,1.25\nM10,1.5",
        "Threads; coarse\nRevision,3\n\nsize,p [mm]\nM8,1.25\nM10,1.5",
        "Threads, coarse;\n;\nsize;p [mm]\nM8;1,25\nM10;1,5"
      })
  void everyDialectGivesTheSameTable(String csv) {
    assertThat(texts(csv)).containsExactly("size|p [mm]", "M8|1.25", "M10|1.5");
  }

  @Test
  void quotesHoldSeparatorsQuotesAndLineEnds() {
    assertThat(texts("a,b\n\"x, \"\"y\"\";\nz\",1/2\""))
        .containsExactly("a|b", "x, \"y\"; z|1/2\"");
  }

  @Test
  void otherNumbersSettleWhatASeparatorMeans() {
    assertThat(texts("a;b\n1,500;2,5")).endsWith("1.500|2.5");
    assertThat(texts("a;b\n1.500;2.5")).endsWith("1.500|2.5");
    assertThat(texts("a;b\n1.234,5;12\u00A0500")).endsWith("1234.5|12500");
    assertThat(texts("a,b\n\"1,234.5\",\"1,234,567\"")).endsWith("1234.5|1234567");
    assertThat(texts("a;b\n0,125;1,5E+03")).endsWith("0.125|1.5E+03");
    assertThat(texts("Sizes\nd [mm]\n1,5\n2")).containsExactly("d [mm]", "1.5", "2");
  }

  @Test
  void namesAreNoNumbers() {
    assertThat(texts("part [text],b\n\"1,500\",1 500")).endsWith("1,500|1500");
    assertThat(texts("class [text];b\n8,8;2,5")).endsWith("8.8|2.5");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a,b\n\"1,500\",2.5",
        "a;b\n1,500;2",
        "a;b\n1.500;2,5",
        "a;b\n1.500;2",
        "a\tb\n1,500\t2.5"
      })
  void aNumberThatReadsTwoWaysCannotBeRead(String csv) {
    Problem flaw = read(csv).rows().get(0).get(0).flaw();
    assertThat(flaw.code()).isEqualTo("comma-in-number");
    assertThat(flaw.message()).contains("1500 or 1.5");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"a,b\n1,2\n1,5,2", "a,b\n1,2\n3", "a;b\n1;2\n1;2;3", "a,b,c\n1,2,\n1,5,2,"})
  void refusesARaggedRow(String csv) {
    assertThat(refusal(csv).span().line()).isEqualTo(3);
    assertThat(refusal(csv).message()).contains("but the header has");
  }

  @Test
  void refusesOtherDamage() {
    assertThat(refusal("a,b\n\"1,2\n3,4").message()).contains("not closed");

    assertThat(refusal(" \n,,\n").message()).contains("empty");
  }

  @Test
  void sizesAreLimited() {
    assertThat(read("a\n" + "1\n".repeat(100_000)).rows()).hasSize(100_000);
    assertThat(
            List.of(
                "a\n" + "1\n".repeat(100_001),
                ",".repeat(20_000),
                "a,".repeat(1000) + ("\n" + "1,".repeat(1000)).repeat(1001)))
        .allMatch(csv -> refusal(csv).code().equals("limit-exceeded"));
  }

  @Test
  void cellsKnowTheirPlaces() {
    Span span = read("Title\na;b\n1;  2,5 ").rows().get(0).get(1).span();
    assertThat(span.line() + ":" + span.column() + " " + span.text()).isEqualTo("3:5 2,5");
  }

  @Property(seed = "1", tries = 3000)
  void anyTextIsRefusedWithAPlaceOrGivesRowsOfOneWidth(
      @ForAll
          @Chars({'a', '1', '0', ',', '.', ';', '\t', '\n', '"', ' ', '-', '[', ']'})
          @StringLength(max = 24)
          String csv) {
    try {
      Grid grid = read(csv);
      assertThat(grid.rows()).allMatch(row -> row.size() == grid.header().size());
    } catch (InputException refused) {
      assertThat(ProblemText.of(refused.diagnostic(), false)).startsWith("t.csv:");
    }
  }
}
