package mdw.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import mdw.source.DeepStack;
import mdw.source.Problem;
import mdw.source.Problems;
import mdw.source.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables, a semicolon stands for a line end. */
class SyntaxErrorTest {
  private static Problem onlyError(String text) {
    List<Problem> errors = Shapes.errors(text.replace(';', '\n'));
    assertThat(errors).hasSize(1);
    return errors.get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '~',
      textBlock =
          """
      b = 3(a + 1) ==> syntax ==> b = 3*(a + 1)
      b = a c ==> syntax ==> b = a * c
      b = 2π ==> syntax ==> b = 2*π
      b = 2 sqrt(x) ==> syntax ==> b = 2 * sqrt(x)
      b = a**2 ==> syntax ==> b = a^2
      b = 2 x 3 ==> syntax ==> b = 2 * 3
      b = 5 mm to in ==> syntax ==> b = 5 mm -> in
      b = [1 2] ==> syntax ==> b = [1, 2]
      b = 1 500 N ==> syntax ==> b = 1500 N
      b = 5 N m ==> syntax ==> b = 5 N*m
      b = a -> N / mm ==> syntax ==> b = a -> N/mm
      b = t [mm] ==> syntax ==> b = t[mm]
      b = x[1] ==> syntax ==> b = item(x, 1)
      b = x[2] ==> syntax ==> b = item(x, 2)
      chek a < b ==> syntax ==> check a < b
      given;  a = 1;check a > 0 ==> syntax ==> given;  a = 1;end;check a > 0
      b = 1,5 mm ==> comma-in-number ==> b = 1.5 mm
      b = (1,5) mm ==> comma-in-number ==> b = (1.5) mm
      b = 1,500 N ==> comma-in-number ==> b = 1500 N
      b = f(1,500) ==> comma-in-number ==> b = f(1500)
      b = [1,500, 2,000] ==> comma-in-number ==> b = [1500, 2,000]
      b = [1,5, 2,5] ==> comma-in-number ==> b = [1.5, 2,5]
      b = [12,000,000] ==> comma-in-number ==> b = [12000000]
      b = 1/2 in ==> ambiguous-unit ==> b = (1/2) in
      b = 2*pi/6 rev ==> ambiguous-unit ==> b = 2*(pi/6) rev
      b = x^2 mm ==> ambiguous-unit ==> b = (x^2) mm
      b = 2 m ^ 2 ==> ambiguous-unit ==> b = (2 m)^ 2
      b = √2 mm ==> ambiguous-unit ==> b = (√2) mm
      """)
  void offersAnEdit(String typed, String code, String mended) {
    Problem error = onlyError(typed);
    Problem.Fix fix = error.fixes().get(0);
    assertThat(error.code()).isEqualTo(code);
    assertThat(
            typed.substring(0, fix.span().start())
                + fix.replacement().replace('\n', ';')
                + typed.substring(fix.span().end()))
        .isEqualTo(mended);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '~',
      textBlock =
          """
      b = 1/2 in ==> write `(1/2) in` or `1 / (2 in)`
      b = 1.2.3 ==> stray point
      b = 5. mm ==> stray point
      b = 2e ==> no exponent
      b = 5 ft 3 in ==> two quantities
      b = 1 1/2 in ==> mixed fraction
      b = 3°75' ==> under 60
      b = 5" ==> inches are written `in`
      b = 1 "Power ==> no closing quote
      b = 1 # note ==> a comment starts with `//`
      b = 1 \u202e ==> U+202E
      b = a mm ==> `(a) mm`
      b = sin 30 deg ==> a function takes brackets
      answer a b ==> a comma
      plot y vs x ==> expected `against`
      expect a 3 ==> expected `=`
      b = (a + 1 ==> `(` is never closed
      b = (a] ==> expected `)`, but found `]`
      b = a) ==> closes no bracket
      b = a + ==> expected a value after `+`
      b = a -> ==> expected a unit after `->`
      b = if a then 1 ==> expected `else`
      b = 2 * if a then 1 else 2 ==> without brackets
      b = 1 "Label" -> mm ==> unexpected `->`
      b = f(1, 2, x from 0 to 1) ==> a range needs
      b = a;  + c ==> the line before ends in an operator
      end = 3 ==> reserved word
      def f(from: mm) = 1 ==> reserved word
      Find the width ==> prose starts with `>`
      end ==> closes no block
      | a |;| 1 | ==> in no table
      table t;| a | b |;| 1 |;end ==> has 1 cell, but the header has 2
      table t;end ==> no header
      solve x from x > 2 ==> needs an equation
      solve x, y from x = y ==> one unknown
      solve x;end ==> no equation
      plot y against x log z ==> `log x` or `log y`
      given;  a = 1;  check a > 0;end ==> holds only lines such as
      def f(x);  solve a;    a = x;  answer a;end ==> this `solve` has no `end`
      """)
  void explains(String typed, String words) {
    Problem error = onlyError(typed);
    assertThat(error.message() + " " + error.help()).contains(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '~',
      textBlock =
          """
      a = 1 +;b = 2 ==> Broken([a]) Step(b 2)
      a =;b = 2 ==> Broken([a]) Step(b 2)
      a = f(1,;b = 2;c = (3) ==> Broken([a]) Step(b 2) Step(c Group(3))
      a = (1;check b ==> Broken([a]) Check(b)
      a = [1,;> Note ==> Broken([a]) Prose([Words(Note)])
      check a <;b = 2 ==> Broken() Step(b 2)
      solve a from;b = 2 "B" 1;c = 3 ==> Broken([a]) Step(c 3)
      given;  a = 1 *;end;b = 2 ==> Broken([a]) Step(b 2)
      given;  a = 1;b = 2 ==> Step(GIVEN a 1) Step(b 2)
      def f(x;  y = x;end;b = 2 ==> Broken(f) Step(b 2)
      def f(x);  y = x +;end ==> Def(f [Parameter(x)] [Broken([y])])
      def f(x);  y = x;;b = 2 ==> Broken(f) Step(b 2)
      def f(x);y = x;;def g() = 1 ==> Broken(f) Def(g [Step(g 1)])
      solve a, b;  a = b;c = 2 "C" ==> Broken([a b]) Step(c 2 Finish(C))
      table t;| a |;| 1 |;b = 2 ==> Broken([t]) Step(b 2)
      """)
  void spoilsOnlyItsOwnStatement(String typed, String shape) {
    Problems out = new Problems();
    Sheet sheet = Parser.parse(Source.of("sheet.mdw", typed.replace(';', '\n')), out);
    assertThat(Shapes.of(sheet.statements())).isEqualTo("[" + shape + "]");
    assertThat(out.list()).hasSize(1);
  }

  @Test
  void refusesWhatIsTooLarge() {
    for (String formula :
        List.of(
            "1e999",
            "1e-999",
            "(".repeat(201) + "1" + ")".repeat(201),
            "-".repeat(5000) + "1",
            "2^".repeat(5000) + "2",
            "not ".repeat(5000) + "a",
            "1" + " + 1".repeat(20_001),
            "a" + ".b".repeat(20_001),
            "[1" + ", 1".repeat(130_000) + "]")) {
      assertThat(DeepStack.call(() -> onlyError("x = " + formula)).code())
          .isEqualTo("limit-exceeded");
    }
  }
}
