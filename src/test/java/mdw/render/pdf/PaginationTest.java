package mdw.render.pdf;

import static mdw.render.Notations.amount;
import static mdw.render.Notations.over;
import static mdw.render.Notations.symbol;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import mdw.render.Samples;
import mdw.working.document.Block;
import mdw.working.document.Inline;
import mdw.working.document.Line;
import org.junit.jupiter.api.Test;

class PaginationTest {
  @Test
  void shortStepsStayWholeAndHeadingsStayWithThem() {
    List<Block> blocks = new ArrayList<>();
    for (int i = 0; i < 60; i++) {
      blocks.add(new Block.Heading(2, "Heading " + i + "."));
      Block step = step(i, 1 + i % 2);
      blocks.add(i % 3 == 0 ? new Block.Procedure("Procedure", null, List.of(step), 0) : step);
    }
    Printed pdf = Printed.of(blocks.toArray(Block[]::new));
    assertThat(pdf.pages()).hasSizeGreaterThan(6);
    for (int i = 0; i < 60; i++) {
      assertThat(pdf.pageOf("End " + i + ".")).isEqualTo(pdf.pageOf("Heading " + i + "."));
    }
    assertThat(pdf.strays()).isEmpty();
  }

  @Test
  void aLongStepIsSplitRatherThanLeaveMuchOfAPageEmpty() {
    Printed pdf = Printed.of(step(0, 14), step(1, 18));
    assertThat(pdf.pageOf("Step 1.")).isEqualTo(1);
    assertThat(pdf.pageOf("End 1.")).isEqualTo(2);
  }

  @Test
  void aStepTallerThanAPageStartsAtOnceAndLosesNothing() {
    Printed pdf = Printed.of(step(0, 1), step(1, 80));
    assertThat(pdf.pageOf("Step 1.")).isEqualTo(1);
    assertThat(pdf.pageOf("End 1.")).isGreaterThan(2);
    assertThat(pdf.all("=")).hasSize(81);
    assertThat(pdf.strays()).isEmpty();
  }

  @Test
  void aLongTableRepeatsItsHead() {
    Printed pdf =
        Printed.of(prose("| Size | Pitch |\n|---|---|\n" + "| M8 | 1.25 |\n".repeat(120)));
    assertThat(pdf.pages())
        .hasSizeGreaterThan(1)
        .allMatch(page -> page.startsWith("Size Pitch M8"));
    assertThat(pdf.all("M")).hasSize(120);
    assertThat(pdf.strays()).isEmpty();
  }

  @Test
  void aShortTableIsNeverSplit() {
    Block table = prose("| Size |\n|---|\n| First |\n| b |\n| c |\n| d |\n| Last |");
    for (int above = 20; above < 28; above++) {
      Printed pdf = Printed.of(step(0, above), table);
      assertThat(pdf.pageOf("Last")).isEqualTo(pdf.pageOf("First"));
    }
  }

  @Test
  void aWideExcerptKeepsEveryColumn() {
    Printed pdf = Printed.of(Samples.oversize());
    for (int i = 1; i <= 24; i++) {
      assertThat(pdf.text()).contains(" " + i + "0.5 ");
    }
  }

  @Test
  void endlessWordsAndDeepProceduresStayOnThePage() {
    String word = "W".repeat(400);
    Block block =
        new Block.Step(
            word, word, List.of(Line.Equation.of(symbol(word + "_" + word), symbol(word))), 1);
    for (int i = 0; i < 60; i++) {
      block = new Block.Procedure("Part", null, List.of(block), 1);
    }
    String table = "| a | b | c |\n|---|---|---|\n" + ("| " + word).repeat(3) + " |";
    Printed pdf = Printed.of(block, prose(word + "\n\n```\n" + word + "\n```\n\n" + table));
    assertThat(pdf.all("W")).hasSize(10 * 400);
    assertThat(pdf.strays()).isEmpty();
  }

  private static Block prose(String markdown) {
    return new Block.Prose(List.of(new Inline.Words(markdown)), Map.of());
  }

  private static Block step(int number, int equations) {
    List<Line> lines =
        new ArrayList<>(
            Collections.nCopies(
                equations, Line.Equation.of(symbol("y"), over(symbol("x"), amount("2"), false))));
    lines.add(Line.Remark.of("End " + number + "."));
    return new Block.Step("Step " + number + ".", null, lines, 0);
  }
}
