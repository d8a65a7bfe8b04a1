package mdw.check;

import mdw.program.Term;
import mdw.source.Problem;
import mdw.units.Kind;
import mdw.units.Unit;
import mdw.units.Units;

/** Words the doubts about kelvins of unknown sort, and the ways to say what is meant. */
final class KelvinWording {
  private KelvinWording() {}

  static Problem takenAsDifference(Term kelvins) {
    return Problem.warning(
        TemperatureRules.OFFSET,
        kelvins.span(),
        quoted(kelvins) + " is taken as a difference, not as an absolute temperature");
  }

  static Problem lookingLikeRise(Term kelvins, String why) {
    return Problem.warning(
        TemperatureRules.OFFSET,
        kelvins.span(),
        quoted(kelvins)
            + " is taken as an absolute temperature, but "
            + why
            + " it looks like a rise");
  }

  static Problem maybeRise(Term kelvins) {
    String subject = kelvins instanceof Term.Ref ? quoted(kelvins) : "the value";
    return Problem.warning(
        TemperatureRules.OFFSET,
        kelvins.span(),
        subject + " is taken as an absolute temperature, but it may be a rise");
  }

  static Unit scaleOf(Term point) {
    Unit unit = Quantities.declaredUnit(point);
    return unit != null && unit.kind() == Kind.TEMPERATURE_POINT ? unit : Units.of("degC");
  }

  static String writeOnScale(Term kelvins, Term point) {
    return "write `" + onScale(kelvins, scaleOf(point)) + "` in its place";
  }

  /** The book's own conversion, which says that the kelvins are absolute. */
  static String onScale(Term kelvins, Unit scale) {
    return onScale(kelvins, scale, Wording.excerpt(kelvins));
  }

  static String onScale(Term kelvins, Unit scale, String text) {
    boolean fahrenheit = scale.family() == Unit.Family.US;
    String unit = fahrenheit ? "degR" : "K";
    String number =
        kelvins instanceof Term.Literal typed && typed.unit().ascii().equals(unit)
            ? typed.digits()
            : Wording.bracketed(kelvins, text) + "[" + unit + "]";
    return "(" + number + (fahrenheit ? " - 459.67) degF" : " - 273.15) degC");
  }

  static String asRise(Term kelvins) {
    return kelvins instanceof Term.Literal typed
        ? typed.digits() + (typed.unit().scale() == 1 ? " delta_degC" : " delta_degF")
        : "(" + Wording.operand(kelvins) + "[K]) delta_degC";
  }

  static String quoted(Term term) {
    return "`" + Wording.excerpt(term) + "`";
  }
}
