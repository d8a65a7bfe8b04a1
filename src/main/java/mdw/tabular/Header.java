package mdw.tabular;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mdw.source.Grid.Cell;
import mdw.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * The rows that head a table, made into one heading for each column. The row of names may have
 * groups of columns above it, and units below.
 */
final class Header {
  private static final int SAMPLE_ROWS = 200;
  private static final int MOST_ROWS_OF_GROUPS = 3;

  private final List<FileRow> rows;
  private final NumberColumns numbers = new NumberColumns();
  private final int firstData;
  private int names;
  private @Nullable FileRow units;
  private int end;

  /**
   * Finds the header among the first rows of a file.
   *
   * @param evidence how many columns of numbers a row must head with words to be no row of data
   */
  Header(List<FileRow> rows, int evidence) {
    this.rows = rows;
    this.names = TitleRows.count(rows);
    this.end = names + 1;
    int data = end;
    while (data < rows.size() && !rows.get(data).hasFigure()) {
      data++;
    }
    this.firstData = data;
    for (FileRow row : rows.subList(data, Math.min(rows.size(), data + SAMPLE_ROWS))) {
      if (!isRepeated(row)) {
        numbers.observe(row);
      }
    }
    if (names > 0 && isUnitsTakenForNames()) {
      units = rows.get(names--);
    }
    for (; end < rows.size() - 1 && units == null && !rows.get(end).hasFigure(); end++) {
      FileRow row = rows.get(end);
      if (isUnits(row, names())) {
        units = row;
      } else if (end <= TitleRows.MOST_TITLE_ROWS && isNames(row, evidence)) {
        names = end;
      } else {
        break;
      }
    }
  }

  private boolean isRepeated(FileRow row) {
    for (FileRow above : rows.subList(names, Math.min(firstData, TitleRows.MOST_TITLE_ROWS + 1))) {
      if (row.repeats(above)) {
        return true;
      }
    }
    return false;
  }

  /** Where these outnumber the figures below, the column is one of text, and they are its data. */
  private int wordsAboveData(int column) {
    int words = 0;
    for (FileRow row : rows.subList(end, Math.min(firstData, end + TitleRows.MOST_TITLE_ROWS))) {
      words +=
          row.text(column).isEmpty() || (row.filled() == 1 && row.width() > 1 && words > 0) ? 0 : 1;
    }
    return words;
  }

  FileRow names() {
    return rows.get(names);
  }

  /** The rows that follow the header. */
  List<FileRow> body() {
    return rows.subList(end, rows.size());
  }

  /** The offset at which the header ends. */
  int end() {
    return rows.get(end - 1).span().end();
  }

  /** A catalogue prints its header again on each page. */
  List<FileRow> repeatable() {
    return rows.subList(Math.max(0, names - MOST_ROWS_OF_GROUPS), end);
  }

  private boolean isNumeric(int column) {
    return numbers.holdsFigures(column) && !NumberColumns.isHeadedAsText(names().cell(column));
  }

  /** Units repeat or leave gaps, unlike names such as "mm, in". */
  private boolean isUnitsTakenForNames() {
    FileRow above = rows.get(names - 1);
    int plainly = 0;
    Set<String> seen = new HashSet<>(List.of(""));
    boolean noNames = false;
    for (Cell cell : names().cells()) {
      noNames |= !seen.add(cell.text()) && seen.size() > 1;
      plainly += cell.text().length() > 1 && HeadingUnits.isUnit(cell.text()) ? 1 : 0;
    }
    return plainly > 1
        && noNames
        && above.filled() > 1
        && !above.hasFigure()
        && !names().isApartFrom(above)
        && isUnits(names(), above);
  }

