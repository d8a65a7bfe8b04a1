package mdw.working.telling;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import mdw.eval.Dust;
import mdw.eval.Figures;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.units.Dimension;
import mdw.units.Kind;
import mdw.units.Unit;
import mdw.units.Units;
import mdw.working.notation.Amounts;
import org.jspecify.annotations.Nullable;

/** Chooses one unit for each sort of quantity in a line, so that its figures can be compared. */
final class OneUnit {
  static final OneUnit AS_THEY_ARE = new OneUnit();

  private final List<Unit> met = new ArrayList<>(4);
  private final @Nullable Unit result;

  private OneUnit() {
    this.result = null;
  }

  OneUnit(Term formula, Unit result) {
    this.result = result;
    gather(formula);
  }

  /** A list of figures, all in the unit of the first. */
  static Term of(Term.ListOf list) {
    Unit unit = DisplayUnits.own(list);
    return Terms.map(
        list,
        item -> {
          if (!(item instanceof Term.Literal figure)
              || unit == null
              || !areAlike(unit, figure.unit())
              || unit.equals(figure.unit())) {
            return item;
          }
          String digits = Amounts.exactDigits(figure.value(), unit);
          return new Term.Literal(
              item.span(),
              item.type(),
              figure.value(),
              digits != null
                  ? digits
                  : Amounts.number(figure.value(), unit, Figures.USUAL + 2).digits(),
              unit);
        });
  }

  private void gather(Term term) {
    Abbreviation abbreviation = Abbreviation.in(term);
    Operand operand = Operand.in(term);
    Term inner =
        abbreviation != null && !abbreviation.symbolic()
            ? abbreviation.meaning()
            : operand == null ? null : operand.inner();
    if (inner != null) {
      gather(inner);
    } else if (operand != null || term instanceof Term.Literal) {
      met.add(Objects.requireNonNull(DisplayUnits.own(term)));
    } else if (!(term instanceof Term.InUnit)) {
      Terms.children(term).forEach(this::gather);
    }
  }

  /** The result's unit if the line has it, else the commonest, else the smallest. */
  Unit replacing(Unit unit) {
    Unit best = unit;
    for (Unit other : met) {
      if (!other.equals(best) && areAlike(unit, other) && isBetter(other, best)) {
        best = other;
      }
    }
    return Dust.compare(best.scale(), unit.scale()) == 0 ? unit : best;
  }

  private boolean isBetter(Unit unit, Unit best) {
    if (unit.equals(best) || best.equals(result) || unit.equals(result)) {
      return !best.equals(result);
    }
    if (isForDeviations(unit) != isForDeviations(best)) {
      return isForDeviations(best);
    }
    int lead = Collections.frequency(met, unit) - Collections.frequency(met, best);
    return lead == 0 ? unit.scale() < best.scale() : lead > 0;
  }

  /** A diameter is not put in micrometres. */
  private static boolean isForDeviations(Unit unit) {
    return unit.dimension().equals(Dimension.LENGTH) && unit.scale() < 1e-4;
  }

  /** Angles, speeds and temperatures have rules of their own. */
  static boolean areAlike(Unit a, Unit b) {
    return a.dimension().equals(b.dimension())
        && !a.dimension().isNone()
        && a.kind() == Kind.PLAIN
        && b.kind() == Kind.PLAIN
        && Units.anglePower(a) == 0
        && Units.anglePower(b) == 0;
  }
}
