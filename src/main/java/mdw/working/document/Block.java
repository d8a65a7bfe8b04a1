package mdw.working.document;

import java.util.List;
import java.util.Map;
import mdw.source.Image;
import mdw.units.Unit;
import mdw.working.notation.Notation;
import org.jspecify.annotations.Nullable;

/** One part of the working. Labels, titles and cells are plain text. No marks is 0. */
public sealed interface Block {

  void accept(Visitor visitor);

  /** Handles every kind, so that a new kind breaks the build wherever it is not handled. */
  interface Visitor {
    void visit(Heading heading);

    void visit(Prose prose);

    void visit(Data data);

    void visit(Step step);

    void visit(Check check);

    void visit(Answer answer);

    void visit(Note note);

    void visit(Warning warning);

    void visit(Procedure procedure);

    void visit(Summary summary);

    void visit(References references);

    void visit(TotalMarks total);

    void visit(Plot plot);
  }

  /** Level 1 is a title. */
  record Heading(int level, String text) implements Block {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /**
   * Markdown with formulas and values in it.
   *
   * @param images the local pictures, by their destination as the Markdown spells it
   */
  record Prose(List<Inline> parts, Map<String, Image> images) implements Block {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** A list under a title such as "Given" or "Assumed". */
  record Data(String title, List<Datum> data) implements Block {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  record Datum(Notation symbol, Notation value, @Nullable String label, @Nullable String anchor) {}

  /**
   * One step, to be kept on one page.
   *
   * @param method the name of the formula's method, printed lightly beside the label
   */
  record Step(@Nullable String label, @Nullable String method, List<Line> lines, double marks)
      implements Block {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** {@code title} is whole: "Check: Belt stress". The verdict follows the last line. */
  record Check(String title, List<Line> lines, Verdict verdict, double marks) implements Block {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** {@code words} tells it without colour: "safe (99% used)", "FAILS (104% used)". */
  record Verdict(boolean passed, String words) {}

  /** Printed after "Ans.", and boxed. */
  record Answer(List<Datum> values, double marks) implements Block {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /**
   * A remark set off from the working, after a title such as "Erratum" or "Caution".
   *
   * @param alarming whether it reports a failure
   */
  record Note(String title, List<Inline> parts, boolean alarming) implements Block {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** A doubt about what stands just above it. */
  record Warning(String text) implements Block {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** The working of a called procedure. Procedures may nest, and run over pages. */
  record Procedure(String title, @Nullable String method, List<Block> blocks, double marks)
      implements Block {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** Answers, checks, cautions and warnings at a glance. Any list may be empty. */
  record Summary(
      List<Datum> answers, List<SummaryCheck> checks, List<String> cautions, List<String> warnings)
      implements Block {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** {@code utilisation} is "99%" or empty; the verdict's words are "safe", "FAILS" or the like. */
  record SummaryCheck(String label, Notation comparison, String utilisation, Verdict verdict) {}

  /** Where a checker can look up the formulas and tables that were used. */
  record References(List<String> entries) implements Block {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** Printed in the margin's style as "Total: 12 marks". */
  record TotalMarks(double marks) implements Block {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /**
   * Coordinates are in the units of the axes, finite, and positive on a log axis.
   *
   * @param stations the points to tabulate where the plot cannot be drawn, in order along it
   */
  record Plot(
      @Nullable String title,
      Axis x,
      Axis y,
      List<Curve> curves,
      List<Mark> marks,
      List<Station> stations)
      implements Block {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** {@code name} is null where the legend names several curves. */
  record Axis(@Nullable Notation name, Unit unit, boolean logarithmic) {}

  /** A curve is in several pieces where it has no value in between. */
  record Curve(Notation name, @Nullable String label, List<List<Point>> pieces) {}

  record Point(double x, double y) {}

  /** Each curve's value, or NaN, on the way to a place and from it. They differ at a jump. */
  record Station(double x, List<Double> before, List<Double> after) {}

  record Mark(Point point, @Nullable String label) {}
}
