package mdw.source;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The one door to files. What a worksheet names must lie under the root. A workspace remembers what
 * it has read, so each run takes a new one.
 */
public final class Workspace {
  private static final long MOST_BYTES_IN_ALL = 5L * Decoder.MOST_BYTES;
  private static final int LONGEST_PATH = 4096;
  private static final int MOST_PARTS = 50;

  private final Path root;
  private final @Nullable Storage storage;
  private final Map<Path, Source> sources = new HashMap<>();
  private final Set<Path> asked = new LinkedHashSet<>();
  private final Map<String, Source> parts = new HashMap<>();
  private long bytesInAll;
  private int partsRead;

  /** Makes text of a part of a file that is none, such as a sheet of a workbook. */
  public interface PartReader {
    Source read(String name, Path file, byte[] bytes);
  }

  private Workspace(Path root, @Nullable Storage storage) {
    this.root = root;
    this.storage = storage;
  }

  /** A workspace whose root is the file's git work tree, or else its folder. */
  public static Workspace around(Path file) {
    Path real = locate(file);
    Path parent = real.getParent();
    Path folder = parent == null || Files.isDirectory(real) ? real : parent;
    for (Path above = folder; above != null; above = above.getParent()) {
      if (Files.exists(above.resolve(".git"))) {
        return new Workspace(above, null);
      }
    }
    return new Workspace(folder, null);
  }

  public static Workspace under(Path root) {
    return new Workspace(locate(root), null);
  }

  /** A new workspace with the same root, whose files come from elsewhere than the disk. */
  public Workspace readingWith(Storage other) {
    return new Workspace(root, other);
  }

  /** The absolute path of a file with every link resolved, as far as the file exists. */
  public static Path locate(Path file) {
    Path absolute = file.toAbsolutePath();
    for (Path part = absolute; part != null; part = part.getParent()) {
      try {
        Path real = part.toRealPath();
        int names = absolute.getNameCount();
        int found = part.getNameCount();
        return found == names ? real : real.resolve(absolute.subpath(found, names)).normalize();
      } catch (IOException missing) {
        // The folder above it may exist.
      }
    }
    return absolute.normalize();
  }

  public Path root() {
    return root;
  }

  /**
   * The main worksheet, which may lie anywhere because the user named it.
   *
   * @throws InputException if it cannot be read
   */
  public synchronized Source open(Path file) {
    String name = file.toString();
    return source(Decoder.wholeFile(name), name, name, locate(file));
  }

  /**
   * A file of any size that the user named, from the disk.
   *
   * @throws InputException if it cannot be read
   */
  public synchronized LongText openLong(Path file) throws IOException {
    String name = file.toString();
    Path real = locate(file);
    return new LongText(name, real, readStart(Decoder.wholeFile(name), name, real));
  }

  /**
   * A file that a worksheet names. One file always gives the same object.
   *
   * @throws InputException if it cannot be read or lies outside the root
   */
  public synchronized Source open(Span at, String relativePath) {
    Path file = confined(at, relativePath);
    return source(at, relativePath, shownName(at.source(), file), file);
  }

  /** A part of a file that a worksheet names, under the rules of {@link #open(Span, String)}. */
  public synchronized Source openPart(
      Span at, String relativePath, String part, PartReader reader) {
    Path file = confined(at, relativePath);
    String key = file + "\0" + part;
    Source source = parts.get(key);
    if (source == null) {
      if (++partsRead > MOST_PARTS) {
        throw fault(
            "limit-exceeded", at, "this worksheet reads more than 50 sheets of workbooks", null);
      }
      source = reader.read(shownName(at.source(), file), file, read(at, relativePath, file));
      parts.put(key, source);
    }
    return source;
  }

  /** A part of a file that the user named. */
  public synchronized Source openPart(Path file, PartReader reader) {
    String name = file.toString();
    Path real = locate(file);
    return reader.read(name, real, read(Decoder.wholeFile(name), name, real));
  }

