package mdw.eval;

import java.util.ArrayList;
import java.util.List;
import mdw.units.Unit;

/** A few round figures inside a range, in SI. */
final class RoundPlaces {
  private static final int MOST_STEPS = 6;

  private RoundPlaces() {}

  static List<Double> of(double from, double to, Unit unit, boolean logarithmic) {
    double low = unit.fromSi(Math.min(from, to));
    double high = unit.fromSi(Math.max(from, to));
    List<Double> places = new ArrayList<>();
    if (logarithmic && low > 0 && high >= 10 * low) {
      double decades = Math.log10(high) - Math.log10(low);
      double stride = Math.ceil(decades / MOST_STEPS - 1e-9);
      for (int i = 0; i <= MOST_STEPS + 1; i++) {
        double decade = Math.pow(10, Math.floor(Math.log10(low)) + i * stride);
        places.addAll(decades <= 2 ? List.of(decade, 2 * decade, 5 * decade) : List.of(decade));
      }
    } else {
      double step = step((high - low) / MOST_STEPS);
      for (int i = 0; i <= MOST_STEPS; i++) {
        places.add((Math.ceil(low / step) + i) * step);
      }
    }
    return places.stream().filter(x -> x > low && x < high).map(unit::toSi).toList();
  }

  private static double step(double least) {
    double decade = Math.pow(10, Math.floor(Math.log10(least)));
    double figure = least / decade * (1 - 1e-9);
    return decade
        * (figure <= 1 ? 1 : figure <= 2 ? 2 : figure <= 2.5 ? 2.5 : figure <= 5 ? 5 : 10);
  }
}
