package mdw.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mdw.program.Action;
import mdw.program.Dependencies;
import mdw.program.Variable;
import mdw.source.Problem;
import mdw.source.Problems;
import mdw.source.Source;
import mdw.source.Span;
import mdw.syntax.Expr;
import mdw.syntax.Names;
import mdw.syntax.Parser;
import org.jspecify.annotations.Nullable;

/** The data that {@code --set} replaces, and what follows from them. */
final class Replacements {
  private final Map<String, Expr> values = new LinkedHashMap<>();
  private final Map<String, Span> unused = new LinkedHashMap<>();
  private final Set<Variable> changed = new HashSet<>();
  private final List<String> data = new ArrayList<>();
  private int skippedExpectations;

  Replacements(List<Source> texts, Problems out) {
    for (Source source : texts) {
      String text = source.text();
      int equals = text.indexOf('=');
      if (equals <= 0 || text.substring(equals + 1).isBlank()) {
        out.add(
            Problem.error(
                    "syntax",
                    new Span(source, 0, text.length()),
                    "expected a name, `=` and a value")
                .withHelp("write it like `--set P=40kW`"));
        continue;
      }
      String name = Names.canonical(text.substring(0, equals).strip());
      Expr value = Parser.expression(source, equals + 1, text.length(), out);
      Span place = new Span(source, 0, equals);
      if (value != null && values.put(name, value) != null) {
        out.add(
            Problem.error("duplicate-name", place, "`" + name + "` is set twice")
                .withHelp("keep one of the two values"));
      } else if (value != null) {
        unused.put(name, place);
      }
    }
  }

  /** The new value of a datum, if it has one. */
  @Nullable Expr take(String name) {
    if (values.isEmpty()) {
      return null;
    }
    data.add(name);
    unused.remove(name);
    return values.get(name);
  }

  void markChanged(Variable variable) {
    changed.add(variable);
    changed.add(variable.calculated());
  }

  /** The action as it stands with the new data: null for a figure that was known for the old. */
  @Nullable Action follow(Action action, Dependencies dependencies) {
    if (changed.isEmpty() || dependencies.of(action).stream().noneMatch(changed::contains)) {
      return action;
    }
    if (action instanceof Action.Defining defining) {
      changed.addAll(Dependencies.definedBy(defining));
    } else if (action instanceof Action.Expect) {
      skippedExpectations++;
      return null;
    } else if (action instanceof Action.Check check && check.erratum()) {
      return new Action.Check(check.span(), check.condition(), null, false, check.marks());
    }
    return action;
  }

  int skippedExpectations() {
    return skippedExpectations;
  }

  void reportUnused(Scope sheet, Problems out) {
    for (Map.Entry<String, Span> entry : unused.entrySet()) {
      String name = entry.getKey();
      Variable variable = sheet.variable(name);
      if (variable == null) {
        Problem error =
            Problem.error(
                "unknown-name", entry.getValue(), "the worksheet has no datum `" + name + "`");
        out.add(
            UnknownNames.near(
                error,
                name,
                data,
                data.isEmpty()
                    ? "it has no `given` or `assume` lines"
                    : "its data are "
                        + String.join(", ", data.subList(0, Math.min(data.size(), 30)))));
      } else if (!variable.type().isUnknown()) {
        out.add(
            Problem.error(
                    "not-data",
                    entry.getValue(),
                    "`" + name + "` is calculated, so it cannot be set")
                .withHelp(
                    "set the data it comes from, or make line "
                        + variable.span().line()
                        + " a `given`"));
      }
    }
  }
}
