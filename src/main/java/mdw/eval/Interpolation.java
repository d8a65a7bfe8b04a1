package mdw.eval;

import java.util.ArrayList;
import java.util.Arrays;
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

  private static final int COST_OF_A_ROW = 10;

  private final Term.Apply term;
  private final List<List<?>> columns = new ArrayList<>();
  private final ListIndex[] indexes;
  private final double[] places;
  private final SheetUnits units;

  private Interpolation(Term.Apply term, List<Object> arguments, Journal journal) {
    this.term = term;
    units = journal.units;
    int ways = arguments.size() / 2;
    for (int i = 0; i <= ways; i++) {
      columns.add((List<?>) arguments.get(i));
      Lists.requireLength(term, columns.get(0).size(), columns.get(i).size());
    }
    places = new double[ways];
    indexes = new ListIndex[ways];
    boolean indexed = true;
    for (int way = 0; way < ways; way++) {
      places[way] = (Double) arguments.get(ways + 1 + way);
      indexed &= journal.indexes.find(columns.get(way)) != null;
      indexes[way] = journal.indexes.of(columns.get(way));
    }
    journal.spend(
        indexed ? ways * ListIndexes.SEARCH_COST : COST_OF_A_ROW * columns.get(0).size(),
        term.span());
  }

  /** The arguments are the values of the term's, with one number for each place. */
  static Reading read(Term.Apply term, List<Object> arguments, Journal journal) {
    Interpolation reader = new Interpolation(term, arguments, journal);
    ListIndex[] ways = reader.indexes;
    return reader.along(0, ways[0].rows(ways.length > 1 ? ways[1] : null));
  }

  /** Reads again what has been evaluated, for the working. */
  public static Reading reread(Term.Apply term, List<Object> arguments, Evaluator reader) {
    reader.journal.allow(COST_OF_A_ROW * ((List<?>) arguments.get(0)).size());
    return read(term, arguments, reader.journal);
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

  private Reading along(int way, KeyedRows rows) {
    if (way == places.length - 1 && rows.disorder >= 0) {
      throw disordered(way, rows);
    }
    double place = places[way];
    int under = rows.sorted.countBelow(place);
    if (under < rows.sorted.countUpTo(place)) {
      return at(way, rows, indexes[way].keys[rows.first(place)]);
    }
    if (under == 0 || under == rows.sorted.size()) {
      throw outside(way, rows);
    }
    double low = rows.sorted.key(under - 1);
    double high = rows.sorted.key(under);
    Reading below = at(way, rows, low);
    Reading above = at(way, rows, high);
    double value = below.value() + (place - low) / (high - low) * (above.value() - below.value());
    return new Between(
        way,
        low,
        below,
        high,
        above,
        Arithmetic.finite(term, Dust.swept(value, Math.abs(below.value()))));
  }

  private Reading at(int way, KeyedRows rows, double key) {
    if (way + 1 < places.length) {
      return along(way + 1, rows.having(key, indexes[way + 1].keys));
    }
    int position = rows.first(key);
    return new Exact(position, (Double) columns.get(way + 1).get(position));
  }

  private Fault disordered(int way, KeyedRows rows) {
    return new Fault(
        "not-monotonic",
        term.arguments().get(way).span(),
        () ->
            "these values must rise or fall throughout, but "
                + (rows.repeats ? "repeat" : "turn")
                + " at row "
                + (rows.disorder + 1),
        () ->
            "pick one run of rows with `lookup all`, or use the two-way form `interpolate(xs, ys, zs, x, y)`");
  }

  private Fault outside(int way, KeyedRows rows) {
    List<?> keys = columns.get(way);
    Term keyTerm = term.arguments().get(way);
    Unit unit = keys instanceof ColumnValues cells ? cells.column().unit() : Messages.unit(keyTerm);
    String name = keys instanceof ColumnValues cells ? cells.column().name() + " = " : "";
    return new Fault(
        Fault.OUT_OF_RANGE,
        term.arguments().get(places.length + 1 + way).span(),
        () ->
            name
                + units.quantity(places[way], keyTerm.type(), unit)
                + " is outside "
                + Messages.origin(keys, "the list")
                + ", which covers "
                + Messages.coverage(
                    Arrays.stream(rows.positions).mapToObj(keys::get).toList(),
                    keyTerm.type(),
                    unit,
                    units)
                + (way > 0 ? " there" : ""),
        () -> "nothing is extrapolated: use a table that covers this value");
  }
}
