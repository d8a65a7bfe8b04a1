package mdw.source;

import java.math.BigDecimal;
import java.util.List;
import mdw.source.Grid.Cell;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites the numbers of a CSV file with a decimal point and no grouping. Whether {@code 1,500} or
 * {@code 1.500} is one and a half is settled by the file's other numbers, or not at all.
 */
final class DecimalMarks {
  private final char separator;
  private final boolean[] holdsText;
  private boolean commas;
  private boolean points;

  DecimalMarks(List<Cell> header, char separator) {
    this.separator = separator;
    this.holdsText = new boolean[header.size()];
    for (int column = 0; column < holdsText.length; column++) {
      String name = header.get(column).text();
      holdsText[column] =
          name.endsWith("[text]") || name.endsWith("(text)") || name.equals("caution");
    }
  }

  /** Every cell of the file is observed before any is settled. */
  void observe(int column, Cell cell) {
    if (!holdsText[column]) {
      observe(cell.text());
    }
  }

  Cell settled(int column, Cell cell) {
    String settled = holdsText[column] ? name(cell.text()) : number(cell);
    return settled.equals(cell.text()) ? cell : new Cell(cell.span(), settled);
  }

  private void observe(String text) {
    if (text.indexOf(',') >= 0 || (!points && text.indexOf('.') >= 0)) {
      boolean byComma = read(text, ',') != null;
      boolean byPoint = read(text, '.') != null;
      commas |= byComma && !byPoint && text.indexOf(',') >= 0;
      points |= byPoint && !byComma && text.indexOf('.') >= 0;
    }
  }

  /** A spreadsheet with decimal commas also saves the bolt class 8.8 as 8,8. */
  private String name(String text) {
    String pointed = text.replace(',', '.');
    return separator != ',' && !points && NumericCells.isNumber(pointed) ? pointed : text;
  }

  private String number(Cell cell) {
    String text = cell.text();
    if (separator == ',' && !commas && cell.isNumber()) {
      return text;
    }
    String byComma = read(text, ',');
    String byPoint = read(text, '.');
    if (byComma == null || byPoint == null || byComma.equals(byPoint)) {
      return byPoint != null ? byPoint : byComma != null ? byComma : text;
    }
    boolean comma = text.indexOf(',') >= 0;
    if (comma && commas && !points && separator != ',') {
      return byComma;
    }
    if (!comma && !commas && (points || separator != ';')) {
      return byPoint;
    }
    String whole = comma ? byPoint : byComma;
    String message =
        "`"
            + text
            + "` may be "
            + whole
            + " or "
            + new BigDecimal(NumericCells.withHyphens(comma ? byComma : byPoint))
                .stripTrailingZeros()
                .toPlainString()
            + ": its "
            + (comma ? "comma" : "point")
            + " may group thousands or start the decimals";
    String decimal = (commas ? text.replace('.', ',') : comma ? byComma : byPoint) + "0";
    String help =
        "write `" + whole + "` with no separator, or `" + decimal + "` with four decimals";
    throw new InputException(Problem.error("comma-in-number", cell.span(), message).withHelp(help));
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
