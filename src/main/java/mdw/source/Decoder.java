package mdw.source;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Turns a file's bytes into text, whichever way an editor or spreadsheet saved them. */
public final class Decoder {
  /** The size of the largest input. Whoever reads a stream need take only one byte more. */
  public static final int MOST_BYTES = 10 << 20;

  private static final char MARK = '\uFEFF';
  private static final char UNREADABLE = '\uFFFD';
  private static final String DOS_END_OF_FILE = "\u001A";
  private static final String SAVE_AS_TEXT = "save it as plain text, or a table as CSV, in UTF-8";

  private Decoder() {}

  /**
   * The text of a file.
   *
   * @throws InputException if it is too large, damaged or not text
   */
  public static Source decode(String name, @Nullable Path path, byte[] bytes) {
    if (bytes.length > MOST_BYTES) {
      throw tooLarge(wholeFile(name), name);
    }
    refuseOtherFormats(name, bytes);
    Charset charset = charset(bytes);
    String text = withoutEnd(withoutMarks(new String(bytes, charset)));
    Source source = new Source(name, path, text, 1, isWestern(charset), null);
    refuseMisread(source, charset);
    return source;
  }

  static String withoutMarks(String text) {
    int start = 0;
    while (start < text.length() && text.charAt(start) == MARK) {
      start++;
    }
    return text.substring(start);
  }

  static String withoutEnd(String text) {
    return text.endsWith(DOS_END_OF_FILE) ? text.substring(0, text.length() - 1) : text;
  }

  static void refuseOtherFormats(String name, byte[] start) {
    String format = otherFormat(start);
    if (format != null) {
      throw notText(wholeFile(name), "this is " + format + ", not plain text", SAVE_AS_TEXT);
    }
  }

  static void refuseMisread(Source source, Charset charset) {
    refuseNonText(source);
    if (isWestern(charset)) {
      refuseOtherAlphabets(source);
    }
  }

  static boolean isWestern(Charset charset) {
    return !charset.name().startsWith("UTF");
  }

  /**
   * The bytes of a new text, in the encoding, byte-order mark and line ends of the file it
   * replaces. A text that the old encoding cannot hold is written in UTF-8.
   */
  public static byte[] encodeLike(byte[] original, String text) {
    Charset charset = charset(original);
    String old = new String(original, charset);
    int carriage = old.indexOf('\r');
    int feed = old.indexOf('\n');
    String lineEnd =
        carriage < 0 || (feed >= 0 && feed < carriage)
            ? "\n"
            : feed == carriage + 1 ? "\r\n" : "\r";
    String mark = old.indexOf(MARK) == 0 ? String.valueOf(MARK) : "";
    String saved = mark + text.replace("\n", lineEnd);
    return saved.getBytes(charset.newEncoder().canEncode(saved) ? charset : StandardCharsets.UTF_8);
  }

