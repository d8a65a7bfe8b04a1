package mdw.working.telling;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import mdw.eval.Row;
import mdw.eval.Selection;
import mdw.library.Library;
import mdw.program.Builtin;
import mdw.program.Table;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.program.Type;
import mdw.program.Variable;
import mdw.units.Unit;
import mdw.working.document.Detail;
import mdw.working.document.Ledger;
import mdw.working.document.Line;
import mdw.working.notation.Notation;
import mdw.working.notation.Notations;
import org.jspecify.annotations.Nullable;

/** Says which table, and which of its rows, a value comes from. */
final class TableWorking {
  private static final int MOST_ROWS_SHOWN = 12;
  private static final int LARGEST_SIDE = 9;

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
    if (term instanceof Term.Cell cell) {
      return cell(cell, cell.target(), cell.column(), value);
    } else if (term instanceof Term.Lookup lookup) {
      writeLookup(lookup, value, name);
      return found(term, value, name);
    }
    Term.Apply apply = (Term.Apply) term;
    if (apply.function() == Builtin.INTERPOLATE) {
      return new InterpolationWorking(expander, apply).expand(name);
    }
    Term target = apply.arguments().get(0);
    if (value instanceof Row row) {
      expander.expand(target);
      draft.remark(
          subject(name),
          (name == null ? "Row " : " is row ")
              + (row.index() + 1)
              + " of "
              + describe(row.table())
              + ":");
      draft.lines.add(excerpt(List.of(row)));
      return found(term, value, name);
    }
    Table table =
        target.type() instanceof Type.Row row ? row.table() : ((Type.Rows) target.type()).table();
    Table.Column column = table.column(String.valueOf(expander.valueOf(apply.arguments().get(1))));
    return cell(term, target, Objects.requireNonNull(column), value);
  }

  private static Term found(Term term, Object value, @Nullable String name) {
    return new Operand(Notations.symbol(name == null ? "" : name), value, Unit.ONE, null, null)
        .at(term);
  }

  private Term cell(Term term, Term target, Table.Column column, Object value) {
    Operand owner = Operand.in(expander.expand(target));
    String ownerName = owner == null ? "" : owner.symbol().name();
    if (target instanceof Term.WholeTable whole) {
      String table = whole.table().name();
      return new Operand(
              Notations.symbol(
                  whole.table().figures().size() == 1 ? table : table + "." + column.name()),
              value,
              Objects.requireNonNullElse(column.unit(), Unit.ONE),
              null,
              null)
          .at(term);
    }
    String name =
        ownerName.isEmpty() ? draft.claim(column.name(), value) : ownerName + "." + column.name();
    if (expander.valueOf(target) instanceof Row row) {
      return Operand.ofCell(name, column, row.index(), value).at(term);
    }
    return new Operand(
            Notations.symbol(name),
            value,
            Objects.requireNonNullElse(column.unit(), Unit.ONE),
            null,
            null)
        .at(term);
  }

  static String describe(Table table) {
    return "“"
        + table.title()
        + "”"
        + (table.citation() == null ? "" : " (" + table.citation() + ")");
  }

  /** The row's name, which later steps put before its cells. */
  private static Object subject(@Nullable String name) {
    return name == null ? "" : Notations.symbol(name);
  }

  /** Columns that are empty in these rows are left out. */
  private Line excerpt(List<Row> rows) {
    List<Table.Column> columns = rows.get(0).table().figures();
    columns.removeIf(column -> rows.stream().allMatch(row -> row.find(column) == null));
    List<Line.Heading> headings = new ArrayList<>();
    for (Table.Column column : columns) {
      headings.add(new Line.Heading(new Notation.Symbol(column.name(), null), column.unit(), null));
    }
    List<List<String>> cells = new ArrayList<>();
    for (Row row : rows) {
      List<String> line = new ArrayList<>();
      for (Table.Column column : columns) {
        String cell = column.cells().get(row.index());
        narration.use(1);
        narration.useWords(column.name().length() + cell.length());
        line.add(cell);
      }
      cells.add(line);
    }
    return new Line.Table(headings, cells, Map.of());
  }

  private void writeLookup(Term.Lookup lookup, Object value, @Nullable String name) {
    Term searched = expander.expand(lookup.table());
    Table table = value instanceof Row row ? row.table() : ((Selection) value).table();
    Term condition = expander.opened(lookup.condition()).expand(lookup.condition());
    Term numeric = Conditions.numericPart(condition);
    boolean byName = numeric == null;
    Term symbolic = withCells(condition, lookup.row(), null, byName ? "" : name);
    Notation formula =
        byName
            ? Substitution.of(symbolic, null, Unit.ONE, narration).notation()
            : Typesetter.formula(symbolic, narration.settings);
    Operand subset = Operand.in(searched);
    String among =
        subset != null && subset.value() instanceof Selection rows && rows.kept() != null
            ? "those rows"
            : describe(table);
    if (value instanceof Row row) {
      draft.remark(
          "From " + among + ", ",
          subject(name),
          name == null ? "" : " is ",
          "the " + (byName ? "" : "first ") + "row where ",
          formula,
          ":");
      draft.lines.add(excerpt(List.of(row)));
      if (numeric != null && narration.settings.detail != Detail.BRIEF) {
        draft.remark(
            "Here ",
            Substitution.of(withCells(numeric, lookup.row(), row, name), true, Unit.ONE, narration)
                .notation(),
            ".");
      }
    } else {
      writeSelection((Selection) value, among, formula, !Library.holds(lookup.span().source()));
    }
    int passedOver = narration.reader.lookup(lookup, expander.bindings.frame).passedOver();
    if (passedOver > 0) {
      draft.remark(
          passedOver
              + (passedOver == 1 ? " row was" : " rows were")
              + " passed over, being outside a formula's range.");
    }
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

  private void writeSelection(Selection rows, String among, Notation condition, boolean showRows) {
    boolean shown = showRows && rows.size() > 0 && rows.size() <= MOST_ROWS_SHOWN;
    draft.remark(
        "From "
            + among
            + ", the "
            + (rows.size() == 1 ? "one row" : rows.size() + " rows")
            + " where ",
        condition,
        shown ? ":" : ".");
    if (shown) {
      List<Row> all = new ArrayList<>();
      for (int i = 0; i < rows.size(); i++) {
        all.add(rows.row(i));
      }
      draft.lines.add(excerpt(all));
    }
  }

  /**
   * The condition with its columns as the row's values, or with no row as their names. These get
   * the row's name before them where a variable has the same, unless that name is empty.
   */
  private Term withCells(Term term, Variable trial, @Nullable Row row, @Nullable String name) {
    if (!(term instanceof Term.Cell cell
        && cell.target() instanceof Term.Ref ref
        && ref.variable() == trial)) {
      Term filled = Terms.map(term, child -> withCells(child, trial, row, name));
      if (row != null && filled instanceof Term.Compare) {
        return Terms.map(
            filled, side -> Terms.largerThan(side, LARGEST_SIDE) ? worked(side) : side);
      }
      return row != null && filled instanceof Term.Invoke ? worked(filled) : filled;
    }
    Object value = row == null ? null : row.find(cell.column());
    String column = cell.column().name();
    if (row != null && value != null) {
      return Operand.ofCell(column, cell.column(), row.index(), value).at(term);
    }
    boolean clashes =
        !"".equals(name)
            && (draft.bindings.valueNamed(column) != null
                || expander.bindings.valueNamed(column) != null);
    return new Term.Constant(
        term.span(),
        clashes ? Objects.requireNonNullElse(name, "row") + "." + column : column,
        Double.NaN);
  }

  /**
   * A long side, or a call that is printed by its name, shows its value in the row that was found.
   */
  private Term worked(Term term) {
    Object value =
        Terms.any(term, Substitution::isSymbol)
            ? null
            : narration.attempt(Substitution.settled(term), null);
    if (!(value instanceof Double)) {
      return term;
    }
    Unit unit =
        DisplayUnits.choose(
            narration.settings, term.type(), value, List.of(term), StepWorking.declaredUnit(term));
    return new Operand(Notations.symbol(""), value, unit, null, null).at(term);
  }
}
