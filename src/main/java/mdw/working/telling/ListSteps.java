package mdw.working.telling;

import java.util.ArrayList;
import java.util.List;
import mdw.eval.Elements;
import mdw.eval.Row;
import mdw.eval.Selection;
import mdw.program.Action;
import mdw.program.Term;
import mdw.syntax.Statement;
import mdw.working.document.Block;
import mdw.working.document.Line;
import mdw.working.notation.Notations;
import org.jspecify.annotations.Nullable;

/** Tells neighbouring steps on lists of one length, and a {@code show}, with one table. */
final class ListSteps {
  private ListSteps() {}

  /** How many of the actions from {@code start} share a table. */
  static int lengthAt(List<Action> actions, int start, Narration narration, Bindings bindings) {
    int rows = narration.settings.forReaders ? rows(actions.get(start), narration, bindings) : 0;
    if (rows < 2) {
      return 0;
    }
    int end = start + 1;
    while (end < actions.size() && rows(actions.get(end), narration, bindings) == rows) {
      end++;
    }
    boolean shown =
        end < actions.size()
            && actions.get(end) instanceof Action.Show show
            && narration.attempt(show.columns().get(0).value(), bindings.frame)
                instanceof List<?> column
            && column.size() == rows;
    return end - start + (shown ? 1 : 0);
  }

  /** The length of the list that a step works out row by row; 0 for any other action. */
  private static int rows(Action action, Narration narration, Bindings bindings) {
    return action instanceof Action.Step step
            && step.value().type().isList()
            && step.role() == Statement.Role.STEP
            && !narration.settings.hides(step)
            && Elements.isElementwise(step.value())
            && ElementTerms.brackets(step.value()) == null
            && !ElementTerms.hasOnlyShortBrackets(step.value())
            && bindings.frame.get(step.variable()) instanceof List<?> list
        ? list.size()
        : 0;
  }

  static void write(List<Action> actions, Draft draft, List<Block> blocks) {
    String title = null;
    double marks = 0;
    for (Action action : actions) {
      if (action instanceof Action.Step step) {
        int first = draft.lines.size();
        new StepWorking(draft, step).writeBesideItsLabel();
        nameMethodBeside(draft, first, step.finish().label());
        marks += step.finish().marks();
      } else if (action instanceof Action.Show show) {
        title = show.title();
        show(show, draft);
      }
    }
    draft.writeTo(blocks, draft.step(title, marks));
  }

  /** Over the table, a method would seem to be that of all its steps. */
  private static void nameMethodBeside(Draft draft, int first, @Nullable String label) {
    int last = draft.lines.size() - 1;
    while (last >= first && !(draft.lines.get(last) instanceof Line.Equation)) {
      last--;
    }
    List<String> words = new ArrayList<>(draft.methods);
    words.removeIf(method -> draft.telling(method, label) == null);
    if (!words.isEmpty()
        && last >= first
        && draft.lines.get(last) instanceof Line.Equation formula) {
      if (formula.aside() != null) {
        words.add(0, formula.aside());
      }
      draft.lines.set(last, formula.withAside(String.join("; ", words)));
      draft.methods.clear();
    }
  }

  static void show(Action.Show show, Draft draft) {
    show(show, new Expander(draft, draft.bindings, Expander.Mode.CLOSED));
  }

  static void show(Action.Show show, Expander expander) {
    Draft draft = expander.draft;
    for (Action.Column column : show.columns()) {
      Object value = expander.valueOf(column.value());
      if (value instanceof List<?> values && !values.isEmpty()) {
        Term list = new ListWorking(expander).named(column.value(), column.name(), null);
        Tabulation table = draft.tabulation(values.size());
        Tabulation.Column shown = table.column(list);
        shown.heading =
            column.name() == null || shown.method != null ? null : Notations.symbol(column.name());
        table.shown.add(shown);
      } else if (value instanceof Row || value instanceof Selection) {
        new TableExcerpt(expander).show(column.value(), value, show.title() != null);
      }
    }
  }
}
