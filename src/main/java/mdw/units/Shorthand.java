package mdw.units;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads units as books and catalogues shorten them, only to say how a worksheet spells them. */
public final class Shorthand {
  private static final int LONGEST = 60;

  private static final Pattern FACTOR =
      Pattern.compile("([ */.(]*)([\\p{L}°%_]+)(?:\\^\\(?(-?[0-9]{1,2}(?:\\.5)?)\\)?)?\\)?");

  private static final Pattern PRESSURE =
      Pattern.compile("(bar|psi|[kM]?Pa)[ _(]*(g|G|gauge|gage|a|abs|absolute)\\)?");

  /** The units that are run together in print, the longer first. */
  private static final List<String> JOINABLE =
      List.of(
          "rad", "rev", "lbf", "kgf", "min", "MPa", "kg", "kN", "MN", "kW", "kJ", "km", "cm", "mm",
          "in", "ft", "N", "W", "J", "K", "m", "s", "h");

  private Shorthand() {}

  /** The spelling of {@code m s^-1}, {@code W/mK}, {@code √psi} or {@code kmph}; else null. */
  public static @Nullable String spelledOut(String typed) {
    if (typed.length() > LONGEST) {
      return null;
    }
    String text = inSigns(Spellings.plain(typed));
    List<String> above = new ArrayList<>();
    List<String> below = new ArrayList<>();
    boolean divided = false;
    Matcher factor = FACTOR.matcher(text);
    for (int at = 0; at < text.length(); at = factor.end()) {
      List<String> names =
          factor.region(at, text.length()).lookingAt() ? names(factor.group(2)) : List.of();
      if (names.isEmpty()) {
        return null;
      }
      divided |= factor.group(1).contains("/");
      for (int i = 0; i < names.size(); i++) {
        // As in print, an exponent belongs to the last unit alone.
        String power = i < names.size() - 1 || factor.group(3) == null ? "1" : factor.group(3);
        String size = power.replace("-", "");
        (divided == power.startsWith("-") ? above : below)
            .add(names.get(i) + (size.equals("1") ? "" : "^" + size));
      }
    }
    String divisor = String.join("*", below);
    return above.isEmpty()
        ? null
        : String.join("*", above)
            + (below.isEmpty() ? "" : below.size() == 1 ? "/" + divisor : "/(" + divisor + ")");
  }

  /** What to do about a pressure that is marked as gauge or absolute; null for any other text. */
  public static @Nullable String pressureAdvice(String typed) {
    Matcher pressure = PRESSURE.matcher(typed);
    if (!pressure.matches()) {
      return null;
    }
    String unit = "write `" + pressure.group(1) + "`, and ";
    return pressure.group(2).startsWith("a")
        ? unit
            + "subtract `1 atm` where the pressure above the atmosphere's is wanted, as in the wall of a vessel"
        : "a gauge pressure is counted from the atmosphere's: "
            + unit
            + "add `1 atm` where the absolute pressure is wanted, as in a gas law";
  }

  /** The text with signs for the words and habits that stand for them. */
  private static String inSigns(String plain) {
    return plain
        .replaceAll("\\s+", " ")
        .replaceAll("(?:√|sqrt)\\(?(\\p{L}+)\\)?", " $1^0.5")
        .replaceAll("(?<=\\p{L})([234])(?![0-9])", "^$1 ")
        .replaceAll("(?<=\\p{L})°", " °")
        .replaceAll("\\bsq[. ]*(\\p{L}+)", "$1^2")
        .replaceAll("\\bcu[. ]+(\\p{L}+)", "$1^3")
        .replaceAll("(?:°|\\bdeg(?:rees?)?)[. ]+([CFR])\\b", "deg$1")
        .replaceAll("\\b(k) (N|W|Pa)\\b|\\b(kg|lb) (f)\\b|\\b(mm) (Hg)\\b", "$1$2$3$4$5$6")
        .replaceAll("\\b(?:r|U|tr)/min\\b", "rpm")
        .replaceAll("\\b(?:kmph|kph)\\b", "km/h")
        .replaceAll("\\bmps\\b", "m/s")
        .replaceAll("\\bfps\\b", "ft/s")
        .replaceAll("\\bips\\b", "in/s")
        .replaceAll("\\bksc\\b", "kgf/cm^2")
        .replaceAll("\\bgms?\\b", "g")
        .replaceAll("\\bmt(?:s|rs?)\\b", "m")
        .replaceAll("\\blbs?(?= ?(?:ft|in)$)|(?<=\\bft|\\bin|\\bft |\\bin )lbs?\\b", " lbf ")
        .replaceAll("^(kg|sec|min|rad|deg|[kcm]m)s(?=/|$)", "$1")
        .replace(" per ", "/")
        .strip();
  }

  /** The units that a word is made of; none if it cannot be taken apart. */
  private static List<String> names(String word) {
    if (Catalogue.find(word) != null) {
      return List.of(word);
    }
    List<String> names = new ArrayList<>();
    int at = 0;
    while (at < word.length() && names.size() < 3) {
      int from = at;
      String name =
          JOINABLE.stream().filter(unit -> word.startsWith(unit, from)).findFirst().orElse(null);
      if (name == null) {
        return List.of();
      }
      names.add(name);
      at += name.length();
    }
    return at == word.length() ? names : List.of();
  }
}
