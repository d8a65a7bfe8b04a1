package mdw.tabular;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import mdw.source.Grid;
import mdw.source.Grid.Cell;
import mdw.source.NumericCells;
import mdw.source.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites the numbers of a file with a decimal point and no grouping. Whether {@code 1,500} or
 * {@code 1.500} is one and a half is settled by the file's other numbers; where they prove little
 * the cell gets a warning, and where they prove nothing an error.
 */
final class DecimalMarks {
  /** What the cells of one column show. */
  private static final class Evidence {
    final boolean text;
    final boolean quantities;
    final boolean percentages;
    final boolean measured;

    /** Those who write inches write decimal points, and often three decimals. */
    final boolean inches;

    /** Nobody gives a speed of rotation to three decimals. */
    final boolean speeds;

    /** Read as decimals, its numbers so far rise, and never more than tenfold. */
    boolean steady = true;

    double last;
    int count;

    /** It has a number whose mark can only be decimal. */
    boolean decimals;

    /** It has a whole number of three digits or more, such as 960. */
    boolean hundreds;

    /** It has a number such as 1.440, which as a decimal is out of scale with those. */
    boolean small;

    Evidence(Heading heading) {
      text = "text".equals(heading.unit()) || heading.cell().text().equals(Grid.CAUTION);
      quantities = heading.unit() != null;
      percentages = "%".equals(heading.unit());
      measured = quantities && !text && !heading.hasUnknownBracket();
      String unit = Objects.requireNonNullElse(heading.unit(), "");
      inches = List.of("in", "in.", "inch", "inches", "\"", "″").contains(unit);
      speeds = unit.toLowerCase(Locale.ROOT).equals("rpm") || HeadingUnits.isSpeed(unit);
    }

    void follow(String figure) {
      if (steady && !decimals && NumericCells.isNumber(figure)) {
        double value = Double.parseDouble(NumericCells.withHyphens(figure));
        steady = count++ == 0 || (value >= last && value <= 10 * last);
        last = value;
      }
    }

    boolean isOutOfScale() {
      return small && (speeds || (hundreds && !(steady && count > 2)));
    }
  }

  private final char separator;
  private final List<Evidence> columns = new ArrayList<>();
  private boolean commas;
  private boolean points;

  /** A decimal point was seen in something other than a grade such as 8.8. */
  private boolean measuredPoints;

  /** A number such as 1.250.000 was seen. */
  private boolean groupingPoints;

  DecimalMarks(List<Cell> header, char separator) {
    this.separator = separator;
    for (Cell heading : header) {
      columns.add(new Evidence(Heading.of(heading)));
    }
  }

  /** Every cell of the file is observed before any is settled. */
  void observe(int index, Cell cell) {
    Evidence column = columns.get(index);
    String text = figure(column, cell);
    if (column.text || cell.exact()) {
      return;
    }
    column.follow(text);
    int comma = text.indexOf(',');
    int point = text.indexOf('.');
    int start = NumericCells.afterSign(text, 0);
    int digits = NumericCells.afterDigits(text, start) - start;
    if (comma < 0 && point < 0) {
      column.hundreds |= digits >= 3 && start + digits == text.length();
    } else if (comma >= 0 || !column.decimals || !measuredPoints) {
      boolean byComma = read(text, ',') != null;
      boolean byPoint = read(text, '.') != null;
      boolean decimalComma = byComma && !byPoint && comma >= 0;
      boolean decimalPoint = byPoint && !byComma && point >= 0;
      boolean grade =
          !column.quantities
              && text.length() <= 4
              && point == text.length() - 2
              && text.charAt(0) > '0';
      commas |= decimalComma;
      points |= decimalPoint;
      measuredPoints |= decimalPoint && !grade && !(column.inches && separator == ';');
      groupingPoints |= byComma && !byPoint && comma < 0;
      column.decimals |= decimalComma || decimalPoint;
      column.small |= byComma && byPoint && digits < 3;
    }
  }

  Cell settled(int index, Cell cell) {
    Evidence column = columns.get(index);
    if (cell.flaw() != null || (cell.exact() && column.text)) {
      return cell;
    }
    if (cell.exact()) {
      return cell.text().endsWith("%") ? cell.readAs(percentage(column, cell), null) : cell;
    }
    return column.text ? reworded(cell, name(cell.text())) : number(column, cell);
  }

  private static Cell reworded(Cell cell, String text) {
    return text.equals(cell.text()) ? cell : cell.readAs(text, null);
  }

