package mdw.render.text;

import static mdw.render.Notations.amount;
import static mdw.render.Notations.symbol;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import mdw.render.Output;
import mdw.render.Page;
import mdw.render.Samples;
import mdw.render.Unicode;
import mdw.working.document.Block;
import mdw.working.document.Document;
import mdw.working.document.Line;
import mdw.working.notation.Notation;
import org.junit.jupiter.api.Test;

class TextWriterTest {
  private static String text(boolean colour, List<Document> documents) {
    Output output = new TextWriter().write(documents, new Page(false, colour, null));
    return new String(output.bytes(), StandardCharsets.UTF_8);
  }

  private static String text(Document document) {
    return text(false, List.of(document));
  }

  private static String text(Block block) {
    return text(new Document("", List.of(), List.of(block), false));
  }

  @Test
  void stepsAlignOnTheirSigns() {
    assertThat(text(Samples.belt()))
        .contains(
            """
            Width
              σ·b·t = T₁ + b·ρ·t·v²
                ∴ b = T₁/(σ·t − ρ·t·v²) = 122.6 mm, say 125 mm (next standard flat belt width)
            """,
            """
              (T₁ − T₂)·v = P  ⇒  (T₁ − T₂) × 23.56 m/s = 30 kW             (1)
              T₁/T₂ = e^(μ·θ)  ⇒  T₁/T₂ = 2.372                             (2)
            """,
            "= 2.464 MPa ≤ 2.5 MPa    safe (99% used)\n",
            "│ Length\n│ │   l = 1.5 × 50 mm = 75 mm\n");
  }

  @Test
  void aChainThatBreaksAtItsEqualsSignStaysAligned() {
    Notation wide = symbol("a".repeat(60));
    Notation chain = new Notation.Chain(List.of(wide, wide), List.of(Notation.Sign.EQUAL));
    Block step = new Block.Step(null, null, List.of(Line.Equation.of(symbol("x"), chain)), 0);

    assertThat(text(step).lines().map(line -> line.indexOf('='))).containsExactly(4, 4);
  }

  @Test
  void wideAndCombiningCharactersAlignByTheirColumns() {
    Notation one = amount("1");
    List<Block.Datum> data =
        Stream.of("軸", "e\u0301", "ab")
            .map(name -> new Block.Datum(symbol(name), one, null, null))
            .toList();
    assertThat(text(new Block.Data("Given", data)))
        .isEqualTo("Given\n  軸 = 1\n   e\u0301 = 1\n  ab = 1\n");
  }

  @Test
  void marksEndAtTheMargin() {
    assertThat(text(Samples.belt()).lines().filter(line -> line.matches(".* marks?]?")))
        .hasSize(6)
        .allMatch(line -> line.length() == 100);
  }

  @Test
  void longFormulasAndWideTablesFit() {
    assertThat(text(Samples.oversize()).lines()).allMatch(line -> line.length() <= 100);
    assertThat(text(Samples.oversize())).contains("C₁ [kN]", "C₂₄ [kN]", "240.5");
  }

  @Test
  void breakingLosesNothingAndFallsBeforeOperators() {
    Block.Step root = (Block.Step) Samples.oversize().blocks().get(2);
    Notation right = ((Line.Equation) root.lines().get(0)).right();
    List<String> lines = text(root).lines().map(String::strip).toList();
    assertThat(String.join(" ", lines)).isEqualTo("k = " + Unicode.of(right));
    assertThat(lines.subList(1, lines.size()))
        .isNotEmpty()
        .allMatch(line -> line.matches("[+/] .*"));
  }

  @Test
  void controlCharactersNeverReachTheTerminal() {
    assertThat(text(Samples.hostile()))
        .doesNotContainPattern("[\\p{Cc}\\u202e&&[^\\n]]")
        .contains("\\input{x}");
  }

  @Test
  void colourChangesNothingElse() {
    String coloured = text(true, Samples.all());
    assertThat(coloured).contains("\u001b[1;31mFAILS");
    assertThat(coloured.replaceAll("\u001b\\[[0-9;]*m", "")).isEqualTo(text(false, Samples.all()));
  }

  @Test
  void severalDocumentsHaveContentsAndTitles() {
    assertThat(text(false, List.of(Samples.belt(), Samples.oversize())))
        .startsWith("Contents\n  1. Width of a flat belt\n  2. oversize.mdw\n")
        .contains("\n2. oversize.mdw\n═══", "Project:   Line shaft");
  }

  @Test
  void aPlotGivesItsEndsAndItsMarks() {
    assertThat(text(Samples.plots()).replaceAll(" +", " "))
        .contains(
            "N S_f [MPa]", " 1000 540\n", " 1000000 200\n", "Working point: (150 MPa, 80 MPa)");
  }
}
