package mdw.check;

import java.util.List;
import java.util.function.Supplier;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.program.Type;
import mdw.source.Problem;
import mdw.source.Span;
import mdw.syntax.Operator;
import mdw.units.Dimension;
import mdw.units.Kind;
import mdw.units.Unit;
import org.jspecify.annotations.Nullable;

/** Decides whether values can be added, compared, converted or passed, by dimension and by kind. */
final class Agreement {
  static final String OFFSET = "offset-temperature";

  private static final double COLDEST_USUAL_KELVINS = 200;

  /** How two values meet. */
  enum Meeting {
    ADD,
    SUBTRACT,
    COMPARE,
    CHOOSE
  }

  private final Session session;

  Agreement(Session session) {
    this.session = session;
  }

  /** The scalar type that two numbers have together; null after an error. */
  @Nullable Type meet(Term left, Term right, Meeting meeting, Span at) {
    Type a = left.type().scalar();
    Type b = right.type().scalar();
    if (a == Type.Simple.ZERO || b == Type.Simple.ZERO) {
      Term zero = a == Type.Simple.ZERO ? left : right;
      Type other = a == Type.Simple.ZERO ? b : a;
      boolean adding = meeting == Meeting.ADD || meeting == Meeting.SUBTRACT;
      if (other.kind() == Kind.TEMPERATURE_POINT && !adding && !zero.type().isList()) {
        session.report(zeroTemperature(zero));
        return null;
      }
      return other;
    }
    if (!session.agree(a.dimension(), b.dimension())) {
      session.report(clash(left, right, meeting, at));
      return null;
    }
    session.hint(left, partner(b.kind(), meeting));
    session.hint(right, partner(a.kind(), meeting));
    Dimension dimension = a.dimension().hasUnknowns() ? b.dimension() : a.dimension();
    if (meeting == Meeting.SUBTRACT && isOpenTemperature(a, b, dimension)) {
      return new Type.Quantity(dimension, Kind.PLAIN);
    }
    if (meeting == Meeting.SUBTRACT && a.kind() == Kind.TEMPERATURE_POINT) {
      asDifference(right);
    }
    Kind kind =
        dimension.equals(Dimension.TEMPERATURE)
            ? temperatureKind(a.kind(), b.kind(), meeting, at)
            : rotationKind(left, right, at);
    if (kind == null) {
      return null;
    }
    return kind == a.kind() && dimension.equals(a.dimension())
        ? a
        : new Type.Quantity(dimension, kind);
  }

  /** Whether an unknown leaves it open if {@code a - b} is a point on a scale or a difference. */
  private static boolean isOpenTemperature(Type a, Type b, Dimension dimension) {
    return dimension.equals(Dimension.TEMPERATURE)
        && (a.kind() == Kind.TEMPERATURE_POINT
            ? b.dimension().hasUnknowns()
            : a.dimension().hasUnknowns() && b.kind() != Kind.TEMPERATURE_POINT);
  }

  /** Warns where kelvins that are taken off a temperature look like a temperature themselves. */
  private void asDifference(Term term) {
    if (term.type().kind() == Kind.PLAIN
        && session.aliases.resolve(term) instanceof Term.Literal kelvins
        && kelvins.value() >= COLDEST_USUAL_KELVINS) {
      session.report(
          Problem.warning(
                  OFFSET,
                  term.span(),
                  "`"
                      + Wording.excerpt(term)
                      + "` is taken as a difference, not as an absolute temperature")
              .withHelp(
                  "if it is a temperature, give it in `degC` or `degF`, or convert it with `-> degC`; if a difference, in `delta_degC`"));
    }
  }

  private static Kind partner(Kind kind, Meeting meeting) {
    return kind == Kind.TEMPERATURE_POINT && meeting == Meeting.ADD
        ? Kind.TEMPERATURE_INTERVAL
        : kind;
  }

