package mdw.program;

import java.util.List;
import mdw.source.Span;
import mdw.syntax.Operator;
import mdw.units.Unit;

/** An expression with its names resolved and its dimensions proved. Numbers are in SI. */
public sealed interface Term {
  Span span();

  Type type();

  <R> R accept(Visitor<R> visitor);

  /** Handles every kind, so that a new kind breaks the build wherever it is not handled. */
  interface Visitor<R> {
    R visit(Literal literal);

    R visit(Constant constant);

    R visit(Known known);

    R visit(WholeTable table);

    R visit(FilledTable table);

    R visit(Ref ref);

    R visit(Negate negate);

    R visit(Not not);

    R visit(Binary binary);

    R visit(Compare compare);

    R visit(If choice);

    R visit(ListOf list);

    R visit(WithUnit quantity);

    R visit(InUnit measure);

    R visit(Field field);

    R visit(Cell cell);

    R visit(Apply apply);

    R visit(Invoke call);

    R visit(Range range);

    R visit(Lookup lookup);

    R visit(Invalid invalid);
  }

  /** A number as it was typed: {@code digits} of {@code unit}, with any minus sign. */
  record Literal(Span span, Type type, double value, String digits, Unit unit) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code pi} or {@code e}. */
  record Constant(Span span, String name, double value) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public Type type() {
      return Type.Quantity.NUMBER;
    }
  }

  /** A value that needs no evaluation, such as a text. */
  record Known(Span span, Type type, Object value) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record WholeTable(Span span, Table table) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public Type type() {
      return new Type.Rows(table);
    }
  }

  /**
   * A table with formulas in some cells. {@code table} has no figures there: the value is a filled
   * copy of it.
   */
  record FilledTable(Span span, Table table, List<FormulaCell> cells) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public Type type() {
      return new Type.Rows(table);
    }
  }

  /** Row and column are counted from 0, the column among {@link Table#columns()}. */
  record FormulaCell(int row, int column, Term value) {}

  record Ref(Span span, Variable variable) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public Type type() {
      return variable.type();
    }
  }

  record Negate(Span span, Type type, Term operand) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Not(Span span, Type type, Term operand) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Arithmetic, {@code and} or {@code or}. */
  record Binary(Span span, Type type, Operator operator, Term left, Term right) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Compare(Span span, Type type, List<Term> operands, List<Operator> operators)
      implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record If(Span span, Type type, Term condition, Term then, Term otherwise) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record ListOf(Span span, Type type, List<Term> items) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code (operand) unit}. */
  record WithUnit(Span span, Type type, Term operand, Unit unit) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code operand[unit]}. */
  record InUnit(Span span, Type type, Term operand, Unit unit) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A field of a record: a variable in the record's own frame. */
  record Field(Span span, Term target, Variable field) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public Type type() {
      return field.type();
    }
  }

  /** One cell of a row, or one column of a table. */
  record Cell(Span span, Type type, Term target, Table.Column column) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Apply(Span span, Type type, Builtin function, List<Term> arguments) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * A call of a formula or procedure.
   *
   * @param arguments one for each of {@code given}, the parameters that the caller supplies; the
   *     routine's body gives the others their defaults
   * @param mapped whether a list stands for a scalar parameter, so the call goes element by element
   */
  record Invoke(Span span, Type type, Routine routine, List<Term> arguments, boolean mapped)
      implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  enum Reduction {
    INTEGRATE,
    LARGEST,
    SMALLEST
  }

  record Range(
      Span span, Type type, Reduction reduction, Variable variable, Term body, Term low, Term high)
      implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The condition reads the row under trial through {@code row}. */
  record Lookup(Span span, Type type, boolean all, Term table, Variable row, Term condition)
      implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Stands where an error was reported. */
  record Invalid(Span span) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public Type type() {
      return Type.Simple.UNKNOWN;
    }
  }
}
