package mdw.render.tex;

import static mdw.render.Notations.amount;
import static mdw.render.Notations.bracket;
import static mdw.render.Notations.chain;
import static mdw.render.Notations.over;
import static mdw.render.Notations.power;
import static mdw.render.Notations.product;
import static mdw.render.Notations.symbol;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import mdw.render.Samples;
import mdw.render.element.Element;
import mdw.working.document.Block;
import mdw.working.document.Line;
import mdw.working.notation.Notation;
import mdw.working.notation.Notation.Sign;
import org.junit.jupiter.api.Test;

class TexMathTest {
  private static final Notation SUM = chain(Sign.PLUS, symbol("a"), symbol("b"), symbol("c"));

  private record Bare() implements Dialect {
    @Override
    public String upright(String text) {
      return "\\text{" + text + "}";
    }

    @Override
    public double width(String text) {
      return 0.5 * text.length();
    }
  }

  private static String tex(Notation notation, double room) {
    return new TexMath(new Bare(), room).formula(notation).tex();
  }

  @Test
  void namesAndAmountsAreTypeset() {
    assertThat(tex(product("sigma_b", "S_e'", "d_c_req", "Delta_T", "FS"), 40))
        .isEqualTo(
            "\\sigma_b \\cdot S'_e \\cdot d_\\text{c,req} \\cdot \\Delta T \\cdot \\text{FS}");
    assertThat(tex(amount("-1.25e-7", "s^-1"), 40))
        .isEqualTo("-1.25 \\times 10^{-7}\\,\\text{s}^{-1}");
    assertThat(tex(amount("20", "°"), 40)).isEqualTo("20^\\circ");
  }

  @Test
  void stackingDropsOnlyTheBracketsOfOneLine() {
    assertThat(tex(over(SUM, SUM, false), 40)).isEqualTo("\\frac{a + b + c}{a + b + c}");
    assertThat(tex(power(bracket(over(symbol("x"), SUM, false)), SUM), 40))
        .isEqualTo("\\left(\\frac{x}{a + b + c}\\right)^{a + b + c}");
  }

  @Test
  void nestedFractionsKeepTheirSizeAndExponentsTakeAStroke() {
    Notation inner = new Notation.Bracket(over(symbol("x"), SUM, false), true);
    Notation outer = over(amount("1"), inner, false);
    assertThat(tex(outer, 40)).isEqualTo("\\dfrac{1}{\\dfrac{x}{a + b + c}}");
    assertThat(tex(power(symbol("y"), new Notation.Bracket(outer, true)), 40))
        .isEqualTo("y^{1/(x/(a + b + c))}");
  }

  @Test
  void aPowerRaisesTheWholeOfItsBase() {
    assertThat(tex(power(amount("2e5"), amount("2")), 40)).isEqualTo("(2 \\times 10^5)^2");
    assertThat(tex(power(symbol("S'"), amount("2")), 40)).isEqualTo("{S'}^2");
  }

  @Test
  void whatIsTooWideToStackGetsItsBracketsBack() {
    assertThat(tex(over(SUM, product("x", "y"), false), 4))
        .isEqualTo("\\bigl(a + b + c\\bigr) \\,\\big/\\, \\bigl(x \\cdot y\\bigr)");
    assertThat(tex(new Notation.Root(SUM, 3), 4)).isEqualTo("\\bigl[a + b + c\\bigr]^{1/3}");
  }

  @Test
  void noLineEndsInsideAGroup() {
    Block.Step root = (Block.Step) Samples.oversize().blocks().get(2);
    List<Line.Equation> run = root.lines().stream().map(Line.Equation.class::cast).toList();
    Element.Equations equations = new Element.Equations(run, false, null);
    for (int room = 8; room <= 120; room += 4) {
      List<List<TexRows.Row>> alignments = new TexRows(new Bare(), room).alignments(equations);
      for (TexRows.Row row : alignments.stream().flatMap(List::stream).toList()) {
        assertThat(count(row.tex(), "{")).isEqualTo(count(row.tex(), "}"));
        assertThat(count(row.tex(), "\\left")).isEqualTo(count(row.tex(), "\\right"));
      }
    }
  }

  private static int count(String text, String part) {
    return text.split(Pattern.quote(part), -1).length;
  }
}
