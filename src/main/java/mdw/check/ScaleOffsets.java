package mdw.check;

import mdw.program.TemperatureSort;
import mdw.program.Term;
import mdw.source.Problem;
import mdw.source.Span;
import mdw.syntax.Operator;
import mdw.units.Dimension;
import mdw.units.Unit;
import org.jspecify.annotations.Nullable;

/** Spots a book's 273 or 460, which converts a temperature that its unit converts already. */
final class ScaleOffsets {
  private final Session session;

  ScaleOffsets(Session session) {
    this.session = session;
  }

  /** The warning for a sum such as {@code 25 degC + 273 K}; null for any other. */
  @Nullable Problem added(Term temperature, Term offset) {
    Unit scale = session.kelvins.offsetScale(offset);
    if (scale == null || temperature.type().sort() != TemperatureSort.ABSOLUTE) {
      return null;
    }
    return twice(offset.span(), offset)
        .withHelp(
            toAbsolute(temperature, offset, scale)
                + "; if it is a rise, give it in `delta_"
                + scale.ascii()
                + "`");
  }

  /** The warning for {@code T - 273 K} where a point on a scale is wanted; null for any other. */
  @Nullable Problem asPoint(Term kelvins) {
    Term.Binary difference = session.kelvins.lessOffset(kelvins);
    Unit scale = difference == null ? null : session.kelvins.offsetScale(difference.right());
    if (difference == null || scale == null) {
      return null;
    }
    return twice(kelvins.span(), difference.right())
        .withHelp(
            toScale(difference.left(), scale)
                + " in place of `"
                + Wording.excerpt(difference)
                + "`; if that is a rise, mark it with `-> delta_"
                + scale.ascii()
                + "`");
  }

  /** What to write for a refused sum that holds a book's 273 or 460; null for any other. */
  @Nullable String advice(Term left, Term right, Agreement.Meeting meeting) {
    boolean adding = meeting == Agreement.Meeting.ADD;
    String help =
        adding || meeting == Agreement.Meeting.SUBTRACT ? adviceInOrder(left, right, adding) : null;
    return help == null && adding ? adviceInOrder(right, left, true) : help;
  }

  /** The advice for a refused {@code T + 273}, {@code T - 273} or {@code T + 273 degC}. */
  private @Nullable String adviceInOrder(Term temperature, Term offset, boolean adding) {
    double figure =
        offset instanceof Term.Literal typed
            ? (typed.value() - typed.unit().toSi(0)) / typed.unit().scale()
            : session.constants.of(offset);
    Unit scale = KelvinOrigins.scaleWithZeroAt(figure);
    if (scale == null || !temperature.type().dimension().equals(Dimension.TEMPERATURE)) {
      return null;
    }
    return adding ? toAbsolute(temperature, offset, scale) : toScale(temperature, scale);
  }

  /** The temperature of {@code T + 273 K}; any other term is itself. */
  Term without(Term term) {
    return term instanceof Term.Binary sum
            && sum.operator() == Operator.ADD
            && session.kelvins.offsetScale(sum.right()) != null
        ? sum.left()
        : term;
  }

  private static Problem twice(Span at, Term offset) {
    return Problem.warning(
        Rotation.CONVERTED_TWICE,
        at,
        "`"
            + Wording.excerpt(offset)
            + "` looks like a change of scale, which the units make already");
  }

  private static String toAbsolute(Term temperature, Term offset, Unit scale) {
    String unit = scale.family() == Unit.Family.US ? "degR" : "K";
    return "drop the `"
        + Wording.excerpt(offset)
        + "`: convert with `-> "
        + unit
        + "`, or within a formula write `"
        + absolute(temperature, unit)
        + "`";
  }

  /** A point as an absolute temperature, in a form that can stand anywhere. */
  static String absolute(Term point, String unit) {
    return "(" + Wording.operand(point) + "[" + unit + "] " + unit + ")";
  }

  private static String toScale(Term kelvins, Unit scale) {
    return "write `" + KelvinWording.onScale(kelvins, scale) + "`";
  }
}
