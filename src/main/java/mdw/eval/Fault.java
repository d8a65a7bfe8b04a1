package mdw.eval;

import java.util.function.Supplier;
import mdw.program.Term;
import mdw.source.Problem;
import mdw.source.Span;
import org.jspecify.annotations.Nullable;

/** A value that cannot be had. Solvers meet thousands, so the message is made only on demand. */
public final class Fault extends RuntimeException {
  static final String OUT_OF_RANGE = "out-of-range";
  static final String EMPTY_CELL = "empty-cell";

  private static final long serialVersionUID = 1;

  private final String code;
  private final transient Span origin;
  private final transient Supplier<String> message;
  private final transient Supplier<String> help;
  private boolean overflow;
  private transient Term.@Nullable Invoke innermost;
  private transient Term.@Nullable Invoke intoLibrary;
  private transient Term.@Nullable Invoke outermost;

  Fault(String code, Span origin, Supplier<String> message, Supplier<String> help) {
    super(null, null, false, false);
    this.code = code;
    this.origin = origin;
    this.message = message;
    this.help = help;
  }

  static Fault domain(Span span, String message, String help) {
    return new Fault("domain-error", span, () -> message, () -> help);
  }

  /** Marks a value that exists, but is too large to hold. */
  Fault asOverflow() {
    overflow = true;
    return this;
  }

  boolean isOverflow() {
    return overflow;
  }

  /** Whether it is an empty cell, met outside any call. */
  boolean isEmptyCell() {
    return code.equals(EMPTY_CELL) && outermost == null;
  }

  Fault withHelp(Supplier<String> other) {
    return new Fault(code, origin, message, other);
  }

  boolean isOutOfRange() {
    return code.equals(OUT_OF_RANGE);
  }

  /** Notes a call that the fault passes through on its way out. */
  Fault through(Term.Invoke call) {
    if (innermost == null) {
      innermost = call;
    }
    if (call.routine().inLibrary()) {
      intoLibrary = call;
    }
    outermost = call;
    return this;
  }

  /** A refusal is the caller's fault; bad arithmetic is shown where the user wrote it. */
  public Problem diagnostic() {
    Term.Invoke blamed = isOutOfRange() ? outermost : intoLibrary;
    if (blamed != null && innermost != null) {
      return Problem.error(
              code, blamed.span(), "in `" + innermost.routine().name() + "`: " + message.get())
          .withHelp(help.get());
    }
    String route = outermost == null ? "" : ", in the call on line " + outermost.span().line();
    return Problem.error(code, origin, message.get() + route).withHelp(help.get());
  }
}
