package mdw.eval;

import java.util.ArrayList;
import java.util.List;
import mdw.program.Term;
import mdw.units.Unit;

/** Reads between the rows of a table, and never beyond them. */
public final class Interpolation {
  /** How a value was read. */
  public sealed interface Reading {
    double value();
  }

  /** Straight from one row. */
  public record Exact(int position, double value) implements Reading {}

  /** On the straight line between two readings, along the first or second of the key columns. */
  public record Between(
      int way, double lowKey, Reading low, double highKey, Reading high, double value)
      implements Reading {}

  private final Term.Apply term;
  private final List<List<?>> columns;
  private final double[] places;

  private Interpolation(Term.Apply term, List<List<?>> columns, double[] places) {
    this.term = term;
    this.columns = columns;
    this.places = places;
  }

  /** The arguments are the values of the term's, with one number for each place. */
  public static Reading read(Term.Apply term, List<Object> arguments) {
    int ways = arguments.size() / 2;
    List<List<?>> columns = new ArrayList<>();
    double[] places = new double[ways];
    for (int i = 0; i <= ways; i++) {
      columns.add((List<?>) arguments.get(i));
      Lists.requireLength(term, columns.get(0).size(), columns.get(i).size());
    }
    List<Integer> positions = new ArrayList<>();
    for (int i = 0; i < columns.get(0).size(); i++) {
      positions.add(i);
    }
    for (int way = 0; way < ways; way++) {
      List<?> keys = columns.get(way);
      places[way] = (Double) arguments.get(ways + 1 + way);
      positions.removeIf(position -> ColumnValues.find(keys, position) == null);
    }
    return new Interpolation(term, columns, places).along(0, positions);
  }

  /** The rows that a reading rests on. */
  public static List<Integer> positions(Reading reading) {
    if (reading instanceof Between between) {
      List<Integer> positions = new ArrayList<>(positions(between.low()));
      positions.addAll(positions(between.high()));
      return positions;
    }
    return List.of(((Exact) reading).position());
  }

  private Reading along(int way, List<Integer> positions) {
    if (way == places.length) {
      return new Exact(positions.get(0), (Double) columns.get(way).get(positions.get(0)));
    }
    List<?> keys = columns.get(way);
    if (way == places.length - 1) {
      requireOrdered(way, positions);
    }
    double place = places[way];
    double low = Double.NEGATIVE_INFINITY;
    double high = Double.POSITIVE_INFINITY;
    for (int position : positions) {
      double key = (Double) keys.get(position);
      if (Dust.compare(key, place) == 0) {
        return along(way + 1, having(keys, key, positions));
      }
      low = key < place ? Math.max(low, key) : low;
      high = key > place ? Math.min(high, key) : high;
    }
    if (Double.isInfinite(low) || Double.isInfinite(high)) {
      throw outside(way, positions);
    }
    Reading below = along(way + 1, having(keys, low, positions));
    Reading above = along(way + 1, having(keys, high, positions));
    double value = below.value() + (place - low) / (high - low) * (above.value() - below.value());
    return new Between(
        way,
        low,
        below,
        high,
        above,
        Arithmetic.finite(term, Dust.swept(value, Math.abs(below.value()))));
  }

  private static List<Integer> having(List<?> keys, double key, List<Integer> positions) {
    List<Integer> kept = new ArrayList<>(positions);
    kept.removeIf(position -> Dust.compare((Double) keys.get(position), key) != 0);
    return kept;
  }

  private void requireOrdered(int way, List<Integer> positions) {
    List<?> keys = columns.get(way);
    int direction = 0;
    for (int i = 1; i < positions.size(); i++) {
      int order =
          Dust.compare(
              (Double) keys.get(positions.get(i)), (Double) keys.get(positions.get(i - 1)));
      if (order == 0 || order == -direction) {
        int row = positions.get(i) + 1;
        throw new Fault(
            "not-monotonic",
            term.arguments().get(way).span(),
            () ->
                "these values must rise or fall throughout, but "
                    + (order == 0 ? "repeat" : "turn")
                    + " at row "
                    + row,
            () ->
                "pick one run of rows with `lookup all`, or use the two-way form `interpolate(xs, ys, zs, x, y)`");
      }
      direction = order;
    }
  }

  private Fault outside(int way, List<Integer> positions) {
    List<?> keys = columns.get(way);
    Term keyTerm = term.arguments().get(way);
    Unit unit = keys instanceof ColumnValues cells ? cells.column().unit() : Messages.unit(keyTerm);
    String name = keys instanceof ColumnValues cells ? cells.column().name() + " = " : "";
    return new Fault(
        Fault.OUT_OF_RANGE,
        term.arguments().get(places.length + 1 + way).span(),
        () ->
            name
                + Figures.quantity(places[way], keyTerm.type(), unit)
                + " is outside "
                + Messages.origin(keys, "the list")
                + ", which covers "
                + Messages.coverage(
                    positions.stream().map(keys::get).toList(), keyTerm.type(), unit)
                + (way > 0 ? " there" : ""),
        () -> "nothing is extrapolated: use a table that covers this value");
  }
}