  /** The bytes of a file that a worksheet names, under the rules of {@link #open(Span, String)}. */
  public synchronized byte[] bytes(Span at, String relativePath) {
    return read(at, relativePath, confined(at, relativePath));
  }

  /** Every file asked for so far, also those that were missing. */
  public synchronized Set<Path> filesRead() {
    return Collections.unmodifiableSet(new LinkedHashSet<>(asked));
  }

  private Source source(Span at, String typed, String name, Path file) {
    Source source = sources.get(file);
    if (source == null) {
      source = Decoder.decode(name, file, read(at, typed, file));
      sources.put(file, source);
    }
    return source;
  }

  /** A path that leads to the file from where the user stands. */
  private static String shownName(Source user, Path file) {
    Path userPath = user.path();
    try {
      if (userPath != null && Path.of(user.name()).isAbsolute()) {
        return file.toString();
      }
      return locate(Path.of("")).relativize(file).toString();
    } catch (IllegalArgumentException onAnotherDrive) {
      return file.toString();
    }
  }

  private Path confined(Span at, String typed) {
    String slashed = typed.replace('\\', '/');
    if (slashed.isBlank() || slashed.length() > LONGEST_PATH) {
      throw fault("file-not-found", at, "this is not the name of a file", null);
    }
    // Merely looking at a network path would open a connection.
    if (slashed.startsWith("//")) {
      throw outside(at, typed);
    }
    Path user = at.source().path();
    Path file;
    try {
      Path named = user == null ? Path.of(slashed) : user.resolveSibling(slashed);
      file = locate(named.toAbsolutePath().normalize());
    } catch (InvalidPathException e) {
      String help = "if the name has accents, use a UTF-8 locale, such as LC_ALL=C.UTF-8";
      throw fault("file-not-found", at, "`" + typed + "` cannot name a file on this system", help);
    }
    if (!file.startsWith(root)) {
      throw outside(at, typed);
    }
    for (Path part : root.relativize(file)) {
      if (part.toString().equalsIgnoreCase(".git")) {
        throw fault("outside-root", at, "a worksheet may not read git's own files", null);
      }
    }
    return file;
  }

  private static InputException outside(Span at, String typed) {
    return fault(
        "outside-root",
        at,
        "`" + typed + "` leads outside the folder that this worksheet may read",
        "a worksheet reads only under its git work tree, or else its own folder; move the file"
            + " there, or name a wider folder with `--root`");
  }

  private byte[] read(Span at, String typed, Path file) {
    asked.add(file);
    if (bytesInAll >= MOST_BYTES_IN_ALL) {
      throw fault("limit-exceeded", at, "this worksheet reads more than 50 MB of files", null);
    }
    byte[] bytes = readStart(at, typed, file);
    bytesInAll += bytes.length;
    if (bytes.length > Decoder.MOST_BYTES) {
      throw Decoder.tooLarge(at, typed);
    }
    return bytes;
  }

  private byte[] readStart(Span at, String typed, Path file) {
    try {
      return storage == null ? Storage.fromDisk(file) : storage.read(file);
    } catch (NoSuchFileException | FileNotFoundException e) {
      String near = nearFile(file);
      throw fault(
          "file-not-found",
          at,
          "there is no file `" + typed + "`",
          near != null
              ? near
              : "check the path; in a worksheet it starts from the worksheet's own folder");
    } catch (IOException e) {
      throw fault("unreadable-file", at, "cannot read `" + typed + "`: " + Storage.reason(e), null);
    }
  }

  private @Nullable String nearFile(Path missing) {
    Path folder = missing.getParent();
    String[] names = folder == null || !folder.startsWith(root) ? null : folder.toFile().list();
    if (names == null) {
      return null;
    }
    String name = String.valueOf(missing.getFileName());
    List<String> present = Arrays.asList(names);
    String near = present.contains(name + ".mdw") ? name + ".mdw" : Spelling.nearest(name, present);
    return near == null ? null : "did you mean `" + near + "`?";
  }

  private static InputException fault(String code, Span at, String message, @Nullable String help) {
    return new InputException(Problem.error(code, at, message).withHelp(help));
  }
}
