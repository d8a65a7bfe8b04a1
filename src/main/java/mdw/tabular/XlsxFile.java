package mdw.tabular;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import mdw.source.Decoder;
import mdw.source.InputException;
import mdw.source.Problem;
import mdw.source.Source;
import mdw.source.Span;
import mdw.source.Workspace;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads one sheet of a workbook. */
final class XlsxFile implements Workspace.PartReader {
  private static final int MOST_SHEETS_NAMED = 12;

  private final Span at;
  private final String wanted;

  /**
   * A reader for the sheet of that name, or if it is empty for the first that shows anything.
   *
   * @param at where the workbook is named
   */
  XlsxFile(Span at, String wanted) {
    this.at = at;
    this.wanted = wanted;
  }

  @Override
  public Source read(String name, Path file, byte[] bytes) {
    if (ReadableWorkbook.isOLE2Header(Arrays.copyOf(bytes, 8))) {
      throw Csv.fault(
          at,
          "this workbook has a password, or is in the older format `.xls`",
          "save it as `.xlsx` with no password, or as CSV");
    }
    if (!ReadableWorkbook.isOOXMLZipHeader(Arrays.copyOf(bytes, 4))) {
      // Some programs export CSV under this extension.
      return Decoder.decode(name, file, bytes);
    }
    try {
      XlsxSurvey survey = new XlsxSurvey(at, bytes);
      ReadingOptions options = new ReadingOptions(survey.hasStyles(), true);
      try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(bytes), options)) {
        return text(book.getSheets().toList(), survey).source(name, file);
      }
    } catch (InputException refusal) {
      throw refusal;
    } catch (IOException | RuntimeException damage) {
      // The library has no exception of its own for most of the ways a file can be malformed.
      throw damaged(at);
    }
  }

  static InputException damaged(Span at) {
    return Csv.fault(
        at,
        "this file is damaged, or is not an ordinary `.xlsx` workbook",
        "open it in a spreadsheet, and save it again as `.xlsx` (not Strict) or as CSV");
  }

  private SheetText text(List<Sheet> sheets, XlsxSurvey survey) throws IOException {
    List<Sheet> shown = new ArrayList<>();
    for (Sheet sheet : sheets) {
      if (sheet.getName().equalsIgnoreCase(wanted)) {
        return text(sheet, survey);
      }
      if (sheet.getVisibility() == SheetVisibility.VISIBLE
          && survey.part(sheet.getId()).hasValues()) {
        shown.add(sheet);
      }
    }
    if (!wanted.isEmpty()) {
      throw Csv.fault(at, "this workbook has no sheet `" + wanted + "`", "it has " + names(sheets));
    }
    if (shown.isEmpty()) {
      throw Csv.fault(at, "no sheet of this workbook shows a table", "it has " + names(sheets));
    }
    SheetText text = text(shown.get(0), survey);
    if (shown.size() > 1) {
      String first = shown.get(0).getName();
      text.warn(
          Problem.warning(
                  "unnamed-sheet",
                  at,
                  "only the first sheet of this workbook is read; it has " + names(shown))
              .withHelp("name the sheet after the file, as in `.xlsx#" + first + "`"));
    }
    return text;
  }

  private static String names(List<Sheet> sheets) {
    List<String> names =
        sheets.stream()
            .limit(MOST_SHEETS_NAMED)
            .map(sheet -> "`" + XlsxValue.plain(sheet.getName()) + "`")
            .toList();
    return String.join(", ", names) + (sheets.size() > names.size() ? " and more" : "");
  }

  private SheetText text(Sheet sheet, XlsxSurvey survey) throws IOException {
    XlsxPart part = survey.part(sheet.getId());
    SheetText text = new SheetText(at, XlsxValue.plain(sheet.getName()), part.merged());
    try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
      Iterator<org.dhatim.fastexcel.reader.Row> rows = stream.iterator();
      for (int ordinal = 0; rows.hasNext(); ordinal++) {
        org.dhatim.fastexcel.reader.Row row = rows.next();
        List<XlsxValue> values = new ArrayList<>();
        for (int column = 0; column < row.getCellCount(); column++) {
          values.add(
              part.isUnworked(ordinal, column)
                  ? XlsxValue.UNWORKED
                  : XlsxValue.of(row.getCell(column), survey));
        }
        text.add(row.getRowNum(), row.isHidden(), part.isStruck(ordinal), values);
      }
    }
    return text;
  }
}
