package mdw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import mdw.source.Problems;
import mdw.source.Source;
import mdw.syntax.Expr;
import mdw.syntax.Parser;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;

class WorkingPropertyTest {
  private static final String DATA =
      "a = 10/7\nb = -22/9\nc = 10/7 + 1/3000\nL = 100 mm / 3\nN = 1000 rpm / 7\nphi = 100 deg / 3\n";

  /** Pure numbers, fully bracketed, so that the printer must choose which brackets stay. */
  @Provide
  Arbitrary<String> formulas() {
    Arbitrary<String> leaves =
        Arbitraries.of(
            "a",
            "b",
            "c",
            "2",
            "0.3",
            "(-4)",
            "1.5e3",
            "pi",
            "(L/(2 in))",
            "L[mm]",
            "sin(phi)",
            "(N/(50 rpm))",
            "(N*L/(1 m/s))",
            "exp(a*phi)");
    return Arbitraries.recursive(
        () -> leaves,
        smaller ->
            Arbitraries.oneOf(
                Combinators.combine(smaller, Arbitraries.of("+", "-", "*", "/"), smaller)
                    .as((left, operator, right) -> "(" + left + " " + operator + " " + right + ")"),
                Combinators.combine(
                        Arbitraries.of(
                            "(-%s)",
                            "(%s^2)", "(%s^(-3))", "(2^(%s / 9))", "sqrt(abs(%s))", "max(%s, 1)"),
                        smaller)
                    .as(String::formatted),
                leaves),
        1,
        4);
  }

  @Property(tries = 300, seed = "11", maxDiscardRatio = 20)
  void aPrintedFormulaParsesBackToTheSameTree(@ForAll("formulas") String formula) {
    Result result = Worksheet.ofText("sheet", DATA + "x = 1 + " + formula).run();
    Assume.that(result.status() == Status.OK);

    var steps = Rework.json(result).getAsJsonArray("steps");
    String printed = steps.get(steps.size() - 1).getAsJsonObject().get("formula").getAsString();

    assertThat(shape(printed)).as(printed).isEqualTo(shape("1 + " + formula));
  }

  @Property(tries = 300, seed = "12", maxDiscardRatio = 20)
  void aSubstitutedLineGivesThePrintedResult(@ForAll("formulas") String formula) {
    Result result = Worksheet.ofText("sheet", DATA + "x = " + formula).run();
    Assume.that(result.status() == Status.OK);

    assertThat(Rework.untrueLines(result)).isEmpty();
  }

  @Property(tries = 40, seed = "13")
  void dataInOtherUnitsChangeNoResult(
      @ForAll @DoubleRange(min = 1, max = 900) double kilowatts,
      @ForAll @DoubleRange(min = 20, max = 5000) double rpm,
      @ForAll @DoubleRange(min = 10, max = 200) double megapascals) {
    String steps =
        "T = P / N\nd = (16*T / (pi*tau))^(1/3) say up 5 mm\nk = 1.24 * d[mm]^-0.107\nsolve v from P = v * 2*T/d\n";
    double poundsForce = 0.45359237 * 9.80665;
    Result metric =
        Worksheet.ofText(
                "si",
                "P = %s kW\nN = %s rpm\ntau = %s MPa\n".formatted(kilowatts, rpm, megapascals)
                    + steps)
            .run();
    Result customary =
        Worksheet.ofText(
                "us",
                "P = %s hp\nN = %s rad/s\ntau = %s psi\n"
                        .formatted(
                            kilowatts * 1000 / (550 * 0.3048 * poundsForce),
                            rpm * Math.PI / 30,
                            megapascals * 25.4 * 25.4 / poundsForce)
                    + steps)
            .run();

    for (String name : List.of("T", "d", "k", "v")) {
      assertThat(customary.value(name).si())
          .isCloseTo(metric.value(name).si(), withinPercentage(1e-9));
    }
  }

  private static String shape(String text) {
    return shape(Parser.expression(Source.of("formula", text), 0, text.length(), new Problems()));
  }

  private static String shape(Expr expr) {
    if (expr instanceof Expr.Group group) {
      return shape(group.inner());
    } else if (expr instanceof Expr.Binary binary) {
      return binary.operator() + "(" + shape(binary.left()) + ", " + shape(binary.right()) + ")";
    } else if (expr instanceof Expr.Negate negate) {
      return "NEGATE(" + shape(negate.operand()) + ")";
    } else if (expr instanceof Expr.Call call) {
      return call.function().name()
          + call.arguments().stream().map(argument -> shape(argument.value())).toList();
    }
    return expr.span().text();
  }
}
