package mdw.check;

import java.util.ArrayList;
import java.util.List;
import mdw.program.Term;
import mdw.program.Type;
import mdw.program.Watch;
import mdw.source.Problem;
import mdw.source.Span;
import mdw.syntax.Operator;

/** Gathers the warnings that one frame leaves to be decided at run time. */
final class Watches {
  private final List<Watch> watches = new ArrayList<>();

  /** How often a value that is shown as a difference was taken for an absolute temperature. */
  int reinterpreted;

  /** How often an absolute temperature met a difference. */
  int clashes;

  void add(Term condition, Problem warning) {
    watches.add(new Watch(condition, warning));
  }

  /** Drops the latest watch if its warning stands at the place. */
  void withdraw(Span place) {
    if (!watches.isEmpty() && watches.get(count() - 1).warning().span().equals(place)) {
      watches.remove(count() - 1);
    }
  }

  int count() {
    return watches.size();
  }

  /** Makes the watches from {@code first} on count only in the branch that is taken. */
  void guard(int first, Term condition, boolean wanted) {
    for (int i = first; i < count() && condition.type().scalar() == Type.Simple.TRUTH; i++) {
      Term own = watches.get(i).condition();
      Term taken = wanted ? condition : new Term.Not(condition.span(), condition.type(), condition);
      Type type = Operations.shaped(Type.Simple.TRUTH, List.of(taken, own));
      watches.set(
          i,
          new Watch(
              new Term.Binary(own.span(), type, Operator.AND, taken, own),
              watches.get(i).warning()));
    }
  }

  List<Watch> list() {
    return List.copyOf(watches);
  }
}
