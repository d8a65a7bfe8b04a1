package mdw.check;

import java.util.List;
import mdw.program.Builtin;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.source.Problem;
import mdw.syntax.Operator;
import mdw.units.Dimension;
import mdw.units.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Knows which products are angles or speeds, and spots book formulas that carry their own
 * conversion from rpm or degrees: with units, those convert twice.
 */
final class Rotation {
  static final String CONVERTED_TWICE = "converted-twice";

  /** Constants that books put between torque, power and rpm. */
  private static final double[] POWER_CONSTANTS = {
    9550, 9.55, 9.55e6, 63025, 5252, 7023, 7121, 716.2, 71620, 974, 4500, 33000
  };

  private static final Dimension VELOCITY = Dimension.LENGTH.over(Dimension.TIME);

  private Rotation() {}

  /** Reports what is amiss with a whole product, and gives its kind; null after an error. */
  static @Nullable Kind examine(Term product, Session session) {
    Factors factors = new Factors(product);
    Problem fault = fault(product, factors);
    if (fault == null && (factors.speed != null || factors.angle != null)) {
      fault = fault(product, new Factors(product, session.aliases));
    }
    if (fault == null) {
      fault = UnitConstants.fault(product, factors);
    }
    if (fault == null) {
      return kind(product.type().dimension(), factors);
    }
    session.report(fault);
    return fault.isError() ? null : Kind.PLAIN;
  }

  private static @Nullable Problem fault(Term product, Factors factors) {
    Problem fault = speedFault(product, factors);
    return fault != null ? fault : angleFault(product, factors);
  }

  private static @Nullable Problem speedFault(Term product, Factors factors) {
    Term speed = factors.speed;
    double side = factors.power(Kind.ANGULAR_SPEED);
    if (speed == null || side == 0) {
      return rateFault(product, factors);
    }
    String name = Wording.operand(speed);
    String help =
        "`"
            + name
            + "` carries its unit, so write the plain form (`T*"
            + name
            + "`, `P/"
            + name
            + "`, `"
            + name
            + "*D/2`); or keep the book's constants and take plain numbers, as in `"
            + name
            + "[rpm]`";
    boolean withPi = factors.pi * side > 0;
    boolean perMinute = factors.has(-side, 60, 60000) || (withPi && factors.has(-side, 30));
    boolean transmits =
        factors.withDimension(Dimension.POWER) != null
            || factors.withDimension(Dimension.MOMENT) != null;
    if ((withPi && perMinute)
        || (transmits && factors.has(0, POWER_CONSTANTS))
        || factors.has(side, Math.PI / 30)) {
      return Problem.error(
              CONVERTED_TWICE,
              product.span(),
              "this converts `" + name + "` from rpm a second time")
          .withHelp(help);
    }
    if (factors.radians() == 0) {
      return null;
    }
    String turns = "for turns a second write `" + name + " / (1 rev)`";
    if (withPi && isBookForm(factors)) {
      return warning(
          product,
          "`" + name + "` already counts 2π radians a turn, so this π counts them again",
          help);
    } else if (side > 0 && factors.pi >= 2) {
      return warning(
          product,
          "a formula with π² and a speed wants turns a second, but `" + name + "` enters in rad/s",
          turns);
    } else if (perMinute || (factors.has(side, 60) && product.type().dimension().isNone())) {
      return warning(
          product,
          "this 60 looks like a conversion from minutes, which `" + name + "` has had already",
          "drop it; " + turns + "; if it is a ratio, give it a name");
    } else if (side == -1
        && factors.radians() == -1
        && factors.pi == 0
        && factors.dimensional.isEmpty()) {
      return warning(
          product,
          "a plain number over a speed is the time for that many radians",
          "if it counts turns, give it the unit `rev`; if radians, `rad`");
    }
    return rateFault(product, factors);
  }

  /** Whether π and the speed stand with no more than one torque, length, power or velocity. */
  private static boolean isBookForm(Factors factors) {
    if (factors.dimensional.size() != 1) {
      return factors.dimensional.isEmpty();
    }
    Factors.Factor other = factors.dimensional.get(0);
    return Math.abs(other.power()) == 1
        && List.of(Dimension.LENGTH, Dimension.MOMENT, Dimension.POWER, VELOCITY)
            .contains(other.term().type().dimension());
  }

  private static @Nullable Problem rateFault(Term product, Factors factors) {
    if (!product.type().dimension().equals(Dimension.RATE)) {
      return null;
    }
    String help = "drop the constants, as in `P/T` or `2*v/D`, and add `-> rpm`";
    if (isPowerOverTorque(factors) && factors.has(1, POWER_CONSTANTS)) {
      return Problem.error(
              CONVERTED_TWICE,
              product.span(),
              "this constant converts to rpm, which the units do already")
          .withHelp(help);
    }
    return factors.pi < 0 && factors.has(1, 60, 30, 60000)
        ? warning(product, "these constants convert to rpm, which the units do already", help)
        : null;
  }

  private static boolean isPowerOverTorque(Factors factors) {
    return factors.withDimension(Dimension.POWER) != null
        && factors.withDimension(Dimension.MOMENT) != null;
  }

