package mdw.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mdw.eval.CaseRunner;
import mdw.eval.Figures;
import mdw.program.Program;
import mdw.program.Variable;
import mdw.source.Problem;
import mdw.source.Problems;
import mdw.source.Source;
import mdw.source.Span;
import mdw.syntax.Names;
import mdw.units.Customary;
import mdw.units.Unit;
import org.jspecify.annotations.Nullable;

/** Reads what is to be varied. Every value goes through the checker as {@code --set} would. */
final class Axes {
  private static final Pattern RANGE =
      Pattern.compile("([^\"]+?)\\.\\.([^\":]+)(?::\\s*(\\d{1,9})\\s*)?");
  private static final String FORMS =
      "write a range, `P=10kW..50kW:41`, or a list, `P=10kW,15kW,22kW`";

  private final SweptSheet subject;

  /** About the values themselves, since the sweep checks the sheet with only the first. */
  final Problems warnings = new Problems();

  Axes(SweptSheet subject) {
    this.subject = subject;
  }

  private record Probed(Axis.Datum datum, Object value) {}

  Axis vary(String option) {
    Span whole = new Span(Source.of("--vary", option), 0, option.length());
    int equals = option.indexOf('=');
    if (equals < 1) {
      throw Refusal.of("syntax", whole, "expected a name, `=` and values", FORMS);
    }
    String name = Names.canonical(option.substring(0, equals).strip());
    Matcher range = RANGE.matcher(option.substring(equals + 1));
    if (!range.matches()) {
      boolean text = subject.holdsText().getOrDefault(name, false);
      List<Probed> probed =
          split(option.substring(equals + 1), ',').stream()
              .map(
                  value ->
                      probe(
                          "--vary", name, text && !value.startsWith("\"") ? quoted(value) : value))
              .toList();
      return new Axis.Listed(
          List.of(probed.get(0).datum()), List.of(probed.stream().map(Probed::value).toList()));
    }
    Probed first = probe("--vary", name, range.group(1));
    Probed last = probe("--vary", name, range.group(2));
    int size = range.group(3) == null ? 0 : Integer.parseInt(range.group(3));
    if (!(first.value() instanceof Double low)
        || !(last.value() instanceof Double high)
        || size < (low.equals(high) ? 1 : 2)) {
      throw Refusal.of(
          "syntax", whole, "a range needs two numbers, and after `:` a count of 2 or more", FORMS);
    }
    Axis.Datum datum = low == 0 ? last.datum() : first.datum();
    return new Axis.Range(
        List.of(datum), Figures.in(datum.unit(), low), Figures.in(datum.unit(), high), size);
  }

  /** Splits at the separators that stand outside brackets and quotes. */
  static List<String> split(String text, char separator) {
    List<String> parts = new ArrayList<>();
    int depth = 0;
    int start = 0;
    boolean quoted = false;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      quoted ^= c == '"';
      depth += quoted ? 0 : c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
      if (c == separator && depth == 0 && !quoted) {
        parts.add(text.substring(start, at).strip());
        start = at + 1;
      }
    }
    parts.add(text.substring(start).strip());
    return parts;
  }

  private static String quoted(String text) {
    return '"' + text.replace("\"", "\\\"") + '"';
  }

  private Probed probe(String origin, String name, String text) {
    Source sample = Source.of(origin, name + "=" + text);
    Problems found = new Problems();
    Program program = subject.check(List.of(sample), List.of(), found);
    found.list().stream().filter(own -> own.span().source() == sample).forEach(warnings::add);
    Variable variable = SweptSheet.variable(program, name);
    CaseRunner runner = new CaseRunner(program, List.of());
    runner.runAsFarAs(variable);
    Object value = runner.get(variable.calculated());
    if (!(value instanceof Double || value instanceof String)) {
      throw Refusal.of(
          "type-mismatch",
          new Span(sample, 0, sample.text().length()),
          "only one number or one text can be varied",
          FORMS);
    }
    Unit unit =
        variable.unit() != null
            ? variable.unit()
            : Customary.unit(variable.type().dimension(), variable.type().kind(), false, 1);
    return new Probed(new Axis.Datum(name, unit, sample), value);
  }

  /** The datum that a column of cases stands for. A column of text has no unit. */
  Axis.Datum datum(String file, String name, @Nullable Unit unit, String firstCell) {
    // A 1 stands for the column, since a bare 0 would pass for any dimension.
    Axis.Datum probed =
        probe(file, name, unit == null ? quoted(firstCell) : "1 " + unit.ascii()).datum();
    return new Axis.Datum(probed.name(), unit == null ? Unit.ONE : unit, probed.sample());
  }

  /** The checker's refusal of a name that the worksheet does not have; null if it has it. */
  @Nullable Problem unknown(String file, String name) {
    try {
      subject.check(List.of(Source.of(file, name + "=1")), List.of(), new Problems());
      return null;
    } catch (Refusal refusal) {
      return refusal.diagnostics().stream()
          .filter(fault -> fault.code().equals("unknown-name"))
          .findFirst()
          .orElse(null);
    }
  }

  /** Whether the checker doubts this plain number, for a datum that was typed in per cent. */
  boolean lacksPercent(String file, String name, String number) {
    Source sample = Source.of(file, name + "=" + number);
    Problems found = new Problems();
    subject.check(List.of(sample), List.of(), found);
    return found.list().stream()
        .anyMatch(
            own -> own.span().source() == sample && own.code().equals("percent-without-unit"));
  }
}
