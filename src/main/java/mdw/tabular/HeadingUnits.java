package mdw.tabular;

import java.text.Normalizer;
import java.util.List;
import java.util.Set;
import mdw.source.InputException;
import mdw.source.NumericCells;
import mdw.source.Problem;
import mdw.source.Source;
import mdw.source.Span;
import mdw.units.Unit;
import mdw.units.Units;

/** Reads the unit of a heading, also in the spellings of catalogues. */
final class HeadingUnits {
  private static final int LONGEST_UNIT = 60;
  private static final Set<String> FOREIGN =
      Set.of(
          "A mA kA V kV VA kVA Ah Ω ohm µF dB dB(A) dBA HB HBW HV HRB HRC € $ £ EUR USD"
              .split(" "));

  private HeadingUnits() {}

  /**
   * The unit that some text of a heading spells.
   *
   * @throws InputException at that text, if it is none
   */
  static Unit read(Span heading, String text) {
    if (CellFigures.isDash(text)) {
      return Unit.ONE;
    }
    int at = heading.text().lastIndexOf(text);
    int start = heading.start() + at;
    Span place = at < 0 ? heading : new Span(heading.source(), start, start + text.length());
    try {
      return Units.read(place, text);
    } catch (InputException asTyped) {
      try {
        return Units.of(respelled(text));
      } catch (InputException respelled) {
        throw new InputException(
            isAmbiguous(respelled)
                ? respelled.diagnostic().movedTo(place)
                : inHeading(asTyped.diagnostic()));
      }
    }
  }

  /** A heading has no variables, which the advice for a formula speaks of. */
  private static Problem inHeading(Problem refusal) {
    String help = refusal.help();
    if (help == null || !help.contains("variable")) {
      return refusal;
    }
    return refusal.withHelp(
        refusal.fixes().isEmpty()
            ? "`mdw doc units` lists the units; for a quantity that has none there, such as a current, head the column `[1]` and read plain numbers"
            : "write `" + refusal.fixes().get(0).replacement() + "`");
  }

  /** Units of catalogues that mdw lacks, which still show a row to be one of units. */
  static boolean isForeign(String text) {
    return FOREIGN.contains(text.replace(" ", ""));
  }

  private static boolean isAmbiguous(InputException refusal) {
    return refusal.diagnostic().code().equals("ambiguous-unit");
  }

  static boolean isSpeed(String text) {
    return isPerMinute(text)
        || (text.contains("/min") && respelled(text).equals("rpm"))
        || text.equals("rev/min");
  }

  static boolean isPerMinute(String text) {
    return text.contains("min") && List.of("1/min", "min^-1").contains(respelled(text));
  }

  /** Also for one such as lb, which is refused when it is read. */
  static boolean isUnit(String text) {
    if (text.length() > LONGEST_UNIT) {
      return false;
    }
    try {
      read(new Span(Source.of("unit", text), 0, text.length()), text);
      return true;
    } catch (InputException refusal) {
      return isAmbiguous(refusal);
    }
  }

  /** A raised exponent comes down to the line when a catalogue is copied: {@code mm2}. */
  private static String respelled(String text) {
    String plain = NumericCells.withHyphens(Normalizer.normalize(text, Normalizer.Form.NFKC));
    return switch (plain) {
      case "r/min", "r/min.", "U/min", "tr/min", "giri/min", "obr/min" -> "rpm";
      case "\"", "′′", "”" -> "in";
      default ->
          plain
              .replace('∕', '/')
              .replaceAll("(?<=\\p{L})(-[1-4]|[2-46])(?![\\p{L}\\d])", "^$1")
              .replaceAll("\\bsq\\.? ?(in|ft|mm|cm|m)\\b\\.?", "$1^2")
              .replaceAll("\\bcu\\.? ?(in|ft|mm|cm|m)\\b\\.?", "$1^3");
    };
  }
}
