package mdw.tabular;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import mdw.source.Grid.Cell;
import mdw.source.Problem;
import mdw.units.NamedUnit;
import mdw.units.Unit;
import mdw.units.Units;
import org.jspecify.annotations.Nullable;

/**
 * What a cell of the header says. Square brackets hold a unit; round ones a unit or a remark.
 *
 * @param words what stands outside the brackets
 * @param remarks such as {@code approx.} and {@code max}
 * @param unit as typed, and perhaps no unit that exists; null if it gives none
 * @param square whether the unit is in square brackets, which leave no doubt
 */
public record Heading(
    Cell cell, String words, List<String> remarks, @Nullable String unit, boolean square) {
  private static final Set<String> REMARKS =
      Set.of(
          ("min max minimum maximum approx appr approximate ca nom nominal typ typical ref reference"
                  + " avg average mean basic std standard calc theoretical est opt optional static"
                  + " dynamic stat dyn radial axial inner outer coarse fine dry wet oil grease each"
                  + " total qty pcs")
              .split(" "));
  private static final Set<String> TIMES =
      Set.of(
          ("t time times duration period interval delay dwell life lifetime cycle run runtime hold"
                  + " soak elapsed pause wait zeit dauer temps tiempo tempo tau τ δt dt")
              .split(" "));

  public static Heading of(Cell cell) {
    StringBuilder words = new StringBuilder();
    List<String> round = new ArrayList<>();
    List<String> square = new ArrayList<>();
    split(cell.text().replace('（', '(').replace('）', ')'), words, round, square);
    String outside = words.toString().replace('\u00A0', ' ').strip();
    if (!square.isEmpty()) {
      String unit = square.remove(square.size() - 1);
      round.addAll(square);
      return new Heading(cell, outside, round, unit, true);
    }
    int comma = outside.lastIndexOf(',');
    int start = outside.endsWith("%") ? outside.length() - 1 : comma + 1;
    String last = outside.substring(start).strip();
    if (start > 0 && !last.isEmpty() && !isRemark(last) && HeadingUnits.isUnit(last)) {
      round.add(0, last);
      outside = outside.substring(0, start).strip();
    }
    return ofRound(cell, outside, round);
  }

  private static void split(
      String text, StringBuilder words, List<String> round, List<String> square) {
    int depth = 0;
    int open = 0;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '(' || c == '[') {
        open = depth++ == 0 ? at : open;
      } else if (depth > 0 && (c == ')' || c == ']')) {
        if (--depth == 0) {
          (c == ']' ? square : round).add(text.substring(open + 1, at).strip());
        }
      } else if (depth == 0) {
        words.append(c);
      }
    }
    // A bracket that is never closed still gives a unit, or a fault.
    if (depth > 0) {
      round.add(text.substring(open + 1).strip());
    }
  }

  /** The likeliest unit among the round brackets, the last of equals; the rest are remarks. */
  private static Heading ofRound(Cell cell, String words, List<String> round) {
    List<String> remarks = new ArrayList<>();
    for (String inside : round) {
      remarks.addAll(parts(inside));
    }
    int best = -1;
    int most = 1;
    for (int at = 0; at < remarks.size(); at++) {
      int likeness = likenessToUnit(words, remarks.get(at));
      if (likeness >= most) {
        best = at;
        most = likeness;
      }
    }
    String unit = best < 0 ? null : remarks.remove(best);
    return new Heading(cell, words, remarks, unit, false);
  }

  /** {@code MPa, min.} is a unit and a remark. */
  private static List<String> parts(String inside) {
    int first = inside.indexOf(' ');
    int last = inside.lastIndexOf(' ');
    if (first > 0 && !HeadingUnits.isUnit(inside)) {
      for (int gap : new int[] {first, last}) {
        String before = inside.substring(0, gap).replace(",", "");
        String after = inside.substring(gap + 1);
        if (isRemark(before) || isRemark(after)) {
          return List.of(before, after);
        }
      }
    }
    return List.of(inside);
  }

  private static int likenessToUnit(String words, String text) {
    if (isRemark(text)) {
      return isMin(text) ? 1 : 0;
    }
    if (text.equals("text") || HeadingUnits.isUnit(text)) {
      return text.equals("1") || isInitial(words, text) ? 3 : 4;
    }
    boolean footnote = text.length() == 1 && !Character.isLetter(text.charAt(0));
    return footnote ? 0 : 2;
  }

  static boolean isRemark(String text) {
    return REMARKS.contains(bare(text));
  }

  private static boolean isMin(String text) {
    return text.equals("min") || text.equals("min.");
  }

  private static String bare(String text) {
    return text.toLowerCase(Locale.ROOT).replace(".", "");
  }

  /** As in "Wall thickness (t)", but not "Hours (h)". */
  private static boolean isInitial(String words, String unit) {
    String last = bare(words.substring(words.lastIndexOf(' ') + 1));
    return unit.length() == 1
        && last.length() > 2
        && last.startsWith(bare(unit))
        && !Units.isUnitName(last)
        && last.chars().allMatch(Character::isLetter)
        && (last.length() > 3 || last.equals("gap"));
  }

  private boolean namesTime() {
    for (String word : bare(words).split("[^\\p{L}]+", -1)) {
      if (TIMES.contains(word) || word.startsWith("minute") || word.endsWith("time")) {
        return true;
      }
    }
    return false;
  }

  boolean isMaximum() {
    for (String remark : remarks) {
      if (bare(remark).startsWith("max")) {
        return true;
      }
    }
    return false;
  }

  /** This heading in a table where another has {@code (max)}, so that min is a minimum. */
  Heading beside(Heading maximum) {
    if (square || unit == null || !isMin(unit) || (namesTime() && !words.equals(maximum.words))) {
      return this;
    }
    List<String> more = new ArrayList<>(remarks);
    more.add(unit);
    return new Heading(cell, words, more, null, false);
  }

  /**
   * The unit of its numbers.
   *
   * @throws InputException if it is unknown or ambiguous
   */
  public Unit readUnit() {
    if (unit == null) {
      return Unit.ONE;
    }
    // Makers of bearings and motors give revolutions as 1/min.
    boolean revolutions =
        HeadingUnits.isPerMinute(unit)
            && bare(words).matches("(?!.*(stroke|cycl)).*(speed|drehzahl).*");
    return revolutions ? Units.of("rpm") : HeadingUnits.read(cell.span(), unit);
  }

  /** Whether round brackets hold something that is neither a unit nor a known remark. */
  public boolean hasUnknownBracket() {
    return !square && unit != null && !unit.equals("text") && !HeadingUnits.isUnit(unit);
  }

  /** Whether the text spells a unit, as a heading may. */
  public static boolean isUnit(String text) {
    return HeadingUnits.isUnit(text);
  }

  /** Whether a cell among the rows reads like a heading with a unit, or is a unit. */
  public static boolean givesUnit(Cell cell) {
    String text = cell.text();
    if (text.length() < 2 || Character.isDigit(text.charAt(0)) || isRemark(text)) {
      return false;
    }
    String unit = of(cell).unit();
    return unit == null
        ? HeadingUnits.isUnit(text)
        : !isRemark(unit) && !unit.equals("1") && HeadingUnits.isUnit(unit);
  }

  /** A warning if the unit may as well be a word or a symbol; else null. */
  public @Nullable Problem doubt() {
    if (square || unit == null) {
      return null;
    }
    String other;
    if (isMin(unit) && !namesTime()) {
      other = "minutes, but may mean a minimum";
    } else if (unit.equals("s") && words.length() > 2 && isJoined() && !namesTime()) {
      other = "seconds, but may mark a plural";
    } else if (isInitial(words, unit) && NamedUnit.find(unit) != null) {
      String measures = Objects.requireNonNull(NamedUnit.find(unit)).measures();
      other = "a unit of " + measures + ", but may be the column's symbol";
    } else {
      return null;
    }
    return Problem.warning(
            "doubtful-unit",
            cell.span(),
            "`" + unit + "` in the heading `" + cell.text() + "` is read as " + other)
        .withHelp(
            "put the column's unit in square brackets, such as `[mm]`, `[%]` or `[1]`; write `"
                + words
                + " ["
                + unit
                + "]` if it is right");
  }

  private boolean isJoined() {
    return cell.text().startsWith(words + "(");
  }
}
