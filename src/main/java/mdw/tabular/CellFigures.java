package mdw.tabular;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mdw.source.Grid.Cell;
import mdw.source.NumericCells;
import org.jspecify.annotations.Nullable;

/** What catalogues print in a column of numbers besides decimals: fractions, and signs for none. */
public final class CellFigures {
  private static final Set<String> NO_FIGURE =
      Set.of("n/a", "n/a.", "na", "n.a.", "n.a", "n. a.", "k.a.", "tbd", "tba", "tbc");
  private static final int LONGEST_FRACTION = 14;

  /** Loaded only for a cell that is no decimal. */
  private static final class Fraction {
    static final Pattern FORM =
        Pattern.compile("([-+]?)(?:(\\d{1,4})[- ])?([1-9]\\d{0,2})/([1-9]\\d{0,2})");
    static final Pattern ONE_SIGN = Pattern.compile("(?<=\\d)(?=[¼-¾⅐-⅞])");
  }

  /** Loaded only for a cell that ends as a footnote's mark does. */
  private static final class Footnote {
    static final Pattern MARK =
        Pattern.compile("(?<=\\d)(?: ?[*†‡]{1,3}| [1-9]\\)| ?[a-z]\\)| ?⁽?[¹²³⁴-⁹][⁾)])$");
  }

  private CellFigures() {}

  /** The text without a mark such as {@code *} or {@code 1)}, which is no digit and no exponent. */
  public static String withoutFootnote(String text) {
    return text.isEmpty() || "*†‡)⁾".indexOf(text.charAt(text.length() - 1)) < 0
        ? text
        : Footnote.MARK.matcher(text).replaceFirst("");
  }

  /** Printed tables show a dash where there is nothing to give. */
  public static boolean isDash(String text) {
    return text.length() <= 1 && "-–—−".contains(text);
  }

  /** Whether the text, among numbers, says that there is no figure. */
  public static boolean isNoFigure(String text) {
    for (int at = 0; at < text.length(); at++) {
      if ("-–—−―－.…".indexOf(text.charAt(at)) < 0) {
        return NO_FIGURE.contains(text.toLowerCase(Locale.ROOT));
      }
    }
    return true;
  }

  /** A number in any convention, or a cell of a workbook that has failed to give one. */
  static boolean isFigure(Cell cell) {
    return cell.exact()
        || cell.isNumber()
        || cell.flaw() != null
        || NumericCells.looksNumeric(cell.text())
        || fraction(cell.text()) != null;
  }

  /**
   * The decimal for {@code 3/8}, {@code 1 1/4}, {@code 1-1/4} or {@code 1¼}; else null. Only the
   * fractions of a rule and those of one part count, since {@code 20/25} is two figures.
   */
  public static @Nullable String fraction(String text) {
    if (text.length() > LONGEST_FRACTION || !hasFractionSign(text)) {
      return null;
    }
    String spaced = Fraction.ONE_SIGN.matcher(NumericCells.withHyphens(text)).replaceAll(" ");
    Matcher parts = Fraction.FORM.matcher(spelledOut(spaced));
    if (!parts.matches()) {
      return null;
    }
    int above = Integer.parseInt(parts.group(3));
    int below = Integer.parseInt(parts.group(4));
    boolean usual = above == 1 || below == 3 || (Integer.bitCount(below) == 1 && above % 2 == 1);
    if (above >= below || !usual) {
      return null;
    }
    int whole = parts.group(2) == null ? 0 : Integer.parseInt(parts.group(2));
    BigDecimal value =
        BigDecimal.valueOf(whole * below + above)
            .divide(BigDecimal.valueOf(below), new MathContext(15));
    return parts.group(1) + value.toPlainString();
  }

  private static boolean hasFractionSign(String text) {
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '/' || c == '⁄' || isOneSign(c)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isOneSign(char c) {
    return (c >= '¼' && c <= '¾') || (c >= '⅐' && c <= '⅞');
  }

  /** Only the last sign: a raised digit elsewhere marks a footnote. */
  private static String spelledOut(String text) {
    int last = text.length() - 1;
    String end = text.substring(last);
    if (isOneSign(text.charAt(last))) {
      end = Normalizer.normalize(end, Normalizer.Form.NFKD);
    }
    return (text.substring(0, last) + end).replace('⁄', '/');
  }
}
