package mdw.render.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import mdw.render.element.Element;
import mdw.working.document.Line;

/** Sets a step's label to the left of its lines, or of the first, where that costs them no room. */
final class SideLabel {
  /** Lines beside labels start here if they can, so that they line up down the page. */
  private static final double COLUMN = 150;

  private static final double GUTTER = 12;
  private static final double BETWEEN_LINES = 2;

  private final Galley galley;
  private final double indent;
  private final BiConsumer<Galley, List<Element>> setter;

  /**
   * @param indent of lines that stand under a label
   * @param setter sets the lines of a step into any galley
   */
  SideLabel(Galley galley, double indent, BiConsumer<Galley, List<Element>> setter) {
    this.galley = galley;
    this.indent = indent;
    this.setter = setter;
  }

  /** Gives the lines that are still to be set: the very same list if the label is, too. */
  List<Element> set(List<Piece> label, List<Element> lines) {
    if (label.isEmpty() || lines.isEmpty() || !mayOpen(lines.get(0), lines.size() == 1)) {
      return lines;
    } else if (lines.stream().allMatch(SideLabel::isPlain) && setBeside(label, lines)) {
      return List.of();
    }
    List<Element> parts = withOpeningApart(lines);
    return parts.size() > 1 && setBeside(label, parts.subList(0, 1))
        ? parts.subList(1, parts.size())
        : lines;
  }

  /**
   * A sentence, an equation to be solved, or the step's only formula. Any other first line would be
   * taken for the value that the label names.
   */
  private static boolean mayOpen(Element first, boolean alone) {
    if (!(first instanceof Element.Equations equations)) {
      return first instanceof Element.Paragraph;
    }
    List<Line.Equation> rest = equations.run().subList(1, equations.run().size());
    return !equations.stacked()
        && (isSolved(equations) || (alone && rest.stream().allMatch(side -> side.left() == null)));
  }

  private static boolean isSolved(Element.Equations equations) {
    return equations.run().size() > 1 && equations.run().get(1).therefore();
  }

  private static boolean isPlain(Element line) {
    return line instanceof Element.Equations equations
        ? !equations.stacked()
        : !(line instanceof Element.Table);
  }

  private static List<Element> withOpeningApart(List<Element> lines) {
    if (!(lines.get(0) instanceof Element.Equations equations) || !isSolved(equations)) {
      return lines;
    }
    List<Line.Equation> run = equations.run();
    List<Element> parts = new ArrayList<>(lines);
    parts.set(0, new Element.Equations(run.subList(1, run.size()), false, equations.verdict()));
    parts.add(0, new Element.Equations(run.subList(0, 1), false, null));
    return parts;
  }

  private boolean setBeside(List<Piece> label, List<Element> lines) {
    List<Strip> below = tried(lines, galley.width() - indent);
    double column = COLUMN - galley.indent();
    List<Box> wrapped = LineBreaker.lines(label, column - GUTTER);
    Box stack = stacked(wrapped);
    Box whole = Piece.join(label);
    boolean fitsColumn =
        stack.width() <= column - GUTTER
            && (wrapped.size() == 1
                || (wrapped.size() == 2 && stack.height() <= below.get(0).box().height() + 4));
    return (fitsColumn && setAt(column, stack, lines, below))
        || setAt(whole.width() + GUTTER, whole, lines, below);
  }

  /** Not if a line would be broken or shrunk, which changes its height or their number. */
  private boolean setAt(double x, Box label, List<Element> lines, List<Strip> below) {
    double room = galley.width() - x;
    List<Strip> beside = room < galley.width() / 3 ? List.of() : tried(lines, room);
    if (!heights(beside).equals(heights(below))
        || beside.stream().anyMatch(strip -> strip.box().width() > room + 0.01)) {
      return false;
    }
    galley.add(label.with(x, beside.get(0).box()));
    for (Strip strip : beside.subList(1, beside.size())) {
      galley.gap(strip.gap());
      if (strip.bond() == Strip.Bond.FIRM) {
        galley.keep();
      }
      galley.keepIfCheap();
      galley.add(strip.box().padded(x, 0));
    }
    return true;
  }

  private List<Strip> tried(List<Element> lines, double width) {
    List<Strip> strips = new ArrayList<>();
    setter.accept(new Galley(width, strips::add), lines);
    return strips;
  }

  private static List<Double> heights(List<Strip> strips) {
    return strips.stream().map(strip -> strip.box().height()).toList();
  }

  /** Two lines straddle the baseline, as a fraction does. */
  private static Box stacked(List<Box> lines) {
    Box first = lines.get(0);
    if (lines.size() == 1) {
      return first;
    }
    double half = (first.descent() + BETWEEN_LINES + lines.get(1).ascent()) / 2;
    return first.raised(half).with(0, lines.get(1).raised(-half));
  }
}
