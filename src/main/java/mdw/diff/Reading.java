package mdw.diff;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import mdw.eval.ColumnValues;
import mdw.eval.Dust;
import mdw.eval.Figures;
import mdw.render.Unicode;
import mdw.units.Kind;
import mdw.units.Unit;
import mdw.working.notation.Notation;
import org.jspecify.annotations.Nullable;

/** A number, text, truth value or list, with the unit that it is shown in. */
record Reading(Object si, Unit unit) {
  private static final int LONGEST_LIST = 8;

  boolean sameAs(Reading other) {
    return same(si, other.si)
        && (unit.dimension().equals(other.unit.dimension()) || isBareZero() || other.isBareZero());
  }

  private boolean isBareZero() {
    return unit.isOne() && same(si, 0.0);
  }

  static boolean same(@Nullable Object a, @Nullable Object b) {
    if (a instanceof List<?> x && b instanceof List<?> y) {
      return x.size() == y.size() && firstDifference(x, y) == x.size();
    }
    return (a instanceof Double x && b instanceof Double y)
        ? Dust.compare(x, y) == 0
        : Objects.equals(a, b);
  }

  private static int firstDifference(List<?> a, List<?> b) {
    int i = 0;
    while (i < Math.min(a.size(), b.size())
        && same(ColumnValues.find(a, i), ColumnValues.find(b, i))) {
      i++;
    }
    return i;
  }

  private boolean isLike(Reading other) {
    return unit.dimension().equals(other.unit.dimension())
        && unit.kind().isAngular() == other.unit.kind().isAngular()
        && (unit.kind() == Kind.TEMPERATURE_POINT) == (other.unit.kind() == Kind.TEMPERATURE_POINT);
  }

  /** The change from the old value; null from zero, and on a scale whose zero is arbitrary. */
  @Nullable Double percentSince(Reading old) {
    if (si instanceof Double b && old.si instanceof Double a && isLike(old) && unit.offset() == 0) {
      double percent = 100 * ((b - a) / Math.abs(a));
      return Double.isFinite(percent) ? percent : null;
    }
    return null;
  }

  /** The old value and this one, in one unit, with figures enough to tell them apart. */
  List<String> textsSince(Reading old, int leastFigures) {
    Reading before = isLike(old) ? new Reading(old.si, unit) : old;
    int focus = old.si instanceof List<?> a && si instanceof List<?> b ? firstDifference(a, b) : 0;
    int figures = leastFigures;
    while (figures < Figures.MOST && looksAlike(before.si, si, figures)) {
      figures++;
    }
    return List.of(before.text(figures, focus), text(figures, focus));
  }

  /** Whether two numbers that differ would be read as equal, as 2 and 2.000 are. */
  private boolean looksAlike(@Nullable Object a, @Nullable Object b, int figures) {
    if (a instanceof List<?> x && b instanceof List<?> y) {
      for (int i = 0; i < Math.min(x.size(), y.size()); i++) {
        if (looksAlike(ColumnValues.find(x, i), ColumnValues.find(y, i), figures)) {
          return true;
        }
      }
    }
    return a instanceof Double x
        && b instanceof Double y
        && !same(x, y)
        && Double.parseDouble(digits(x, figures)) == Double.parseDouble(digits(y, figures));
  }

  /** The figures that show a short decimal whole, as a datum was typed; else the usual number. */
  int exactFigures() {
    for (int figures = Figures.USUAL; si instanceof Double number && figures <= 9; figures++) {
      double shown = Figures.in(unit, number);
      if (Math.abs(Double.parseDouble(digits(number, figures)) - shown)
          <= 1e-13 * Math.abs(shown)) {
        return figures;
      }
    }
    return Figures.USUAL;
  }

  /** Of a long list, only the part around the element in focus. */
  String text(int figures, int focus) {
    if (!(si instanceof List<?> list)) {
      return Unicode.of(notation(si, unit, figures));
    }
    int start = Math.max(0, Math.min(focus - 1, list.size() - LONGEST_LIST));
    int end = Math.min(list.size(), start + LONGEST_LIST);
    List<String> items = new ArrayList<>();
    if (start > 0) {
      items.add("… " + start + " more");
    }
    for (int i = start; i < end; i++) {
      items.add(Unicode.of(notation(ColumnValues.find(list, i), Unit.ONE, figures)));
    }
    if (end < list.size()) {
      items.add("… " + (list.size() - end) + " more");
    }
    String symbol = Unicode.of(new Notation.Amount("1", unit)).substring(1);
    return "[" + String.join(", ", items) + "]" + symbol;
  }

  private Notation notation(@Nullable Object value, Unit shown, int figures) {
    if (value instanceof Double number) {
      return new Notation.Amount(digits(number, figures), shown);
    }
    return value instanceof String text
        ? new Notation.Text(text)
        : new Notation.Word(value == null ? "(empty)" : value.toString());
  }

  private String digits(double number, int figures) {
    return Figures.of(Figures.in(unit, number), figures);
  }
}