  /** Whether most of what stands over the numbers is units. */
  private boolean isUnits(FileRow row, FileRow above) {
    int lead = 0;
    for (int column = 0; column < row.cells().size(); column++) {
      String text = unbracketed(row.text(column));
      if (isNumeric(column)
          && numbers.figuresLead(column) >= wordsAboveData(column)
          && !CellFigures.isDash(text)
          && row.cell(column) != above.cell(column)) {
        boolean unit = HeadingUnits.isUnit(text) && !above.text(column).endsWith("]");
        lead += unit || isUnclearUnit(text) ? 2 : -2;
        // One letter is as likely a symbol, and min a minimum.
        lead -= unit && (text.length() == 1 || Heading.isRemark(text)) ? 1 : 0;
      }
    }
    return lead > 0 && !hasMaximum(row);
  }

  private static boolean isUnclearUnit(String text) {
    return text.matches("(lb|oz|ton)s?\\.?(/\\w+)?");
  }

  private static boolean hasMaximum(FileRow row) {
    for (Cell cell : row.cells()) {
      if (cell.text().matches("(?i)max\\.?")) {
        return true;
      }
    }
    return false;
  }

  private static String unbracketed(String text) {
    boolean bracketed =
        (text.startsWith("(") && text.indexOf(')') == text.length() - 1)
            || (text.startsWith("[") && text.endsWith("]"));
    return bracketed ? text.substring(1, text.length() - 1).strip() : text;
  }

  /** Whether the row names the columns, and what was taken for the header is a note or groups. */
  private boolean isNames(FileRow row, int evidence) {
    int words = 0;
    boolean unnamed = false;
    for (int column = 0; column < row.cells().size(); column++) {
      String text = row.text(column);
      if (isNumeric(column) && !CellFigures.isNoFigure(text)) {
        if (Character.isDigit(text.charAt(0))) {
          return false;
        }
        boolean open = names().text(column).isEmpty() || names().continuesMerged(column);
        words += open || numbers.decimalsLead(column) >= wordsAboveData(column) ? 1 : 0;
        unnamed |= open;
      }
    }
    boolean overruled = unnamed || !TitleRows.hasUnit(names()) || TitleRows.hasUnit(row);
    return words >= evidence && row.filled() > 1 && overruled;
  }

  /** One for each column up to the last that has a heading; empty for a column that has none. */
  List<Cell> headings() {
    List<FileRow> groups = groups();
    int width = names().cells().size();
    for (FileRow group : groups) {
      width = Math.max(width, group.cells().size());
    }
    Map<String, Integer> uses = new HashMap<>();
    for (Cell cell : names().cells()) {
      uses.put(cell.text(), uses.getOrDefault(cell.text(), 0) + 1);
    }
    List<int[]> spans = new ArrayList<>();
    for (int at = 0; at < groups.size(); at++) {
      spans.add(owners(groups.get(at), groups.subList(0, at), width));
    }
    List<Cell> headings = new ArrayList<>();
    String unit = "";
    for (int column = 0; column < width; column++) {
      List<Cell> above = new ArrayList<>();
      boolean continues = false;
      for (int at = 0; at < groups.size(); at++) {
        int owner = spans.get(at)[column];
        continues = owner >= 0 && owner < column;
        if (owner >= 0 && groups.get(at).cell(owner) != names().cell(column)) {
          above.add(groups.get(at).cell(owner));
        }
      }
      Cell name = name(column, groups, above, uses);
      // A unit is printed once for a group, under its first column.
      Cell unitCell = units == null ? name : units.cell(column);
      String own = units == null || unitCell == names().cell(column) ? "" : unitCell.text();
      unit = own.isEmpty() && continues ? unit : own;
      headings.add(name.text().isEmpty() ? name : withUnit(name, column, unit, above));
    }
    return headings;
  }

