package mdw.sweep;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import mdw.program.Table;
import mdw.program.TableReader;
import mdw.source.Grid;
import mdw.source.Problem;
import mdw.source.Problems;
import mdw.source.Span;
import mdw.tabular.CellFigures;
import mdw.tabular.Headings;
import mdw.tabular.TableRows;
import mdw.units.Unit;

/**
 * A file with a row for each case, and a column for each datum or label. A CSV file is never held
 * whole.
 */
final class CaseFile {
  private final TableRows file;
  private final List<Axis.Datum> data = new ArrayList<>();
  private final Set<Integer> labels = new HashSet<>();
  private final Map<String, Boolean> holdsText;
  private final SweptSheet subject;

  /** For each column of numbers that has no unit, its greatest so far, or else its heading. */
  private final Map<Integer, Grid.Cell> greatestPlain = new TreeMap<>();

  private long size;

  /** Checks every row, so that a faulty one stops the sweep before it prints anything. */
  CaseFile(TableRows file, SweptSheet subject, Problems out) {
    this.file = file;
    this.subject = subject;
    this.holdsText = subject.holdsText();
    file.read(
        piece -> {
          if (!piece.rows().isEmpty()) {
            if (data.isEmpty()) {
              findData(piece, new Axes(subject), out);
            }
            size += axis(piece, out).size();
            noteGreatest(piece);
          }
          return true;
        });
    if (size == 0) {
      // The reader of tables refuses one with no rows.
      table(file.header(), out);
    }
    greatestPlain.forEach((at, cell) -> doubtPercent(data.get(at).name(), cell, out));
  }

  private void noteGreatest(Grid piece) {
    for (Map.Entry<Integer, Grid.Cell> column : greatestPlain.entrySet()) {
      double greatest = plain(column.getValue());
      for (List<Grid.Cell> row : piece.rows()) {
        double value = plain(row.get(column.getKey()));
        if (value > greatest) {
          greatest = value;
          column.setValue(row.get(column.getKey()));
        }
      }
    }
  }

  private static double plain(Grid.Cell cell) {
    return cell.isNumber() ? Double.parseDouble(cell.figure()) : 0;
  }

  private void doubtPercent(String name, Grid.Cell cell, Problems out) {
    if (plain(cell) > 1
        && new Axes(subject).lacksPercent(file.name(), name, Double.toString(plain(cell)))) {
      out.add(
          Problem.warning(
                  "percent-without-unit", cell.span(), "this plain number is not in per cent")
              .withHelp(
                  "head the column `"
                      + name
                      + " [%]`, or `"
                      + name
                      + " [1]` if a 1 in it is 100 %"));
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
    return file.read(piece -> piece.rows().isEmpty() || reader.test(axis(piece, new Problems())));
  }

  private void findData(Grid first, Axes axes, Problems out) {
    List<Headings.Named> headings = TableReader.headings(first.header());
    findLabels(headings, first, axes, out);
    Iterator<Table.Column> columns = table(first, out).columns().iterator();
    for (Headings.Named heading : headings) {
      if (labels.contains(data.size())) {
        data.add(new Axis.Datum(Labels.heading(heading), Unit.ONE, null));
        continue;
      }
      Table.Column column = columns.next();
      if (column.unit() != null && heading.heading().unit() == null) {
        greatestPlain.put(data.size(), heading.heading().cell());
      }
      try {
        data.add(axes.datum(file.name(), column.name(), column.unit(), column.cells().get(0)));
      } catch (Refusal refusal) {
        throw new Refusal(
            refusal.diagnostics().stream().map(fault -> atHeading(fault, column.span())).toList());
      }
    }
  }

  private void findLabels(List<Headings.Named> headings, Grid piece, Axes axes, Problems out) {
    Labels judge = null;
    for (int at = 0; at < headings.size(); at++) {
      Headings.Named heading = headings.get(at);
      Problem unknown =
          holdsText.containsKey(heading.name()) ? null : axes.unknown(file.name(), heading.name());
      if (unknown == null) {
        continue;
      }
      // Finding the captions checks the whole sheet, so it waits for the first such column.
      judge = judge == null ? new Labels(holdsText, subject.captions()) : judge;
      Grid.Cell first = firstFilled(piece, at);
      // A file of labels alone would give the same case over and over.
      if (judge.isMeantForDatum(heading, first, unknown) || labels.size() == headings.size() - 1) {
        String label = "; to print a column with its cases, head it with a word and `[text]`";
        Problem placed = atHeading(unknown, heading.heading().cell().span());
        String help = (unknown.help() + label).replace("?; to", "? To");
        throw new Refusal(List.of(placed.withHelp(help)));
      }
      Problem doubt = Labels.doubt(heading.heading(), first);
      if (doubt != null) {
        out.add(doubt);
      }
      labels.add(at);
    }
  }

  private static Grid.Cell firstFilled(Grid piece, int at) {
    return piece.rows().stream()
        .map(row -> row.get(at))
        .filter(cell -> !CellFigures.isNoFigure(cell.text()))
        .findFirst()
        .orElse(piece.rows().get(0).get(at));
  }

  /** The checker saw a stand-in for the column, which is in no file. */
  private Problem atHeading(Problem fault, Span heading) {
    return fault.span().source().name().equals(file.name()) ? fault.movedTo(heading) : fault;
  }

  private Axis axis(Grid piece, Problems out) {
    List<List<Object>> values = new ArrayList<>();
    Iterator<Table.Column> columns = table(piece, out).columns().iterator();
    while (values.size() < data.size()) {
      int at = values.size();
      values.add(labels.contains(at) ? typed(piece, at) : values(columns.next(), piece, at));
    }
    return new Axis.Listed(data, values);
  }

  private static List<Object> typed(Grid piece, int at) {
    return piece.rows().stream().<Object>map(row -> row.get(at).typed()).toList();
  }

  private static List<Object> values(Table.Column column, Grid piece, int at) {
    int empty = column.cells().indexOf("");
    if (empty >= 0) {
      throw Refusal.of(
          "empty-cell",
          piece.rows().get(empty).get(at).span(),
          "`" + column.name() + "` has no value in this case",
          "fill the cell, or remove the row");
    }
    return List.copyOf(column.unit() == null ? column.cells() : column.numbers());
  }

  private List<Grid.Cell> withoutLabels(List<Grid.Cell> row) {
    List<Grid.Cell> kept = new ArrayList<>();
    for (int at = 0; at < row.size(); at++) {
      if (!labels.contains(at)) {
        kept.add(row.get(at));
      }
    }
    return kept;
  }

  /** The worksheet, not the cells, says which columns are text, so that all pieces agree. */
  private Table table(Grid piece, Problems out) {
    Grid cells =
        labels.isEmpty()
            ? piece
            : new Grid(
                withoutLabels(piece.header()),
                piece.rows().stream().map(this::withoutLabels).toList(),
                piece.warnings());
    Table table = TableReader.read(file.name(), cells, holdsText, out);
    if (table == null) {
      throw new Refusal(out.list());
    }
    return table;
  }
}
