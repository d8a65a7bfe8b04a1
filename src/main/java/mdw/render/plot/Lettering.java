package mdw.render.plot;

import java.util.ArrayList;
import java.util.List;
import mdw.render.SymbolName;
import mdw.render.Unicode;
import mdw.render.Widths;
import mdw.working.document.Inline;
import mdw.working.notation.Notation;

/** A label as runs of type on one line, with real subscripts and superscripts. */
public final class Lettering {
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
  private static final String LOWERED = "0123456789−";

  /** The size of a subscript or superscript, as a share of the font's. */
  public static final double SCRIPT = 0.75;

  public record Run(String text, boolean italic, Level level) {}

  public enum Level {
    BASE,
    SUBSCRIPT,
    SUPERSCRIPT
  }

  private Lettering() {}

  public static List<Run> of(List<Inline> parts) {
    List<Run> runs = new ArrayList<>();
    for (Inline part : parts) {
      if (part instanceof Inline.Formula formula) {
        add(formula.notation(), runs);
      } else {
        upright(Unicode.of(List.of(part)), runs);
      }
    }
    return runs;
  }

  /** An estimate on the generous side, as the reader's font is not known. */
  public static double width(List<Inline> parts, double size) {
    double ems = 0;
    for (Run run : of(parts)) {
      ems += Widths.of(run.text()) * (run.level() == Level.BASE ? 1 : SCRIPT);
    }
    return 1.08 * ems * size;
  }

  static double sizeToFit(List<Inline> parts, double size, double room) {
    return Math.min(size, room / width(parts, 1));
  }

  /** Breaks between words. A line is wider than the room only where one word or formula is. */
  static List<List<Inline>> wrap(List<Inline> parts, double size, double room) {
    List<List<Inline>> lines = new ArrayList<>();
    List<Inline> line = new ArrayList<>();
    double used = 0;
    for (Inline word : words(parts)) {
      double width = width(List.of(word), size);
      if (used + width > room && !line.isEmpty()) {
        lines.add(line);
        line = new ArrayList<>();
        used = 0;
      }
      line.add(word);
      used += width;
    }
    lines.add(line);
    return lines;
  }

  private static List<Inline> words(List<Inline> parts) {
    List<Inline> words = new ArrayList<>();
    for (Inline part : parts) {
      if (part instanceof Inline.Words text) {
        for (String word : text.text().split("(?<= )", -1)) {
          words.add(new Inline.Words(word));
        }
      } else {
        words.add(part);
      }
    }
    return words;
  }

  private static void add(Notation notation, List<Run> runs) {
    if (notation instanceof Notation.Symbol symbol) {
      name(SymbolName.of(symbol.name()), runs);
    } else if (notation instanceof Notation.Chain chain) {
      operand(chain.operands().get(0), runs);
      for (int i = 0; i < chain.signs().size(); i++) {
        Notation.Sign sign = chain.signs().get(i);
        upright(sign == Notation.Sign.DOT ? sign.glyph() : " " + sign.glyph() + " ", runs);
        operand(chain.operands().get(i + 1), runs);
      }
    } else if (notation instanceof Notation.Fraction fraction
        && !(fraction.denominator() instanceof Notation.Amount)) {
      operand(fraction.numerator(), runs);
      upright("/", runs);
      operand(fraction.denominator(), runs);
    } else if (notation instanceof Notation.Applied applied && applied.arguments().size() == 1) {
      add(applied.function(), runs);
      add(new Notation.Bracket(applied.arguments().get(0), false), runs);
    } else if (notation instanceof Notation.Bracket bracket) {
      upright("(", runs);
      add(bracket.inner(), runs);
      upright(")", runs);
    } else {
      upright(Unicode.of(notation), runs);
    }
  }

  private static void operand(Notation notation, List<Run> runs) {
    add(Unicode.isWorded(notation) ? new Notation.Bracket(notation, false) : notation, runs);
  }

  private static void name(SymbolName name, List<Run> runs) {
    append(new Run(name.base(), name.italic(), Level.BASE), runs);
    append(new Run(name.subscript(), name.italicSubscript(), Level.SUBSCRIPT), runs);
    upright("′".repeat(name.primes()), runs);
  }

  // Many fonts lack the raised figures above 3, so they become true superscripts.
  private static void upright(String text, List<Run> runs) {
    int done = 0;
    for (int i = 0; i < text.length(); i++) {
      int raised = RAISED.indexOf(text.charAt(i));
      if (raised >= 0) {
        append(new Run(text.substring(done, i), false, Level.BASE), runs);
        append(new Run(LOWERED.substring(raised, raised + 1), false, Level.SUPERSCRIPT), runs);
        done = i + 1;
      }
    }
    append(new Run(text.substring(done), false, Level.BASE), runs);
  }

  private static void append(Run run, List<Run> runs) {
    Run last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
    if (last != null && last.italic() == run.italic() && last.level() == run.level()) {
      runs.set(runs.size() - 1, new Run(last.text() + run.text(), run.italic(), run.level()));
    } else if (!run.text().isEmpty()) {
      runs.add(run);
    }
  }
}
