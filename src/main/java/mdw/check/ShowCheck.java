package mdw.check;

import java.util.ArrayList;
import java.util.List;
import mdw.program.Action;
import mdw.program.Table;
import mdw.program.Term;
import mdw.program.Type;
import mdw.source.Problem;
import mdw.syntax.Identifier;
import mdw.syntax.Statement;
import org.jspecify.annotations.Nullable;

/** Checks a {@code show}: lists side by side, or one table, selection or row. */
final class ShowCheck {
  private final Session session;
  private final Expressions expressions;

  ShowCheck(Session session, Expressions expressions) {
    this.session = session;
    this.expressions = expressions;
  }

  Action.@Nullable Show check(Statement.Show show) {
    List<Action.Column> columns = new ArrayList<>();
    for (Statement.Curve column : show.columns()) {
      Term value = expressions.check(column.value());
      Identifier name = column.name();
      if (!value.type().isUnknown() && fits(value, name, show.columns().size() == 1)) {
        columns.add(new Action.Column(name == null ? null : name.name(), value));
      }
    }
    return columns.size() < show.columns().size()
        ? null
        : new Action.Show(show.span(), columns, show.title());
  }

  private boolean fits(Term value, @Nullable Identifier name, boolean alone) {
    Table table = Members.tableOf(value.type());
    if (value.type().isList() || (table != null && alone && name == null)) {
      return true;
    }
    if (table != null && alone && name != null) {
      session.report(
          Problem.error(
                  "type-mismatch", name.span(), "a table has its own headings, so it takes no name")
              .withHelp(
                  "remove `" + name.span().text() + " =`; a title goes last, in double quotes")
              .withFix(name.span().to(value.span()), value.span().text()));
      return false;
    }
    String help =
        table == null
            ? "`show` makes a table of lists of one length; state a single value with `answer`"
            : value.type() instanceof Type.Row
                ? "show the row in a `show` of its own"
                : "show the table in a `show` of its own, or pick a column such as `"
                    + Wording.excerpt(value)
                    + "."
                    + table.columns().get(0).name()
                    + "`";
    session.report(
        Wording.wrongSort(value, alone ? "a list, a table or a row" : "a list").withHelp(help));
    return false;
  }
}