  private static @Nullable Problem angleFault(Term product, Factors factors) {
    Term angle = factors.angle;
    if (angle == null || factors.radians() <= 0) {
      return null;
    }
    String name = Wording.operand(angle);
    if ((factors.pi > 0 && factors.has(-1, 180, 360))
        || factors.has(-1, 180 / Math.PI)
        || factors.has(1, Math.PI / 180)) {
      return Problem.error(
              CONVERTED_TWICE,
              product.span(),
              "this converts `" + name + "` from degrees a second time")
          .withHelp(
              "an angle enters a formula in radians already: drop the π/180, or write `"
                  + name
                  + "[deg]`");
    } else if ((factors.pi < 0 && factors.has(1, 180)) || factors.has(1, 180 / Math.PI)) {
      return Problem.error(
              CONVERTED_TWICE,
              product.span(),
              "this converts `" + name + "` to degrees, which its unit does already")
          .withHelp(
              "drop the 180/π and add `-> deg`, or write `" + name + "[deg]` for the plain number");
    } else if (factors.has(-1, 180, 360)) {
      return warning(
          product,
          "`" + name + "` enters in radians, but is divided by a number of degrees",
          "give that number its unit, as in `" + name + " / (360 deg)`");
    }
    return null;
  }

  private static Problem warning(Term product, String message, String help) {
    return Problem.warning(CONVERTED_TWICE, product.span(), message).withHelp(help);
  }

  private static Kind kind(Dimension dimension, Factors factors) {
    if (dimension.equals(Dimension.RATE)) {
      return rateKind(factors);
    }
    if (dimension.equals(Dimension.TEMPERATURE)) {
      Factors.Factor temperature = factors.withDimension(dimension);
      return temperature != null && temperature.power() == 1
          ? temperature.term().type().kind()
          : Kind.TEMPERATURE_INTERVAL;
    }
    boolean declaredAngle =
        factors.radians() > 1 && factors.anglePower() == 1 && factors.angle instanceof Term.Literal;
    if (!dimension.isNone() || (factors.radians() != 1 && !declaredAngle) || factors.pi < 0) {
      return Kind.PLAIN;
    }
    if (factors.power(Kind.TURNS) > 0) {
      return Kind.TURNS;
    }
    if (factors.power(Kind.ANGLE) > 0) {
      return Kind.ANGLE;
    }
    return isSpeedRatio(factors) ? Kind.PLAIN : Kind.SWEPT_ANGLE;
  }

  /** Whether a speed is set against a rate in rad/s, as in ω/√(k/m) or ω·√(m/k). */
  private static boolean isSpeedRatio(Factors factors) {
    if (factors.speed == null || factors.dimensional.size() != 1) {
      return false;
    }
    Factors.Factor other = factors.dimensional.get(0);
    return other.term().type().kind() == Kind.PLAIN
        && (other.power() < 0 || other.power() == 0.5 || radicand(other.term()) != null);
  }

  private static Kind rateKind(Factors factors) {
    if (factors.radians() == 1) {
      return factors.pi < 0 ? Kind.TURN_RATE : Kind.ANGULAR_SPEED;
    } else if (factors.anglePower() < 0) {
      return Kind.FREQUENCY;
    } else if (factors.power(Kind.FREQUENCY) > 0) {
      return factors.pi > 0 ? Kind.ANGULAR_SPEED : Kind.FREQUENCY;
    } else if (factors.power(Kind.TURN_RATE) > 0) {
      return factors.pi > 0 ? Kind.ANGULAR_SPEED : Kind.TURN_RATE;
    } else if (factors.pi < 0) {
      return Kind.TURN_RATE;
    }
    return isPowerOverTorque(factors) ? Kind.ANGULAR_SPEED : Kind.PLAIN;
  }

  /** The kind of an unknown that gives the term its kind once a π or an angle in it has acted. */
  static Kind beforeConversion(Term term, Kind kind) {
    if (!Factors.isProduct(term)) {
      return kind;
    }
    Factors factors = new Factors(term);
    double turns = factors.radians() + factors.pi;
    if (turns > 0 && kind.isAngular()) {
      return kind == Kind.ANGULAR_SPEED ? Kind.FREQUENCY : Kind.PLAIN;
    }
    return turns < 0 && kind == Kind.FREQUENCY ? Kind.ANGULAR_SPEED : kind;
  }

  /** Whether the term is a bare root such as √(k/m), √(k·g/W) or √(ω₁·ω₂): a rate in rad/s. */
  static boolean isNaturalRate(Term term) {
    Term radicand = radicand(term);
    if (radicand == null || Terms.any(radicand, part -> part.type().kind() == Kind.FREQUENCY)) {
      return false;
    }
    Factors factors = new Factors(radicand);
    return factors.pi >= 0
        && (factors.dimensional.size() >= 2
            || Terms.any(radicand, part -> part.type().kind() == Kind.ANGULAR_SPEED));
  }

  private static @Nullable Term radicand(Term term) {
    if (term instanceof Term.Apply root && root.function() == Builtin.SQRT) {
      return root.arguments().get(0);
    }
    return term instanceof Term.Binary power
            && power.operator() == Operator.POWER
            && new Constants().of(power.right()) == 0.5
        ? power.left()
        : null;
  }
}
