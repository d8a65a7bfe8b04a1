package mdw.render;

import java.nio.charset.StandardCharsets;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import mdw.source.Image;
import org.jspecify.annotations.Nullable;

/** The files that go beside a document, under names that need no quoting in any format. */
public final class Companions {
  /** The warning for a picture that was left out. */
  public static final String NO_PLACE =
      "pictures are left out, as they need a file beside the output; name the output with -o";

  private final @Nullable String stem;
  private final Map<String, byte[]> files = new LinkedHashMap<>();
  private final IdentityHashMap<Image, String> pictures = new IdentityHashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private int plots;

  public Companions(Page page) {
    String given = page.stem();
    stem = given == null ? null : safe(given);
  }

  /** Gives the file's name, or null if there is no place for it. */
  public @Nullable String plot(String ending, String content) {
    if (stem == null) {
      return null;
    }
    String name = stem + "-plot-" + ++plots + ending;
    files.put(name, content.getBytes(StandardCharsets.UTF_8));
    return name;
  }

  /** Gives the file's name, or null if there is no place for it. */
  public @Nullable String picture(ProseTree.Picture picture) {
    Image image = picture.image();
    if (stem == null) {
      warnings.add(NO_PLACE);
    } else if (!pictures.containsKey(image)) {
      String ending = image.mediaType().equals("image/png") ? ".png" : ".jpg";
      String name = stem + "-picture-" + (pictures.size() + 1) + ending;
      pictures.put(image, name);
      files.put(name, Upright.of(picture, warnings).bytes());
    }
    return pictures.get(image);
  }

  public Set<String> warnings() {
    return warnings;
  }

  public Map<String, byte[]> files() {
    return files;
  }

  // Other characters are spelt as numbers, so that two documents never share a file.
  private static String safe(String stem) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < stem.length(); i++) {
      char c = stem.charAt(i);
      if ((c < 128 && Character.isLetterOrDigit(c))
          || c == '-'
          || c == '_'
          || (c == '.' && i > 0)) {
        out.append(c);
      } else {
        out.append('+').append(Integer.toHexString(c));
      }
    }
    return out.toString();
  }
}