  /**
   * The rows directly above the names, the nearest first, if they belong to the header. They do if
   * they name a column that the names leave out, or have merged cells, or a row of units follows.
   */
  private List<FileRow> groups() {
    List<FileRow> groups = new ArrayList<>();
    boolean belong = units != null;
    for (int at = names - 1; at >= 0 && groups.size() < MOST_ROWS_OF_GROUPS; at--) {
      FileRow row = rows.get(at);
      if (row.filled() < 2 || row.hasFigure() || rows.get(at + 1).isApartFrom(row)) {
        break;
      }
      groups.add(row);
      for (int column = 0; column < row.cells().size(); column++) {
        boolean leftOut = names().text(column).isEmpty() && hasData(column);
        belong |= !row.text(column).isEmpty() && (leftOut || row.continuesMerged(column));
      }
    }
    return belong ? groups : List.of();
  }

  private boolean hasData(int column) {
    for (FileRow row : body().subList(0, Math.min(body().size(), SAMPLE_ROWS))) {
      if (!row.text(column).isEmpty() && !row.continuesMerged(column)) {
        return true;
      }
    }
    return false;
  }

  /**
   * For each column, that of the cell which heads it, or -1. Where no cells are merged, a heading
   * reaches to the next.
   */
  private int[] owners(FileRow group, List<FileRow> below, int width) {
    boolean merged = false;
    for (int column = 0; column < width; column++) {
      merged |= !group.text(column).isEmpty() && group.continuesMerged(column);
    }
    int[] owners = new int[width];
    int owner = -1;
    for (int column = 0; column < width; column++) {
      if (group.text(column).isEmpty()) {
        owner = merged || (owner >= 0 && isNameless(owner, below)) ? -1 : owner;
      } else if (!group.continuesMerged(column)) {
        owner = column;
      }
      owners[column] = owner;
    }
    return owners;
  }

  /** Whether no lower row names the column, so that what stands above it is a name and no group. */
  private boolean isNameless(int column, List<FileRow> below) {
    for (FileRow row : below) {
      if (!row.text(column).isEmpty()) {
        return false;
      }
    }
    return names().text(column).isEmpty();
  }

  private Cell name(int column, List<FileRow> groups, List<Cell> above, Map<String, Integer> uses) {
    Cell name = names().cell(column);
    if (names().continuesMerged(column) && !hasData(column)) {
      return new Cell(name.span(), "");
    }
    if (name.text().isEmpty()) {
      for (FileRow group : groups) {
        if (!group.text(column).isEmpty()) {
          return group.cell(column);
        }
      }
      return name;
    }
    boolean needsGroup = Heading.isRemark(name.text()) || uses.getOrDefault(name.text(), 0) > 1;
    return needsGroup && !above.isEmpty()
        ? new Cell(name.span(), Heading.of(above.get(0)).words() + " " + name.text())
        : name;
  }

  private Cell withUnit(Cell name, int column, String unit, List<Cell> above) {
    if ((unit.isEmpty() && above.isEmpty()) || hasOwnUnit(name)) {
      return name;
    }
    String bare = unbracketed(unit);
    if (!unit.isEmpty()) {
      // Over text, a word that is no unit is a remark.
      if (CellFigures.isDash(bare) || (!isNumeric(column) && !HeadingUnits.isUnit(bare))) {
        return name;
      }
      Span below =
          units == null || units.text(column).isEmpty() ? name.span() : units.cell(column).span();
      Span span = below.end() > name.span().end() ? name.span().to(below) : name.span();
      boolean label = bare.matches("(?i)units?:?");
      String bracketed = unit.startsWith("[") ? unit : "(" + bare + ")";
      return label ? name : new Cell(span, name.text() + " " + bracketed);
    }
    for (Cell group : above) {
      String shared = Heading.of(group).unit();
      if (shared != null && isNumeric(column) && !Heading.isRemark(shared)) {
        return new Cell(name.span(), name.text() + " (" + shared + ")");
      }
    }
    return name;
  }

  private static boolean hasOwnUnit(Cell name) {
    Heading heading = Heading.of(name);
    return heading.square() || "text".equals(heading.unit());
  }
}
