package mdw.render;

import static mdw.render.Notations.amount;
import static mdw.render.Notations.bracket;
import static mdw.render.Notations.chain;
import static mdw.render.Notations.over;
import static mdw.render.Notations.power;
import static mdw.render.Notations.product;
import static mdw.render.Notations.symbol;
import static mdw.render.Notations.times;
import static mdw.render.Notations.unit;

import java.util.List;
import java.util.Map;
import mdw.units.Unit;
import mdw.working.document.Block;
import mdw.working.document.Block.Datum;
import mdw.working.document.Document;
import mdw.working.document.Inline;
import mdw.working.document.Line;
import mdw.working.document.Line.Equation;
import mdw.working.notation.Notation;
import mdw.working.notation.Notation.Sign;

/** The longest of the {@link Samples}. */
final class BeltSample {
  private BeltSample() {}

  static Document document() {
    Notation v =
        new Notation.Symbol(
            "v", new Notation.Definition("v", amount("23.56", "m", "s^-1"), "Belt speed"));
    Notation pull = bracket(chain(Sign.MINUS, symbol("T_1"), symbol("T_2")));
    Notation ratio = over(symbol("T_1"), symbol("T_2"), false);
    Notation spin = chain(Sign.DOT, symbol("rho"), symbol("t"), power(v, amount("2")));
    Notation speed = amount("23.56", "m", "s^-1");
    Notation limit = chain(Sign.AT_MOST, amount("2.464", "MPa"), amount("2.5", "MPa"));
    Datum width = new Datum(symbol("b"), amount("125", "mm"), "Width", null);
    return new Document(
        "Width of a flat belt",
        List.of(new Document.Entry("Project", "Line shaft"), new Document.Entry("Revision", "B")),
        List.of(
            new Block.Heading(1, "Width of a flat belt"),
            prose(),
            new Block.Data(
                "Given",
                List.of(
                    new Datum(symbol("P"), amount("30", "kW"), "Power", "P"),
                    new Datum(symbol("theta"), amount("165", "°"), "Angle of lap", "theta"),
                    new Datum(symbol("mu"), amount("0.3"), null, "mu"),
                    new Datum(symbol("rho"), amount("1100", "kg", "m^-3"), "Density", "rho"))),
            new Block.Heading(2, "Tensions"),
            new Block.Step(
                "Belt speed",
                "No slip",
                List.of(
                    new Equation(
                        false,
                        symbol("v"),
                        Sign.EQUAL,
                        new Notation.Fraction(product("N", "D"), amount("2"), false),
                        null,
                        null,
                        0,
                        "v"),
                    Equation.of(
                        null,
                        new Notation.Fraction(
                            times(amount("31.42", "rad", "s^-1"), amount("1.5", "m")),
                            amount("2"),
                            true)),
                    Equation.of(null, speed)),
                1),
            new Block.Step(
                "Belt tensions",
                null,
                List.of(
                    numbered(
                        1,
                        chain(Sign.EQUAL, chain(Sign.DOT, pull, v), symbol("P")),
                        chain(Sign.EQUAL, times(pull, speed), amount("30", "kW"))),
                    numbered(
                        2,
                        chain(Sign.EQUAL, ratio, power(symbol("e"), product("mu", "theta"))),
                        chain(Sign.EQUAL, ratio, amount("2.372"))),
                    Line.Remark.of("From (1) and (2):"),
                    Equation.of(symbol("T_1"), amount("2201", "N")),
                    Equation.of(symbol("T_2"), amount("927.7", "N"))),
                2.5),
            new Block.Step(
                "Width",
                null,
                List.of(
                    Equation.of(
                        product("sigma", "b", "t"),
                        chain(Sign.PLUS, symbol("T_1"), chain(Sign.DOT, symbol("b"), spin))),
                    new Equation(
                        true,
                        symbol("b"),
                        Sign.EQUAL,
                        over(symbol("T_1"), chain(Sign.MINUS, product("sigma", "t"), spin), false),
                        null,
                        null,
                        0,
                        "b"),
                    new Equation(
                        false,
                        null,
                        Sign.EQUAL,
                        amount("122.6", "mm"),
                        amount("125", "mm"),
                        "next standard flat belt width",
                        0,
                        null)),
                0),
            key(),
            new Block.Check(
                "Check: Belt stress",
                List.of(
                    Equation.of(symbol("sigma_max"), over(symbol("T"), product("b", "t"), false)),
                    Equation.of(null, limit)),
                new Block.Verdict(true, "safe (99% used)"),
                1),
            new Block.Check(
                "Check: Speed",
                List.of(
                    new Equation(false, v, Sign.AT_MOST, symbol("v_max"), null, null, 0, null),
                    new Equation(
                        false,
                        speed,
                        Sign.GREATER,
                        amount("22.5", "m", "s^-1"),
                        null,
                        null,
                        0,
                        null)),
                new Block.Verdict(false, "FAILS (105% used)"),
                0),
            new Block.Note(
                "Caution",
                List.of(
                    new Inline.Words("Leather stretches above "),
                    new Inline.Formula(amount("60", "°C")),
                    new Inline.Words(".")),
                false),
            new Block.Note(
                "Expected", List.of(new Inline.Words("The book has another figure.")), true),
            new Block.Answer(
                List.of(width, new Datum(symbol("key.b"), amount("14", "mm"), null, null)), 0.5),
            new Block.TotalMarks(7),
            new Block.Summary(
                List.of(width),
                List.of(
                    new Block.SummaryCheck(
                        "Belt stress", limit, "99%", new Block.Verdict(true, "safe")),
                    new Block.SummaryCheck(
                        "Speed",
                        chain(Sign.GREATER, speed, amount("22.5", "m", "s^-1")),
                        "105%",
                        new Block.Verdict(false, "FAILS"))),
                List.of(),
                List.of())),
        false);
  }

