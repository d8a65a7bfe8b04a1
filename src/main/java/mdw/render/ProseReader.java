package mdw.render;

import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import mdw.render.ProseTree.Align;
import mdw.render.ProseTree.Part;
import mdw.render.ProseTree.Phrase;
import mdw.render.ProseTree.Row;
import mdw.source.Image;
import mdw.working.document.Block;
import mdw.working.document.Inline;
import mdw.working.notation.Notation;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.node.ThematicBreak;
import org.commonmark.parser.Parser;
import org.jspecify.annotations.Nullable;

/** Turns commonmark's tree into a {@link ProseTree}. */
final class ProseReader {
  private static final int DEEPEST = 8;

  // A formula passes through the parser as its number between two noncharacters.
  private static final char OPEN = 0xFDD0;
  private static final char CLOSE = 0xFDD1;

  private final List<Notation> formulas = new ArrayList<>();
  private final Map<String, Image> images;

  private ProseReader(Map<String, Image> images) {
    this.images = images;
  }

  static List<Part> read(Block.Prose prose) {
    ProseReader reader = new ProseReader(prose.images());
    StringBuilder markdown = new StringBuilder();
    for (Inline part : prose.parts()) {
      if (part instanceof Inline.Words words) {
        markdown.append(Printable.lines(words.text().replace("\t", "    ")));
      } else if (part instanceof Inline.Formula formula) {
        markdown.append(OPEN).append(reader.formulas.size()).append(CLOSE);
        reader.formulas.add(formula.notation());
      }
    }
    Parser parser =
        Parser.builder()
            .extensions(List.of(TablesExtension.create()))
            .enabledBlockTypes(
                Set.of(
                    Heading.class,
                    ThematicBreak.class,
                    FencedCodeBlock.class,
                    IndentedCodeBlock.class,
                    BlockQuote.class,
                    ListBlock.class))
            .build();
    return reader.parts(parser.parse(markdown.toString()), 0);
  }

  private List<Part> parts(Node parent, int depth) {
    if (depth >= DEEPEST) {
      return List.of(new ProseTree.Paragraph(words(flattened(parent))));
    }
    List<Part> parts = new ArrayList<>();
    for (Node node : children(parent)) {
      if (node instanceof Paragraph) {
        parts.add(new ProseTree.Paragraph(phrases(node, 0)));
      } else if (node instanceof Heading heading) {
        parts.add(new ProseTree.Heading(heading.getLevel(), phrases(node, 0)));
      } else if (node instanceof ListBlock) {
        parts.add(listing(node, depth));
      } else if (node instanceof TableBlock) {
        parts.addAll(grid(node));
      } else if (node instanceof BlockQuote) {
        parts.add(new ProseTree.Quote(parts(node, depth + 1)));
      } else if (node instanceof FencedCodeBlock || node instanceof IndentedCodeBlock) {
        parts.add(new ProseTree.CodeBlock(literal(node).lines().map(this::plain).toList()));
      } else if (node instanceof ThematicBreak) {
        parts.add(new ProseTree.Rule());
      }
    }
    return parts;
  }

  private Part listing(Node list, int depth) {
    List<List<Part>> items = children(list).stream().map(item -> parts(item, depth + 1)).toList();
    Integer start = list instanceof OrderedList ordered ? ordered.getMarkerStartNumber() : null;
    return new ProseTree.Listing(list instanceof OrderedList, start == null ? 1 : start, items);
  }

  private List<Part> grid(Node table) {
    List<Node> lines = children(table).stream().flatMap(part -> children(part).stream()).toList();
    List<Align> columns = children(lines.get(0)).stream().map(ProseReader::align).toList();
    List<Row> rows = new ArrayList<>();
    for (Node line : lines) {
      List<Node> cells = children(line);
      List<List<Phrase>> row = new ArrayList<>();
      for (int i = 0; i < columns.size(); i++) {
        row.add(i < cells.size() ? phrases(cells.get(i), 0) : List.of());
      }
      rows.add(new Row(row));
    }
    // A lone bar above a rule is a table of no columns.
    return columns.isEmpty()
        ? List.of()
        : List.of(new ProseTree.Grid(columns, rows.get(0), rows.subList(1, rows.size())));
  }

  private static Align align(Node node) {
    TableCell.Alignment given = node instanceof TableCell cell ? cell.getAlignment() : null;
    if (given == TableCell.Alignment.CENTER) {
      return Align.CENTRE;
    }
    return given == TableCell.Alignment.RIGHT ? Align.RIGHT : Align.LEFT;
  }

