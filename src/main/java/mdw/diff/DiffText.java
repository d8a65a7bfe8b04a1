package mdw.diff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import mdw.eval.Figures;
import mdw.render.DisplayWidth;
import mdw.render.Printable;
import mdw.render.Unicode;
import mdw.render.markdown.MarkdownText;
import mdw.units.Unit;
import mdw.working.notation.Notation;
import org.jspecify.annotations.Nullable;

/** The changes for a person: on a terminal, or in a pull request. */
public final class DiffText {
  private static final int WIDEST_COLUMN = 32;
  private static final String NONE = "(none)";

  /** {@code remark} is the per cent, or what became of a check. */
  private record Cells(String name, String old, String now, String remark, String label) {}

  private DiffText() {}

  public static String plain(Changes changes, boolean colour) {
    StringBuilder out = new StringBuilder(heading(changes)).append('\n');
    for (Changes.Section section : Changes.Section.values()) {
      List<Change> listed = changes.in(section);
      if (listed.isEmpty()) {
        continue;
      }
      out.append('\n').append(styled(section.title, "1", colour)).append('\n');
      if (listed.get(0) instanceof Change.Value) {
        columns(listed.stream().map(DiffText::cells).toList(), out);
        continue;
      }
      for (Change change : listed) {
        Cells row = cells(change);
        String title =
            Printable.line((row.remark().isEmpty() ? "" : row.remark() + ": ") + row.name());
        out.append("  ").append(styled(title, "1;31", colour && isAlarming(change))).append('\n');
        out.append(row.old().isEmpty() ? "" : "    was  " + Printable.line(row.old()) + "\n");
        out.append(row.now().isEmpty() ? "" : "    now  " + Printable.line(row.now()) + "\n");
      }
    }
    return out.toString();
  }

  public static String markdown(Changes changes) {
    StringBuilder out = new StringBuilder("### " + MarkdownText.of(heading(changes)) + "\n");
    for (Changes.Section section : Changes.Section.values()) {
      if (!changes.in(section).isEmpty()) {
        out.append("\n| " + section.title + " | Old | New | Change |\n|---|---|---|---|\n");
      }
      for (Change change : changes.in(section)) {
        Cells row = cells(change);
        String name = row.name() + (row.label().isEmpty() ? "" : " (" + row.label() + ")");
        for (String cell : List.of(name, row.old(), row.now())) {
          out.append("| ").append(MarkdownText.of(cell)).append(' ');
        }
        out.append(
            isAlarming(change) ? "| **" + row.remark() + "** |\n" : "| " + row.remark() + " |\n");
      }
    }
    return out.toString();
  }

  private static String heading(Changes changes) {
    String old = changes.old.name() + (changes.old.run() == null ? " (no such file)" : "");
    String now = changes.now.name() + (changes.now.run() == null ? " (deleted)" : "");
    return Printable.line(
        (changes.any() ? "Changes" : "No change") + " from " + old + " to " + now);
  }

  private static boolean isAlarming(Change change) {
    return change instanceof Change.Ruling ruling
        && ruling.now() != null
        && !ruling.now().verdict().passed();
  }

  private static String styled(String text, String code, boolean colour) {
    return colour ? "\u001b[" + code + "m" + text + "\u001b[0m" : text;
  }

  private static void columns(List<Cells> rows, StringBuilder out) {
    List<List<String>> lines = new ArrayList<>();
    int[] widths = new int[5];
    for (Cells row : rows) {
      boolean both = !row.old().isEmpty() && !row.now().isEmpty();
      List<String> line =
          Stream.of(
                  row.name(),
                  row.old(),
                  both ? "→  " + row.now() : row.now(),
                  row.remark(),
                  row.label())
              .map(Printable::line)
              .toList();
      lines.add(line);
      for (int i = 0; i < widths.length; i++) {
        int width = DisplayWidth.of(line.get(i));
        widths[i] = Math.max(widths[i], width > WIDEST_COLUMN ? 1 : width);
      }
    }
    for (List<String> line : lines) {
      StringBuilder text = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        int padding = Math.max(0, widths[i] - DisplayWidth.of(line.get(i)));
        text.append(widths[i] == 0 ? "" : "  " + line.get(i) + " ".repeat(padding));
      }
      out.append(text.toString().stripTrailing()).append('\n');
    }
  }

  private static Cells cells(Change change) {
    if (change instanceof Change.Value value) {
      return cells(value);
    }
    if (change instanceof Change.Text text) {
      return new Cells(
          text.name(),
          Objects.requireNonNullElse(text.old(), NONE),
          Objects.requireNonNullElse(text.now(), NONE),
          "",
          "");
    }
    if (change instanceof Change.Caution caution) {
      return new Cells(
          caution.text(), "", "", caution.applies() ? "Now applies" : "No longer applies", "");
    }
    Change.Ruling ruling = (Change.Ruling) change;
    String remark =
        switch (ruling.event()) {
          case FAILS -> "NOW FAILS";
          case PASSES -> "Now passes";
          case REMOVED -> "Removed";
          case CHANGED -> isAlarming(ruling) ? "Changed, and FAILS" : "Changed";
          case ADDED -> isAlarming(ruling) ? "Added, and FAILS" : "Added";
        };
    return new Cells(ruling.name(), outcome(ruling.old()), outcome(ruling.now()), remark, "");
  }

  private static String outcome(@Nullable CheckOutcome outcome) {
    return outcome == null ? "" : outcome.condition() + ": " + outcome.comparison();
  }

  private static Cells cells(Change.Value value) {
    Reading old = value.old();
    Reading now = value.now();
    int figures = Figures.USUAL;
    for (Reading reading : Arrays.<@Nullable Reading>asList(old, now)) {
      figures =
          value.exact() && reading != null ? Math.max(figures, reading.exactFigures()) : figures;
    }
    List<String> texts =
        old != null && now != null
            ? now.textsSince(old, figures)
            : List.of(
                old == null ? "" : old.text(figures, 0), now == null ? "" : now.text(figures, 0));
    Double percent = value.percent();
    String remark =
        percent == null
            ? ""
            : (percent > 0 ? "+" : "")
                + Unicode.of(new Notation.Amount(Figures.of(percent, 3), Unit.ONE))
                + "%";
    return new Cells(
        value.name(),
        texts.get(0),
        texts.get(1),
        remark,
        Objects.requireNonNullElse(value.label(), ""));
  }
}
