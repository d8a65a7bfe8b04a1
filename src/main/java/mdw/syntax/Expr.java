package mdw.syntax;

import java.util.List;
import mdw.source.Span;
import org.jspecify.annotations.Nullable;

/** An expression as it was written. */
public sealed interface Expr {
  Span span();

  <R> R accept(Visitor<R> visitor);

  /** Handles every kind, so that a new kind breaks the build wherever it is not handled. */
  interface Visitor<R> {
    R visit(Numeral numeral);

    R visit(Sexagesimal angle);

    R visit(Text text);

    R visit(Name name);

    R visit(Column column);

    R visit(WithUnit quantity);

    R visit(InUnit measure);

    R visit(Group group);

    R visit(Negate negate);

    R visit(Not not);

    R visit(Binary binary);

    R visit(Compare compare);

    R visit(If choice);

    R visit(ListOf list);

    R visit(Field field);

    R visit(Call call);

    R visit(Range range);

    R visit(Lookup lookup);
  }

  /** A number with no sign; {@code digits} is its typed form in ASCII, such as {@code 14.5e6}. */
  record Numeral(Span span, String digits, double value) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Degrees and minutes, perhaps seconds: {@code 3°33'}. */
  record Sexagesimal(Span span, double degrees) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Text(Span span, String value) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Name(Span span, String name) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code .name} in the condition of a lookup. */
  record Column(Span span, String name) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * A unit bound to a numeral, a {@code 10^n}, a bracket, a list, or anything else that ends in a
   * bracket. A minus sign stands outside it, also before a temperature.
   */
  record WithUnit(Span span, Expr operand, UnitText unit) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code x[mm]}. */
  record InUnit(Span span, Expr operand, UnitText unit) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Group(Span span, Expr inner) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Negate(Span span, Expr operand) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Not(Span span, Expr operand) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Arithmetic, {@code and} or {@code or}. */
  record Binary(Span span, Operator operator, Span operatorSpan, Expr left, Expr right)
      implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A chain such as {@code a < x <= b}, with one operator fewer than operands. */
  record Compare(Span span, List<Expr> operands, List<Operator> operators, List<Span> operatorSpans)
      implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record If(Span span, Expr condition, Expr then, Expr otherwise) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record ListOf(Span span, List<Expr> items) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Field(Span span, Expr target, Identifier field) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Call(Span span, Identifier function, List<Argument> arguments) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Argument(@Nullable Identifier name, Expr value) {}

  /** {@code function(body, variable from low to high)}. */
  record Range(Span span, Identifier function, Expr body, Identifier variable, Expr low, Expr high)
      implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Lookup(Span span, boolean all, Expr table, Expr condition) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }
}
