package mdw.render.html;

import java.util.Base64;
import java.util.List;
import mdw.render.ProseTree;
import mdw.render.ProseTree.Part;
import mdw.render.ProseTree.Phrase;
import mdw.render.Xml;
import mdw.render.layout.Atoms;
import mdw.working.document.Inline;

/** Writes prose and sentences. */
final class HtmlProse {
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

  void parts(List<Part> parts) {
    for (Part part : parts) {
      if (part instanceof ProseTree.Paragraph paragraph) {
        paragraph(paragraph.phrases());
      } else if (part instanceof ProseTree.Heading heading) {
        element("h" + Math.max(2, heading.level()), "", heading.phrases());
      } else if (part instanceof ProseTree.Listing listing) {
        listing(listing);
      } else if (part instanceof ProseTree.Grid grid) {
        grid(grid);
      } else if (part instanceof ProseTree.Quote quote) {
        out.append("<blockquote>");
        parts(quote.parts());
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

  private void listing(ProseTree.Listing listing) {
    out.append(listing.numbered() ? "<ol start=\"" + listing.start() + "\">" : "<ul>");
    for (List<Part> item : listing.items()) {
      out.append("<li>");
      parts(item);
      out.append("</li>");
    }
    out.append(listing.numbered() ? "</ol>" : "</ul>");
  }

  private void grid(ProseTree.Grid grid) {
    out.append("<div class=\"scroll\"><table><thead>");
    row("th", grid.head(), grid.columns());
    out.append("</thead><tbody>");
    grid.rows().forEach(row -> row("td", row, grid.columns()));
    out.append("</tbody></table></div>");
  }

  private void row(String cell, ProseTree.Row row, List<ProseTree.Align> columns) {
    out.append("<tr>");
    for (int i = 0; i < columns.size(); i++) {
      String align =
          switch (columns.get(i)) {
            case LEFT -> "";
            case CENTRE -> " class=\"centre\"";
            case RIGHT -> " class=\"end\"";
          };
      element(cell, align, row.cells().get(i));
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
