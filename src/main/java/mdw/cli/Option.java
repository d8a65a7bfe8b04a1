package mdw.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One option of a command.
 *
 * @param name with its dashes, such as {@code --output}
 * @param letter the short form, such as {@code -o}
 * @param value what help calls its value, null for a flag; shells complete {@code FILE} and {@code
 *     DIR}
 * @param choices the only values allowed; empty if any is
 */
record Option(
    String name,
    @Nullable String letter,
    @Nullable String value,
    List<String> choices,
    boolean repeats,
    String help) {

  static Option flag(String name, String help) {
    return new Option(name, null, null, List.of(), false, help);
  }

  static Option value(String name, String value, String help) {
    return new Option(name, null, value, List.of(), false, help);
  }

  static Option repeated(String name, String value, String help) {
    return new Option(name, null, value, List.of(), true, help);
  }

  static Option choice(String name, List<String> choices, String help) {
    return new Option(name, null, String.join("|", choices), choices, false, help);
  }

  /** A choice among an enum's constants, spelled in lower case with hyphens. */
  static Option choice(String name, Enum<?>[] constants, String help) {
    List<String> choices = new ArrayList<>();
    for (Enum<?> constant : constants) {
      choices.add(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }
    return choice(name, choices, help);
  }

  Option withLetter(String shortForm) {
    return new Option(name, shortForm, value, choices, repeats, help);
  }
}
