package mdw.eval;

import java.util.List;
import mdw.program.Term;
import mdw.syntax.Statement;
import mdw.units.Unit;

/** Rounds to a step or to a series of standard sizes. */
public final class Sizes {
  private Sizes() {}

  static double round(
      double value, Statement.Rounding rounding, Object choice, Term choiceTerm, Journal journal) {
    if (choice instanceof List<?> series) {
      boolean indexed = journal.indexes.find(series) != null;
      journal.spend(indexed ? ListIndexes.SEARCH_COST : series.size(), choiceTerm.span());
      int position =
          series.size() < ListIndexes.LEAST_LENGTH
              ? position(value, rounding, series)
              : position(value, rounding, series, journal.indexes.of(series).sorted());
      if (position < 0) {
        Unit unit =
            series instanceof ColumnValues cells
                ? cells.column().unit()
                : Messages.unit(choiceTerm);
        throw new Fault(
            Fault.OUT_OF_RANGE,
            choiceTerm.span(),
            () ->
                journal.units.quantity(value, choiceTerm.type(), unit)
                    + " is off the end of "
                    + Messages.origin(series, "the series")
                    + ", which covers "
                    + Messages.coverage(series, choiceTerm.type(), unit, journal.units),
            () -> "no standard size serves: change the design, or choose from a longer series");
      }
      journal.use(series, position);
      return (Double) series.get(position);
    }
    double step = (Double) choice;
    if (step <= 0) {
      throw Fault.domain(
          choiceTerm.span(),
          "a step to round to must be above zero",
          "write a step such as `5 mm`");
    }
    return Arithmetic.finite(choiceTerm, multiple(value, rounding, step));
  }

  private static double multiple(double value, Statement.Rounding rounding, double step) {
    double steps = Dust.snapped(value / step);
    double whole =
        switch (rounding) {
          case UP -> Math.ceil(steps);
          case DOWN -> Math.floor(steps);
          default -> Math.signum(steps) * Math.floor(Dust.snapped(Math.abs(steps) + 0.5));
        };
    // Dividing by 200 is exact where multiplying by 0.005 is not.
    double perUnit = Dust.snapped(1 / step);
    return (perUnit == Math.rint(perUnit) ? whole / perUnit : whole * step) + 0.0;
  }

  /** Whether rounding the value to a step or a series gives this size. */
  public static boolean leadsTo(
      double value, Statement.Rounding rounding, Object choice, double size) {
    if (choice instanceof List<?> series) {
      int position = position(value, rounding, series);
      return position >= 0 && series.get(position).equals(size);
    }
    return multiple(value, rounding, (Double) choice) == size;
  }

  /** Where in a series, of any order, the chosen size stands; -1 off its end. */
  private static int position(double value, Statement.Rounding rounding, List<?> series) {
    int above = -1;
    int below = -1;
    double high = Double.POSITIVE_INFINITY;
    double low = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < series.size(); i++) {
      if (ColumnValues.find(series, i) instanceof Double size) {
        int order = Dust.compare(size, value);
        if (order >= 0 && size < high) {
          above = i;
          high = size;
        }
        if (order <= 0 && size > low) {
          below = i;
          low = size;
        }
      }
    }
    return choose(value, rounding, series, below, above);
  }

  private static int position(
      double value, Statement.Rounding rounding, List<?> series, SortedKeys sizes) {
    int under = sizes.countBelow(value);
    int upTo = sizes.countUpTo(value);
    return choose(
        value,
        rounding,
        series,
        upTo == 0 ? -1 : sizes.position(sizes.firstTie(upTo - 1)),
        under == sizes.size() ? -1 : sizes.position(under));
  }

  private static int choose(
      double value, Statement.Rounding rounding, List<?> series, int below, int above) {
    return switch (rounding) {
      case UP -> above;
      case DOWN -> below;
      default ->
          above < 0 || below < 0
              ? -1
              : Dust.compare((Double) series.get(above) - value, value - (Double) series.get(below))
                      <= 0
                  ? above
                  : below;
    };
  }
}
