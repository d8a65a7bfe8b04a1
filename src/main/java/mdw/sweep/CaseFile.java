package mdw.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import mdw.program.Table;
import mdw.program.TableReader;
import mdw.source.Grid;
import mdw.source.LongCsv;
import mdw.source.Problems;

/** A CSV file with a column for each datum and a row for each case. It is never held whole. */
final class CaseFile {
  private final LongCsv csv;
  private final List<Axis.Datum> data = new ArrayList<>();
  private final Map<String, Boolean> holdsText;
  private long size;

  /** Checks every row, so that a faulty one stops the sweep before it prints anything. */
  CaseFile(LongCsv csv, SweptSheet subject, Problems out) {
    this.csv = csv;
    this.holdsText = subject.holdsText();
    csv.read(
        piece -> {
          if (data.isEmpty()) {
            findData(table(piece, out), new Axes(subject));
          }
          size += axis(piece, out).size();
          return true;
        });
    if (size == 0) {
      // The reader of tables refuses one with no rows.
      table(csv.header(), out);
    }
  }

  List<Axis.Datum> data() {
    return data;
  }

  long size() {
    return size;
  }

  /**
   * Gives the cases in order, some at a time. It stops and is false once the reader returns false.
   */
  boolean read(Predicate<Axis> reader) {
    return csv.read(piece -> reader.test(axis(piece, new Problems())));
  }

  private void findData(Table first, Axes axes) {
    for (Table.Column column : first.columns()) {
      try {
        data.add(axes.datum(csv.name(), column.name(), column.unit(), column.cells().get(0)));
      } catch (Refusal refusal) {
        // The checker saw a stand-in for the column, which is in no file.
        throw new Refusal(
            refusal.diagnostics().stream()
                .map(
                    fault ->
                        fault.span().source().name().equals(csv.name())
                            ? fault.movedTo(column.span())
                            : fault)
                .toList());
      }
    }
  }

  private Axis axis(Grid piece, Problems out) {
    List<List<Object>> values = new ArrayList<>();
    for (Table.Column column : table(piece, out).columns()) {
      int empty = column.cells().indexOf("");
      if (empty >= 0) {
        throw Refusal.of(
            "empty-cell",
            piece.rows().get(empty).get(values.size()).span(),
            "`" + column.name() + "` has no value in this case",
            "fill the cell, or remove the row");
      }
      values.add(List.copyOf(column.unit() == null ? column.cells() : column.numbers()));
    }
    return new Axis.Listed(data, values);
  }

  /** The worksheet, not the cells, says which columns are text, so that all pieces agree. */
  private Table table(Grid piece, Problems out) {
    Table table = TableReader.read(csv.name(), piece, holdsText, out);
    if (table == null) {
      throw new Refusal(out.list());
    }
    return table;
  }
}
