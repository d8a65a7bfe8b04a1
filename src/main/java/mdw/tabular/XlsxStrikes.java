package mdw.tabular;

import java.util.BitSet;
import java.util.List;
import javax.xml.stream.XMLStreamReader;

/** Finds the styles of a workbook whose font is struck through. */
final class XlsxStrikes {
  private final BitSet fonts = new BitSet();
  private final BitSet styles = new BitSet();
  private String list = "";
  private int place;

  void start(XMLStreamReader xml) {
    switch (xml.getLocalName()) {
      case "fonts", "cellXfs", "cellStyleXfs", "dxfs", "sst", "worksheet" -> {
        list = xml.getLocalName();
        place = -1;
      }
      case "font" -> place++;
      case "strike" -> {
        if (list.equals("fonts") && place >= 0) {
          fonts.set(place, !List.of("0", "false").contains(XlsxSurvey.attribute(xml, "val")));
        }
      }
      case "xf" -> {
        if (list.equals("cellXfs")) {
          styles.set(++place, has(fonts, XlsxSurvey.attribute(xml, "fontId")));
        }
      }
      default -> {}
    }
  }

  boolean isStruck(String style) {
    return has(styles, style);
  }

  private static boolean has(BitSet set, String index) {
    return !set.isEmpty() && index.matches("\\d{1,9}") && set.get(Integer.parseInt(index));
  }
}
