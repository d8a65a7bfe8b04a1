package mdw.working.telling;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import mdw.eval.ColumnValues;
import mdw.eval.Frame;
import mdw.eval.Trace;
import mdw.eval.Verdict;
import mdw.program.Action;
import mdw.program.Program;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.program.Variable;
import mdw.source.Span;
import mdw.syntax.Statement;
import mdw.working.document.Block;
import mdw.working.notation.Amounts;
import mdw.working.notation.Notation;
import mdw.working.notation.Notations;
import org.jspecify.annotations.Nullable;

/** Tells the actions of a sheet, or of a procedure, in order. */
final class Narrator implements Action.Visitor {
  private final Narration narration;
  private final Bindings bindings;
  private final List<Block> blocks;
  private List<Block.Datum> data = new ArrayList<>();

  /** What follows the action in hand. */
  private List<Action> later = List.of();

  private @Nullable Action previous;

  Narrator(Narration narration, Bindings bindings, List<Block> blocks) {
    this.narration = narration;
    this.bindings = bindings;
    this.blocks = blocks;
  }

  void narrate(List<Action> actions) {
    narrate(actions, null);
  }

  void narrate(List<Action> actions, @Nullable Warnings warnings) {
    for (int start = 0, end; start < actions.size(); start = end) {
      end = start + Math.max(1, ListSteps.lengthAt(actions, start, narration, bindings));
      later = actions.subList(end, actions.size());
      List<Action> run = actions.subList(start, end);
      if (run.size() > 1) {
        ListSteps.write(run, draft(), blocks);
      } else {
        run.get(0).accept(this);
      }
      previous = run.get(run.size() - 1);
      for (Action action : bindings == narration.sheet ? run : List.<Action>of()) {
        new UntoldRemarks(narration, blocks).write(narration.run.remarks(action));
        if (warnings != null) {
          warnings.writeFor(action, blocks);
        }
      }
    }
    if (warnings != null) {
      warnings.writeRest(blocks);
    }
  }

  void narrate(Action action) {
    narrate(List.of(action));
  }

  private Draft draft() {
    Draft draft = new Draft(narration, bindings);
    draft.later = later;
    return draft;
  }

  @Override
  public void visit(Action.Step step) {
    boolean dataTable =
        step.value() instanceof Term.FilledTable
            && !narration.settings.hides(step)
            && blocks.stream().noneMatch(Block.Step.class::isInstance);
    tell(step);
    if (dataTable) {
      markAsData();
    }
  }

  private void markAsData() {
    if (!blocks.isEmpty() && blocks.get(blocks.size() - 1) instanceof Block.Step step) {
      narration.dataTables.addAll(step.lines());
    }
  }

  private void tell(Action.Step step) {
    define(
        step,
        told -> {
          Block.Datum datum = new StepWorking(draft(), step).write(told);
          if (datum != null && told == blocks) {
            list(step.role() == Statement.Role.ASSUMED ? "Assumed" : "Given", datum);
          }
        });
  }

  @Override
  public void visit(Action.Solve solve) {
    define(
        solve,
        told -> {
          Draft draft = draft();
          new SolveWorking(new Expander(draft, bindings, Expander.Mode.CLOSED), solve, false)
              .write(null);
          draft.writeTo(told, draft.step(solve.finish().label(), solve.finish().marks()));
        });
  }

  @Override
  public void visit(Action.Check check) {
    new VerdictWorking(narration, bindings, blocks)
        .write(bindings.frame.note(check, Verdict.class));
  }

  @Override
  public void visit(Action.Expect expect) {
    new VerdictWorking(narration, bindings, blocks)
        .write(bindings.frame.note(expect, Verdict.class));
  }

  /** One that holds needs no words, and one that does not is an error. */
  @Override
  public void visit(Action.Require require) {}

  @Override
  public void visit(Action.Answer answer) {
    if (bindings == narration.sheet) {
      Answers.write(answer, draft(), blocks);
    }
  }

  @Override
  public void visit(Action.Heading heading) {
    narration.useWords(heading.text().length());
    bindings.startSection();
    int level = bindings == narration.sheet ? heading.level() : Math.max(3, heading.level());
    blocks.add(new Block.Heading(level, heading.text()));
  }

  @Override
  public void visit(Action.Prose prose) {
    blocks.add(narration.unprinted(() -> new ProseWorking(narration, bindings).write(prose)));
  }

  @Override
  public void visit(Action.Setting setting) {
    narration.settings.apply(setting);
  }

  @Override
  public void visit(Action.Plot plot) {
    Trace trace = bindings.frame.note(plot, Trace.class);
    if (trace != null) {
      blocks.add(
          narration.unprinted(() -> new PlotWorking(narration, bindings, plot).write(trace)));
    }
  }

