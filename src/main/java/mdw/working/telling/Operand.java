package mdw.working.telling;

import java.util.List;
import java.util.Objects;
import mdw.eval.ColumnValues;
import mdw.eval.Figures;
import mdw.program.Table;
import mdw.program.Term;
import mdw.units.Unit;
import mdw.working.notation.Amounts;
import mdw.working.notation.Notation;
import mdw.working.notation.Notations;
import org.jspecify.annotations.Nullable;

/**
 * A leaf of a formula that is being printed: a value, and the symbol that stands for it. It rides
 * in a {@link Term.Known}.
 *
 * @param typed the digits as the user or the table gave them, in {@code unit}
 * @param inner printed in place of symbol and value, such as an integral
 */
record Operand(
    Notation.Symbol symbol, Object value, Unit unit, @Nullable String typed, @Nullable Term inner) {
  static @Nullable Operand in(@Nullable Term term) {
    return term instanceof Term.Known known && known.value() instanceof Operand operand
        ? operand
        : null;
  }

  /** An operand that prints as {@code inner} and has a value already. */
  static Operand standingFor(Term inner, Object value) {
    return new Operand(Notations.symbol(""), value, Unit.ONE, null, inner);
  }

  /** One that is printed as its value. */
  static Operand nameless(Object value, Unit unit) {
    return new Operand(Notations.symbol(""), value, unit, null, null);
  }

  /** A cell of a table, under the name. */
  static Operand ofCell(String name, Table.Column column, int row, Object value) {
    Unit unit = Objects.requireNonNullElse(column.unit(), Unit.ONE);
    return new Operand(
        Notations.symbol(name),
        value,
        unit,
        value instanceof Double ? digits(column.cells().get(row)) : null,
        null);
  }

  private static @Nullable String digits(String cell) {
    try {
      Double.parseDouble(cell);
      return cell.startsWith("+") ? cell.substring(1) : cell;
    } catch (NumberFormatException notPlainDigits) {
      return null;
    }
  }

  /** This operand as a leaf with the place and type of the term. */
  Term at(Term term) {
    return new Term.Known(term.span(), term.type(), this);
  }

  @Nullable String anchor() {
    Notation.Definition definition = symbol.definition();
    return definition == null ? null : definition.anchor();
  }

  /** One element of this list under the list's symbol; null for an empty cell. */
  @Nullable Operand element(int row) {
    Object element = ColumnValues.find((List<?>) value, row);
    if (!(element instanceof Double si)) {
      return element == null ? null : new Operand(symbol, element, unit, null, null);
    }
    Notation.Definition definition = symbol.definition();
    String digits =
        value instanceof ColumnValues cells
                && unit.equals(cells.column().unit())
                && Amounts.exactDigits(si, unit) != null
            ? digits(cells.column().cells().get(cells.rows().row(row).index()))
            : definition == null
                ? null
                : Amounts.exactItem(definition.value(), row, Figures.in(unit, si));
    return new Operand(symbol, element, unit, digits, null);
  }

  /** The same with its value printed otherwise. */
  Operand shownAs(Notation shown) {
    Notation.Definition old = Objects.requireNonNull(symbol.definition());
    return new Operand(
        new Notation.Symbol(
            symbol.name(), new Notation.Definition(old.anchor(), shown, old.label())),
        value,
        unit,
        typed,
        inner);
  }

  /** The same under another label, if there is one. */
  Operand labelled(@Nullable String label) {
    Notation.Definition old = symbol.definition();
    return old == null || label == null
        ? this
        : new Operand(
            new Notation.Symbol(
                symbol.name(), new Notation.Definition(old.anchor(), old.value(), label)),
            value,
            unit,
            typed,
            inner);
  }

  Operand renamed(String name) {
    return new Operand(new Notation.Symbol(name, symbol.definition()), value, unit, typed, inner);
  }

  /** The characters that may be many: those of its name, or of its text. */
  int length() {
    return Math.max(
        symbol.name().length(),
        value instanceof String text ? text.length() : typed == null ? 0 : typed.length());
  }

  Notation shown(int figures) {
    return typed != null ? new Notation.Amount(typed, unit) : Amounts.of(value, unit, figures);
  }
}
