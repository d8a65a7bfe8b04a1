package mdw.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mdw.Diagnostic;
import mdw.Result;
import mdw.Value;
import mdw.Worksheet;
import org.junit.jupiter.api.Test;

/** Reading every row for every value would take each of these sheets past the limit of work. */
class LongTablesTest {
  private static final int ROWS = 8000;

  private static String table(String header, int rows, IntFunction<String> row) {
    return IntStream.range(0, rows)
        .mapToObj(i -> "| " + row.apply(i) + " |\n")
        .collect(Collectors.joining("", "hide table t\n| " + header + " |\n", "end\n"));
  }

  private static Result run(String sheet) {
    Result result = Worksheet.ofText("sheet.mdw", sheet).run();
    assertThat(result.diagnostics()).isEmpty();
    return result;
  }

  private static double[] list(Result result, String name) {
    return result.value(name).items().stream().mapToDouble(Value::si).toArray();
  }

  @Test
  void integratesATorqueTableAsTheTrapezoidRuleDoes() {
    int[] torque = new Random(1).ints(721, -300, 900).toArray();
    double area = 0;
    for (int i = 0; i < 720; i++) {
      area += (torque[i] + torque[i + 1]) / 2.0 * Math.PI / 180;
    }
    Result result =
        run(
            table("theta [deg] | T [N*m]", 721, i -> i + " | " + torque[i])
                + """
                def T(a: deg) = interpolate(t.theta, t.T, a)
                W = integrate(T(a), a from 0 deg to 720 deg)
                W_shifted = integrate(T(a + 0.3 deg), a from -0.3 deg to 719.7 deg)
                W_timed = integrate(T(50 rad/s * u), u from 0 s to 720 deg/(50 rad/s)) * 50/(1 s)
                peak = largest(T(a), a from 0 deg to 720 deg).value
                solve T_m from integrate(T(a) - T_m, a from 0 deg to 720 deg) = 0
                """);
    for (String name : List.of("W", "W_shifted", "W_timed")) {
      assertThat(result.value(name).si()).as(name).isCloseTo(area, within(1e-8 * area));
    }
    assertThat(result.value("T_m").si()).isCloseTo(area / (4 * Math.PI), within(1e-6));
    assertThat(result.value("peak").si())
        .isCloseTo(Arrays.stream(torque).max().orElseThrow(), within(1e-6));
  }

  @Test
  void interpolatesInFallingKeysAndPastEmptyCells() {
    Result result =
        run(
            table("x [1] | y [1]", ROWS, i -> (i % 7 == 3 ? "" : ROWS - i) + " | " + 3 * (ROWS - i))
                + "y = interpolate(t.x, t.y, sequence(2, 7999.5, 15996))");
    double[] found = list(result, "y");
    assertThat(found).hasSize(15_996);
    for (int i = 0; i < found.length; i++) {
      assertThat(found[i]).isCloseTo(3 * (2 + i / 2.0), within(1e-7));
    }
  }

  @Test
  void interpolatesTwoWaysInAGrid() {
    Result result =
        run(
            table(
                    "x [1] | y [1] | z [1]",
                    6400,
                    i -> i % 80 + " | " + i / 80 + " | " + i % 80 * (i / 80))
                + "u = sequence(0, 79, 7901)\nz = interpolate(t.x, t.y, t.z, u, 79 - u)");
    double[] found = list(result, "z");
    for (int i = 0; i <= 7900; i++) {
      assertThat(found[i]).isCloseTo(i / 100.0 * (79 - i / 100.0), within(1e-7));
    }
  }

  @Test
  void roundsToASeriesInAnyOrder() {
    Result result =
        run(
            table("d [1]", ROWS, i -> String.valueOf(4 * (i * 4001 % ROWS)))
                + """
                x = sequence(0, 29999, 30000)
                above = round_up(x, t.d)
                below = round_down(x, t.d)
                near = round_nearest(x, t.d)
                """);
    assertThat(list(result, "above")).isEqualTo(each(30_000, x -> (x + 3) / 4 * 4));
    assertThat(list(result, "below")).isEqualTo(each(30_000, x -> x / 4 * 4));
    assertThat(list(result, "near")).isEqualTo(each(30_000, x -> (x + 2) / 4 * 4));
  }

