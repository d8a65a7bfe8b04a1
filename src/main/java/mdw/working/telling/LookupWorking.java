package mdw.working.telling;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import mdw.algebra.Inliner;
import mdw.eval.Row;
import mdw.eval.Selection;
import mdw.program.Table;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.program.Type;
import mdw.units.Unit;
import mdw.working.notation.Ascii;
import mdw.working.notation.Notation;
import mdw.working.notation.Notations;

/** Says which rows a lookup found, and why. */
final class LookupWorking {
  private static final int MOST_ROWS_SHOWN = 12;
  private static final int LARGEST_CONDITION = 40;

  private final Expander expander;
  private final Draft draft;
  private final Narration narration;
  private final Term.Lookup lookup;
  private final Object found;
  private final String name;

  /** {@code found} is a row or a selection; {@code name} may be empty. */
  LookupWorking(Expander expander, Term.Lookup lookup, Object found, String name) {
    this.expander = expander;
    this.draft = expander.draft;
    this.narration = draft.narration;
    this.lookup = lookup;
    this.found = found;
    this.name = name;
  }

  void write() {
    Operand subset = Operand.in(expander.expand(lookup.table()));
    Table table = found instanceof Row row ? row.table() : ((Selection) found).table();
    boolean narrowed =
        subset != null && subset.value() instanceof Selection rows && rows.kept() != null;
    String from =
        "From " + (narrowed ? "those rows of " : "") + TableExcerpt.describe(table) + ", the ";
    boolean plain = comparesCells(lookup.condition());
    if (found instanceof Selection rows) {
      selection(rows, from, plain);
    } else if (plain) {
      Notation condition = withValues(lookup.condition());
      if (!narration.isNew(from + name, Ascii.of(condition))) {
        return;
      }
      draft.remark(
          from + (Conditions.numericPart(lookup.condition()) == null ? "row" : "first") + " with ",
          condition,
          ":");
      new TableExcerpt(expander).write(found, name);
    } else {
      if (!narration.isNew(
          narration.anchorOf(List.of(lookup.span(), expander.bindings.frame)), "")) {
        return;
      }
      draft.remark(from + "first that meets the condition below:");
      new TableExcerpt(expander).write(found, name);
      proveRow();
    }
    int passedOver = narration.reader.lookup(lookup, expander.bindings.frame).passedOver();
    if (passedOver > 0) {
      draft.remark(
          passedOver
              + (passedOver == 1 ? " row was" : " rows were")
              + " passed over, being outside a formula's range.");
    }
  }

  private void selection(Selection rows, String from, boolean plain) {
    Expander.Mode mode =
        Terms.largerThan(lookup.condition(), LARGEST_CONDITION)
            ? Expander.Mode.NAMED
            : Expander.Mode.OPEN;
    Notation condition =
        plain
            ? withValues(lookup.condition())
            : Typesetter.formula(expander.in(mode).expand(lookup.condition()), narration.settings);
    boolean shown =
        rows.size() > 0
            && rows.size() <= MOST_ROWS_SHOWN
            && !Tidying.appliesTo(lookup, narration.settings);
    draft.remark(
        from + (rows.size() == 1 ? "one row" : rows.size() + " rows") + " with ",
        condition,
        shown ? ":" : ".");
    if (shown) {
      new TableExcerpt(expander).write(rows, name);
    }
  }

  /** Whether the condition only sets cells beside values that are the same for every row. */
  private boolean comparesCells(Term term) {
    if (term instanceof Term.Compare compare) {
      return compare.operands().stream()
          .allMatch(side -> isCell(side) || !Terms.mentions(side, lookup.row()));
    }
    return (term instanceof Term.Binary || term instanceof Term.Not)
        && Terms.children(term).stream().allMatch(this::comparesCells);
  }

  private boolean isCell(Term term) {
    return term instanceof Term.Cell cell
        && cell.target() instanceof Term.Ref ref
        && ref.variable() == lookup.row();
  }

  /** The columns by name, and beside them the values, with the figures that bear the row out. */
  private Notation withValues(Term condition) {
    IdentityHashMap<Term, Term> sides = new IdentityHashMap<>();
    settle(condition, sides);
    int figures = narration.settings.figures;
    if (found instanceof Row row) {
      Term inRow = replaced(condition, sides, cell -> cellOf(row, cell));
      figures = Substitution.of(inRow, true, Unit.ONE, narration).figures();
    }
    return Substitution.of(
            replaced(condition, sides, this::headingOf), null, Unit.ONE, narration, figures)
        .notation();
  }

  /** Works out each side that is no cell, in the unit of the column that it is compared with. */
  private void settle(Term term, IdentityHashMap<Term, Term> sides) {
    if (!(term instanceof Term.Compare compare)) {
      Terms.children(term).forEach(part -> settle(part, sides));
      return;
    }
    Unit unit = null;
    for (Term side : compare.operands()) {
      unit = isCell(side) ? ((Term.Cell) side).column().unit() : unit;
    }
    for (Term side : compare.operands()) {
      if (!isCell(side)) {
        Term expanded = expander.expand(side);
        Object value = expander.valueOf(side);
        Unit own = DisplayUnits.own(expanded);
        boolean converts =
            value instanceof Double
                && unit != null
                && !unit.equals(own)
                && unit.kind() == side.type().kind()
                && side.type() != Type.Simple.ZERO;
        if (value instanceof Double && own == null) {
          expanded = new Intermediates(draft).workOut(expanded, value, converts ? unit : null);
        }
        sides.put(
            side,
            converts
                ? Operand.nameless(Objects.requireNonNull(value), Objects.requireNonNull(unit))
                    .at(side)
                : expanded);
      }
    }
  }

  private Term replaced(Term term, Map<Term, Term> sides, Function<Term.Cell, Term> cells) {
    if (isCell(term)) {
      return cells.apply((Term.Cell) term);
    }
    Term side = sides.get(term);
    return side != null ? side : Terms.map(term, part -> replaced(part, sides, cells));
  }

  private Term cellOf(Row row, Term.Cell cell) {
    Object value = row.find(cell.column());
    return value == null
        ? headingOf(cell)
        : new TableExcerpt(expander).operand(row, name, cell.column(), value).at(cell);
  }

  private Term headingOf(Term.Cell cell) {
    Object value =
        found instanceof Row row
            ? row.find(cell.column())
            : ((Selection) found).values(cell.column());
    String symbol =
        value == null || cell.column().unit() == null
            ? cell.column().name()
            : new TableExcerpt(expander).operand(found, name, cell.column(), value).symbol().name();
    return new Term.Constant(cell.span(), symbol, Double.NaN);
  }

  /** The condition worked for the row that was found. */
  private void proveRow() {
    Term row = new Term.Known(lookup.span(), lookup.type(), found);
    IdentityHashMap<Term, Term> told = new IdentityHashMap<>();
    told.put(row, new Operand(Notations.symbol(name), found, Unit.ONE, null, null).at(row));
    new CheckLines(expander.knowing(told))
        .write(Inliner.substitute(lookup.condition(), Map.of(lookup.row(), row)));
  }
}
