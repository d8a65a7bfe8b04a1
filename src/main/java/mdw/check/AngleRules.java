package mdw.check;

import java.util.List;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.source.Problem;
import mdw.source.Span;
import mdw.syntax.Operator;
import mdw.units.Dimension;
import mdw.units.Kind;
import mdw.units.Unit;
import mdw.units.Units;
import org.jspecify.annotations.Nullable;

/** Refuses, or warns of, an angle or a rate that meets a value in another measure. */
final class AngleRules {
  static final String WITHOUT_UNIT = "angle-without-unit";

  private final Session session;

  AngleRules(Session session) {
    this.session = session;
  }

  /** The kind that two values of one dimension have together; null after an error. */
  @Nullable Kind meet(Term left, Term right, Agreement.Meeting meeting, Span at) {
    Kind a = left.type().kind();
    Kind b = right.type().kind();
    if (a == b) {
      if (a == Kind.PLAIN) {
        besideTwist(left, right);
        besideTwist(right, left);
      }
      return a;
    } else if (a == Kind.PLAIN || b == Kind.PLAIN) {
      return a == Kind.PLAIN
          ? besidePlain(right, left, meeting)
          : besidePlain(left, right, meeting);
    } else if (a.isAngle() || b.isAngle()) {
      return a.isSwept() ? b : a;
    } else if (a == Kind.ANGULAR_SPEED || b == Kind.ANGULAR_SPEED) {
      return ratesAgree(a == Kind.ANGULAR_SPEED ? right : left, Kind.ANGULAR_SPEED, at)
          ? Kind.ANGULAR_SPEED
          : null;
    }
    return Kind.FREQUENCY;
  }

  private void besideTwist(Term term, Term other) {
    if (session.degrees.exist() && DegreeFigures.isPerLength(Quantities.declaredUnit(other))) {
      warn(session.degrees.asAngle(term));
    }
  }

  /** Whether there was anything to report. */
  private boolean warn(@Nullable Problem doubt) {
    if (doubt != null) {
      session.report(doubt);
    }
    return doubt != null;
  }

  private Kind besidePlain(Term other, Term plain, Agreement.Meeting meeting) {
    Kind kind = other.type().kind();
    if (kind.isSwept()) {
      asPlainNumber(other);
      return Kind.PLAIN;
    }
    if (kind == Kind.FREQUENCY || kind == Kind.TURN_RATE) {
      warn(session.naturalRates.asFrequency(plain));
    }
    if (kind == Kind.TURNS
        && !plain.type().dimension().hasUnknowns()
        && !Terms.any(plain, part -> part instanceof Term.Constant)) {
      session.report(
          turnsAsNumber(
              Problem.Severity.WARNING, other, "beside a plain number, each turn counts as 2π"));
      return kind;
    }
    // An equality in the wrong measure fails aloud, and is the usual way to state radians.
    if (kind.isAngular() && meeting != Agreement.Meeting.EQUATE) {
      Unit unit = measureBeside(other, plain);
      if (unit != null) {
        asMeasuredIn(unit, plain);
      }
    }
    if (kind.isAngle() && Terms.any(other, AngleEvidence::isPureRoot)) {
      session.hint(plain, Kind.ANGLE);
    } else if (kind.isAngle()) {
      asAngle(plain);
    }
    return kind;
  }

  /** The unit that a bare figure beside this angle or speed was most likely meant in. */
  private @Nullable Unit measureBeside(Term angular, Term plain) {
    Unit unit = session.measures.unitOf(angular);
    if (unit != null || angular.type().kind() == Kind.ANGULAR_SPEED) {
      return unit != null ? unit : Units.of("rpm");
    }
    // The result of `atan` is shown in degrees, and is never a whole number of radians above 1.
    double figure = Math.abs(session.constants.of(plain));
    return figure >= 2 && figure % 1 == 0 && session.measures.isInverseTrigonometric(angular)
        ? Units.of("deg")
        : null;
  }

