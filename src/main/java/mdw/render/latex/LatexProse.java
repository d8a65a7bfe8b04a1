package mdw.render.latex;

import java.util.List;
import java.util.stream.Stream;
import mdw.render.Companions;
import mdw.render.ProseTree;
import mdw.render.ProseTree.Part;
import mdw.render.ProseTree.Phrase;
import mdw.render.Unicode;
import mdw.render.element.Element;
import mdw.render.latex.LatexTable.Cell;

/** Markdown prose as LaTeX. */
final class LatexProse {
  /** LaTeX nests six lists at most, and procedures take some of them. */
  private static final int DEEPEST = 3;

  private static final double INDENT = 2.5;

  private final LatexText text;
  private final Companions companions;

  LatexProse(LatexText text, Companions companions) {
    this.text = text;
    this.companions = companions;
  }

  static String heading(int level, String tex) {
    return "\\" + "sub".repeat(Math.min(level, 3) - 1) + "section*{" + tex + "}\n";
  }

  String of(Element.Prose prose, double room) {
    return parts(prose.tree(), 0, room);
  }

  private String parts(List<Part> parts, int depth, double room) {
    return String.join("\n", parts.stream().map(part -> part(part, depth, room)).toList());
  }

  private String part(Part part, int depth, double room) {
    if (part instanceof ProseTree.Paragraph paragraph) {
      return phrases(paragraph.phrases()) + "\n";
    } else if (part instanceof ProseTree.Heading heading) {
      return heading(heading.level(), phrases(heading.phrases()));
    } else if (part instanceof ProseTree.Listing listing) {
      return listing(listing, depth, room);
    } else if (part instanceof ProseTree.Grid grid) {
      return grid(grid, room);
    } else if (part instanceof ProseTree.Quote quote) {
      String inner = parts(quote.parts(), depth + 1, room - 2 * INDENT);
      return depth < DEEPEST ? "\\begin{quote}\n" + inner + "\\end{quote}\n" : inner;
    } else if (part instanceof ProseTree.CodeBlock code) {
      List<String> lines = code.lines().stream().map(line -> "\\mbox{}" + text.code(line)).toList();
      return "{\\raggedright\\small\n" + String.join("\\\\\n", lines) + "\\par}\n";
    }
    return "\\noindent\\rule{\\linewidth}{0.4pt}\n";
  }

  private String listing(ProseTree.Listing listing, int depth, double room) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < listing.items().size(); i++) {
      String bullet = depth == 0 ? "\\(\\bullet\\)" : "--";
      String marker = listing.numbered() ? (listing.start() + i) + "." : bullet;
      out.append(depth < DEEPEST ? "\\item[" + marker + "] " : "\\par " + marker + "~");
      out.append(parts(listing.items().get(i), depth + 1, room - INDENT));
    }
    return depth < DEEPEST ? "\\begin{itemize}\n" + out + "\\end{itemize}\n" : out.toString();
  }

  private String grid(ProseTree.Grid grid, double room) {
    StringBuilder aligns = new StringBuilder();
    for (ProseTree.Align align : grid.columns()) {
      aligns.append(
          align == ProseTree.Align.LEFT ? 'l' : align == ProseTree.Align.RIGHT ? 'r' : 'c');
    }
    List<List<Cell>> rows =
        Stream.concat(Stream.of(grid.head()), grid.rows().stream())
            .map(
                row ->
                    row.cells().stream().map(cell -> new Cell(phrases(cell), width(cell))).toList())
            .toList();
    return LatexTable.of(aligns.toString(), rows, room);
  }

  private double width(List<Phrase> phrases) {
    double width = 0;
    for (Phrase phrase : phrases) {
      if (phrase instanceof ProseTree.Words words) {
        width += text.width(words.text());
      } else if (phrase instanceof ProseTree.Code code) {
        width += 0.53 * code.text().length();
      } else if (phrase instanceof ProseTree.Emphasis emphasis) {
        width += 1.15 * width(emphasis.phrases());
      } else if (phrase instanceof ProseTree.Link link) {
        width += width(link.phrases());
      } else if (phrase instanceof ProseTree.Formula formula) {
        width += text.width(Unicode.of(formula.notation()));
      } else if (phrase instanceof ProseTree.Picture) {
        return Double.MAX_VALUE;
      }
    }
    return width;
  }

  private String phrases(List<Phrase> phrases) {
    return String.join("", phrases.stream().map(this::phrase).toList());
  }

  private String phrase(Phrase phrase) {
    if (phrase instanceof ProseTree.Words words) {
      return text.of(words.text());
    } else if (phrase instanceof ProseTree.Code code) {
      return text.code(code.text());
    } else if (phrase instanceof ProseTree.Emphasis emphasis) {
      return (emphasis.strong() ? "\\textbf{" : "\\emph{") + phrases(emphasis.phrases()) + "}";
    } else if (phrase instanceof ProseTree.Link link) {
      String address = link.address().replaceAll("[#%&]", "\\\\$0");
      return "\\href{" + address + "}{" + phrases(link.phrases()) + "}";
    } else if (phrase instanceof ProseTree.Picture picture) {
      String file = companions.picture(picture);
      return file == null ? text.of(picture.alt()) : "\\mdwpicture{" + file + "}";
    } else if (phrase instanceof ProseTree.Formula formula) {
      return text.formula(formula.notation());
    }
    return "\\leavevmode\\newline ";
  }
}
