package mdw.working.telling;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import mdw.eval.ColumnValues;
import mdw.eval.Dust;
import mdw.eval.Figures;
import mdw.program.Term;
import mdw.units.Unit;
import mdw.working.document.Detail;
import mdw.working.document.Inline;
import mdw.working.document.Line;
import mdw.working.notation.Amounts;
import mdw.working.notation.Notation;
import mdw.working.notation.Notations;
import org.jspecify.annotations.Nullable;

/** Prints a tabulation: its table, then a row with its values substituted. */
final class TabulationLines {
  private static final int MOST_WORKED_ROWS = 6;
  private static final double TOTAL_WITHIN = 5e-4;

  private final Tabulation table;
  private final Draft draft;
  private final Narration narration;
  private final Governing governing;
  private final @Nullable Operand names;

  TabulationLines(Tabulation table, Draft draft) {
    this.table = table;
    this.draft = draft;
    this.narration = draft.narration;
    this.governing = table.governing != null ? table.governing : Governing.of(table, draft);
    List<Operand> lists = new ArrayList<>();
    visibleColumns().forEach(column -> lists.add(column.list));
    this.names = narration.rowNames.of(lists, draft.bindings);
  }

  /**
   * {@code last}: whether the step ends here. If not, the table closes the rows off from the rest.
   */
  List<Line> write(boolean last) {
    settleFigures();
    Line grid = grid();
    SortedSet<Integer> rows = new TreeSet<>();
    Map<Tabulation.Column, Set<Integer>> worked = new LinkedHashMap<>();
    for (Tabulation.Column column : table.columns) {
      if (column.method != null) {
        worked.put(column, rowsToWork(column.method));
        rows.addAll(worked.get(column));
      }
    }

    List<List<Line>> workings = rows.stream().map(row -> work(row, worked)).toList();
    boolean introduced =
        table.columns.stream().allMatch(column -> column.method == null || column.method.stated());
    List<Line> lines = new ArrayList<>();
    workings.forEach(lines::addAll);
    if (introduced && !last && rows.size() == 1 && isOneEquation(lines)) {
      return withRowBeside(grid, lines.subList(1, lines.size()), RowNames.of(names, rows.first()));
    }
    if (!introduced && !last && rows.size() == table.size && addsNothing()) {
      return lines;
    }
    lines.add(last && introduced ? 0 : lines.size(), grid);
    return lines;
  }

  /** Whether the table would only repeat its rows, each of which has been worked. */
  private boolean addsNothing() {
    return narration.settings.abridges()
        && table.shown.isEmpty()
        && governing.why().isEmpty()
        && table.columns.stream().noneMatch(column -> column.totalled)
        && table.columns.stream().filter(column -> column.method != null).count() == 1;
  }

  /** After the row's name. */
  private static boolean isOneEquation(List<Line> lines) {
    return lines.size() > 1
        && lines.stream()
            .skip(2)
            .allMatch(line -> line instanceof Line.Equation side && side.left() == null)
        && lines.get(1) instanceof Line.Equation;
  }

  private static List<Line> withRowBeside(Line grid, List<Line> sides, String row) {
    List<Line> lines = new ArrayList<>(List.of(grid));
    lines.addAll(sides);
    Line.Equation end = (Line.Equation) lines.remove(sides.size());
    lines.add(end.withAside(row));
    return lines;
  }

  /** What {@code show} asks for comes first, and the lists that only feed it are left out. */
  private List<Tabulation.Column> visibleColumns() {
    List<Tabulation.Column> columns = new ArrayList<>(table.columns);
    columns.removeIf(
        column ->
            table.shown.contains(column)
                || (column.method == null && !column.totalled && !table.shown.isEmpty()));
    columns.sort(
        Comparator.comparing((Tabulation.Column column) -> column.method != null)
            .thenComparingInt(column -> Narration.orderOf(column.list.anchor())));
    columns.addAll(0, table.shown);
    return columns;
  }

