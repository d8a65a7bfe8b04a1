package mdw.working.telling;

import java.util.List;
import mdw.eval.Figures;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.units.Unit;
import mdw.working.document.Detail;
import mdw.working.notation.Notation;
import org.jspecify.annotations.Nullable;

/**
 * A formula with its values in, to as many figures as a calculator needs to give the result.
 *
 * @param changed whether it differs from the formula
 * @param figures how many its values needed
 */
record Substitution(Notation notation, boolean changed, int figures) {
  private static final double LOOSEST = 1e-3;

  /** The result is null where there is none to reproduce, as in an equation. */
  static Substitution of(Term formula, @Nullable Object result, Unit unit, Narration narration) {
    return of(formula, result, unit, narration, narration.settings.figures);
  }

  /** A formula that has no one value, then the same with its known values in if it has any. */
  static List<Notation> sidesOf(Term formula, Narration narration) {
    Notation symbols = Typesetter.formula(formula, narration.settings);
    // No line tests these figures, so they get one to spare.
    Substitution values =
        of(
            formula,
            null,
            Unit.ONE,
            narration,
            Math.min(narration.settings.figures + 1, Figures.MOST));
    return values.changed() && narration.settings.detail != Detail.BRIEF
        ? List.of(symbols, values.notation())
        : List.of(symbols);
  }

  static Substitution of(
      Term formula, @Nullable Object result, Unit unit, Narration narration, int leastFigures) {
    OneUnit units =
        narration.settings.forReaders ? new OneUnit(formula, unit) : OneUnit.AS_THEY_ARE;
    return of(formula, result, unit, narration, leastFigures, units);
  }

  /** The figures that the values need, whether they are keyed in as they stand or in one unit. */
  static int figuresFor(Term formula, Object result, Unit unit, Narration narration, int least) {
    int figures = of(formula, result, unit, narration, least).figures;
    return of(formula, result, unit, narration, figures, OneUnit.AS_THEY_ARE).figures;
  }

  private static Substitution of(
      Term formula,
      @Nullable Object result,
      Unit unit,
      Narration narration,
      int leastFigures,
      OneUnit units) {
    Settings settings = narration.settings;
    boolean asAngle =
        settings.detail != Detail.NUMBERS
            && (DisplayUnits.own(formula) != null
                || (formula.type().kind().isAngular()
                    ? !unit.ascii().startsWith("rad")
                    : !formula.type().scalar().isNumber()));
    for (int figures = leastFigures; ; figures++) {
      ValueInserter inserter = new ValueInserter(settings, units, figures);
      Term filled = inserter.fill(formula, asAngle);
      if (result == null
          || !inserter.rounded
          || figures >= Figures.MOST
          || gives(filled, result, unit, narration)) {
        return new Substitution(
            Typesetter.values(filled, formula, settings), inserter.changed, figures);
      }
    }
  }

  private static boolean gives(Term filled, Object result, Unit unit, Narration narration) {
    if (Terms.any(filled, Substitution::isSymbol)) {
      return true;
    }
    Object reworked = narration.attempt(settled(filled), null);
    if (reworked instanceof List<?> list
        && result instanceof List<?> wanted
        && list.size() == wanted.size()) {
      for (int i = 0; i < list.size(); i++) {
        if (!agrees(list.get(i), wanted.get(i), unit, narration.settings.figures)) {
          return false;
        }
      }
      return true;
    }
    return agrees(reworked, result, unit, narration.settings.figures);
  }

  /** The term with its remaining operands at their full values. */
  static Term settled(Term term) {
    Abbreviation abbreviation = Abbreviation.in(term);
    if (abbreviation != null) {
      return settled(abbreviation.meaning());
    }
    Operand operand = Operand.in(term);
    return operand != null
        ? new Term.Known(term.span(), term.type(), operand.value())
        : Terms.map(term, Substitution::settled);
  }

  private static boolean agrees(@Nullable Object reworked, Object result, Unit unit, int figures) {
    if (!(reworked instanceof Double got) || !(result instanceof Double si)) {
      return result.equals(reworked)
          || (reworked != null
              && !(result instanceof String
                  || result instanceof Boolean
                  || result instanceof List));
    }
    double exact = Figures.in(unit, si);
    double printed = Double.parseDouble(Figures.of(exact, Math.max(figures, Figures.USUAL)));
    double allowed = Math.min(LOOSEST, Math.pow(10, 1 - figures)) * Math.abs(exact);
    double keyed = Figures.in(unit, got);
    return Math.abs(keyed - exact) <= allowed && Math.abs(keyed - printed) <= allowed;
  }

  /** Whether the term is a name with no one value: an unknown, a column, a range's variable. */
  static boolean isSymbol(Term term) {
    Abbreviation abbreviation = Abbreviation.in(term);
    if (abbreviation != null) {
      return abbreviation.symbolic() || Terms.any(abbreviation.meaning(), Substitution::isSymbol);
    }
    return term instanceof Term.Ref
        || (term instanceof Term.Constant constant && Double.isNaN(constant.value()));
  }
}
