package mdw.render.latex;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import mdw.render.Printable;
import mdw.render.Unicode;
import mdw.render.Widths;
import mdw.render.tex.Dialect;
import mdw.render.tex.TexMath;
import mdw.render.tex.TexNames;
import mdw.working.document.Inline;
import mdw.working.notation.Notation;
import org.jspecify.annotations.Nullable;

/** Plain text in ASCII that every pdflatex can set, and none can mistake for a command. */
final class LatexText implements Dialect {
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹";
  private static final String MARKS =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030A\u030B\u030C\u0323\u0327";
  private static final String ACCENTS = "`'^~=u.\"rHvdc";
  private static final double STAND_IN_WIDTH = 3.2;
  private static final double INLINE_ROOM = 28;
  private static final int SOURCE_LINE = 90;
  private static final int MOST_NAMED = 12;

  private final Set<Integer> missing = new TreeSet<>();

  String of(String text) {
    String clean = Normalizer.normalize(Printable.line(text), Normalizer.Form.NFC);
    StringBuilder out = new StringBuilder();
    int lineStart = 0;
    int before = ' ';
    for (int i = 0; i < clean.length(); ) {
      int c = clean.codePointAt(i);
      i += Character.charCount(c);
      boolean wordFollows = i < clean.length() && clean.charAt(i) != ' ';
      String tex = character(c);
      if (c == ' ' && wordFollows && out.length() - lineStart > SOURCE_LINE) {
        lineStart = out.append('\n').length();
      } else if (c == '"') {
        out.append(wordFollows && (before == ' ' || before == '(') ? "{``}" : "{''}");
      } else if (c == '-' && before == '-') {
        out.append("{}-");
      } else if (tex == null) {
        missing.add(c);
        out.append("\\mdwmissing{").append(hex(c)).append('}');
      } else if (clean.startsWith("\u0304", i)) {
        out.append("\\ensuremath{\\overline{\\text{").append(tex).append("}}}");
        i++;
      } else {
        out.append(tex);
      }
      before = c;
    }
    return out.toString();
  }

  String code(String text) {
    StringBuilder out = new StringBuilder("\\texttt{");
    text.codePoints()
        .forEach(
            c -> {
              if (c == ' ') {
                out.append("\\ ");
              } else if ("\\{}_^~$\"<>|".indexOf(c) >= 0) {
                out.append("\\symbol{").append(c).append('}');
              } else {
                out.append(of(Character.toString(c)));
              }
            });
    return out.append('}').toString();
  }

  String formula(Notation notation) {
    if (notation instanceof Notation.Text) {
      return of(Unicode.of(notation));
    }
    TexMath math = new TexMath(this, INLINE_ROOM).formula(notation);
    String tex = String.join("\n\\allowbreak ", math.lines(INLINE_ROOM / 2, INLINE_ROOM / 2));
    return (math.width() > INLINE_ROOM / 2 ? "\\(\\displaystyle " : "\\(") + tex + "\\)";
  }

  String sentence(List<Inline> parts) {
    StringBuilder out = new StringBuilder();
    for (Inline part : parts) {
      if (part instanceof Inline.Formula formula) {
        out.append(formula(formula.notation()));
      } else if (part instanceof Inline.Words words) {
        out.append(of(words.text()));
      }
    }
    return out.toString();
  }

  @Override
  public String upright(String text) {
    return "\\text{" + of(text) + "}";
  }

  @Override
  public double width(String text) {
    long standIns = text.codePoints().filter(c -> character(c) == null).count();
    return 1.04 * Widths.of(text) + STAND_IN_WIDTH * standIns;
  }

  List<String> warnings() {
    if (missing.isEmpty()) {
      return List.of();
    }
    List<String> named = missing.stream().limit(MOST_NAMED).map(c -> "U+" + hex(c)).toList();
    return List.of(
        "pdflatex has no letter for "
            + String.join(", ", named)
            + (missing.size() > MOST_NAMED ? " and others" : "")
            + "; each is printed as its number in a box");
  }

  private static String hex(int c) {
    return String.format(Locale.ROOT, "%04X", c);
  }

  private static @Nullable String character(int c) {
    return switch (c) {
      case '#', '%', '&', '_', '{', '}' -> "\\" + (char) c;
      // These would be read as an option of the command before them.
      case '[', ']', '*' -> "{" + (char) c + "}";
      case '\\' -> "\\textbackslash{}";
      case '$' -> "\\textup{\\symbol{36}}";
      case '^' -> "\\textasciicircum{}";
      case '~' -> "\\textasciitilde{}";
      case '<' -> "\\textless{}";
      case '>' -> "\\textgreater{}";
      case '|' -> "\\textbar{}";
      case '`' -> "\\`{}";
      default -> c < 128 ? Character.toString(c) : beyondAscii(c);
    };
  }

  private static @Nullable String beyondAscii(int c) {
    String math = LatexGlyphs.math(c);
    math = math == null ? TexNames.greek(c) : math;
    if (math != null) {
      return "\\ensuremath{" + math + "}";
    } else if (RAISED.indexOf(c) >= 0) {
      return "\\textsuperscript{" + RAISED.indexOf(c) + "}";
    } else if (c >= '₀' && c <= '₉') {
      return "\\textsubscript{" + (c - '₀') + "}";
    }
    String parts = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD);
    if (parts.length() == 2 && Character.isLetter(parts.charAt(0)) && parts.charAt(0) < 128) {
      int accent = MARKS.indexOf(parts.charAt(1));
      if (accent >= 0) {
        return "\\" + ACCENTS.charAt(accent) + "{" + parts.charAt(0) + "}";
      } else if (parts.charAt(1) == '\u0328') {
        return "\\mdwlatin{\\k{" + parts.charAt(0) + "}}";
      }
    }
    return LatexGlyphs.text(c);
  }
}
