package mdw.working.telling;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import mdw.working.document.Block;
import mdw.working.document.Detail;
import mdw.working.document.Inline;
import mdw.working.document.Line;
import mdw.working.notation.Notation;
import mdw.working.notation.Notations;
import mdw.working.notation.Symbols;
import org.jspecify.annotations.Nullable;

/**
 * Sees that every symbol has been given its value before a line uses it. So a hidden step, a
 * parameter or a procedure's answer is stated once, where it is first needed, and not at all if it
 * never is.
 */
final class Introductions {
  /** {@code depth} counts the procedures that it was stated in. */
  private record Stated(@Nullable String anchor, @Nullable Notation value, int depth) {}

  private final Map<String, Stated> stated = new HashMap<>();

  private final boolean substitutes;
  private int depth;

  Introductions(Detail detail) {
    this.substitutes = detail != Detail.BRIEF;
  }

  List<Block> into(List<Block> blocks) {
    List<Block> complete = new ArrayList<>(blocks.size());
    for (Block block : blocks) {
      if (block instanceof Block.Step step) {
        List<Line> lines = complete(step.lines());
        if (!lines.isEmpty() || step.marks() > 0) {
          complete.add(new Block.Step(step.label(), step.method(), lines, step.marks()));
        }
      } else if (block instanceof Block.Check check) {
        complete.add(
            new Block.Check(
                check.title(), complete(check.lines()), check.verdict(), check.marks()));
      } else if (block instanceof Block.Procedure procedure) {
        // What the procedure calls by a name of its caller's is forgotten at its end.
        Map<String, Stated> outer = new HashMap<>(stated);
        outer.values().removeIf(earlier -> earlier.depth() > depth);
        depth++;
        List<Block> inner = into(procedure.blocks());
        depth--;
        stated.putAll(outer);
        complete.add(
            new Block.Procedure(procedure.title(), procedure.method(), inner, procedure.marks()));
      } else if (block instanceof Block.Data data) {
        complete.add(new Block.Data(data.title(), completeData(data.data())));
      } else if (block instanceof Block.Answer answer) {
        List<Block.Datum> missing = new ArrayList<>();
        for (Block.Datum datum : answer.values()) {
          introduce(
              datum.symbol() instanceof Notation.Symbol ? datum.value() : datum.symbol(), missing);
        }
        List<Line> lines = new ArrayList<>();
        insert(missing, lines);
        complete.addAll(
            lines.isEmpty()
                ? List.of(block)
                : List.of(new Block.Step(null, null, lines, 0), block));
      } else {
        complete.add(block);
      }
    }
    return complete;
  }

  private List<Block.Datum> completeData(List<Block.Datum> data) {
    List<Block.Datum> complete = new ArrayList<>(data.size());
    for (Block.Datum datum : data) {
      introduce(datum.value(), complete);
      state(datum);
      complete.add(datum);
    }
    return complete;
  }

  private List<Line> complete(List<Line> lines) {
    List<Line> complete = new ArrayList<>(lines.size());
    // A column may be used above its table.
    for (Line line : lines) {
      if (line instanceof Line.Table table) {
        state(List.of(table));
      }
    }
    for (int start = 0, end; start < lines.size(); start = end) {
      end = start + 1;
      while (end < lines.size()
          && lines.get(start) instanceof Line.Equation
          && lines.get(end) instanceof Line.Equation next
          && next.left() == null) {
        end++;
      }
      List<Line> run = lines.subList(start, end);
      if (run.get(0) instanceof Line.Values values) {
        run = withoutRepeats(values);
      } else if (run.size() > 1 && isOfUnseenLoads((Line.Equation) run.get(0))) {
        run = fromSecondSide(run);
      }
      List<Block.Datum> missing = new ArrayList<>(0);
      formulas(run).forEach(formula -> introduce(formula, missing));
      insert(missing, complete);
      state(run);
      complete.addAll(run);
    }
    return complete;
  }

  /** A sum of Macaulay terms is read from its terms: hidden lists are not stated just for its Σ. */
  private boolean isOfUnseenLoads(Line.Equation formula) {
    for (Notation.Symbol symbol : MacaulayForms.summedIn(formula.right())) {
      if (substitutes && isMissing(symbol)) {
        return true;
      }
    }
    return false;
  }

  private static List<Line> fromSecondSide(List<Line> run) {
    Line.Equation first = (Line.Equation) run.get(0);
    Line.Equation second = (Line.Equation) run.get(1);
    List<Line> rest = new ArrayList<>(run.subList(1, run.size()));
    rest.set(
        0,
        new Line.Equation(
            first.therefore(),
            first.left(),
            first.sign(),
            second.right(),
            second.adopted(),
            second.aside(),
            second.number(),
            first.anchor()));
    return rest;
  }

