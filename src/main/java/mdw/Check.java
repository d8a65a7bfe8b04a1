package mdw;

import java.util.Optional;
import java.util.OptionalDouble;
import mdw.render.Printable;
import mdw.source.Span;
import mdw.working.document.Ledger;
import mdw.working.notation.Ascii;
import org.jspecify.annotations.Nullable;

/** How a {@code check} or an {@code expect} came out. */
public final class Check {
  private final String statement;
  private final Span place;
  private final @Nullable String label;
  private final boolean passed;
  private final double utilisation;
  private final String description;

  private Check(
      String statement,
      Span place,
      @Nullable String label,
      boolean passed,
      double utilisation,
      String description) {
    this.statement = statement;
    this.place = place;
    this.label = label;
    this.passed = passed;
    this.utilisation = utilisation;
    this.description = description;
  }

  static Check of(Ledger.Check check) {
    String figures = Ascii.of(check.condition()) + ", found " + Ascii.of(check.comparison());
    return new Check(
        "check",
        check.place(),
        check.label(),
        check.passed(),
        check.utilisation(),
        noted(figures, check.erratum(), check.passed()));
  }

  static Check of(Ledger.Expectation expectation) {
    String figures =
        Ascii.of(expectation.subject())
            + " = "
            + Ascii.of(expectation.expected())
            + ", found "
            + Ascii.of(expectation.actual());
    return new Check(
        "expectation",
        expectation.place(),
        expectation.label(),
        expectation.passed(),
        Double.NaN,
        noted(figures, expectation.erratum(), expectation.passed()));
  }

  private static String noted(String figures, boolean erratum, boolean passed) {
    return erratum
        ? figures + (passed ? " (a known erratum)" : " (marked as an erratum, yet it holds)")
        : figures;
  }

  /** An erratum passes by not holding. */
  public boolean passed() {
    return passed;
  }

  /** Demand over capacity, where the check compares two such values. */
  public OptionalDouble utilisation() {
    return Double.isNaN(utilisation) ? OptionalDouble.empty() : OptionalDouble.of(utilisation);
  }

  public Optional<String> label() {
    return Optional.ofNullable(label);
  }

  /** For people to read: what was asked for, and what was found. */
  public String description() {
    return description;
  }

  /** The user's own file that leads to it, also when a library procedure made it. */
  public String file() {
    return place.source().name();
  }

  /** Counted from 1. */
  public int line() {
    return place.line();
  }

  /** One line with its place and outcome, as {@code mdw check} prints a failure. */
  @Override
  public String toString() {
    return Printable.line(file())
        + ":"
        + line()
        + ":"
        + place.column()
        + ": "
        + statement
        + (passed ? " passed: " : " failed: ")
        + (label == null ? "" : label + ": ")
        + description;
  }
}
