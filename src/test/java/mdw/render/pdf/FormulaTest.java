package mdw.render.pdf;

import static mdw.render.Notations.amount;
import static mdw.render.Notations.bracket;
import static mdw.render.Notations.chain;
import static mdw.render.Notations.over;
import static mdw.render.Notations.power;
import static mdw.render.Notations.product;
import static mdw.render.Notations.symbol;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import mdw.program.Term;
import mdw.render.Samples;
import mdw.units.Unit;
import mdw.working.document.Block;
import mdw.working.document.Inline;
import mdw.working.document.Line;
import mdw.working.notation.Notation;
import mdw.working.notation.Notation.Sign;
import org.junit.jupiter.api.Test;

class FormulaTest {
  private static final Notation X = symbol("x");
  private static final Notation LONG_SUM = sum(60);

  @Test
  void equalsSignsLineUp() {
    List<Line> lines =
        List.of(
            Line.Equation.of(product("sigma", "t"), X),
            new Line.Remark(List.of(new Inline.Formula(chain(Sign.EQUAL, symbol("b"), X)))),
            Line.Equation.of(symbol("k_a"), X));
    List<Printed.Letter> signs = Printed.of(new Block.Step(null, null, lines, 0)).all("=");
    assertThat(signs).hasSize(3);
    assertThat(signs)
        .allSatisfy(sign -> assertThat(sign.left()).isCloseTo(signs.get(0).left(), within(0.05)));
  }

  @Test
  void aFractionIsStackedWithoutItsOneLineBrackets() {
    Printed pdf = print(over(product("p", "q"), product("r", "w"), false));
    assertThat(pdf.squeezed()).isEqualTo("y=p·qr·w");
    double line = pdf.all("=").get(0).y();
    assertThat(pdf.all("p").get(0).y()).isLessThan(line - 4);
    assertThat(pdf.all("r").get(0).y()).isGreaterThan(line + 4);
  }

  @Test
  void aSimpleFractionWithinAnotherTakesAStroke() {
    Notation half = over(symbol("p"), symbol("q"), false);
    assertThat(print(over(symbol("r"), chain(Sign.DOT, half, symbol("w")), false)).squeezed())
        .isEqualTo("y=r(p/q)·w");
  }

  @Test
  void aLabelStandsBesideOnlyTheValueThatItNames() {
    Line result = Line.Equation.of(symbol("y"), X);
    Printed alone = Printed.of(new Block.Step("Q", null, List.of(result), 0));
    assertThat(alone.all("y").get(0).y()).isCloseTo(alone.all("Q").get(0).y(), within(0.5));

    Line inner = Line.Equation.of(symbol("w"), X);
    Printed second = Printed.of(new Block.Step("Q", null, List.of(inner, result), 0));
    assertThat(second.all("w").get(0).y()).isGreaterThan(second.all("Q").get(0).y() + 8);
  }

  @Test
  void aLongSumBreaksBeforeItsSigns() {
    Printed pdf = print(LONG_SUM);
    List<Printed.Letter> letters = pdf.letters();
    List<String> openings = new ArrayList<>();
    for (int i = 1; i < letters.size(); i++) {
      if (letters.get(i).y() > letters.get(i - 1).y() + 8 && letters.get(i).y() < 700) {
        openings.add(letters.get(i).text());
      }
    }
    assertThat(openings).isNotEmpty().containsOnly("+");
  }

  @Test
  void whatIsTooWideToStackKeepsItsMeaningOnOneLine() {
    String sum = String.join("+", Collections.nCopies(60, "12.5"));
    Notation wide = over(LONG_SUM, product("a", "b"), false);
    assertThat(print(wide).squeezed()).isEqualTo("y=(" + sum + ")/(a·b)");
    assertThat(print(new Notation.Root(LONG_SUM, 2)).squeezed()).isEqualTo("y=√(" + sum + ")");
    assertThat(print(power(X, LONG_SUM)).squeezed()).isEqualTo("y=x^(" + sum + ")");
    assertThat(print(over(LONG_SUM, amount("2e5"), true)).squeezed()).endsWith("/(2×105)");
    Notation factor = new Notation.Bracket(wide, true);
    assertThat(print(chain(Sign.DOT, factor, X)).squeezed()).isEqualTo("y=((" + sum + ")/(a·b))·x");
  }

  @Test
  void aFractionSlightlyTooWideIsMadeSmaller() {
    // Fourteen terms take about 440 points, where a step has about 390.
    Printed pdf = print(over(sum(14), X, false));
    assertThat(pdf.squeezed()).doesNotContain("/");
    assertThat(pdf.strays()).isEmpty();
  }

  @Test
  void aFractionInAnExponentKeepsItsBrackets() {
    Notation exponent = over(amount("1"), chain(Sign.PLUS, symbol("n"), amount("1")), false);
    assertThat(print(power(X, exponent)).squeezed()).isEqualTo("y=x1/(n+1)");
  }

