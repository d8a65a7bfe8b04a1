package mdw.check;

import static mdw.check.TemperatureSorts.isOpen;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mdw.program.TemperatureSort;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.program.Variable;
import mdw.syntax.Operator;
import mdw.units.Dimension;
import mdw.units.Unit;
import mdw.units.Units;
import org.jspecify.annotations.Nullable;

/** What the formula behind kelvins of unknown sort suggests about them, through steps. */
final class KelvinOrigins {
  private static final Dimension PER_KELVIN = Dimension.NONE.over(Dimension.TEMPERATURE);

  private final Map<Variable, Unit> offsets = new HashMap<>();
  private final Map<Variable, Term.Binary> shifted = new HashMap<>();
  private final Set<Variable> rises = new HashSet<>();

  void define(Variable variable, Term value) {
    if (!isOpen(variable.type())) {
      return;
    }
    Unit scale = offsetScale(value);
    Term.Binary difference = lessOffset(value);
    if (scale != null) {
      offsets.put(variable, scale);
    } else if (difference != null) {
      shifted.put(variable, difference);
    } else if (isLikelyRise(value)) {
      rises.add(variable);
    }
  }

  /** The scale whose zero the term is, as 273 K and 460 degR are; null for any other. */
  @Nullable Unit offsetScale(Term term) {
    if (term instanceof Term.Ref ref) {
      return offsets.get(ref.variable());
    } else if (term instanceof Term.Literal typed && isOpen(typed.type())) {
      Unit scale = scaleWithZeroAt(typed.value() / typed.unit().scale());
      return scale != null && Factors.near(scale.scale(), typed.unit().scale()) ? scale : null;
    }
    return null;
  }

  static @Nullable Unit scaleWithZeroAt(double figure) {
    if (Math.abs(figure - 273.15) < 0.2) {
      return Units.of("degC");
    }
    return Math.abs(figure - 459.67) < 0.4 ? Units.of("degF") : null;
  }

  /** The subtraction, if the term is or names one such as {@code T - 273 K}. */
  Term.@Nullable Binary lessOffset(Term term) {
    if (term instanceof Term.Ref ref) {
      return shifted.get(ref.variable());
    }
    return term instanceof Term.Binary difference
            && difference.operator() == Operator.SUBTRACT
            && isOpen(term.type())
            && offsetScale(difference.right()) != null
        ? difference
        : null;
  }

  /** Whether the value comes from a formula such as δ/(α·d), Q/(h·A) or Q/(m·c). */
  boolean isLikelyRise(Term term) {
    if (!isOpen(term.type())) {
      return false;
    } else if (term instanceof Term.Ref ref) {
      return rises.contains(ref.variable());
    } else if (!Factors.isProduct(term)) {
      List<Term> alternatives = AngleMeasures.alternatives(term);
      return !alternatives.isEmpty() && alternatives.stream().allMatch(this::isLikelyRise);
    }
    Factors factors = new Factors(term);
    Factors.Factor scaled = factors.withDimension(Dimension.TEMPERATURE);
    if (scaled != null && scaled.power() == 1 && isOpen(scaled.term().type())) {
      return isLikelyRise(scaled.term());
    }
    // A weighted mean of temperatures is divided by a heat capacity too.
    if (Terms.any(term, part -> part != term && isTemperatureAsNamed(part))) {
      return false;
    }
    // A gas constant has the unit of a specific heat, but stands with a pressure or a speed.
    boolean gas =
        factors.withDimension(Dimension.STRESS) != null
            || factors.withDimension(Dimension.VELOCITY) != null;
    for (Factors.Factor factor : factors.dimensional) {
      Dimension dimension = factor.term().type().dimension();
      if (factor.power() * dimension.exponent(Dimension.TEMPERATURE_AXIS).value() == 1
          && (!gas || dimension.equals(PER_KELVIN))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isTemperatureAsNamed(Term term) {
    return !(term instanceof Term.Binary)
        && term.type().dimension().equals(Dimension.TEMPERATURE)
        && term.type().sort() != TemperatureSort.DIFFERENCE;
  }
}
