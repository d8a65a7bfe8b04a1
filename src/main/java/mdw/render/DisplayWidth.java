package mdw.render;

/** How many columns of a terminal a text takes. */
public final class DisplayWidth {
  private DisplayWidth() {}

  public static int of(CharSequence text) {
    return of(text.toString(), 0, text.length());
  }

  public static int of(String text, int start, int end) {
    int width = 0;
    for (int i = start; i < end; ) {
      if (isEveryday(text.charAt(i))) {
        i++;
        width++;
      } else {
        int c = text.codePointAt(i);
        i += Character.charCount(c);
        width += of(c);
      }
    }
    return width;
  }

  /** Latin, Greek, and raised, lowered and mathematical signs need no look-up. */
  private static boolean isEveryday(int c) {
    return c < 0x300
        || (c >= 0x370 && c < 0x400)
        || (c >= 0x2070 && c < 0x20D0)
        || (c >= 0x2100 && c < 0x2300);
  }

  private static int of(int c) {
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.FORMAT) {
      return 0;
    }
    boolean wide =
        (c >= 0x1100 && c <= 0x115F)
            || (c >= 0x2E80 && c <= 0xA4CF)
            || (c >= 0xAC00 && c <= 0xD7A3)
            || (c >= 0xF900 && c <= 0xFAFF)
            || (c >= 0xFE30 && c <= 0xFE6F)
            || (c >= 0xFF00 && c <= 0xFF60)
            || (c >= 0xFFE0 && c <= 0xFFE6)
            || (c >= 0x1F300 && c <= 0x1FAFF)
            || (c >= 0x20000 && c <= 0x3FFFD);
    return wide ? 2 : 1;
  }
}
