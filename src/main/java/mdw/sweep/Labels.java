package mdw.sweep;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import mdw.source.Grid;
import mdw.source.NumericCells;
import mdw.source.Problem;
import mdw.tabular.Heading;
import mdw.tabular.Headings;
import org.jspecify.annotations.Nullable;

/** Tells the columns of a file of cases that only name a case from those meant for a datum. */
final class Labels {
  /** The last words of headings under which numbers only identify a case. */
  private static final Set<String> IDENTIFIERS =
      Set.of(
          ("id no nr num number nummer sn lc case fall lastfall pos position item row line index ref"
                  + " rev revision version variant option run test trial sample serial tag code name"
                  + " label job order part drawing duty scenario date year note notes remark remarks"
                  + " comment")
              .split(" "));

  /** The columns that the sweep itself writes. */
  private static final Set<String> TAKEN = Set.of("verdict", "note");

  private final Map<String, Boolean> holdsText;
  private final Collection<String> captions;

  /**
   * For the data of one worksheet.
   *
   * @param captions the words with which it describes them
   */
  Labels(Map<String, Boolean> holdsText, Collection<String> captions) {
    this.holdsText = holdsText;
    this.captions = captions;
  }

  /**
   * Whether a column that names no datum was meant for one.
   *
   * @param first its first cell that holds something
   * @param unknown the checker's refusal of its name
   */
  boolean isMeantForDatum(Headings.Named column, Grid.Cell first, Problem unknown) {
    Heading heading = column.heading();
    boolean numbers = holdsNumbers(heading, first);
    boolean measured =
        heading.unit() != null
            && !"text".equals(heading.unit())
            && (numbers || !heading.hasUnknownBracket());
    // Words cannot be meant for a number, however near its name.
    boolean near =
        unknown.fixes().stream()
            .anyMatch(fix -> numbers || holdsText.getOrDefault(fix.replacement(), true));
    if (near || measured || !numbers || isIdentifier(heading)) {
      return near || measured;
    }
    List<String> words = words(heading.words());
    return column.name().matches("\\p{L}{1,2}\\d*'*|\\p{L}_\\w{1,3}")
        || !NumericCells.looksNumeric(first.typed())
        || Arrays.stream(heading.words().split("[ _]")).anyMatch(Labels::isUnit)
        || captions.stream().anyMatch(caption -> words(caption).containsAll(words));
  }

  /** A warning for a label whose numbers may be taken to count; else null. */
  static @Nullable Problem doubt(Heading heading, Grid.Cell first) {
    if (!holdsNumbers(heading, first) || isIdentifier(heading)) {
      return null;
    }
    return Problem.warning(
            "label-column",
            heading.cell().span(),
            "`" + heading.words() + "` names no datum, so its numbers only label the cases")
        .withHelp(
            "head it with a datum's name and unit, or `"
                + heading.words()
                + " [text]` if it is a label");
  }

  /** Also numbers with a unit, such as 80% and 30 kW. */
  private static boolean holdsNumbers(Heading heading, Grid.Cell first) {
    String unit = first.text().replaceFirst("^[-+−]?[\\d.,]*\\d ?", "");
    return !"text".equals(heading.unit())
        && (first.isNumber()
            || (!unit.equals(first.text())
                && (unit.isEmpty()
                    || isUnit(unit)
                    || first.text().endsWith(" N")
                    || first.text().endsWith(" m"))));
  }

  /** One letter, or "in", is as likely something else. */
  private static boolean isUnit(String word) {
    return word.equals("%")
        || (word.length() > 1
            && !List.of("in", "min", "at").contains(word.toLowerCase(Locale.ROOT))
            && (Heading.isUnit(word)
                || List.of("rpm", "kw", "hp", "mm", "kn", "mpa", "kg", "psi")
                    .contains(word.toLowerCase(Locale.ROOT))));
  }

  private static boolean isIdentifier(Heading heading) {
    List<String> words = words(heading.words());
    return words.isEmpty()
        || heading.words().endsWith("#")
        || IDENTIFIERS.contains(words.get(words.size() - 1));
  }

  private static List<String> words(String text) {
    return Arrays.stream(text.toLowerCase(Locale.ROOT).split("\\P{L}+"))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  /** Its heading in the output. */
  static String heading(Headings.Named column) {
    String typed = column.heading().cell().text();
    String heading = "text".equals(column.heading().unit()) ? column.heading().words() : typed;
    return TAKEN.contains(heading) ? "case_" + heading : heading;
  }
}
