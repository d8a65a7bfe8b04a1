package mdw.check;

import java.util.ArrayList;
import java.util.List;
import mdw.program.Term;
import mdw.source.Problem;
import mdw.units.Dimension;
import mdw.units.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Knows which products are angles or speeds, and spots book formulas that carry their own
 * conversion from rpm or degrees: with units, those convert twice.
 */
final class Rotation {
  static final String CONVERTED_TWICE = "converted-twice";

  /** A million turns over 60 minutes, from a bearing's life in hours. */
  private static final double[] LIFE_CONSTANTS = {1e6 / 60, 16700};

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
      fault = session.naturalRates.ratioFault(factors);
    }
    if (fault == null) {
      Kind kind = kind(product.type().dimension(), factors, session.measures);
      Problem doubt = turnsFault(product, factors, kind);
      if (doubt == null) {
        doubt = session.degrees.examine(product, factors);
      }
      if (doubt == null) {
        doubt = minutesFault(product, factors);
      }
      if (doubt != null) {
        session.reportSuspect(doubt);
      }
      return kind;
    }
    session.reportSuspect(fault);
    return fault.isError() ? null : Kind.PLAIN;
  }

  private static @Nullable Problem fault(Term product, Factors factors) {
    Problem fault = speedFault(product, factors);
    return fault != null ? fault : angleFault(product, factors);
  }

  /** Turns that are counted a second time, or that vanish into a plain result unannounced. */
  private static @Nullable Problem turnsFault(Term product, Factors factors, Kind kind) {
    if (factors.radians() == 0 || factors.pi * factors.radians() < 0) {
      return null;
    }
    Term turn = factors.typedTurn();
    if (turn != null && factors.speed != null && factors.radians() == 2) {
      return warning(
          product,
          "`" + Wording.operand(factors.speed) + "` counts its turns already",
          "drop the unit of `" + Wording.excerpt(turn) + "`");
    }
    for (Term factor : factors.all) {
      Kind own = factor.type().kind();
      boolean withPi =
          factors.pi != 0 && (own == Kind.SWEPT_TURNS || (own == Kind.TURNS && factor != turn));
      if ((withPi || (own == Kind.SWEPT_TURNS && !kind.isAngular())) && !factors.perAngle()) {
        return AngleRules.turnsAsNumber(
            Problem.Severity.WARNING, factor, "in this product, each turn counts as 2π");
      }
    }
    return null;
  }

  /** A 60 that is left in a product whose kind is sound, such as {@code 60*f*(1 rev)}. */
  private static @Nullable Problem minutesFault(Term product, Factors factors) {
    Term turn = factors.typedTurn();
    if (turn == null) {
      boolean swept =
          factors.speed != null && factors.radians() == 1 && product.type().dimension().isNone();
      Term.Literal life = swept ? factors.number(-1, LIFE_CONSTANTS) : null;
      return life == null ? null : lifeWarning(product, life);
    } else if (factors.speed != null) {
      return turn instanceof Term.Literal typed && isLifeConstant(typed.value() / (2 * Math.PI))
          ? lifeWarning(product, typed)
          : null;
    }
    String cure =
        factors.withDimension(Dimension.RATE) != null
                && product.type().dimension().equals(Dimension.RATE)
            ? Sixties.cure(factors)
            : null;
    return cure == null
        ? null
        : warning(
            product,
            "this looks like a conversion to minutes, which `-> rpm` makes already",
            cure + "; if it is a ratio, give it a name");
  }

  private static boolean isLifeConstant(double value) {
    return Factors.near(value, LIFE_CONSTANTS[0]) || Factors.near(value, LIFE_CONSTANTS[1]);
  }

  private static Problem lifeWarning(Term product, Term.Literal constant) {
    return warning(
            product,
            "this "
                + constant.digits()
                + " is 10⁶/60, but a speed needs no conversion from minutes",
            "write `1e6 rev` in its place; if it is a count, give it a name")
        .withFix(constant.span(), "1e6 rev");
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
            + "` carries its unit, so write the plain form (`"
            + name
            + "` itself, `"
            + name
            + "*t`, `T*"
            + name
            + "`, `P/"
            + name
            + "`, `"
            + name
            + "*D/2`); or keep the book's constants, take plain numbers throughout and give the result its unit, as in `"
            + TorqueConstants.example(factors, name)
            + "`";
    boolean withPi = factors.pi * side > 0;
    boolean perMinute = factors.has(-side, 60, 60000) || (withPi && factors.has(-side, 30));
    boolean transmits =
        factors.withDimension(Dimension.POWER) != null
            || factors.withDimension(Dimension.MOMENT) != null;
    if ((withPi && perMinute)
        || (transmits && TorqueConstants.areIn(factors, 0))
        || factors.has(side, Math.PI / 30)) {
      return Problem.error(
              CONVERTED_TWICE,
              product.span(),
              "this converts `" + name + "` from rpm a second time")
          .withHelp(help);
    }
    Term.Literal life = factors.number(1, LIFE_CONSTANTS);
    if (life != null
        && side == -1
        && factors.radians() == -1
        && product.type().dimension().equals(Dimension.TIME)) {
      return lifeWarning(product, life);
    }
    String sixty =
        "this 60 looks like a conversion from minutes, which `" + name + "` has had already";
    String ratio = "; if it is a ratio, give it a name";
    if (factors.radians() == 0) {
      boolean timed = product.type().dimension().equals(Dimension.TIME);
      return factors.countsTurns() && (perMinute || (timed && factors.has(side, 60)))
          ? warning(product, sixty, "drop it" + ratio)
          : null;
    }
    String turns = "write `" + name + " / (1 rev)` in place of `" + name + "`";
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
    } else if (perMinute) {
      return warning(product, sixty, "drop it and, for turns a second, " + turns + ratio);
    } else if (factors.has(side, 60) && product.type().dimension().isNone()) {
      return warning(product, sixty, "drop it: a speed times a time gives the turns" + ratio);
    } else if (side == -1 && factors.has(side, 60) && factors.dimensional.isEmpty()) {
      return warning(product, sixty, "drop it and " + turns + ratio);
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

  /**
   * Whether π and the speed stand with a time, and one torque, length, power or velocity at most.
   */
  private static boolean isBookForm(Factors factors) {
    List<Factors.Factor> others = new ArrayList<>(factors.dimensional);
    others.removeIf(factor -> factor.term().type().dimension().equals(Dimension.TIME));
    if (others.size() != 1) {
      return others.isEmpty();
    }
    return Math.abs(others.get(0).power()) == 1
        && List.of(Dimension.LENGTH, Dimension.MOMENT, Dimension.POWER, Dimension.VELOCITY)
            .contains(others.get(0).term().type().dimension());
  }

  private static @Nullable Problem rateFault(Term product, Factors factors) {
    if (!product.type().dimension().equals(Dimension.RATE)) {
      return null;
    }
    String help =
        "write the plain form, such as `P/T`, `omega`, or `2*v/D` for `60*v/(pi*D)`, and add `-> rpm`";
    if (isPowerOverTorque(factors) && TorqueConstants.areIn(factors, 1)) {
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
    Problem fault = degreesFault(product, factors, name);
    // Inferred turns may have been meant as radians, so they are never refused.
    return fault != null && angle.type().kind() == Kind.SWEPT_TURNS
        ? Problem.warning(CONVERTED_TWICE, product.span(), fault.message()).withHelp(fault.help())
        : fault;
  }

  private static @Nullable Problem degreesFault(Term product, Factors factors, String name) {
    if ((factors.pi > 0 && factors.has(-1, 180, 360))
        || factors.has(-1, 180 / Math.PI)
        || factors.has(1, Math.PI / 180)) {
      return Problem.error(
              CONVERTED_TWICE,
              product.span(),
              "this converts `" + name + "` from degrees a second time")
          .withHelp(
              "an angle enters a formula in radians already: drop the π/180, or keep it and write `"
                  + name
                  + "[deg]`");
    } else if ((factors.pi < 0 && factors.has(1, 180)) || factors.has(1, 180 / Math.PI)) {
      return Problem.error(
              CONVERTED_TWICE,
              product.span(),
              "this converts `" + name + "` to degrees, which its unit does already")
          .withHelp(
              "drop the 180/π; then add `-> deg`, or write `"
                  + name
                  + "[deg]` for the plain number");
    } else if (factors.has(-1, 180, 360)) {
      return warning(
          product,
          "`" + name + "` enters in radians, but is divided by a number of degrees",
          "give that number its unit, as in `"
              + name
              + " / ("
              + (factors.has(-1, 180) ? 180 : 360)
              + " deg)`");
    }
    return null;
  }

  private static Problem warning(Term product, String message, String help) {
    return Problem.warning(CONVERTED_TWICE, product.span(), message).withHelp(help);
  }

  private static Kind kind(Dimension dimension, Factors factors, AngleMeasures measures) {
    if (dimension.equals(Dimension.RATE)) {
      return rateKind(factors);
    }
    if (dimension.isNone() && factors.declaresTurns()) {
      return Kind.TURNS;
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
    if (factors.power(Kind.SWEPT_TURNS) > 0) {
      return Kind.SWEPT_TURNS;
    } else if (isSpeedRatio(factors)) {
      return Kind.PLAIN;
    }
    // Sommerfeld's Z·N/p has no one time, and is no count of turns.
    return factors.speed != null && factors.withDimension(Dimension.TIME) != null
        ? measures.sweptBy(factors.speed)
        : Kind.SWEPT_ANGLE;
  }

  /** Whether a speed is set against a rate in rad/s, as in ω/√(k/m) or ω·√(m/k). */
  private static boolean isSpeedRatio(Factors factors) {
    if (factors.speed == null || factors.dimensional.size() != 1) {
      return false;
    }
    Factors.Factor other = factors.dimensional.get(0);
    return other.term().type().kind() == Kind.PLAIN
        && (other.power() < 0
            || other.power() == 0.5
            || NaturalRates.radicand(other.term()) != null);
  }

  private static Kind rateKind(Factors factors) {
    if (factors.declaresTurns()) {
      return Kind.ANGULAR_SPEED;
    } else if (factors.radians() == 1) {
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
}
