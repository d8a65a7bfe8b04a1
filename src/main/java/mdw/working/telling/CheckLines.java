package mdw.working.telling;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import mdw.eval.Dust;
import mdw.eval.Elements;
import mdw.eval.Figures;
import mdw.program.Builtin;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.program.Type;
import mdw.syntax.Operator;
import mdw.units.Kind;
import mdw.units.Unit;
import mdw.working.document.Detail;
import mdw.working.notation.Amounts;
import mdw.working.notation.Ascii;
import mdw.working.notation.Notation;
import mdw.working.notation.Notations;
import org.jspecify.annotations.Nullable;

/** Prints the lines of a check, or of the condition that a row meets. */
final class CheckLines {
  private static final int LARGEST_REPEATED_LIMIT = 7;

  private final Expander expander;
  private final Draft draft;
  private final Narration narration;

  CheckLines(Expander expander) {
    this.expander = expander;
    this.draft = expander.draft;
    this.narration = draft.narration;
  }

  /**
   * A condition in symbols, and as values with the relation that they really have.
   *
   * @param element the name of the element that governs, where lists are compared
   */
  record Shown(Notation condition, Notation comparison, @Nullable String element) {}

  /** Prints the lines of a check. */
  Shown write(Term condition) {
    boolean forReaders = narration.settings.forReaders;
    if (forReaders && condition instanceof Term.Apply all && all.function() == Builtin.ALL) {
      return write(all.arguments().get(0));
    }
    if (condition instanceof Term.Binary both
        && both.operator() == Operator.AND
        && (forReaders || !condition.type().isList())) {
      Shown left = write(both.left());
      Shown right = write(both.right());
      List<Notation.Sign> and = List.of(Notation.Sign.AND);
      return new Shown(
          Notations.chain(List.of(left.condition(), right.condition()), and),
          Notations.chain(List.of(left.comparison(), right.comparison()), and),
          Objects.equals(left.element(), right.element()) ? left.element() : null);
    }
    if (forReaders
        && expander.valueOf(condition) instanceof List<?> verdicts
        && !verdicts.isEmpty()) {
      return writeGoverning(condition, verdicts);
    }
    Term expanded = expander.expand(condition);
    Notation formula = Typesetter.formula(expanded, narration.settings);
    List<Object> values = new ArrayList<>();
    for (Term operand :
        condition instanceof Term.Compare compare ? compare.operands() : List.<Term>of()) {
      values.add(Objects.requireNonNullElse(expander.valueOf(operand), this));
    }
    if (values.isEmpty() || values.contains(this) || !(expanded instanceof Term.Compare compare)) {
      Substitution substitution =
          Substitution.of(expanded, expander.valueOf(condition), Unit.ONE, narration);
      draft.remark(formula);
      if (substitution.changed()) {
        draft.remark(substitution.notation());
      }
      return new Shown(formula, substitution.notation(), null);
    }
    return new Shown(formula, writeComparison(compare, formula, values), null);
  }

  /** A condition on lists is shown for the element that fails by most, or comes nearest to it. */
  private Shown writeGoverning(Term condition, List<?> verdicts) {
    IdentityHashMap<Term, Term> told = new IdentityHashMap<>();
    List<Term> sides = condition instanceof Term.Compare compare ? compare.operands() : List.of();
    List<Object> values = new ArrayList<>();
    for (Term side : sides) {
      values.add(Objects.requireNonNullElse(expander.valueOf(side), ""));
      if (side.type().isList()) {
        Term list = new ListWorking(expander).named(side, null, null);
        if (!Elements.isElementwise(side) || ElementTerms.brackets(side) != null) {
          told.put(side, list);
        }
      }
    }
    Governing governing =
        condition instanceof Term.Compare compare
            ? Governing.of(compare.operators(), values, verdicts.size())
            : new Governing(Math.max(0, verdicts.indexOf(false)), "governs");
    ElementTerms elements = new ElementTerms(expander.knowing(told), condition);
    List<Operand> lists = new ArrayList<>();
    for (Term list : elements.inputs) {

      lists.add(Objects.requireNonNull(Abbreviation.operandOf(list)));
    }
    draft.writeTablesForCheck(verdicts.size(), governing);
    String element =
        verdicts.size() == 1
            ? null
            : RowNames.of(
                lists.isEmpty() ? null : narration.rowNames.of(lists, draft.bindings),
                governing.row());
    if (element != null) {
      draft.remark(element + " governs:");
    }
    Shown shown = new CheckLines(elements.expander(draft)).write(elements.at(governing.row()));
    return new Shown(shown.condition(), shown.comparison(), element);
  }

