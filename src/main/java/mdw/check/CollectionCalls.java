package mdw.check;

import java.util.List;
import mdw.program.Builtin;
import mdw.program.Table;
import mdw.program.Term;
import mdw.program.Type;
import mdw.source.Problem;
import mdw.units.Unit;
import org.jspecify.annotations.Nullable;

/** Checks the built-in functions of lists, tables and texts. */
final class CollectionCalls {
  private final Session session;
  private final Operations operations;
  private final BuiltinCalls numeric;

  CollectionCalls(Session session) {
    this.session = session;
    this.operations = new Operations(session);
    this.numeric = new BuiltinCalls(session);
  }

  /** Null after an error. */
  @Nullable Type type(Builtin function, List<Term> arguments) {
    Term first = arguments.get(0);
    Term last = arguments.get(arguments.size() - 1);
    return switch (function) {
      case SUM -> isList(first) ? numeric.scalable(arguments) : null;
      case RUNNING_SUM -> isList(first) ? listOf(numeric.scalable(arguments)) : null;
      case SORT -> isList(first) ? listOf(numeric.numbers(arguments)) : null;
      case COUNT ->
          first.type() instanceof Type.Rows || isList(first) ? Type.Quantity.NUMBER : null;
      case ITEM -> item(first, last);
      case SELECT ->
          isList(first) && isList(last) && operations.isCondition(last) ? first.type() : null;
      case SEQUENCE ->
          isOne(first) && isOne(arguments.get(1)) && isOne(last) && isCount(last)
              ? listOf(numeric.numbers(arguments.subList(0, 2)))
              : null;
      case ANY, ALL -> operations.isCondition(first) ? Type.Simple.TRUTH : null;
      case JOIN -> join(arguments);
      case INTERPOLATE -> interpolation(arguments);
      case MATCH -> isText(first) && isText(last) ? new Type.ListOf(Type.Simple.TEXT) : null;
      case MATCHES -> isText(first) && isText(last) ? Type.Simple.TRUTH : null;
      case NUMBER -> areTexts(first) ? Operations.shaped(Type.Quantity.NUMBER, arguments) : null;
      case LOWER -> areTexts(first) ? first.type() : null;
      case COLUMN -> isText(last) ? column(first) : null;
      default -> throw new IllegalArgumentException(function.word());
    };
  }

  private static @Nullable Type listOf(@Nullable Type element) {
    return element == null ? null : new Type.ListOf(element);
  }

  private boolean demand(boolean met, Term term, String wanted) {
    if (!met) {
      session.report(Wording.wrongSort(term, wanted));
    }
    return met;
  }

  private boolean isList(Term term) {
    return demand(term.type().isList(), term, "a list");
  }

  private boolean isOne(Term term) {
    return demand(term.type().isNumber(), term, "one number");
  }

  private boolean isText(Term term) {
    return demand(term.type() == Type.Simple.TEXT, term, "a text");
  }

  private boolean areTexts(Term term) {
    return demand(term.type().scalar() == Type.Simple.TEXT, term, "a text");
  }

  private boolean isCount(Term term) {
    return new Agreement(session).fits(term, Unit.ONE, () -> "a count is a pure number");
  }

  private @Nullable Type item(Term whole, Term position) {
    if (whole.type() instanceof Type.Rows rows) {
      return isOne(position) && isCount(position) ? new Type.Row(rows.table()) : null;
    }
    return isList(whole) && isCount(position)
        ? Operations.shaped(whole.type().scalar(), List.of(position))
        : null;
  }

  private @Nullable Type join(List<Term> arguments) {
    if (arguments.stream().allMatch(argument -> argument.type() == Type.Simple.TEXT)) {
      return Type.Simple.TEXT;
    }
    for (Term argument : arguments) {
      if (!demand(
          Operations.isElement(argument.type().scalar()), argument, "a list, a number or a text")) {
        return null;
      }
    }
    return listOf(operations.common(arguments));
  }

  private @Nullable Type interpolation(List<Term> arguments) {
    int ways = arguments.size() / 2;
    for (Term column : arguments.subList(0, ways + 1)) {
      if (!isList(column) || !operations.isNumeric(column)) {
        return null;
      }
    }
    List<Term> places = arguments.subList(ways + 1, arguments.size());
    for (int way = 0; way < ways; way++) {
      Term place = places.get(way);
      if (!operations.isNumeric(place)
          || new Agreement(session)
                  .meet(arguments.get(way), place, Agreement.Meeting.SEARCH, place.span())
              == null) {
        return null;
      }
    }
    return Operations.shaped(arguments.get(ways).type().scalar(), places);
  }

  /** A column that is named only at run time must have one type whichever it is. */
  private @Nullable Type column(Term target) {
    Table table = Members.tableOf(target.type());
    if (table == null) {
      session.report(Wording.wrongSort(target, "a row or a table"));
      return null;
    }
    Type type = Type.Simple.TEXT;
    for (Table.Column column : table.figures()) {
      if (column.refusal() == null) {
        column.flaws().forEach(session::report);
      }
      if (type == Type.Simple.TEXT) {
        type = column.type();
      } else if (column.unit() != null
          && (!column.type().dimension().equals(type.dimension())
              || column.type().kind() != type.kind())) {
        session.report(
            Problem.error(
                    Wording.MISMATCH,
                    target.span(),
                    "the columns of `"
                        + table.name()
                        + "` differ in dimension, so one cannot be picked by a computed name")
                .withHelp(
                    "name the column outright, or keep the like columns in a table of their own"));
        return null;
      }
    }
    return target.type() instanceof Type.Rows ? new Type.ListOf(type) : type;
  }
}
