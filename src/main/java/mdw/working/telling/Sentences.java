package mdw.working.telling;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import mdw.working.document.Inline;
import mdw.working.notation.Ascii;
import mdw.working.notation.Notation;
import org.jspecify.annotations.Nullable;

/** Builds sentences of words and formulas. */
final class Sentences {
  private Sentences() {}

  /** Each part is a notation or a string. */
  static List<Inline> of(Object... parts) {
    List<Inline> inlines = new ArrayList<>();
    for (Object part : parts) {
      if (part instanceof Notation notation) {
        inlines.add(new Inline.Formula(notation));
      } else if (!part.equals("")) {
        inlines.add(new Inline.Words(part.toString()));
      }
    }
    return inlines;
  }

  /** The same as text, to tell one sentence from another. */
  static String plain(Object... parts) {
    StringBuilder text = new StringBuilder();
    for (Object part : parts) {
      text.append(part instanceof Notation notation ? Ascii.of(notation) : part);
    }
    return text.toString();
  }

  /** "a", "a and b", "a, b and c". */
  static String list(List<String> items) {
    int last = items.size() - 1;
    return last == 0
        ? items.get(0)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /** The name of a method, or null where the label has said as much. */
  static @Nullable String method(@Nullable String method, @Nullable String label) {
    if (method == null || label == null) {
      return method;
    }
    String words = " " + label.toLowerCase(Locale.ROOT).replaceAll("[,:;()]", " ") + " ";
    return words.contains(" " + method.toLowerCase(Locale.ROOT) + " ") ? null : method;
  }

  /** A name such as {@code flange_coupling} as the start of a title. */
  static String title(String name) {
    String words =
        name.startsWith("design_") ? name.substring("design_".length()) + " design" : name;
    return Character.toUpperCase(words.charAt(0)) + words.substring(1).replace('_', ' ');
  }
}