  private List<Phrase> phrases(Node parent, int depth) {
    if (depth >= DEEPEST) {
      return words(flattened(parent));
    }
    List<Phrase> phrases = new ArrayList<>();
    for (Node node : children(parent)) {
      if (node instanceof Emphasis || node instanceof StrongEmphasis) {
        boolean strong = node instanceof StrongEmphasis;
        phrases.add(new ProseTree.Emphasis(strong, phrases(node, depth + 1)));
      } else if (node instanceof Link link) {
        String address = address(plain(link.getDestination()));
        List<Phrase> label = phrases(node, depth + 1);
        phrases.addAll(address == null ? label : List.of(new ProseTree.Link(address, label)));
      } else if (node instanceof org.commonmark.node.Image picture) {
        String destination = picture.getDestination();
        Image image = images.get(destination);
        String alt = plain(flattened(node));
        phrases.add(
            image == null
                ? new ProseTree.Words(alt)
                : new ProseTree.Picture(image, destination, alt));
      } else if (node instanceof Code code) {
        phrases.add(new ProseTree.Code(plain(code.getLiteral())));
      } else if (node instanceof HardLineBreak) {
        phrases.add(new ProseTree.LineBreak());
      } else {
        phrases.addAll(words(literal(node)));
      }
    }
    return phrases;
  }

  private static @Nullable String address(String destination) {
    String lower = destination.toLowerCase(Locale.ROOT);
    if (!(lower.startsWith("http://")
        || lower.startsWith("https://")
        || lower.startsWith("mailto:"))) {
      return null;
    }
    StringBuilder out = new StringBuilder();
    for (byte b : destination.getBytes(StandardCharsets.UTF_8)) {
      if (b > ' ' && "\"'<>\\^`{|}$".indexOf(b) < 0) {
        out.append((char) b);
      } else {
        out.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
      }
    }
    return out.toString();
  }

  /** Splits text at the formulas in it. */
  private List<Phrase> words(String text) {
    List<Phrase> phrases = new ArrayList<>();
    int done = 0;
    for (int open = text.indexOf(OPEN); open >= 0; open = text.indexOf(OPEN, open + 1)) {
      int close = open + 1;
      long number = 0;
      while (close < text.length() && close < open + 10 && Character.isDigit(text.charAt(close))) {
        number = number * 10 + Character.digit(text.charAt(close++), 10);
      }
      if (close < text.length() && text.charAt(close) == CLOSE && number < formulas.size()) {
        addWords(text.substring(done, open), phrases);
        phrases.add(new ProseTree.Formula(formulas.get((int) number)));
        done = close + 1;
      }
    }
    addWords(text.substring(done), phrases);
    return phrases;
  }

  private static void addWords(String text, List<Phrase> phrases) {
    if (!text.isEmpty()) {
      phrases.add(new ProseTree.Words(Printable.line(text)));
    }
  }

  private String plain(String text) {
    StringBuilder out = new StringBuilder();
    for (Phrase phrase : words(text)) {
      if (phrase instanceof ProseTree.Words words) {
        out.append(words.text());
      } else if (phrase instanceof ProseTree.Formula formula) {
        out.append(Unicode.of(formula.notation()));
      }
    }
    return out.toString();
  }

  /** All the text under a node, gathered without recursion. */
  private static String flattened(Node root) {
    StringBuilder out = new StringBuilder();
    Deque<Node> waiting = new ArrayDeque<>(children(root));
    while (!waiting.isEmpty()) {
      Node node = waiting.pop();
      out.append(node instanceof Paragraph && out.length() > 0 ? " " : literal(node));
      for (Node child = node.getLastChild(); child != null; child = child.getPrevious()) {
        waiting.push(child);
      }
    }
    return out.toString();
  }

  private static String literal(Node node) {
    if (node instanceof Text text) {
      return text.getLiteral();
    } else if (node instanceof HtmlInline html) {
      return html.getLiteral();
    } else if (node instanceof Code code) {
      return code.getLiteral();
    } else if (node instanceof FencedCodeBlock code) {
      return code.getLiteral();
    } else if (node instanceof IndentedCodeBlock code) {
      return code.getLiteral();
    }
    return node instanceof SoftLineBreak || node instanceof HardLineBreak ? " " : "";
  }

  private static List<Node> children(Node parent) {
    List<Node> children = new ArrayList<>();
    for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
      children.add(node);
    }
    return children;
  }
}
