package mdw.diff;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Locale;
import mdw.eval.Verdict;
import mdw.render.Json;
import mdw.source.Span;
import org.jspecify.annotations.Nullable;

/** The changes for a program, as one JSON object on one line. */
public final class DiffJson {
  private static final int FORMAT = 1;

  private DiffJson() {}

  public static String of(Changes changes) {
    StringWriter text = new StringWriter();
    try (JsonWriter json = new JsonWriter(text)) {
      json.beginObject().name("format").value(FORMAT).name("changed").value(changes.any());
      for (Changes.Section section : Changes.Section.values()) {
        json.name(section.name().toLowerCase(Locale.ROOT)).beginArray();
        for (Change change : changes.in(section)) {
          write(change, json.beginObject());
          json.endObject();
        }
        json.endArray();
      }
      json.endObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  private static void write(Change change, JsonWriter json) throws IOException {
    if (change instanceof Change.Value value) {
      json.name("name").value(value.name()).name("label").value(value.label());
      reading(value.old(), json.name("old"));
      reading(value.now(), json.name("new"));
      Double percent = value.percent();
      json.name("percent")
          .value(percent == null ? null : (Double) Double.parseDouble(Shape.key(percent)));
    } else if (change instanceof Change.Text text) {
      json.name("name").value(text.name());
      json.name("old").value(text.old()).name("new").value(text.now());
    } else if (change instanceof Change.Caution caution) {
      json.name("name").value(caution.text());
      json.name("change").value(caution.applies() ? "added" : "removed");
      place(caution.applies() ? null : caution.place(), json.name("old"));
      place(caution.applies() ? caution.place() : null, json.name("new"));
    } else if (change instanceof Change.Ruling ruling) {
      json.name("name").value(ruling.name());
      json.name("change").value(ruling.event().name().toLowerCase(Locale.ROOT));
      outcome(ruling.old(), json.name("old"));
      outcome(ruling.now(), json.name("new"));
    }
  }

  private static void place(@Nullable Span place, JsonWriter json) throws IOException {
    if (place == null) {
      json.nullValue();
      return;
    }
    json.beginObject().name("file").value(place.source().name());
    json.name("line").value(place.line()).endObject();
  }

  private static void reading(@Nullable Reading reading, JsonWriter json) throws IOException {
    if (reading == null) {
      json.nullValue();
      return;
    }
    Json.quantity(json.beginObject(), reading.si(), reading.unit());
    json.endObject();
  }

  private static void outcome(@Nullable CheckOutcome outcome, JsonWriter json) throws IOException {
    if (outcome == null) {
      json.nullValue();
      return;
    }
    Verdict verdict = outcome.verdict();
    json.beginObject().name("file").value(verdict.place().source().name());
    json.name("line").value(verdict.place().line()).name("condition").value(outcome.condition());
    json.name("passed").value(verdict.passed()).name("utilisation");
    json.value(Double.isFinite(verdict.utilisation()) ? (Double) verdict.utilisation() : null);
    json.endObject();
  }
}