  /** Warns of a bare figure where one in degrees, rpm or the like is expected. */
  void asMeasuredIn(Unit unit, Term term) {
    if (unit.kind() == Kind.TURNS || !hidesRadians(unit)) {
      return;
    }
    if (term instanceof Term.Ref ref && ref.type().kind() == Kind.PLAIN) {
      session.takenAsMeasured.putIfAbsent(ref.variable(), unit);
    }
    if ((DegreeFigures.isPerLength(unit) && warn(session.degrees.asAngle(term)))
        || !session.measures.isBare(term)
        || session.degrees.asAngle(term) != null) {
      return;
    }
    String text = Wording.excerpt(term);
    if (unit.kind() == Kind.ANGLE) {
      reportBareAngle(term, unit.ascii());
    } else if (unit.kind() == Kind.ANGULAR_SPEED) {
      Problem plainRate =
          Problem.warning(
              WITHOUT_UNIT,
              term.span(),
              "`" + text + "` is a plain rate, so it is taken as rad/s, not as turns");
      if (reportedWithSixty(plainRate, term)) {
        return;
      }
      String turns = " * (1 rev)";
      session.report(
          plainRate
              .withHelp(
                  "if it counts turns, give it in `rpm` or `rps`, or write `"
                      + Wording.operand(term)
                      + turns
                      + "`; if radians, `"
                      + Wording.operand(term)
                      + " * (1 rad)`")
              .withFix(term.span(), Wording.bracketed(term, term.span().text()) + turns));
    } else {
      session.report(
          Problem.warning(
                  WITHOUT_UNIT,
                  term.span(),
                  "`" + text + "` has no angle in its unit, so radians are assumed")
              .withHelp("give it in `" + unit.ascii() + "`, or with `rad` if that is meant"));
    }
  }

  private static boolean hidesRadians(Unit unit) {
    if (Units.anglePower(unit) == 0) {
      return false;
    }
    for (Unit.Factor factor : unit.factors()) {
      if (factor.name().equals("rad")) {
        return false;
      }
    }
    return true;
  }

  /** Warns of a plain constant that is too large to be meant as radians. */
  void asAngle(Term term) {
    session.hint(term, Kind.ANGLE);
    if (term instanceof Term.Ref ref && term.type().kind() == Kind.PLAIN) {
      session.takenAsRadians.add(ref.variable());
    }
    if (!warn(session.degrees.asAngle(term))
        && term.type().kind() == Kind.PLAIN
        && Math.abs(session.constants.of(term)) > 2 * Math.PI * (1 + 1e-3)
        && !Terms.any(term, part -> part instanceof Term.Constant)) {
      reportBareAngle(term, "deg");
    }
  }

  private void reportBareAngle(Term term, String unit) {
    String text = Wording.excerpt(term);
    boolean typed = term instanceof Term.Literal || term instanceof Term.ListOf;
    String figure = typed ? text : "(" + text + ")";
    session.report(
        Problem.warning(
                WITHOUT_UNIT,
                term.span(),
                "`" + text + "` is a plain number, so it is taken as radians")
            .withHelp(
                (term instanceof Term.Ref
                        ? "give it its unit where it is defined, or write `"
                        : "write `")
                    + (figure + " " + unit + "`, or `" + figure + " rad` if that is meant"))
            .withFix(
                term.span(),
                (typed ? term.span().text() : "(" + term.span().text() + ")") + " " + unit));
  }

  /** Warns where a speed times a time, which counts radians, is used as a plain number. */
  void asPlainNumber(Term term) {
    if (term.type().kind() == Kind.SWEPT_TURNS) {
      asCount(term);
    } else if (term.type().kind() == Kind.SWEPT_ANGLE) {
      session.reportSuspect(
          Problem.warning(
                  Rotation.CONVERTED_TWICE,
                  term.span(),
                  "a speed times a time counts radians here, 2π for each turn")
              .withHelp(
                  "for turns, as in Sommerfeld's number, divide by `(1 rev)`; for an angle, add `-> rad`, `-> deg` or `-> rev`"));
    }
  }

  /** The same where an angle makes no sense, as in a power or a logarithm: all turns warn. */
  void asCount(Term term) {
    Kind kind = term.type().kind();
    if (kind == Kind.TURNS || kind == Kind.SWEPT_TURNS) {
      session.report(
          turnsAsNumber(
              Problem.Severity.WARNING, term, "as a plain number, each turn counts as 2π"));
    } else {
      asPlainNumber(term);
    }
  }

