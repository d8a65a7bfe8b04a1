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

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.imageio.ImageIO;
import mdw.program.Term;
import mdw.source.Image;
import mdw.units.Unit;
import mdw.working.document.Block;
import mdw.working.document.Block.Datum;
import mdw.working.document.Document;
import mdw.working.document.Inline;
import mdw.working.document.Line;
import mdw.working.document.Line.Equation;
import mdw.working.notation.Notation;
import mdw.working.notation.Notation.Sign;

/** Documents that between them use every block, line and notation. Their figures are not sums. */
public final class Samples {
  public static final String HOSTILE =
      "<script>alert(1)</script> \\input{x} $ % _ & # ^^41 ~ `a` ``` | *b* [c](javascript:alert(1))"
          + " \"é ü ß ł Ж\" 軸 😀 \u001b[31m\u0000\u0007\u202e\t}";

  private Samples() {}

  public static List<Document> all() {
    return List.of(belt(), notations(), oversize(), plots(), hostile());
  }

  /** An ordinary design, with every block but a plot. */
  public static Document belt() {
    return BeltSample.document();
  }

  /** Every notation, and awkward names and units. */
  public static Document notations() {
    Notation x = symbol("x");
    Notation less = chain(Sign.LESS, x, amount("0"));
    List<Notation> rights =
        List.of(
            product(
                "sigma_b",
                "S_e'",
                "d_c_req",
                "C_55C4",
                "T1",
                "T_1",
                "key.b",
                "d.calculated",
                "Delta_T",
                "sigma_theta",
                "FS",
                "M_max.at",
                "y''"),
            times(
                amount("1.25e-7", "s^-1"),
                amount("12", "W", "m^-2", "°C^-1"),
                amount("191", "MPa^0.5"),
                amount("3", "µm"),
                amount("5", "%"),
                amount("358.1", "N", "m")),
            chain(
                Sign.MINUS,
                power(bracket(amount("-3")), amount("2")),
                bracket(amount("-3")),
                power(symbol("d_c"), amount("3")),
                power(symbol("S_e'"), amount("-0.085")),
                power(amount("2"), power(x, amount("2")))),
            chain(
                Sign.PLUS,
                new Notation.Root(amount("2"), 2),
                new Notation.Root(over(product("M", "k"), product("pi", "tau"), false), 3),
                new Notation.Root(x, 4)),
            chain(
                Sign.PLUS,
                new Notation.Negation(x),
                new Notation.Abs(over(x, amount("2"), false)),
                power(bracket(over(x, symbol("L"), false)), amount("2"))),
            chain(
                Sign.DOT,
                new Notation.Call("sin", List.of(amount("20", "°"))),
                new Notation.Call("log10", List.of(x)),
                new Notation.Call("round_up", List.of(x, amount("5", "mm")))),
            new Notation.WithUnit(
                new Notation.Items(
                    List.of(amount("1"), amount("2"), new Notation.Word("…"), amount("9"))),
                unit("kN")),
            new Notation.WithUnit(
                bracket(new Notation.Root(new Notation.InUnit(symbol("t"), unit("mm")), 2)),
                unit("mm")),
            new Notation.Conditional(
                chain(
                    Sign.OR,
                    chain(Sign.AND, less, new Notation.Not(new Notation.Word("true"))),
                    chain(Sign.NOT_EQUAL, x, amount("1")),
                    chain(Sign.AT_LEAST, x, amount("9"))),
                new Notation.Text("H7/g6"),
                new Notation.Text("")),
            new Notation.Range(
                Term.Reduction.INTEGRATE,
                over(symbol("M"), product("E", "I"), false),
                symbol("x"),
                amount("0"),
                symbol("L")),
            new Notation.Range(
                Term.Reduction.LARGEST,
                product("w", "x"),
                symbol("x"),
                amount("0"),
                amount("2", "m")),
            new Notation.Range(
                Term.Reduction.SMALLEST,
                chain(Sign.MINUS, x, symbol("a")),
                symbol("x"),
                amount("0"),
                symbol("L")),
            chain(
                Sign.PLUS,
                new Notation.Sum(product("F", "a"), null),
                new Notation.Sum(symbol("P"), chain(Sign.AT_MOST, symbol("x_P"), x))),
            chain(
                Sign.PLUS,
                power(new Notation.Mean(x), amount("2")),
                new Notation.Mean(symbol("sigma_a")),
                new Notation.Mean(symbol("T")),
                new Notation.Mean(product("F", "a"))),
            chain(
                Sign.PLUS,
                power(new Notation.Macaulay(chain(Sign.MINUS, x, symbol("a"))), amount("3")),
                new Notation.Macaulay(over(x, symbol("L"), false))),
            times(
                new Notation.Applied(symbol("M_v"), List.of(x)),
                new Notation.Applied(symbol("Phi"), List.of(symbol("z"))),
                new Notation.Applied(symbol("F"), List.of(amount("4.596", "mm"), x))),
            chain(
                Sign.PLUS,
                new Notation.MixedNumber(1, 1, 8, unit("in")),
                new Notation.MixedNumber(0, 7, 16, unit("in"))),
            product("vertical.R_A", "c.key.b", "gear_1.T_2"),
            chain(
                Sign.PLUS,
                new Notation.Call("round_up", List.of(over(x, symbol("p"), false))),
                new Notation.Call("round_down", List.of(x, amount("1"))),
                new Notation.Call("round_nearest", List.of(x)),
                new Notation.Call("sign", List.of(x))),
            chain(
                Sign.MINUS,
                power(
                    new Notation.Range(
                        Term.Reduction.INTEGRATE,
                        chain(Sign.PLUS, x, symbol("a")),
                        symbol("x"),
                        amount("0"),
                        symbol("L")),
                    amount("2")),
                new Notation.Range(
                    Term.Reduction.LARGEST,
                    new Notation.Abs(x),
                    symbol("x"),
                    amount("0"),
                    symbol("L"))));
    List<Block> blocks = new ArrayList<>(List.of(new Block.Heading(1, "Notation")));
    for (Notation right : rights) {
      blocks.add(step(Equation.of(symbol("y_" + blocks.size()), right)));
    }
    return new Document("Notation", List.of(), blocks, false);
  }

