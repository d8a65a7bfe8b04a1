package mdw.render.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mdw.render.layout.Atom.Fence;

/** Cuts a long formula at its operators, the loosest first. Room is in ems. */
public final class FormulaCuts {
  private FormulaCuts() {}

  /**
   * Pieces that a line may break between. One is wider than the room only if it is a fraction, a
   * root or a word; a writer then breaks the inside of it in the same way.
   */
  public static List<Atom> pieces(Atom atom, double room) {
    List<Atom> pieces = new ArrayList<>();
    if (Extent.of(atom).width() <= room) {
      pieces.add(atom);
    } else if (atom instanceof Atom.Breakable breakable && !breakable.parts().isEmpty()) {
      breakable.parts().forEach(part -> pieces.addAll(pieces(part, room)));
    } else if (atom instanceof Atom.Row row && !row.atoms().isEmpty()) {
      return ofRow(row.atoms(), room);
    } else if (atom instanceof Fence fence) {
      return ofFence(fence, room);
    } else if (atom instanceof Atom.Scripts scripts) {
      pieces.addAll(pieces(scripts.base(), room - 1));
      Atom last = pieces.remove(pieces.size() - 1);
      pieces.add(new Atom.Scripts(last, scripts.below(), scripts.above()));
    } else {
      pieces.add(atom);
    }
    return pieces;
  }

  /** The pieces, as many to a line as fit. */
  public static List<Atom> lines(Atom atom, double room) {
    List<Atom> lines = new ArrayList<>();
    List<Atom> line = new ArrayList<>();
    double used = 0;
    for (Atom piece : pieces(atom, room)) {
      double width = Extent.of(piece).width();
      if (used + width > room && !line.isEmpty()) {
        lines.add(new Atom.Row(line));
        line = new ArrayList<>();
        used = 0;
      }
      line.add(piece);
      used += width;
    }
    lines.add(new Atom.Row(line));
    return lines;
  }

  /** Cuts the widest atom; its neighbours cling to its first and last piece. */
  private static List<Atom> ofRow(List<Atom> atoms, double room) {
    double[] widths = atoms.stream().mapToDouble(atom -> Extent.of(atom).width()).toArray();
    int widest = 0;
    for (int i = 1; i < widths.length; i++) {
      widest = widths[i] > widths[widest] ? i : widest;
    }
    double others = Arrays.stream(widths).sum() - widths[widest];
    List<Atom> pieces = pieces(atoms.get(widest), room - others);
    pieces.set(0, Atom.row(new Atom.Row(atoms.subList(0, widest)), pieces.get(0)));
    Atom after = new Atom.Row(atoms.subList(widest + 1, atoms.size()));
    pieces.add(Atom.row(pieces.remove(pieces.size() - 1), after));
    return pieces;
  }

  private static List<Atom> ofFence(Fence fence, double room) {
    List<Atom> pieces = pieces(fence.inner(), room - 0.8);
    if (pieces.size() == 1) {
      pieces.set(0, fence);
    } else {
      Extent whole = Extent.of(fence.inner());
      double height = Math.max(fence.height(), whole.isTall() ? whole.above() + whole.below() : 0);
      pieces.set(0, new Fence(fence.open(), pieces.get(0), "", height));
      pieces.add(new Fence("", pieces.remove(pieces.size() - 1), fence.close(), height));
    }
    return pieces;
  }
}
