package mdw.tabular;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import mdw.source.Grid.Cell;
import mdw.source.Problem;
import mdw.source.Span;
import org.jspecify.annotations.Nullable;

/** Makes one heading for each column from its group, its name and its unit. */
final class StackedHeadings {
  private final List<FileRow> upperRows;
  private final FileRow names;
  private final @Nullable FileRow units;
  private final @Nullable FileRow multipliers;
  private final List<FileRow> sample;
  private final IntPredicate numeric;

  /**
   * The rows of a header.
   *
   * @param upperRows those before the names, which may be groups or a title
   * @param sample the first rows of data
   * @param numeric whether a column holds numbers
   */
  StackedHeadings(
      List<FileRow> upperRows,
      FileRow names,
      @Nullable FileRow units,
      @Nullable FileRow multipliers,
      List<FileRow> sample,
      IntPredicate numeric) {
    this.upperRows = upperRows;
    this.names = names;
    this.units = units;
    this.multipliers = multipliers;
    this.sample = sample;
    this.numeric = numeric;
  }

  List<Cell> headings() {
    List<FileRow> groups = groups();
    int width = names.cells().size();
    for (FileRow group : groups) {
      width = Math.max(width, group.cells().size());
    }
    Map<String, Integer> uses = new HashMap<>();
    for (Cell cell : names.cells()) {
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
        if (owner >= 0 && !groups.get(at).shares(column, names)) {
          above.add(groups.get(at).cell(owner));
        }
      }
      Cell name = name(column, groups, above, uses);
      // A unit is printed once for a group, under its first column.
      String own = units == null || units.shares(column, names) ? "" : units.text(column);
      unit = own.isEmpty() && continues ? unit : own;
      if (name.text().isEmpty()) {
        headings.add(name);
        continue;
      }
      Cell heading = withUnit(name, column, unit, above);
      boolean inherited = own.isEmpty() && !heading.text().equals(name.text());
      heading = withMultiplier(heading, column, above);
      headings.add(
          inherited && mayLieBeyond(groups.get(0), column) ? doubted(heading, name) : heading);
    }
    return headings;
  }

  /** Keeps a multiplier that stands in another row, so that the column's reader hears of it. */
  private Cell withMultiplier(Cell heading, int column, List<Cell> above) {
    String typed = multipliers == null ? null : Multipliers.in(multipliers.text(column));
    for (Cell group : above) {
      typed = typed == null ? Multipliers.in(group.text()) : typed;
    }
    if (typed == null || heading.text().contains(typed)) {
      return heading;
    }
    return new Cell(heading.span(), heading.text() + " (" + typed + ")");
  }

  /**
   * Nothing shows where the last group ends, unless its cells are merged. It has two columns at
   * least, and more if they are named alike or, as the many sizes of a part, are lengths.
   */
  private boolean mayLieBeyond(FileRow group, int column) {
    int first = group.cells().size() - 1;
    String name = names.text(column);
    if (column < first + 2
        || group.continuesMerged(first)
        || Heading.isRemark(name)
        || name.regionMatches(true, 0, names.text(first), 0, 1)) {
      return false;
    }
    String below = units == null ? "" : Header.unbracketed(units.text(first));
    String unit = below.isEmpty() ? Heading.of(group.cell(first)).unit() : below;
    return unit == null || !List.of("mm", "cm", "in", "inch").contains(unit);
  }

  private static Cell doubted(Cell heading, Cell name) {
    String message =
        "`"
            + name.text()
            + "` takes the unit `"
            + heading.unit()
            + "` of the group on its left, but may not belong to it";
    return heading.readAs(
        heading.text(),
        Problem.warning("doubtful-unit", name.span(), message)
            .withHelp(
                "give the column its own unit in square brackets, or `[1]` for pure numbers"));
  }

  /**
   * The rows directly above the names, the nearest first, if they belong to the header. They do if
   * they name a column that the names leave out, or have merged cells, or a row of units follows.
   */
  private List<FileRow> groups() {
    List<FileRow> groups = new ArrayList<>();
    boolean belong = units != null;
    for (int at = upperRows.size() - 1; at >= 0; at--) {
      FileRow row = upperRows.get(at);
      FileRow next = groups.isEmpty() ? names : upperRows.get(at + 1);
      if (row.filled() < 2 || row.hasFigure() || next.isApartFrom(row)) {
        break;
      }
      groups.add(row);
      for (int column = 0; column < row.cells().size(); column++) {
        boolean leftOut = names.text(column).isEmpty() && hasData(column);
        belong |= !row.text(column).isEmpty() && (leftOut || row.continuesMerged(column));
      }
    }
    return belong ? groups : List.of();
  }

  private boolean hasData(int column) {
    for (FileRow row : sample) {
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
    return names.text(column).isEmpty();
  }

  private Cell name(int column, List<FileRow> groups, List<Cell> above, Map<String, Integer> uses) {
    Cell name = names.cell(column);
    if (names.continuesMerged(column) && !hasData(column)) {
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
    String bare = Header.unbracketed(unit);
    if (!unit.isEmpty()) {
      // Over text, a word that is no unit is a remark.
      if (CellFigures.isDash(bare) || (!numeric.test(column) && !HeadingUnits.isUnit(bare))) {
        return name;
      }
      Span below =
          units == null || units.text(column).isEmpty() ? name.span() : units.cell(column).span();
      Span span = below.end() > name.span().end() ? name.span().to(below) : name.span();

      String bracketed = unit.startsWith("[") ? unit : "(" + bare + ")";
      return Header.isCaption(bare) ? name : new Cell(span, name.text() + " " + bracketed);
    }
    for (Cell group : above) {
      String shared = Heading.of(group).unit();
      if (shared != null && numeric.test(column) && !Heading.isRemark(shared)) {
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
