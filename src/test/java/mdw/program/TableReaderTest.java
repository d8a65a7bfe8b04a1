package mdw.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import mdw.program.Table.Column;
import mdw.source.Problem;
import mdw.source.Problems;
import mdw.source.Source;
import mdw.tabular.Csv;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableReaderTest {
  private final Problems out = new Problems();

  /** Reads rows that are parted by slashes with spaces round them. */
  private @Nullable Table read(String rows) {
    return TableReader.read(
        "t", Csv.read(Source.of("t.csv", rows.replace(" / ", "\n"))), Map.of(), out);
  }

  private List<Column> columns(String rows) {
    return Objects.requireNonNull(read(rows)).columns();
  }

  @Test
  void figuresAreKeptAsTypedAndInSi() {
    Column column = columns("size,d over (mm) / a,−2.50 / b, / c,– / d,1e3").get(1);
    assertThat(column.name()).isEqualTo("d_over");
    assertThat(column.cells()).containsExactly("-2.50", "", "", "1e3");
    assertThat(column.numbers()).containsExactly(-0.0025, Double.NaN, Double.NaN, 1.0);
  }

  @Test
  void aColumnIsTextByItsHeadingOrItsCells() {
    assertThat(columns("size,class [text],caution,z,k [-] / M8,8.8,1,12,2 / M10,10.9,,14,3"))
        .extracting(column -> column.unit() == null)
        .containsExactly(true, true, true, false, false);
  }

  @Test
  void aRowOfTotalsIsWarnedOf() {
    assertThat(read("load,F [kN] / a,1 / b,2 / Total,3")).isNotNull();
    assertThat(out.list()).extracting(Problem::code).containsExactly("totals-row");
  }

  @Test
  void greekAndAsciiNamesAreOne() {
    assertThat(columns("σ_b [MPa] / 1").get(0).name()).isEqualTo("sigma_b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          z / 8 / 1O / 12        | bad-table       | 1O
          b [mm] / 14 mm         | bad-table       | 14 mm
          b [mm] / NaN           | bad-table       | NaN
          b [mm] / 1d            | bad-table       | 1d
          b [km] / 1e308         | bad-table       | 1e308
          a;b / 1;1,2,3          | comma-in-number | 1,2,3
          b [mm]                 | bad-table       | b [mm]
          10,20 / 30,40          | bad-table       | 10
          b [mm],b (mm) / 1,2    | duplicate-name  | b (mm)
          F [lb] / 1             | ambiguous-unit  | lb
          """)
  void pointsAtWhatItCannotRead(String rows, String code, String place) {
    assertThat(read(rows)).isNull();
    assertThat(out.list()).hasSize(1);
    assertThat(out.list().get(0).code()).isEqualTo(code);
    assertThat(out.list().get(0).span().text()).isEqualTo(place);
  }
}
