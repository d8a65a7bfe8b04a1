package mdw.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import mdw.render.Printable;
import mdw.source.Storage;

/** The standard streams. Text is always UTF-8, and nothing is buffered. */
final class Console {
  private final InputStream in;
  private final OutputStream out;
  private final OutputStream err;
  private final Terminal terminal;
  private volatile boolean outClosed;

  Console(InputStream in, OutputStream out, OutputStream err, Terminal terminal) {
    this.in = in;
    this.out = out;
    this.err = err;
    this.terminal = terminal;
  }

  InputStream in() {
    return in;
  }

  /** Standard output itself, for a protocol that handles its own failures. */
  OutputStream out() {
    return out;
  }

  Terminal terminal() {
    return terminal;
  }

  void print(String text) {
    write(text.getBytes(StandardCharsets.UTF_8));
  }

  /** Writes to standard output. Once its reader has gone, the rest is dropped quietly. */
  void write(byte[] bytes) {
    if (outClosed) {
      return;
    }
    try {
      out.write(bytes);
      out.flush();
    } catch (IOException e) {
      outClosed = true;
      if (!isClosedPipe(Storage.reason(e))) {
        throw new CommandException("cannot write the output: " + Storage.reason(e));
      }
    }
  }

  /**
   * Java has no type for this fault, and the system words it in the user's language. So a pipe is
   * broken on purpose, to learn the words.
   */
  private static boolean isClosedPipe(String reason) {
    if (reason.contains("pipe")) {
      return true;
    }
    try {
      Pipe pipe = Pipe.open();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        pipe.source().close();
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException broken) {
      return reason.equals(Storage.reason(broken));
    }
  }

  /** JSON may hold some characters that steer a terminal, so there they are escaped as well. */
  void writeJson(byte[] json) {
    if (!terminal.out()) {
      write(json);
      return;
    }
    StringBuilder shown = new StringBuilder();
    for (char c : new String(json, StandardCharsets.UTF_8).toCharArray()) {
      String alone = String.valueOf(c);
      boolean harmless = Character.isSurrogate(c) || Printable.lines(alone).equals(alone);
      shown.append(harmless ? alone : "\\u" + HexFormat.of().toHexDigits(c));
    }
    print(shown.toString());
  }

  /** Whether nobody reads standard output any more, so that long work may stop. */
  boolean isOutClosed() {
    return outClosed;
  }

  void printErr(String text) {
    try {
      err.write(text.getBytes(StandardCharsets.UTF_8));
      err.flush();
    } catch (IOException e) {
      // There is nowhere left to say so; the exit status still tells.
    }
  }

  void error(String message) {
    printErr("mdw: error: " + Printable.line(message) + "\n");
  }

  void error(CommandException mistake) {
    printErr("mdw: error: " + mistake.text() + "\n");
  }

  void warning(String message) {
    printErr("mdw: warning: " + Printable.line(message) + "\n");
  }
}
