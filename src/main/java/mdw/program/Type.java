package mdw.program;

import java.util.List;
import mdw.units.Dimension;
import mdw.units.Kind;
import mdw.units.Unit;

/** What the checker has proved about a value. */
public sealed interface Type {

  record Quantity(Dimension dimension, Kind kind, TemperatureSort sort) implements Type {
    public static final Quantity NUMBER = new Quantity(Dimension.NONE, Kind.PLAIN);

    public Quantity(Dimension dimension, Kind kind) {
      this(dimension, kind, TemperatureSort.of(kind));
    }

    public static Quantity of(Unit unit) {
      return new Quantity(unit.dimension(), unit.kind());
    }
  }

  enum Simple implements Type {
    /** A bare 0, which fits any dimension. */
    ZERO,
    TEXT,
    TRUTH,
    /** Follows from an error already reported, or from a parameter that takes any value. */
    UNKNOWN
  }

  record ListOf(Type element) implements Type {}

  /** The answers of a procedure, or the value and place of an extreme. */
  record Fields(List<Variable> fields) implements Type {}

  record Row(Table table) implements Type {}

  record Rows(Table table) implements Type {}

  /** The type of a list's elements, or else this type. */
  default Type scalar() {
    return this instanceof ListOf list ? list.element() : this;
  }

  default boolean isList() {
    return this instanceof ListOf;
  }

  /** Whether this is one number, kept as a plain double. */
  default boolean isNumber() {
    return this instanceof Quantity || this == Simple.ZERO;
  }

  default boolean isUnknown() {
    return scalar() == Simple.UNKNOWN;
  }

  default Dimension dimension() {
    return scalar() instanceof Quantity quantity ? quantity.dimension() : Dimension.NONE;
  }

  default TemperatureSort sort() {
    return scalar() instanceof Quantity quantity ? quantity.sort() : TemperatureSort.UNKNOWN;
  }

  default Kind kind() {
    return scalar() instanceof Quantity quantity ? quantity.kind() : Kind.PLAIN;
  }
}
