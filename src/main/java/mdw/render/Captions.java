package mdw.render;

import java.math.BigDecimal;
import java.math.RoundingMode;
import mdw.units.Unit;
import mdw.working.document.Line;
import mdw.working.notation.Notation;
import org.jspecify.annotations.Nullable;

/** Wording that all formats share. */
public final class Captions {
  private Captions() {}

  /** The head of a table's column on one line: "d_upto [mm]". */
  public static String column(Line.Heading heading) {
    Unit unit = heading.unit();
    String name = Unicode.of(heading.name());
    return unit == null || unit.isOne() ? name : name + " [" + UnitLayout.of(unit).text() + "]";
  }

  /** Whether the head of a column is mere words, which need no typesetting. */
  public static boolean isPlain(Line.Heading heading) {
    Unit unit = heading.unit();
    return heading.name() instanceof Notation.Word && (unit == null || unit.isOne());
  }

  /** "1 mark", "2.5 marks". */
  public static String marks(double marks) {
    BigDecimal rounded = BigDecimal.valueOf(marks).setScale(6, RoundingMode.HALF_EVEN);
    String number = rounded.stripTrailingZeros().toPlainString();
    return number + (number.equals("1") ? " mark" : " marks");
  }

  /** What stands beside a row of a table; nothing for null. */
  public static String remark(@Nullable String text) {
    return text == null ? "" : "◄ " + text;
  }
}
