package mdw.cli;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Windows drops an unquoted {@code ^} on its way through a batch file, so that {@code 10^6} arrives
 * as {@code 106}. {@code mdw.cmd} passes on what it can still see of the typed line, to compare.
 */
final class LostCarets {
  /** Where a batch file divides its arguments. */
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s=,;\"]+");

  private LostCarets() {}

  static void refuse(String typed, List<String> args) {
    if (typed.contains("^\"")) {
      // A program that escapes its quotes for cmd means its carets as escapes.
      return;
    }
    List<String> arrived =
        args.stream()
            .filter(arg -> arg.contains("="))
            .flatMap(BETWEEN_WORDS::splitAsStream)
            .toList();
    for (String word : BETWEEN_WORDS.split(typed, -1)) {
      // A caret before anything but an exponent only escapes that.
      if (word.matches(".+\\^[-+.(\\p{L}\\p{N}].*")) {
        String meant = word.replaceAll("\\^+", "^");
        String damaged = word.replace("^", "");
        if (arrived.contains(damaged)) {
          throw new CommandException(
              "Windows dropped the `^` of `" + meant + "`, which leaves `" + damaged + "`",
              "put the setting in quotes, with a space in it: `\"N = " + meant + "\"`");
        }
      }
    }
  }
}
