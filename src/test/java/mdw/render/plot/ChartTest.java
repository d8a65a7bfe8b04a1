package mdw.render.plot;

import static mdw.render.Notations.symbol;
import static mdw.render.Notations.unit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.List;
import mdw.render.Markup;
import mdw.render.Samples;
import mdw.render.Unicode;
import mdw.render.plot.Drawing.Ink;
import mdw.render.plot.Drawing.Label;
import mdw.render.plot.Drawing.Marker;
import mdw.render.plot.Drawing.Polyline;
import mdw.working.document.Block;
import mdw.working.document.Block.Point;
import org.junit.jupiter.api.Test;

class ChartTest {
  private static final Block.Plot FAILURE_LINES = (Block.Plot) Samples.plots().blocks().get(1);

  @Test
  void aMarkStandsWhereTheAxesSay() {
    Drawing drawing = Chart.draw(FAILURE_LINES);
    Drawing.At mark = all(drawing, Marker.class).get(0).at();
    // The Goodman line runs from (0, 200) to (600, 0), and the mark is at (150, 80).
    List<Drawing.At> ends = lines(drawing, Ink.CURVE_1).get(0).points();
    assertThat(ends.get(1).x()).isEqualTo(label(drawing, "600").at().x());
    double quarter = (ends.get(1).y() - ends.get(0).y()) / 4;
    assertThat(ends.get(0).y()).isCloseTo(label(drawing, "150").at().y() - quarter, within(4.0));
    assertThat(mark.x()).isCloseTo(0.75 * ends.get(0).x() + 0.25 * ends.get(1).x(), within(1e-9));
    assertThat(mark.y()).isCloseTo(0.4 * ends.get(0).y() + 0.6 * ends.get(1).y(), within(1e-9));
  }

  @Test
  void theLegendLiesUnderTheCurvesAndTellsThemByTheirDashes() {
    Drawing drawing = Chart.draw(FAILURE_LINES);
    assertThat(lines(drawing, Ink.CURVE_1))
        .extracting(Polyline::dash)
        .containsOnly(Drawing.Dash.SOLID);
    assertThat(lines(drawing, Ink.CURVE_2))
        .hasSize(3)
        .extracting(Polyline::dash)
        .containsOnly(Drawing.Dash.DASHED);
    assertThat(label(drawing, "σ_G: Goodman").at().y())
        .isBetween(label(drawing, "σ_m (MPa)").at().y(), drawing.height());
  }

  @Test
  void aMarksLabelKeepsOffTheCurve() {
    Drawing drawing = Chart.draw(rising(new Block.Mark(new Point(5, 0), "Here")));
    Label label = label(drawing, "Here");
    // The line leaves the mark up to the right, where a label would stand by choice.
    assertThat(
            label.anchor() == Drawing.Anchor.END
                || label.at().y() > all(drawing, Marker.class).get(0).at().y())
        .isTrue();
  }

  @Test
  void aLabelWithNoRoomGoesToTheLegend() {
    Drawing drawing = Chart.draw(rising(new Block.Mark(new Point(5, 0), "wordy ".repeat(30))));
    List<String> texts =
        all(drawing, Label.class).stream().map(l -> Unicode.of(l.parts())).toList();
    assertThat(String.join("", texts)).contains("1: " + "wordy ".repeat(30));
    assertThat(all(drawing, Label.class))
        .filteredOn(label -> label.anchor() == Drawing.Anchor.START)
        .allMatch(
            label ->
                label.at().x() + Lettering.width(label.parts(), label.size()) <= drawing.width());
  }

  @Test
  void aCurveThroughZeroGetsAZeroLine() {
    Drawing drawing = Chart.draw(rising(new Block.Mark(new Point(5, 0), null)));
    double zero = all(drawing, Marker.class).get(0).at().y();
    assertThat(lines(drawing, Ink.AXIS))
        .anyMatch(line -> line.points().get(0).y() == zero && line.points().get(1).x() > 300);
  }

  @Test
  void theSvgHoldsHostileLabelsAsText() {
    Block.Plot plot = rising(new Block.Mark(new Point(5, 0), Samples.HOSTILE));
    Markup svg = Markup.of(Svg.of(Chart.draw(plot)).getBytes(StandardCharsets.UTF_8));
    assertThat(svg.all("script")).isEmpty();
    assertThat(svg.text()).contains("<script>alert(1)</script>");
  }

  private static Block.Plot rising(Block.Mark mark) {
    Block.Axis axis = new Block.Axis(symbol("x"), unit("mm"), false);
    List<Point> points = List.of(new Point(0, -5), new Point(10, 5));
    Block.Curve curve = new Block.Curve(symbol("y"), null, List.of(points));
    return new Block.Plot(null, axis, axis, List.of(curve), List.of(mark), List.of());
  }

  private static Label label(Drawing drawing, String text) {
    return all(drawing, Label.class).stream()
        .filter(label -> Unicode.of(label.parts()).equals(text))
        .findFirst()
        .orElseThrow();
  }

  private static List<Polyline> lines(Drawing drawing, Ink ink) {
    return all(drawing, Polyline.class).stream().filter(line -> line.ink() == ink).toList();
  }

  private static <T> List<T> all(Drawing drawing, Class<T> kind) {
    return drawing.shapes().stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}
