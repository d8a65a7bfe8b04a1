package mdw.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import mdw.program.Table;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.source.Span;
import org.jspecify.annotations.Nullable;

/** Reads cells and searches rows. */
public final class Lookups {
  /** What a lookup found, and how many rows it passed over because a formula refused them. */
  public record Found(Object value, int passedOver) {}

  private Lookups() {}

  static Object cell(Object target, Table.Column column, Span at) {
    return target instanceof Row row
        ? row.read(column, at)
        : new ColumnValues((Selection) target, column, at);
  }

  static Found lookup(Term.Lookup lookup, Evaluator evaluator, Frame frame) {
    Journal journal = evaluator.journal;
    Selection rows = (Selection) evaluator.value(lookup.table(), frame);
    List<Integer> kept = new ArrayList<>();
    Fault refusal = null;
    int passedOver = 0;
    journal.trials++;
    journal.searches++;
    try {
      RowSieve sieve = new RowSieve(lookup, rows, evaluator, frame);
      while (lookup.all() || kept.isEmpty()) {
        int position = sieve.next();
        if (position < 0) {
          break;
        }
        Row row = rows.row(position);
        journal.spend(4, lookup.span());
        evaluator.frameOf(lookup.row(), frame).set(lookup.row(), row);
        try {
          if (evaluator.holds(lookup.condition(), frame)) {
            kept.add(row.index());
          }
        } catch (Fault fault) {
          if (fault.isEmptyCell() && lacksFigure(row, lookup)) {
            if (row.table().isSubheading(row.index())) {
              continue;
            }
            throw fault.withHelp(row::howToPassOver);
          }
          if (!fault.isOutOfRange()) {
            throw fault;
          }
          refusal = fault;
          passedOver++;
        }
      }
    } finally {
      journal.trials--;
      journal.searches--;
    }
    if (lookup.all()) {
      Selection found = new Selection(rows.table(), kept);
      journal.store(found, lookup.span());
      return new Found(found, passedOver);
    }
    if (kept.isEmpty()) {
      throw miss(lookup, rows, passedOver, refusal, evaluator, frame);
    }
    Row row = new Row(rows.table(), kept.get(0));
    journal.use(row);
    return new Found(row, passedOver);
  }

  private static boolean lacksFigure(Row row, Term.Lookup lookup) {
    return columnsRead(lookup).stream().anyMatch(column -> row.find(column) == null);
  }

  /** The columns that a lookup's condition reads. */
  public static List<Table.Column> columnsRead(Term.Lookup lookup) {
    List<Table.Column> columns = new ArrayList<>();
    Terms.any(
        lookup.condition(),
        term -> {
          if (term instanceof Term.Cell cell
              && cell.target() instanceof Term.Ref ref
              && ref.variable() == lookup.row()
              && columns.stream().noneMatch(column -> column.name().equals(cell.column().name()))) {
            columns.add(cell.column());
          }
          return false;
        });
    return columns;
  }

  private static Fault miss(
      Term.Lookup lookup,
      Selection rows,
      int passedOver,
      @Nullable Fault refusal,
      Evaluator evaluator,
      Frame frame) {
    Supplier<String> message =
        () -> {
          String values = Messages.variables(lookup.condition(), evaluator, frame);
          return "no row of \""
              + rows.table().title()
              + "\" meets `"
              + Messages.excerpt(lookup.condition().span())
              + "`"
              + (values.isEmpty() ? "" : ", with " + values)
              + Messages.conversions(lookup.condition(), evaluator.journal.units);
        };
    Supplier<String> help =
        () -> {
          List<String> covered = new ArrayList<>();
          for (Table.Column column : columnsRead(lookup)) {
            covered.add(
                column.name()
                    + ": "
                    + Messages.coverage(
                        new ColumnValues(rows, column, lookup.span()),
                        column.type(),
                        null,
                        evaluator.journal.units));
          }
          String refused =
              refusal == null
                  ? ""
                  : "; "
                      + passedOver
                      + " of its rows were out of a formula's range ("
                      + refusal.diagnostic().message()
                      + ")";
          return NearTexts.offer(lookup, rows, evaluator, frame)
              + (covered.isEmpty()
                  ? "it has " + rows.size() + " rows"
                  : "the table covers " + String.join("; ", covered))
              + refused;
        };
    return new Fault(Fault.OUT_OF_RANGE, lookup.span(), message, help);
  }
}
