package mdw.render.element;

import java.util.List;
import mdw.working.notation.Notation;
import mdw.working.notation.Notation.Sign;
import org.jspecify.annotations.Nullable;

/**
 * Rows of equations that line up with one another.
 *
 * @param column the width of the widest left side, with any ∴, in ems
 */
public record Alignment(Kind kind, double column, List<Row> rows) {
  public enum Kind {
    /** The rows' first signs stand one under another. */
    SIGNS,
    /** The same, where those signs are arrows between whole equations. */
    ARROWS,
    /** The left side is the first of the sides, and later rows are indented. */
    HANGING
  }

  /**
   * One line: ∴, left, sides, ", say", aside, verdict, number. What is null or 0 is left out.
   *
   * @param fits whether there is room for all but the aside; if not, the writer breaks the formula
   */
  public record Row(
      boolean therefore,
      @Nullable Notation left,
      List<Side> sides,
      @Nullable Notation adopted,
      @Nullable String aside,
      Element.@Nullable Verdict verdict,
      int number,
      @Nullable String anchor,
      boolean fits) {
    /** {@code symbol = value}, which may not fit. */
    public static Row of(Element.Quantity quantity, @Nullable String aside) {
      List<Side> value = List.of(new Side(Sign.EQUAL, quantity.value()));
      return new Row(
          false, quantity.symbol(), value, null, aside, null, 0, quantity.anchor(), false);
    }
  }

  /** Only the side that opens a hanging alignment has no sign. */
  public record Side(@Nullable Sign sign, Notation formula) {}

  public boolean isNumbered() {
    for (Row row : rows) {
      if (row.number() > 0) {
        return true;
      }
    }
    return false;
  }

  /** Whether the row at this index hangs under the first. */
  public boolean indents(int row) {
    return kind == Kind.HANGING && row > 0;
  }
}
