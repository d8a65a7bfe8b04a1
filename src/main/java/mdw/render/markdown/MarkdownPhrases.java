package mdw.render.markdown;

import java.util.ArrayList;
import java.util.List;
import mdw.render.Companions;
import mdw.render.ProseTree;
import mdw.render.ProseTree.Phrase;
import mdw.render.Unicode;

/** The inside of a paragraph, a heading or a cell as Markdown. */
final class MarkdownPhrases {
  private static final String LINE_BREAK = "\\\n";

  /** Stands for whatever markup encloses or adjoins a phrase: it is all punctuation. */
  private static final char MARKUP = '<';

  /** What the phrases stand in. */
  private record Within(boolean cell, boolean emphasis, boolean link) {
    boolean markup() {
      return emphasis || link;
    }
  }

  private final MarkdownText text;
  private final Companions companions;

  MarkdownPhrases(MarkdownText text, Companions companions) {
    this.text = text;
    this.companions = companions;
  }

  String paragraph(List<Phrase> phrases) {
    String markdown = write(phrases, new Within(false, false, false)).stripTrailing() + "\n";
    List<String> lines = new ArrayList<>(markdown.lines().map(MarkdownText::opening).toList());
    return String.join("\n", lines);
  }

  String heading(List<Phrase> phrases) {
    return write(phrases, new Within(false, false, false)).replace(LINE_BREAK, "<br/>");
  }

  // A bar ends a cell even inside a formula, where nothing has escaped it yet.
  String cell(List<Phrase> phrases) {
    return write(phrases, new Within(true, false, false)).replaceAll("(?<!\\\\)\\|", "\\\\|");
  }

  private String write(List<Phrase> phrases, Within within) {
    // Emphasis is written once what follows it is known.
    List<String> pieces = new ArrayList<>();
    char edge = within.markup() ? MARKUP : ' ';
    char before = edge;
    for (Phrase phrase : phrases) {
      String piece = piece(phrase, before, within);
      pieces.add(piece);
      if (!piece.isEmpty()) {
        before = phrase instanceof ProseTree.Emphasis ? MARKUP : piece.charAt(piece.length() - 1);
      }
    }
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < pieces.size(); i++) {
      if (phrases.get(i) instanceof ProseTree.Emphasis emphasis && !pieces.get(i).isEmpty()) {
        int next = i + 1;
        while (next < pieces.size() && pieces.get(next).isEmpty()) {
          next++;
        }
        char after =
            next == pieces.size()
                ? edge
                : phrases.get(next) instanceof ProseTree.Emphasis
                    ? MARKUP
                    : pieces.get(next).charAt(0);
        before = out.length() == 0 ? edge : out.charAt(out.length() - 1);
        out.append(
            MarkdownEmphasis.of(
                emphasis.strong(), pieces.get(i), before, after, within.emphasis()));
      } else {
        out.append(pieces.get(i));
      }
    }
    return out.toString();
  }

  /** Of emphasis, only the inside. */
  private String piece(Phrase phrase, char before, Within within) {
    if (phrase instanceof ProseTree.Words words) {
      return MarkdownText.of(words.text());
    } else if (phrase instanceof ProseTree.Code code) {
      // The backticks of two neighbours would run together.
      String apart = before == '`' ? "<!-- -->" : "";
      return apart + code(within.cell() ? code.text().replace("|", "\\|") : code.text());
    } else if (phrase instanceof ProseTree.Emphasis emphasis) {
      return write(emphasis.phrases(), new Within(within.cell(), true, within.link()));
    } else if (phrase instanceof ProseTree.Link link) {
      String label = write(link.phrases(), new Within(within.cell(), within.emphasis(), true));
      String address = link.address().replaceAll("&(?=#?\\w+;)", "&amp;");
      return within.link() ? label : "[" + label + "](<" + address + ">)";
    } else if (phrase instanceof ProseTree.Picture picture) {
      String file = companions.picture(picture);
      String alt = MarkdownText.of(picture.alt());
      return file == null ? alt : "![" + alt + "](" + file + ")";
    } else if (phrase instanceof ProseTree.Formula formula) {
      // GitHub leaves mathematics unset inside emphasis and links, so there it is plain text.
      return within.markup()
          ? MarkdownText.of(Unicode.of(formula.notation()))
          : text.after(before, formula.notation());
    }
    return LINE_BREAK;
  }

  /** A reader drops one space from each end of code that has one at both. */
  private static String code(String code) {
    String ticks = MarkdownText.ticks(code, 1);
    boolean spaced = code.startsWith(" ") && code.endsWith(" ") && !code.replace(" ", "").isEmpty();
    String space = ticks.length() > 1 || spaced ? " " : "";
    return ticks + space + code + space + ticks;
  }
}
