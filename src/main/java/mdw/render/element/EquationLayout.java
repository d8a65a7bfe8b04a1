package mdw.render.element;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import mdw.render.element.Alignment.Kind;
import mdw.render.element.Alignment.Row;
import mdw.render.element.Alignment.Side;
import mdw.working.document.Line.Equation;
import mdw.working.notation.Notation;
import mdw.working.notation.Notation.Sign;
import org.jspecify.annotations.Nullable;

/**
 * Puts an equation, and those that carry it on, on the fewest lines that keep each side whole. An
 * aside does not count: it wraps. Lengths are in ems.
 */
public final class EquationLayout {
  /** How far the later rows of a hanging alignment are indented. */
  public static final double HANG = 2;

  /** What a writer may keep for the numbers of equations. */
  private static final double NUMBER_ROOM = 4;

  /** A left side with more than this share of the line is never aligned on. */
  private static final double WIDEST_LEFT = 0.42;

  /** A left side narrower than this always is. */
  private static final double NARROW_LEFT = 5;

  /** Left sides that differ by more than this would look ragged if their signs were aligned. */
  private static final double MOST_SLACK = 2.5;

  /** A side, and its equation; {@code closes} if nothing may follow it on its line. */
  private record Link(Side side, Equation equation, double width, boolean closes) {}

  /** {@code widest} is the longest row after the column; {@code cost} is about the lines taken. */
  private record Trial(Alignment alignment, double widest, double cost) {}

  private final Element.Equations equations;
  private final Measure measure;
  private final double room;

  private EquationLayout(Element.Equations equations, Measure measure, double room) {
    this.equations = equations;
    this.measure = measure;
    boolean numbered = false;
    for (Equation equation : equations.run()) {
      numbered |= equation.number() > 0;
    }
    this.room = room - (numbered ? NUMBER_ROOM : 0);
  }

  public static List<Alignment> of(Element.Equations equations, Measure measure, double room) {
    return new EquationLayout(equations, measure, room).alignments();
  }

  private List<Alignment> alignments() {
    List<Equation> run = equations.run();
    List<Alignment> alignments = new ArrayList<>();
    Trial above = null;
    for (int start = 0; start < run.size(); ) {
      int end = start + 1;
      while (end < run.size() && run.get(end).left() == null && !run.get(end).therefore()) {
        end++;
      }
      Trial next =
          statement(run.subList(start, end), end == run.size() ? equations.verdict() : null);
      Trial both = above == null ? null : together(above, next);
      if (both != null) {
        alignments.remove(alignments.size() - 1);
      }
      above = both == null ? next : both;
      alignments.add(above.alignment());
      start = end;
    }
    return alignments;
  }

  /** Null where one alignment would look ragged or cost a line. */
  private @Nullable Trial together(Trial above, Trial below) {
    Alignment first = above.alignment();
    Alignment second = below.alignment();
    double column = Math.max(first.column(), second.column());
    double widest = Math.max(above.widest(), below.widest());
    double slack = Math.abs(first.column() - second.column());
    if (first.kind() != second.kind()
        || first.kind() == Kind.HANGING
        || (first.kind() == Kind.SIGNS && slack > MOST_SLACK)
        || column + widest > room) {
      return null;
    }
    List<Row> rows = new ArrayList<>(first.rows());
    rows.addAll(second.rows());
    return new Trial(new Alignment(first.kind(), column, rows), widest, 0);
  }

  /** One equation with those that carry it on. */
  private Trial statement(List<Equation> parts, Element.@Nullable Verdict verdict) {
    Equation first = Relations.onItsArrow(parts.get(0));
    List<Link> links = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      links.add(
          link(
              i == 0 ? first : parts.get(i),
              i + 1 < parts.size() ? parts.get(i + 1) : null,
              verdict));
    }
    Notation left = first.left();
    double therefore = first.therefore() ? measure.of("∴ ") : 0;
    double width = left == null ? 0 : measure.of(left);
    Kind kind = first.sign() == Sign.IMPLIES ? Kind.ARROWS : Kind.SIGNS;
    Trial aligned = lines(kind, therefore + width, links, verdict);
    if (left == null || width < NARROW_LEFT) {
      return aligned;
    }
    Equation opening =
        new Equation(first.therefore(), left, first.sign(), left, null, null, 0, first.anchor());
    links.add(0, new Link(new Side(null, left), opening, width, false));
    Trial hanging = lines(Kind.HANGING, therefore, links, verdict);
    return width > WIDEST_LEFT * room || hanging.cost() < aligned.cost() ? hanging : aligned;
  }

  private Link link(Equation equation, @Nullable Equation next, Element.@Nullable Verdict verdict) {
    Notation adopted = equation.adopted();
    double width =
        measure.of(equation.sign())
            + measure.of(equation.right())
            + (adopted == null ? 0 : measure.of(", say ") + measure.of(adopted))
            + (next != null || verdict == null ? 0 : measure.of(verdict));
    boolean closes =
        next == null
            || equations.stacked()
            || next.sign() != Sign.EQUAL
            || next.anchor() != null
            || adopted != null
            || equation.aside() != null
            || equation.number() > 0;
    return new Link(new Side(equation.sign(), equation.right()), equation, width, closes);
  }

  /** Fills lines from the last, so that the values stay with their result. */
  private Trial lines(
      Kind kind, double column, List<Link> links, Element.@Nullable Verdict verdict) {
    List<Row> rows = new ArrayList<>();
    double widest = 0;
    double cost = 0;
    for (int end = links.size(); end > 0; ) {
      int start = end - 1;
      double width = links.get(start).width();
      while (start > 0
          && !links.get(start - 1).closes()
          && width + links.get(start - 1).width() <= room - indent(kind, column, start - 1)) {
        width += links.get(--start).width();
      }
      boolean fits = width <= room - indent(kind, column, start);
      rows.add(
          row(links.subList(start, end), start == 0, end == links.size() ? verdict : null, fits));
      widest = Math.max(widest, width);
      cost += fits ? 1 : 2.5;
      end = start;
    }
    Collections.reverse(rows);
    return new Trial(new Alignment(kind, column, rows), widest, cost);
  }

  private static double indent(Kind kind, double column, int firstLink) {
    return column + (kind == Kind.HANGING && firstLink > 0 ? HANG : 0);
  }

  private static Row row(
      List<Link> links, boolean opens, Element.@Nullable Verdict verdict, boolean fits) {
    List<Side> sides = new ArrayList<>();
    for (Link link : links) {
      sides.add(link.side());
    }
    Equation first = links.get(0).equation();
    Equation last = links.get(links.size() - 1).equation();
    return new Row(
        opens && first.therefore(),
        opens && sides.get(0).sign() != null ? first.left() : null,
        sides,
        last.adopted(),
        last.aside(),
        verdict,
        last.number(),
        first.anchor(),
        fits);
  }
}
