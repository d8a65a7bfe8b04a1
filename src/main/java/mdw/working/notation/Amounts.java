package mdw.working.notation;

import java.util.ArrayList;
import java.util.List;
import mdw.eval.ColumnValues;
import mdw.eval.Figures;
import mdw.eval.Frame;
import mdw.eval.Row;
import mdw.eval.Selection;
import mdw.units.Unit;
import org.jspecify.annotations.Nullable;

/** Values as notation. */
public final class Amounts {
  public static final String ELLIPSIS = "…";
  public static final int LONGEST_LIST = 24;

  private Amounts() {}

  public static Notation.Amount number(double si, Unit unit, int figures) {
    return new Notation.Amount(Figures.of(Figures.in(unit, si), figures), unit);
  }

  /** A value of any type. A long list loses its middle. */
  public static Notation of(@Nullable Object value, Unit unit, int figures) {
    if (value instanceof Double si) {
      return number(si, unit, figures);
    } else if (value instanceof String text) {
      return new Notation.Text(text);
    } else if (value instanceof List<?> list) {
      return list(list, unit, figures);
    } else if (value instanceof Row row) {
      return new Notation.Word("row " + (row.index() + 1) + " of " + row.table().name());
    } else if (value instanceof Selection rows) {
      return new Notation.Word(
          rows.size() + (rows.size() == 1 ? " row of " : " rows of ") + rows.table().name());
    }
    return new Notation.Word(value instanceof Boolean truth ? truth.toString() : ELLIPSIS);
  }

  private static Notation list(List<?> list, Unit unit, int figures) {
    List<Notation> items = new ArrayList<>();
    boolean cut = list.size() > LONGEST_LIST;
    for (int i = 0; i < list.size(); i = cut && i == LONGEST_LIST / 2 ? list.size() - 1 : i + 1) {
      Notation item =
          of(cut && i == LONGEST_LIST / 2 ? null : ColumnValues.find(list, i), unit, figures);
      items.add(
          item instanceof Notation.Amount amount
              ? new Notation.Amount(amount.digits(), Unit.ONE)
              : item);
    }
    return Notations.withUnit(new Notation.Items(items), unit);
  }

  /** The size that a unit is chosen by. */
  public static double magnitude(Object value) {
    double largest = value instanceof Double number ? number : 0;
    if (value instanceof List<?> list) {
      for (int i = 0; i < list.size(); i++) {
        if (ColumnValues.find(list, i) instanceof Double number
            && Math.abs(number) > Math.abs(largest)) {
          largest = number;
        }
      }
    }
    return largest;
  }

  /** Whether the value is a number, a text, a truth value or a list, and no row or record. */
  public static boolean isPlain(Object value) {
    return !(value instanceof Row || value instanceof Selection || value instanceof Frame);
  }

  /** All the digits of a value that has no more than seven, such as an adopted size; else null. */
  public static @Nullable String exactDigits(double si, Unit unit) {
    double value = Figures.in(unit, si);
    String digits = Figures.of(value, 7);
    return Math.abs(Double.parseDouble(digits) - value) <= 1e-12 * Math.abs(value) ? digits : null;
  }
}
