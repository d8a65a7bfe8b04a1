package mdw.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import mdw.source.Problem;
import mdw.source.Problems;
import mdw.source.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      a - b - c | ((a - b) - c)
      a + b * c / d | (a + ((b * c) / d))
      -3^2 | Negate((3 ^ 2))
      2^3^2 | (2 ^ (3 ^ 2))
      x^-0.265 * y | ((x ^ Negate(0.265)) * y)
      a < x <= b | Compare([a x b] [< <=])
      not a == b or c and d | (Not(Compare([a b] [=])) or (c and d))
      if a then 1 else if b then 2 else 3 | If(a 1 If(b 2 3))
      f(T, d: 40 mm).b | Field(Call(f [T d {40 mm}]) b)
      [] | ListOf()
      [1,2,3] mm | {ListOf([1 2 3]) mm}
      [100,112,125] | ListOf([100 112 125])
      max(0,1) | Call(max [0 1])
      integrate(w*x, x from 0 m to L) | Range(integrate (w * x) x {0 m} L)
      largest(y, to from 0 to to) | Range(largest y to 0 to)
      lookup keys where .a < d | Lookup(keys Compare([Column(a) d] [<]))
      lookup all t where .ok | Lookup(all t Column(ok))
      lookup all where .ok | Lookup(all Column(ok))
      10 kN/m | {10 kN/m}
      10 kN / m | ({10 kN} / m)
      5 mm/d | {5 mm/d}
      5 kN/(pi*d) | {5 kN/(pi*d)}
      5 kN/(2*d) | ({5 kN} / Group((2 * d)))
      5 mm*2 | ({5 mm} * 2)
      6 mm*sqrt(t[mm]) | ({6 mm} * Call(sqrt [InUnit(t mm)]))
      10 W/(m^2*degC) | {10 W/(m^2*degC)}
      2 MPa^(1/2) * 3 s^-1 | ({2 MPa^(1/2)} * {3 s^-1})
      550 N-m | {550 N-m}
      6.5 kg-m^2 | {6.5 kg-m^2}
      5 mm-d | ({5 mm} - d)
      -20 degC | Negate({20 degC})
      20 * 10^3 N | (20 * {(10 ^ 3) N})
      10^-3 m | {(10 ^ Negate(3)) m}
      S[MPa]^2 | (InUnit(S MPa) ^ 2)
      n[1/in] | InUnit(n 1/in)
      (a + b) N*m | {Group((a + b)) N*m}
      145 N / 10 mm | ({145 N} / {10 mm})
      x / 2 mm | (x / {2 mm})
      17.5×10⁵ Pa − 2 · π | ((17.5 * {(10 ^ 5) Pa}) - (2 * pi))
      d² + 3 mm² – 1 s⁻¹ | (((d ^ 2) + {3 mm²}) - {1 s⁻¹})
      a ≤ b ≠ c ≥ d | Compare([a b c d] [<= != >=])
      √3/2 * √(a + b) | ((Call(sqrt [3]) / 2) * Call(sqrt [(a + b)]))
      30kW + 200 r.p.m. | ({30 kW} + {200 r.p.m.})
      75% * 20 °C * 30° | (({75 %} * {20 °C}) * {30 °})
      3°30' + 1°0′36″ | (Sexagesimal(3.5) + Sexagesimal(1.01))
      .5 + 1e−3 | (0.5 + 1e-3)
      σ_b + S_e’ + S'_e + T₁ | (((sigma_b + S_e') + S_e') + T_1)
      \u00b5 * \u03bc * Δt * côté | (((mu * mu) * Delta_t) * côté)
      5\u00a0mm\t+\u20091\u202fm | ({5 mm} + {1 m})
      “M10” | Text(M10)
      "(\\d+)\\"x" | Text((\\d+)"x)
      """)
  void readsAs(String typed, String shape) {
    assertThat(Shapes.sheet("x = " + typed)).isEqualTo("Step(x " + shape + ")");
  }

  @Test
  void readsOneExpressionFromPartOfASource() {
    Problems out = new Problems();
    Source source = Source.of("--set", "P=40kW;");
    assertThat(Shapes.of(Parser.expression(source, 2, 6, out))).isEqualTo("{40 kW}");
    assertThat(out.list()).isEmpty();
    assertThat(Parser.expression(source, 2, 2, out)).isNull();
    assertThat(out.list())
        .singleElement()
        .extracting(Problem::message)
        .isEqualTo("a value is missing");
  }

  @Test
  void placesCountFromTheStartOfTheSource() {
    Source source = Source.of("sheet.mdw", "> 𝜎\nσ = 1\ny = σ + 20 mm\nz = 3\n");
    List<Statement> part =
        Parser.parse(source, source.lineStart(3), source.lineStart(4), new Problems());
    Expr.Binary sum = (Expr.Binary) ((Statement.Step) part.get(0)).value();
    assertThat(part).hasSize(1);
    assertThat(sum.span().text()).isEqualTo("σ + 20 mm");
    assertThat(sum.operatorSpan().column()).isEqualTo(7);
  }
}
