package mdw.tabular;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mdw.source.NumericCells;
import mdw.source.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Spots a power of ten in a heading. None is ever applied: under {@code ×10³} some catalogues print
 * a thousandth of the value, and others a thousand times it.
 */
public final class Multipliers {
  private static final List<String> HINTS =
      List.of("10", "00", "01", ".1", ",1", "1e", "thousand", "tausend", "million", "tsd", "mio");

  /** Loaded only for a heading that may have one. */
  private static final class Forms {
    static final String RAISED = "10(?:\\^[-−+]?\\d{1,2}|\\^\\([-−+]?\\d{1,2}\\)|⁻?[⁰¹²³⁴-⁹]{1,2})";
    static final String POWER =
        "(?:" + RAISED + "|10[-−–][1-9]|1e[-+]?\\d{1,2}|1(?:[,. ]?000){1,3})";

    /** With a sign, but not the x of a name or of a size such as M10 x 100. */
    static final String SIGNED =
        String.join(
            "|",
            "[×·*x] ?" + RAISED,
            "(?<!\\d ?)(?:[×·*]|(?<![\\p{L}_])x) ?(?:" + POWER + "|10{1,9}|0[.,]0{0,8}1)(?!\\d)",
            "(?<=[\\p{L} (])/ ?" + POWER + "(?= ?(?:$|[(\\[)]))");

    static final String WORDS = "['’]?000s|['’]000|thousands?|millions?|tausend|tsd\\.?|mio\\.?";
    static final String UNSIGNED =
        "(?<![\\p{L}\\d_./])(?:" + POWER + "|" + WORDS + ")(?![\\p{L}\\d])";
    static final Pattern ANY = Pattern.compile("(?iu)(?<sign>" + SIGNED + ")|" + UNSIGNED);
    static final Pattern CONDITION =
        Pattern.compile("(?i)(?:.*\\b(?:at|per|for|after|to|of|bei|pro|je)|.*[@=<>≤≥]) ?");
  }

  private Multipliers() {}

  /** The multiplier in some text, as typed; null if it has none. */
  static @Nullable String in(String text) {
    if (!hasHint(text.toLowerCase(Locale.ROOT))) {
      return null;
    }
    for (Matcher found = Forms.ANY.matcher(text); found.find(); ) {
      String before = text.substring(0, found.start());
      String after = text.substring(found.end()).strip();
      // A load at 10^6 cycles is no multiple, and nor is a speed that heads a column: P 1000 [kW].
      boolean scales =
          found.group("sign") != null
              || (!Forms.CONDITION.matcher(before).matches()
                  && (after.isEmpty()
                      || "()[],".indexOf(after.charAt(0)) >= 0
                      || after.startsWith("of "))
                  && (!NumericCells.looksNumeric(found.group()) || before.endsWith("in ")));
      if (scales) {
        return found.group();
      }
    }
    return null;
  }

  private static boolean hasHint(String text) {
    for (String hint : HINTS) {
      if (text.contains(hint)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the text is a multiplier and nothing else. */
  static boolean isOne(String text) {
    String bare = Header.unbracketed(text);
    return bare.equals(in(bare));
  }

  /** The multiplier with which a unit starts, as in {@code 10^6 mm^4}; else null. */
  static @Nullable String before(String unit) {
    if (unit.isEmpty() || "1x×·*".indexOf(unit.charAt(0)) < 0) {
      return null;
    }
    Matcher found = Forms.ANY.matcher(unit);
    return found.lookingAt() && HeadingUnits.isUnit(unit.substring(found.end()).strip())
        ? found.group()
        : null;
  }

  /** What to report when a column of numbers is read; null if its heading has no multiplier. */
  public static @Nullable Problem flaw(Heading heading) {
    String text = heading.cell().text();
    String typed = in(text);
    if (typed == null && heading.unit() != null) {
      typed = before(heading.unit());
    }
    // A column may be called x10.
    if (typed == null || (typed.equals(heading.words()) && typed.matches("[xX]\\d+"))) {
      return null;
    }
    String message = "the multiplier `" + typed + "` in the heading `" + text + "` ";
    // One that is spelled as a word of the column's name is in sight wherever the column is read.
    boolean inName = heading.words().contains(typed) && heading.words().matches("[\\p{L}\\d_ ]+");
    Problem flaw =
        inName
            ? Problem.warning("doubtful-unit", heading.cell().span(), message + "is not applied")
            : Problem.error("bad-table", heading.cell().span(), message + "cannot be applied");
    int power = power(typed);
    return flaw.withHelp(
        "take it out of the heading, and scale the column where you read it: `* 1e"
            + power
            + "` if a cell of 1 stands for 1e"
            + power
            + ", or `* 1e"
            + -power
            + "` if it stands for 1e"
            + -power
            + "; catalogues use both senses, so check a value that you know");
  }

  private static int power(String typed) {
    String plain =
        NumericCells.withHyphens(Normalizer.normalize(typed, Normalizer.Form.NFKC))
            .toLowerCase(Locale.ROOT)
            .replaceAll("[x×·*/ ()+]", "");
    if (plain.matches("1(0[-^]|e).*") || typed.matches(".*[⁰¹²³⁴-⁹]")) {
      return Integer.parseInt(plain.substring(2).replace("^", ""));
    }
    int zeros = plain.length() - plain.replace("0", "").length();
    if (zeros == 0) {
      return plain.startsWith("m") ? 6 : 3;
    }
    return plain.endsWith("1") ? -zeros : zeros;
  }
}
