package mdw.source;

/** Carries a diagnostic out of work that cannot go on. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Problem diagnostic;

  public InputException(Problem diagnostic) {
    super(diagnostic.message(), null, false, false);
    this.diagnostic = diagnostic;
  }

  public Problem diagnostic() {
    return diagnostic;
  }
}
