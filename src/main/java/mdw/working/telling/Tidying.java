package mdw.working.telling;

import java.util.ArrayList;
import java.util.List;
import mdw.eval.Dust;
import mdw.eval.Figures;
import mdw.library.Library;
import mdw.program.Builtin;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.syntax.Operator;
import mdw.units.Customary;
import mdw.units.Unit;
import mdw.working.notation.Notation;

/**
 * Clears away what a general formula of the library does not need in the case at hand: factors of
 * one, terms of zero, limits that do not bind, figures in the other system of units.
 */
final class Tidying {
  private Tidying() {}

  /** A user's own formula stays as it was typed. */
  static boolean appliesTo(Term term, Settings settings) {
    return settings.abridges() && Library.holds(term.span().source());
  }

  /** For an expanded term whose parts are tidy already. */
  static Term of(Term term, Narration narration) {
    if (!appliesTo(term, narration.settings) || term.type().isList()) {
      return term;
    }
    if (term instanceof Term.InUnit measure && measure.operand() instanceof Term.Literal figure) {
      double number = Figures.in(measure.unit(), figure.value());
      return new Term.Literal(term.span(), term.type(), number, Figures.of(number, 7), Unit.ONE);
    } else if (term instanceof Term.Apply call) {
      return inReadersUnits(function(call, narration), narration.settings);
    }
    Term plain = withoutZeros(inReadersUnits(term, narration.settings));
    return plain instanceof Term.Binary binary ? withoutOnes(binary) : plain;
  }

  /** This much also holds once the values are in. */
  static Term withoutZeros(Term term) {
    if (term instanceof Term.Negate negate && isZero(negate.operand())) {
      return negate.operand();
    }
    if (!(term instanceof Term.Binary binary)) {
      return term;
    }
    boolean left = isZero(binary.left());
    boolean right = isZero(binary.right());
    return switch (binary.operator()) {
      case ADD -> right ? binary.left() : left ? binary.right() : term;
      case SUBTRACT -> right ? binary.left() : left ? negated(binary.right()) : term;
      case MULTIPLY -> left || right ? zero(term) : term;
      case DIVIDE -> left ? zero(term) : term;
      case POWER ->
          left && binary.right() instanceof Term.Literal power && power.value() > 0
              ? zero(term)
              : term;
      default -> term;
    };
  }

  /** The minus sign goes to the first factor of a product, which then needs no bracket. */
  static Term negated(Term term) {
    if (term instanceof Term.Binary product && product.operator().isMultiplicative()) {
      return new Term.Binary(
          term.span(), term.type(), product.operator(), negated(product.left()), product.right());
    }
    return new Term.Negate(term.span(), term.type(), term);
  }

  private static Term withoutOnes(Term.Binary term) {
    Term left = term.left();
    Term right = term.right();
    return switch (term.operator()) {
      case MULTIPLY ->
          is(left, 1)
              ? right
              : is(right, 1) ? left : halved(right, left, halved(left, right, term));
      case DIVIDE -> is(right, 1) ? left : doubled(left, right, term);
      case POWER -> is(right, 1) || is(left, 1) ? left : term;
      default -> term;
    };
  }

  /** (2·r)/2 is r. */
  private static Term doubled(Term product, Term divisor, Term otherwise) {
    if (product instanceof Term.Binary both
        && both.operator() == Operator.MULTIPLY
        && divisor instanceof Term.Literal number) {
      return is(divisor, number.value()) && is(both.left(), number.value())
          ? both.right()
          : otherwise;
    }
    return otherwise;
  }

  /** 2·(d/2) is d. */
  private static Term halved(Term quotient, Term factor, Term otherwise) {
    if (quotient instanceof Term.Binary both
        && both.operator() == Operator.DIVIDE
        && factor instanceof Term.Literal number) {
      return is(factor, number.value()) && is(both.right(), number.value())
          ? both.left()
          : otherwise;
    }
    return otherwise;
  }

  private static Term function(Term.Apply call, Narration narration) {
    List<Term> kept = new ArrayList<>(call.arguments());
    Term first = kept.get(0);
    switch (call.function()) {
      case MIN, MAX -> {
        Object value =
            Terms.any(call, Substitution::isSymbol)
                ? null
                : narration.attempt(Substitution.settled(call), null);
        if (value instanceof Double extreme && !Terms.any(call, Tidying::isElement)) {
          kept.removeIf(
              bound ->
                  bound instanceof Term.Literal literal
                      && Dust.compare(literal.value(), extreme) != 0);
        }
        return kept.size() == 1 && call.arguments().size() > 1 ? kept.get(0) : call;
      }
      case HYPOT -> {
        kept.removeIf(Tidying::isZero);
        return kept.isEmpty()
            ? first
            : with(
                call,
                kept.size() == 1 && call.arguments().size() > 1 ? Builtin.ABS : Builtin.HYPOT,
                kept);
      }
      case SQRT -> {
        return first instanceof Term.Binary square
                && square.operator() == Operator.POWER
                && is(square.right(), 2)
            ? with(call, Builtin.ABS, List.of(square.left()))
            : call;
      }
      default -> {
        return call;
      }
    }
  }

  /** The formula for one row must serve the others too. */
  private static boolean isElement(Term term) {
    Operand operand = Operand.in(term);
    Notation.Definition definition = operand == null ? null : operand.symbol().definition();
    return definition != null
        && (definition.value() instanceof Notation.Items
            || definition.value() instanceof Notation.WithUnit);
  }

  private static Term with(Term call, Builtin function, List<Term> arguments) {
    return new Term.Apply(call.span(), call.type(), function, arguments);
  }

  /** An empirical formula that takes its numbers in a stated unit keeps its constants. */
  private static Term inReadersUnits(Term term, Settings settings) {
    if (Terms.children(term).stream().noneMatch(child -> isForeign(child, settings))
        || Terms.any(term, part -> part instanceof Term.InUnit)) {
      return term;
    }
    return Terms.map(
        term,
        child -> {
          if (!(child instanceof Term.Literal literal) || !isForeign(child, settings)) {
            return child;
          }
          Unit unit =
              Customary.unit(
                  literal.unit().dimension(),
                  literal.unit().kind(),
                  settings.isUs(),
                  literal.value());
          return Operand.nameless(literal.value(), unit).at(child);
        });
  }

  private static boolean isForeign(Term term, Settings settings) {
    return term instanceof Term.Literal literal
        && literal.value() != 0
        && literal.unit().family() == (settings.isUs() ? Unit.Family.SI : Unit.Family.US)
        && Library.holds(term.span().source());
  }

  private static Term zero(Term place) {
    return new Term.Literal(place.span(), place.type(), 0, "0", Unit.ONE);
  }

  static boolean isZero(Term term) {
    return EmptySums.isNothing(term)
        || (term instanceof Term.Literal literal
            && literal.value() == 0
            && literal.unit().offset() == 0);
  }

  private static boolean is(Term term, double number) {
    return term instanceof Term.Literal literal
        && literal.unit().isOne()
        && literal.value() == number
        && term.type().dimension().isNone();
  }
}