  private List<Line> withoutRepeats(Line.Values values) {
    List<Block.Datum> data = new ArrayList<>(values.data());
    data.removeIf(
        datum ->
            datum.symbol() instanceof Notation.Symbol symbol
                && stated.containsKey(symbol.name())
                && Objects.equals(stated.get(symbol.name()).anchor(), datum.anchor()));
    return data.isEmpty() ? List.of() : List.of(new Line.Values(data));
  }

  /** Each list has a line to itself. They go above any words that lead on to the line in hand. */
  private static void insert(List<Block.Datum> missing, List<Line> lines) {
    int at = lines.size();
    while (at > 0 && lines.get(at - 1) instanceof Line.Remark remark && leadsOn(remark)) {
      at--;
    }
    List<Block.Datum> numbers = new ArrayList<>(0);
    for (Block.Datum datum : missing) {
      if (datum.value() instanceof Notation.Items || datum.value() instanceof Notation.WithUnit) {
        lines.add(at++, new Line.Values(List.of(datum)));
      } else {
        numbers.add(datum);
      }
    }
    if (!numbers.isEmpty()) {
      lines.add(at, new Line.Values(labelledOnce(numbers)));
    }
  }

  /** Cells of one row share its label. */
  private static List<Block.Datum> labelledOnce(List<Block.Datum> data) {
    for (int i = 0; i + 1 < data.size(); i++) {
      Block.Datum datum = data.get(i);
      if (Objects.equals(datum.label(), data.get(i + 1).label())) {
        data.set(i, new Block.Datum(datum.symbol(), datum.value(), null, datum.anchor()));
      }
    }
    return data;
  }

  private static boolean leadsOn(Line.Remark remark) {
    return remark.parts().get(remark.parts().size() - 1) instanceof Inline.Words words
        && words.text().endsWith(":");
  }

  /** The formulas of a line, and of those that carry it on as one chain. */
  private static List<Notation> formulas(List<Line> run) {
    List<Notation> formulas = new ArrayList<>();
    List<Notation> sides = new ArrayList<>();
    for (Line line : run) {
      if (line instanceof Line.Equation equation) {
        if (equation.left() != null) {
          sides.add(equation.left());
        }
        sides.add(equation.right());
      } else if (line instanceof Line.Remark remark) {
        for (Inline part : remark.parts()) {
          if (part instanceof Inline.Formula formula) {
            formulas.add(formula.notation());
          }
        }
      } else if (line instanceof Line.Values values) {
        values.data().forEach(datum -> formulas.add(datum.value()));
      } else if (line instanceof Line.Table table) {
        table.columns().forEach(column -> formulas.add(column.name()));
      }
    }
    if (!sides.isEmpty()) {
      formulas.add(Notations.equalities(sides));
    }
    return formulas;
  }

  private void introduce(Notation formula, List<Block.Datum> missing) {
    Symbols.withValues(formula).forEach(this::state);
    for (Notation.Symbol symbol : Symbols.in(formula)) {
      Notation.Definition definition = symbol.definition();
      if (definition != null && isMissing(symbol)) {
        missing.add(
            new Block.Datum(
                Notations.symbol(symbol.name()),
                definition.value(),
                definition.label(),
                definition.anchor()));
        state(symbol);
      }
    }
  }

  private boolean isMissing(Notation.Symbol symbol) {
    Notation.Definition definition = symbol.definition();
    Stated known = stated.get(symbol.name());
    return definition != null
        && (known == null
            || !(definition.anchor().equals(known.anchor())
                || definition.value().equals(known.value())));
  }

  private void state(Notation.Symbol symbol) {
    Notation.Definition definition = symbol.definition();
    if (definition != null) {
      stated.put(symbol.name(), new Stated(definition.anchor(), definition.value(), depth));
    }
  }

  private void state(Block.Datum datum) {
    if (datum.symbol() instanceof Notation.Symbol symbol) {
      stated.put(symbol.name(), new Stated(datum.anchor(), datum.value(), depth));
    }
  }

  private void state(List<Line> run) {
    Line line = run.isEmpty() ? null : run.get(0);
    if (line instanceof Line.Equation equation
        && (equation.left() instanceof Notation.Applied own ? own.function() : equation.left())
            instanceof Notation.Symbol symbol
        && equation.anchor() != null) {
      Line.Equation last = (Line.Equation) run.get(run.size() - 1);
      Notation value =
          last.right() instanceof Notation.Chain chain
              ? chain.operands().get(chain.operands().size() - 1)
              : last.right();
      stated.put(
          symbol.name(),
          new Stated(equation.anchor(), last.adopted() == null ? value : last.adopted(), depth));
    } else if (line instanceof Line.Values values) {
      values.data().forEach(this::state);
    } else if (line instanceof Line.Table table) {
      for (Line.Heading column : table.columns()) {
        if (column.name() instanceof Notation.Symbol symbol) {
          state(symbol);
        }
      }
    }
  }
}
