package mdw.working.telling;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import mdw.eval.Frame;
import mdw.eval.Run;
import mdw.eval.Trace;
import mdw.eval.Verdict;
import mdw.program.Action;
import mdw.program.Program;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.program.Variable;
import mdw.source.Span;
import mdw.syntax.Statement;
import mdw.units.Unit;
import mdw.working.document.Block;
import mdw.working.notation.Amounts;
import mdw.working.notation.Notation;
import mdw.working.notation.Notations;

/** Tells the actions of a sheet, or of a procedure, in order. */
final class Narrator {
  private final Narration narration;
  private final Bindings bindings;
  private final List<Block> blocks;
  private List<Block.Datum> data = new ArrayList<>();

  Narrator(Narration narration, Bindings bindings, List<Block> blocks) {
    this.narration = narration;
    this.bindings = bindings;
    this.blocks = blocks;
  }

  void narrate(List<Action> actions) {
    for (Action action : actions) {
      narrate(action);
    }
  }

  void narrate(Action action) {
    if (action instanceof Action.Defining defining) {
      if (narration.run.completed(defining, bindings.frame)) {
        define(defining);
      }
    } else if (action instanceof Action.Check || action instanceof Action.Expect) {
      new VerdictWorking(narration, bindings, blocks)
          .write(bindings.frame.note(action, Verdict.class));
    } else if (action instanceof Action.Heading heading) {
      narration.useWords(heading.text().length());
      blocks.add(
          new Block.Heading(
              bindings == narration.sheet ? heading.level() : Math.max(3, heading.level()),
              heading.text()));
    } else if (action instanceof Action.Prose prose) {
      blocks.add(new ProseWorking(narration, bindings).write(prose));
    } else if (action instanceof Action.Answer answer && bindings == narration.sheet) {
      Answers.write(answer, narration, bindings, blocks);
    } else if (action instanceof Action.Plot plot) {
      Trace trace = bindings.frame.note(plot, Trace.class);
      if (trace != null) {
        blocks.add(new PlotWorking(narration, bindings, plot).write(trace));
      }
    } else if (action instanceof Action.Setting setting) {
      narration.settings.apply(setting);
    } else if (action instanceof Action.Include include) {
      include(include);
    }
    if (bindings == narration.sheet) {
      remark(narration.run.remarks(action));
    }
  }

  private void define(Action.Defining action) {
    String label = action.finish().label();
    narration.useWords(label == null ? 0 : label.length());
    if (action instanceof Action.Step step) {
      Block.Datum datum = new StepWorking(narration, bindings, step).write(blocks);
      if (datum != null) {
        list(step.role() == Statement.Role.ASSUMED ? "Assumed" : "Given", datum);
      }
      return;
    }
    Draft draft = new Draft(narration, bindings);
    new SolveWorking(
            new Expander(draft, bindings, Expander.Mode.CLOSED), (Action.Solve) action, false)
        .write(null);
    draft.writeTo(
        blocks,
        new Block.Step(
            action.finish().label(), draft.method(), draft.lines, action.finish().marks()));
  }

  /** Neighbouring data of one kind share a heading. */
  private void list(String title, Block.Datum datum) {
    boolean open =
        !blocks.isEmpty()
            && blocks.get(blocks.size() - 1) instanceof Block.Data last
            && last.data() == data
            && last.title().equals(title);
    if (!open) {
      data = new ArrayList<>();
      blocks.add(new Block.Data(title, data));
    }
    data.add(datum);
  }

  /**
   * Of a used file only its checks and cautions are printed, and the values that the sheet takes.
   */
  private void include(Action.Include include) {
    List<Block> told = new ArrayList<>();
    new Narrator(narration, bindings, told).narrate(include.actions());
    Set<Span> taken = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Program.Reference reference :
        include.actions().isEmpty()
            ? List.<Program.Reference>of()
            : narration.run.program().references()) {
      taken.add(reference.definition());
    }
    listTaken(include, "From " + include.path(), taken);
    keepVerdicts(told);
  }

  private void keepVerdicts(List<Block> told) {
    for (Block block : told) {
      if (block instanceof Block.Check || block instanceof Block.Note) {
        blocks.add(block);
      } else if (block instanceof Block.Procedure procedure) {
        keepVerdicts(procedure.blocks());
      }
    }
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

  /** What happened in calls that were not written out must not go untold. */
  private void remark(Run.Remarks remarks) {
    for (Verdict verdict : remarks.verdicts()) {
      if (narration.checks.get(verdict) == null && !narration.expectations.containsKey(verdict)) {
        List<Block> told = new ArrayList<>();
        new VerdictWorking(narration, placeOf(verdict), told).write(verdict);
        blocks.addAll(
            verdict.passed() && remarks.verdicts().size() > Amounts.LONGEST_LIST
                ? List.of()
                : told);
      }
    }
    for (String caution : remarks.cautions()) {
      blocks.add(new Block.Note("Caution", Sentences.of(caution), false));
    }
  }

  /** The frame of such a call, with its variables under their own names. */
  private Bindings placeOf(Verdict verdict) {
    Bindings inside = bindings.enter(verdict.frame(), null, verdict.place());
    List<Term> terms =
        verdict.action() instanceof Action.Expect expect
            ? List.of(expect.actual(), expect.expected())
            : List.of(((Action.Check) verdict.action()).condition());
    for (Term term : terms) {
      Terms.any(
          term,
          part -> {
            Object value =
                part instanceof Term.Ref ref && !ref.variable().isGlobal()
                    ? verdict.frame().get(ref.variable())
                    : null;
            if (value != null && part instanceof Term.Ref ref && !ref.variable().name().isEmpty()) {
              Unit unit =
                  DisplayUnits.choose(
                      narration.settings, ref.type(), value, List.of(), ref.variable().unit());
              inside.bind(
                  ref.variable(),
                  new Operand(Notations.symbol(ref.variable().name()), value, unit, null, null)
                      .at(ref));
            }
            return false;
          });
    }
    return inside;
  }
}
