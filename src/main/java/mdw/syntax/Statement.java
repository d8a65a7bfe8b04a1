package mdw.syntax;

import java.util.List;
import mdw.source.Grid;
import mdw.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A statement as it was written. A block of data, or a {@code hide} block, is the statements in it.
 */
public sealed interface Statement {
  Span span();

  void accept(Visitor visitor);

  /** Handles every kind, so that a new kind breaks the build wherever it is not handled. */
  interface Visitor {
    void visit(Heading heading);

    void visit(Prose prose);

    void visit(UseModule use);

    void visit(UseFile use);

    void visit(Setting setting);

    void visit(Step step);

    void visit(Solve solve);

    void visit(Check check);

    void visit(Answer answer);

    void visit(Expect expect);

    void visit(Require require);

    void visit(Citation citation);

    void visit(Def definition);

    void visit(TableDef table);

    void visit(Plot plot);

    void visit(Show show);

    void visit(Caution caution);

    void visit(Reference reference);

    void visit(Broken broken);
  }

  record Heading(Span span, int level, String text) implements Statement {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** Neighbouring lines of Markdown, joined by {@code \n}, without their {@code >}. */
  record Prose(Span span, List<Fragment> fragments) implements Statement {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  sealed interface Fragment {}

  record Words(String markdown) implements Fragment {}

  /** {@code {d}} or {@code {d -> in}} in prose. */
  record Inserted(Span span, Expr value, @Nullable UnitText unit) implements Fragment {}

  /** {@code $a/b$} in prose. */
  record Typeset(Expr formula) implements Fragment {}

  record UseModule(Span span, Identifier module) implements Statement {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  record UseFile(Span span, Expr.Text path) implements Statement {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** {@code set name value}; the value is a word, a number, or text without its quotes. */
  record Setting(Span span, Identifier name, Span valueSpan, String value) implements Statement {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  enum Role {
    GIVEN,
    ASSUMED,
    STEP
  }

  record Step(Span span, Role role, Identifier name, Expr value, Finish finish, boolean hidden)
      implements Statement {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** What may follow a formula: {@code -> unit say ... "label" marks 2}. No marks is 0. */
  record Finish(@Nullable UnitText unit, @Nullable Say say, @Nullable String label, double marks) {
    public static final Finish NONE = new Finish(null, null, null, 0);
  }

  enum Rounding {
    UP,
    DOWN,
    NEAREST,
    ADOPT
  }

  record Say(Span span, Rounding rounding, Expr choice) {}

  /** Which end of an equation's roots is asked for. */
  enum Pick {
    LEAST,
    GREATEST;

    public String word() {
      return this == LEAST ? "least" : "greatest";
    }
  }

  /**
   * One unknown or a system.
   *
   * @param pick null where one root is expected
   * @param equations each has the one operator {@code =}
   * @param conditions the {@code where} clause, or the lines of a system that are not equations
   */
  record Solve(
      Span span,
      @Nullable Pick pick,
      List<Identifier> unknowns,
      List<Expr.Compare> equations,
      List<Expr> conditions,
      Finish finish,
      boolean hidden)
      implements Statement {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** The label of an erratum is its reason. */
  record Check(Span span, Expr condition, @Nullable String label, boolean erratum, double marks)
      implements Statement {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  record Answer(Span span, List<Expr> values, @Nullable String label, double marks)
      implements Statement {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  enum Claim {
    EXPECT,
    ERRATUM,
    EXAMPLE
  }

  /** {@code expect}, {@code erratum expect}, or the {@code example} of a formula. */
  record Expect(
      Span span,
      Claim claim,
      Expr actual,
      Expr expected,
      @Nullable Expr within,
      @Nullable String label)
      implements Statement {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  record Require(Span span, Expr condition, @Nullable String message) implements Statement {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** {@code source "Unwin's rule"}. */
  record Citation(Span span, String text) implements Statement {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** {@code reference "Shigley, section 7-4"}. */
  record Reference(Span span, String text) implements Statement {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  record Caution(Span span, String text, @Nullable Expr condition) implements Statement {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  record Show(Span span, List<Curve> columns, @Nullable String title) implements Statement {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** The body of a one-line formula is one step that bears the formula's name. */
  record Def(
      Span span,
      Identifier name,
      List<Parameter> parameters,
      @Nullable UnitText result,
      List<Statement> body)
      implements Statement {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /**
   * {@code name: unit = default "label"}.
   *
   * @param unit also {@code 1} or {@code text}
   * @param list whether the unit stands in square brackets
   */
  record Parameter(
      Identifier name,
      @Nullable UnitText unit,
      boolean list,
      @Nullable Expr fallback,
      @Nullable String label) {}

  /** Has either its cells or the path of a CSV file. */
  record TableDef(
      Span span,
      Identifier name,
      @Nullable String title,
      @Nullable String citation,
      List<String> references,
      @Nullable Grid cells,
      List<CellFormula> formulas,
      Expr.@Nullable Text file,
      boolean hidden)
      implements Statement {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** A cell such as {@code {d - 2 mm}}. Rows are counted from 0, below the header. */
  record CellFormula(int row, int column, Expr value) {}

  record Plot(
      Span span,
      List<Curve> curves,
      Expr against,
      @Nullable Expr low,
      @Nullable Expr high,
      @Nullable String title,
      boolean logX,
      boolean logY,
      List<Mark> marks)
      implements Statement {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** {@code y}, or {@code M = formula} to name it in a legend or over a column. */
  record Curve(@Nullable Identifier name, Expr value) {}

  /** {@code mark (x, y) "label"}. */
  record Mark(Expr x, Expr y, @Nullable String label) {}

  /**
   * A statement with a syntax error, and the names it meant to define, so their uses stay quiet.
   */
  record Broken(Span span, List<Identifier> variables, @Nullable Identifier function)
      implements Statement {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }
}
