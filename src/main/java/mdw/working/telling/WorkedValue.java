package mdw.working.telling;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import mdw.eval.Dust;
import mdw.eval.Figures;
import mdw.eval.Frame;
import mdw.eval.Row;
import mdw.program.Term;
import mdw.program.Type;
import mdw.program.Variable;
import mdw.source.Span;
import mdw.units.Dimension;
import mdw.units.Kind;
import mdw.units.Unit;
import mdw.units.Units;
import mdw.working.document.Block;
import mdw.working.document.Detail;
import mdw.working.document.Ledger;
import mdw.working.notation.Amounts;
import mdw.working.notation.Ascii;
import mdw.working.notation.Notation;
import mdw.working.notation.Notations;
import org.jspecify.annotations.Nullable;

/**
 * A value on its way to the page: its formula, that formula with the values in, and the answer.
 *
 * @param expanded the formula as a term
 * @param operand the value under its name, for later steps
 */
record WorkedValue(Term expanded, Notation formula, Substitution substitution, Operand operand) {

  /** The unit is null where it is to be chosen. */
  static WorkedValue of(
      Narration narration,
      String name,
      Term expanded,
      Type type,
      Object value,
      @Nullable Unit unit,
      @Nullable String label) {
    Unit shownIn =
        unit != null
            ? unit
            : DisplayUnits.choose(narration.settings, type, value, List.of(expanded), null);
    Operand source = Operand.in(expanded);
    String typed = null;
    if (expanded instanceof Term.Literal literal
        && literal.unit().ascii().equals(shownIn.ascii())) {
      typed = literal.digits();
    } else if (source != null && source.unit().ascii().equals(shownIn.ascii())) {
      typed = source.typed();
    } else if (source != null && source.typed() != null && value instanceof Double si) {
      typed = converted(si, source.typed(), shownIn, narration.settings.figures);
    }
    if (typed == null && value instanceof Double si && isSumOfExactValues(expanded)) {
      typed = Amounts.exactDigits(si, shownIn);
    }
    Notation formula = Typesetter.formula(expanded, narration.settings);
    Operand operand = define(narration, name, value, shownIn, typed, label);
    if (narration.settings.forReaders) {
      boolean copied =
          source != null
              && source.symbol().definition() != null
              && source.unit().equals(shownIn)
              && !(definition(source).value() instanceof Notation.Amount)
              && Amounts.isPlain(value)
              && (value instanceof List
                  || definition(source).value() instanceof Notation.MixedNumber);
      Notation asTyped =
          ListWorking.isTyped(expanded)
                  && shownIn.equals(
                      Objects.requireNonNullElse(DisplayUnits.own(expanded), Unit.ONE))
              ? formula
              : copied ? definition(Objects.requireNonNull(source)).value() : null;
      operand = asTyped == null ? operand : operand.shownAs(asTyped);
    }
    return new WorkedValue(
        expanded, formula, Substitution.of(expanded, value, shownIn, narration), operand);
  }

  /** A length given to many figures, such as a limit, keeps them in another unit; else null. */
  private static @Nullable String converted(double si, String typed, Unit unit, int usual) {
    if (!unit.dimension().equals(Dimension.LENGTH)) {
      return null;
    }
    int figures = new BigDecimal(typed).stripTrailingZeros().precision();
    return figures > usual
        ? Figures.of(Figures.in(unit, si), Math.min(figures + 1, Figures.MOST))
        : null;
  }

  /** Such a result, a limit of size for one, is exact too, and must keep all its digits. */
  static boolean isSumOfExactValues(Term term) {
    if (term instanceof Term.Binary sum) {
      return sum.operator().isAdditive()
          && isSumOfExactValues(sum.right())
          && isSumOfExactValues(sum.left());
    }
    Operand operand = Operand.in(term);
    if (operand != null && operand.value() instanceof Double si) {
      return Amounts.exactDigits(si, operand.unit()) != null;
    }
    return term instanceof Term.Literal;
  }

  /** An operand that readers can trace back to a new anchor. */
  static Operand define(
      Narration narration,
      String name,
      Object value,
      Unit unit,
      @Nullable String typed,
      @Nullable String label) {
    narration.useName(name.length());
    Notation shown =
        typed != null ? new Notation.Amount(typed, unit) : narration.shown(value, unit);
    return new Operand(
        new Notation.Symbol(name, new Notation.Definition(narration.newAnchor(), shown, label)),
        value,
        unit,
        typed,
        null);
  }

  static Notation.Definition definition(Operand operand) {
    return Objects.requireNonNull(operand.symbol().definition());
  }

