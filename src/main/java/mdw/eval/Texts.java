package mdw.eval;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import mdw.program.Term;
import mdw.source.Span;

/** The functions of text. */
final class Texts {
  private static final int LONGEST = 10_000;

  private Texts() {}

  static String join(Term term, List<Object> parts, Journal journal) {
    StringBuilder joined = new StringBuilder();
    for (Object part : parts) {
      requireShort(joined.append(part), term, journal);
    }
    return joined.toString();
  }

  private static void requireShort(CharSequence text, Term term, Journal journal) {
    journal.spend(text.length(), term.span());
    if (text.length() > LONGEST) {
      throw journal.limit(
          term.span(),
          "a text function works on up to " + LONGEST + " characters",
          "use a shorter text");
    }
  }

  static String lower(Term term, String text, Journal journal) {
    requireShort(text, term, journal);
    return text.toLowerCase(Locale.ROOT);
  }

  static double number(Term term, String text, Journal journal) {
    requireShort(text, term, journal);
    try {
      return Arithmetic.finite(term, new BigDecimal(text.strip()).doubleValue());
    } catch (NumberFormatException e) {
      throw Fault.domain(
          term.span(),
          Messages.quoted(text) + " is not a number",
          "pick out the digits with `match` first");
    }
  }

  /** The groups, or the whole text if the pattern has none; empty if it does not fit. */
  static List<Object> match(Term.Apply term, String text, String pattern, Journal journal) {
    requireShort(text, term, journal);
    requireShort(pattern, term, journal);
    Span place = term.arguments().get(1).span();
    requireMeterable(pattern, place);
    Matcher matcher;
    try {
      matcher = Pattern.compile(pattern).matcher(new Metered(text, term.span(), journal));
    } catch (PatternSyntaxException e) {
      throw Fault.domain(
          place,
          "this pattern is no regular expression: " + e.getDescription(),
          "put `\\` before a bracket or sign that is meant as itself");
    }
    if (!matcher.matches()) {
      return List.of();
    }
    List<Object> groups = new ArrayList<>();
    for (int group = 1; group <= matcher.groupCount(); group++) {
      groups.add(Objects.requireNonNullElse(matcher.group(group), ""));
      journal.spend(text.length(), term.span());
    }
    return groups.isEmpty() ? List.of(text) : groups;
  }

  /**
   * Choices and counts that match nothing read no character, so the meter would miss their work.
   */
  private static void requireMeterable(String pattern, Span place) {
    double ways = 1;
    int number = -1;
    for (int at = 0; at < pattern.length(); at++) {
      char c = pattern.charAt(at);
      char before = at == 0 ? '(' : pattern.charAt(at - 1);
      if (c == '{' || (number >= 0 && c >= '0' && c <= '9')) {
        number = c == '{' ? 0 : Math.min(10 * number + (c - '0'), 10_000_000);
      } else {
        ways *= Math.max(1, number);
        number = -1;
      }
      if (c == '|' || (c == '?' && before == ')') || (c == '*' && before == ')')) {
        ways *= c == '|' && Character.isLetterOrDigit(before) ? 1.1 : 2;
      }
    }
    if (ways > 100_000) {
      throw Fault.domain(
          place, "this pattern has too many choices and repeats", "match the text in parts");
    }
  }

  /** Charges for each character read, so that a pattern that backtracks meets the work limit. */
  private record Metered(String text, Span span, Journal journal) implements CharSequence {
    @Override
    public int length() {
      journal.spend(2, span);
      return text.length();
    }

    @Override
    public char charAt(int index) {
      journal.spend(20, span);
      return text.charAt(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
