package mdw.render.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import mdw.render.Companions;
import mdw.render.ProseTree;
import mdw.render.ProseTree.Part;
import mdw.render.ProseTree.Phrase;
import mdw.render.Unicode;

/** Prose written out afresh from its tree, so that only what was understood is markup. */
final class MarkdownProse {
  private final MarkdownText text;
  private final Companions companions;

  MarkdownProse(MarkdownText text, Companions companions) {
    this.text = text;
    this.companions = companions;
  }

  String parts(List<Part> parts) {
    return String.join("\n\n", parts.stream().map(this::part).toList());
  }

  private String part(Part part) {
    if (part instanceof ProseTree.Paragraph paragraph) {
      List<String> lines =
          phrases(paragraph.phrases(), true).lines().map(MarkdownText::opening).toList();
      return String.join("\n", lines);
    } else if (part instanceof ProseTree.Heading heading) {
      return "#".repeat(heading.level())
          + " "
          + phrases(heading.phrases(), true).replace("\\\n", " ");
    } else if (part instanceof ProseTree.Listing listing) {
      return listing(listing);
    } else if (part instanceof ProseTree.Grid grid) {
      List<List<String>> rows =
          Stream.concat(Stream.of(grid.head()), grid.rows().stream())
              .map(row -> row.cells().stream().map(this::cell).toList())
              .toList();
      return MarkdownText.table(grid.columns().stream().map(MarkdownProse::rule).toList(), rows);
    } else if (part instanceof ProseTree.Quote quote) {
      return MarkdownText.quoted(parts(quote.parts()));
    } else if (part instanceof ProseTree.CodeBlock code) {
      return MarkdownText.fenced("", String.join("\n", code.lines()));
    }
    return "***";
  }

  private String listing(ProseTree.Listing listing) {
    List<String> items = new ArrayList<>();
    for (List<Part> item : listing.items()) {
      String marker = listing.numbered() ? (listing.start() + items.size()) + ". " : "- ";
      items.add(marker + parts(item).replaceAll("\n(?=[^\n])", "\n" + " ".repeat(marker.length())));
    }
    return String.join("\n", items);
  }

  private static String rule(ProseTree.Align align) {
    return switch (align) {
      case LEFT -> "---";
      case CENTRE -> ":-:";
      case RIGHT -> "--:";
    };
  }

  // A bar ends a cell even inside code, where nothing has escaped it yet.
  private String cell(List<Phrase> phrases) {
    return phrases(phrases, true).replaceAll("(?<!\\\\)\\|", "\\\\|");
  }

  /** GitHub leaves mathematics unset inside emphasis and links, so there it is plain text. */
  private String phrases(List<Phrase> phrases, boolean typeset) {
    StringBuilder out = new StringBuilder();
    for (Phrase phrase : phrases) {
      if (typeset && phrase instanceof ProseTree.Formula formula) {
        text.append(formula.notation(), out);
      } else {
        out.append(phrase(phrase));
      }
    }
    return out.toString();
  }

  private String phrase(Phrase phrase) {
    if (phrase instanceof ProseTree.Words words) {
      return MarkdownText.of(words.text());
    } else if (phrase instanceof ProseTree.Code code) {
      String ticks = MarkdownText.ticks(code.text(), 1);
      String space = ticks.length() > 1 ? " " : "";
      return ticks + space + code.text() + space + ticks;
    } else if (phrase instanceof ProseTree.Emphasis emphasis) {
      String stars = emphasis.strong() ? "**" : "*";
      return stars + phrases(emphasis.phrases(), false) + stars;
    } else if (phrase instanceof ProseTree.Link link) {
      return "[" + phrases(link.phrases(), false) + "](<" + link.address() + ">)";
    } else if (phrase instanceof ProseTree.Picture picture) {
      String file = companions.picture(picture);
      String alt = MarkdownText.of(picture.alt());
      return file == null ? alt : "![" + alt + "](" + file + ")";
    } else if (phrase instanceof ProseTree.Formula formula) {
      return MarkdownText.of(Unicode.of(formula.notation()));
    }
    return "\\\n";
  }
}
