package mdw.source;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/**
 * New content for one file. It goes to a draft, which then takes the file's place. Where no draft
 * can pass for the file, the file itself is overwritten, and the draft is a spare copy meanwhile.
 */
final class Replacement {
  /** What users would miss in a new file. A draft has one name, so a hard link shows here too. */
  private static final String IDENTITY = "unix:uid,gid,mode,nlink";

  private final Path target;
  private final byte[] bytes;
  private Path draft;
  private boolean inPlace;
  private boolean draftIsOnlyCopy;

  Replacement(Path file, byte[] bytes) throws IOException {
    this.target = target(file);
    this.bytes = bytes;
    this.draft =
        target.resolveSibling(
            ".mdw-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
  }

  private static Path target(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new FileSystemException(file.toString(), null, "it is a folder");
    }
    if (Files.exists(file)) {
      if (!Files.isWritable(file)) {
        throw new AccessDeniedException(file.toString(), null, "it is read-only");
      }
      return file.toRealPath();
    }
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || !Files.isDirectory(folder)) {
      throw new NoSuchFileException(file.toString(), null, "its folder does not exist");
    }
    return file;
  }

  /** Puts the content safely on disk, and leaves the file alone. */
  void prepare() throws IOException {
    if (!Files.exists(target)) {
      Files.createFile(draft);
    } else if (!draftsTwin()) {
      inPlace = true;
      Files.deleteIfExists(draft);
      draft = privateDraft();
    }
    try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
      fill(channel);
    }
  }

  /** A copy is the only way that Java has to pass on access lists and extended attributes. */
  private boolean draftsTwin() throws IOException {
    try {
      Files.copy(target, draft, StandardCopyOption.COPY_ATTRIBUTES);
    } catch (FileSystemException refused) {
      return false;
    }
    return !target.getFileSystem().supportedFileAttributeViews().contains("unix")
        || Files.readAttributes(draft, IDENTITY).equals(Files.readAttributes(target, IDENTITY));
  }

  private Path privateDraft() throws IOException {
    Path folder = target.getParent();
    return folder != null && Files.isWritable(folder)
        ? Files.createTempFile(folder, ".mdw-", ".tmp")
        : Files.createTempFile("mdw-", ".tmp");
  }

  void commit() throws IOException {
    if (!inPlace) {
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      return;
    }
    try (FileChannel channel = FileChannel.open(target, StandardOpenOption.WRITE)) {
      claimSpace(channel);
      draftIsOnlyCopy = true;
      fill(channel);
      draftIsOnlyCopy = false;
    } catch (IOException e) {
      String rescue = draftIsOnlyCopy ? "; its new content is in `" + draft + "`" : "";
      throw new FileSystemException(target.toString(), null, Storage.reason(e) + rescue);
    }
  }

  /** The file grows first, so that a full disk or quota shows before any old byte is gone. */
  private void claimSpace(FileChannel channel) throws IOException {
    long oldSize = channel.size();
    if (oldSize < bytes.length) {
      try {
        writeFrom((int) oldSize, channel);
        channel.force(false);
      } catch (IOException e) {
        channel.truncate(oldSize);
        throw e;
      }
    }
  }

  private void fill(FileChannel channel) throws IOException {
    writeFrom(0, channel);
    channel.truncate(bytes.length);
    channel.force(false);
  }

  private void writeFrom(int start, FileChannel channel) throws IOException {
    ByteBuffer rest = ByteBuffer.wrap(bytes, start, bytes.length - start);
    while (rest.hasRemaining()) {
      channel.write(rest, rest.position());
    }
  }

  void discardDraft() throws IOException {
    if (!draftIsOnlyCopy) {
      Files.deleteIfExists(draft);
    }
  }
}
