package mdw.check;

import java.util.List;
import mdw.program.Term;
import mdw.program.Type;
import mdw.program.Variable;
import mdw.source.Problem;
import mdw.source.Span;
import mdw.syntax.Expr;
import mdw.units.Dimension;
import mdw.units.Kind;
import org.jspecify.annotations.Nullable;

/** Checks {@code integrate}, {@code largest} and {@code smallest}. */
final class Ranges {
  private final Session session;
  private final Scope scope;
  private final Expressions expressions;

  Ranges(Session session, Scope scope, Expressions expressions) {
    this.session = session;
    this.scope = scope;
    this.expressions = expressions;
  }

  static Term.@Nullable Reduction reduction(String name) {
    return switch (name) {
      case "integrate" -> Term.Reduction.INTEGRATE;
      case "largest" -> Term.Reduction.LARGEST;
      case "smallest" -> Term.Reduction.SMALLEST;
      default -> null;
    };
  }

  /** The type of a variable that runs between two ends. */
  static Type between(Session session, Term low, Term high) {
    Type type =
        low.type().isUnknown() || high.type().isUnknown()
            ? null
            : new Operations(session).common(List.of(low, high));
    return type == null
        ? Type.Simple.UNKNOWN
        : type == Type.Simple.ZERO ? Type.Quantity.NUMBER : type;
  }

  Term check(Expr.Range range) {
    Span span = range.span();
    Term.Reduction reduction = reduction(range.function().name());
    if (reduction == null) {
      return session.fail(
          Problem.error(
                  "syntax",
                  range.function().span(),
                  "`" + range.function().name() + "` does not take a range")
              .withHelp("`x from a to b` goes with `integrate`, `largest` and `smallest`"));
    }
    Term low = expressions.number(range.low());
    Term high = expressions.number(range.high());
    Scope inner = scope.inner();
    Variable variable = inner.allocate(range.variable(), between(session, low, high), null, null);
    inner.put(variable);
    Term body = new Expressions(session, inner).number(range.body());
    if (variable.type().isUnknown() || body.type().isUnknown()) {
      return new Term.Invalid(span);
    }
    Type type;
    if (reduction != Term.Reduction.INTEGRATE) {
      type =
          new Type.Fields(
              List.of(
                  new Variable("value", span, body.type(), 0, false, null, null),
                  new Variable("at", span, variable.type(), 1, false, null, null)));
    } else if (new Agreement(session).scales(body)) {
      type = integralType(body, variable.type());
    } else {
      return new Term.Invalid(span);
    }
    return new Term.Range(span, type, reduction, variable, body, low, high);
  }

  private Type integralType(Term body, Type variable) {
    Dimension dimension = body.type().dimension().times(variable.dimension());
    if (dimension.equals(Dimension.TEMPERATURE)) {
      return new Type.Quantity(dimension, Kind.TEMPERATURE_INTERVAL);
    }
    if (!dimension.isNone() || body.type().kind() != Kind.ANGULAR_SPEED) {
      return new Type.Quantity(dimension, Kind.PLAIN);
    }
    return new Type.Quantity(dimension, session.measures.sweptBy(body));
  }
}
