package mdw.tabular;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.stream.XMLStreamReader;
import mdw.source.Span;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/** What the survey of a workbook finds in one part: of a sheet, its cells and their cost. */
final class XlsxPart {
  private static final int MOST_COLUMNS = 16_384;
  private static final int MOST_MERGED = 200_000;
  private static final int LONGEST_NUMBER = 400;
  private static final long MOST_WORK = 200_000_000;

  private final Span at;
  private final List<CellRangeAddress> merged = new ArrayList<>();
  private final Set<Long> unworked = new HashSet<>();
  private final StringBuilder value = new StringBuilder();
  private final XlsxStrikes strikes;
  private final BitSet struckRows = new BitSet();
  private boolean struck;
  private int lastString = -1;
  private boolean hasValues;

  private int row = -1;
  private int column;
  private String type = "";
  private boolean inValue;
  private boolean inFormula;
  private boolean hasFormula;
  private int formulaLength;

  // The library gives each row the room of the widest, writes out each copy of a shared formula,
  // and tries each cell against each array formula.
  private long work;
  private int widest;
  private int longestFormula;
  private int arrays;

  XlsxPart(Span at, XlsxStrikes strikes) {
    this.strikes = strikes;
    this.at = at;
  }

  void start(XMLStreamReader xml) {
    switch (xml.getLocalName()) {
      case "row" -> {
        row++;
        column = -1;
      }
      case "c" -> startCell(xml);
      case "v" -> {
        if (inValue) {
          throw XlsxFile.damaged(at);
        }
        value.setLength(0);
        inValue = row >= 0;
      }
      case "is" -> hasValues |= row >= 0;
      case "f" -> {
        String kind = XlsxSurvey.attribute(xml, "t");
        inFormula = true;
        hasFormula = true;
        formulaLength = 0;
        arrays += kind.equals("array") ? 1 : 0;
        spend(kind.equals("shared") ? longestFormula : 0);
      }
      case "mergeCell" -> {
        if (merged.size() == MOST_MERGED) {
          throw XlsxSurvey.tooLarge(at, "has more than 200,000 merged cells in a sheet");
        }
        merged.add(CellRangeAddress.valueOf(XlsxSurvey.attribute(xml, "ref")));
      }
      default -> {}
    }
  }

  private void startCell(XMLStreamReader xml) {
    if (row < 0) {
      return;
    }
    String name = XlsxSurvey.attribute(xml, "r");
    column = name.isEmpty() ? column + 1 : new CellAddress(name).getColumn();
    if (column < 0 || column >= MOST_COLUMNS || inValue) {
      throw XlsxFile.damaged(at);
    }
    widest = Math.max(widest, column);
    type = XlsxSurvey.attribute(xml, "t");
    struck = strikes.isStruck(XlsxSurvey.attribute(xml, "s"));
    hasFormula = false;
    value.setLength(0);
    spend(arrays);
  }

  void text(XMLStreamReader xml) {
    if (inFormula) {
      formulaLength += xml.getTextLength();
      longestFormula = Math.max(longestFormula, formulaLength);
    }
    if (inValue && !type.equals("str")) {
      value.append(xml.getText());
      if (value.length() > LONGEST_NUMBER) {
        throw XlsxFile.damaged(at);
      }
    }
  }

  void end(String element) {
    switch (element) {
      case "row" -> spend(widest);
      case "f" -> inFormula = false;
      case "v" -> {
        hasValues |= inValue;
        if (inValue && type.equals("s") && !value.isEmpty()) {
          lastString = Math.max(lastString, Integer.parseInt(value.toString()));
        }
        inValue = false;
      }
      case "c" -> {
        if (struck && (!value.isEmpty() || type.equals("inlineStr"))) {
          struckRows.set(row);
        }
        // A formula that gives text may give an empty one.
        if (hasFormula && value.isEmpty() && !type.equals("str") && !type.equals("inlineStr")) {
          unworked.add(place(row, column));
          spend(100);
        }
      }
      default -> {}
    }
  }

  private void spend(int steps) {
    work += steps;
    if (work > MOST_WORK) {
      throw XlsxSurvey.tooLarge(at, "has a sheet with too many cells or formulas");
    }
  }

  private static long place(int row, int column) {
    return (long) row * MOST_COLUMNS + column;
  }

  boolean hasValues() {
    return hasValues;
  }

  /** The greatest index into the workbook's texts; -1 if there is none. */
  int lastString() {
    return lastString;
  }

  List<CellRangeAddress> merged() {
    return merged;
  }

  /** Whether a cell has a formula but no value. Rows are counted as they are stored, from 0. */
  boolean isUnworked(int storedRow, int inColumn) {
    return !unworked.isEmpty() && unworked.contains(place(storedRow, inColumn));
  }

  /** Whether a cell of the row that holds something is struck through. */
  boolean isStruck(int storedRow) {
    return struckRows.get(storedRow);
  }
}
