package mdw;

import java.util.ArrayList;
import java.util.List;
import mdw.source.DeepStack;
import mdw.working.document.Block;
import mdw.working.document.Inline;
import mdw.working.document.Line;
import mdw.working.notation.Notation;

/** The working of a result as the lines of each of its steps, in the order of print. */
final class PrintedSteps {
  private PrintedSteps() {}

  static List<List<Line>> of(Result result, Report.Working working) {
    List<List<Line>> steps = new ArrayList<>();
    gather(
        DeepStack.call(() -> result.document(working, Report.Part.ALL, Long.MAX_VALUE)).blocks(),
        steps);
    return steps;
  }

  private static void gather(List<Block> blocks, List<List<Line>> steps) {
    for (Block block : blocks) {
      if (block instanceof Block.Step step) {
        steps.add(step.lines());
      } else if (block instanceof Block.Check check) {
        steps.add(check.lines());
      } else if (block instanceof Block.Data data) {
        steps.add(List.of(new Line.Values(data.data())));
      } else if (block instanceof Block.Answer answer) {
        steps.add(List.of(new Line.Values(answer.values())));
      } else if (block instanceof Block.Procedure procedure) {
        gather(procedure.blocks(), steps);
      }
    }
  }

  /** Each run of sides that the lines set equal to one another. */
  static List<List<Notation>> equalities(List<Line> lines) {
    List<List<Notation>> runs = new ArrayList<>();
    for (Line line : lines) {
      if (line instanceof Line.Equation equation) {
        if (equation.left() != null) {
          add(equation.left(), false, runs);
        }
        add(equation.right(), equation.sign() == Notation.Sign.EQUAL, runs);
      } else if (line instanceof Line.Values values) {
        for (Block.Datum datum : values.data()) {
          add(datum.symbol(), false, runs);
          add(datum.value(), true, runs);
        }
      } else if (line instanceof Line.Remark remark) {
        for (Inline part : remark.parts()) {
          if (part instanceof Inline.Formula formula) {
            add(formula.notation(), false, runs);
          }
        }
      }
    }
    return runs;
  }

  private static void add(Notation side, boolean carriesOn, List<List<Notation>> runs) {
    if (side instanceof Notation.Chain chain
        && chain.signs().get(0).compareTo(Notation.Sign.EQUAL) >= 0) {
      for (int i = 0; i < chain.operands().size(); i++) {
        add(
            chain.operands().get(i),
            i == 0 ? carriesOn : chain.signs().get(i - 1) == Notation.Sign.EQUAL,
            runs);
      }
      return;
    }
    if (!carriesOn) {
      runs.add(new ArrayList<>());
    }
    runs.get(runs.size() - 1).add(side);
  }
}
