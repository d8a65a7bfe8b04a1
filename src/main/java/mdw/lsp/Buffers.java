package mdw.lsp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mdw.source.Decoder;
import mdw.source.InputException;
import mdw.source.Source;
import mdw.source.Span;
import mdw.source.Storage;
import mdw.source.Workspace;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.jspecify.annotations.Nullable;

/** The open texts, which hide the files on disk, and the latest analysis of each. */
final class Buffers {
  /** An analysis, and the state of each file when it was read. */
  private record Cached(Analysis analysis, Map<Path, Object> stamps) {}

  private final LibraryView shelf;
  private final Map<String, Buffer> byUri = new LinkedHashMap<>();
  private final Map<Path, Buffer> byPath = new HashMap<>();
  private final Map<String, Cached> analyses = new HashMap<>();

  Buffers(LibraryView shelf) {
    this.shelf = shelf;
  }

  void put(Buffer buffer) {
    close(buffer.uri());
    byUri.put(buffer.uri(), buffer);
    if (buffer.path() != null) {
      byPath.put(buffer.path(), buffer);
    }
  }

  void edit(String uri, @Nullable Integer version, TextDocumentContentChangeEvent change) {
    Buffer open = byUri.get(uri);
    if (change.getRange() == null) {
      put(Buffer.of(uri, version, change.getText()));
    } else if (open != null) {
      put(open.edited(version, change.getRange(), change.getText()));
    }
  }

  void close(String uri) {
    Buffer closed = byUri.remove(uri);
    analyses.remove(uri);
    if (closed != null) {
      byPath.remove(closed.path(), closed);
    }
  }

  List<Buffer> worksheets() {
    return byUri.values().stream().filter(Buffer::isWorksheet).toList();
  }

  /** The open buffer of a file, or else its text on disk; null if it cannot be read. */
  @Nullable Buffer read(Path file) {
    Buffer open = byPath.get(file);
    try {
      return open != null
          ? open
          : new Buffer(
              file.toUri().toString(),
              file,
              null,
              Decoder.decode(file.toString(), file, Storage.fromDisk(file)).text());
    } catch (IOException | InputException unreadable) {
      return null;
    }
  }

  /** Up to date with every file that the worksheet reads. */
  @Nullable Analysis analysis(String uri) {
    Buffer buffer = byUri.get(uri);
    if (buffer == null || !buffer.isWorksheet()) {
      return null;
    }
    Cached cached = analyses.get(uri);
    if (cached == null
        || cached.stamps().entrySet().stream()
            .anyMatch(read -> !read.getValue().equals(stamp(read.getKey())))) {
      Map<Path, Object> stamps = new HashMap<>();
      Analysis analysis =
          analyse(
              buffer,
              file -> {
                stamps.putIfAbsent(file, stamp(file));
                return bytes(file);
              });
      cached = new Cached(analysis, stamps);
      analyses.put(uri, cached);
    }
    return cached.analysis();
  }

  /** An analysis that is not kept, in which some files may have other texts. */
  Analysis trial(Buffer buffer, Map<Path, Buffer> replaced) {
    return analyse(
        buffer,
        file -> {
          Buffer other = replaced.get(file);
          return other == null ? bytes(file) : other.bytes();
        });
  }

  private Analysis analyse(Buffer buffer, Storage storage) {
    Path path = buffer.path();
    Workspace workspace =
        path != null && shelf.holds(path)
            ? Workspace.under(shelf.folder())
            : Workspace.around(path == null ? Path.of("") : path);
    return new Analysis(
        buffer,
        workspace.readingWith(file -> file.equals(path) ? buffer.bytes() : storage.read(file)));
  }

  private byte[] bytes(Path file) throws IOException {
    Buffer open = byPath.get(file);
    return open == null ? Storage.fromDisk(file) : open.bytes();
  }

  private Object stamp(Path file) {
    Buffer open = byPath.get(file);
    if (open != null) {
      return open.text();
    }
    try {
      BasicFileAttributes state = Files.readAttributes(file, BasicFileAttributes.class);
      return Arrays.asList(state.lastModifiedTime(), state.size(), state.fileKey());
    } catch (IOException missing) {
      return List.of();
    }
  }

  /** A file that is open keeps the address that the editor knows it by. */
  Location location(Span span) {
    Source source = span.source();
    Path path = LibraryView.isLibrary(source) ? shelf.copyOf(source) : source.path();
    Buffer open = byPath.get(path);
    String uri = open != null ? open.uri() : path == null ? source.name() : path.toUri().toString();
    return new Location(uri, Positions.range(span));
  }
}
