package mdw.tabular;

import mdw.source.Grid.Cell;
import mdw.source.InputException;
import mdw.source.Problem;
import mdw.units.Unit;
import org.jspecify.annotations.Nullable;

/** The unit that the format of a workbook's cell shows after its number. */
public final class ShownUnits {
  private ShownUnits() {}

  /** The unit in a format such as {@code 0.0" kN"}; empty if it has none. */
  static String inFormat(String format) {
    StringBuilder after = new StringBuilder();
    boolean quoted = false;
    for (int at = 0; at < format.length() && (quoted || format.charAt(at) != ';'); at++) {
      char c = format.charAt(at);
      if (c == '"') {
        quoted = !quoted;
      } else if (quoted) {
        after.append(c);
      } else if (c == '\\' && at + 1 < format.length()) {
        after.append(format.charAt(++at));
      } else if (c == '_' || c == '*') {
        at++;
      } else if ("0#?".indexOf(c) >= 0 || format.startsWith("General", at - 6)) {
        after.setLength(0);
      } else if (c != '%') {
        after.append(c);
      }
    }
    String text = XlsxValue.plain(after.toString());
    return !CellFigures.isDash(text) && HeadingUnits.isUnit(text) ? text : "";
  }

  /** What to report if a cell shows another unit than its column has; else null. */
  public static @Nullable Problem flaw(Cell cell, Heading heading, Unit unit) {
    int gap = cell.exact() ? cell.typed().indexOf(' ') : -1;
    if (gap < 0) {
      return null;
    }
    String shown = cell.typed().substring(gap + 1);
    if (shown.equals(heading.unit()) || agrees(cell, shown, unit)) {
      return null;
    }
    String has = heading.unit() == null ? "has no unit" : "is in `" + heading.unit() + "`";
    return Csv.fault(
            cell.span(),
            "the format of this cell shows `" + cell.typed() + "`, but its column " + has,
            "hold the whole column in one unit, and give that in its heading; a format converts nothing")
        .diagnostic();
  }

  private static boolean agrees(Cell cell, String shown, Unit unit) {
    if (shown.equals("°") || HeadingUnits.isPerMinute(shown)) {
      return unit.ascii().startsWith(shown.equals("°") ? "deg" : "rpm");
    }
    try {
      Unit own = HeadingUnits.read(cell.span(), shown);
      return own.dimension().equals(unit.dimension())
          && Math.abs(own.toSi(1) / unit.toSi(1) - 1) < 1e-9;
    } catch (InputException ambiguous) {
      // As lb does for lbf.
      return unit.ascii().startsWith(shown.substring(0, Math.min(2, shown.length())));
    }
  }
}
