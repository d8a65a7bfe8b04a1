package mdw.render.docx;

import java.util.List;

/** A table with columns of fixed widths, whose rows never split. */
final class DocxTable {
  private final List<Integer> widths;
  private final StringBuilder out = new StringBuilder();

  DocxTable(String style, int indent, List<Integer> widths) {
    this.widths = widths;
    out.append("<w:tbl><w:tblPr><w:tblStyle w:val=\"" + style + "\"/>");
    out.append(length("w:tblW", sum(widths))).append(length("w:tblInd", indent));
    out.append("<w:tblLayout w:type=\"fixed\"/></w:tblPr><w:tblGrid>");
    widths.forEach(width -> out.append("<w:gridCol w:w=\"" + width + "\"/>"));
    out.append("</w:tblGrid>\n");
  }

  /** The wanted widths, with the widest columns narrowed until all fit the room. */
  static List<Integer> fitted(List<Integer> wanted, int room) {
    List<Integer> ascending = wanted.stream().sorted().toList();
    int left = room;
    for (int i = 0; i < ascending.size(); i++) {
      int share = Math.max(1, left / (ascending.size() - i));
      if (ascending.get(i) > share) {
        return wanted.stream().map(width -> Math.min(width, share)).toList();
      }
      left -= ascending.get(i);
    }
    return wanted;
  }

  /** A row that is ruled off, and repeats on each page. */
  void head(List<String> cells) {
    row(
        "<w:tblHeader/>",
        "<w:tcBorders><w:bottom w:val=\"single\" w:sz=\"4\"/></w:tcBorders>",
        cells);
  }

  /** Each cell is one or more paragraphs. The last takes any columns that are left. */
  void row(List<String> cells) {
    row("", "", cells);
  }

  private void row(String rowProperties, String borders, List<String> cells) {
    out.append("<w:tr><w:trPr><w:cantSplit/>").append(rowProperties).append("</w:trPr>");
    for (int i = 0; i < cells.size(); i++) {
      int span = i == cells.size() - 1 ? widths.size() - i : 1;
      out.append("<w:tc><w:tcPr>").append(length("w:tcW", sum(widths.subList(i, i + span))));
      out.append(span > 1 ? "<w:gridSpan w:val=\"" + span + "\"/>" : "").append(borders);
      out.append("<w:vAlign w:val=\"center\"/></w:tcPr>").append(cells.get(i)).append("</w:tc>");
    }
    out.append("</w:tr>\n");
  }

  /** The table, and a sliver of a paragraph without which Word would join it to the next. */
  String end(boolean keepNext) {
    return out + "</w:tbl>\n" + Wml.paragraph(keepNext ? "Join" : "Gap", "", "");
  }

  private static int sum(List<Integer> widths) {
    return widths.stream().mapToInt(Integer::intValue).sum();
  }

  private static String length(String element, int twips) {
    return "<" + element + " w:w=\"" + twips + "\" w:type=\"dxa\"/>";
  }
}
