package mdw.eval;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import mdw.program.Action;
import mdw.program.Program;
import mdw.program.Term;
import mdw.program.Type;
import mdw.program.Variable;
import mdw.source.InputException;
import mdw.source.Problem;
import mdw.source.Problems;
import mdw.source.Span;
import mdw.syntax.Statement;
import mdw.units.Unit;
import org.jspecify.annotations.Nullable;

/** Runs the actions of a program in order. */
public final class Interpreter {
  private static final double STALE_BELOW = 0.02;

  final Evaluator evaluator;

  private final Journal journal;
  private final Solving solving;
  private final Judge judge;

  Interpreter(Frame globals, Journal journal) {
    this.journal = journal;
    this.evaluator = new Evaluator(this, globals, journal);
    this.solving = new Solving(evaluator);
    this.judge = new Judge(evaluator);
  }

  /** An error stops only the steps that depend on it. */
  public static Run run(Program program, Problems out) {
    Frame globals = new Frame(program.slots());
    Journal journal = new Journal(program, out, true);
    IdentityHashMap<Action, Run.Remarks> remarks = new IdentityHashMap<>();
    Map<String, Span> cautions = new LinkedHashMap<>();
    try {
      Interpreter interpreter = new Interpreter(globals, journal);
      interpreter.runAll(Action.flattened(program.actions()), globals, remarks, cautions);
      ValueWarnings.give(program.watches(), interpreter.evaluator, globals);
    } catch (InputException limit) {
      out.add(limit.diagnostic());
    }
    return new Run(
        program,
        globals,
        journal.verdicts,
        remarks,
        cautions,
        List.copyOf(journal.references),
        journal.rowsUsed,
        journal.overflowed(),
        out);
  }

  private void runAll(
      List<Action> actions,
      Frame globals,
      IdentityHashMap<Action, Run.Remarks> remarks,
      Map<String, Span> cautions) {
    for (Action action : actions) {
      journal.begin(action);
      int before = journal.verdicts.size();
      try {
        execute(action, globals);
      } catch (Fault fault) {
        journal.diagnostics.add(fault.diagnostic());
        abandon(action, globals);
      } catch (Unavailable followsFromAnError) {
        abandon(action, globals);
      } catch (InputException limit) {
        // An unknown would keep the value that was being tried.
        abandon(action, globals);
        throw limit;
      }
      if (!journal.cautions.isEmpty() || journal.verdicts.size() > before) {
        remarks.put(
            action,
            new Run.Remarks(
                List.copyOf(journal.cautions.keySet()),
                List.copyOf(journal.verdicts.subList(before, journal.verdicts.size()))));
        for (Map.Entry<String, @Nullable Span> caution : journal.cautions.entrySet()) {
          Span place = caution.getValue();
          cautions.putIfAbsent(caution.getKey(), place == null ? action.span() : place);
        }
        journal.cautions.clear();
      }
    }
  }

  static void abandon(Action action, Frame frame) {
    if (action instanceof Action.Defining defining) {
      for (Variable variable : defining.variables()) {
        frame.set(variable, null);
        frame.set(variable.calculated(), null);
      }
    }
  }

  void execute(Action action, Frame frame) {
    // Nearly all the actions of a sweep or a search are steps, which so need no visitor made.
    if (action instanceof Action.Step step) {
      step(step, frame);
    } else {
      action.accept(new Execution(frame));
    }
  }

  private void step(Action.Step step, Frame frame) {
    Variable variable = step.variable().calculated();
    if (variable.type().isNumber()) {
      frame.numbers[variable.slot()] = evaluator.number(step.value(), frame);
    } else {
      Object value = evaluator.value(step.value(), frame);
      journal.store(value, step.span());
      frame.objects[variable.slot()] = value;
    }
    adopt(step.variable(), step.finish(), frame);
  }

  /** Runs actions in one frame. Those that change no value are left out of trials. */
  private final class Execution implements Action.Visitor {
    private final Frame frame;

    Execution(Frame frame) {
      this.frame = frame;
    }

    @Override
    public void visit(Action.Step step) {
      step(step, frame);
    }

    @Override
    public void visit(Action.Solve solve) {
      solving.solve(solve, frame);
      adopt(solve.variables().get(0), solve.finish(), frame);
    }

    @Override
    public void visit(Action.Require require) {
      require(require, frame);
    }

    @Override
    public void visit(Action.Check check) {
      if (journal.trials == 0) {
        journal.add(judge.check(check, frame));
      }
    }

    @Override
    public void visit(Action.Expect expect) {
      if (journal.trials == 0) {
        journal.add(judge.expect(expect, frame));
      }
    }

