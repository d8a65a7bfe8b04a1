package mdw.render.docx;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import mdw.render.ProseTree;
import mdw.render.ProseTree.Part;
import mdw.render.ProseTree.Phrase;
import mdw.render.Widths;
import mdw.render.layout.Atom;
import mdw.render.layout.Atoms;
import mdw.render.layout.Extent;
import mdw.render.layout.FormulaCuts;
import mdw.render.layout.ProseColumns;

/** Writes prose. */
final class DocxProse {
  private static final int STEP = 400;

  /** The ems that a cell has at its sides. */
  private static final double PADDING = 1.2;

  private final StringBuilder out;
  private final Parts parts;
  private final Numbering numbering;
  private final Graphics graphics;

  DocxProse(StringBuilder out, Parts parts, Numbering numbering, Graphics graphics) {
    this.out = out;
    this.parts = parts;
    this.numbering = numbering;
    this.graphics = graphics;
  }

  void write(List<Part> prose, String style, Area area) {
    String indent = Wml.indent(area.indent());
    for (Part part : prose) {
      if (part instanceof ProseTree.Paragraph paragraph) {
        paragraph(paragraph.phrases(), style, area);
      } else if (part instanceof ProseTree.Heading heading) {
        String content = phrases(heading.phrases(), Face.PLAIN, area.width());
        out.append(Wml.paragraph("Heading" + Math.max(2, heading.level()), indent, content));
      } else if (part instanceof ProseTree.Listing listing) {
        listing(listing, area.inset(STEP));
      } else if (part instanceof ProseTree.Grid grid) {
        ProseColumns columns = new ProseColumns(grid);
        for (List<Integer> band : columns.bands(PADDING, (double) area.width() / Wml.EM)) {
          grid(grid, band, widths(grid, columns, band, area.width()), area);
        }
      } else if (part instanceof ProseTree.Quote quote) {
        write(quote.parts(), "Quote", area.inset(STEP));
      } else if (part instanceof ProseTree.CodeBlock code) {
        code.lines().forEach(line -> out.append(Wml.paragraph("Code", indent, Wml.run(line))));
      } else {
        out.append(Wml.paragraph("Rule", indent, ""));
      }
    }
  }

  private void paragraph(List<Phrase> phrases, String style, Area area) {
    String indent = Wml.indent(area.indent());
    Phrase only = phrases.size() == 1 ? phrases.get(0) : null;
    if (only instanceof ProseTree.Formula formula) {
      double room = (double) area.width() / Wml.EM;
      for (Atom line : FormulaCuts.lines(Atoms.of(formula.notation()), room)) {
        out.append(Wml.paragraph(style, indent, Omml.display(line, room, "center")));
      }
    } else {
      String content = phrases(phrases, Face.PLAIN, area.width());
      out.append(
          Wml.paragraph(only instanceof ProseTree.Picture ? "Figure" : style, indent, content));
    }
  }

  private void listing(ProseTree.Listing listing, Area area) {
    String marker = numbering.list(listing, area.indent());
    for (List<Part> item : listing.items()) {
      List<Phrase> opening = List.of();
      List<Part> rest = item;
      if (!item.isEmpty() && item.get(0) instanceof ProseTree.Paragraph first) {
        opening = first.phrases();
        rest = item.subList(1, item.size());
      }
      out.append(
          Wml.paragraph("ListParagraph", marker, phrases(opening, Face.PLAIN, area.width())));
      write(rest, "ListParagraph", area);
    }
  }

  /** Each column has room for its longest word, and they share what is left. */
  private static List<Integer> widths(
      ProseTree.Grid grid, ProseColumns columns, List<Integer> band, int room) {
    List<Integer> least = new ArrayList<>();
    List<Integer> more = new ArrayList<>();
    int spare = room;
    for (int column : band) {
      double ems = 1.15 * width(grid.head().cells().get(column));
      for (ProseTree.Row row : grid.rows()) {
        ems = Math.max(ems, width(row.cells().get(column)));
      }
      int narrowest = Math.min(room, Wml.twips(columns.least(column) + PADDING));
      least.add(narrowest);
      more.add(Math.max(0, Wml.twips(ems + 1.6) - narrowest));
      spare -= narrowest;
    }
    List<Integer> shares = DocxTable.fitted(more, spare);
    return IntStream.range(0, band.size()).mapToObj(i -> least.get(i) + shares.get(i)).toList();
  }