  /** Each column gets the figures that any row needs of it to give its results, or its total. */
  private void settleFigures() {
    table.columns.forEach(column -> column.figures = narration.settings.figures);
    for (Tabulation.Column column : table.columns) {
      while (column.totalled && column.figures < Figures.MOST && !addsUp(column)) {
        column.figures++;
      }
      Tabulation.Method method = column.method;
      if (method != null) {
        int needed = figuresNeeded(column, method);
        for (Term list : method.elements().inputs) {
          Tabulation.Column input = Objects.requireNonNull(table.find(list));
          input.figures = Math.max(input.figures, needed);
        }
      }
    }
  }

  private int figuresNeeded(Tabulation.Column column, Tabulation.Method method) {
    int figures = narration.settings.figures;
    for (int row = 0; row < method.samples().size(); row++) {
      Term term = method.samples().get(row).term();
      figures =
          Substitution.figuresFor(
              term, column.values().get(row), column.list.unit(), narration, figures);
    }
    return figures;
  }

  private boolean addsUp(Tabulation.Column column) {
    double printed = 0;
    for (int row = 0; row < table.size; row++) {
      printed += Double.parseDouble(cell(column, row));
    }
    double exact = Figures.in(column.list.unit(), total(column));
    return exact == 0 || Math.abs(printed - exact) <= TOTAL_WITHIN * Math.abs(exact);
  }

  private static double total(Tabulation.Column column) {
    double total = 0;
    double size = 0;
    for (Object value : column.values()) {
      total += (Double) value;
      size = Math.max(size, Math.abs((Double) value));
    }
    return Dust.swept(total, size);
  }

  private static String cell(Tabulation.Column column, int row) {
    Operand element = column.list.element(row);
    return element == null ? "" : Amounts.cell(element.shown(column.figures));
  }

  /** Cells that were worked out exactly, as limits of size are, get the same decimals. */
  private List<String> cells(Tabulation.Column column) {
    List<String> cells = new ArrayList<>();
    boolean exact = true;
    for (int row = 0; row < table.size; row++) {
      cells.add(cell(column, row));
      exact &=
          column.values() instanceof ColumnValues source
              && TableExcerpt.isComputed(source.rows().row(row), source.column())
              && Objects.requireNonNull(column.list.element(row)).typed() != null
              && !cells.get(row).contains("e");
    }
    return exact ? Amounts.withSameDecimals(cells) : cells;
  }

  private Line grid() {
    List<Tabulation.Column> columns = visibleColumns();
    if (names != null && columns.stream().noneMatch(column -> column.list.equals(names))) {
      columns.add(0, new Tabulation.Column(names.at(columns.get(0).term)));
    }
    boolean totalled = columns.stream().anyMatch(column -> column.totalled);
    boolean numbered =
        names == null ? table.shown.isEmpty() || hasMethods() : totalled && columns.get(0).totalled;
    List<Line.Heading> headings = new ArrayList<>();
    if (numbered) {
      headings.add(new Line.Heading(new Notation.Word("Row"), Unit.ONE, null));
    }
    for (Tabulation.Column column : columns) {
      boolean numeric =
          ColumnValues.find(column.values(), 0) instanceof Double || !column.list.unit().isOne();
      headings.add(
          new Line.Heading(
              heading(column), numeric ? column.list.unit() : null, column.list.anchor()));
    }
    List<List<String>> texts = columns.stream().map(this::cells).toList();
    List<List<String>> rows = new ArrayList<>();
    Map<Integer, String> remarks = new HashMap<>();
    for (int row = 0; row < table.size; row++) {
      if (row == governing.row() && !governing.why().isEmpty()) {
        remarks.put(rows.size(), governing.why());
      }
      if (isPrinted(row)) {
        List<String> cells =
            new ArrayList<>(numbered ? List.of(String.valueOf(row + 1)) : List.of());
        for (List<String> column : texts) {
          cells.add(column.get(row));
        }
        narration.useCells(cells);
        rows.add(cells);
      } else if (isPrinted(row - 1)) {
        rows.add(Collections.nCopies(headings.size(), Amounts.ELLIPSIS));
      }
    }
    if (totalled) {
      rows.add(totals(columns, numbered));
    }
    return new Line.Table(headings, rows, remarks);
  }

