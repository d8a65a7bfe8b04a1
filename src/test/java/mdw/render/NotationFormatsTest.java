package mdw.render;

import static java.nio.charset.StandardCharsets.UTF_8;
import static mdw.render.Notations.amount;
import static mdw.render.Notations.chain;
import static mdw.render.Notations.power;
import static mdw.render.Notations.product;
import static mdw.render.Notations.symbol;
import static mdw.render.Notations.unit;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipInputStream;
import mdw.render.docx.DocxWriter;
import mdw.render.html.HtmlWriter;
import mdw.render.latex.LatexWriter;
import mdw.render.layout.Atom;
import mdw.render.layout.Atoms;
import mdw.render.layout.Extent;
import mdw.render.layout.FormulaCuts;
import mdw.render.markdown.MarkdownText;
import mdw.render.markdown.MarkdownWriter;
import mdw.render.tex.TexMath;
import mdw.working.notation.Ascii;
import mdw.working.notation.Notation;
import mdw.working.notation.Notation.Sign;
import org.junit.jupiter.api.Test;

/** Sums, means, Macaulay brackets, applied symbols and mixed numbers, format by format. */
class NotationFormatsTest {
  private static final Notation X = symbol("x");

  @Test
  void asciiIsWorksheetSyntax() {
    assertThat(
            List.of(
                new Notation.Sum(product("F", "a"), null),
                new Notation.Sum(symbol("P"), chain(Sign.AT_MOST, symbol("x_P"), X)),
                new Notation.Mean(X),
                power(new Notation.Macaulay(chain(Sign.MINUS, X, symbol("a"))), amount("3")),
                new Notation.Applied(symbol("M_v"), List.of(X, amount("2"))),
                new Notation.MixedNumber(1, 1, 8, unit("in")),
                symbol("key.b")))
        .map(Ascii::of)
        .containsExactly(
            "sum(F*a)",
            "sum(select(P, x_P <= x))",
            "mean(x)",
            "max(x - a, 0)^3",
            "M_v(x, 2)",
            "(9/8) in",
            "key.b");
  }

  @Test
  void aMixedNumberIsBracketedUnderAnExponent() {
    assertThat(Unicode.of(power(new Notation.MixedNumber(1, 1, 8, unit("in")), amount("2"))))
        .isEqualTo("(1 1/8 in)²");
  }

  @Test
  void latexAndMarkdownUseTexSigns() {
    for (Writer writer : List.of(new LatexWriter(), new MarkdownWriter())) {
      assertThat(new String(write(writer), UTF_8))
          .contains(
              "\\Sigma\\,F \\cdot a + \\underset{x_P \\le x}{\\Sigma}\\,P",
              "\\bar{\\sigma}_a",
              "\\overline{F \\cdot a}",
              "\\langle x - a\\rangle",
              "\\left\\lceil \\frac{x}{p}\\right\\rceil",
              "M_v(x) \\times \\Phi(z)",
              "1\\tfrac{1}{8}\\,\\text{in}",
              "R_\\text{A,vertical}",
              "\\underset{0 \\le x \\le L}{\\min}",
              "\\left(\\int_{0}^{L}");
    }
  }

  @Test
  void htmlUsesMathMl() {
    String page = new String(write(new HtmlWriter()), UTF_8);
    assertThat(page)
        .contains(
            "<munder><mrow><mi mathvariant=\"normal\">Σ</mi>",
            "class=\"bar\"><mi>σ</mi>",
            ">⟨</mo>",
            ">⌉</mo>",
            "<mn>1</mn><mrow scriptlevel=\"+1\"><mfrac><mn>1</mn><mn>8</mn>",
            "<mi>A,vertical</mi>");
  }

  @Test
  void wordUsesOfficeMath() throws IOException {
    try (ZipInputStream zip =
        new ZipInputStream(new ByteArrayInputStream(write(new DocxWriter())))) {
      while (!zip.getNextEntry().getName().equals("word/document.xml")) {
        zip.closeEntry();
      }
      Markup body = Markup.of(zip.readAllBytes());
      assertThat(body.texts("m:bar")).containsExactly("x", "σ", "T", "F⋅a");
      assertThat(body.texts("m:box")).containsExactly("18", "716");
      assertThat(body.texts("m:limLow")).contains("ΣxP≤x", "min0≤x≤L");
      assertThat(body.values("m:begChr", "m:val")).contains("⟨", "⌈");
      assertThat(body.texts("m:sub")).contains("A,vertical", "key,c");
    }
  }

  @Test
  void longOnesStillBreak() {
    Notation sum =
        chain(Sign.PLUS, Collections.nCopies(40, amount("12.5")).toArray(Notation[]::new));
    for (Notation whole :
        List.of(
            new Notation.Sum(Notations.bracket(sum), null),
            new Notation.Sum(X, chain(Sign.LESS, X, sum)),
            new Notation.Mean(sum),
            power(new Notation.Macaulay(sum), X),
            new Notation.Applied(X, List.of(sum)))) {
      for (Atom line : FormulaCuts.lines(Atoms.of(whole), 30)) {
        assertThat(Extent.of(line).width()).isLessThanOrEqualTo(30);
      }
      assertThat(new TexMath(new MarkdownText(), 30).formula(whole).lines(30, 30))
          .hasSizeGreaterThan(3);
      List<Unicode.Gap> gaps = new ArrayList<>();
      Unicode.append(whole, new StringBuilder(), gaps);
      assertThat(gaps).hasSizeGreaterThanOrEqualTo(39);
    }
  }

  private static byte[] write(Writer writer) {
    return writer.write(List.of(Samples.notations()), new Page(false, false, null)).bytes();
  }
}