  private static Problem clash(Term left, Term right, Meeting meeting, Span at) {
    String a = Wording.describe(left.type().scalar());
    String b = Wording.describe(right.type().scalar());
    String message =
        switch (meeting) {
          case ADD -> "cannot add " + b + " to " + a;
          case SUBTRACT -> "cannot subtract " + b + " from " + a;
          case COMPARE -> "cannot compare " + a + " with " + b;
          case CHOOSE -> "these must be alike, but one is " + a + " and the other " + b;
        };
    Dimension first = left.type().dimension();
    Dimension second = right.type().dimension();
    return Problem.error(Wording.MISMATCH, at, message)
        .withLabel(left.span(), Wording.label(left.type()))
        .withLabel(right.span(), Wording.label(right.type()))
        .withHelp(
            second.isNone()
                ? Wording.cure("the right side", second, first)
                : Wording.cure("the left side", first, second));
  }

  private @Nullable Kind temperatureKind(Kind a, Kind b, Meeting meeting, Span at) {
    boolean leftPoint = a == Kind.TEMPERATURE_POINT;
    boolean rightPoint = b == Kind.TEMPERATURE_POINT;
    if (meeting == Meeting.ADD && leftPoint && rightPoint) {
      return refuse(
          Problem.error(OFFSET, at, "cannot add two temperatures on a scale")
              .withHelp(
                  "write a rise in `delta_degC` or `delta_degF`; for an average use `mean(a, b)`"));
    }
    if (meeting == Meeting.SUBTRACT) {
      if (rightPoint && a == Kind.TEMPERATURE_INTERVAL) {
        return refuse(
            Problem.error(OFFSET, at, "cannot subtract a temperature from a temperature difference")
                .withHelp("write a difference in `delta_degC` or `delta_degF`"));
      }
      return rightPoint || (!leftPoint && b != Kind.TEMPERATURE_INTERVAL)
          ? Kind.TEMPERATURE_INTERVAL
          : a;
    }
    if (leftPoint || rightPoint) {
      boolean mixed = a == Kind.TEMPERATURE_INTERVAL || b == Kind.TEMPERATURE_INTERVAL;
      return mixed && meeting != Meeting.ADD
          ? refuse(
              Problem.error(
                      OFFSET,
                      at,
                      "one of these is a temperature and the other a temperature difference")
                  .withHelp("write a difference in `delta_degC` or `delta_degF`"))
          : Kind.TEMPERATURE_POINT;
    }
    if (a == b) {
      return a;
    }
    return meeting == Meeting.ADD ? Kind.PLAIN : Kind.TEMPERATURE_INTERVAL;
  }

  private @Nullable Kind rotationKind(Term left, Term right, Span at) {
    Kind a = left.type().kind();
    Kind b = right.type().kind();
    if (a == b) {
      return a;
    }
    if (a == Kind.PLAIN || b == Kind.PLAIN) {
      Term plain = a == Kind.PLAIN ? left : right;
      Term other = a == Kind.PLAIN ? right : left;
      if (other.type().kind() == Kind.SWEPT_ANGLE) {
        asPlainNumber(other);
        return Kind.PLAIN;
      }
      if (other.type().kind() == Kind.TURNS
          && !plain.type().dimension().hasUnknowns()
          && !Terms.any(plain, part -> part instanceof Term.Constant)) {
        session.report(
            turnsAsNumber(
                Problem.Severity.WARNING, other, "beside a plain number, each turn counts as 2π"));
      } else if (other.type().kind().isAngle()) {
        asAngle(plain);
      }
      return other.type().kind();
    }
    if (a.isAngle() || b.isAngle()) {
      return a == Kind.SWEPT_ANGLE ? b : a;
    }
    if (a == Kind.ANGULAR_SPEED || b == Kind.ANGULAR_SPEED) {
      return ratesAgree(a == Kind.ANGULAR_SPEED ? right : left, Kind.ANGULAR_SPEED, at)
          ? Kind.ANGULAR_SPEED
          : null;
    }
    return Kind.FREQUENCY;
  }

