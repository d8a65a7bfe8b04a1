package mdw.check;

import mdw.program.Term;
import mdw.program.Type;
import mdw.source.Problem;
import mdw.source.Span;
import mdw.units.Customary;
import mdw.units.Dimension;
import mdw.units.Kind;

/** Describes types, and their clashes, in an engineer's words. */
final class Wording {
  static final String MISMATCH = "dimension-mismatch";

  private Wording() {}

  /** "a force", "a list of numbers". */
  static String describe(Type type) {
    if (type instanceof Type.ListOf list) {
      return "a list, each " + describe(list.element());
    } else if (type instanceof Type.Row) {
      return "a row of a table";
    } else if (type instanceof Type.Rows) {
      return "a table";
    } else if (type instanceof Type.Fields) {
      return "a record";
    } else if (type == Type.Simple.TEXT) {
      return "a text";
    } else if (type == Type.Simple.TRUTH) {
      return "a condition";
    }
    return describe(type.dimension(), type.kind());
  }

  static String describe(Dimension dimension, Kind kind) {
    return dimension.hasUnknowns() ? "an unknown" : Customary.describe(dimension, kind);
  }

  /** "force (N)", to stand under a term. */
  static String label(Type type) {
    String noun = describe(type.scalar());
    noun = noun.substring(noun.indexOf(' ') + 1);
    if (type.dimension().isNone() || type.dimension().hasUnknowns() || noun.contains(" in ")) {
      return noun;
    }
    return noun + " (" + Customary.unit(type.dimension(), type.kind(), false, 1).ascii() + ")";
  }

  /** What would give {@code subject}, which has one dimension, the other. */
  static String cure(String subject, Dimension has, Dimension wants) {
    if (has.isNone() && !wants.hasUnknowns()) {
      return subject
          + " has no unit: give it one, such as `"
          + Customary.unit(wants, Kind.PLAIN, false, 1).ascii()
          + "`";
    }
    Dimension lacking = wants.over(has);
    String multiplier = describe(lacking, Kind.PLAIN);
    String divisor = describe(Dimension.NONE.over(lacking), Kind.PLAIN);
    boolean divide =
        isNamed(divisor)
            && (!isNamed(multiplier)
                || (lacking.exponent(0).value() < 0 && lacking.exponent(1).value() <= 0));
    return subject
        + (divide ? " needs dividing by " + divisor : " needs multiplying by " + multiplier);
  }

  private static boolean isNamed(String description) {
    return !description.contains(" in ");
  }

  /** A value of one sort where another is wanted. */
  static Problem wrongSort(Term term, String wanted) {
    Problem error =
        Problem.error(
            "type-mismatch",
            term.span(),
            "expected " + wanted + ", but this is " + describe(term.type()));
    String text = excerpt(term);
    if (term.type() instanceof Type.Fields fields && !fields.fields().isEmpty()) {
      return error.withHelp(
          "pick one of its fields, such as `" + text + "." + fields.fields().get(0).name() + "`");
    } else if (term.type() instanceof Type.Row row) {
      return error.withHelp(
          "pick one of its cells, such as `"
              + text
              + "."
              + row.table().columns().get(0).name()
              + "`");
    } else if (term.type() instanceof Type.Rows rows) {
      return error.withHelp(
          "pick a row with `lookup`, or a column such as `"
              + text
              + "."
              + rows.table().columns().get(0).name()
              + "`");
    } else if (term.type().isList()) {
      return error.withHelp("reduce the list with `item`, `sum`, `max`, `all` or the like");
    }
    return error.withHelp(
        wanted.equals("a condition")
            ? "compare two values, as in `tau <= tau_allow`"
            : "write " + wanted + " here");
  }

  /** The term's text if it is short enough to quote. */
  static String excerpt(Term term) {
    Span span = term.span();
    return span.end() - span.start() > 40 || span.text().indexOf('\n') >= 0 ? "(...)" : span.text();
  }

  /** The term's text, bracketed unless it is a name. */
  static String operand(Term term) {
    return bracketed(term, excerpt(term));
  }

  static String bracketed(Term term, String text) {
    // The result of a formula is a Ref that stands at the text of its last step.
    boolean named =
        term instanceof Term.Ref
            && text.chars().allMatch(c -> Character.isLetterOrDigit(c) || "_.'".indexOf(c) >= 0);
    return named || term instanceof Term.Cell || term instanceof Term.Field || text.equals("(...)")
        ? text
        : "(" + text + ")";
  }
}
