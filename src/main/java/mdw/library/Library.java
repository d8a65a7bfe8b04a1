package mdw.library;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import mdw.source.Source;
import org.jspecify.annotations.Nullable;

/** The standard library, which ships in the jar. */
public final class Library {
  private static final String FOLDER = "stdlib/";
  private static final String ENDING = ".mdw";

  // The jar cannot change, so every worksheet in a process shares what has been read from it.
  private static final Map<String, LibraryFile> FILES = new ConcurrentHashMap<>();

  private Library() {}

  public static @Nullable LibraryFile module(String name) {
    return file(FOLDER + name + ENDING);
  }

  static @Nullable LibraryFile file(String path) {
    LibraryFile file = FILES.get(path);
    if (file == null) {
      Source source = resource(path);
      if (source != null) {
        FILES.putIfAbsent(path, new LibraryFile(source));
        file = FILES.get(path);
      }
    }
    return file;
  }

  static @Nullable Source resource(String path) {
    try (InputStream in = Library.class.getModule().getResourceAsStream(path)) {
      return in == null
          ? null
          : Source.of(path, new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The file that a path in a file of the library leads to. */
  public static Source beside(Source libraryFile, String path) {
    LibraryFile file = Objects.requireNonNull(FILES.get(libraryFile.name()));
    return Objects.requireNonNull(resource(file.beside(path)), path);
  }

  /** Whether the text came from the jar, and not from a user. */
  public static boolean holds(Source source) {
    LibraryFile file = FILES.get(source.name());
    return file != null && file.source() == source;
  }

  /** In alphabetical order. */
  public static List<String> moduleNames() {
    Set<String> names = new TreeSet<>();
    for (String file : fileNames()) {
      if (file.endsWith(ENDING) && file.indexOf('/') < 0) {
        names.add(file.substring(0, file.length() - ENDING.length()));
      }
    }
    return List.copyOf(names);
  }

  private static List<String> fileNames() {
    URL folder = Library.class.getClassLoader().getResource(FOLDER);
    if (folder == null) {
      return List.of();
    }
    try {
      if (folder.openConnection() instanceof JarURLConnection connection) {
        connection.setUseCaches(false);
        try (JarFile jar = connection.getJarFile()) {
          return jar.stream()
              .map(JarEntry::getName)
              .filter(name -> name.startsWith(FOLDER))
              .map(name -> name.substring(FOLDER.length()))
              .toList();
        }
      }
      try (Stream<Path> files = Files.list(Path.of(folder.toURI()))) {
        return files.map(file -> file.getFileName().toString()).toList();
      }
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("the standard library cannot be listed", e);
    }
  }

  /** Each name of a table, or else of a formula, with the module that supplies it. */
  public static Map<String, String> suppliers(boolean table) {
    Map<String, String> suppliers = new TreeMap<>();
    for (String name : moduleNames()) {
      for (LibraryFile file : Objects.requireNonNull(module(name)).withParts()) {
        for (String entry : file.entries(table).keySet()) {
          suppliers.putIfAbsent(entry, name);
        }
      }
    }
    return suppliers;
  }
}