  /** Warns of a plain constant that is too large to be meant as radians. */
  void asAngle(Term term) {
    session.hint(term, Kind.ANGLE);
    if (term instanceof Term.Ref ref && term.type().kind() == Kind.PLAIN) {
      session.takenAsRadians.add(ref.variable());
    }
    if (term.type().kind() == Kind.PLAIN
        && Math.abs(session.constants.of(term)) > 2 * Math.PI * (1 + 1e-3)
        && !Terms.any(term, part -> part instanceof Term.Constant)) {
      String text = Wording.excerpt(term);
      Problem warning =
          Problem.warning(
              "angle-without-unit",
              term.span(),
              "`" + text + "` is a plain number, so it is taken as radians");
      session.report(
          term instanceof Term.Literal
              ? warning
                  .withHelp("write `" + text + " deg`, or give it `rev` or `rad` if that is meant")
                  .withFix(term.span(), text + " deg")
              : warning.withHelp("give it the unit `deg`, `rev` or `rad` where it is defined"));
    }
  }

  /** Warns where a speed times a time, which counts radians, is used as a plain number. */
  void asPlainNumber(Term term) {
    if (term.type().kind() == Kind.SWEPT_ANGLE) {
      session.report(
          Problem.warning(
                  Rotation.CONVERTED_TWICE,
                  term.span(),
                  "a speed times a time counts radians here, 2π for each turn")
              .withHelp(
                  "for turns, as in Sommerfeld's number, divide by `(1 rev)`; for an angle, add `-> rad`, `-> deg` or `-> rev`"));
    }
  }

  static Problem turnsAsNumber(Problem.Severity severity, Term turns, String message) {
    String operand =
        turns instanceof Term.Ref ? turns.span().text() : "(" + turns.span().text() + ")";
    String shown = turns instanceof Term.Ref ? operand : "x";
    return new Problem(
            severity, Rotation.CONVERTED_TWICE, turns.span(), message, null, List.of(), List.of())
        .withHelp(
            "for the number of turns or cycles write `"
                + shown
                + "[rev]`; for radians, `"
                + shown
                + "[rad]`")
        .withFix(turns.span(), operand + "[rev]");
  }

  private boolean ratesAgree(Term term, Kind wanted, Span at) {
    Kind kind = term.type().kind();
    String name = Wording.operand(term);
    if (kind == Kind.ANGULAR_SPEED && wanted == Kind.FREQUENCY) {
      session.report(
          Problem.error(
                  "rotation-mismatch", at, "an angular speed is not a frequency: they differ by 2π")
              .withHelp("for turns a second write `" + name + " / (1 rev)`"));
      return false;
    } else if (kind == Kind.FREQUENCY && wanted == Kind.ANGULAR_SPEED) {
      session.report(
          Problem.error(
                  "rotation-mismatch", at, "a frequency is not an angular speed: they differ by 2π")
              .withHelp(
                  "for one turn a cycle write `"
                      + name
                      + " * (1 rev)`; or divide the speed, `N / (1 rev)`"));
      return false;
    } else if (kind == Kind.TURN_RATE && wanted == Kind.ANGULAR_SPEED) {
      session.report(
          Problem.warning(
                  Rotation.CONVERTED_TWICE,
                  term.span(),
                  "a rate divided by π looks like turns a second, but is taken as rad/s")
              .withHelp("drop the π, as in `2*v/D`; or write `" + name + " * (1 rev)`"));
    } else if (wanted == Kind.FREQUENCY && Rotation.isNaturalRate(session.aliases.resolve(term))) {
      session.report(
          Problem.warning(
                  Rotation.CONVERTED_TWICE,
                  term.span(),
                  "this root looks like a rate in rad/s, but is taken as cycles a second")
              .withHelp("for hertz divide it by `2*pi`"));
    }
    return true;
  }

