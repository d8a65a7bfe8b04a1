package mdw.working.telling;

import java.util.ArrayList;
import java.util.List;
import mdw.eval.ColumnValues;
import mdw.eval.Figures;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.program.Type;
import mdw.syntax.Operator;
import mdw.units.Kind;
import mdw.units.Unit;
import mdw.units.Units;
import mdw.working.document.Detail;
import mdw.working.notation.Amounts;
import org.jspecify.annotations.Nullable;

/** Puts values, rounded as they will be printed, in place of a formula's operands. */
final class ValueInserter {
  private static final Unit RADIAN = Units.of("rad");

  private final Settings settings;
  private final OneUnit units;
  private final int figures;

  /** Whether the line differs from the formula. */
  boolean changed;

  /** Whether any value lost digits. */
  boolean rounded;

  ValueInserter(Settings settings, OneUnit units, int figures) {
    this.units = units;
    this.settings = settings;
    this.figures = figures;
  }

  /** {@code asAngle}: whether angles here may keep their units, since no radians enter. */
  Term fill(Term term, boolean asAngle) {
    Operand operand = Operand.in(term);
    Abbreviation abbreviation = Abbreviation.in(term);
    if (abbreviation != null && !abbreviation.symbolic()) {
      changed = true;
      return SignedTerms.withSignsOut(fill(abbreviation.meaning(), asAngle));
    } else if (operand != null) {
      return operand(term, operand, asAngle);
    } else if (term instanceof Term.Literal literal) {
      Unit unit = unitFor(term.type(), literal.unit(), asAngle);
      changed |= !unit.ascii().equals(literal.unit().ascii()) || (isBare(unit) && !unit.isOne());
      return number(
          term,
          literal.value(),
          unit,
          unit.ascii().equals(literal.unit().ascii()) ? literal.digits() : null);
    } else if (term instanceof Term.Binary binary) {
      Term filled = tidied(binary(binary, asAngle));
      return SignedTerms.isSum(filled) && MacaulayForms.isIn(filled)
          ? SignedTerms.inOneRow((Term.Binary) filled)
          : filled;
    } else if (term instanceof Term.InUnit measure) {
      return measure(measure);
    }
    boolean inside = keepsAngles(term, asAngle);
    return Terms.map(term, child -> fill(child, inside));
  }

  private Term tidied(Term filled) {
    return Tidying.appliesTo(filled, settings) && !filled.type().isList()
        ? Tidying.withoutZeros(filled)
        : filled;
  }

  private static boolean keepsAngles(Term term, boolean asAngle) {
    if (term instanceof Term.Apply apply) {
      return apply.function().isTrigonometric()
          ? !Terms.any(apply, part -> part.type().kind().isSwept())
          : asAngle
              && term.type().kind().isAngular()
              && apply.arguments().get(0).type().kind().isAngular();
    }
    return term instanceof Term.Compare
        || term instanceof Term.Invoke
        || term instanceof Term.Lookup
        || (asAngle && !(term instanceof Term.WithUnit));
  }

  private Term binary(Term.Binary binary, boolean asAngle) {
    Operator operator = binary.operator();
    if (operator.isMultiplicative()) {
      int left = radians(binary);
      return factors(
          binary, left == 0 || (asAngle && binary.type().kind().isAngular() && left == 1));
    }
    boolean sum = operator.isAdditive();
    boolean inside =
        sum
            && asAngle
            && binary.left().type().kind().isAngular()
            && binary.right().type().kind().isAngular();
    return new Term.Binary(
        binary.span(),
        binary.type(),
        operator,
        fill(binary.left(), inside),
        fill(binary.right(), inside));
  }

  private Term factors(Term term, boolean asAngle) {
    if (term instanceof Term.Binary binary && binary.operator().isMultiplicative()) {
      return tidied(
          new Term.Binary(
              binary.span(),
              binary.type(),
              binary.operator(),
              factors(binary.left(), asAngle),
              factors(binary.right(), asAngle)));
    }
    return fill(term, asAngle);
  }

