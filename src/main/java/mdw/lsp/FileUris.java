package mdw.lsp;

import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mdw.source.Workspace;
import org.jspecify.annotations.Nullable;

/** Finds the file at an editor's address, of which Java takes only the strictest spelling. */
final class FileUris {
  private static final Pattern FILE =
      Pattern.compile("(?is)file:(?://(?:localhost(?=/)|([^/]*)))?(/.*)");
  private static final Pattern UNESCAPED = Pattern.compile("[^\\w/:.~%-]+|%(?!\\p{XDigit}{2})");

  private FileUris() {}

  /** As {@link Workspace#locate} gives it; null for a text that is in no file of this machine. */
  static @Nullable Path pathOf(String uri) {
    Matcher file = FILE.matcher(uri);
    if (!file.matches()) {
      return null;
    }
    String host = file.group(1) == null ? "" : file.group(1);
    String path = UNESCAPED.matcher(file.group(2)).replaceAll(found -> escaped(found.group()));
    try {
      return Workspace.locate(Path.of(URI.create("file://" + host + path)));
    } catch (IllegalArgumentException noPath) {
      return null;
    }
  }

  private static String escaped(String text) {
    return HexFormat.of().withPrefix("%").formatHex(text.getBytes(StandardCharsets.UTF_8));
  }
}
