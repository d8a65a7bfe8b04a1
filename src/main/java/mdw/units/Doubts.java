package mdw.units;

import mdw.source.Problem;
import mdw.source.Span;
import org.jspecify.annotations.Nullable;

/** Finds the units that can be read, but that their writers mostly mean as others. */
public final class Doubts {
  private Doubts() {}

  /** A warning, or null. */
  public static @Nullable Problem about(Span span, Unit unit) {
    boolean ofMass = false;
    for (int i = 0; i < unit.factors().size(); i++) {
      Unit.Factor factor = unit.factors().get(i);
      ofMass |= factor.name().equals("kg");
      if (factor.exponent().value() < 0) {
        Problem doubt = aboutDivisor(span, unit, factor.name(), ofMass);
        if (doubt != null) {
          return doubt;
        }
      }
    }
    return null;
  }

  private static @Nullable Problem aboutDivisor(Span span, Unit unit, String name, boolean ofMass) {
    if (!name.equals("ms") && !name.equals("rev") && !ofMass) {
      return null;
    }
    String typed = Spellings.plain(span.text());
    if (name.equals("ms") && (typed.contains("ms^") || ofMass)) {
      return warning(
          span,
          "`ms` is a millisecond here, not a metre and a second",
          Shorthand.spelledOut(typed.replace("ms", "m s")),
          "for a millisecond, divide by `(1 ms)`");
    } else if (name.equals("rev") && typed.contains("revs^")) {
      return warning(
          span,
          "this is per revolution, not revolutions per second",
          Shorthand.spelledOut(typed.replace("revs", "rev s")),
          "for per revolution, `rev^-1`");
    } else if (unit.ascii().equals("kg/cm^2") || unit.ascii().equals("kg/mm^2")) {
      return warning(
          span,
          "this is a mass on an area, not a pressure or a stress",
          unit.ascii().replace("kg", "kgf"),
          "for a mass on an area, use `kg/m^2`");
    }
    return null;
  }

  private static Problem warning(
      Span span, String message, @Nullable String meant, String otherwise) {
    Problem warning = Problem.warning(Units.DOUBTFUL, span, message);
    return meant == null
        ? warning.withHelp("put `*` or `/` between the units; " + otherwise)
        : warning.withHelp("write `" + meant + "`; " + otherwise).withFix(span, meant);
  }
}
