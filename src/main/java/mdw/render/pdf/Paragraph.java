package mdw.render.pdf;

import java.util.ArrayList;
import java.util.List;

/** Gathers words and formulas in mixed styles, with one space wherever the text has any. */
final class Paragraph {
  private final Letters letters;
  private final List<Piece> pieces = new ArrayList<>();
  private double space;
  private int cost = Piece.TIED;

  Paragraph(Letters letters) {
    this.letters = letters;
  }

  void add(String text, TextStyle style) {
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      if (i == text.length() || Character.isWhitespace(text.charAt(i))) {
        add(letters.word(text.substring(start, i), style));
        if (i < text.length() && cost != Piece.FORCED) {
          space = style.space();
          cost = Piece.FREE;
        }
        start = i + 1;
      }
    }
  }

  void add(List<Piece> more) {
    if (!more.isEmpty()) {
      Piece.append(pieces, space, cost, more);
      space = 0;
      cost = Piece.TIED;
    }
  }

  void newLine() {
    cost = Piece.FORCED;
  }

  /** The pieces so far, which the caller may change. */
  List<Piece> pieces() {
    return pieces;
  }
}
