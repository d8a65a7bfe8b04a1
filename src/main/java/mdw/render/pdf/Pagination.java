package mdw.render.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Cuts a run of strips into pages, and hands on each page when it is full. */
final class Pagination implements Consumer<Strip> {
  /** The share of a page that may stay empty to keep loosely bound strips together. */
  private static final double MOST_WASTED = 0.12;

  private final double depth;
  private final Consumer<List<Strip>> out;
  private final List<Strip> group = new ArrayList<>();
  private List<Strip> page = new ArrayList<>();
  private double used;

  Pagination(double depth, Consumer<List<Strip>> out) {
    this.depth = depth;
    this.out = out;
  }

  @Override
  public void accept(Strip strip) {
    if (strip.bond() == Strip.Bond.NONE) {
      placeGroup();
    }
    group.add(strip);
  }

  /** Ends the page, even if it is empty. */
  void finish() {
    placeGroup();
    turn();
  }

  private void placeGroup() {
    boolean cheap = depth - used <= MOST_WASTED * depth;
    int start = 0;
    for (int end = 1; end <= group.size(); end++) {
      if (end == group.size() || (!cheap && group.get(end).bond() == Strip.Bond.LOOSE)) {
        placeTogether(group.subList(start, end));
        start = end;
      }
    }
    group.clear();
  }

  private void placeTogether(List<Strip> strips) {
    double height = height(strips);
    boolean fitsNoPage = height - strips.get(0).gap() > depth;
    // What must be split anyway starts here, if more than its title has room.
    double needed = fitsNoPage ? height(strips.subList(0, Math.min(4, strips.size()))) : height;
    if (used + needed > depth && !page.isEmpty()) {
      turn();
    }
    for (Strip strip : strips) {
      if (used + strip.height() > depth && !page.isEmpty()) {
        turn();
      }
      if (page.isEmpty() && height(strip.head()) < depth / 4) {
        strip.head().forEach(this::place);
      }
      place(strip);
    }
  }

  private void place(Strip strip) {
    used += page.isEmpty() ? strip.box().height() : strip.height();
    page.add(strip);
  }

  private void turn() {
    out.accept(page);
    page = new ArrayList<>();
    used = 0;
  }

  private static double height(List<Strip> strips) {
    double height = 0;
    for (Strip strip : strips) {
      height += strip.height();
    }
    return height;
  }
}
