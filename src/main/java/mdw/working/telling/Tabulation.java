package mdw.working.telling;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import mdw.program.Term;
import mdw.working.notation.Notation;
import org.jspecify.annotations.Nullable;

/** The lists of one length that a step has worked out, gathered to be printed as one table. */
final class Tabulation {
  /**
   * How the rows of a column are worked.
   *
   * @param samples of its first rows
   * @param stated whether one formula serves every row, and is printed above the table
   */
  record Method(
      ElementTerms elements,
      List<ElementTerms.Sample> samples,
      boolean stated,
      @Nullable String label) {}

  /** One list. Its term is an operand, or an abbreviation of one. */
  static final class Column {
    final Term term;
    final Operand list;
    @Nullable Method method;

    /** In place of the list's own name. */
    @Nullable Notation heading;

    boolean totalled;
    int figures;

    Column(Term term) {
      this.term = term;
      this.list = Objects.requireNonNull(Abbreviation.operandOf(term));
    }

    List<?> values() {
      return (List<?>) list.value();
    }
  }

  final int size;
  final List<Column> columns = new ArrayList<>();

  /** The columns that {@code show} asked for, in its order. */
  final List<Column> shown = new ArrayList<>();

  /** Where among the draft's lines the table goes. */
  int position;

  @Nullable Governing governing;

  /** Whether a check follows the table, and works the governing row itself. */
  boolean checked;

  private final Draft draft;

  Tabulation(Draft draft, int size) {
    this.draft = draft;
    this.size = size;
  }

  /** Adds a list that is worked out here, after those that it is worked from. */
  void add(Term list, Method method) {
    method.elements().inputs.forEach(this::column);
    column(list).method = method;
  }

  /** The list's column, which is added if it is new. */
  Column column(Term list) {
    position = draft.lines.size();
    Column found = find(list);
    if (found == null) {
      found = new Column(list);
      columns.add(found);
    }
    return found;
  }

  @Nullable Column find(Term list) {
    Operand operand = Objects.requireNonNull(Abbreviation.operandOf(list));
    for (Column column : columns) {
      if (Objects.equals(column.list.anchor(), operand.anchor())
          && column.list.symbol().name().equals(operand.symbol().name())) {
        return column;
      }
    }
    return null;
  }
}