  private static double[] each(int count, IntFunction<Integer> value) {
    return IntStream.range(0, count).mapToDouble(value::apply).toArray();
  }

  @Test
  void looksUpByBoundsByNumberAndByText() {
    Result result =
        run(
            table(
                    "n [1] | top [1] | code [1] | name",
                    ROWS,
                    i -> i + " | " + (i + 1) + " | " + i * 4001 % ROWS + " | part" + i)
                + """
                def band(x: 1) = (lookup t where .n <= x < .top).n
                def coded(x: 1) = (lookup t where .code = x).code
                def named(x: 1) = (lookup t where .name = item(t.name, x + 1)).n
                x = sequence(0, 7999, 8000)
                a = band(x + 0.5)
                b = coded(x)
                c = named(x)
                """);
    for (String name : List.of("a", "b", "c")) {
      assertThat(list(result, name)).as(name).isEqualTo(each(ROWS, x -> x));
    }
  }

  @Test
  void findsTheRowsThatTryingEachWouldFind() {
    Random random = new Random(2);
    int[] a = random.ints(150, 0, 12).toArray();
    int[] b = random.ints(150, -6, 6).toArray();
    List<String> relations = List.of("<", "<=", "=", "!=", ">=", ">");
    StringBuilder sheet =
        new StringBuilder(
            table("n [1] | a [1] | b [1]", 150, i -> i + " | " + a[i] + " | " + b[i]));
    double[][] expected = new double[144][];
    for (int k = 0; k < expected.length; k++) {
      String first = relations.get(k % 6);
      String second = relations.get(k / 6 % 6);
      int p = random.nextInt(14) - 1;
      int q = random.nextInt(14) - 7;
      IntPredicate meets = i -> holds(a[i], first, p) && holds(q, second, b[i]) && i != 70;
      expected[k] = IntStream.range(0, 150).filter(meets).asDoubleStream().toArray();
      // The tenths leave dust, which a comparison forgives.
      sheet.append(
          "r"
              + k
              + " = (lookup all t where .a "
              + first
              + " "
              + p
              + "*0.1*3/0.3 and "
              + q
              + " "
              + second
              + " .b and .n*2 != 140).n\n");
    }
    Result result = run(sheet.toString());
    for (int k = 0; k < expected.length; k++) {
      assertThat(list(result, "r" + k)).isEqualTo(expected[k]);
    }
  }

  private static boolean holds(int left, String relation, int right) {
    return relation.equals("!=")
        ? left != right
        : relation.contains(left < right ? "<" : left > right ? ">" : "=");
  }

  @Test
  void stillStopsAtAnEmptyCellThatALookupReaches() {
    String sheet =
        table("n [1] | a [1]", 99, i -> i + " | " + (i == 40 ? "" : i))
            + "early = (lookup t where .a >= 30).n\nlate = (lookup t where .a >= 60).n";
    Result result = Worksheet.ofText("sheet.mdw", sheet).run();
    assertThat(result.value("early").si()).isEqualTo(30);
    assertThat(result.diagnostics()).extracting(Diagnostic::code).containsExactly("empty-cell");
  }

  @Test
  void blamesTheStatementThatSpentTheWork() {
    String sheet =
        """
        xs = sequence(1, 2, 100000)
        def f(k: 1) = k*sum(xs)
        dear = f(sequence(1, 2, 450))
        cheap = f(sequence(1, 2, 60))
        """;
    assertThat(Worksheet.ofText("sheet.mdw", sheet).run().diagnostics())
        .singleElement()
        .satisfies(
            limit -> {
              assertThat(limit.code()).isEqualTo("limit-exceeded");
              assertThat(limit.line()).isEqualTo(3);
              assertThat(limit.message()).contains("takes 90 %", "runs out on line 4");
            });
  }
}
