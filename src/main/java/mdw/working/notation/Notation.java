package mdw.working.notation;

import java.util.List;
import mdw.program.Term;
import mdw.units.Unit;
import org.jspecify.annotations.Nullable;

/**
 * Mathematics to be printed. Every bracket that is needed is in the tree, so a writer adds none.
 */
public sealed interface Notation {

  <R> R accept(Visitor<R> visitor);

  /** Handles every kind, so that a new kind breaks the build wherever it is not handled. */
  interface Visitor<R> {
    R visit(Symbol symbol);

    R visit(Amount amount);

    R visit(Text text);

    R visit(Word word);

    R visit(Chain chain);

    R visit(Fraction fraction);

    R visit(Power power);

    R visit(Root root);

    R visit(Negation negation);

    R visit(Not not);

    R visit(Bracket bracket);

    R visit(Abs abs);

    R visit(Call call);

    R visit(Items items);

    R visit(WithUnit quantity);

    R visit(InUnit measure);

    R visit(Conditional conditional);

    R visit(Range range);

    R visit(Sum sum);

    R visit(Mean mean);

    R visit(Macaulay macaulay);

    R visit(Applied applied);

    R visit(MixedNumber number);
  }

  /**
   * A name in ASCII, such as {@code sigma_b}, {@code S_e'}, {@code pi} or {@code key.b}.
   *
   * @param definition what a reader can be told about it
   */
  record Symbol(String name, @Nullable Definition definition) implements Notation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * Where a symbol gets its value.
   *
   * @param anchor equals the anchor of the datum or line that defines it: ASCII letters, digits and
   *     hyphens, unique in one document
   * @param value an amount, a text or a list
   */
  record Definition(String anchor, Notation value, @Nullable String label) {}

  /**
   * Digits in ASCII, such as {@code -3} or {@code 1.25e-7}, and a unit that may be {@link
   * Unit#ONE}.
   */
  record Amount(String digits, Unit unit) implements Notation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A text value, printed in quotes. It is the user's and means nothing in any format. */
  record Text(String value) implements Notation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A word of the language set upright, such as {@code true}, or {@code …} in a long list. */
  record Word(String word) implements Notation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Operands of one precedence with one sign fewer between them. A long line breaks at a sign. */
  record Chain(List<Notation> operands, List<Sign> signs) implements Notation {
    /** A long working holds very many chains, and fixed lists take half the room. */
    public Chain {
      operands = List.copyOf(operands);
      signs = List.copyOf(signs);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  enum Sign {
    PLUS("+", "+"),
    MINUS("-", "−"),
    /** Between symbols. */
    DOT("*", "·"),
    /** Between numbers. */
    TIMES("*", "×"),
    EQUAL("=", "="),
    NOT_EQUAL("!=", "≠"),
    LESS("<", "<"),
    AT_MOST("<=", "≤"),
    GREATER(">", ">"),
    AT_LEAST(">=", "≥"),
    AND("and", "and"),
    OR("or", "or"),
    /** From an equation to the same with its values in. */
    IMPLIES("=>", "⇒");

    private final String ascii;
    private final String glyph;

    Sign(String ascii, String glyph) {
      this.ascii = ascii;
      this.glyph = glyph;
    }

    public String ascii() {
      return ascii;
    }

    public String glyph() {
      return glyph;
    }
  }

  /** {@code spaced} asks a one-line format for spaces round the stroke, as between numbers. */
  record Fraction(Notation numerator, Notation denominator, boolean spaced) implements Notation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Power(Notation base, Notation exponent) implements Notation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The radicand has no bracket of its own; a one-line format must enclose it. */
  record Root(Notation radicand, int degree) implements Notation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Negation(Notation operand) implements Notation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Not(Notation operand) implements Notation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * Round brackets.
   *
   * @param oneLineOnly whether a format that stacks fractions and raises exponents drops them
   */
  record Bracket(Notation inner, boolean oneLineOnly) implements Notation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Abs(Notation inner) implements Notation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A function by its worksheet name, such as {@code sin}, {@code log10} or {@code round_up}. */
  record Call(String function, List<Notation> arguments) implements Notation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code [a, b, c]}. */
  record Items(List<Notation> items) implements Notation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A bracket or a list followed by its unit. */
  record WithUnit(Notation operand, Unit unit) implements Notation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code t[mm]}. */
  record InUnit(Notation operand, Unit unit) implements Notation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Conditional(Notation condition, Notation then, Notation otherwise) implements Notation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** An integral, or the largest or smallest value over a range. */
  record Range(
      Term.Reduction reduction, Notation body, Symbol variable, Notation low, Notation high)
      implements Notation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code Σ F·a}, over the elements for which the condition holds. */
  record Sum(Notation body, @Nullable Notation condition) implements Notation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A bar over the base letter of a symbol, or over the whole of anything else. */
  record Mean(Notation of) implements Notation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code ⟨x − a⟩}, which is zero where what it holds is negative. */
  record Macaulay(Notation inner) implements Notation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A symbol used as a function, such as {@code M_v(x)}. */
  record Applied(Notation function, List<Notation> arguments) implements Notation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code 1 1/8 in}, or {@code 7/8 in} if the whole is 0. It is positive. */
  record MixedNumber(long whole, long numerator, long denominator, Unit unit) implements Notation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }
}
