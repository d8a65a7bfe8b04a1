package mdw.working.telling;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import mdw.eval.ColumnValues;
import mdw.eval.Interpolation;
import mdw.eval.Row;
import mdw.program.Term;
import mdw.program.Type;
import mdw.syntax.Operator;
import mdw.units.Unit;
import mdw.working.document.Line;
import mdw.working.notation.Notation;
import mdw.working.notation.Notations;
import org.jspecify.annotations.Nullable;

/** Shows the rows that a value is read between, and the straight line through them. */
final class InterpolationWorking {
  private final Expander expander;
  private final Draft draft;
  private final Term.Apply term;
  private final List<Object> values = new ArrayList<>();
  private final List<Term> arguments = new ArrayList<>();
  private final int ways;

  InterpolationWorking(Expander expander, Term.Apply term) {
    this.expander = expander;
    this.draft = expander.draft;
    this.term = term;
    this.ways = term.arguments().size() / 2;
  }

  Term expand(@Nullable String name) {
    for (Term argument : term.arguments()) {
      Object value = Objects.requireNonNull(expander.valueOf(argument));
      boolean worked = value instanceof List && draft.narration.settings.forReaders;
      Term expanded =
          worked
              ? new ListWorking(expander).named(argument, letter(values.size()), null)
              : expander.expand(argument);
      values.add(value);
      arguments.add(expanded);
    }
    Interpolation.Reading reading = Interpolation.reread(term, values, draft.narration.reader);
    Map<Integer, String> points = new LinkedHashMap<>();
    namePoints(reading, "", points);
    writeRows(points);
    Term line = line(reading, "");
    return name != null || reading instanceof Interpolation.Exact
        ? line
        : new Intermediates(draft).name(columnName(ways), line, reading.value(), null);
  }

  /** The rows that are read, each with the subscript that the formula gives its cells. */
  private static void namePoints(
      Interpolation.Reading reading, String suffix, Map<Integer, String> points) {
    if (reading instanceof Interpolation.Between between) {
      namePoints(between.low(), suffix + "1", points);
      namePoints(between.high(), suffix + "2", points);
    } else {
      points.put(Interpolation.positions(reading).get(0), suffix);
    }
  }

  private void writeRows(Map<Integer, String> points) {
    List<Integer> positions = List.copyOf(points.keySet());
    List<Line.Heading> headings = new ArrayList<>();
    List<List<String>> rows = new ArrayList<>();
    if (points.size() > 1) {
      headings.add(new Line.Heading(new Notation.Word("Point"), Unit.ONE, null));
    }
    points
        .values()
        .forEach(point -> rows.add(new ArrayList<>(point.isEmpty() ? List.of() : List.of(point))));
    for (int column = 0; column <= ways; column++) {
      headings.add(
          new Line.Heading(new Notation.Symbol(columnName(column), null), unit(column), null));
      for (int row = 0; row < rows.size(); row++) {
        rows.get(row)
            .add(
                ((Notation.Amount)
                        cell(column, positions.get(row), "")
                            .shown(draft.narration.settings.figures))
                    .digits());
      }
    }
    String source =
        values.get(0) instanceof ColumnValues cells
            ? TableExcerpt.describe(cells.rows().table())
            : "the list";
    if (draft.narration.isNew("points", source + headings + rows)) {
      draft.remark((rows.size() == 1 ? "From " : "Interpolating in ") + source + ":");
      draft.lines.add(new Line.Table(headings, rows, Map.of()));
    }
  }

  private String columnName(int column) {
    Operand operand = Operand.in(arguments.get(column));
    if (values.get(column) instanceof ColumnValues cells) {
      return cells.column().name();
    }
    return operand != null && operand.inner() == null ? operand.symbol().name() : letter(column);
  }

  private static String letter(int column) {
    return "xyz".substring(column, column + 1);
  }

  private Unit unit(int column) {
    Unit own = values.get(column) instanceof ColumnValues cells ? cells.column().unit() : null;
    return own != null
        ? own
        : DisplayUnits.choose(
            draft.narration.settings,
            arguments.get(column).type(),
            values.get(column),
            List.of(arguments.get(column)),
            null);
  }

  private Operand cell(int column, int position, String suffix) {
    List<?> list = (List<?>) values.get(column);
    String name = columnName(column) + (suffix.isEmpty() ? "" : "_" + suffix);
    if (list instanceof ColumnValues cells) {
      Row row = cells.rows().row(position);
      return new Operand(
          Notations.symbol(name),
          list.get(position),
          unit(column),
          TableExcerpt.digits(row, cells.column()),
          null);
    }
    return new Operand(Notations.symbol(name), list.get(position), unit(column), null, null);
  }

  private Term leaf(int column, Interpolation.Reading reading, String suffix) {
    Operand operand = cell(column, Interpolation.positions(reading).get(0), suffix);
    return new Term.Known(term.span(), term.arguments().get(column).type().scalar(), operand);
  }

  /** y₁ + (x − x₁)/(x₂ − x₁)·(y₂ − y₁). */
  private Term line(Interpolation.Reading reading, String suffix) {
    if (!(reading instanceof Interpolation.Between between)) {
      return leaf(ways, reading, suffix);
    }
    Term low = end(between.low(), suffix + "1");
    Term high = end(between.high(), suffix + "2");
    Term from = leaf(between.way(), between.low(), suffix + "1");
    Term to = leaf(between.way(), between.high(), suffix + "2");
    Term place = arguments.get(ways + 1 + between.way());
    Term share =
        join(
            Type.Quantity.NUMBER,
            join(from.type(), place, Operator.SUBTRACT, from),
            Operator.DIVIDE,
            join(from.type(), to, Operator.SUBTRACT, from));
    return join(
        term.type(),
        low,
        Operator.ADD,
        join(
            term.type(),
            share,
            Operator.MULTIPLY,
            join(term.type(), high, Operator.SUBTRACT, low)));
  }

  private Term end(Interpolation.Reading reading, String suffix) {
    Term line = line(reading, suffix);
    return reading instanceof Interpolation.Exact
        ? line
        : new Intermediates(draft)
            .name(columnName(ways) + "_" + suffix, line, reading.value(), null);
  }

  private Term join(Type type, Term left, Operator operator, Term right) {
    return new Term.Binary(term.span(), type, operator, left, right);
  }
}
