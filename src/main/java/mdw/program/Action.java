package mdw.program;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import mdw.source.Image;
import mdw.source.Span;
import mdw.syntax.Statement;
import mdw.units.Unit;
import org.jspecify.annotations.Nullable;

/** A checked statement. */
public sealed interface Action {
  Span span();

  void accept(Visitor visitor);

  /** Handles every kind, so that a new kind breaks the build wherever it is not handled. */
  interface Visitor {
    void visit(Step step);

    void visit(Solve solve);

    void visit(Check check);

    void visit(Expect expect);

    void visit(Require require);

    void visit(Answer answer);

    void visit(Heading heading);

    void visit(Prose prose);

    void visit(Setting setting);

    void visit(Include include);

    void visit(Plot plot);

    void visit(Show show);

    void visit(Caution caution);
  }

  /** The actions with those of used files in their places. */
  static List<Action> flattened(List<Action> actions) {
    List<Action> all = new ArrayList<>(actions.size());
    for (Action action : actions) {
      if (action instanceof Include include) {
        all.addAll(flattened(include.actions()));
      } else {
        all.add(action);
      }
    }
    return all;
  }

  /** An action that gives variables their values. */
  sealed interface Defining extends Action {
    List<Variable> variables();

    Finish finish();

    /** Whether it is worked without being printed. Its values are like any others. */
    boolean hidden();
  }

  /**
   * How a result is rounded, shown and marked.
   *
   * @param unit the unit after {@code ->}
   */
  record Finish(@Nullable Unit unit, @Nullable Say say, @Nullable String label, double marks) {}

  /** The choice is a figure, a step, or a series as a list. */
  record Say(Span span, Statement.Rounding rounding, Term choice) {}

  record Step(
      Span span, Statement.Role role, Variable variable, Term value, Finish finish, boolean hidden)
      implements Defining {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }

    @Override
    public List<Variable> variables() {
      return List.of(variable);
    }
  }

  record Equation(Span span, Term left, Term right) {}

  /**
   * Equations and the conditions that select a root. The root of a variable goes to its {@link
   * Variable#calculated()}, and that is what the equations refer to. Only one unknown can have a
   * {@code say}.
   */
  record Solve(
      Span span,
      Statement.@Nullable Pick pick,
      List<Variable> variables,
      List<Equation> equations,
      List<Term> conditions,
      Finish finish,
      boolean hidden)
      implements Defining {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  record Check(Span span, Term condition, @Nullable String label, boolean erratum, double marks)
      implements Action {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /**
   * A comparison with a known figure.
   *
   * @param within a fraction if {@code relative}, else a difference
   * @param halfDigit half the figure's last digit, in SI
   */
  record Expect(
      Span span,
      Statement.Claim claim,
      Term actual,
      Term expected,
      @Nullable Term within,
      boolean relative,
      double halfDigit,
      @Nullable String label)
      implements Action {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  record Require(Span span, Term condition, @Nullable String message) implements Action {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  record Answer(Span span, List<Term> values, @Nullable String label, double marks)
      implements Action {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  record Heading(Span span, int level, String text) implements Action {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** {@code inserted} has one term for each inserted value among the fragments. */
  record Prose(
      Span span, List<Statement.Fragment> fragments, List<Term> inserted, Map<String, Image> images)
      implements Action {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** Also a {@code source} or a {@code reference} of the sheet, under that word. */
  record Setting(Span span, String name, String value) implements Action {
    public static final String REFERENCE = "reference";

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** The statements of a used file, which run before what follows and are not printed. */
  record Include(Span span, String path, List<Action> actions) implements Action {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /**
   * Curves against a variable that runs over a range, or lists against a list.
   *
   * @param range null for lists
   */
  record Plot(
      Span span,
      List<Curve> curves,
      Term against,
      @Nullable PlotRange range,
      @Nullable String title,
      boolean logX,
      boolean logY,
      List<Mark> marks)
      implements Action {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** {@code rerun} holds the steps that follow from the variable and lead to a curve. */
  record PlotRange(Variable variable, Term low, Term high, List<Defining> rerun) {}

  record Curve(@Nullable String name, Term value) {}

  record Mark(Term x, Term y, @Nullable String label) {}

  /**
   * A table of lists of one length, or of one table, selection or row. Once it has run, the frame
   * notes the {@code List} of the columns' values.
   */
  record Show(Span span, List<Column> columns, @Nullable String title) implements Action {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** The name heads the column, and defines nothing. */
  record Column(@Nullable String name, Term value) {}

  /**
   * Applies always, or where the condition holds for any element. Once it has run, the frame notes
   * a {@code Boolean} that tells whether it applied.
   */
  record Caution(Span span, String text, @Nullable Term condition) implements Action {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }
}