  /**
   * Whether a number can stand where the unit is wanted.
   *
   * @param demand ends the sentence "this is a force, but ..."
   */
  boolean fits(Term term, Unit unit, Supplier<String> demand) {
    if (unit.kind() == Kind.ANGULAR_SPEED && unit.scale() != 1 && isCountOverTime(term)) {
      session.report(
          Problem.warning(
                  Rotation.CONVERTED_TWICE,
                  term.span(),
                  "a plain number over a time counts radians, not turns")
              .withHelp("if it counts turns, give it the unit `rev`; if radians, `rad`"));
    }
    return fits(term, Type.Quantity.of(unit), demand);
  }

  private boolean isCountOverTime(Term term) {
    return term instanceof Term.Binary quotient
        && term.type().kind() == Kind.PLAIN
        && quotient.operator() == Operator.DIVIDE
        && quotient.right().type().dimension().equals(Dimension.TIME)
        && quotient.left().type().dimension().isNone()
        && session.constants.of(quotient.left()) % 1 == 0;
  }

  boolean fits(Term term, Type.Quantity wanted, Supplier<String> demand) {
    Type type = term.type().scalar();
    if (!type.isNumber()) {
      session.report(Wording.wrongSort(term, "a number"));
      return false;
    }
    if (type == Type.Simple.ZERO) {
      if (wanted.kind() == Kind.TEMPERATURE_POINT && !term.type().isList()) {
        session.report(zeroTemperature(term));
        return false;
      }
      return true;
    }
    if (!session.agree(type.dimension(), wanted.dimension())) {
      session.report(
          Problem.error(
                  Wording.MISMATCH,
                  term.span(),
                  "this is " + Wording.describe(type) + ", but " + demand.get())
              .withHelp(Wording.cure("it", type.dimension(), wanted.dimension())));
      return false;
    }
    session.hint(term, wanted.kind());
    return kindFits(term, wanted.kind());
  }

  private boolean kindFits(Term term, Kind wanted) {
    Kind kind = term.type().kind();
    if (kind == Kind.TEMPERATURE_INTERVAL && wanted == Kind.TEMPERATURE_POINT) {
      session.report(
          Problem.error(
                  OFFSET, term.span(), "this is a temperature difference, not a point on a scale")
              .withHelp("a difference is in `delta_degC`, `delta_degF` or `K`"));
      return false;
    } else if (kind == Kind.TEMPERATURE_POINT && wanted == Kind.TEMPERATURE_INTERVAL) {
      session.report(
          Problem.error(
                  OFFSET, term.span(), "this is a point on a temperature scale, not a difference")
              .withHelp(
                  "write a rise in `delta_degC` or `delta_degF`, or subtract two temperatures"));
      return false;
    }
    if (wanted == Kind.TURNS && kind == Kind.PLAIN) {
      session.report(
          Problem.warning(
                  Rotation.CONVERTED_TWICE,
                  term.span(),
                  "this plain number is taken as radians, not as turns")
              .withHelp("if it counts turns, multiply it by `1 rev`; if radians, by `1 rad`"));
    } else if (wanted.isAngle()) {
      asAngle(term);
    } else if (wanted == Kind.PLAIN) {
      asPlainNumber(term);
    }
    return ratesAgree(term, wanted, term.span());
  }

  /** Refuses a temperature on a scale as a factor. */
  boolean scales(Term term) {
    if (term.type().kind() == Kind.TEMPERATURE_POINT) {
      session.report(
          Problem.error(
                  OFFSET,
                  term.span(),
                  "a temperature in degC or degF is a point on a scale, and cannot be multiplied")
              .withHelp(
                  "write a rise in `delta_degC` or `delta_degF`; for the absolute temperature convert it first with `-> K`"));
      return false;
    }
    return true;
  }

  private static Problem zeroTemperature(Term zero) {
    return Problem.error(
            OFFSET, zero.span(), "a bare 0 does not say which temperature scale is meant")
        .withHelp("write `0 degC`, `0 degF` or `0 K`");
  }

  private @Nullable Kind refuse(Problem error) {
    session.report(error);
    return null;
  }
}
