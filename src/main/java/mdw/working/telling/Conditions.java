package mdw.working.telling;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import mdw.eval.Dust;
import mdw.eval.Figures;
import mdw.library.Library;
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

/** Prints conditions with the values that decide them. */
final class Conditions {
  private final Expander expander;
  private final Draft draft;
  private final Narration narration;

  Conditions(Expander expander) {
    this.expander = expander;
    this.draft = expander.draft;
    this.narration = draft.narration;
  }

  static Operator opposite(Operator relation) {
    return switch (relation) {
      case EQUAL -> Operator.NOT_EQUAL;
      case NOT_EQUAL -> Operator.EQUAL;
      case LESS -> Operator.AT_LEAST;
      case AT_MOST -> Operator.GREATER;
      case GREATER -> Operator.AT_MOST;
      default -> Operator.LESS;
    };
  }

  /**
   * The condition without the plain matches, of a text or a number, that {@code and} joins to it;
   * null if nothing else is left.
   */
  static @Nullable Term numericPart(Term condition) {
    if (condition instanceof Term.Binary both && both.operator() == Operator.AND) {
      Term left = numericPart(both.left());
      Term right = numericPart(both.right());
      return left == null
          ? right
          : right == null
              ? left
              : new Term.Binary(both.span(), both.type(), Operator.AND, left, right);
    }
    return Terms.any(
            condition,
            term ->
                term instanceof Term.Compare compare
                    && !compare.operators().equals(List.of(Operator.EQUAL))
                    && compare.operands().get(0).type().isNumber())
        ? condition
        : null;
  }

  /** Says why an {@code if} went as it did. */
  void explain(Term condition, boolean holds) {
    Term reason = reason(condition, holds);
    // Plain matches inside the library only sort out a choice that the caller can see.
    if (Library.holds(condition.span().source())
        && (numericPart(condition) == null || numericPart(reason) == null)) {
      return;
    }
    Term fact = expander.expand(reason);
    Substitution values = Substitution.of(fact, true, Unit.ONE, narration);
    Notation formula = Typesetter.formula(fact, narration.settings);
    if (values.changed() && narration.settings.detail != Detail.BRIEF) {
      draft.remark("As ", formula, ", that is ", values.notation(), ":");
    } else {
      draft.remark("As ", formula, ":");
    }
  }

  /** A condition that holds: the part of this one that decided it, turned round if it failed. */
  private Term reason(Term condition, boolean holds) {
    if (condition instanceof Term.Not not) {
      return reason(not.operand(), !holds);
    }
    if (condition instanceof Term.Binary both) {
      if ((both.operator() == Operator.AND) == holds) {
        return new Term.Binary(
            both.span(),
            both.type(),
            Operator.AND,
            reason(both.left(), holds),
            reason(both.right(), holds));
      }
      if (narration.attempt(both.left(), expander.bindings.frame) instanceof Boolean left) {
        return reason(left == holds ? both.left() : both.right(), holds);
      }
    }
    if (!holds && condition instanceof Term.Compare chain) {
      int last = chain.operators().size() - 1;
      for (int i = 0; i <= last; i++) {
        List<Term> sides = chain.operands().subList(i, i + 2);
        Term turned =
            new Term.Compare(
                chain.span(), chain.type(), sides, List.of(opposite(chain.operators().get(i))));
        if (last == 0 || Objects.equals(narration.attempt(turned, expander.bindings.frame), true)) {
          return turned;
        }
      }
    }
    return holds ? condition : new Term.Not(condition.span(), condition.type(), condition);
  }

  /** A condition in symbols, and as values with the relation that they really have. */
  record Shown(Notation condition, Notation comparison) {}

  /** Prints the lines of a check. */
  Shown write(Term condition) {
    if (condition instanceof Term.Binary both
        && both.operator() == Operator.AND
        && !condition.type().isList()) {
      Shown left = write(both.left());
      Shown right = write(both.right());
      List<Notation.Sign> and = List.of(Notation.Sign.AND);
      return new Shown(
          Notations.chain(List.of(left.condition(), right.condition()), and),
          Notations.chain(List.of(left.comparison(), right.comparison()), and));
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
      return new Shown(formula, substitution.notation());
    }
    return new Shown(formula, writeComparison(compare, formula, values));
  }

  private Notation writeComparison(Term.Compare compare, Notation formula, List<Object> values) {
    List<Term> operands = compare.operands();
    Unit unit = commonUnit(operands, values);
    Notation.Chain comparison = comparison(compare, governing(compare, values), unit);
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
          && (own.kind() == typical.type().kind() || typical.type().kind() == Kind.PLAIN)) {
        return own;
      }
    }
    return DisplayUnits.choose(
        narration.settings, typical.type(), values.get(operands.indexOf(typical)), operands, null);
  }

  /** Where lists are compared and an element fails, the first such; else the values as they are. */
  private static List<Object> governing(Term.Compare compare, List<Object> values) {
    int length =
        values.stream()
            .mapToInt(value -> value instanceof List<?> list ? list.size() : 0)
            .max()
            .orElse(0);
    for (int at = 0; at < length; at++) {
      List<Object> element = new ArrayList<>();
      for (Object value : values) {
        element.add(value instanceof List<?> list ? list.get(at) : value);
      }
      for (int i = 0; i < compare.operators().size(); i++) {
        if (!holds(element.get(i), compare.operators().get(i), element.get(i + 1))) {
          return element;
        }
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
            holds(values.get(i), asked, values.get(i + 1)) ? asked : opposite(asked);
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
