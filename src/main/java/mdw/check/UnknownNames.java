package mdw.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import mdw.library.Library;
import mdw.program.Builtin;
import mdw.program.Term;
import mdw.program.Type;
import mdw.program.Variable;
import mdw.source.Problem;
import mdw.source.Source;
import mdw.source.Span;
import mdw.source.Spelling;
import mdw.syntax.Identifier;
import mdw.units.Units;

/** Says what a name that is not defined was likely meant to be. */
final class UnknownNames {
  private static final String CODE = "unknown-name";

  private UnknownNames() {}

  static Term variable(Session session, Scope scope, Span span, String name) {
    if (scope.namespace().defines(name, true)) {
      return session.fail(tooEarly(span, name));
    }
    if (scope.namespace().isIncomplete()) {
      return new Term.Invalid(span);
    }
    Problem error = Problem.error(CODE, span, "`" + name + "` is not defined");
    return session.fail(session.maySuggest() ? variableAdvice(error, scope, name) : error);
  }

  private static Problem variableAdvice(Problem error, Scope scope, String name) {
    Variable row = scope.row();
    if (row != null && row.type() instanceof Type.Row type && type.table().column(name) != null) {
      return error
          .withHelp("the table's column is written `." + name + "`")
          .withFix(error.span(), "." + name);
    }
    if (name.equals("e")) {
      return error.withHelp("for Euler's number write `exp(1)`, and `exp(x)` for its powers");
    }
    Map<String, String> tables = Library.suppliers(true);
    String module = tables.get(name);
    if (module != null) {
      return needsUse(error, name, module);
    }
    if (name.equals("g")) {
      return error.withHelp("for gravity, define it above: `g = 9.81 m/s^2`");
    }
    if (Units.isUnitName(name) && follows(error.span(), "(sqrt\\(|√\\(?)")) {
      return error.withHelp(
          "define it above; the root of a unit is a power, as in `2290 psi^0.5` or `50 MPa*m^0.5`");
    }
    if (Units.isUnitName(name) && follows(error.span(), "[a-zA-Z2²]-")) {
      return error.withHelp(
          "define it above; if it is a unit, join it with `*`, as in `Btu/(h*ft^2*degF)`");
    }
    // As in 11.5e-6/K.
    if (Units.isUnitName(name) && follows(error.span(), "[0-9] */ *")) {
      return error.withHelp(
          "define it above; for a figure per unit, write a power, as in `2 " + name + "^-1`");
    }
    if (Units.isUnitName(name)) {
      return error.withHelp(
          "define it above; if the unit is meant, it must follow a number, as in `2 " + name + "`");
    }
    if (Builtin.named(name) != null || scope.namespace().own(name) != null) {
      return error.withHelp("`" + name + "` is a function: write `" + name + "(...)`");
    }
    List<String> known = scope.visibleNames();
    known.addAll(tables.keySet());
    return near(error, name, known, "define it above this line, as in `" + name + " = ...`");
  }

  private static boolean follows(Span name, String pattern) {
    String before = name.source().text().substring(Math.max(0, name.start() - 8), name.start());
    return before.matches("(?s).*" + pattern);
  }

  static Term function(Session session, Scope scope, Identifier function) {
    String name = function.name();
    if (scope.namespace().defines(name, false)) {
      return session.fail(
          tooEarly(function.span(), name)
              .withHelp("move its `def` above this line; a formula cannot call itself"));
    }
    if (scope.namespace().isIncomplete()) {
      return new Term.Invalid(function.span());
    }
    Problem error = Problem.error(CODE, function.span(), "there is no function `" + name + "`");
    if (name.equals("log")) {
      return session.fail(
          error
              .withHelp("say which logarithm: `ln` is the natural one, `log10` that to base 10")
              .withFix(function.span(), "ln")
              .withFix(function.span(), "log10"));
    }
    if (name.equals("pi") || scope.find(name) != null) {
      return session.fail(
          error
              .withHelp("to multiply, write `" + name + "*(...)`")
              .withFix(function.span(), name + "*"));
    }
    return session.fail(session.maySuggest() ? functionAdvice(error, scope, name) : error);
  }

  private static Problem functionAdvice(Problem error, Scope scope, String name) {
    Map<String, String> formulas = Library.suppliers(false);
    String module = formulas.get(name);
    if (module != null) {
      return needsUse(error, name, module);
    }
    String reciprocal =
        switch (name) {
          case "cot" -> "tan";
          case "sec" -> "cos";
          case "csc", "cosec" -> "sin";
          default -> null;
        };
    if (reciprocal != null) {
      return error.withHelp("write `(1/" + reciprocal + "(x))`");
    }
    String spelled =
        switch (name) {
          case "arcsin", "arccos", "arctan" -> "a" + name.substring(3);
          case "ceil", "ceiling" -> "round_up";
          case "floor" -> "round_down";
          case "round" -> "round_nearest";
          case "average", "avg" -> "mean";
          case "len", "length" -> "count";
          default -> name;
        };
    List<String> known = new ArrayList<>(scope.namespace().ownEntries().keySet());
    known.addAll(formulas.keySet());
    known.addAll(List.of("integrate", "largest", "smallest"));
    for (Builtin builtin : Builtin.values()) {
      known.add(builtin.word());
    }
    return spelled.equals(name)
        ? near(error, name, known, "`mdw doc WORD` searches the library")
        : offer(error, spelled);
  }

  static Problem member(Identifier member, String owner, Collection<String> known) {
    Problem error = Problem.error(CODE, member.span(), owner + " `" + member.name() + "`");
    return near(error, member.name(), known, "it has " + String.join(", ", known));
  }

  static Problem near(Problem error, String name, Collection<String> known, String otherwise) {
    String nearest = Spelling.nearest(name, known);
    return nearest == null ? error.withHelp(otherwise) : offer(error, nearest);
  }

  private static Problem offer(Problem error, String name) {
    return error.withHelp("did you mean `" + name + "`?").withFix(error.span(), name);
  }

  private static Problem needsUse(Problem error, String name, String module) {
    Source source = error.span().source();
    int top = source.text().startsWith("#") && source.lineCount() > 1 ? source.lineStart(2) : 0;
    return error
        .withHelp("`" + name + "` is in the library: add `use " + module + "` above")
        .withFix(new Span(source, top, top), "use " + module + "\n");
  }

  private static Problem tooEarly(Span span, String name) {
    return Problem.error(CODE, span, "`" + name + "` is used before it is defined")
        .withHelp("move its definition above this line, or use `solve` if it is the unknown");
  }
}
