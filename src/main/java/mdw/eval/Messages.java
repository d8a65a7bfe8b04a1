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

  static String quoted(String text) {
    return "\"" + (text.length() > 60 ? text.substring(0, 60) + "..." : text) + "\"";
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
            if (value instanceof Double number) {
              found.add(
                  variable.name()
                      + " = "
                      + evaluator.journal.units.quantity(number, variable.type(), variable.unit()));
            } else if (value instanceof String text) {
              found.add(variable.name() + " = " + quoted(text));
            }
          }
          return found.size() >= 6;
        });
    return String.join(", ", found);
  }

  /** Such as "; 50 mm is 1.969 in", for a condition's figures in another system of units. */
  static String conversions(Term condition, SheetUnits units) {
    Set<String> found = new LinkedHashSet<>();
    Terms.any(
        condition,
        part -> {
          if (part instanceof Term.Literal figure
              && figure.value() != 0
              && units.isForeign(figure.unit())) {
            found.add(
                figure.digits()
                    + " "
                    + figure.unit().ascii()
                    + " is "
                    + units.own(figure.value(), figure.type()));
          }
          return found.size() >= 6;
        });
    return found.isEmpty() ? "" : "; " + String.join(", ", found);
  }

  /** Such as "20 mm to 25 mm", or the texts that a column holds. */
  static String coverage(List<?> list, Type type, @Nullable Unit preferred, SheetUnits units) {
    Unit unit = list instanceof ColumnValues cells ? cells.column().unit() : preferred;
    Set<String> texts = new LinkedHashSet<>();
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < list.size(); i++) {
      Object cell = ColumnValues.find(list, i);
      if (cell instanceof Double number) {
        low = Math.min(low, number);
        high = Math.max(high, number);
      } else if (cell instanceof String text) {
        texts.add(texts.size() < MOST_LISTED ? quoted(text) : "...");
      }
    }
    if (low > high) {
      return texts.isEmpty() ? "nothing" : String.join(", ", texts);
    }
    return low == high ? units.quantity(low, type, unit) : units.range(low, high, type, unit);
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
