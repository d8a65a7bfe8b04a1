package mdw.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import mdw.source.Problem;
import mdw.source.Problems;
import mdw.source.Source;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatterTest {
  static @Nullable String format(String text) {
    return Formatter.format(Source.of("sheet.mdw", text), new Problems());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '~',
      textBlock =
          """
      tau=16 * T/( pi * d ^ 3 ) ==> tau = 16*T / (pi*d^3)
      d=(a/b)^( 1 / 3 )->mm   say up 5mm   "Size" ==> d = (a / b)^(1/3) -> mm say up 5 mm "Size"
      A=pi / 4*d^2*L ==> A = pi/4 * d^2 * L
      x=a/b*c-d / 2 ==> x = a / b * c - d/2
      x=(a+b)*c*- d ==> x = (a + b) * c * -d
      x=- a^ - 2*e^(mu * theta/2) ==> x = -a^-2 * e^(mu*theta/2)
      q=10 kN /m+10kN/m*2 ==> q = 10 kN / m + 10 kN/m * 2
      q=5 N -m+5 N-m ==> q = 5 N - m + 5 N-m
      x=6 mm *sqrt (t[ mm ] * 2) ==> x = 6 mm * sqrt(t[mm]*2)
      x=[1,2 ,300]mm ==> x = [1, 2, 300] mm
      x=f(a ,d :40 °,e:5%) . b ==> x = f(a, d: 40°, e: 5 %).b
      k=lookup  t where.a<=-d ==> k = lookup t where .a <= -d
      σ=2 × √ 3 ² ==> σ = 2×√3²
      check(a)<=b ==> check (a) <= b
      def f (x :[ kN ],n:1=2"N")->1/in=x ==> def f(x: [kN], n: 1 = 2 "N") -> 1/in = x
      plot y against x mark(1,2) ==> plot y against x mark (1, 2)
      ~  ##Shaft  ~ ==> ~## Shaft~
      >Take  {a+b} ==> > Take  {a+b}
      """)
  void spacesALine(String typed, String expected) {
    assertThat(format(typed)).isEqualTo(expected + "\n");
  }

  @Test
  void indentsBlocksAndKeepsCommentsAndBreaks() {
    String typed =
        """

          // Data
        given   // from the drawing

        P = 30 kW        "Power"


              // guessed
            xs = [ // sizes
        1,
                 // rare
        f(2,
        3),
                ] mm
        // last

          end
            def f(x)
        solve a
        a = x +
        1
        end
        end



        table t
        |a [mm]|name|
        |   1  |    |   // none
        |2| "x|y"
        end
        // The end

        """;
    assertThat(format(typed))
        .isEqualTo(
            """
            // Data
            given // from the drawing
              P = 30 kW "Power"

              // guessed
              xs = [ // sizes
                1,
                // rare
                f(2,
                  3),
              ] mm
              // last
            end
            def f(x)
              solve a
                a = x +
                  1
              end
            end

            table t
              | a [mm] | name |
              | 1 | | // none
              | 2 | "x|y" |
            end
            // The end
            """);
  }

  @Test
  void leavesAnEmptyFileEmpty() {
    assertThat(format(" \n\n")).isEmpty();
  }

  @Test
  void refusesAFileWithASyntaxError() {
    Problems out = new Problems();
    assertThat(Formatter.format(Source.of("sheet.mdw", "a=1\nb = (2\n"), out)).isNull();
    assertThat(out.list()).singleElement().extracting(Problem::code).isEqualTo("syntax");
  }

  @Test
  void itsGuardTellsAUnitFromADivision() {
    assertThat(new Likeness().same(tree("q = 10 kN/m"), tree("q=10kN/m"))).isTrue();
    assertThat(new Likeness().same(tree("q = 10 kN/m"), tree("q = 10 kN / m"))).isFalse();
    assertThat(new Likeness().same(tree("q = [1, 2]"), tree("q = [1, 3]"))).isFalse();
  }

  private static List<Statement> tree(String text) {
    return Parser.parse(Source.of("sheet.mdw", text), new Problems()).statements();
  }

  @Test
  void laysOutHiddenStepsCautionsAndCells() {
    String laidOut =
"""
def f(a: mm)
  reference "Book"
  hide
    b = 2*a
    table t "Sizes" source "ISO" reference "Part 1"
      | d [mm] | k [1] |
      | {b - 2 mm} | 1 |
    end
  end
  hide solve c from c = b
  caution "Small" if a < 1 mm
  show t.d, e = 2*t.k "Both"
end
""";
    assertThat(format(laidOut.replaceAll("(?m)^ +", "").replace(" = ", "=").replace(" | ", "|")))
        .isEqualTo(laidOut);
    assertThat(format(laidOut)).isEqualTo(laidOut);
  }
}
