package mdw.render.pdf;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import mdw.render.Printable;

/** Turns plain text into pieces. */
final class Letters {
  /** A longer word is cut into pieces of this width, so that it fits the narrowest column. */
  static final double WIDEST = 36;

  static final double ASCENT = 0.74;
  static final double DESCENT = 0.23;

  private final Fonts fonts;

  Letters(Fonts fonts) {
    this.fonts = fonts;
  }

  /** A short text of the writer's own, which is never broken. */
  Box box(String text, TextStyle style) {
    List<Box> boxes = new ArrayList<>();
    for (Piece piece : word(text, style)) {
      boxes.add(piece.box());
    }
    return Box.row(boxes);
  }

  /** Text that may break at its spaces, and has none at its ends. */
  List<Piece> words(String text, TextStyle style) {
    Paragraph paragraph = new Paragraph(this);
    paragraph.add(text, style);
    return paragraph.pieces();
  }

  /** Text that breaks only if it is longer than a line. */
  List<Piece> word(String text, TextStyle style) {
    String composed = Normalizer.normalize(Printable.line(text), Normalizer.Form.NFC);
    List<Piece> pieces = new ArrayList<>(1);
    StringBuilder run = new StringBuilder();
    Face face = style.face();
    double width = 0;
    for (int i = 0; i < composed.length(); ) {
      int character = composed.codePointAt(i);
      i += Character.charCount(character);
      if (isInvisible(character)) {
        continue;
      }
      Fonts.Glyph glyph = fonts.glyph(isBlank(character) ? ' ' : character, style.face());
      double advance = glyph.advance() * style.size();
      if (!run.isEmpty() && (glyph.face() != face || width + advance > WIDEST)) {
        pieces.add(run(run.toString(), style.in(face), width));
        run.setLength(0);
        width = 0;
      }
      face = glyph.face();
      run.appendCodePoint(glyph.character());
      width += advance;
    }
    if (!run.isEmpty()) {
      pieces.add(run(run.toString(), style.in(face), width));
    }
    return pieces;
  }

  Fonts.Glyph glyph(int character, TextStyle style) {
    return fonts.glyph(character, style.face());
  }

  private static boolean isBlank(int character) {
    return Character.isWhitespace(character) || Character.isSpaceChar(character);
  }

  /** Joiners, soft hyphens, marks of direction and variation selectors. */
  private static boolean isInvisible(int character) {
    return Character.getType(character) == Character.FORMAT
        || (character >= 0xfe00 && character <= 0xfe0f);
  }

  private static Piece run(String text, TextStyle style, double width) {
    return Piece.tied(
        new Box(
            width,
            ASCENT * style.size(),
            DESCENT * style.size(),
            (canvas, x, y) -> canvas.text(text, style, x, y)));
  }
}