  /** σ = … = 35 MPa ≤ σ_allow = 40 MPa. */
  private void writeInOneChain(
      Term.Compare compare, Notation.Chain comparison, List<Object> values, Unit unit) {
    List<List<Notation>> worked = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      Term side = compare.operands().get(i);
      List<Notation> sides =
          WorkedValue.of(narration, "", side, side.type(), values.get(i), unit, null)
              .sides(narration.settings);
      sides =
          new ArrayList<>(sides.subList(0, side instanceof Term.Literal ? 0 : sides.size() - 1));
      Notation figure = comparison.operands().get(i);
      sides.removeIf(earlier -> Ascii.of(earlier).equals(Ascii.of(figure)));
      sides.add(figure);
      worked.add(sides);
    }
    // The side that has to be worked out comes first.
    boolean turned =
        DisplayUnits.own(compare.operands().get(0)) != null
            && DisplayUnits.own(compare.operands().get(1)) == null
            && worked.get(1).size() > 2;
    List<Notation> left = worked.get(turned ? 1 : 0);
    List<Notation> right = worked.get(turned ? 0 : 1);
    Term limit = compare.operands().get(turned ? 0 : 1);
    boolean above = right.size() > 2 && DisplayUnits.own(limit) == null;
    if (above) {
      draft.equate(right.get(0), right.subList(1, right.size()), null, null);
    }
    List<Notation> end =
        new ArrayList<>(List.of(left.get(left.size() - 1), right.get(right.size() - 1)));
    Notation.Sign relation = comparison.signs().get(0);
    List<Notation.Sign> signs = new ArrayList<>(List.of(turned ? mirrored(relation) : relation));
    if (right.size() > 1
        && !(right.get(0) instanceof Notation.Amount)
        && !(above && Terms.largerThan(limit, LARGEST_REPEATED_LIMIT))) {
      end.add(1, right.get(0));
      signs.add(Notation.Sign.EQUAL);
    }
    left.set(left.size() - 1, new Notation.Chain(end, signs));
    if (left.size() == 1) {
      draft.remark(left.get(0));
    } else {
      draft.equate(left.get(0), left.subList(1, left.size()), null, null);
    }
  }

  private static Notation.Sign mirrored(Notation.Sign relation) {
    return switch (relation) {
      case LESS -> Notation.Sign.GREATER;
      case AT_MOST -> Notation.Sign.AT_LEAST;
      case GREATER -> Notation.Sign.LESS;
      default -> Notation.Sign.AT_MOST;
    };
  }

  private Notation writeComparison(Term.Compare compare, Notation formula, List<Object> values) {
    List<Term> operands = compare.operands();
    Unit unit = commonUnit(operands, values);
    Notation.Chain comparison = comparison(compare, governing(compare, values), unit);
    Operator relation = compare.operators().get(0);
    if (narration.settings.forReaders
        && !narration.settings.stacked
        && operands.size() == 2
        && values.get(0) instanceof Double
        && relation != Operator.EQUAL
        && relation != Operator.NOT_EQUAL) {
      writeInOneChain(compare, comparison, values, unit);
      return comparison;
    }
    List<Notation> sides = new ArrayList<>(comparison.operands());
    List<Notation.Sign> signs = new ArrayList<>(comparison.signs());
    if (!Ascii.of(formula).equals(Ascii.of(comparison))) {
      draft.remark(formula);
    }
    for (int i = 0; i < operands.size() && narration.settings.detail != Detail.BRIEF; i++) {
      WorkedValue result =
          WorkedValue.of(
              narration, "", operands.get(i), operands.get(i).type(), values.get(i), unit, null);
      List<Notation> worked = result.sides(narration.settings);
      if (i == 0 && !result.isValue() && worked.size() > 2 && values.get(0) instanceof Double) {
        sides.addAll(0, worked.subList(1, worked.size() - 1));
        signs.addAll(0, Collections.nCopies(worked.size() - 2, Notation.Sign.EQUAL));
      } else if (!result.isValue() && worked.size() > 2) {
        draft.remark(Notations.equalities(worked));
      }
    }
    draft.remark(new Notation.Chain(sides, signs));
    return comparison;
  }

  /** That of the limit, if it is a plain value, so that it appears as it was given. */
  private Unit commonUnit(List<Term> operands, List<Object> values) {
    Term typical =
        operands.get(0).type().scalar() == Type.Simple.ZERO ? operands.get(1) : operands.get(0);
    for (int i = operands.size() - 1; i >= 0; i--) {
      Unit own = DisplayUnits.own(operands.get(i));
      if (own != null
          && operands.get(i).type().scalar() != Type.Simple.ZERO
          && own.dimension().equals(typical.type().dimension())
          && (own.kind() == typical.type().kind()
              || own.kind() == Kind.TEMPERATURE_POINT
              || typical.type().kind() == Kind.PLAIN)) {
        return own;
      }
    }
    return DisplayUnits.choose(
        narration.settings, typical.type(), values.get(operands.indexOf(typical)), operands, null);
  }

  /** Where lists are compared and an element fails, the worst; else the values as they are. */
  private static List<Object> governing(Term.Compare compare, List<Object> values) {
    int length = 0;
    for (Object value : values) {
      length = value instanceof List<?> list ? list.size() : length;
    }
    if (length == 0) {
      return values;
    }
    int worst = Governing.of(compare.operators(), values, length).row();
    List<Object> element = new ArrayList<>();
    for (Object value : values) {
      element.add(value instanceof List<?> list ? list.get(worst) : value);
    }
    for (int i = 0; i < compare.operators().size(); i++) {
      if (!holds(element.get(i), compare.operators().get(i), element.get(i + 1))) {
        return element;
      }
    }
    return values;
  }

  private static boolean holds(Object left, Operator relation, Object right) {
    return left instanceof List || right instanceof List || Dust.relates(left, relation, right);
  }

  /** Gains figures until the printed numbers bear out the printed signs. */
  private Notation.Chain comparison(Term.Compare compare, List<Object> values, Unit unit) {
    for (int figures = narration.settings.figures; ; figures++) {
      List<Notation> shown = new ArrayList<>();
      for (int i = 0; i < values.size(); i++) {
        shown.add(shown(compare.operands().get(i), values.get(i), unit, figures));
      }
      List<Notation.Sign> signs = new ArrayList<>();
      boolean borneOut = true;
      for (int i = 0; i < compare.operators().size(); i++) {
        Operator asked = compare.operators().get(i);
        Operator relation =
            holds(values.get(i), asked, values.get(i + 1)) ? asked : Conditions.opposite(asked);
        signs.add(Notations.sign(relation));
        if (shown.get(i) instanceof Notation.Amount left
            && shown.get(i + 1) instanceof Notation.Amount right) {
          borneOut &=
              Dust.holds(
                  Double.parseDouble(left.digits()), relation, Double.parseDouble(right.digits()));
        }
      }
      if (borneOut || figures >= Figures.MOST) {
        return new Notation.Chain(shown, signs);
      }
    }
  }

  private static Notation shown(Term term, Object value, Unit unit, int figures) {
    Operand operand = Operand.in(term);
    if (term instanceof Term.Literal literal
        && (literal.unit().ascii().equals(unit.ascii()) || literal.type() == Type.Simple.ZERO)) {
      return new Notation.Amount(literal.digits(), literal.unit());
    }
    return operand != null && operand.typed() != null && operand.unit().ascii().equals(unit.ascii())
        ? operand.shown(figures)
        : Amounts.of(value, unit, figures);
  }
}
