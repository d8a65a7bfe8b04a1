package mdw.render;

import java.util.Collection;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import mdw.working.document.Block;

/** Chooses which of too many points of a plot to print. */
final class Shortlist {
  private Shortlist() {}

  /**
   * The ends, each curve's greatest and least values, the marked points, and then always the point
   * that lies furthest from the lines between those already chosen.
   */
  static NavigableSet<Integer> of(List<Block.Station> all, Collection<Integer> marked, int most) {
    NavigableSet<Integer> chosen = new TreeSet<>(List.of(0, all.size() - 1));
    for (int curve = 0; curve < all.get(0).before().size() && chosen.size() + 2 <= most; curve++) {
      chosen.add(extreme(all, curve, 1));
      chosen.add(extreme(all, curve, -1));
    }
    for (int index : marked) {
      if (chosen.size() < most) {
        chosen.add(index);
      }
    }
    while (chosen.size() < Math.min(most, all.size())) {
      chosen.add(furthest(all, chosen));
    }
    return chosen;
  }

  private static int extreme(List<Block.Station> all, int curve, int sign) {
    int best = 0;
    double top = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < all.size(); i++) {
      double value =
          Math.max(sign * all.get(i).before().get(curve), sign * all.get(i).after().get(curve));
      if (value > top) {
        top = value;
        best = i;
      }
    }
    return best;
  }

  private static int furthest(List<Block.Station> all, NavigableSet<Integer> chosen) {
    int best = 0;
    double furthest = -1;
    int from = 0;
    for (int to : chosen) {
      for (int i = from + 1; i < to; i++) {
        double distance = distance(all.get(from), all.get(i), all.get(to));
        if (distance > furthest) {
          furthest = distance;
          best = i;
        }
      }
      from = to;
    }
    return best;
  }

  private static double distance(Block.Station from, Block.Station at, Block.Station to) {
    double along = from.x() == to.x() ? 0 : (at.x() - from.x()) / (to.x() - from.x());
    double furthest = 0;
    for (int curve = 0; curve < at.before().size(); curve++) {
      double line = from.after().get(curve) * (1 - along) + to.before().get(curve) * along;
      double off =
          Math.max(Math.abs(at.before().get(curve) - line), Math.abs(at.after().get(curve) - line));
      furthest = off > furthest ? off : furthest;
    }
    return furthest;
  }
}
