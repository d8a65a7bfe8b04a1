package mdw.render.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import mdw.render.Companions;
import mdw.render.ProseTree;
import mdw.render.ProseTree.Part;

/** Prose written out afresh from its tree, so that only what was understood is markup. */
final class MarkdownProse {
  /** Markdown reads a longer number as text. */
  private static final int LAST_NUMBER = 999_999_999;

  private final MarkdownPhrases phrases;

  MarkdownProse(MarkdownText text, Companions companions) {
    phrases = new MarkdownPhrases(text, companions);
  }

  String parts(List<Part> parts) {
    return parts(parts, ' ');
  }

  /** Two lists in a row stay apart only if their markers differ. */
  private String parts(List<Part> parts, char markerAbove) {
    List<String> out = new ArrayList<>();
    char marker = markerAbove;
    for (Part part : parts) {
      if (part instanceof ProseTree.Listing listing) {
        String markers = listing.numbered() ? ".)" : "-+";
        marker = markers.charAt(marker == markers.charAt(0) ? 1 : 0);
        out.add(listing(listing, marker));
      } else {
        String markdown = part(part);
        if (!markdown.isEmpty()) {
          marker = ' ';
          out.add(markdown);
        }
      }
    }
    return String.join("\n\n", out);
  }

  private String part(Part part) {
    if (part instanceof ProseTree.Paragraph paragraph) {
      return phrases.paragraph(paragraph.phrases());
    } else if (part instanceof ProseTree.Heading heading) {
      return "#".repeat(heading.level()) + " " + phrases.heading(heading.phrases());
    } else if (part instanceof ProseTree.Grid grid) {
      List<List<String>> rows =
          Stream.concat(Stream.of(grid.head()), grid.rows().stream())
              .map(row -> row.cells().stream().map(phrases::cell).toList())
              .toList();
      return MarkdownText.table(grid.columns().stream().map(MarkdownProse::rule).toList(), rows);
    } else if (part instanceof ProseTree.Quote quote) {
      return MarkdownText.quoted(parts(quote.parts()) + "\n");
    } else if (part instanceof ProseTree.CodeBlock code) {
      return MarkdownText.fenced(code.lines());
    }
    return "***";
  }

  private String listing(ProseTree.Listing listing, char marker) {
    List<String> items = new ArrayList<>();
    for (List<Part> item : listing.items()) {
      int number = Math.min(listing.start() + items.size(), LAST_NUMBER);
      String opening = (listing.numbered() ? Integer.toString(number) : "") + marker + " ";
      // Three dashes on a line would be a rule, so a list that opens an item changes marker too.
      String content = parts(item, marker);
      items.add(opening + content.replaceAll("\n(?=[^\n])", "\n" + " ".repeat(opening.length())));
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
}
