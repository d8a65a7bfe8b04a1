package mdw.syntax;

/** The operators that stand between two operands. */
public enum Operator {
  ADD("+"),
  SUBTRACT("-"),
  MULTIPLY("*"),
  DIVIDE("/"),
  POWER("^"),
  EQUAL("="),
  NOT_EQUAL("!="),
  LESS("<"),
  AT_MOST("<="),
  GREATER(">"),
  AT_LEAST(">="),
  AND("and"),
  OR("or");

  private final String ascii;

  Operator(String ascii) {
    this.ascii = ascii;
  }

  public String ascii() {
    return ascii;
  }

  public boolean isAdditive() {
    return this == ADD || this == SUBTRACT;
  }

  public boolean isMultiplicative() {
    return this == MULTIPLY || this == DIVIDE;
  }
}