  WorkedValue with(Substitution other) {
    return new WorkedValue(expanded, formula, other, operand);
  }

  /** Whether its formula is only itself, as lines above have given this very value its name. */
  boolean isStated() {
    Operand source = Operand.in(expanded);
    return source != null
        && source.inner() == null
        && source.symbol().name().equals(operand.symbol().name())
        && source.unit().ascii().equals(operand.unit().ascii())
        && (source.symbol().definition() != null || !Amounts.isPlain(source.value()));
  }

  Term leaf(Variable variable) {
    return new Term.Known(variable.span(), variable.type(), operand);
  }

  /** What follows the name, one item for each equals sign, none repeating the one before. */
  List<Notation> sides(Settings settings) {
    List<Notation> sides = new ArrayList<>(4);
    Operand source = Operand.in(expanded);
    boolean plain = source != null && source.inner() == null;
    boolean bareZero =
        expanded instanceof Term.Literal
            ? isBareZero(formula)
            : settings.forReaders && EmptySums.isNothing(expanded);
    String angle = expanded instanceof Term.Literal literal ? inMinutes(literal) : null;
    if (angle != null) {
      sides.add(new Notation.Word(angle));
    }
    if (!bareZero
        && (!plain
            || !(source != null && source.symbol().name().equals(operand.symbol().name())))) {
      sides.add(formula);
    }
    if (substitution.changed()
        && !(settings.forReaders && isBareZero(substitution.notation()))
        && settings.detail != Detail.BRIEF
        && !(settings.detail == Detail.NUMBERS && isValue())) {
      add(sides, substitution.notation());
      if (settings.detail == Detail.NUMBERS && expanded.type().scalar().isNumber()) {
        Unit consistent = settings.consistent(expanded.type());
        if (Dust.compare(consistent.scale(), operand.unit().scale()) != 0
            || operand.unit().offset() != 0) {
          add(
              sides,
              Amounts.of(
                  operand.value(),
                  expanded.type().kind().isAngular()
                      ? Units.of(consistent.isOne() ? "rad" : "rad/s")
                      : consistent,
                  settings.figures));
        }
      }
    }
    boolean printable = !(operand.value() instanceof Frame || operand.value() instanceof Row);
    if ((printable && !isTypedList()) || sides.isEmpty()) {
      add(sides, definition(operand).value());
    }
    return sides;
  }

  private static boolean isBareZero(Notation side) {
    return side instanceof Notation.Amount zero
        && zero.unit().isOne()
        && Double.parseDouble(zero.digits()) == 0;
  }

  /** An angle that was typed in degrees and minutes, with true primes; else null. */
  private static @Nullable String inMinutes(Term.Literal literal) {
    if (literal.type().kind() != Kind.ANGLE) {
      return null;
    }
    String typed = literal.span().text().replace('\'', '′').replace('’', '′');
    if (!typed.contains("′")) {
      return null;
    }
    return typed
        .replaceAll("[\\h()]", "")
        .replaceAll("[\"”]|′′", "″")
        .replaceAll("[º˚]", "°")
        .replace('-', '−');
  }

  /** Whether there is nothing to work out. */
  boolean isValue() {
    Operand source = Operand.in(expanded);
    return expanded instanceof Term.Literal || (source != null && source.inner() == null);
  }

  /** A list as typed, or a fraction of a unit, needs no rounded copy beside it. */
  private boolean isTypedList() {
    Unit own = DisplayUnits.own(expanded);
    Term bare = expanded instanceof Term.WithUnit quantity ? quantity.operand() : expanded;
    return own != null
        && own.ascii().equals(operand.unit().ascii())
        && bare instanceof Term.ListOf list
        && list.items().stream().allMatch(item -> item instanceof Term.Literal);
  }

  private static void add(List<Notation> sides, Notation side) {
    Notation last = sides.isEmpty() ? null : sides.get(sides.size() - 1);
    if (last == null
        || (last.getClass() != side.getClass() && !(last instanceof Notation.Negation))
        || !Ascii.of(last).equals(Ascii.of(side))) {
      sides.add(side);
    }
  }

  Block.Datum datum(Narration narration) {
    Notation.Definition definition = definition(operand);
    return new Block.Datum(
        Notations.symbol(operand.symbol().name()),
        Notations.equalities(sides(narration.settings)),
        definition.label(),
        definition.anchor());
  }

  Ledger.Step entry(String name, Span place, List<Ledger.Step> where) {
    return new Ledger.Step(name, place, formula, substitution.notation(), where);
  }
}
