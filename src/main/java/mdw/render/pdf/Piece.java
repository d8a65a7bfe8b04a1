package mdw.render.pdf;

import java.util.ArrayList;
import java.util.List;

/**
 * The smallest part of a line.
 *
 * @param space before it, which a break drops
 * @param cost of a break before it: the lowest within reach is taken
 */
record Piece(Box box, double space, int cost) {
  static final int FORCED = -1;
  static final int FREE = 0;

  /** Broken only where nothing else keeps the line on the page. */
  static final int TIED = Integer.MAX_VALUE;

  static Piece tied(Box box) {
    return new Piece(box, 0, TIED);
  }

  Piece showing(Box other) {
    return new Piece(other, space, cost);
  }

  /** Adds pieces to a line after a space. */
  static void append(List<Piece> line, double space, int cost, List<Piece> more) {
    if (!more.isEmpty()) {
      line.add(new Piece(more.get(0).box, space, cost));
      line.addAll(more.subList(1, more.size()));
    }
  }

  /** On one line. */
  static double width(List<Piece> pieces) {
    double width = pieces.isEmpty() ? 0 : -pieces.get(0).space;
    for (Piece piece : pieces) {
      width += piece.space + piece.box.width();
    }
    return width;
  }

  /** As one piece if they fit the measure, so that a line breaks before them and not within. */
  static List<Piece> whole(List<Piece> pieces, double measure) {
    return pieces.isEmpty() || width(pieces) > measure ? pieces : List.of(tied(join(pieces)));
  }

  static Box join(List<Piece> pieces) {
    List<Box> boxes = new ArrayList<>(pieces.size());
    for (Piece piece : pieces) {
      boxes.add(boxes.isEmpty() ? piece.box : piece.box.padded(piece.space, 0));
    }
    return Box.row(boxes);
  }
}
