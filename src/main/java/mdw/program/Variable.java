package mdw.program;

import mdw.source.Span;
import mdw.units.Unit;
import org.jspecify.annotations.Nullable;

/** A named value and its slot in a frame. Compared by identity. */
public final class Variable {
  private final String name;
  private final Span span;
  private final Type type;
  private final int slot;
  private final boolean global;
  private @Nullable Unit unit;
  private final @Nullable String label;
  private @Nullable Variable calculated;
  private boolean isUnrounded;

  public Variable(
      String name,
      Span span,
      Type type,
      int slot,
      boolean global,
      @Nullable Unit unit,
      @Nullable String label) {
    this.name = name;
    this.span = span;
    this.type = type;
    this.slot = slot;
    this.global = global;
    this.unit = unit;
    this.label = label;
  }

  public String name() {
    return name;
  }

  /** Where the name is defined. */
  public Span span() {
    return span;
  }

  public Type type() {
    return type;
  }

  public int slot() {
    return slot;
  }

  /** Whether the slot is in the sheet's frame, and not in the frame of a call. */
  public boolean isGlobal() {
    return global;
  }

  /** The unit that it was typed in, converted to or declared with. */
  public @Nullable Unit unit() {
    return unit;
  }

  public @Nullable String label() {
    return label;
  }

  /** What holds the value before {@code say}: this variable itself if nothing was adopted. */
  public Variable calculated() {
    return calculated == null ? this : calculated;
  }

  /** Whether this is the {@link #calculated()} of another variable, whose name it shares. */
  public boolean isUnrounded() {
    return isUnrounded;
  }

  /** Marks an unknown that is an angle only by its kind, as the root of {@code tan(x) = x} is. */
  public void takeAsPureNumber() {
    unit = Unit.ONE;
  }

  public void adoptsFrom(Variable unrounded) {
    unrounded.isUnrounded = true;
    calculated = unrounded;
  }
}
