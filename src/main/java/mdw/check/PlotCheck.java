package mdw.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import mdw.program.Action;
import mdw.program.Dependencies;
import mdw.program.Term;
import mdw.program.Type;
import mdw.program.Variable;
import mdw.source.Problem;
import mdw.syntax.Expr;
import mdw.syntax.Identifier;
import mdw.syntax.Statement;
import org.jspecify.annotations.Nullable;

/** Checks a {@code plot}, and finds the steps that must run again at each of its points. */
final class PlotCheck {
  private final Session session;
  private final Scope scope;
  private final Expressions expressions;

  PlotCheck(Session session, Scope scope, Expressions expressions) {
    this.session = session;
    this.scope = scope;
    this.expressions = expressions;
  }

  Action.@Nullable Plot check(Statement.Plot plot, List<Action> earlier) {
    Term low = plot.low() == null ? null : expressions.number(plot.low());
    Term high = plot.high() == null ? null : expressions.number(plot.high());
    Scope inner = scope.inner();
    Term against =
        low == null || high == null
            ? list(expressions.check(plot.against()))
            : variable(plot.against(), low, high, inner);
    Expressions inside = new Expressions(session, inner);
    List<Action.Curve> curves = new ArrayList<>();
    List<Term> ys = new ArrayList<>();
    for (Statement.Curve curve : plot.curves()) {
      Term value = low == null ? list(inside.check(curve.value())) : inside.number(curve.value());
      curves.add(new Action.Curve(curve.name() == null ? null : curve.name().name(), value));
      ys.add(value);
    }
    List<Term> xs = new ArrayList<>(List.of(against));
    List<Action.Mark> marks = new ArrayList<>();
    for (Statement.Mark mark : plot.marks()) {
      Action.Mark checked =
          new Action.Mark(expressions.number(mark.x()), expressions.number(mark.y()), mark.label());
      marks.add(checked);
      xs.add(checked.x());
      ys.add(checked.y());
    }
    Operations operations = new Operations(session);
    if (Expressions.anyUnknown(xs)
        || Expressions.anyUnknown(ys)
        || operations.common(xs) == null
        || operations.common(ys) == null) {
      return null;
    }
    Action.PlotRange range = null;
    if (low != null && high != null && against instanceof Term.Ref ref) {
      range =
          new Action.PlotRange(ref.variable(), low, high, rerun(ref.variable(), curves, earlier));
    }
    return new Action.Plot(
        plot.span(), curves, against, range, plot.title(), plot.logX(), plot.logY(), marks);
  }

  private Term list(Term given) {
    Term term = Members.asSeries(given);
    if (term.type().isUnknown() || (term.type().isList() && term.type().scalar().isNumber())) {
      return term;
    }
    return session.fail(
        Wording.wrongSort(term, "a list of numbers")
            .withHelp("plot lists against a list, or give a range: `against x from a to b`"));
  }

  private Term variable(Expr against, Term low, Term high, Scope inner) {
    if (!(against instanceof Expr.Name name)) {
      return session.fail(
          Problem.error("syntax", against.span(), "only a name can run over a range")
              .withHelp("write `against x from a to b`"));
    }
    Type type = Ranges.between(session, low, high);
    if (!scope.ownEntries().containsKey(name.name()) || type.isUnknown()) {
      Variable own = inner.allocate(new Identifier(name.span(), name.name()), type, null, null);
      inner.put(own);
      return new Term.Ref(name.span(), own);
    }
    Term term = expressions.number(name);
    return term.type().isUnknown()
            || new Operations(session).common(List.of(term, low, high)) == null
        ? new Term.Invalid(name.span())
        : term;
  }

  private List<Action.Defining> rerun(
      Variable variable, List<Action.Curve> curves, List<Action> earlier) {
    List<Action.Defining> following = new ArrayList<>();
    collectFollowing(Action.flattened(earlier), new HashSet<>(Set.of(variable)), following);
    Set<Variable> needed = new HashSet<>();
    for (Action.Curve curve : curves) {
      session.dependencies.collect(curve.value(), needed);
    }
    List<Action.Defining> rerun = new ArrayList<>();
    Collections.reverse(following);
    for (Action.Defining action : following) {
      if (Dependencies.definedBy(action).stream().anyMatch(needed::contains)) {
        needed.addAll(session.dependencies.of(action));
        rerun.add(action);
      }
    }
    Collections.reverse(rerun);
    return rerun;
  }

  private void collectFollowing(
      List<Action> actions, Set<Variable> changed, List<Action.Defining> following) {
    for (Action action : actions) {
      session.countNode(action.span());
      if (action instanceof Action.Defining defining
          && !changed.containsAll(defining.variables())
          && session.dependencies.of(action).stream().anyMatch(changed::contains)) {
        changed.addAll(Dependencies.definedBy(defining));
        following.add(defining);
      }
    }
  }
}
