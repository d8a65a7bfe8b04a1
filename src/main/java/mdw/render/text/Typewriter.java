package mdw.render.text;

import java.util.List;
import mdw.render.DisplayWidth;
import mdw.render.element.Element;
import org.jspecify.annotations.Nullable;

/** Sets text in columns, keeping count of where it is. */
final class Typewriter {
  static final int WIDTH = 100;

  static final String PLAIN = "";
  static final String BOLD = "1";
  static final String FAINT = "2";
  static final String GOOD = "32";
  static final String BAD = "1;31";
  static final String WARY = "33";

  private static final int LEAST_ROOM = 30;
  private static final int DEEPEST_GUTTER = 12;

  private final StringBuilder out = new StringBuilder();
  private final boolean colour;
  private int depth;
  private int column;
  private int written;

  Typewriter(boolean colour) {
    this.colour = colour;
  }

  int column() {
    return column;
  }

  /** The columns there are beside the gutter. */
  int width() {
    return WIDTH - 2 * Math.min(depth, DEEPEST_GUTTER);
  }

  /** Deepens the gutter that runs down beside a procedure, or with -1 takes that back. */
  void nest(int change) {
    depth += change;
  }

  /** Moves right, if the column is still ahead. Spaces are written only when text follows. */
  Typewriter to(int target) {
    column = Math.max(column, target);
    return this;
  }

  Typewriter skip(int spaces) {
    return to(column + spaces);
  }

  Typewriter put(String text, String style) {
    return put(text, DisplayWidth.of(text), style);
  }

  private Typewriter put(String text, int width, String style) {
    if (text.isEmpty()) {
      return this;
    }
    if (written == 0 && depth > 0) {
      paint(gutter(), FAINT);
    }
    for (int i = written; i < column; i++) {
      out.append(' ');
    }
    paint(text, style);
    column += width;
    written = column;
    return this;
  }

  /** Lines after the first start at {@code hang}, and all stop {@code spare} short of the edge. */
  Typewriter flow(BreakableText passage, int hang, int spare, String style) {
    return flow(passage, hang, hang, spare, style);
  }

  /** The same, with a line that starts with an equals sign put at the column {@code sign}. */
  Typewriter flow(BreakableText passage, int hang, int sign, int spare, String style) {
    int edge = width() - spare;
    List<String> lines =
        passage.lines(Math.max(edge - column, LEAST_ROOM), Math.max(edge - hang, LEAST_ROOM));
    put(lines.get(0), lines.size() == 1 ? passage.width() : DisplayWidth.of(lines.get(0)), style);
    for (int i = 1; i < lines.size(); i++) {
      end().to(lines.get(i).startsWith("= ") ? sign : hang).put(lines.get(i), style);
    }
    return this;
  }

  /** Puts a passage on this line if it fits whole, else on the next, from {@code hang}. */
  Typewriter after(int spaces, BreakableText passage, int hang, String style) {
    if (column + spaces + passage.width() > width()) {
      end().to(hang);
    } else {
      skip(spaces);
    }
    return flow(passage, hang, 0, style);
  }

  /** Puts any marks in the right margin. */
  Typewriter marks(@Nullable String marks) {
    return marks == null ? this : margin("[" + marks + "]");
  }

  Typewriter verdict(int spaces, Element.Verdict verdict) {
    return after(spaces, BreakableText.of(verdict.words()), 4, verdict.passed() ? GOOD : BAD);
  }

  Typewriter margin(String text) {
    int start = width() - text.length();
    if (column + 2 > start) {
      end();
    }
    return to(start).put(text, PLAIN);
  }

  Typewriter end() {
    if (written == 0 && depth > 0) {
      paint(gutter().stripTrailing(), FAINT);
    }
    out.append('\n');
    column = 0;
    written = 0;
    return this;
  }

  String text() {
    return out.toString();
  }

  private String gutter() {
    return "│ ".repeat(Math.min(depth, DEEPEST_GUTTER));
  }

  private void paint(String text, String style) {
    if (colour && !style.isEmpty()) {
      out.append("\u001b[").append(style).append('m').append(text).append("\u001b[0m");
    } else {
      out.append(text);
    }
  }
}
