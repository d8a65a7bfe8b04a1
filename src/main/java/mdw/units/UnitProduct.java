package mdw.units;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import mdw.units.Unit.Factor;
import mdw.units.Unit.Family;

/** Multiplies named units into a {@link Unit}. Factors are kept as they come, never cancelled. */
final class UnitProduct {
  private UnitProduct() {}

  static Factor factor(String name, Rational exponent) {
    NamedUnit unit = named(name);
    return new Factor(unit.name(), unit.symbol(), exponent);
  }

  static NamedUnit named(String name) {
    return Objects.requireNonNull(Catalogue.find(name), name);
  }

  static List<Factor> raised(List<Factor> factors, Rational exponent) {
    List<Factor> raised = new ArrayList<>();
    for (Factor factor : factors) {
      raised.add(new Factor(factor.name(), factor.symbol(), factor.exponent().times(exponent)));
    }
    return raised;
  }

  static Unit of(List<Factor> factors) {
    if (factors.isEmpty()) {
      return Unit.ONE;
    }
    Dimension dimension = Dimension.NONE;
    Family family = Family.EITHER;
    double above = 1;
    double below = 1;
    for (Factor factor : factors) {
      NamedUnit unit = named(factor.name());
      dimension = dimension.times(unit.dimension().power(factor.exponent()));
      double exponent = factor.exponent().value();
      double size =
          Math.abs(exponent) == 1 ? unit.scale() : StrictMath.pow(unit.scale(), Math.abs(exponent));
      if (exponent > 0) {
        above *= size;
      } else {
        below *= size;
      }
      family = family == Family.EITHER ? unit.family() : family;
    }
    Kind kind = kind(factors, dimension);
    double offset = kind == Kind.TEMPERATURE_POINT ? zeroOfScale(family) : 0;
    return new Unit(
        ascii(factors), List.copyOf(factors), dimension, tidy(above / below), offset, kind, family);
  }

  private static double zeroOfScale(Family family) {
    return family == Family.US ? 459.67 * 5 / 9 : 273.15;
  }

  /** Makes a power of ten exact, so that N/mm^2 and MPa are the very same size. */
  private static double tidy(double scale) {
    double digits = Math.rint(Math.log10(scale));
    double ten = Math.pow(10, Math.abs(digits));
    double exact = digits < 0 ? 1 / ten : ten;
    return Math.abs(scale / exact - 1) < 1e-14 ? exact : scale;
  }

  static double anglePower(List<Factor> factors) {
    double power = 0;
    for (Factor factor : factors) {
      power += named(factor.name()).kind().isAngular() ? factor.exponent().value() : 0;
    }
    return power;
  }

  private static Kind kind(List<Factor> factors, Dimension dimension) {
    if (factors.size() == 1 && factors.get(0).exponent().equals(Rational.ONE)) {
      return named(factors.get(0).name()).kind();
    }
    double angles = anglePower(factors);
    double frequencies = 0;
    boolean turns = false;
    for (Factor factor : factors) {
      Kind kind = named(factor.name()).kind();
      frequencies += kind == Kind.FREQUENCY ? factor.exponent().value() : 0;
      turns |= kind == Kind.TURNS || kind == Kind.ANGULAR_SPEED;
    }
    if (angles == 1 && dimension.isNone()) {
      return turns ? Kind.TURNS : Kind.ANGLE;
    }
    if (dimension.equals(Dimension.RATE)) {
      return angles == 1 ? Kind.ANGULAR_SPEED : frequencies == 1 ? Kind.FREQUENCY : Kind.PLAIN;
    }
    return Kind.PLAIN;
  }

  static String ascii(List<Factor> factors) {
    List<String> above = new ArrayList<>();
    List<String> below = new ArrayList<>();
    List<String> all = new ArrayList<>();
    for (Factor factor : factors) {
      Rational exponent = factor.exponent();
      all.add(power(factor.name(), exponent));
      if (exponent.numerator() > 0) {
        above.add(power(factor.name(), exponent));
      } else {
        below.add(power(factor.name(), exponent.negated()));
      }
    }
    if (above.isEmpty() || below.isEmpty()) {
      return String.join("*", all);
    }
    String divisor = String.join("*", below);
    return String.join("*", above) + "/" + (below.size() == 1 ? divisor : "(" + divisor + ")");
  }

  private static String power(String name, Rational exponent) {
    if (exponent.equals(Rational.ONE)) {
      return name;
    }
    return exponent.isWhole() ? name + "^" + exponent : name + "^(" + exponent + ")";
  }
}
