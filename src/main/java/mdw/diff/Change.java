package mdw.diff;

import mdw.source.Span;
import org.jspecify.annotations.Nullable;

/** One difference. What was added has no old side, and what was removed has no new one. */
sealed interface Change {
  /** A value; an exact one, such as a datum or a size, is shown with all its figures. */
  record Value(
      String name,
      @Nullable String label,
      @Nullable Reading old,
      @Nullable Reading now,
      boolean exact)
      implements Change {
    @Nullable Double percent() {
      return old == null || now == null ? null : now.percentSince(old);
    }
  }

  /** A formula or a cell, as typed. */
  record Text(String name, @Nullable String old, @Nullable String now) implements Change {}

  /** A check or an expectation. */
  record Ruling(String name, Event event, @Nullable CheckOutcome old, @Nullable CheckOutcome now)
      implements Change {}

  /** A caution that has started, or else stopped, to apply. */
  record Caution(String text, Span place, boolean applies) implements Change {}

  /** What happened to a check, the gravest first. */
  enum Event {
    FAILS,
    PASSES,
    REMOVED,
    CHANGED,
    ADDED
  }
}
