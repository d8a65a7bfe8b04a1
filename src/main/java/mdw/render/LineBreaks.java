package mdw.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Chooses where a formula or a sentence is broken into lines. */
public final class LineBreaks {
  /**
   * A place where a line may end.
   *
   * @param index in the text
   * @param cost the lower, the better the place
   * @param offset the width of all that comes before it
   */
  public record Place(int index, int cost, double offset) {}

  private LineBreaks() {}

  /** Each line ends at the cheapest place that leaves it at least a third full. */
  public static List<String> lines(
      CharSequence text, List<Place> places, double width, double firstRoom, double laterRoom) {
    List<String> lines = new ArrayList<>(1);
    Place start = new Place(0, 0, 0);
    int next = 0;
    for (double room = firstRoom;
        width - start.offset() > room && next < places.size();
        room = laterRoom) {
      int chosen = best(places, next, start.offset(), room);
      Place end = places.get(chosen);
      add(text.subSequence(start.index(), end.index()), lines);
      start = end;
      next = chosen + 1;
    }
    add(text.subSequence(start.index(), text.length()), lines);
    return lines.isEmpty() ? List.of("") : lines;
  }

  private static void add(CharSequence line, List<String> lines) {
    String bare = line.toString().strip();
    if (!bare.isEmpty()) {
      lines.add(bare);
    }
  }

  private static int best(List<Place> places, int first, double start, double room) {
    int best = first;
    int bestCost = Integer.MAX_VALUE;
    for (int i = first; i < places.size() && places.get(i).offset() - start <= room; i++) {
      Place place = places.get(i);
      int cost = place.offset() - start < room / 3 ? Integer.MAX_VALUE : place.cost();
      if (cost <= bestCost) {
        best = i;
        bestCost = cost;
      }
    }
    return best;
  }

  /**
   * Cuts a table into bands that fit, and gives the columns of each. The first column tells the
   * rows apart, so it opens every band unless it is wide.
   */
  public static List<List<Integer>> bands(double[] widths, double gap, double room) {
    int repeated = widths.length > 1 && widths[0] <= room / 3 ? 1 : 0;
    double[] rest = Arrays.copyOfRange(widths, repeated, widths.length);
    List<List<Integer>> bands = new ArrayList<>();
    int next = repeated;
    for (int end : ends(rest, gap, repeated == 0 ? room : room - widths[0] - gap)) {
      List<Integer> band = new ArrayList<>(repeated == 0 ? List.of() : List.of(0));
      while (next < repeated + end) {
        band.add(next++);
      }
      bands.add(band);
    }
    return bands;
  }

  private static List<Integer> ends(double[] widths, double gap, double room) {
    List<Integer> ends = filled(widths, gap, room);
    // Narrower bands, while they are no more in number, leave no column alone in the last.
    for (int percent = 98; ends.size() > 1 && percent > 50; percent -= 2) {
      List<Integer> evener = filled(widths, gap, room * percent / 100);
      if (evener.size() > ends.size()) {
        break;
      }
      ends = evener;
    }
    return ends;
  }

  private static List<Integer> filled(double[] widths, double gap, double room) {
    List<Integer> ends = new ArrayList<>();
    double used = 0;
    for (int i = 0; i < widths.length; i++) {
      if (i > 0 && used + widths[i] > room) {
        ends.add(i);
        used = 0;
      }
      used += widths[i] + gap;
    }
    if (widths.length > 0) {
      ends.add(widths.length);
    }
    return ends;
  }
}
