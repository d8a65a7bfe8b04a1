package mdw.eval;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import mdw.program.Table;
import mdw.units.Unit;

/**
 * Lays the values of a table's formulas over its columns. Nothing is copied, since a search or a
 * sweep fills a table many times.
 */
final class FilledColumns {
  private static final int FIGURES = 12;

  private FilledColumns() {}

  /** The values are in SI, one for each formula. */
  static Table fill(Table table, double[] values) {
    List<Table.Column> columns = new ArrayList<>(table.columns().size());
    for (Table.Column column : table.columns()) {
      columns.add(table.hasFormulas(column) ? fill(table, column, values) : column);
    }
    return table.filled(columns);
  }

  private static Table.Column fill(Table table, Table.Column column, double[] values) {
    Unit unit = Objects.requireNonNull(column.unit());
    List<Double> numbers =
        new AbstractList<>() {
          @Override
          public Double get(int row) {
            int formula = table.formulaAt(row, column);
            return formula < 0 ? column.numbers().get(row) : Double.valueOf(values[formula]);
          }

          @Override
          public int size() {
            return table.rowCount();
          }
        };
    List<String> cells =
        new AbstractList<>() {
          @Override
          public String get(int row) {
            int formula = table.formulaAt(row, column);
            return formula < 0 ? column.cells().get(row) : text(Figures.in(unit, values[formula]));
          }

          @Override
          public int size() {
            return table.rowCount();
          }
        };
    return new Table.Column(column.name(), column.span(), unit, cells, numbers, column.flaws());
  }

  /** Once rounded, the value is exact, and so is written with no zeros at its end. */
  private static String text(double value) {
    double rounded = Double.parseDouble(Figures.of(value, FIGURES));
    return Figures.of(Double.isFinite(rounded) ? rounded : value, FIGURES);
  }
}