  /** The text without a footnote's mark, or a sign for the unit that its heading has too. */
  private static String figure(Evidence column, Cell cell) {
    String text = column.measured ? CellFigures.withoutFootnote(cell.text()) : cell.text();
    String signs = column.percentages ? "%" : column.inches ? "\"″”" : "";
    return text.length() > 1 && signs.indexOf(text.charAt(text.length() - 1)) >= 0
        ? text.substring(0, text.length() - 1).strip()
        : text;
  }

  /** A workbook's 12% is 12 under a heading in percent, and 0.12 under any other. */
  private static String percentage(Evidence column, Cell cell) {
    String shown = cell.text().substring(0, cell.text().length() - 1);
    return column.percentages
        ? shown
        : new BigDecimal(shown).movePointLeft(2).stripTrailingZeros().toPlainString();
  }

  /** A spreadsheet with decimal commas also saves the bolt class 8.8 as 8,8. */
  private String name(String text) {
    String pointed = text.replace(',', '.');
    return separator != ',' && !points && NumericCells.isNumber(pointed) ? pointed : text;
  }

  private Cell number(Evidence column, Cell cell) {
    String text = figure(column, cell);
    if (separator == ','
        && !commas
        && (column.decimals || text.indexOf('.') < 0)
        && NumericCells.isNumber(text)) {
      return reworded(cell, text);
    }
    String byComma = read(text, ',');
    String byPoint = read(text, '.');
    if (byComma == null || byPoint == null || byComma.equals(byPoint)) {
      String other = CellFigures.fraction(text) == null ? cell.text() : text;
      return reworded(cell, byPoint != null ? byPoint : byComma != null ? byComma : other);
    }
    boolean comma = text.indexOf(',') >= 0;
    String decimal = comma ? byComma : byPoint;
    String whole = comma ? byPoint : byComma;
    boolean settled =
        comma ? commas && !points && separator != ',' : !commas && (points || separator != ';');
    boolean doubtful =
        column.isOutOfScale()
            || (!comma
                && (groupingPoints || (separator != ',' && !measuredPoints && !column.inches)));
    if (settled && (column.decimals || !doubtful)) {
      return reworded(cell, decimal);
    }
    return cell.readAs(settled ? decimal : text, twoWays(cell, whole, decimal, settled));
  }

  private Problem twoWays(Cell cell, String whole, String decimal, boolean readAsDecimal) {
    String value =
        new BigDecimal(NumericCells.withHyphens(decimal)).stripTrailingZeros().toPlainString();
    String mark = cell.text().indexOf(',') >= 0 ? "comma" : "point";
    String four = (commas ? decimal.replace('.', ',') : decimal) + "0";
    String quoted = "`" + cell.text() + "`";
    if (readAsDecimal) {
      return Problem.warning(
              "doubtful-number",
              cell.span(),
              quoted
                  + " is read as "
                  + value
                  + ", but its "
                  + mark
                  + " may group thousands: "
                  + whole)
          .withHelp(
              "write the column's thousands with no separator, as `"
                  + whole
                  + "`; if they are decimals, write one with four, as `"
                  + four
                  + "`");
    }
    return Problem.error(
            "comma-in-number",
            cell.span(),
            quoted
                + " may be "
                + whole
                + " or "
                + value
                + ": its "
                + mark
                + " may group thousands or start the decimals")
        .withHelp("write `" + whole + "` with no separator, or `" + four + "` with four decimals");
  }

  /** The number with a point and no grouping, or null if it is none under this decimal mark. */
  private static @Nullable String read(String text, char decimal) {
    int start = NumericCells.afterSign(text, 0);
    int at = NumericCells.afterDigits(text, start);
    StringBuilder plain = new StringBuilder().append(text, 0, at);
    if (at > start && at - start <= 3 && at < text.length() && text.charAt(start) != '0') {
      char group = text.charAt(at);
      boolean groups = group != decimal && ",. '’".indexOf(group) >= 0;
      while (groups
          && at < text.length()
          && text.charAt(at) == group
          && NumericCells.afterDigits(text, at + 1) == at + 4) {
        plain.append(text, at + 1, at + 4);
        at += 4;
      }
    }
    String rest = text.substring(at);
    boolean grouped = plain.length() < at;
    if (rest.indexOf(decimal == ',' ? '.' : ',') >= 0
        || (grouped && !rest.isEmpty() && rest.charAt(0) != decimal)) {
      return null;
    }
    String number = plain + rest.replace(',', '.');
    return NumericCells.isNumber(number) ? number : null;
  }
}
