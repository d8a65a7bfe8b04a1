package mdw.render;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import mdw.eval.ColumnValues;
import mdw.eval.Figures;
import mdw.source.Problem;
import mdw.source.Source;
import mdw.source.Span;
import mdw.units.Unit;
import mdw.working.document.Ledger;
import mdw.working.notation.Ascii;
import mdw.working.telling.HeapBudget;
import org.jspecify.annotations.Nullable;

/** Writes the results of a run as one JSON object on one line. */
public final class Json {
  private static final int FORMAT = 1;

  private final JsonWriter json;

  private Json(JsonWriter json) {
    this.json = json;
  }

  /**
   * The object in UTF-8.
   *
   * @throws mdw.source.InputException if it is too long for the heap
   */
  public static byte[] write(Ledger ledger, List<Problem> diagnostics, Source source) {
    Bounded text = new Bounded(source);
    try {
      new Json(new JsonWriter(text)).object(ledger, diagnostics);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.characters.append('\n').toString().getBytes(StandardCharsets.UTF_8);
  }

  /** Lists and texts are written in full, so the count of terms does not bound the length. */
  private static final class Bounded extends Writer {
    /** A character is copied several times on its way out. */
    private final long most = Math.min(Runtime.getRuntime().maxMemory() / 10, 1 << 29);

    private final StringBuilder characters = new StringBuilder();
    private final Source source;

    Bounded(Source source) {
      this.source = source;
    }

    @Override
    public void write(int character) {
      characters.append((char) character);
    }

    @Override
    public void write(char[] text, int start, int length) {
      write(new String(text, start, length), 0, length);
    }

    @Override
    public void write(String text, int start, int length) {
      if (characters.length() + length > most) {
        throw HeapBudget.exceeded(source);
      }
      characters.append(text, start, start + length);
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
  }

  private void object(Ledger ledger, List<Problem> diagnostics) throws IOException {
    boolean errors = diagnostics.stream().anyMatch(Problem::isError);
    json.beginObject().name("format").value(FORMAT);
    json.name("status").value(errors ? "error" : ledger.failed() ? "failed" : "ok");
    json.name("values").beginObject();
    for (Ledger.Value value : ledger.values()) {
      value(value);
    }
    json.endObject().name("steps");
    steps(ledger.steps());
    json.name("checks").beginArray();
    for (Ledger.Check check : ledger.checks()) {
      verdict(check.place(), check.label(), check.passed(), check.erratum());
      json.name("utilisation");
      number(Double.isNaN(check.utilisation()) ? null : check.utilisation());
      json.name("condition")
          .value(Ascii.of(check.condition()))
          .name("comparison")
          .value(Ascii.of(check.comparison()))
          .endObject();
    }
    json.endArray().name("expectations").beginArray();
    for (Ledger.Expectation expectation : ledger.expectations()) {
      verdict(
          expectation.place(), expectation.label(), expectation.passed(), expectation.erratum());
      json.name("name")
          .value(Ascii.of(expectation.subject()))
          .name("actual")
          .value(Ascii.of(expectation.actual()))
          .name("expected")
          .value(Ascii.of(expectation.expected()))
          .endObject();
    }
    json.endArray().name("cautions").beginArray();
    for (Ledger.Caution caution : ledger.cautions()) {
      json.beginObject().name("file").value(caution.place().source().name());
      json.name("line")
          .value(caution.place().line())
          .name("text")
          .value(caution.text())
          .endObject();
    }
    json.endArray().name("diagnostics").beginArray();
    for (Problem diagnostic : diagnostics) {
      diagnostic(diagnostic);
    }
    json.endArray().endObject();
  }

  private void value(Ledger.Value value) throws IOException {
    json.name(value.name())
        .beginObject()
        .name("kind")
        .value(value.role().name().toLowerCase(Locale.ROOT));
    quantity(value.si(), value.unit());
    if (value.calculated() != null) {
      json.name("calculated").beginObject();
      quantity(value.calculated(), value.unit());
      json.endObject();
    }
    if (value.label() != null) {
      json.name("label").value(value.label());
    }
    json.endObject();
  }

  /** Adds a value's members to an open object of another document. */
  public static void quantity(JsonWriter json, Object si, Unit unit) throws IOException {
    new Json(json).quantity(si, unit);
  }

  private void quantity(Object si, Unit unit) throws IOException {
    json.name("value");
    element(si, unit);
    json.name("unit").value(unit.ascii()).name("si");
    element(si, Unit.ONE);
  }

  private void element(@Nullable Object si, Unit unit) throws IOException {
    if (si instanceof List<?> list) {
      json.beginArray();
      for (int i = 0; i < list.size(); i++) {
        element(ColumnValues.find(list, i), unit);
      }
      json.endArray();
    } else if (si instanceof String text) {
      json.value(text);
    } else if (si instanceof Boolean truth) {
      json.value(truth);
    } else {
      number(si instanceof Double number ? (Double) Figures.clean(Figures.in(unit, number)) : null);
    }
  }

  private void number(@Nullable Double number) throws IOException {
    if (number == null) {
      json.nullValue();
    } else if (Math.abs(number) < 1e15 && number == Math.rint(number)) {
      json.value(number.longValue());
    } else {
      json.value(number.doubleValue());
    }
  }

  private void steps(List<Ledger.Step> steps) throws IOException {
    json.beginArray();
    for (Ledger.Step step : steps) {
      json.beginObject().name("name").value(step.name()).name("line").value(step.place().line());
      json.name("formula")
          .value(Ascii.of(step.formula()))
          .name("substituted")
          .value(Ascii.of(step.substituted()));
      if (!step.where().isEmpty()) {
        json.name("where");
        steps(step.where());
      }
      json.endObject();
    }
    json.endArray();
  }

  /** Opens the object of a check or an expectation. */
  private void verdict(Span place, @Nullable String label, boolean passed, boolean erratum)
      throws IOException {
    json.beginObject()
        .name("file")
        .value(place.source().name())
        .name("line")
        .value(place.line())
        .name("label")
        .value(label)
        .name("passed")
        .value(passed)
        .name("erratum")
        .value(erratum);
  }

  private void diagnostic(Problem diagnostic) throws IOException {
    Span span = diagnostic.span();
    json.beginObject()
        .name("severity")
        .value(diagnostic.isError() ? "error" : "warning")
        .name("code")
        .value(diagnostic.code());
    json.name("file")
        .value(span.source().name())
        .name("line")
        .value(span.line())
        .name("column")
        .value(span.column());
    json.name("message")
        .value(diagnostic.message())
        .name("help")
        .value(diagnostic.help())
        .endObject();
  }
}
