package mdw.working.document;

import java.util.List;
import mdw.source.Span;
import mdw.syntax.Statement;
import mdw.units.Unit;
import mdw.working.notation.Notation;
import org.jspecify.annotations.Nullable;

/**
 * The results of a run as lists, for programs. A place is always in the user's own files.
 *
 * @param failed whether a check or an expectation failed
 */
public record Ledger(
    List<Value> values,
    List<Step> steps,
    List<Check> checks,
    List<Expectation> expectations,
    List<Caution> cautions,
    boolean failed) {
  public static final Ledger EMPTY =
      new Ledger(List.of(), List.of(), List.of(), List.of(), List.of(), false);

  /**
   * A number, text, truth value or list. Fields and cells are named like {@code key.b}.
   *
   * @param si a Double, String, Boolean or List; an empty cell of a column is null in its list
   * @param calculated the value before {@code say}, if one was adopted
   * @param shown as the working prints it
   */
  public record Value(
      String name,
      Statement.Role role,
      Span place,
      @Nullable String label,
      Object si,
      @Nullable Object calculated,
      Unit unit,
      Notation shown) {}

  /** {@code where} holds the intermediate steps of the formulas that it calls. */
  public record Step(
      String name, Span place, Notation formula, Notation substituted, List<Step> where) {}

  /**
   * A design check. An erratum has passed if it does not hold, and its label is its reason.
   *
   * @param comparison the values, with the relation that they really have
   * @param utilisation NaN where there is none
   */
  public record Check(
      Span place,
      @Nullable String label,
      boolean passed,
      boolean erratum,
      double utilisation,
      Notation condition,
      Notation comparison,
      Block.Verdict verdict) {}

  /** {@code subject} is what was expected to have the figure. */
  public record Expectation(
      Span place,
      @Nullable String label,
      boolean passed,
      boolean erratum,
      Notation subject,
      Notation actual,
      Notation expected) {}

  /** A caution that applies, where it first does. */
  public record Caution(Span place, String text) {}
}
