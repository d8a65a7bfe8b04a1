package mdw.check;

import java.util.HashSet;
import java.util.Set;
import mdw.program.Term;
import mdw.program.Terms;
import mdw.program.Variable;
import mdw.source.Span;
import org.jspecify.annotations.Nullable;

/** The values that follow from a formula which was warned of as converting twice. */
final class Suspects {
  private final Set<Variable> variables = new HashSet<>();
  private @Nullable Span latest;

  void warnedAt(Span place) {
    latest = place;
  }

  void define(Variable variable, Term value) {
    if (variable.type().dimension().isNone() && includes(value)) {
      variables.add(variable);
    }
  }

  boolean includes(Term term) {
    if (latest == null) {
      return false;
    }
    Span span = term.span();
    return (latest.source() == span.source()
            && latest.start() >= span.start()
            && latest.end() <= span.end())
        || Terms.any(
            term, part -> part instanceof Term.Ref ref && variables.contains(ref.variable()));
  }
}