  /** Formulas and a table far wider than a page. It has no heading. */
  public static Document oversize() {
    List<Notation> terms = new ArrayList<>();
    List<Line.Heading> columns = new ArrayList<>();
    List<String> cells = new ArrayList<>();
    for (int i = 1; i <= 24; i++) {
      terms.add(
          times(amount(i + "1.25", "kN"), power(bracket(amount(i + "40", "mm")), amount("2"))));
      columns.add(new Line.Heading(new Notation.Symbol("C_" + i, null), unit("kN"), null));
      cells.add(i + "0.5");
    }
    columns.add(new Line.Heading(new Notation.Symbol("remark", null), null, null));
    cells.add("A long remark on this row of the catalogue. ".repeat(4).strip());
    Notation sum = chain(Sign.PLUS, terms.toArray(Notation[]::new));
    Notation shorter = chain(Sign.PLUS, terms.subList(0, 9).toArray(Notation[]::new));
    Notation list = new Notation.Items(terms.subList(0, 12));
    return new Document(
        "oversize.mdw",
        List.of(),
        List.of(
            new Block.Data(
                "Given",
                List.of(
                    new Datum(
                        symbol("F"),
                        list,
                        "A label that goes on and on. ".repeat(6).strip(),
                        "F"))),
            step(Equation.of(symbol("I"), sum)),
            step(Equation.of(symbol("k"), new Notation.Root(over(shorter, shorter, true), 2))),
            step(Equation.of(shorter, amount("0"))),
            step(new Line.Table(columns, List.of(cells, cells), Map.of())),
            new Block.Answer(List.of(new Datum(symbol("F"), list, null, null)), 0)),
        false);
  }

