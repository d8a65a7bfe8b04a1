package mdw.render.element;

import java.util.List;
import mdw.render.PointTable;
import mdw.render.plot.Chart;
import mdw.render.plot.Drawing;
import mdw.working.document.Block;

/** A plot as a picture, or else as a few of its points. */
record PlotArt(Block.Plot plot) implements Element.Art {
  @Override
  public Drawing draw(boolean level) {
    return level ? Chart.drawLevel(plot) : Chart.draw(plot);
  }

  @Override
  public List<PointTable> tables() {
    return List.of(PointTable.of(plot));
  }

  @Override
  public List<String> notes() {
    return PointTable.of(plot).notes();
  }
}