  private boolean hasMethods() {
    return table.columns.stream().anyMatch(column -> column.method != null || column.totalled);
  }

  private List<String> totals(List<Tabulation.Column> columns, boolean numbered) {
    List<String> cells = new ArrayList<>(numbered ? List.of("") : List.of());
    for (Tabulation.Column column : columns) {
      cells.add(
          column.totalled
              ? Amounts.number(total(column), column.list.unit(), column.figures).digits()
              : "");
    }
    cells.set(0, "Total");
    return cells;
  }

  /** A long table that nobody asked for keeps its first rows, its last and the one that governs. */
  private boolean isPrinted(int row) {
    return table.size <= Amounts.LONGEST_LIST
        || !table.shown.isEmpty()
        || narration.settings.detail == Detail.AUDIT
        || row < Amounts.LONGEST_LIST / 2
        || row == table.size - 1
        || row == governing.row();
  }

  private Notation heading(Tabulation.Column column) {
    return column.heading != null
        ? column.heading
        : Typesetter.formula(column.term, narration.settings);
  }

  /** The governing row, and the first to take each other branch of the formula. */
  private Set<Integer> rowsToWork(Tabulation.Method method) {
    Set<Integer> rows = new HashSet<>();
    Detail detail = narration.settings.detail;
    if (detail == Detail.BRIEF && method.stated()) {
      return rows;
    }
    if (!table.checked) {
      rows.add(governing.row());
    }
    List<ElementTerms.Sample> samples = method.samples();
    Set<String> seen = new HashSet<>();
    if (governing.row() < samples.size()) {
      seen.add(samples.get(governing.row()).method());
    }
    for (int row = 0; row < samples.size(); row++) {
      if (detail == Detail.AUDIT
          || (!method.stated()
              && rows.size() < MOST_WORKED_ROWS
              && seen.add(samples.get(row).method()))) {
        rows.add(row);
      }
    }
    return rows;
  }

  private List<Line> work(int row, Map<Tabulation.Column, Set<Integer>> worked) {
    Draft sheet = draft.echo();
    sheet.remark(RowNames.of(names, row) + ":");
    worked.forEach(
        (column, rows) -> {
          if (rows.contains(row)) {
            work(row, column, Objects.requireNonNull(column.method), sheet);
          }
        });
    sheet.writeTables();
    // The row's name leads into a reason that follows it.
    if (sheet.lines.size() > 1 && sheet.lines.get(1) instanceof Line.Remark reason) {
      List<Inline> parts = new ArrayList<>(Sentences.of(RowNames.of(names, row) + ". "));
      parts.addAll(reason.parts());
      sheet.lines.remove(0);
      sheet.lines.set(0, new Line.Remark(parts));
    }
    draft.before.addAll(sheet.before);
    draft.after.addAll(sheet.after);
    return sheet.lines;
  }

  private void work(int row, Tabulation.Column column, Tabulation.Method method, Draft sheet) {
    String name = column.list.symbol().name();
    ElementTerms elements = method.elements();
    Term expanded = elements.expander(sheet).expand(elements.at(row), name.isEmpty() ? null : name);
    Object value = column.values().get(row);
    Unit unit = column.list.unit();
    WorkedValue worked =
        WorkedValue.of(narration, name, expanded, expanded.type(), value, unit, null);
    if (worked.isStated()) {
      return;
    }
    // The other rows take this line's constants, so it has the figures that any of them needs.
    List<Notation> sides =
        worked
            .with(Substitution.of(expanded, value, unit, narration, figuresNeeded(column, method)))
            .sides(narration.settings);
    sheet.equate(
        name.isEmpty() ? heading(column) : Notations.symbol(name),
        method.stated() && sides.size() > 1 && ElementTerms.areAlike(method.samples())
            ? sides.subList(1, sides.size())
            : sides,
        method.stated() ? null : draft.ifNew(method.label()),
        null);
  }
}
