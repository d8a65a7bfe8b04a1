package mdw.render.html;

import java.util.Base64;
import java.util.List;
import mdw.render.ProseTree;
import mdw.render.ProseTree.Part;
import mdw.render.ProseTree.Phrase;
import mdw.render.Xml;
import mdw.render.layout.Atoms;
import mdw.render.layout.ProseColumns;
import mdw.working.document.Inline;

/** Writes prose and sentences. */
final class HtmlProse {
  /** The ems that a cell has at its sides. */
  private static final double PADDING = 1.4;

  private static final double PHONE_PADDING = 0.7;

  private final StringBuilder out;
  private final MathMl math;

  HtmlProse(StringBuilder out, MathMl math) {
    this.out = out;
    this.math = math;
  }

  void sentence(List<Inline> parts) {
    for (Inline part : parts) {
      if (part instanceof Inline.Words words) {
        out.append(Xml.escape(words.text()));
      } else if (part instanceof Inline.Formula formula) {
        math.inline(Atoms.of(formula.notation()));
      }
    }
  }

  void parts(List<Part> parts, Room room) {
    for (Part part : parts) {
      if (part instanceof ProseTree.Paragraph paragraph) {
        paragraph(paragraph.phrases());
      } else if (part instanceof ProseTree.Heading heading) {
        element("h" + Math.max(2, heading.level()), "", heading.phrases());
      } else if (part instanceof ProseTree.Listing listing) {
        listing(listing, room.indented());
      } else if (part instanceof ProseTree.Grid grid) {
        grid(grid, room);
      } else if (part instanceof ProseTree.Quote quote) {
        out.append("<blockquote>");
        parts(quote.parts(), room.indented());
        out.append("</blockquote>");
      } else if (part instanceof ProseTree.CodeBlock code) {
        List<String> lines = code.lines().stream().map(Xml::escape).toList();
        out.append("<pre><code>").append(String.join("\n", lines)).append("</code></pre>");
      } else {
        out.append("<hr/>");
      }
      out.append('\n');
    }
  }

  private void paragraph(List<Phrase> phrases) {
    if (phrases.size() == 1 && phrases.get(0) instanceof ProseTree.Formula formula) {
      out.append("<p class=\"display\">");
      math.display(Atoms.of(formula.notation()));
      out.append("</p>");
    } else {
      boolean picture = phrases.size() == 1 && phrases.get(0) instanceof ProseTree.Picture;
      element("p", picture ? " class=\"centre\"" : "", phrases);
    }
  }

  private void listing(ProseTree.Listing listing, Room room) {
    out.append(listing.numbered() ? "<ol start=\"" + listing.start() + "\">" : "<ul>");
    for (List<Part> item : listing.items()) {
      out.append("<li>");
      parts(item, room);
      out.append("</li>");
    }
    out.append(listing.numbered() ? "</ol>" : "</ul>");
  }

  /** A table in bands is written twice, and the style sheet shows one. */
  private void grid(ProseTree.Grid grid, Room room) {
    ProseColumns columns = new ProseColumns(grid);
    List<List<Integer>> phone = columns.bands(PHONE_PADDING, room.phone());
    if (phone.size() == 1) {
      band(grid, phone.get(0));
      return;
    }
    out.append("<div class=\"on-page\">");
    columns.bands(PADDING, room.page()).forEach(band -> band(grid, band));
    out.append("</div><div class=\"on-phone\">");
    phone.forEach(band -> band(grid, band));
    out.append("</div>");
  }

  private void band(ProseTree.Grid grid, List<Integer> kept) {
    out.append("<div class=\"scroll\"><table><thead>");
    row("th", grid.head(), grid.columns(), kept);
    out.append("</thead><tbody>");
    grid.rows().forEach(row -> row("td", row, grid.columns(), kept));
    out.append("</tbody></table></div>");
  }

  private void row(
      String tag, ProseTree.Row row, List<ProseTree.Align> columns, List<Integer> kept) {
    out.append("<tr>");
    for (int i : kept) {
      List<Phrase> cell = row.cells().get(i);
      String align =
          switch (columns.get(i)) {
            case LEFT -> "";
            case CENTRE -> "centre";
            case RIGHT -> "end";
          };
      String classes = (align + (ProseColumns.hasLongWord(cell) ? " anywhere" : "")).strip();
      element(tag, classes.isEmpty() ? "" : " class=\"" + classes + "\"", cell);
    }
    out.append("</tr>\n");
  }

  private void element(String name, String attributes, List<Phrase> phrases) {
    out.append('<').append(name).append(attributes).append('>');
    phrases.forEach(this::phrase);
    out.append("</").append(name).append('>');
  }

  private void phrase(Phrase phrase) {
    if (phrase instanceof ProseTree.Words words) {
      out.append(Xml.escape(words.text()));
    } else if (phrase instanceof ProseTree.Formula formula) {
      math.inline(Atoms.of(formula.notation()));
    } else if (phrase instanceof ProseTree.Code code) {
      out.append("<code>").append(Xml.escape(code.text())).append("</code>");
    } else if (phrase instanceof ProseTree.Emphasis emphasis) {
      element(emphasis.strong() ? "strong" : "em", "", emphasis.phrases());
    } else if (phrase instanceof ProseTree.Link link) {
      String address = Xml.escape(link.address());
      element("a", " rel=\"noreferrer\" href=\"" + address + "\"", link.phrases());
    } else if (phrase instanceof ProseTree.Picture picture) {
      out.append("<img alt=\"").append(Xml.escape(picture.alt())).append("\" src=\"data:");
      out.append(picture.image().mediaType()).append(";base64,");
      out.append(Base64.getEncoder().encodeToString(picture.image().bytes())).append("\"/>");
    } else {
      out.append("<br/>");
    }
  }
}
