package mdw.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import mdw.source.DeepStack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatementTest {
  /** A semicolon stands for a line end, on both sides. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '~',
      textBlock =
          """
      ~## Shaft // draft~ ==> Heading(2 Shaft)
      use belts;use "a/b.mdw" ==> UseModule(belts);UseFile(Text(a/b.mdw))
      set digits 5;set project "Hoist" ==> Setting(digits 5);Setting(project Hoist)
      d = a -> mm say up 5 mm "Size" marks 2 ==> Step(d a Finish(mm Say(UP {5 mm}) Size 2.0))
      p = a -> 1/in say 3 ==> Step(p a Finish(1/in Say(ADOPT 3)))
      given x = 3 mm "Gap" ==> Step(GIVEN x {3 mm} Finish(Gap))
      assume;  a = 1;  // why;;  b = 2;end ==> Step(ASSUMED a 1);Step(ASSUMED b 2)
      given;table = 1;end;check = table ==> Step(GIVEN table 1);Step(check table)
      to = marks * log marks 1 ==> Step(to (marks * log) Finish(1.0))
      solve x from x = 2 where x > 0 -> mm ==> Solve([x] [Compare([x 2] [=])] [Compare([x 0] [>])] Finish(mm))
      solve a, b "T" marks 3;source * a = b;a > 0;end ==> Solve([a b] [Compare([(source * a) b] [=])] [Compare([a 0] [>])] Finish(T 3.0))
      solve least x from x = 2 ==> Solve(LEAST [x] [Compare([x 2] [=])])
      solve greatest from greatest = 2 ==> Solve([greatest] [Compare([greatest 2] [=])])
      solve a, b;a = b = 2;end ==> Solve([a b] [Compare([a b] [=]) Compare([b 2] [=])])
      check (a) <= 2 marks 1 ==> Check(Compare([Group(a) 2] [<=]) 1.0)
      erratum check a "Slip" ==> Check(a Slip erratum)
      answer a, b.c "Sizes" marks 1 ==> Answer([a Field(b c)] Sizes 1.0)
      expect 2*a = 3 within 1 % "Book" ==> Expect(EXPECT (2 * a) 3 {1 %} Book)
      erratum expect a = 3 ==> Expect(ERRATUM a 3)
      def f(x: N*m, n: 1 = g(k: 2) "N") -> MPa = h(y: x) ==> Def(f [Parameter(x N*m) Parameter(n 1 Call(g [k 2]) N)] MPa [Step(f Call(h [y x]))])
      def f(xs: [kN], t: [text], r);source "S";require r "M";example f(1) = 2;end ==> Def(f [Parameter(xs kN list) Parameter(t text list) Parameter(r)] [Citation(S) Require(r M) Expect(EXAMPLE Call(f [1]) 2)])
      def f();solve a;a = 1;end;end ==> Def(f [Solve([a] [Compare([a 1] [=])])])
      table t from "t.csv" "T" source "S" ==> TableDef(t T S Text(t.csv))
      table t "T";| a [mm] | b |;|---|--:|;| 1 | "x|y" | // note;| | z;end ==> TableDef(t T Grid([a [mm] b] [[1 x|y] [ z]]))
      plot y, M = 2*x against x from 0 to 1 m "T" log y mark (1, 2) "P" mark (3, 4) ==> Plot([Curve(y) Curve(M (2 * x))] x 0 {1 m} T logY [Mark(1 2 P) Mark(3 4)])
      x = a + // first;  b ==> Step(x (a + b))
      x = [;  1,;;  2,;] ==> Step(x ListOf([1 2]))
      x = if a then;1 else;2 ==> Step(x If(a 1 2))
      check a and;b = 2 ==> Check((a and Compare([b 2] [=])))
      def f(a,;b = 2) = a ==> Def(f [Parameter(a) Parameter(b 2)] [Step(f a)])
      > Take {d} as $a/b$.;>;>  - item ==> Prose([Words(Take ) Inserted(d) Words( as ) Typeset((a / b)) Words(.;; - item)])
      > $5 and $6, $5-$6, {a b}, `{d}`, \\{d}, \\$d$ ==> Prose([Words($5 and $6, $5-$6, {a b}, `{d}`, \\{d}, \\$d$)])
      """)
  void readsAs(String typed, String shape) {
    assertThat(Shapes.sheet(typed.replace(';', '\n'))).isEqualTo(shape.replace(';', '\n'));
  }

  @Test
  void readsLongSumsAndDeepBrackets() {
    assertThat(Shapes.errors("x = 1" + " + 1".repeat(20_000))).isEmpty();
    String deep = "x = " + "(".repeat(200) + "1" + ")".repeat(200);
    assertThat(DeepStack.call(() -> Shapes.errors(deep))).isEmpty();
  }
}
