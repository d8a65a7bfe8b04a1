package mdw.working.telling;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import mdw.eval.Row;
import mdw.eval.Selection;
import mdw.program.Table;
import mdw.program.Term;
import mdw.units.Unit;
import mdw.working.document.Line;
import mdw.working.notation.Amounts;
import mdw.working.notation.Notation;
import mdw.working.notation.Notations;
import org.jspecify.annotations.Nullable;

/** Prints rows of a table, and gives their cells the names that later lines use. */
final class TableExcerpt {
  private final Expander expander;
  private final Draft draft;
  private final Narration narration;

  TableExcerpt(Expander expander) {
    this.expander = expander;
    this.draft = expander.draft;
    this.narration = draft.narration;
  }

  static String describe(Table table) {
    return table.title() + (table.citation() == null ? "" : " (" + table.citation() + ")");
  }

  /**
   * A cell or a column under the name that a reader knows it by.
   *
   * @param rows a row, or a selection of them
   * @param owner their name, which may be empty
   */
  Operand operand(Object rows, String owner, Table.Column column, Object value) {
    Table table = rows instanceof Row row ? row.table() : ((Selection) rows).table();
    String name =
        owner.isEmpty()
            ? draft.claim(column.name(), value)
            : draft.bindings.fieldNames().of(owner, column.name(), value, draft);
    Unit unit = Objects.requireNonNullElse(column.unit(), Unit.ONE);
    String typed = rows instanceof Row row && value instanceof Double ? digits(row, column) : null;
    Notation shown =
        typed != null ? new Notation.Amount(typed, unit) : narration.shown(value, unit);
    Notation.Definition definition =
        new Notation.Definition(
            narration.anchorOf(List.of(rows, column.name())),
            shown,
            rows instanceof Row row ? label(row, column) : table.title());
    return new Operand(new Notation.Symbol(name, definition), value, unit, typed, null);
  }

  /** A cell that is stated apart from its row says which row it is from, if that has a name. */
  private static String label(Row row, Table.Column column) {
    Table.Column key = row.table().columns().get(0);
    return key.unit() == null && !key.name().equals(column.name()) && row.find(key) != null
        ? row.table().title() + ": " + row.find(key)
        : row.table().title();
  }

  /** Null for a value that was worked out and is not exact. */
  static @Nullable String digits(Row row, Table.Column column) {
    Double value = (Double) Objects.requireNonNull(row.find(column));
    Table.Column own = Objects.requireNonNull(row.table().column(column.name()));
    return isComputed(row, own)
        ? Amounts.exactDigits(value, Objects.requireNonNull(own.unit()))
        : Operand.ofCell("", own, row.index(), value).typed();
  }

  static boolean isComputed(Row row, Table.Column column) {
    return row.table().isComputed(row.index(), column);
  }

  /** What {@code show} prints of a table, a selection or a row. */
  void show(Term term, Object rows, boolean titled) {
    Operand named = Operand.in(expander.expand(term));
    Table table = rows instanceof Row row ? row.table() : ((Selection) rows).table();
    // A lookup, or a row that is taken by its number, has printed itself.
    if (!(term instanceof Term.Lookup || term instanceof Term.Apply)) {
      if (!titled && !table.title().equals(table.name())) {
        draft.remark((rows instanceof Row ? "From " : "") + describe(table) + ":");
      }
      write(rows, named == null ? table.name() : named.symbol().name());
    }
  }

  /** The formulas in a table's cells, then the table. */
  Term fill(Term.FilledTable filled, Selection rows, @Nullable String name) {
    String owner = name == null ? rows.table().name() : name;
    for (Term.FormulaCell cell : filled.cells()) {
      Table.Column column = rows.table().columns().get(cell.column());
      Row row = rows.row(cell.row());
      Term expanded = expander.expand(cell.value());
      WorkedValue worked =
          WorkedValue.of(
              narration,
              "",
              expanded,
              expanded.type(),
              Objects.requireNonNull(row.find(column)),
              column.unit(),
              null);
      if (!worked.isValue()) {
        Table.Column first = rows.table().columns().get(0);
        String place =
            first.unit() == null ? first.cells().get(row.index()) : "row " + (row.index() + 1);
        String symbol = operand(rows, owner, column, rows.values(column)).symbol().name();
        draft.equate(Notations.symbol(symbol), worked.sides(narration.settings), place, null);
      }
    }

    write(rows, owner);
    return new Operand(Notations.symbol(owner), rows, Unit.ONE, null, null).at(filled);
  }

  /** Columns that are empty in these rows are left out. */
  void write(Object found, String owner) {
    List<Row> rows = new ArrayList<>();
    if (found instanceof Selection selection) {
      for (int i = 0; i < selection.size(); i++) {
        rows.add(selection.row(i));
      }
    } else {
      rows.add((Row) found);
      if (narration.isPrinting()) {
        new UntoldRemarks(narration, draft.after).caution(rows.get(0).caution());
      }
    }
    List<Line.Heading> headings = new ArrayList<>();
    List<List<String>> cells = new ArrayList<>();
    rows.forEach(row -> cells.add(new ArrayList<>()));
    for (Table.Column column :
        rows.isEmpty() ? List.<Table.Column>of() : rows.get(0).table().figures()) {
      if (rows.stream().anyMatch(row -> row.find(column) != null)) {
        Object value =
            found instanceof Selection all
                ? all.values(column)
                : Objects.requireNonNull(rows.get(0).find(column));
        Operand operand = operand(found, owner, column, value);
        boolean renamedText =
            column.unit() == null && !operand.symbol().name().equals(column.name());
        headings.add(
            renamedText
                ? new Line.Heading(Notations.symbol(column.name()), null, null)
                : new Line.Heading(operand.symbol(), column.unit(), operand.anchor()));
        List<String> texts = texts(rows, column);
        narration.useCells(texts);
        for (int i = 0; i < rows.size(); i++) {
          cells.get(i).add(texts.get(i));
        }
      }
    }
    if (!headings.isEmpty()) {
      draft.lines.add(new Line.Table(headings, cells, Map.of()));
    }
  }

  /** Exact values that were worked out get the same number of decimals: 40.000 over 40.002. */
  private List<String> texts(List<Row> rows, Table.Column column) {
    List<String> texts = new ArrayList<>();
    boolean aligned = true;
    for (Row row : rows) {
      String text = column.cells().get(row.index());
      String exact = null;
      if (isComputed(row, column)) {
        exact = digits(row, column);
        Unit unit = Objects.requireNonNull(column.unit());
        text =
            exact != null
                ? exact
                : Amounts.number(
                        column.numbers().get(row.index()), unit, narration.settings.figures)
                    .digits();
      }
      aligned &= exact != null && !exact.contains("e");
      texts.add(text);
    }
    return aligned ? Amounts.withSameDecimals(texts) : texts;
  }
}
