package mdw.source;

/** Tells the numbers among the cells of a table. */
public final class NumericCells {
  private NumericCells() {}

  public static String withHyphens(String text) {
    return text.replace('−', '-').replace('–', '-').replace('‑', '-');
  }

  public static boolean isNumber(String text) {
    int start = afterSign(text, 0);
    int at = afterDigits(text, start);
    int digits = at - start;
    if (text.startsWith(".", at)) {
      int fraction = at + 1;
      at = afterDigits(text, fraction);
      digits += at - fraction;
    }
    if (text.startsWith("e", at) || text.startsWith("E", at)) {
      int exponent = afterSign(text, at + 1);
      at = afterDigits(text, exponent);
      return digits > 0 && at > exponent && at == text.length();
    }
    return digits > 0 && at == text.length();
  }

  /** Whether the text is a number under any convention for commas, points and spaces. */
  public static boolean looksNumeric(String text) {
    return isNumber(text.replace(",", "").replace(".", "").replace(" ", ""));
  }

  public static int afterSign(String text, int at) {
    return at < text.length() && "+-−–‑".indexOf(text.charAt(at)) >= 0 ? at + 1 : at;
  }

  public static int afterDigits(String text, int start) {
    int at = start;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }
}