  /** Two curves, one of them broken, with a mark; then one curve on log axes. */
  public static Document plots() {
    List<Block.Point> gerber = new ArrayList<>();
    List<Block.Point> life = new ArrayList<>();
    for (int i = 0; i <= 40; i++) {
      gerber.add(new Block.Point(15.0 * i, 200 * (1 - i * i / 1600.0)));
      life.add(
          new Block.Point(
              StrictMath.pow(10, 3 + i * 0.075), 540 * StrictMath.pow(200 / 540.0, i / 40.0)));
    }
    List<Block.Point> goodman = List.of(new Block.Point(0, 200), new Block.Point(600, 0));
    return new Document(
        "Plots",
        List.of(),
        List.of(
            new Block.Heading(1, "Plots"),
            new Block.Plot(
                "Failure lines",
                new Block.Axis(symbol("sigma_m"), unit("MPa"), false),
                new Block.Axis(null, unit("MPa"), false),
                List.of(
                    new Block.Curve(symbol("sigma_G"), "Goodman", List.of(goodman)),
                    new Block.Curve(
                        symbol("sigma_p"),
                        null,
                        List.of(gerber.subList(0, 18), gerber.subList(23, 41)))),
                List.of(new Block.Mark(new Block.Point(150, 80), "Working point")),
                List.of(
                    station(0, 200.0, 200.0),
                    station(300, 100.0, Double.NaN),
                    station(600, 0.0, 0.0))),
            new Block.Plot(
                null,
                new Block.Axis(symbol("N"), Unit.ONE, true),
                new Block.Axis(symbol("S_f"), unit("MPa"), true),
                List.of(new Block.Curve(symbol("S_f"), null, List.of(life))),
                List.of(),
                List.of(station(1000, 540.0), station(1e6, 200.0)))),
        false);
  }

  private static Block.Station station(double x, Double... ys) {
    return new Block.Station(x, List.of(ys), List.of(ys));
  }

  /** {@link #HOSTILE} in every place that takes a user's text. */
  public static Document hostile() {
    String bad = HOSTILE;
    Notation text = new Notation.Text(bad);
    Datum datum =
        new Datum(
            new Notation.Symbol("é_軸", new Notation.Definition("x", text, bad)), text, bad, "x");
    List<Inline> sentence = List.of(new Inline.Words(bad), new Inline.Formula(text));
    List<Line> lines =
        List.of(
            new Equation(false, datum.symbol(), Sign.EQUAL, text, text, bad, 1, null),
            new Line.Remark(sentence),
            new Line.Table(
                List.of(
                    new Line.Heading(new Notation.Symbol(bad, null), null, null),
                    new Line.Heading(new Notation.Symbol("b", null), null, null)),
                List.of(List.of(bad, ""), List.of("[1]", "*")),
                Map.of(0, bad)),
            new Line.Values(List.of(datum, datum)));
    Block.Verdict verdict = new Block.Verdict(false, "FAILS");
    Block.Axis axis = new Block.Axis(text, unit("%"), false);
    Block.Point point = new Block.Point(1, 1);
    String markdown =
        "a "
            + bad
            + "\n\n<script>\nalert(1)\n</script>\n\n<img src=x onerror=alert(1)> <javascript:alert(1)>"
            + " ![far](https://example.org/x.png) [odd](<https://example.org/\\\\input{x}\"%#>) &#27; $x$\n\n"
            + "```math\n\\input{x}\\end{verbatim}\n```\n\n"
            + "> - ".repeat(40)
            + "deep\n\n| a |\n|---|\n| ";
    return new Document(
        bad,
        List.of(new Document.Entry("Project", bad)),
        List.of(
            new Block.Heading(1, bad),
            new Block.Prose(
                List.of(
                    new Inline.Words(markdown),
                    new Inline.Formula(new Notation.Abs(text)),
                    new Inline.Words(" |")),
                Map.of()),
            new Block.Data("Given", List.of(datum)),
            new Block.Procedure(bad, bad, List.of(new Block.Step(bad, bad, lines, 1)), 0),
            new Block.Check(bad, lines, verdict, 0),
            new Block.Note("Erratum", sentence, false),
            new Block.Answer(List.of(datum), 0),
            new Block.Plot(
                bad,
                axis,
                axis,
                List.of(new Block.Curve(text, bad, List.of(List.of(point)))),
                List.of(new Block.Mark(point, bad)),
                List.of(station(1, 1.0))),
            new Block.Summary(
                List.of(datum),
                List.of(new Block.SummaryCheck(bad, text, "", verdict)),
                List.of(bad),
                List.of(bad)),
            new Block.References(List.of(bad, "1. " + bad))),
        false);
  }

  private static Block step(Line line) {
    return new Block.Step(null, null, List.of(line), 0);
  }

  /** A PNG of 160 by 60 dots. */
  public static Image picture() {
    BufferedImage dots = new BufferedImage(160, 60, BufferedImage.TYPE_INT_RGB);
    for (int i = 0; i < 160 * 60; i++) {
      dots.setRGB(i % 160, i / 160, i % 160 / 20 % 2 == 0 ? 0x336699 : 0xDDEEFF);
    }
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try {
      ImageIO.write(dots, "png", png);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Objects.requireNonNull(Image.of(png.toByteArray()));
  }
}