  private static Charset charset(byte[] bytes) {
    Charset wide = wideCharset(bytes);
    if (wide != null) {
      return wide;
    }
    if (new String(bytes, StandardCharsets.UTF_8).indexOf(UNREADABLE) < 0) {
      return StandardCharsets.UTF_8;
    }
    try {
      return narrowCharset(new ByteArrayInputStream(bytes));
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  /** UTF-16 or UTF-32, which the start of a file shows; else null. */
  static @Nullable Charset wideCharset(byte[] bytes) {
    String start = start(bytes);
    if (start.startsWith("ÿþ\0\0") || start.startsWith("\0\0þÿ")) {
      return Charset.forName(bytes[0] == 0 ? "UTF-32BE" : "UTF-32LE");
    }
    if (start.startsWith("ÿþ") || (!start.startsWith("þÿ") && mostlyZero(bytes, 1))) {
      return StandardCharsets.UTF_16LE;
    }
    if (start.startsWith("þÿ") || mostlyZero(bytes, 0)) {
      return StandardCharsets.UTF_16BE;
    }
    return null;
  }

  /** Whether every second byte is zero as often as in UTF-16 without a mark. */
  private static boolean mostlyZero(byte[] bytes, int first) {
    int pairs = Math.min(bytes.length / 2, 256);
    int excess = 0;
    for (int pair = 0; pair < pairs; pair++) {
      excess += (bytes[2 * pair + first] == 0 ? 1 : 0) - (bytes[2 * pair + 1 - first] == 0 ? 1 : 0);
    }
    return excess * 8 > pairs;
  }

  /**
   * Windows-1252 if bytes beyond ASCII occur, and never as UTF-8. A mixture of the two is damage,
   * which reading it as UTF-8 brings to light.
   */
  static Charset narrowCharset(InputStream bytes) throws IOException {
    Reader text =
        new InputStreamReader(
            bytes,
            StandardCharsets.UTF_8
                .newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .replaceWith("\0"));
    char[] buffer = new char[8192];
    boolean malformed = false;
    for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
      for (int at = 0; at < count; at++) {
        if (buffer[at] >= 0x80) {
          return StandardCharsets.UTF_8;
        }
        malformed |= buffer[at] == 0;
      }
    }
    return malformed ? Charset.forName("windows-1252") : StandardCharsets.UTF_8;
  }

  private static String start(byte[] bytes) {
    return new String(bytes, 0, Math.min(bytes.length, 8), StandardCharsets.ISO_8859_1);
  }

  private static @Nullable String otherFormat(byte[] bytes) {
    String start = start(bytes);
    if (start.startsWith("PK\3\4") || start.startsWith("ÐÏ\21à")) {
      return "a spreadsheet, a word processor's document or an archive";
    }
    if (start.startsWith("%PDF-") || start.startsWith("{\\rtf")) {
      return bytes[0] == '%' ? "a PDF document" : "a rich text document";
    }
    return null;
  }

  private static void refuseNonText(Source source) {
    String text = source.text();
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if ((c >= ' ' && c < 0x7F) || c == '\n' || c == '\t' || c == '\f') {
        continue;
      }
      if (c == UNREADABLE || Character.isISOControl(c)) {
        throw unreadable(new Span(source, at, at + 1));
      }
    }
  }

  /** Western words have few accents in a row; Greek or Cyrillic read as Western has no others. */
  private static void refuseOtherAlphabets(Source source) {
    String text = source.text();
    int run = 0;
    for (int at = 0; at < text.length(); at++) {
      run = text.charAt(at) >= 'À' && text.charAt(at) <= 'ÿ' ? run + 1 : 0;
      if (run == 4) {
        throw notText(
            new Span(source, at + 1 - run, at + 1),
            "this word is in an encoding other than UTF-8, UTF-16 or Windows-1252",
            SAVE_AS_TEXT);
      }
    }
  }

  private static InputException unreadable(Span place) {
    if (place.source().text().indexOf('\0') >= 0) {
      return notText(
          wholeFile(place.source().name()), "this is a binary file, not text", SAVE_AS_TEXT);
    }
    char c = place.text().charAt(0);
    if (c == UNREADABLE) {
      return notText(
          place,
          "this character is damaged, or in another encoding than the rest of the file",
          "type it again and save the file in UTF-8");
    }
    String code = String.format(Locale.ROOT, "U+%04X", (int) c);
    return notText(place, "the text holds the control character " + code, "delete it");
  }

  private static InputException notText(Span place, String message, String help) {
    return new InputException(Problem.error("not-text", place, message).withHelp(help));
  }

  static InputException tooLarge(Span at, String name) {
    return new InputException(
        Problem.error("limit-exceeded", at, "`" + name + "` is larger than the limit of 10 MB"));
  }

  /** The place of a fault that no line of the file can show. */
  public static Span wholeFile(String name) {
    return new Span(Source.of(name, ""), 0, 0);
  }
}
