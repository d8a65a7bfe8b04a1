package mdw.source;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;

/** A text file of any length, which is read through a window of whole lines. */
public final class LongText {
  private static final int WINDOW = 100_000;

  private final String name;
  private final Path file;
  private final Charset charset;

  LongText(String name, Path file, byte[] start) throws IOException {
    Decoder.refuseOtherFormats(name, start);
    this.name = name;
    this.file = file;
    Charset wide = Decoder.wideCharset(start);
    try (InputStream in = Files.newInputStream(file)) {
      this.charset = wide != null ? wide : Decoder.narrowCharset(in);
    }
  }

  public String name() {
    return name;
  }

  public Window open() throws IOException {
    return new Window(new InputStreamReader(Files.newInputStream(file), charset));
  }

  /** One reading of the file, from its start. */
  public final class Window implements Closeable {
    private final Reader in;
    private final char[] buffer = new char[8192];
    private final StringBuilder pending = new StringBuilder();
    private int firstLine = 1;
    private boolean started;
    private boolean afterReturn;
    private boolean ended;

    private Window(Reader in) {
      this.in = in;
    }

    /** Whether the lines last given reach the end of the file. */
    public boolean isLast() {
      return ended;
    }

    /** Drops this many characters of the lines last given, and gives the lines from there on. */
    public Source advance(int done) throws IOException {
      for (int at = 0; at < done; at++) {
        firstLine += pending.charAt(at) == '\n' ? 1 : 0;
      }
      pending.delete(0, done);
      while (!ended && pending.length() < WINDOW) {
        readMore();
      }
      int end = ended ? pending.length() : pending.lastIndexOf("\n") + 1;
      String text = pending.substring(0, end == 0 ? pending.length() : end);
      Source lines =
          new Source(
              name,
              file,
              ended ? Decoder.withoutEnd(text) : text,
              firstLine,
              Decoder.isWestern(charset),
              null);
      Decoder.refuseMisread(lines, charset);
      if (end == 0 && !ended) {
        throw new InputException(
            Problem.error(
                    "limit-exceeded",
                    new Span(lines, 0, 1),
                    "this line is longer than 100,000 characters")
                .withHelp("give each row a line of its own"));
      }
      return lines;
    }

    private void readMore() throws IOException {
      int count = in.read(buffer);
      ended = count < 0;
      String text = new String(buffer, 0, Math.max(count, 0));
      text = started ? text : Decoder.withoutMarks(text);
      started = true;
      boolean splitLineEnd = afterReturn && text.startsWith("\n");
      afterReturn = text.endsWith("\r");
      pending.append(Source.withLineFeeds(text.substring(splitLineEnd ? 1 : 0)));
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