  static Problem turnsAsNumber(Problem.Severity severity, Term turns, String message) {
    String shown = Wording.operand(turns);
    return new Problem(
            severity, Rotation.CONVERTED_TWICE, turns.span(), message, null, List.of(), List.of())
        .withHelp(
            "for the number of turns or cycles write `"
                + shown
                + "[rev]`; for radians, `"
                + shown
                + "[rad]`")
        .withFix(turns.span(), Wording.bracketed(turns, turns.span().text()) + "[rev]")
        .withFix(turns.span(), Wording.bracketed(turns, turns.span().text()) + "[rad]");
  }

  /** Whether the value can stand where the kind is wanted. */
  boolean fits(Term term, Kind wanted) {
    if (wanted == Kind.TURNS && term.type().kind() == Kind.PLAIN) {
      asTurns(term);
    } else if (wanted.isAngle()) {
      asAngle(term);
    } else if (wanted == Kind.PLAIN) {
      asPlainNumber(term);
    }
    return ratesAgree(term, wanted, term.span());
  }

  /** A number that has had a warning may hold radians already, so further advice would mislead. */
  private void asTurns(Term plain) {
    if (!session.suspects.includes(plain)) {
      session.report(
          Problem.warning(
                  Rotation.CONVERTED_TWICE,
                  plain.span(),
                  "this plain number is taken as radians, not as turns")
              .withHelp(
                  "if it counts turns, multiply it by `1 rev`; if millions of them, by `1 Mrev`; if radians, by `1 rad`"));
    }
  }

  /** For a value that is converted to the unit. */
  void converted(Term term, Unit unit) {
    if (session.degrees.exist() && DegreeFigures.isPerLength(unit)) {
      warn(session.degrees.asAngle(term));
    }
    if (unit.kind() != Kind.ANGULAR_SPEED || unit.scale() == 1) {
      return;
    }
    if (isCountOverTime(term)) {
      reportForTurns(
          term,
          Problem.warning(
                  Rotation.CONVERTED_TWICE,
                  term.span(),
                  "a plain number over a time counts radians, not turns")
              .withHelp("if it counts turns, give it the unit `rev`; if radians, `rad`"));
    } else {
      asMeasuredIn(unit, term);
    }
  }

  private void reportForTurns(Term rate, Problem problem) {
    if (!reportedWithSixty(problem, rate)) {
      session.report(problem);
    }
  }

  /** Advice to multiply by a turn must also take out the book's 60, if the rate holds one. */
  private boolean reportedWithSixty(Problem problem, Term rate) {
    String cure = session.sixties.cure(rate);
    return cure != null
        && warn(problem.withHelp(cure + ", since the units convert, and multiply by `(1 rev)`"));
  }

  private boolean isCountOverTime(Term term) {
    return term instanceof Term.Binary quotient
        && term.type().kind() == Kind.PLAIN
        && quotient.operator() == Operator.DIVIDE
        && quotient.right().type().dimension().equals(Dimension.TIME)
        && quotient.left().type().dimension().isNone()
        && session.constants.of(quotient.left()) % 1 == 0;
  }

  private boolean ratesAgree(Term term, Kind wanted, Span at) {
    Kind kind = term.type().kind();
    if (kind == Kind.ANGULAR_SPEED && wanted == Kind.FREQUENCY) {
      session.report(
          Problem.error(
                  "rotation-mismatch", at, "an angular speed is not a frequency: they differ by 2π")
              .withHelp("for turns a second write `" + Wording.operand(term) + " / (1 rev)`"));
      return false;
    } else if (kind == Kind.FREQUENCY && wanted == Kind.ANGULAR_SPEED) {
      reportForTurns(
          term,
          Problem.error(
                  "rotation-mismatch", at, "a frequency is not an angular speed: they differ by 2π")
              .withHelp(
                  "for one turn a cycle write `"
                      + Wording.operand(term)
                      + " * (1 rev)`; or divide the speed, `N / (1 rev)`"));
      return false;
    } else if (kind == Kind.TURN_RATE && wanted == Kind.ANGULAR_SPEED) {
      reportForTurns(
          term,
          Problem.warning(
                  Rotation.CONVERTED_TWICE,
                  term.span(),
                  "a rate divided by π looks like turns a second, but is taken as rad/s")
              .withHelp(
                  "write `"
                      + Wording.operand(term)
                      + " * (1 rev)`, or the plain form, such as `2*v/D` for `v/(pi*D)`"));
    } else if (wanted == Kind.FREQUENCY) {
      warn(session.naturalRates.asFrequency(term));
    }
    return true;
  }
}
