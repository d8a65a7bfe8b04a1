package mdw.working.telling;

import java.util.List;
import java.util.Objects;
import mdw.eval.Row;
import mdw.eval.Selection;
import mdw.program.Builtin;
import mdw.program.Table;
import mdw.program.Term;
import mdw.program.Type;
import mdw.units.Unit;
import mdw.working.document.Ledger;
import mdw.working.notation.Notations;
import org.jspecify.annotations.Nullable;

/** Gives the operand for a value that comes from a table, and says from which rows. */
final class TableWorking {
  private final Expander expander;
  private final Draft draft;
  private final Narration narration;

  TableWorking(Expander expander) {
    this.expander = expander;
    this.draft = expander.draft;
    this.narration = draft.narration;
  }

  /** A cell, a column, a lookup, a numbered row or an interpolation, which has this value. */
  Term expand(Term term, Object value, @Nullable String name) {
    String owner = name == null ? "" : name;
    Term found = new Operand(Notations.symbol(owner), value, Unit.ONE, null, null).at(term);
    boolean forReaders = narration.settings.forReaders;
    if (term instanceof Term.Cell cell) {
      return cell(cell, cell.target(), cell.column(), value);
    } else if (term instanceof Term.FilledTable filled) {
      return forReaders ? new TableExcerpt(expander).fill(filled, (Selection) value, name) : found;
    } else if (term instanceof Term.Lookup lookup) {
      if (forReaders) {
        new LookupWorking(expander.in(Expander.Mode.CLOSED), lookup, value, owner).write();
      } else {
        enter(lookup, value, name);
      }
      return found;
    }
    Term.Apply apply = (Term.Apply) term;
    if (apply.function() == Builtin.INTERPOLATE) {
      return new InterpolationWorking(expander, apply).expand(name);
    }
    Term target = apply.arguments().get(0);
    if (value instanceof Row row) {
      expander.expand(target);
      String words = "Row " + (row.index() + 1) + " of " + TableExcerpt.describe(row.table()) + ":";
      if (forReaders && narration.isNew(words, owner)) {
        draft.remark(words);
        new TableExcerpt(expander).write(row, owner);
      }
      return found;
    }
    Table table =
        target.type() instanceof Type.Row row ? row.table() : ((Type.Rows) target.type()).table();
    Table.Column column = table.column(String.valueOf(expander.valueOf(apply.arguments().get(1))));
    return cell(term, target, Objects.requireNonNull(column), value);
  }

  private Term cell(Term term, Term target, Table.Column column, Object value) {
    Operand operand = Operand.in(expander.expand(target));
    Object rows = Objects.requireNonNull(expander.valueOf(target));
    String owner =
        target instanceof Term.WholeTable whole
            ? whole.table().name()
            : operand == null ? "" : operand.symbol().name();
    boolean series = target instanceof Term.WholeTable whole && whole.table().figures().size() == 1;
    if (narration.settings.forReaders && !series) {
      return new TableExcerpt(expander).operand(rows, owner, column, value).at(term);
    }
    String name =
        series
            ? owner
            : owner.isEmpty() ? draft.claim(column.name(), value) : owner + "." + column.name();
    Unit unit = Objects.requireNonNullElse(column.unit(), Unit.ONE);
    return (rows instanceof Row row
            ? Operand.ofCell(
                name, Objects.requireNonNull(row.table().column(column.name())), row.index(), value)
            : new Operand(Notations.symbol(name), value, unit, null, null))
        .at(term);
  }

  /** The ledger has a lookup as one line. */
  private void enter(Term.Lookup lookup, Object value, @Nullable String name) {
    Term searched = expander.expand(lookup.table());
    Table table = value instanceof Row row ? row.table() : ((Selection) value).table();
    Term condition =
        new LedgerForms(expander).opened(lookup.condition()).expand(lookup.condition());
    Term whole =
        new Term.Lookup(
            lookup.span(), lookup.type(), lookup.all(), searched, lookup.row(), condition);

    draft.where.add(
        new Ledger.Step(
            name == null ? table.name() : name,
            expander.bindings.locate(lookup.span()),
            Typesetter.formula(whole, narration.settings),
            Substitution.of(whole, null, Unit.ONE, narration).notation(),
            List.of()));
  }
}
