package mdw.working.telling;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How examiners word a paper: the labels of parts, the words that ask, and "Solution". */
final class PaperWording {
  private static final String DECORATION = "[#*_ \\t]*+";
  private static final String MARK = "(?:[a-z]|[ivx]{2,4}|\\d{1,3})";
  private static final Pattern OPENING_LABEL =
      Pattern.compile(
          ("(?m)^" + DECORATION + "(?:- " + DECORATION + ")?(")
              + ("(?i:(?:part|question|problem|exercise) \\(?" + MARK + "\\b\\)?)")
              + "|Q\\.? ?\\d{1,3}\\b"
              + ("|(?i:\\(?" + MARK + "\\))")
              + ("|" + MARK + "\\.(?=[*_\\s]|$))"));
  private static final Pattern BRACKETED_LABEL = Pattern.compile("(?<!\\w)\\(" + MARK + "\\)");
  private static final Pattern SOLUTION =
      Pattern.compile(
          "(?i)"
              + DECORATION
              + "(?:model |worked )?(?:solution|answer|working)s?"
              + "(?: (?:to|of) .*)?"
              + DECORATION
              + "(?:$|[.:(\\n])");
  private static final Pattern ASKS =
      Pattern.compile(
          "(?im)\\?[*_]*+(?:\\s|$)|(?:^|[.,:;)] |\\band )"
              + DECORATION
              + "(?:(?:now|also|then|hence|next|finally) )?"
              + "(?:find|determine|calculate|compute|estimate|evaluate|design|size|select|choose|specify"
              + "|check|verify|show|prove|derive|explain|describe|discuss|state|compare|comment|sketch|draw|repeat)"
              + "[*_]*+ (?!of\\b|is\\b)");

  private PaperWording() {}

  /** The labels that open its lines, as typed: "(b)", "ii)", "2.", "Part B". */
  static List<String> labels(String text) {
    List<String> labels = new ArrayList<>();
    for (Matcher found = OPENING_LABEL.matcher(text); found.find(); ) {
      labels.add(found.group(1));
    }
    return labels;
  }

  /** The key of the label that the text starts with. */
  static @Nullable String firstKey(String text) {
    Matcher found = OPENING_LABEL.matcher(text.strip());
    return found.lookingAt() ? key(found.group(1)) : null;
  }

  /** Those of all its labels, with those inside a sentence: "Find (a) the torque and (b) ...". */
  static List<String> keys(String text) {
    List<String> keys = new ArrayList<>(labels(text));
    for (Matcher found = BRACKETED_LABEL.matcher(text); found.find(); ) {
      keys.add(found.group());
    }
    keys.replaceAll(PaperWording::key);
    return keys;
  }

  /** The same for "(b)", "b." and "Part B". That of a whole question starts with a Q. */
  static String key(String label) {
    String lower = label.toLowerCase(Locale.ROOT);
    String mark = lower.replaceAll("^(part|question|problem|exercise|q(?=[. ]*\\d))|\\W", "");
    return lower.matches("(question|problem|exercise|q[. ]*\\d).*") ? "Q" + mark : mark;
  }

  static boolean isSolution(String text) {
    return SOLUTION.matcher(text.strip()).lookingAt();
  }

  /** Whether a sentence ends in a question mark, or starts as "Find" or "Show" do. */
  static boolean asks(String text) {
    return ASKS.matcher(text).find();
  }
}
