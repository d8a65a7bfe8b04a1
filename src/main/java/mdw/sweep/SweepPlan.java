package mdw.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mdw.eval.Interpreter;
import mdw.program.Program;
import mdw.source.Problems;
import mdw.source.Source;
import mdw.source.Span;
import mdw.working.telling.Working;
import org.jspecify.annotations.Nullable;

/**
 * A checked sweep. The cases of a file change slowest, and the last axis fastest.
 *
 * @param columns first the varied data, those of the file before those of the axes, then what is
 *     shown
 * @param best the column to be made least
 */
record SweepPlan(
    Program program,
    @Nullable CaseFile file,
    List<Axis> axes,
    List<Column> columns,
    int varied,
    @Nullable Column best,
    long size) {
  private static final long MOST_CASES = 1_000_000_000;

  static SweepPlan of(SweptSheet subject, Request request, Problems out) {
    CaseFile file = request.cases() == null ? null : new CaseFile(request.cases(), subject, out);
    Axes reader = new Axes(subject);
    List<Axis> axes = request.vary().stream().map(reader::vary).toList();
    reader.warnings.list().forEach(out::add);
    List<Axis.Datum> data = new ArrayList<>(file == null ? List.of() : file.data());
    axes.forEach(axis -> data.addAll(axis.data()));
    List<Source> samples = data.stream().map(Axis.Datum::sample).filter(Objects::nonNull).toList();

    List<String> shown = new ArrayList<>();
    request.show().forEach(option -> shown.addAll(Axes.split(option, ',')));
    if (shown.isEmpty()) {
      shown.addAll(Outputs.answers(subject.check(List.of(), List.of(), new Problems())));
    }
    if (request.best() != null && !shown.contains(request.best())) {
      shown.add(request.best());
    }
    shown.removeIf(
        name ->
            data.stream()
                .anyMatch(datum -> datum.name().equals(name) && !name.equals(request.best())));
    Outputs outputs = new Outputs(shown);
    Program program = subject.check(samples, outputs.steps(), out);

    List<Column> columns = new ArrayList<>();
    data.forEach(
        datum ->
            columns.add(
                new Column(
                    datum.name(),
                    datum.sample() == null ? null : SweptSheet.variable(program, datum.name()),
                    datum.unit())));
    Program asWritten = subject.check(List.of(), outputs.steps(), new Problems());
    List<Column> results =
        outputs.columns(program, Working.ledger(Interpreter.run(asWritten, new Problems())));
    results.stream()
        .filter(result -> data.stream().noneMatch(datum -> datum.name().equals(result.name())))
        .forEach(columns::add);
    Column best = request.best() == null ? null : results.get(shown.indexOf(request.best()));
    if (best != null && !best.variable().type().isNumber()) {
      throw Refusal.of(
          "type-mismatch",
          best.variable().span(),
          "`--best` needs a number",
          "name a quantity, such as the mass");
    }
    return new SweepPlan(
        program,
        file,
        axes,
        columns,
        data.size(),
        best,
        count(file == null ? 1 : file.size(), axes));
  }

  /** Gives the cases in order, as grids. It stops and is false once the reader returns false. */
  boolean readGrids(Predicate<List<Axis>> reader) {
    return file == null
        ? reader.test(axes)
        : file.read(rows -> reader.test(Stream.concat(Stream.of(rows), axes.stream()).toList()));
  }

  /** The cases in a grid of these axes, for each of some rows. */
  static long count(long rows, List<Axis> axes) {
    long count = rows;
    for (Axis axis : axes) {
      count *= axis.size();
      if (count > MOST_CASES) {
        Source sample =
            axis.data().stream()
                .map(Axis.Datum::sample)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
        throw Refusal.of(
            "limit-exceeded",
            new Span(sample, 0, sample.text().indexOf('=')),
            "a sweep can have up to " + MOST_CASES + " cases",
            "use fewer points");
      }
    }
    return count;
  }

  String header() {
    StringBuilder header = new StringBuilder();
    for (Column column : columns) {
      Column.appendText(column.heading(), header);
      header.append(',');
    }
    return header + "verdict,note\n";
  }
}
