package mdw.lsp;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import mdw.source.Source;
import mdw.source.Workspace;
import org.eclipse.lsp4j.Range;
import org.jspecify.annotations.Nullable;

/**
 * A text as the editor holds it.
 *
 * @param path as {@link Workspace#locate} gives it; null for a text that is in no file
 */
record Buffer(String uri, @Nullable Path path, @Nullable Integer version, String text) {
  static Buffer of(String uri, @Nullable Integer version, String text) {
    return new Buffer(uri, FileUris.pathOf(uri), version, Objects.requireNonNull(text));
  }

  /** Whole texts are asked for, but a part must never be taken for the whole. */
  Buffer edited(@Nullable Integer newVersion, Range range, String replacement) {
    Source old = Source.of(uri, text);
    String lines =
        old.text().substring(0, Positions.offset(old, range.getStart()))
            + Source.of(uri, replacement).text()
            + old.text().substring(Positions.offset(old, range.getEnd()));
    return new Buffer(uri, path, newVersion, withLineEnds(lines));
  }

  boolean isWorksheet() {
    return !uri.toLowerCase(Locale.ROOT).endsWith(".csv");
  }

  byte[] bytes() {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  /** New text for this buffer, with its kind of line end. */
  String withLineEnds(String lines) {
    return text.contains("\r\n") ? lines.replace("\n", "\r\n") : lines;
  }
}
