package mdw.source;

import org.jspecify.annotations.Nullable;

/**
 * Notices text that was taken for Windows-1252 but is in another code page. Nearly any bytes are
 * valid in it, so only the company that its characters keep can tell.
 */
public final class CodePages {
  private static final String PUNCTUATION = "\u00A0–—‘’“”„«»…•·×";
  private static final String USUAL_PAIRS = " ±¼ ±½ ±¾ ¼° ½° ¾° ؼ ؽ ؾ ø¼ ø½ ø¾ ²° ³° µ° °± ²³ ¹² ";

  /** First bytes of Japanese characters, whose second byte may be any letter. */
  private static final String NEVER_BEFORE_A_LETTER = "ƒˆ˜‹›‰";

  /** Letters of Polish, Czech and their neighbours. */
  private static final String NEVER_IN_A_WORD = "£¥³¹¼¾¿¯";

  private CodePages() {}

  /** A warning at the first such text in a stretch of a file; null if there is none. */
  public static @Nullable Problem doubt(Span span) {
    if (!span.source().isTakenForWestern()) {
      return null;
    }
    String text = span.source().text();
    for (int at = span.start(); at < span.end(); at++) {
      int end = at;
      while (end < span.end() && text.charAt(end) >= 0x80) {
        end++;
      }
      if (end > at && isForeign(text, at, end)) {
        return Problem.warning(
                "doubtful-encoding",
                new Span(span.source(), at, end),
                "this text is read as Windows-1252, but seems to be in another encoding")
            .withHelp("save the file in UTF-8; a spreadsheet calls that \"CSV UTF-8\"");
      }
      at = end;
    }
    return null;
  }

  /** Judges a run of characters beyond ASCII. */
  private static boolean isForeign(String text, int start, int end) {
    boolean letterBefore = isAsciiLetter(text, start - 1);
    boolean letterAfter = isAsciiLetter(text, end);
    char last = text.charAt(end - 1);
    if (letterAfter && NEVER_BEFORE_A_LETTER.indexOf(last) >= 0) {
      return true;
    }
    if (letterBefore
        && letterAfter
        && NEVER_IN_A_WORD.indexOf(last) >= 0
        && text.charAt(start - 1) != 'm') {
      return true;
    }
    boolean inWord = letterBefore || letterAfter;
    int quotes = 0;
    for (int at = start; at < end; at++) {
      quotes += "‘’“”•".indexOf(text.charAt(at)) >= 0 ? 1 : 0;
      if (at > start && !isUsualPair(text.charAt(at - 1), text.charAt(at), inWord)) {
        return true;
      }
    }
    return quotes > 2;
  }

  private static boolean isUsualPair(char first, char second, boolean inWord) {
    if (PUNCTUATION.indexOf(first) >= 0 || PUNCTUATION.indexOf(second) >= 0) {
      return true;
    }
    if (isAccented(second) && (isAccented(first) || first == '¿' || first == '¡')) {
      return inWord && !(Character.isLowerCase(first) && Character.isUpperCase(second));
    }
    return (inWord && isAccented(first) && "®™²³¹".indexOf(second) >= 0)
        || USUAL_PAIRS.contains(" " + first + second + " ");
  }

  private static boolean isAccented(char c) {
    return c >= 'À' && c != 'ƒ' && c != 'ˆ' && Character.isLetter(c);
  }

  private static boolean isAsciiLetter(String text, int at) {
    return at >= 0
        && at < text.length()
        && text.charAt(at) < 0x80
        && Character.isLetter(text.charAt(at));
  }
}
