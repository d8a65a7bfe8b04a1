package mdw.render.markdown;

import java.util.ArrayList;
import java.util.List;
import mdw.render.Printable;
import mdw.render.Unicode;
import mdw.render.Widths;
import mdw.render.tex.Dialect;
import mdw.render.tex.TexMath;
import mdw.working.document.Inline;
import mdw.working.notation.Notation;
import org.jspecify.annotations.Nullable;

/** Plain text and formulas as Markdown that GitHub reads as it is meant. */
public final class MarkdownText implements Dialect {
  /** The ems of a line of mathematics that fit GitHub's column. */
  static final double ROOM = 42;

  // GitHub gives up on a formula, or on the rest of a page, past these counts of opening braces.
  private static final int BRACES_IN_A_FORMULA = 1000;
  private static final int BRACES_IN_A_PAGE = 2000;

  private int braces;
  private boolean overspent;

  public static String of(String text) {
    String clean = Printable.line(text);
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < clean.length(); i++) {
      char c = clean.charAt(i);
      if (c == '$') {
        // A backslash does not keep GitHub from reading mathematics here.
        out.append("<span>$</span>");
      } else {
        boolean special = "\\`*_[]<>|&~#".indexOf(c) >= 0 || (c == '!' && i + 1 == clean.length());
        out.append(special ? "\\" : "").append(c);
      }
    }
    return out.toString();
  }

  /** Keeps the start of a line from being read as a list or a rule. */
  static String opening(String markdown) {
    String bare = markdown.stripLeading();
    int end = 0;
    while (end < bare.length() && Character.isDigit(bare.charAt(end))) {
      end++;
    }
    boolean marker =
        end == 0
            ? !bare.isEmpty() && "-+=".indexOf(bare.charAt(0)) >= 0
            : (bare + " ").startsWith(". ", end) || (bare + " ").startsWith(") ", end);
    return marker ? bare.substring(0, end) + "\\" + bare.substring(end) : bare;
  }

  static String bold(String text) {
    String inner = of(text).strip();
    return MarkdownEmphasis.of(true, inner, ' ', ' ', false);
  }

  /** Backticks enough to enclose the text. */
  static String ticks(String text, int least) {
    int longest = 0;
    int run = 0;
    for (int i = 0; i < text.length(); i++) {
      run = text.charAt(i) == '`' ? run + 1 : 0;
      longest = Math.max(longest, run);
    }
    return "`".repeat(Math.max(least, longest + 1));
  }

  public static String fenced(String language, String text) {
    String fence = ticks(text, 3);
    return fence + language + "\n" + text + "\n" + fence;
  }

  static String fenced(List<String> lines) {
    return lines.isEmpty() ? "```\n```" : fenced("", String.join("\n", lines));
  }

  static String quoted(String markdown) {
    return String.join(
        "\n", markdown.lines().map(line -> line.isEmpty() ? ">" : "> " + line).toList());
  }

  /** {@code aligns} are the cells of the rule, such as "--:"; the first row is the head. */
  static String table(List<String> aligns, List<List<String>> rows) {
    List<List<String>> all = new ArrayList<>(rows);
    all.add(1, aligns);
    return String.join(
        "\n", all.stream().map(row -> "| " + String.join(" | ", row) + " |").toList());
  }

  /** Whether GitHub would still typeset this formula; if so, it is counted. */
  boolean affords(String tex) {
    int cost = 1 + (int) tex.chars().filter(c -> c == '{').count();
    if (cost > BRACES_IN_A_FORMULA || braces + cost > BRACES_IN_A_PAGE) {
      overspent = true;
      return false;
    }
    braces += cost;
    return true;
  }

  boolean overspent() {
    return overspent;
  }

  String math(String tex, String otherwise) {
    return affords(tex) ? "$`" + tex + "`$" : of(otherwise);
  }

  /** A number or a text reads as well without typesetting. */
  String formula(Notation notation) {
    String plain = Unicode.of(notation);
    return notation instanceof Notation.Amount || notation instanceof Notation.Text
        ? of(plain)
        : math(new TexMath(this, ROOM).formula(notation).tex(), plain);
  }

  /** GitHub sees mathematics only where it opens after a space or a bracket. */
  String after(char before, Notation notation) {
    return " (\n".indexOf(before) >= 0 ? formula(notation) : of(Unicode.of(notation));
  }

  String sentence(List<Inline> parts) {
    StringBuilder out = new StringBuilder();
    for (Inline part : parts) {
      if (part instanceof Inline.Formula formula) {
        out.append(
            after(out.length() == 0 ? ' ' : out.charAt(out.length() - 1), formula.notation()));
      } else {
        out.append(of(Unicode.of(List.of(part))));
      }
    }
    return opening(out.toString());
  }

  /** MathJax's versions differ over escapes in text, so special characters stand outside it. */
  @Override
  public String upright(String text) {
    String clean = Printable.line(text);
    StringBuilder out = new StringBuilder();
    int done = 0;
    for (int i = 0; i <= clean.length(); i++) {
      String special = i == clean.length() ? "" : special(clean.charAt(i));
      if (special != null) {
        out.append(done < i ? "\\text{" + clean.substring(done, i) + "}" : "").append(special);
        done = i + 1;
      }
    }
    return out.toString();
  }

  private static @Nullable String special(char c) {
    return switch (c) {
      case '#', '$', '%', '&', '_' -> "\\" + c;
      case '{' -> "\\lbrace ";
      case '}' -> "\\rbrace ";
      case '\\' -> "\\backslash ";
      case '<' -> "\\lt ";
      case '>' -> "\\gt ";
      case '|' -> "\\vert ";
      case '~' -> "\\sim ";
      case '^' -> "\\hat{\\;}";
      case '`' -> "\\grave{\\;}";
      default -> null;
    };
  }

  @Override
  public double width(String text) {
    return Widths.of(text);
  }
}
