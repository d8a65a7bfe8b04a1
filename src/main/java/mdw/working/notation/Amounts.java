package mdw.working.notation;

import java.math.BigDecimal;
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

  private static final int FINEST_FRACTION = 128;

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

  /** The digits of an item of a printed list, if they are the whole of this number; else null. */
  public static @Nullable String exactItem(Notation list, int index, double number) {
    Notation bare = list instanceof Notation.WithUnit quantity ? quantity.operand() : list;
    Notation item =
        bare instanceof Notation.Items items && index < items.items().size()
            ? items.items().get(index)
            : bare;
    return item instanceof Notation.Amount amount
            && Math.abs(Double.parseDouble(amount.digits()) - number) <= 1e-12 * Math.abs(number)
        ? amount.digits()
        : null;
  }

  /** A value as the cell of a table, whose heading has the unit. */
  public static String cell(Notation value) {
    return value instanceof Notation.Amount amount
        ? amount.digits()
        : value instanceof Notation.Text text ? text.value() : Ascii.of(value);
  }

  /** 40.000 over 40.002. */
  public static List<String> withSameDecimals(List<String> exact) {
    int decimals = exact.stream().mapToInt(text -> new BigDecimal(text).scale()).max().orElse(0);
    return exact.stream()
        .map(text -> new BigDecimal(text).setScale(decimals).toPlainString())
        .toList();
  }

  /** Such as 1 1/8 in; null unless the value is a fraction that a rule of inches shows. */
  public static @Nullable Notation inFractions(double si, Unit unit) {
    double parts = Figures.in(unit, si) * FINEST_FRACTION;
    long count = Math.round(parts);
    if (count <= 0 || count % FINEST_FRACTION == 0 || Math.abs(parts - (double) count) > 1e-6) {
      return null;
    }
    long common = Long.lowestOneBit(count);
    return new Notation.MixedNumber(
        count / FINEST_FRACTION, count % FINEST_FRACTION / common, FINEST_FRACTION / common, unit);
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
