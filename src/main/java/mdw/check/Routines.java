package mdw.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mdw.library.FoldedBrackets;
import mdw.program.Routine;
import mdw.program.Table;
import mdw.program.Type;
import mdw.source.InputException;
import mdw.source.Problem;
import mdw.source.Problems;
import mdw.source.Span;
import mdw.syntax.Statement;
import org.jspecify.annotations.Nullable;

/** Checks each formula once for each set of argument types that it is called with. */
final class Routines {
  private static final int DEEPEST_CALL = 200;
  private static final int NODES_OF_A_VARIANT = 20;

  /** A routine, or what stood in its way; and how deep its calls go. */
  private record Instance(@Nullable Routine routine, List<Problem> diagnostics, int depth) {}

  private final Session session;
  private final IdentityHashMap<Statement.Def, Map<String, Instance>> instances =
      new IdentityHashMap<>();
  private final IdentityHashMap<Object, Integer> identities = new IdentityHashMap<>();
  private final List<Statement.Def> open = new ArrayList<>();
  private int deepestBelow;

  Routines(Session session) {
    this.session = session;
  }

  /** Checks a formula where it is defined, as far as its declared types allow. */
  boolean isSound(Namespace.Formula formula) {
    int before = session.diagnostics().errorCount();
    Map<String, Type> types = new LinkedHashMap<>();
    for (Statement.Parameter parameter : formula.definition().parameters()) {
      types.put(parameter.name().name(), Parameters.type(session, parameter));
    }
    build(formula, types, true);
    return session.diagnostics().errorCount() == before;
  }

  /** Null after an error, which is reported at the call: the formula itself has been proved. */
  @Nullable Routine instance(Namespace.Formula formula, Map<String, Type> types, Span call) {
    Statement.Def definition = formula.definition();
    Map<String, Instance> known = instances.get(definition);
    if (known == null) {
      known = new HashMap<>();
      instances.put(definition, known);
    }
    String key = key(types);
    Instance instance = key == null ? null : known.get(key);
    if (instance == null) {
      requireShallow(open.size() + 1, call);
      int outside = deepestBelow;
      deepestBelow = 0;
      Problems found = new Problems();
      Routine routine = session.reportingTo(found, () -> build(formula, types, false));
      instance = new Instance(found.hasErrors() ? null : routine, found.list(), deepestBelow + 1);
      deepestBelow = outside;
      known.put(key == null ? "unknowns" : key, instance);
    }
    deepestBelow = Math.max(deepestBelow, instance.depth());
    requireShallow(instance.depth(), call);
    for (Problem found : instance.diagnostics()) {
      session.report(
          found.isError() || formula.inLibrary()
              ? atCall(found, definition, formula.inLibrary(), call)
              : found);
    }
    return instance.routine();
  }

  private static void requireShallow(int depth, Span call) {
    if (depth > DEEPEST_CALL) {
      throw new InputException(
          Problem.error(
                  "limit-exceeded",
                  call,
                  "formulas call each other more than " + DEEPEST_CALL + " deep")
              .withHelp("write some of them out as steps"));
    }
  }

  private static Problem atCall(
      Problem found, Statement.Def definition, boolean inLibrary, Span call) {
    String message =
        found.message().startsWith("in `")
            ? found.message()
            : "in `"
                + definition.name().name()
                + "`, at `"
                + excerpt(found.span(), inLibrary)
                + "`: "
                + found.message();
    return new Problem(
        found.severity(), found.code(), call, message, found.help(), List.of(), List.of());
  }

  private static String excerpt(Span span, boolean inLibrary) {
    String line =
        (inLibrary ? FoldedBrackets.lineOf(span) : span.source().lineText(span.line())).strip();
    return line.length() > 60 ? line.substring(0, 57) + "..." : line;
  }

  /** Null where a type holds an unknown, whose demands must be gathered afresh. */
  private @Nullable String key(Map<String, Type> types) {
    StringBuilder key = new StringBuilder();
    for (Map.Entry<String, Type> entry : types.entrySet()) {
      Type scalar = entry.getValue().scalar();
      if (scalar.dimension().hasUnknowns()) {
        return null;
      }
      key.append(entry.getKey()).append(entry.getValue().isList() ? '[' : ':');
      if (scalar instanceof Type.Quantity) {
        key.append(scalar.dimension()).append(scalar.kind()).append(scalar.sort());
      } else {
        Table table = Members.tableOf(scalar);
        identities.putIfAbsent(table == null ? scalar : table, identities.size());
        key.append(identities.get(table == null ? scalar : table))
            .append(scalar instanceof Type.Row ? '.' : ';');
      }
    }
    return key.toString();
  }

  private @Nullable Routine build(
      Namespace.Formula formula, Map<String, Type> types, boolean defining) {
    session.countNodes(NODES_OF_A_VARIANT, formula.definition().name().span());
    open.add(formula.definition());
    try {
      return session.watching(
          new Watches(), () -> new RoutineBody(session, formula).check(types, defining));
    } finally {
      open.remove(open.size() - 1);
    }
  }
}
