package mdw.syntax;

import mdw.source.Problem;
import mdw.source.Span;

/** How much more of one file may be read, so that its tree and its working fit in memory. */
final class Allowance {
  private static final int MOST_STATEMENTS = 150_000;
  private static final int MOST_TOKENS = 2_000_000;

  /** Unlike a mistake, this ends the reading of the file. */
  static final class Spent extends RuntimeException {
    private static final long serialVersionUID = 1;

    final transient Problem diagnostic;

    private Spent(Span at, String amount) {
      super(null, null, false, false);
      diagnostic =
          Problem.error("limit-exceeded", at, "this file has more than " + amount)
              .withHelp("divide it into several worksheets, or put its data in a table");
    }
  }

  private int statements;
  private int tokens;

  void takeStatement(Span at) {
    if (++statements > MOST_STATEMENTS) {
      throw new Spent(at, "150,000 statements");
    }
  }

  void take(Tokens read) {
    tokens += read.size();
    if (tokens > MOST_TOKENS) {
      throw new Spent(read.span(0), "2 million words and signs");
    }
  }
}
