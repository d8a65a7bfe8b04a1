package mdw.cli;

import mdw.render.Printable;
import org.jspecify.annotations.Nullable;

/** Stops a command with a message for the user and exit status 2. */
final class CommandException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String text;

  CommandException(String message) {
    this(message, null);
  }

  CommandException(String message, @Nullable String help) {
    super(message, null, false, false);
    this.text = Printable.line(message) + (help == null ? "" : "\n  help: " + Printable.line(help));
  }

  /** The message, with its help on a second line, and fit for a terminal. */
  String text() {
    return text;
  }
}
