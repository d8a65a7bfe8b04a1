package mdw.working.telling;

import java.util.HashMap;
import java.util.Map;
import mdw.eval.Frame;
import mdw.library.Library;
import mdw.program.Term;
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

  Bindings(Frame frame, @Nullable Bindings sheet, @Nullable String prefix, @Nullable Span call) {
    this.frame = frame;
    this.sheet = sheet;
    this.prefix = prefix;
    this.call = call;
  }

  /** The place of a call made from here. */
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
    }
  }

  /** The value that a reader already knows under the name. */
  @Nullable Object valueNamed(String name) {
    return names.get(name);
  }
}
