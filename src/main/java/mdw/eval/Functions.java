package mdw.eval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import mdw.program.Builtin;
import mdw.program.Table;
import mdw.program.Term;
import mdw.program.Type;
import mdw.source.Problem;
import mdw.syntax.Statement;

/** Applies a built-in function to the values of its arguments. */
final class Functions {
  private Functions() {}

  /** Whether a list in this place is taken element by element, and not whole. */
  static boolean spreads(Term.Apply term, int argument) {
    int count = term.arguments().size();
    return switch (term.function()) {
      case HYPOT, MIN, MAX, MEAN -> count > 1;
      case ROUND_UP, ROUND_DOWN, ROUND_NEAREST -> argument == 0;
      case INTERPOLATE -> argument > count / 2;
      case ITEM -> argument == 1;
      case SUM,
          COUNT,
          SORT,
          SELECT,
          RUNNING_SUM,
          SEQUENCE,
          JOIN,
          ANY,
          ALL,
          MATCH,
          MATCHES,
          COLUMN ->
          false;
      default -> true;
    };
  }

  static Object apply(Term.Apply term, List<Object> arguments, Journal journal) {
    Object first = arguments.get(0);
    Object last = arguments.get(arguments.size() - 1);
    Builtin function = term.function();
    if (first instanceof List<?> list
        && function != Builtin.ITEM
        && function != Builtin.COUNT
        && function != Builtin.INTERPOLATE) {
      // A formula that reads a table often guards its ends with these.
      ListIndex index =
          function == Builtin.MIN || function == Builtin.MAX ? journal.indexes.find(list) : null;
      if (index != null && index.isFull()) {
        return index.sorted().key(function == Builtin.MIN ? 0 : list.size() - 1);
      }
      journal.spend(2 * list.size(), term.span());
    }
    return switch (term.function()) {
      case HYPOT, MIN, MAX, MEAN, SUM, ATAN2 ->
          Arithmetic.combine(term, Lists.numbers(first instanceof List<?> list ? list : arguments));
      case ROUND_UP ->
          Sizes.round(
              (Double) first, Statement.Rounding.UP, last, term.arguments().get(1), journal);
      case ROUND_DOWN ->
          Sizes.round(
              (Double) first, Statement.Rounding.DOWN, last, term.arguments().get(1), journal);
      case ROUND_NEAREST ->
          Sizes.round(
              (Double) first, Statement.Rounding.NEAREST, last, term.arguments().get(1), journal);
      case INTERPOLATE -> interpolate(term, arguments, journal);
      case COUNT ->
          (double) (first instanceof Selection rows ? rows.size() : ((List<?>) first).size());
      case ITEM -> item(term, first, (Double) last, journal);
      case SORT -> Arrays.stream(Lists.numbers((List<?>) first)).sorted().boxed().toList();
      case SELECT -> select(term, (List<?>) first, (List<?>) last);
      case RUNNING_SUM -> runningSum(term, (List<?>) first);
      case SEQUENCE ->
          sequence(term, (Double) first, (Double) arguments.get(1), (Double) last, journal);
      case JOIN ->
          term.type().isList()
              ? join(term, arguments, journal)
              : Texts.join(term, arguments, journal);
      case ANY -> first instanceof List<?> list ? list.contains(true) : first;
      case ALL -> Lists.allHold(first);
      case MATCH -> Texts.match(term, (String) first, (String) last, journal);
      case MATCHES -> !Texts.match(term, (String) first, (String) last, journal).isEmpty();
      case NUMBER -> Texts.number(term, (String) first, journal);
      case LOWER -> Texts.lower(term, (String) first, journal);
      case COLUMN -> column(term, first, (String) last);
      default -> Arithmetic.apply(term, (Double) first, journal.units);
    };
  }

  private static double interpolate(Term.Apply term, List<Object> arguments, Journal journal) {
    Interpolation.Reading reading = Interpolation.read(term, arguments, journal);
    for (int position : Interpolation.positions(reading)) {
      journal.use((List<?>) arguments.get(arguments.size() / 2), position);
    }
    return reading.value();
  }

  private static Object item(Term.Apply term, Object whole, double number, Journal journal) {
    int size = whole instanceof Selection rows ? rows.size() : ((List<?>) whole).size();
    double position = Dust.snapped(number);
    if (position != Math.rint(position) || position < 1 || position > size) {
      throw new Fault(
          Fault.OUT_OF_RANGE,
          term.span(),
          () -> "there is no item " + Figures.of(number, Figures.USUAL) + " among " + size,
          () -> "items are counted in whole numbers from 1");
    }
    int index = (int) position - 1;
    if (whole instanceof Selection rows) {
      journal.use(rows.row(index));
      return rows.row(index);
    }
    journal.use((List<?>) whole, index);
    return ((List<?>) whole).get(index);
  }

  private static List<Object> select(Term term, List<?> list, List<?> conditions) {
    Lists.requireLength(term, list.size(), conditions.size());
    List<Object> kept = new ArrayList<>();
    for (int i = 0; i < list.size(); i++) {
      if ((Boolean) conditions.get(i)) {
        kept.add(list.get(i));
      }
    }
    return kept;
  }

  private static List<Object> runningSum(Term term, List<?> list) {
    List<Object> sums = new ArrayList<>();
    double sum = 0;
    for (double value : Lists.numbers(list)) {
      sum = Arithmetic.finite(term, Dust.swept(sum + value, Math.abs(value)));
      sums.add(sum);
    }
    return sums;
  }

  private static List<Object> sequence(
      Term term, double first, double last, double number, Journal journal) {
    double count = Dust.snapped(number);
    if (count != Math.rint(count) || count < 1 || (count == 1 && Dust.compare(first, last) != 0)) {
      throw Fault.domain(
          term.span(),
          "a sequence needs a whole count of 2 or more",
          "the count takes in both ends");
    }
    Lists.admit(count, term, journal);
    List<Object> values = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      values.add(
          i == count - 1
              ? last
              : Arithmetic.finite(
                  term, Dust.swept(first + (last - first) * i / (count - 1), Math.abs(first))));
    }
    return values;
  }

  private static List<Object> join(Term term, List<Object> parts, Journal journal) {
    List<Object> joined = new ArrayList<>();
    for (Object part : parts) {
      joined.addAll(part instanceof List<?> list ? list : List.of(part));
      Lists.admit(joined.size(), term, journal);
    }
    return joined;
  }

  private static Object column(Term.Apply term, Object target, String name) {
    Table table = target instanceof Row row ? row.table() : ((Selection) target).table();
    boolean text = term.type().scalar() == Type.Simple.TEXT;
    Table.Column column = table.column(name);
    Problem refusal = column == null ? null : column.refusal();
    if (refusal != null) {
      throw new Fault(
          refusal.code(),
          refusal.span(),
          refusal::message,
          () -> Objects.requireNonNullElse(refusal.help(), "correct it in the file"));
    }
    if (column == null || (column.unit() == null) != text) {
      throw new Fault(
          Fault.OUT_OF_RANGE,
          term.arguments().get(1).span(),
          () ->
              "\""
                  + table.title()
                  + "\" has no column "
                  + (text ? "" : "of numbers called ")
                  + Messages.quoted(name),
          () ->
              "it has "
                  + String.join(", ", table.figures().stream().map(Table.Column::name).toList()));
    }
    return Lookups.cell(target, column, term.span());
  }
}
