package mdw.render.markdown;

/**
 * Whether a star opens emphasis, closes it or is just a star depends on its neighbours. Where they
 * leave any doubt, emphasis is written with HTML's tags, which Markdown passes on.
 */
final class MarkdownEmphasis {
  private MarkdownEmphasis() {}

  /**
   * @param before the character that will stand before it; a space at the start of a block
   * @param nested whether it stands in other emphasis, which its marks must not close
   */
  static String of(boolean strong, String inner, char before, char after, boolean nested) {
    if (inner.isEmpty()) {
      return "";
    }
    char first = inner.charAt(0);
    char last = inner.charAt(inner.length() - 1);
    String touching = "" + before + first + last + after;
    boolean certain = onlyFaces(first, before) && onlyFaces(last, after);
    boolean alone = !nested && inner.indexOf('*') < 0;
    String mark = "";
    if (touching.indexOf('*') < 0
        && (certain || (alone && faces(first, before) && faces(last, after)))) {
      mark = "*";
    } else if (touching.indexOf('_') < 0 && certain) {
      mark = "_";
    }
    if (mark.isEmpty()) {
      String tag = strong ? "strong" : "em";
      return "<" + tag + ">" + inner + "</" + tag + ">";
    }
    String marks = mark.repeat(strong ? 2 : 1);
    return marks + inner + marks;
  }

  /** Whether a mark between the two can enclose what is on the inner side. */
  private static boolean faces(char inside, char outside) {
    return Character.isLetterOrDigit(inside)
        || (!isSpace(inside) && (isSpace(outside) || isPunctuation(outside)));
  }

  /** Whether it can, and cannot enclose what is on the outer side. */
  private static boolean onlyFaces(char inside, char outside) {
    return isSpace(outside)
        ? !isSpace(inside)
        : isPunctuation(outside) && Character.isLetterOrDigit(inside);
  }

  private static boolean isSpace(char c) {
    return c == '\n' || Character.getType(c) == Character.SPACE_SEPARATOR;
  }

  // Versions of Markdown differ about signs such as ° and ×, so those are not counted on.
  private static boolean isPunctuation(char c) {
    return (c > ' ' && c < 127 && !Character.isLetterOrDigit(c)) || "‘’“”–—…".indexOf(c) >= 0;
  }
}
