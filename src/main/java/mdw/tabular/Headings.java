package mdw.tabular;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import mdw.source.Grid.Cell;

/** Names the columns of a table after their headings. */
public final class Headings {
  /** A heading and the name that a worksheet knows it by. */
  public record Named(String name, Heading heading) {}

  private Headings() {}

  /**
   * A name is made of a heading's words. Where two are alike, their remarks are added, and then
   * their units. Two may be alike even so.
   *
   * @param canonical gives the one spelling of a name
   */
  public static List<Named> of(List<Cell> header, UnaryOperator<String> canonical) {
    List<Heading> headings = read(header);
    List<String> names = new ArrayList<>();
    for (Heading heading : headings) {
      String name = joined(heading.words());
      boolean usable = !name.isEmpty() && Character.isLetter(name.charAt(0));
      names.add(
          canonical.apply(usable ? name : "column_" + (name.isEmpty() ? names.size() + 1 : name)));
    }
    for (boolean byUnit : new boolean[] {false, true}) {
      Set<String> shared = shared(names);
      for (int at = 0; at < names.size(); at++) {
        Heading heading = headings.get(at);
        if (shared.contains(names.get(at))) {
          String more =
              byUnit
                  ? Objects.requireNonNullElse(heading.unit(), "")
                  : String.join(" ", heading.remarks());
          names.set(at, canonical.apply(joined(names.get(at) + " " + more)));
        }
      }
    }
    List<Named> named = new ArrayList<>();
    for (int at = 0; at < names.size(); at++) {
      named.add(new Named(names.get(at), headings.get(at)));
    }
    return named;
  }

  private static List<Heading> read(List<Cell> header) {
    List<Heading> headings = new ArrayList<>();
    Map<String, Heading> maxima = new HashMap<>();
    Heading anyMaximum = null;
    for (Cell cell : header) {
      Heading heading = Heading.of(cell);
      headings.add(heading);
      if (heading.isMaximum()) {
        maxima.put(heading.words(), heading);
        anyMaximum = heading;
      }
    }
    for (int at = 0; anyMaximum != null && at < headings.size(); at++) {
      Heading heading = headings.get(at);
      headings.set(at, heading.beside(maxima.getOrDefault(heading.words(), anyMaximum)));
    }
    return headings;
  }

  private static Set<String> shared(List<String> names) {
    Set<String> seen = new HashSet<>();
    Set<String> shared = new HashSet<>();
    for (String name : names) {
      if (!seen.add(name)) {
        shared.add(name);
      }
    }
    return shared;
  }

  /** Each space becomes {@code _}, and so does each run of other signs between two words. */
  private static String joined(String words) {
    boolean plain = true;
    for (int at = 0; at < words.length(); at++) {
      plain &= words.charAt(at) == ' ' || isNamePart(words.charAt(at));
    }
    if (plain) {
      return words.strip().replace(' ', '_');
    }
    StringBuilder name = new StringBuilder();
    boolean gap = false;
    for (int at = 0; at < words.length(); at++) {
      char c = words.charAt(at);
      if (isNamePart(c)) {
        name.append(gap && !name.isEmpty() ? "_" : "").append(c);
      }
      gap = !isNamePart(c);
    }
    return name.toString();
  }

  private static boolean isNamePart(char c) {
    return Character.isLetterOrDigit(c) || "_'’′₀₁₂₃₄₅₆₇₈₉".indexOf(c) >= 0;
  }
}