  @Test
  void aPowerOfTenIsBracketedUnderAnExponent() {
    assertThat(print(power(amount("2e5"), amount("3"))).squeezed()).isEqualTo("y=(2×105)3");
  }

  @Test
  void aConditionStandsUnderItsSignUnlessItIsTooLong() {
    Printed pdf = print(new Notation.Sum(symbol("P"), chain(Sign.LESS, symbol("a"), X)));
    assertThat(pdf.squeezed()).isEqualTo("y=Σa<xP");
    assertThat(pdf.all("<").get(0).y()).isGreaterThan(pdf.all("Σ").get(0).y() + 6);
    assertThat(print(new Notation.Sum(symbol("P"), LONG_SUM)).squeezed())
        .startsWith("y=(ΣPfor12.5+");
    assertThat(print(new Notation.Mean(LONG_SUM)).squeezed()).startsWith("y=(meanof(12.5+");
  }

  @Test
  void theFontsHaveEverySign() {
    assertThat(Printed.of(List.of(Samples.notations()), Printed.A4).squeezed())
        .contains("⟨x−a⟩3", "⌊x⌋", "Φ(z)", "118in", "RA,vertical")
        .doesNotContain(Character.toString(Fonts.STAND_IN));
  }

  @Test
  void deepAndLongFormulasStayOnThePage() {
    List<UnaryOperator<Notation>> wrappers =
        List.of(
            inner -> over(X, chain(Sign.PLUS, amount("1"), inner), false),
            inner -> new Notation.Root(chain(Sign.PLUS, X, inner), 3),
            inner -> power(X, inner),
            inner -> power(bracket(inner), X),
            inner -> new Notation.Sum(X, inner),
            inner -> new Notation.Mean(chain(Sign.PLUS, X, inner)),
            inner -> new Notation.Macaulay(chain(Sign.PLUS, X, inner)),
            inner ->
                new Notation.Range(Term.Reduction.INTEGRATE, X, symbol("u"), inner, amount("1")));
    for (UnaryOperator<Notation> wrapper : wrappers) {
      Notation formula = amount("7");
      for (int i = 0; i < 150; i++) {
        formula = wrapper.apply(formula);
      }
      Printed pdf = print(formula);
      assertThat(pdf.all("x")).hasSize(150);
      assertThat(pdf.strays()).isEmpty();
    }
    Printed pdf = print(sum(5000));
    assertThat(pdf.all("+")).hasSize(4999);
    assertThat(pdf.strays()).isEmpty();
  }

  @Test
  void randomFormulasLoseNothingAndStayOnThePage() {
    Random random = new Random(4);
    List<Block> steps = new ArrayList<>();
    int leaves = 0;
    for (int size = 1; size <= 80; size++) {
      int left = 1 + random.nextInt(size);
      Line line = Line.Equation.of(random(random, left), random(random, size));
      steps.add(new Block.Step(null, null, List.of(line), 1));
      leaves += left + size;
    }
    Printed pdf = Printed.of(steps.toArray(Block[]::new));
    assertThat(pdf.all("N")).hasSize(leaves);
    assertThat(pdf.all("(")).hasSameSizeAs(pdf.all(")"));
    assertThat(pdf.strays()).isEmpty();
  }

  private static Notation random(Random random, int leaves) {
    if (leaves == 1) {
      return amount("123.4", "N");
    }
    int share = 1 + random.nextInt(leaves - 1);
    Notation first = random(random, share);
    Notation second = random(random, leaves - share);
    return switch (random.nextInt(11)) {
      case 0, 1 -> over(first, second, true);
      case 2 -> power(bracket(first), second);
      case 3 -> new Notation.Root(chain(Sign.TIMES, first, second), 2);
      case 4 -> new Notation.Call("max", List.of(first, second));
      case 5 -> new Notation.Sum(first, second);
      case 6 -> new Notation.Mean(chain(Sign.TIMES, first, new Notation.Sum(second, null)));
      case 7 -> power(new Notation.Macaulay(first), second);
      case 8 ->
          new Notation.Applied(
              X, List.of(first, second, new Notation.MixedNumber(1, 3, 8, Unit.ONE)));
      case 9 -> new Notation.Range(Term.Reduction.LARGEST, first, symbol("u"), X, second);
      default -> chain(Sign.PLUS, first, second);
    };
  }

  private static Notation sum(int terms) {
    return chain(Sign.PLUS, Collections.nCopies(terms, amount("12.5")).toArray(Notation[]::new));
  }

  private static Printed print(Notation right) {
    return Printed.of(new Block.Step(null, null, List.of(Line.Equation.of(symbol("y"), right)), 0));
  }
}
