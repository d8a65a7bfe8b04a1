package mdw.tabular;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import mdw.source.InputException;
import mdw.source.NumericCells;
import mdw.source.Problem;
import mdw.source.Span;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.BoundedInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Goes through a workbook before the library does, which trusts every size and index that it finds.
 * It also notes what the library passes over. It uses the library's own readers of zip and XML, so
 * that both see the same.
 */
final class XlsxSurvey {
  private static final long MOST_BYTES_UNPACKED = 100L << 20;
  private static final int MOST_PARTS = 5000;
  private static final int MOST_DEPTH = 100;
  private static final int MOST_STRINGS = 2_000_000;

  private final Span at;
  private final Map<String, XlsxPart> parts = new HashMap<>();
  private final Map<String, String> sheetFiles = new HashMap<>();
  private final Set<String> raised = new HashSet<>();
  private final XlsxStrikes strikes = new XlsxStrikes();
  private final Map<String, String> formatUnits = new HashMap<>();
  private long unpacked;
  private int strings;
  private boolean styles;
  private boolean awaitsWorking;

  /**
   * Surveys every part that is XML.
   *
   * @throws InputException if the workbook passes a limit or is malformed
   */
  XlsxSurvey(Span at, byte[] bytes) throws IOException {
    this.at = at;
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    int lastString = -1;
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
      require(entries.size() <= MOST_PARTS, "has more than 5,000 parts");
      // The styles come first, as the cells refer to them.
      entries.sort(Comparator.comparing(entry -> !fileName(entry.getName()).startsWith("styles")));
      for (ZipArchiveEntry entry : entries) {
        XlsxPart part = new XlsxPart(at, strikes);
        if (entry.getMethod() != ZipArchiveEntry.STORED
            && entry.getMethod() != ZipArchiveEntry.DEFLATED) {
          throw XlsxFile.damaged(at);
        }
        survey(factory, zip.getInputStream(entry), entry.getName(), part);
        parts.put(fileName(entry.getName()), part);
        lastString = Math.max(lastString, part.lastString());
      }
    }
    if (lastString >= strings) {
      throw XlsxFile.damaged(at);
    }
  }

  private void survey(XMLInputFactory factory, InputStream packed, String name, XlsxPart part)
      throws IOException {
    long room = MOST_BYTES_UNPACKED - unpacked;
    try (BoundedInputStream in =
        BoundedInputStream.builder().setInputStream(packed).setMaxCount(room + 1).get()) {
      boolean wellFormed = true;
      try {
        survey(factory.createXMLStreamReader(in), name, part);
      } catch (XMLStreamException notXml) {
        wellFormed = false;
      }
      unpacked += in.getCount();
      require(unpacked <= MOST_BYTES_UNPACKED, "unpacks to more than 100 MB");
      // A picture is no XML, and is unpacked no further.
      if (!wellFormed && part.hasValues()) {
        throw XlsxFile.damaged(at);
      }
    }
  }

  private void survey(XMLStreamReader xml, String name, XlsxPart part) throws XMLStreamException {
    int depth = 0;
    String open = "";
    StringBuilder string = new StringBuilder();
    boolean superscript = false;
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.DTD) {
        throw XlsxFile.damaged(at);
      } else if (event == XMLStreamConstants.START_ELEMENT) {
        require(++depth <= MOST_DEPTH, "is nested too deeply");
        open = xml.getLocalName();
        superscript |= open.equals("vertAlign") && "superscript".equals(attribute(xml, "val"));
        if (open.equals("si") || open.equals("is")) {
          string.setLength(0);
          superscript = false;
        }
        start(xml, name);
        strikes.start(xml);
        part.start(xml);
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
        open = "";
        String closed = xml.getLocalName();
        if (superscript && (closed.equals("si") || closed.equals("is"))) {
          raised.add(XlsxValue.plain(string.toString()));
          superscript = false;
        }
        part.end(closed);
      } else if (xml.isCharacters() || event == XMLStreamConstants.CDATA) {
        if (open.equals("t")) {
          string.append(xml.getText());
        }
        part.text(xml);
      }
    }
  }

  private void start(XMLStreamReader xml, String name) {
    switch (xml.getLocalName()) {
      case "si" -> require(++strings <= MOST_STRINGS, "holds more than 2,000,000 texts");
      case "styleSheet" -> styles = true;
      case "calcPr" ->
          awaitsWorking = List.of("1", "true").contains(attribute(xml, "fullCalcOnLoad"));
      case "Relationship" -> {
        if (fileName(name).startsWith("workbook")) {
          sheetFiles.put(attribute(xml, "Id"), fileName(attribute(xml, "Target")));
        }
      }
      default -> {}
    }
  }

  /** Empty if it is missing. */
  static String attribute(XMLStreamReader xml, String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  /** A part's name with the folder that holds it, which tells a worksheet from a chart's sheet. */
  private static String fileName(String path) {
    String lower = path.toLowerCase(Locale.ROOT);
    String name = lower.substring(lower.lastIndexOf('/') + 1);
    return lower.contains("worksheets/") ? "worksheets/" + name : name;
  }

  private void require(boolean withinLimit, String otherwise) {
    if (!withinLimit) {
      throw tooLarge(at, otherwise);
    }
  }

  static InputException tooLarge(Span at, String what) {
    return new InputException(
        Problem.error("limit-exceeded", at, "this workbook " + what)
            .withHelp("copy the table's values to a workbook of their own, or save them as CSV"));
  }

  /** The part that holds the sheet with this id. */
  XlsxPart part(@Nullable String sheetId) {
    XlsxPart part = parts.get(sheetFiles.get(sheetId));
    if (part == null) {
      throw XlsxFile.damaged(at);
    }
    return part;
  }

  /** The unit that a format shows; empty if none. Many cells share one format. */
  String unitIn(String format) {
    return formatUnits.computeIfAbsent(format, ShownUnits::inFormat);
  }

  boolean hasStyles() {
    return styles;
  }

  /** Whether its writer left the formulas for a spreadsheet to work out. */
  boolean awaitsWorking() {
    return awaitsWorking;
  }

  /** Whether a text that looks like a number, such as 103, is partly raised, as 10³. */
  boolean hasRaisedDigits(String text) {
    return raised.contains(text) && NumericCells.looksNumeric(text);
  }
}
