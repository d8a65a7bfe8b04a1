package mdw;

import java.util.Optional;
import mdw.source.ProblemText;

/** An error or a warning, with its place and its cure. */
public final class Diagnostic {
  private final mdw.source.Problem found;

  Diagnostic(mdw.source.Problem found) {
    this.found = found;
  }

  /** False for a warning. */
  public boolean isError() {
    return found.isError();
  }

  /** A stable name for this kind of fault, such as {@code dimension-mismatch}. */
  public String code() {
    return found.code();
  }

  /** The name of the worksheet, or of the file it uses, that holds the fault. */
  public String file() {
    return found.span().source().name();
  }

  /** Counted from 1. */
  public int line() {
    return found.span().line();
  }

  /** In characters, counted from 1. */
  public int column() {
    return found.span().column();
  }

  public String message() {
    return found.message();
  }

  /** How to mend it. */
  public Optional<String> help() {
    return Optional.ofNullable(found.help());
  }

  /** As the command prints it, with the source line, a caret and a closing newline. */
  public String text(boolean colour) {
    return ProblemText.of(found, colour);
  }

  @Override
  public String toString() {
    return text(false);
  }
}
