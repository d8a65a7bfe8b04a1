package mdw.render.element;

import java.util.List;
import java.util.Map;
import mdw.render.PointTable;
import mdw.render.ProseTree;
import mdw.render.Unicode;
import mdw.render.plot.Drawing;
import mdw.source.Image;
import mdw.working.document.Block;
import mdw.working.document.Inline;
import mdw.working.document.Line;
import mdw.working.notation.Notation;
import org.jspecify.annotations.Nullable;

/** What a writer sets. It knows no more of the working than this. Strings are plain text. */
public sealed interface Element {

  void accept(Visitor visitor);

  /** One for each format. */
  interface Visitor {
    void visit(Heading heading);

    void visit(Prose prose);

    void visit(Paragraph paragraph);

    void visit(Equations equations);

    void visit(Quantities quantities);

    void visit(Table table);

    void visit(Figure figure);

    void visit(Group group);
  }

  /** Level 1 is a title. */
  record Heading(int level, String text) implements Element {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** The author's Markdown, with formulas and values in it. */
  record Prose(List<Inline> source, Map<String, Image> images) implements Element {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }

    public List<ProseTree.Part> tree() {
      return ProseTree.of(new Block.Prose(source, images));
    }
  }

  /**
   * Words and formulas.
   *
   * @param title printed first, in bold and with a colon; empty except in a note or an alarm
   * @param verdict follows a remark
   */
  record Paragraph(Paragraph.Role role, String title, List<Inline> parts, @Nullable Verdict verdict)
      implements Element {
    public enum Role {
      /** Among the lines of a step. */
      REMARK,

      /** Set off from the working. */
      NOTE,
      /** A note that reports a failure. */
      ALARM,
      /** A doubt about what precedes it: set off like a note, but more plainly. */
      WARNING,
      /** An item of a list. */
      ITEM,
      /** Under the marks, in their margin. */
      MARGIN
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /**
   * Neighbouring equations, which {@link EquationLayout} puts on lines.
   *
   * @param stacked whether each has a line to itself
   * @param verdict follows the last
   */
  record Equations(List<Line.Equation> run, boolean stacked, @Nullable Verdict verdict)
      implements Element {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** {@code words} tells it without colour. */
  record Verdict(boolean passed, String words) {}

  /** Items of {@code symbol = value}, at least one. {@code marks} is "2 marks" or the like. */
  record Quantities(
      Quantities.Role role, String title, List<Quantity> items, @Nullable String marks)
      implements Element {
    public enum Role {
      /** One under another, below the title. */
      TITLED,
      /** The same, with the title only in a format that cannot do without one. */
      BARE,
      /** In a frame after the title, with the marks beside it. */
      BOXED,
      /** One after another among the lines of a step, with no title. */
      FLOWING
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  record Quantity(
      Notation symbol, Notation value, @Nullable String label, @Nullable String anchor) {
    public Notation equation() {
      return new Notation.Chain(List.of(symbol, value), List.of(Notation.Sign.EQUAL));
    }

    /** What follows the equation among flowing items. */
    public String ending(boolean last) {
      return (label == null ? "" : " (" + label + ")") + (last ? "" : ",");
    }
  }

  /** Every row has a cell for each column. A column with a unit is set flush right. */
  record Table(Table.Role role, List<Line.Heading> columns, List<List<Cell>> rows)
      implements Element {
    public enum Role {
      /** Among the lines of a step. Columns that do not fit go on below. */
      FIGURES,
      /** A few columns across the page, whose cells wrap. */
      OVERVIEW
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }

    /** The table that has only the columns at these indices. */
    public Table only(List<Integer> kept) {
      return new Table(
          role,
          kept.stream().map(columns::get).toList(),
          rows.stream().map(row -> kept.stream().map(row::get).toList()).toList());
    }
  }

  /**
   * {@code text} is how it reads in any case; it is set as the formula or verdict if it has one.
   */
  record Cell(String text, @Nullable Notation formula, @Nullable Verdict verdict) {
    private static final int MOST_UNBROKEN = 12;

    /** Such as "◄ greatest" or "1045 CD", which reads badly on two lines. */
    public boolean isShort() {
      return text.length() <= MOST_UNBROKEN;
    }

    static Cell of(String text) {
      return new Cell(text, null, null);
    }

    static Cell of(Notation formula) {
      return new Cell(Unicode.of(formula), formula, null);
    }

    static Cell of(Verdict verdict) {
      return new Cell(verdict.words(), null, verdict);
    }
  }

  /** {@code kind} is what to call it where it cannot be drawn: "Plot". */
  record Figure(String kind, @Nullable String title, Art art) implements Element {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** A picture, and what takes its place where there can be none. */
  interface Art {
    /** If {@code level}, no lettering is rotated. */
    Drawing draw(boolean level);

    List<PointTable> tables();

    /** Sentences to follow the tables. */
    List<String> notes();
  }

  /**
   * Elements under a caption.
   *
   * @param method printed lightly beside the label
   * @param marks "2 marks" or the like, for the margin
   */
  record Group(
      Group.Role role,
      @Nullable String label,
      @Nullable String method,
      @Nullable String marks,
      List<Element> content)
      implements Element {
    public enum Role {
      /** Close lines, which stay on one page if they are few. */
      STEP,
      /** Indented beside a rule. It may nest. */
      INSET,
      /** The label is a heading, and is listed among the contents. */
      SECTION
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }

    /** The label, as it stands over a section. */
    public Heading heading() {
      return new Heading(2, label == null ? "" : label);
    }
  }
}
