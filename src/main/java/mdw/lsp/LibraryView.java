package mdw.lsp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import mdw.doc.Entry;
import mdw.doc.LibraryContents;
import mdw.doc.TableEntry;
import mdw.library.Library;
import mdw.library.LibraryEntry;
import mdw.library.LibraryFile;
import mdw.source.Source;
import mdw.source.Workspace;
import org.jspecify.annotations.Nullable;

/** The library as an editor needs it: its documentation, and read-only copies of its files. */
final class LibraryView {
  private final Path folder;
  private @Nullable LibraryContents contents;
  private @Nullable Path copies;

  LibraryView(Path cache) {
    folder = Workspace.locate(cache.resolve("library"));
  }

  static boolean isLibrary(Source source) {
    return source.path() == null && source.name().startsWith("stdlib/");
  }

  Path folder() {
    return folder;
  }

  boolean holds(Path file) {
    return file.startsWith(folder);
  }

  LibraryContents contents() {
    if (contents == null) {
      contents = LibraryContents.read();
    }
    return contents;
  }

  /** A table, or else a formula or built-in function. */
  @Nullable Entry entry(String name, boolean table) {
    for (Entry entry : contents().entries()) {
      if (entry.name().equals(name) && (entry instanceof TableEntry) == table) {
        return entry;
      }
    }
    return null;
  }

  /** All files are copied together, so that names can be followed on from there. */
  Path copyOf(Source source) {
    if (copies == null || !Files.exists(copies.resolve(source.name()))) {
      Map<String, String> texts = texts();
      Path edition = folder.resolve(Integer.toHexString(texts.hashCode()));
      texts.forEach((name, text) -> write(edition.resolve(name), text));
      copies = edition;
    }
    return copies.resolve(source.name());
  }

  private static Map<String, String> texts() {
    Map<String, String> texts = new HashMap<>();
    for (String module : Library.moduleNames()) {
      for (LibraryFile file : Objects.requireNonNull(Library.module(module)).withParts()) {
        texts.put(file.source().name(), file.source().text());
        for (LibraryEntry table : file.entries(true).values()) {
          Source cells = table.table().columns().get(0).span().source();
          texts.put(cells.name(), cells.text());
        }
      }
    }
    return texts;
  }

  private static void write(Path file, String text) {
    try {
      if (!Files.exists(file)) {
        Path parent = Files.createDirectories(Objects.requireNonNull(file.getParent()));
        Path draft = Files.writeString(Files.createTempFile(parent, null, null), text);
        draft.toFile().setReadOnly();
        Files.move(draft, file, java.nio.file.StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw ServerThread.refusal(
          "cannot copy the library to "
              + file
              + "; set XDG_CACHE_HOME to a folder that you can write to");
    }
  }
}