  private static Line numbered(int number, Notation equation, Notation substituted) {
    return new Equation(false, equation, Sign.IMPLIES, substituted, null, null, number, null);
  }

  private static Block prose() {
    return new Block.Prose(
        List.of(
            new Inline.Words("A **flat** belt of *leather* carries "),
            new Inline.Formula(amount("30", "kW")),
            new Inline.Words(", with\nthe ratio "),
            new Inline.Formula(over(symbol("T_1"), symbol("T_2"), false)),
            new Inline.Words(
                """
                . See [the notes](https://example.org/a_b?c=1&d=%20#e) and `belts`.

                ### Method

                1. Find the speed.
                2. Find the tensions:
                   - tight side
                   - slack side

                | Belt | Friction | Use |
                |---|--:|:-:|
                | Leather | 0.3 | dry |

                > Guard the drive.

                ```
                v = N * D / 2
                ```

                ---

                ![The drive](drive.png)""")),
        Map.of("drive.png", Samples.picture()));
  }

  private static Block key() {
    Line row =
        new Line.Table(
            List.of(
                new Line.Heading(new Notation.Symbol("size", null), null, null),
                new Line.Heading(new Notation.Symbol("d_upto", null), unit("mm"), null),
                new Line.Heading(new Notation.Symbol("b", null), unit("mm"), null),
                new Line.Heading(new Notation.Symbol("k", null), Unit.ONE, null)),
            List.of(List.of("14 x 9", "50", "14", "0.75")),
            Map.of());
    Block length =
        new Block.Step(
            null,
            null,
            List.of(
                Equation.of(symbol("l"), times(amount("1.5"), amount("50", "mm"))),
                Equation.of(null, amount("75", "mm"))),
            0);
    return new Block.Procedure(
        "Key",
        "Shear and crushing",
        List.of(
            new Block.Step("Section", null, List.of(Line.Remark.of("From Parallel keys:"), row), 0),
            new Block.Procedure("Length", null, List.of(length), 0)),
        2);
  }
}
