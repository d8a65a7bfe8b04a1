package mdw.eval;

import java.util.ArrayList;
import java.util.List;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.syntax.Operator;
import org.jspecify.annotations.Nullable;

/**
 * Skips the rows of a long table that a lookup's opening comparisons rule out. Only comparisons
 * that can meet no fault are used, so the rows that are left give what trying every row would.
 */
final class RowSieve {
  /** A column against a value that is the same for every row. */
  private record Test(ListIndex column, Operator relation, double value) {}

  private final Term.Lookup lookup;
  private final Selection rows;
  private final Evaluator evaluator;
  private final Frame frame;
  private final List<Test> tests = new ArrayList<>();
  private final List<Extents> extents = new ArrayList<>();

  /** The column by which the rows are ordered, if it must equal something. */
  private @Nullable ListIndex order;

  private int rank;
  private int end;

  RowSieve(Term.Lookup lookup, Selection rows, Evaluator evaluator, Frame frame) {
    this.lookup = lookup;
    this.rows = rows;
    this.evaluator = evaluator;
    this.frame = frame;
    end = rows.size();
    if (end >= ListIndexes.LEAST_LENGTH) {
      read(lookup.condition());
      for (Test test : tests) {
        narrow(test);
      }
      for (Test test : tests) {
        extents.add(test.column().extents(order));
      }
    }
  }

  /** Says whether all of the condition was taken in, so that what follows it can be too. */
  private boolean read(Term condition) {
    if (condition instanceof Term.Binary both && both.operator() == Operator.AND) {
      return read(both.left()) && read(both.right());
    }
    if (!(condition instanceof Term.Compare chain) || chain.type().isList()) {
      return false;
    }
    for (int i = 0; i < chain.operators().size(); i++) {
      Term left = chain.operands().get(i);
      Term right = chain.operands().get(i + 1);
      Operator relation = chain.operators().get(i);
      if (!read(left, relation, right) && !read(right, mirrored(relation), left)) {
        return false;
      }
    }
    return true;
  }

  private boolean read(Term side, Operator relation, Term other) {
    if (!(side instanceof Term.Cell cell
            && cell.target() instanceof Term.Ref row
            && row.variable() == lookup.row())
        || Terms.mentions(other, lookup.row())) {
      return false;
    }
    Object value;
    try {
      value = evaluator.value(other, frame);
    } catch (Fault | Unavailable metAgainAtARow) {
      return false;
    }
    List<Object> cells = rows.values(cell.column());
    Journal journal = evaluator.journal;
    journal.spend(journal.indexes.find(cells) == null ? end / 8 : 1, lookup.span());
    ListIndex column = journal.indexes.of(cells);
    return column.isFull() && tests.add(new Test(column, relation, ListIndex.keyOf(value)));
  }

  private static Operator mirrored(Operator relation) {
    return switch (relation) {
      case LESS -> Operator.GREATER;
      case AT_MOST -> Operator.AT_LEAST;
      case GREATER -> Operator.LESS;
      case AT_LEAST -> Operator.AT_MOST;
      default -> relation;
    };
  }

  // Rows with exactly one key stand together in the sorted column, and in their own order.
  private void narrow(Test test) {
    if (test.relation() == Operator.EQUAL) {
      SortedKeys sorted = test.column().sorted();
      int from = sorted.countBelow(test.value());
      int to = sorted.countUpTo(test.value());
      if (to - from < end - rank && (from == to || sorted.key(from) == sorted.key(to - 1))) {
        order = test.column();
        rank = from;
        end = to;
      }
    }
  }

  /** The position of the next row that is worth trying; -1 when there is none. */
  int next() {
    int found = tests.isEmpty() ? rank : first(1, 0, Extents.width(rows.size()));
    if (found >= end) {
      return -1;
    }
    rank = found + 1;
    return order == null ? found : order.sorted().position(found);
  }

  /** The first rank still to come in this part that may pass every test; the end if none. */
  private int first(int part, int from, int width) {
    if (from >= end || from + width <= rank) {
      return end;
    }
    for (int i = 0; i < tests.size(); i++) {
      if (!extents.get(i).mayHold(part, tests.get(i).relation(), tests.get(i).value())) {
        evaluator.journal.spend(1, lookup.span());
        return end;
      }
    }
    if (width == 1) {
      return from;
    }
    int found = first(2 * part, from, width / 2);
    return found < end ? found : first(2 * part + 1, from + width / 2, width / 2);
  }
}
