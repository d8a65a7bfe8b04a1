package mdw.program;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The functions that need no {@code use}. */
public enum Builtin {
  SQRT("x", "Square root."),
  CBRT("x", "Cube root."),
  EXP("x", "Euler's number to the power x."),
  LN("x", "Natural logarithm."),
  LOG10("x", "Logarithm to base 10."),
  SIN("angle", "Sine."),
  COS("angle", "Cosine."),
  TAN("angle", "Tangent."),
  ASIN("x", "The angle with this sine."),
  ACOS("x", "The angle with this cosine."),
  ATAN("x", "The angle with this tangent."),
  ATAN2("y, x", "The angle of the point (x, y)."),
  SINH("x", "Hyperbolic sine."),
  COSH("x", "Hyperbolic cosine."),
  TANH("x", "Hyperbolic tangent."),
  ABS("x", "Magnitude."),
  SIGN("x", "-1, 0 or 1."),
  HYPOT("x, ...", "Root of the sum of squares."),
  MIN("x, ...", "The least of one list, or of several values element by element."),
  MAX("x, ...", "The greatest of one list, or of several values element by element."),
  SUM("list", "Sum of a list."),
  MEAN("x, ...", "Mean of one list, or of several values element by element."),
  COUNT("list", "How many elements a list has, or how many rows a table."),
  ITEM("list, n", "Element n of a list, or row n of a table, counted from 1."),
  ROUND_UP("x, step", "The next multiple of a step, or the next size of a series."),
  ROUND_DOWN("x, step", "The multiple of a step, or the size of a series, at or below x."),
  ROUND_NEAREST("x, step", "The nearest multiple of a step, or the nearest size of a series."),
  INTERPOLATE(
      "xs, ys, x",
      "Straight-line interpolation; interpolate(xs, ys, zs, x, y) reads a two-way table."),
  SORT("list", "A list in rising order."),
  SELECT("list, condition", "The elements for which a list of conditions holds."),
  RUNNING_SUM("list", "The sums of the first one, two, three ... elements."),
  SEQUENCE("first, last, count", "Evenly spaced values, both ends included."),
  JOIN("x, ...", "Texts run together, or lists and numbers gathered in one list."),
  ANY("conditions", "Whether any of a list of conditions holds."),
  ALL("conditions", "Whether all of a list of conditions hold."),
  MATCH(
      "text, pattern",
      "The bracketed groups of a regular expression that fits the whole text; [] if it does not fit."),
  MATCHES("text, pattern", "Whether a regular expression fits the whole text."),
  NUMBER("text", "The number that a text spells."),
  LOWER("text", "A text in small letters."),
  COLUMN("row, name", "The cell of a row, or the column of a table, that a text names.");

  private final String parameters;
  private final String description;

  Builtin(String parameters, String description) {
    this.parameters = parameters;
    this.description = description;
  }

  public static @Nullable Builtin named(String name) {
    for (Builtin builtin : values()) {
      if (builtin.name().equalsIgnoreCase(name) && builtin.word().equals(name)) {
        return builtin;
      }
    }
    return null;
  }

  /** Its name in a worksheet. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String signature() {
    return word() + "(" + parameters + ")";
  }

  public String description() {
    return description;
  }

  public boolean isTrigonometric() {
    return this == SIN || this == COS || this == TAN;
  }
}
