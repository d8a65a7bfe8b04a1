package mdw.eval;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.program.Type;
import mdw.program.Variable;
import mdw.source.Span;
import mdw.units.Unit;
import org.jspecify.annotations.Nullable;

/** Pieces of the messages that tell which values led to a fault. */
final class Messages {
  private static final int MOST_LISTED = 30;

  private Messages() {}

  static boolean isQuotable(Span span) {
    return span.end() - span.start() <= 80;
  }

  static String excerpt(Span span) {
    return isQuotable(span) ? span.text().replace('\n', ' ') : "...";
  }

  static String value(Object value, Type type, @Nullable Unit unit) {
    if (value instanceof Double number) {
      return Figures.quantity(number, type, unit);
    }
    return value instanceof String text
        ? "\"" + (text.length() > 60 ? text.substring(0, 60) + "..." : text) + "\""
        : value.toString();
  }

  /** Such as "t = 6 mm, d = 20 mm", for the plain variables in a term; empty if it has none. */
  static String variables(Term term, Evaluator evaluator, Frame frame) {
    Set<String> found = new LinkedHashSet<>();
    Terms.any(
        term,
        part -> {
          if (part instanceof Term.Ref ref) {
            Variable variable = ref.variable();
            Object value = evaluator.frameOf(variable, frame).get(variable);
            if (value instanceof Double || value instanceof String) {
              found.add(variable.name() + " = " + value(value, variable.type(), variable.unit()));
            }
          }
          return found.size() >= 6;
        });
    return String.join(", ", found);
  }

  /** Such as "20 mm to 25 mm", or the texts that a column holds. */
  static String coverage(List<?> list, Type type, @Nullable Unit preferred) {
    Unit unit = list instanceof ColumnValues cells ? cells.column().unit() : preferred;
    Set<String> texts = new LinkedHashSet<>();
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < list.size(); i++) {
      Object cell = ColumnValues.find(list, i);
      if (cell instanceof Double number) {
        low = Math.min(low, number);
        high = Math.max(high, number);
      } else if (cell != null) {
        texts.add(texts.size() < MOST_LISTED ? value(cell, type, null) : "...");
      }
    }
    if (low > high) {
      return texts.isEmpty() ? "nothing" : String.join(", ", texts);
    }
    return Figures.quantity(low, type, unit)
        + (low == high ? "" : " to " + Figures.quantity(high, type, unit));
  }

  /** A table's title in quotes, or the fallback for a list that is in no table. */
  static String origin(List<?> list, String fallback) {
    return list instanceof ColumnValues cells
        ? "\"" + cells.rows().table().title() + "\""
        : fallback;
  }

  /** The unit that a term's values were typed in, if it is plain to see. */
  static @Nullable Unit unit(Term term) {
    if (term instanceof Term.Ref ref) {
      return ref.variable().unit();
    }
    return term instanceof Term.WithUnit quantity ? quantity.unit() : null;
  }
}
