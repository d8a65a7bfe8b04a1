package mdw.render;

import static mdw.render.Notations.amount;
import static mdw.render.Notations.product;
import static mdw.render.Notations.symbol;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import mdw.render.docx.DocxWriter;
import mdw.render.html.HtmlWriter;
import mdw.working.document.Block;
import mdw.working.document.Document;
import mdw.working.document.Line;
import mdw.working.notation.Notation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** How many lines the formula, the values and the result of a step take in each format. */
class StepLayoutTest {
  private static final Notation SHORT = product("p", "q");
  private static final Notation LONG = product("p q r s t ".repeat(5).strip().split(" "));

  @ParameterizedTest
  @MethodSource("mdw.render.Written#writers")
  void oneLineWhereItFits(Writer writer) throws IOException {
    assertThat(lines(writer, SHORT, false)).isEqualTo(1);
  }

  @ParameterizedTest
  @MethodSource("mdw.render.Written#writers")
  void theValuesStayWithTheResultWhereItDoesNot(Writer writer) throws IOException {
    assertThat(lines(writer, LONG, false)).isEqualTo(2);
  }

  @ParameterizedTest
  @MethodSource("mdw.render.Written#writers")
  void threeLinesIfStacked(Writer writer) throws IOException {
    assertThat(lines(writer, SHORT, true)).isEqualTo(3);
  }

  /** Those with an equals sign. */
  private static long lines(Writer writer, Notation side, boolean stacked) throws IOException {
    List<Line> step =
        List.of(
            Line.Equation.of(symbol("y"), side),
            Line.Equation.of(null, side),
            Line.Equation.of(null, amount("6")));
    Written written =
        Written.by(
            writer,
            new Document("", List.of(), List.of(new Block.Step(null, null, step, 0)), stacked));
    if (writer instanceof HtmlWriter) {
      return written.markup().values("div", "class").stream().filter("row"::equals).count();
    } else if (writer instanceof DocxWriter) {
      return written.markup().texts("w:tr").stream().filter(row -> row.contains("=")).count();
    }
    return written.text().lines().filter(line -> line.contains("=")).count();
  }
}
