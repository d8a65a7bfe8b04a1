package mdw.syntax;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mdw.source.Problem;
import mdw.source.Span;

/** Finds TeX in prose, whose braces would otherwise be filled with values. */
final class Tex {
  private static final String COMMANDS =
      "[dt]?frac|sqrt|cdot|times|approx|pm|[lg]eq?|sum|int|text|math[a-z]+|left|begin|over(?:line)?"
          + "|hat|bar|dot|vec|alpha|beta|gamma|[dD]elta|(?:var)?epsilon|eta|theta|lambda|mu|nu|pi"
          + "|rho|sigma|tau|(?:var)?phi|psi|[oO]mega";

  private static final Pattern FORMULA =
      Pattern.compile(
          "\\$\\$[^$]+\\$\\$"
              + "|\\$(?=[^$]*(?:\\\\[a-zA-Z]|[_^]\\{))[^$ ][^$]*(?<! )\\$(?![0-9])"
              + "|\\\\\\((?=[^)]*(?:\\\\[a-zA-Z]|[_^])).*?\\\\\\)"
              // A path such as C:\times has a word or a colon before its backslash.
              + "|(?<![\\p{L}:.\\\\])\\\\(?:"
              + COMMANDS
              + ")(?![a-zA-Z])(?:[_^]?\\{[^{}]*\\})*+");

  private static final int LONGEST = 500;

  private Tex() {}

  /** The end of the TeX that starts here; else -1. */
  static int end(String line, int at) {
    Matcher tex =
        FORMULA
            .matcher(line)
            .region(at, Math.min(line.length(), at + LONGEST))
            .useTransparentBounds(true);
    return tex.lookingAt() ? tex.end() : -1;
  }

  /** Whether the brace opens the argument of a command, a subscript or an exponent. */
  static boolean opensArgument(String line, int brace) {
    int word = brace;
    while (word > 0 && Character.isLetter(line.charAt(word - 1))) {
      word--;
    }
    return word < brace
        ? line.startsWith("\\", word - 1)
        : "}]_^".indexOf(line.charAt(brace - 1)) >= 0;
  }

  static Problem warning(Span span) {
    return Problem.warning("tex-in-prose", span, "this looks like TeX, which is not typeset")
        .withHelp(
            "write a formula as in a step, such as `$sigma_b = M/Z$`; put text to keep in a code span");
  }
}
