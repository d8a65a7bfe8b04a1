package mdw.sweep;

import java.util.Locale;
import java.util.Set;
import mdw.source.Grid;
import mdw.source.Problem;
import mdw.tabular.Heading;
import mdw.tabular.Headings;

/** Tells the columns of a file of cases that only name a case from those meant for a datum. */
final class Labels {
  /** Short as symbols, and yet no symbols. */
  private static final Set<String> USUAL = Set.of("id", "no", "nr", "sn", "lc");

  /** The columns that the sweep itself writes. */
  private static final Set<String> TAKEN = Set.of("verdict", "note");

  private Labels() {}

  /**
   * Whether a column that names no datum was meant for one. It was if its name is near a datum's,
   * or it has a unit, or it holds numbers under a symbol.
   *
   * @param unknown the checker's refusal of its name
   */
  static boolean isMeantForDatum(Headings.Named column, Grid.Cell first, Problem unknown) {
    Heading heading = column.heading();
    String name = column.name();
    boolean text = "text".equals(heading.unit()) || !first.isNumber();
    boolean measured =
        heading.unit() != null
            && !"text".equals(heading.unit())
            && !(text && heading.hasUnknownBracket());
    boolean symbol = name.matches("\\p{L}{1,2}\\d*'*|\\p{L}_\\w{1,3}");
    return !unknown.fixes().isEmpty()
        || measured
        || (!text && symbol && !USUAL.contains(name.toLowerCase(Locale.ROOT)));
  }

  /** Its heading in the output. */
  static String heading(Headings.Named column) {
    String typed = column.heading().cell().text();
    String heading = "text".equals(column.heading().unit()) ? column.heading().words() : typed;
    return TAKEN.contains(heading) ? "case_" + heading : heading;
  }
}