  @Override
  public void visit(Action.Show show) {
    if (!narration.settings.forReaders || hasJustPrinted(show.columns().get(0).value())) {
      return;
    }
    ListSteps.write(List.of(show), draft(), blocks);
    if (show.columns().get(0).value() instanceof Term.WholeTable) {
      markAsData();
    }
  }

  /** A table with formulas is printed where it is worked out. */
  private boolean hasJustPrinted(Term shown) {
    return previous instanceof Action.Step step
        && step.value() instanceof Term.FilledTable
        && !narration.settings.hides(step)
        && shown instanceof Term.Ref ref
        && ref.variable() == step.variable();
  }

  @Override
  public void visit(Action.Caution caution) {
    if (Objects.equals(bindings.frame.note(caution, Boolean.class), true)) {
      new UntoldRemarks(narration, blocks).caution(caution.text(), rowsOf(caution.condition()));
    }
  }

  /**
   * Of a used file only its checks and cautions are printed, and the values that the sheet takes.
   */
  @Override
  public void visit(Action.Include include) {
    List<Block> told =
        narration.verdictsOf(
            into -> new Narrator(narration, bindings, into).narrate(include.actions()));
    Set<Span> taken = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Program.Reference reference :
        include.actions().isEmpty()
            ? List.<Program.Reference>of()
            : narration.run.program().references()) {
      taken.add(reference.definition());
    }
    listTaken(include, "From " + include.path(), taken);
    blocks.addAll(told);
  }

  /** The names of the first few rows for which a condition on lists holds. */
  private List<String> rowsOf(@Nullable Term condition) {
    if (condition == null
        || !narration.settings.forReaders
        || !(narration.attempt(condition, bindings.frame) instanceof List<?> truths)
        || truths.size() < 2) {
      return List.of();
    }
    List<Operand> lists = new ArrayList<>();
    Terms.any(
        condition,
        part -> {
          Operand list =
              part instanceof Term.Ref ref ? Operand.in(bindings.termOf(ref.variable())) : null;
          if (list != null
              && list.value() instanceof List<?> values
              && values.size() == truths.size()) {
            lists.add(list);
          }
          return false;
        });
    Operand names = lists.isEmpty() ? null : narration.rowNames.of(lists, bindings);
    List<String> rows = new ArrayList<>();
    for (int row = 0; row < truths.size() && rows.size() <= ElementTerms.FEW; row++) {
      if (Objects.equals(truths.get(row), true)) {
        rows.add(rows.size() < ElementTerms.FEW ? RowNames.of(names, row) : Amounts.ELLIPSIS);
      }
    }
    return rows;
  }

  private void define(Action.Defining action, Consumer<List<Block>> telling) {
    if (!narration.run.completed(action, bindings.frame)) {
      return;
    }
    String label = action.finish().label();
    narration.useWords(label == null ? 0 : label.length());
    if (narration.settings.hides(action) || isListByDefault(action)) {
      blocks.addAll(narration.verdictsOf(telling));
    } else {
      telling.accept(blocks);
    }
  }

  /** A default that only renames a column or a list is stated where it is used, if it is. */
  private boolean isListByDefault(Action.Defining action) {
    return narration.settings.abridges()
        && bindings != narration.sheet
        && action instanceof Action.Step step
        && step.role() == Statement.Role.ASSUMED
        && (bindings.frame.get(step.variable()) instanceof ColumnValues
            || (step.value() instanceof Term.Ref && step.value().type().isList()));
  }

  /** Neighbouring data of one kind share a heading, and their warnings follow the list. */
  void list(String title, Block.Datum datum) {
    int at = blocks.size() - 1;
    while (at >= 0 && blocks.get(at) instanceof Block.Warning) {
      at--;
    }
    boolean open =
        at >= 0
            && blocks.get(at) instanceof Block.Data last
            && last.data() == data
            && last.title().equals(title);
    if (!open) {
      data = new ArrayList<>();
      blocks.add(new Block.Data(title, data));
    }
    data.add(datum);
  }

  private void listTaken(Action.Include include, String title, Set<Span> taken) {
    for (Action action : include.actions()) {
      if (action instanceof Action.Include inner) {
        listTaken(inner, title, taken);
      }
      for (Variable variable :
          action instanceof Action.Defining defining ? defining.variables() : List.<Variable>of()) {
        Operand operand = Operand.in(bindings.termOf(variable));
        if (operand != null
            && taken.contains(variable.span())
            && !(operand.value() instanceof Frame)) {
          Notation.Definition definition = WorkedValue.definition(operand);
          list(
              title,
              new Block.Datum(
                  Notations.symbol(variable.name()),
                  definition.value(),
                  definition.label(),
                  definition.anchor()));
        }
      }
    }
  }
}
