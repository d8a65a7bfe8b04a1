package mdw.working.telling;

import java.util.ArrayList;
import java.util.List;
import mdw.working.document.Inline;
import mdw.working.notation.Notation;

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

  /** "a", "a and b", "a, b and c". */
  static String list(List<String> items) {
    int last = items.size() - 1;
    return last == 0
        ? items.get(0)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /** A name such as {@code flange_coupling} as the start of a title. */
  static String title(String name) {
    String words =
        name.startsWith("design_") ? name.substring("design_".length()) + " design" : name;
    return Character.toUpperCase(words.charAt(0)) + words.substring(1).replace('_', ' ');
  }
}
