package mdw.source;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

/** Writes files so that a fault or a crash loses neither the old content nor the new. */
public final class AtomicFiles {
  /** Writes share it. The end of the process takes it for good. */
  private static final ReadWriteLock RUNNING = new ReentrantReadWriteLock(true);

  private static boolean exitWaits;

  private AtomicFiles() {}

  /** Whether this is a device or a pipe, which is written to and never replaced. */
  public static boolean isStream(Path file) {
    return Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
  }

  /**
   * Makes Ctrl-C wait for a write that has begun, and let no other begin. It is for the command to
   * ask, since another program may write its reports while it exits.
   */
  public static synchronized void finishBeforeExit() throws InterruptedIOException {
    if (!exitWaits) {
      try {
        Runtime.getRuntime().addShutdownHook(new Thread(RUNNING.writeLock()::lock));
      } catch (IllegalStateException exiting) {
        throw new InterruptedIOException("mdw was interrupted");
      }
      exitWaits = true;
    }
  }

  /**
   * Replaces the files in the map's order, but none until all are safely on disk. A link is
   * followed, and a file keeps its owner, group, permissions and other names.
   */
  public static void write(Map<Path, byte[]> files) throws IOException {
    Map<Path, byte[]> stored = new LinkedHashMap<>();
    for (Map.Entry<Path, byte[]> file : files.entrySet()) {
      // A pipe may never be read, so nothing must wait for it.
      if (isStream(file.getKey())) {
        Files.write(file.getKey(), file.getValue(), StandardOpenOption.WRITE);
      } else {
        stored.put(file.getKey(), file.getValue());
      }
    }
    RUNNING.readLock().lock();
    try {
      replace(stored);
    } finally {
      RUNNING.readLock().unlock();
    }
  }

  private static void replace(Map<Path, byte[]> files) throws IOException {
    List<Replacement> replacements = new ArrayList<>();
    try {
      for (Map.Entry<Path, byte[]> file : files.entrySet()) {
        Replacement replacement = new Replacement(file.getKey(), file.getValue());
        replacements.add(replacement);
        replacement.prepare();
      }
      for (Replacement replacement : replacements) {
        replacement.commit();
      }
    } finally {
      for (Replacement replacement : replacements) {
        replacement.discardDraft();
      }
    }
  }
}
