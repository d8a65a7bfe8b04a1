package mdw.render.pdf;

/** How text is set. Sizes, like all lengths in this package, are in points. */
record TextStyle(Face face, double size, int colour) {
  static final int BLACK = 0x000000;
  static final int GREY = 0x555555;
  static final int RULE = 0xb4b4b4;
  static final int ACCENT = 0x17406d;
  static final int LINK = 0x0b5fa5;
  static final int GREEN = 0x14632e;
  static final int RED = 0xb01818;
  static final int AMBER = 0x9a5700;

  static final TextStyle BODY = new TextStyle(Face.REGULAR, 11, BLACK);
  static final TextStyle SMALL = new TextStyle(Face.REGULAR, 9.5, BLACK);
  static final TextStyle ASIDE = new TextStyle(Face.REGULAR, 10, GREY);
  static final TextStyle LABEL = new TextStyle(Face.BOLD, 10.5, BLACK);

  static final TextStyle MARKS = new TextStyle(Face.REGULAR, 9, ACCENT);
  static final TextStyle FOOT = new TextStyle(Face.REGULAR, 9, GREY);

  static TextStyle heading(int level) {
    return switch (level) {
      case 1 -> new TextStyle(Face.BOLD, 19, ACCENT);
      case 2 -> new TextStyle(Face.BOLD, 14, ACCENT);
      default -> new TextStyle(Face.BOLD_ITALIC, 12, ACCENT);
    };
  }

  TextStyle in(Face other) {
    return new TextStyle(other, size, colour);
  }

  TextStyle sized(double other) {
    return new TextStyle(face, other, colour);
  }

  TextStyle coloured(int other) {
    return new TextStyle(face, size, other);
  }

  TextStyle bold() {
    return in(face.bold());
  }

  TextStyle italic() {
    return in(face.italic());
  }

  /** For a subscript or an exponent. */
  TextStyle script() {
    return sized(Math.max(6, size * 0.72));
  }

  /** The width of a space between words. */
  double space() {
    return size * (face == Face.CODE ? 0.602 : 0.25);
  }
}
