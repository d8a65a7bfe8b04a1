package mdw.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import mdw.source.Spelling;
import org.jspecify.annotations.Nullable;

/** A command line, checked against its command's {@link Usage}. */
final class Arguments {
  private final Usage usage;
  private final Map<String, List<String>> values = new HashMap<>();
  private final List<String> operands = new ArrayList<>();

  private Arguments(Usage usage) {
    this.usage = usage;
  }

  static boolean asksForHelp(List<String> args) {
    int end = args.indexOf("--");
    List<String> options = end < 0 ? args : args.subList(0, end);
    return options.contains("--help") || options.contains("-h");
  }

  /** Options and operands may come in any order; all after {@code --} are operands. */
  static Arguments parse(Usage usage, List<String> args) {
    Arguments parsed = new Arguments(usage);
    boolean optionsEnded = false;
    for (Iterator<String> rest = args.iterator(); rest.hasNext(); ) {
      String arg = rest.next();
      if (optionsEnded || !arg.startsWith("-") || arg.equals("-")) {
        parsed.operands.add(arg);
      } else if (arg.equals("--")) {
        optionsEnded = true;
      } else {
        parsed.readOption(arg, rest);
      }
    }
    parsed.countOperands();
    return parsed;
  }

  List<String> operands() {
    return operands;
  }

  boolean has(Option option) {
    return values.containsKey(option.name());
  }

  @Nullable String value(Option option) {
    return has(option) ? values(option).get(0) : null;
  }

  List<String> values(Option option) {
    return values.getOrDefault(option.name(), List.of());
  }

  /** The constant chosen for an option that was made from the same enum. */
  <E extends Enum<E>> E choice(Option option, E otherwise) {
    String value = value(option);
    return value == null
        ? otherwise
        : Enum.valueOf(
            otherwise.getDeclaringClass(), value.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  /** A mistake in the call, to be thrown. */
  CommandException mistake(String message) {
    return new CommandException(message, "see `mdw " + usage.name() + " --help`");
  }

  private void readOption(String arg, Iterator<String> rest) {
    int equals = arg.indexOf('=');
    Option option = option(equals < 0 ? arg : arg.substring(0, equals));
    String value = "";
    if (option.value() == null) {
      if (equals >= 0) {
        throw mistake("`" + option.name() + "` takes no value");
      }
    } else {
      value = equals >= 0 ? arg.substring(equals + 1) : rest.hasNext() ? rest.next() : "";
      if (value.isEmpty() || (equals < 0 && value.startsWith("--"))) {
        throw mistake("`" + option.name() + "` needs a value: " + option.value());
      }
      requireChoice(option, value);
    }
    if (!has(option)) {
      values.put(option.name(), new ArrayList<>());
    } else if (!option.repeats()) {
      throw mistake("`" + option.name() + "` is given twice");
    }
    values(option).add(value);
  }

  private Option option(String typed) {
    List<String> names = new ArrayList<>();
    for (Option option : usage.options()) {
      if (typed.equals(option.name()) || typed.equals(option.letter())) {
        return option;
      }
      names.add(option.name());
    }
    String message = "`mdw " + usage.name() + "` has no option `" + typed + "`";
    String near = Spelling.nearest(typed, names);
    throw near == null
        ? mistake(message)
        : new CommandException(message, "did you mean `" + near + "`?");
  }

  private static void requireChoice(Option option, String value) {
    if (!option.choices().isEmpty() && !option.choices().contains(value)) {
      String near = Spelling.nearest(value, option.choices());
      throw new CommandException(
          "`"
              + option.name()
              + "` is one of "
              + String.join(", ", option.choices())
              + ", not `"
              + value
              + "`",
          near == null ? null : "did you mean `" + near + "`?");
    }
  }

  private void countOperands() {
    if (operands.size() < usage.fewestOperands()) {
      throw mistake("`mdw " + usage.name() + "` needs " + usage.operands());
    }
    if (operands.size() > usage.mostOperands()) {
      throw mistake("`" + operands.get(usage.mostOperands()) + "` is one argument too many");
    }
  }
}
