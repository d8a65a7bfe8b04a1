package mdw.working.document;

import java.util.List;
import java.util.Map;
import mdw.units.Unit;
import mdw.working.notation.Notation;
import org.jspecify.annotations.Nullable;

/** One line of a step or a check. */
public sealed interface Line {

  void accept(Visitor visitor);

  /** Handles every kind, so that a new kind breaks the build wherever it is not handled. */
  interface Visitor {
    void visit(Equation equation);

    void visit(Remark remark);

    void visit(Table table);

    void visit(Values values);
  }

  /**
   * {@code left = right}, aligned on the sign with its neighbours.
   *
   * @param therefore whether it opens with ∴
   * @param left null where the line carries on from the one above
   * @param adopted printed after the right side as ", say 35 mm"
   * @param aside plain text printed last, in brackets: "next standard flat belt width"
   * @param number of the equation, printed as (1) in the margin; 0 for none
   * @param anchor what the symbols that this line defines link to
   */
  record Equation(
      boolean therefore,
      @Nullable Notation left,
      Notation.Sign sign,
      Notation right,
      @Nullable Notation adopted,
      @Nullable String aside,
      int number,
      @Nullable String anchor)
      implements Line {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }

    public Equation withAside(String words) {
      return new Equation(therefore, left, sign, right, adopted, words, number, anchor);
    }

    public static Equation of(@Nullable Notation left, Notation right) {
      return new Equation(false, left, Notation.Sign.EQUAL, right, null, null, 0, null);
    }
  }

  /** A sentence among the equations: "From (1) and (2):". */
  record Remark(List<Inline> parts) implements Line {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }

    public static Remark of(String text) {
      return new Remark(List.of(new Inline.Words(text)));
    }
  }

  /**
   * It may be longer or wider than a page. Cells of a column with a unit are ASCII digits with any
   * sign, or else empty or a word.
   *
   * @param remarks by the index of a row, a word that is printed after it: "◄ greatest"
   */
  record Table(List<Heading> columns, List<List<String>> rows, Map<Integer, String> remarks)
      implements Line {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /**
   * What stands over a column.
   *
   * @param unit null for a column of text
   * @param anchor what the symbols that this column defines link to
   */
  record Heading(Notation name, @Nullable Unit unit, @Nullable String anchor) {}

  /** Items of {@code symbol = value (label)}, one after another as in a sentence. */
  record Values(List<Block.Datum> data) implements Line {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }
}
