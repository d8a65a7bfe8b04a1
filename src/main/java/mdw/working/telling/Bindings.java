package mdw.working.telling;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mdw.eval.Frame;
import mdw.eval.Run;
import mdw.library.Library;
import mdw.program.Action;
import mdw.program.Term;
import mdw.program.Type;
import mdw.program.Variable;
import mdw.source.Span;
import org.jspecify.annotations.Nullable;

/** A frame, and what each of its variables is printed as. */
final class Bindings {
  final Frame frame;

  /** What the names of its steps start with in the ledger; null if they are not listed. */
  final @Nullable String prefix;

  /** The user's call that led here; null on the sheet itself. */
  final @Nullable Span call;

  private final @Nullable Bindings sheet;
  private final Map<Variable, Term> terms = new HashMap<>(4);
  private final Map<String, Object> names = new HashMap<>(4);
  private final Map<Variable, String> unknowns = new HashMap<>(0);
  private final List<Operand> textLists = new ArrayList<>(0);

  /** By the anchor of each list, how many headings stand above it. */
  private final Map<String, Integer> sections = new HashMap<>(0);

  private int section;

  /** The method of the formula or procedure that they belong to. */
  @Nullable String method;

  private List<Variable> parameters = List.of();
  private List<Action> actions = List.of();
  private @Nullable FieldNames fieldNames;

  private Bindings(
      Frame frame, @Nullable Bindings sheet, @Nullable String prefix, @Nullable Span call) {
    this.frame = frame;
    this.sheet = sheet;
    this.prefix = prefix;
    this.call = call;
  }

  /** {@code listed}: whether its steps go into the ledger. */
  static Bindings ofSheet(Run run, boolean listed) {
    Bindings sheet = new Bindings(run.globals(), null, listed ? "" : null, null);
    sheet.actions = run.program().actions();
    return sheet;
  }

  /** Those of a call made from here. */
  Bindings enter(Term.Invoke invoked, Frame callee, @Nullable String calleePrefix) {
    Bindings inside = enter(callee, calleePrefix, invoked.span());
    inside.method = invoked.routine().citation();
    inside.parameters = invoked.routine().given();
    inside.actions = invoked.routine().body();
    return inside;
  }

  /** Those of a frame whose statements are not told. */
  Bindings enter(Frame callee, @Nullable String calleePrefix, Span at) {
    return new Bindings(
        callee, sheet == null ? this : sheet, calleePrefix, call == null ? at : call);
  }

  /** Where the ledger puts what stands at the span. */
  Span locate(Span span) {
    return call != null && Library.holds(span.source()) ? call : span;
  }

  /** Null for a variable that has no one value yet: an unknown, or the variable of a range. */
  @Nullable Term termOf(Variable variable) {
    return variable.isGlobal() && sheet != null ? sheet.terms.get(variable) : terms.get(variable);
  }

  void bind(Variable variable, Term term) {
    terms.put(variable, term);
    Operand operand = Operand.in(term);
    if (operand != null) {
      names.put(operand.symbol().name(), operand.value());
      if (variable.type().isList() && variable.type().scalar() == Type.Simple.TEXT) {
        textLists.add(operand);
      }
      if (variable.type().isList() && operand.anchor() != null) {
        sections.putIfAbsent(operand.anchor(), section);
      }
    }
  }

  void startSection() {
    section++;
  }

  boolean areUnderOneHeading(Operand list, Operand other) {
    Integer first = sections.get(list.anchor());
    return first != null && first.equals(sections.get(other.anchor()));
  }

  /** Gives an unknown the name that the reader will know it by. */
  void nameUnknown(Variable unknown, String name) {
    unknowns.put(unknown, name);
  }

  @Nullable String unknownNamed(Variable unknown) {
    return unknowns.get(unknown);
  }

  List<Action> actions() {
    return actions;
  }

  List<Operand> textLists() {
    return textLists;
  }

  FieldNames fieldNames() {
    if (fieldNames == null) {
      List<Variable> variables = new ArrayList<>(parameters);
      for (Action action : Action.flattened(actions)) {
        if (action instanceof Action.Defining defining) {
          variables.addAll(defining.variables());
        }
      }
      fieldNames = new FieldNames(variables, frame);
    }
    return fieldNames;
  }

  /** The value that a reader already knows under the name. */
  @Nullable Object valueNamed(String name) {
    return names.get(name);
  }
}
