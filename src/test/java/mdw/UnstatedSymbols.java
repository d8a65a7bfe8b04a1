package mdw;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import mdw.library.Library;
import mdw.working.document.Inline;
import mdw.working.document.Line;
import mdw.working.notation.Ascii;
import mdw.working.notation.Notation;
import mdw.working.notation.Symbols;

/** Finds the symbols that a line uses though they have no value above it or in its own step. */
final class UnstatedSymbols {
  private UnstatedSymbols() {}

  static List<String> in(Result result, Report.Working working) {
    Set<String> stated = new HashSet<>(Library.suppliers(true).keySet());
    stated.addAll(List.of("pi", "e"));
    List<String> unstated = new ArrayList<>();
    for (List<Line> step : PrintedSteps.of(result, working)) {
      List<List<Notation>> runs = PrintedSteps.equalities(step);
      Set<String> own = new HashSet<>();
      stateTruths(step, stated);
      for (Line line : step) {
        if (line instanceof Line.Table table) {
          for (Line.Heading column : table.columns()) {
            String name = Ascii.of(column.name());
            stated.add(name);
            for (List<String> row : table.rows()) {
              // The points of an interpolation number their cells: x₁, and z₁₂ in two ways.
              if (Ascii.of(table.columns().get(0).name()).equals("Point")) {
                stated.addAll(List.of(name + "_" + row.get(0), name + "_" + row.get(0).charAt(0)));
              }
            }
          }
        } else if (line instanceof Line.Remark remark
            && remark.parts().get(0) instanceof Inline.Words words
            && words
                .text()
                .matches(
                    "From .* rows? with |Greatest |Least ")) { // A column that rows are chosen by,
          // or the variable of a range, takes
          // many values.
          PrintedSteps.equalities(List.of(line))
              .forEach(
                  run ->
                      run.forEach(
                          side ->
                              Symbols.in(side).stream()
                                  .filter(symbol -> symbol.definition() == null)
                                  .forEach(column -> own.add(column.name()))));
        }
      }
      for (List<Notation> run : runs) {
        state(run, stated);
        run.forEach(side -> variablesOf(side, own));
      }
      for (List<Notation> run : runs) {
        for (Notation side : run) {
          for (Notation.Symbol symbol : Symbols.in(side)) {
            String name = symbol.name();
            if (!stated.contains(name)
                && !stated.contains(name.replace(".calculated", ""))
                && !own.contains(name)) {
              unstated.add(name + " in " + Ascii.of(side));
            }
          }
        }
      }
    }
    return unstated;
  }

  /** A symbol is given a value by a run that ends in one. */
  private static void state(List<Notation> run, Set<String> stated) {
    if (run.size() > 1 && Symbols.in(run.get(run.size() - 1)).isEmpty()) {
      run.stream()
          .map(side -> side instanceof Notation.Applied value ? value.function() : side)
          .filter(Notation.Symbol.class::isInstance)
          .forEach(symbol -> stated.add(Ascii.of(symbol)));
    }
  }

  /** A truth value comes at the end of a comparison. */
  private static void stateTruths(List<Line> step, Set<String> stated) {
    Notation subject = null;
    for (Line line : step) {
      if (line instanceof Line.Values values) {
        values.data().stream()
            .filter(datum -> isTruth(datum.value()))
            .forEach(datum -> stated.add(Ascii.of(datum.symbol())));
      } else if (line instanceof Line.Equation equation) {
        subject = equation.left() == null ? subject : equation.left();
        if (subject != null && isTruth(equation.right())) {
          stated.add(Ascii.of(subject));
        }
      }
    }
  }

  private static boolean isTruth(Notation side) {
    return Ascii.of(side).matches("(.* = )?(true|false)");
  }

  /** The variable of an integral or of a function takes every value. */
  private static void variablesOf(Notation notation, Set<String> variables) {
    if (notation instanceof Notation.Range range) {
      variables.add(range.variable().name());
    } else if (notation instanceof Notation.Applied function) {
      for (Notation argument : function.arguments()) {
        if (argument instanceof Notation.Symbol symbol && symbol.definition() == null) {
          variables.add(symbol.name());
        }
      }
    }
    Symbols.partsOf(notation).forEach(part -> variablesOf(part, variables));
  }
}