  private void grid(ProseTree.Grid grid, List<Integer> band, List<Integer> widths, Area area) {
    DocxTable table = new DocxTable("Ruled", area.indent(), widths);
    table.head(cells(grid, grid.head(), "TableHead", band, widths));
    grid.rows().forEach(row -> table.row(cells(grid, row, "TableText", band, widths)));
    out.append(table.end(false));
  }

  private List<String> cells(
      ProseTree.Grid grid,
      ProseTree.Row row,
      String style,
      List<Integer> band,
      List<Integer> widths) {
    List<String> cells = new ArrayList<>();
    for (int i = 0; i < widths.size(); i++) {
      String side =
          switch (grid.columns().get(band.get(i))) {
            case LEFT -> "left";
            case CENTRE -> "center";
            case RIGHT -> "right";
          };
      String content = phrases(row.cells().get(band.get(i)), Face.PLAIN, widths.get(i) - Wml.EM);
      cells.add(Wml.paragraph(style, Wml.justified(side), content));
    }
    return cells;
  }

  private static double width(List<Phrase> phrases) {
    double ems = 0;
    for (Phrase phrase : phrases) {
      if (phrase instanceof ProseTree.Words words) {
        ems += Widths.of(words.text());
      } else if (phrase instanceof ProseTree.Code code) {
        ems += 0.6 * code.text().length();
      } else if (phrase instanceof ProseTree.Formula formula) {
        ems += 1.1 * Extent.of(Atoms.of(formula.notation())).width();
      } else if (phrase instanceof ProseTree.Emphasis emphasis) {
        ems += 1.1 * width(emphasis.phrases());
      } else if (phrase instanceof ProseTree.Link link) {
        ems += width(link.phrases());
      } else if (phrase instanceof ProseTree.Picture) {
        ems += 12;
      }
    }
    return ems;
  }

  private String phrases(List<Phrase> phrases, Face face, int width) {
    StringBuilder runs = new StringBuilder();
    phrases.forEach(phrase -> runs.append(phrase(phrase, face, width)));
    return runs.toString();
  }

  private String phrase(Phrase phrase, Face face, int width) {
    if (phrase instanceof ProseTree.Words words) {
      return Wml.run(face.properties(), words.text());
    } else if (phrase instanceof ProseTree.Formula formula) {
      return Wml.formula(Atoms.of(formula.notation()), width);
    } else if (phrase instanceof ProseTree.Code code) {
      return Wml.styled("InlineCode", code.text());
    } else if (phrase instanceof ProseTree.Emphasis emphasis) {
      boolean strong = emphasis.strong();
      Face inner = new Face(face.bold() || strong, face.italic() || !strong, face.link());
      return phrases(emphasis.phrases(), inner, width);
    } else if (phrase instanceof ProseTree.Link link) {
      String label = phrases(link.phrases(), new Face(face.bold(), face.italic(), true), width);
      return face.link() || !isAddress(link.address())
          ? label
          : "<w:hyperlink r:id=\"" + parts.link(link.address()) + "\">" + label + "</w:hyperlink>";
    } else if (phrase instanceof ProseTree.Picture picture) {
      return graphics.picture(picture, Math.max(1, width / 20.0));
    }
    return "<w:r><w:br/></w:r>";
  }

  // One malformed address makes strict readers refuse the whole file.
  private static boolean isAddress(String address) {
    try {
      return new URI(address).isAbsolute();
    } catch (URISyntaxException malformed) {
      return false;
    }
  }

  private record Face(boolean bold, boolean italic, boolean link) {
    static final Face PLAIN = new Face(false, false, false);

    String properties() {
      return (link ? "<w:rStyle w:val=\"Hyperlink\"/>" : "")
          + (bold ? "<w:b/>" : "")
          + (italic ? "<w:i/>" : "");
    }
  }
}
