package mdw.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import mdw.source.Problem.Label;

/** Lays a diagnostic out for a terminal: its place, its line with marks beneath, and the cure. */
public final class ProblemText {
  private static final int LONGEST_MESSAGE = 2000;
  private static final String BOLD = "1";
  private static final String RED = "1;31";
  private static final String YELLOW = "1;33";
  private static final String BLUE = "1;34";

  private final Problem diagnostic;
  private final boolean colour;
  private final String accent;
  private final StringBuilder out = new StringBuilder();

  private ProblemText(Problem diagnostic, boolean colour) {
    this.diagnostic = diagnostic;
    this.colour = colour;
    this.accent = diagnostic.isError() ? RED : YELLOW;
  }

  /** The text, which ends in a newline and holds no control character of the input. */
  public static String of(Problem diagnostic, boolean colour) {
    return new ProblemText(diagnostic, colour).text();
  }

  private String text() {
    Span span = diagnostic.span();
    String severity = diagnostic.isError() ? "error" : "warning";
    out.append(place(span)).append(": ");
    out.append(paint(accent, severity + "[" + diagnostic.code() + "]")).append(": ");
    out.append(paint(BOLD, safe(diagnostic.message()))).append('\n');
    Excerpt excerpt = new Excerpt(span);
    List<Label> beneath = new ArrayList<>();
    List<Label> elsewhere = new ArrayList<>();
    for (Label label : diagnostic.labels()) {
      (excerpt.shows(label.span()) ? beneath : elsewhere).add(label);
    }
    if (!span.source().text().isEmpty()) {
      quote(excerpt, beneath);
    }
    for (Label label : elsewhere) {
      remark("note", place(label.span()) + ": " + label.text());
    }
    String help = diagnostic.help();
    if (help != null) {
      remark("help", help);
    }
    return out.toString();
  }

  private static String place(Span span) {
    String name = safe(span.source().name());
    if (span.source().cells() != null) {
      return name + ":" + safe(span.lineOrCell());
    }
    return span.source().text().isEmpty() ? name : name + ":" + span.line() + ":" + span.column();
  }

  private void quote(Excerpt excerpt, List<Label> labels) {
    String number = Integer.toString(diagnostic.span().line());
    String margin = "  " + paint(BLUE, " ".repeat(number.length()) + " |") + " ";
    out.append(("  " + paint(BLUE, number + " |") + " " + excerpt.text()).stripTrailing())
        .append('\n');
    StringBuilder marks = new StringBuilder();
    for (Label label : labels) {
      mark(marks, excerpt, label.span(), '-');
    }
    mark(marks, excerpt, diagnostic.span(), '^');
    int first = marks.indexOf("^");
    int last = marks.lastIndexOf("^") + 1;
    out.append(margin).append(paint(BLUE, marks.substring(0, first)));
    out.append(paint(accent, marks.substring(first, last)))
        .append(paint(BLUE, marks.substring(last)));
    labels.sort(Comparator.comparingInt(label -> -label.span().start()));
    boolean rightmost = true;
    for (Label label : labels) {
      if (rightmost && excerpt.column(label.span().end()) >= marks.length()) {
        out.append(' ');
      } else {
        out.append('\n').append(margin).append(" ".repeat(excerpt.column(label.span().start())));
      }
      out.append(paint(BLUE, safe(label.text())));
      rightmost = false;
    }
    out.append('\n');
  }

  private static void mark(StringBuilder marks, Excerpt excerpt, Span span, char sign) {
    int from = excerpt.column(span.start());
    int to = Math.max(from + 1, excerpt.column(span.end()));
    marks.append(" ".repeat(Math.max(0, to - marks.length())));
    marks.replace(from, to, String.valueOf(sign).repeat(to - from));
  }

  private void remark(String word, String text) {
    String lead = "  " + paint(BOLD, word + ":") + " ";
    for (String line : text.split("\n", -1)) {
      out.append(lead).append(safe(line)).append('\n');
      lead = " ".repeat(word.length() + 4);
    }
  }

  private String paint(String style, String text) {
    return colour && !text.isBlank() ? "\033[" + style + "m" + text + "\033[0m" : text;
  }

  private static String safe(String text) {
    StringBuilder safe = new StringBuilder();
    int at = 0;
    while (at < Math.min(text.length(), LONGEST_MESSAGE)) {
      int codePoint = text.codePointAt(at);
      safe.append(codePoint == '\n' ? " " : Excerpt.visible(codePoint));
      at += Character.charCount(codePoint);
    }
    return at < text.length() ? safe + "…" : safe.toString();
  }
}