  /**
   * The power of radians left in a product: none in a ratio of speeds, or in turns over a speed.
   */
  private static int radians(Term term) {
    if (term instanceof Term.Binary binary && binary.operator().isMultiplicative()) {
      return radians(binary.left())
          + (binary.operator() == Operator.MULTIPLY ? 1 : -1) * radians(binary.right());
    }
    Unit unit = DisplayUnits.own(term);
    return term.type().kind().isAngular() ? 1 : unit == null ? 0 : Units.anglePower(unit);
  }

  private Term measure(Term.InUnit measure) {
    Operand operand = Operand.in(measure.operand());
    Double si =
        measure.operand() instanceof Term.Literal literal
            ? (Double) literal.value()
            : operand != null && operand.inner() == null && operand.value() instanceof Double value
                ? value
                : null;
    if (si == null) {
      return Terms.map(measure, child -> fill(child, settings.detail != Detail.NUMBERS));
    }
    changed = true;
    boolean asTyped = operand != null && operand.unit().ascii().equals(measure.unit().ascii());
    return number(
        measure,
        Figures.in(measure.unit(), si),
        Unit.ONE,
        asTyped && operand != null ? operand.typed() : null);
  }

  private Term operand(Term term, Operand operand, boolean asAngle) {
    if (operand.inner() instanceof Term.Apply reduction
        && LedgerForms.reducesLongList(reduction)
        && operand.value() instanceof Double si) {
      changed = true;
      return number(term, si, unitFor(term.type(), operand.unit(), asAngle), null);
    }
    if (operand.inner() != null) {
      // Its line is not keyed in again, so it gets a figure to spare.
      ValueInserter finer =
          new ValueInserter(
              settings, units, Math.min(Math.max(figures, Figures.USUAL) + 1, Figures.MOST));
      Term inner = finer.fill(operand.inner(), asAngle);
      changed |= finer.changed;
      return new Operand(operand.symbol(), operand.value(), Unit.ONE, null, inner).at(term);
    }
    Unit unit = unitFor(term.type(), operand.unit(), asAngle);
    if (operand.value() instanceof Double si) {
      changed = true;
      return number(
          term, si, unit, unit.ascii().equals(operand.unit().ascii()) ? operand.typed() : null);
    }
    if (operand.value() instanceof List<?> list
        && list.size() <= Amounts.LONGEST_LIST
        && !settings.forReaders) {
      List<Term> items = new ArrayList<>();
      Term element = new Term.Known(term.span(), term.type().scalar(), 0.0);
      for (int i = 0; i < list.size(); i++) {
        Object item = ColumnValues.find(list, i);
        if (item == null) {
          return term;
        }
        items.add(
            item instanceof Double si
                ? number(element, si, unit, null)
                : new Term.Known(term.span(), element.type(), item));
      }
      changed = true;
      return new Term.ListOf(term.span(), term.type(), items);
    }
    boolean plain = operand.value() instanceof String || operand.value() instanceof Boolean;
    changed |= plain;
    return plain ? new Term.Known(term.span(), term.type(), operand.value()) : term;
  }

  private Unit unitFor(Type type, Unit own, boolean asAngle) {
    Unit shown = units.replacing(own);
    if (settings.detail == Detail.NUMBERS) {
      return asAngle && shown.kind() == Kind.ANGLE ? shown : settings.consistent(type);
    }
    if (asAngle) {
      return shown;
    } else if (!shown.kind().isAngular()) {
      return Units.inRadians(shown);
    }
    return shown.kind() == Kind.ANGULAR_SPEED ? Units.of("rad/s") : RADIAN;
  }

  /** Degrees keep their sign among bare numbers, as they do in a book. */
  private boolean isBare(Unit unit) {
    return settings.detail == Detail.NUMBERS && !unit.ascii().equals("deg");
  }

  private Term number(Term place, double si, Unit unit, @Nullable String typed) {
    Unit printed = isBare(unit) ? Unit.ONE : unit;
    if (typed != null) {
      return new Term.Literal(place.span(), place.type(), si, typed, printed);
    }
    String digits = Figures.of(Figures.in(unit, si), figures);
    double value = unit.toSi(Double.parseDouble(digits));
    rounded |= Math.abs(value - si) > 1e-15 * Math.abs(si);
    return new Term.Literal(place.span(), place.type(), value, digits, printed);
  }
}