    @Override
    public void visit(Action.Answer answer) {
      if (journal.trials == 0) {
        evaluator.values(answer.values(), frame);
      }
    }

    @Override
    public void visit(Action.Prose prose) {
      if (journal.trials == 0) {
        evaluator.values(prose.inserted(), frame);
      }
    }

    @Override
    public void visit(Action.Plot plot) {
      if (journal.isNoting()) {
        journal.note(frame, plot, new Tracer(plot, evaluator, frame).trace());
      }
    }

    @Override
    public void visit(Action.Show show) {
      if (journal.trials == 0) {
        show(show, frame);
      }
    }

    @Override
    public void visit(Action.Caution caution) {
      if (journal.trials == 0) {
        caution(caution, frame);
      }
    }

    @Override
    public void visit(Action.Heading heading) {}

    @Override
    public void visit(Action.Setting setting) {
      if (setting.name().equals(Action.Setting.REFERENCE)) {
        journal.cite(List.of(setting.value()));
      }
    }

    @Override
    public void visit(Action.Include include) {
      throw new IllegalArgumentException("the actions of used files are run flattened");
    }
  }

  private void show(Action.Show show, Frame frame) {
    List<Object> values = new ArrayList<>(show.columns().size());
    for (Action.Column column : show.columns()) {
      Object value = evaluator.value(column.value(), frame);
      if (!values.isEmpty()) {
        Lists.requireLength(
            column.value(), ((List<?>) values.get(0)).size(), ((List<?>) value).size());
      }
      if (journal.isNoting() && !(column.value() instanceof Term.Ref)) {
        journal.store(value, column.value().span());
      }
      values.add(value);
    }
    journal.note(frame, show, values);
  }

  private void caution(Action.Caution caution, Frame frame) {
    Term condition = caution.condition();
    Object holds = condition == null ? true : evaluator.value(condition, frame);
    boolean applies = holds instanceof List<?> elements ? elements.contains(true) : (Boolean) holds;
    if (applies) {
      journal.caution(caution);
    }
    journal.note(frame, caution, applies);
  }

  private void require(Action.Require require, Frame frame) {
    if (!evaluator.holds(require.condition(), frame)) {
      String condition = "`" + Messages.excerpt(require.condition().span()) + "`";
      throw new Fault(
          Fault.OUT_OF_RANGE,
          require.condition().span(),
          () -> require.message() == null ? condition + " does not hold" : require.message(),
          () -> {
            String values = Messages.variables(require.condition(), evaluator, frame);
            String limits = Messages.conversions(require.condition(), journal.units);
            if (!Messages.isQuotable(require.condition().span()) && !values.isEmpty()) {
              return "here " + values + limits;
            }
            return "it requires "
                + condition
                + (values.isEmpty() ? "" : ", but here " + values)
                + limits;
          });
    }
  }

  void adopt(Variable variable, Action.Finish finish, Frame frame) {
    Action.Say say = finish.say();
    if (say == null) {
      return;
    }
    Object choice = evaluator.value(say.choice(), frame);
    Object calculated = Objects.requireNonNull(frame.get(variable.calculated()));
    if (!(calculated instanceof List<?> list)) {
      frame.set(variable, adopt((Double) calculated, say, choice, finish.unit()));
      return;
    }
    boolean figures = say.rounding() == Statement.Rounding.ADOPT;
    Lists.requireLength(
        say.choice(), list.size(), figures ? ((List<?>) choice).size() : list.size());
    List<Object> adopted = new ArrayList<>();
    for (int i = 0; i < list.size(); i++) {
      adopted.add(
          adopt(
              (Double) list.get(i),
              say,
              figures ? ((List<?>) choice).get(i) : choice,
              finish.unit()));
    }
    journal.store(adopted, say.span());
    frame.set(variable, adopted);
  }

  private double adopt(double calculated, Action.Say say, Object choice, @Nullable Unit shown) {
    if (say.rounding() != Statement.Rounding.ADOPT) {
      return Sizes.round(calculated, say.rounding(), choice, say.choice(), journal);
    }
    double figure = (Double) choice;
    if (Dust.compare(Math.abs(figure), (1 - STALE_BELOW) * Math.abs(calculated)) < 0
        || figure * calculated < 0) {
      Type type = say.choice().type();
      Unit unit = say.choice() instanceof Term.Literal literal ? literal.unit() : shown;
      journal.warn(
          Problem.warning(
                  "stale-choice",
                  say.choice().span(),
                  journal.units.typed(figure, type, unit, Figures.USUAL)
                      + " is adopted, but "
                      + journal.units.typed(calculated, type, unit, Figures.USUAL)
                      + " is calculated")
              .withHelp("if the data changed, choose again; `say up` follows the data by itself"));
    }
    return figure;
  }
}
