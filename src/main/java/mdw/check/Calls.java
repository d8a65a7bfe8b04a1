package mdw.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import mdw.library.LibraryEntry;
import mdw.program.Builtin;
import mdw.program.Routine;
import mdw.program.Term;
import mdw.program.Type;
import mdw.source.Problem;
import mdw.source.Span;
import mdw.syntax.Expr;
import mdw.syntax.Identifier;
import mdw.syntax.Operator;
import mdw.syntax.Signatures;
import mdw.syntax.Statement;
import mdw.units.Unit;
import org.jspecify.annotations.Nullable;

/** Finds what a call names, and matches its arguments to the parameters. */
final class Calls {
  private final Session session;
  private final Scope scope;
  private final Expressions expressions;

  Calls(Session session, Scope scope, Expressions expressions) {
    this.session = session;
    this.scope = scope;
    this.expressions = expressions;
  }

  Term check(Expr.Call call) {
    List<Term> arguments = new ArrayList<>();
    for (Expr.Argument argument : call.arguments()) {
      arguments.add(argument(argument.value()));
    }
    Identifier function = call.function();
    Namespace namespace = scope.namespace();
    Namespace.Entry own = namespace.own(function.name());
    if (own != null) {
      session.refer(function.span(), own.span());
      return own.formula() == null
          ? new Term.Invalid(call.span())
          : invoke(call, own.formula(), arguments);
    }
    Builtin builtin = Builtin.named(function.name());
    if (builtin != null) {
      return builtin(call, builtin, arguments);
    }
    if (Ranges.reduction(function.name()) != null) {
      return session.fail(
          wrong(call.span(), "`" + function.name() + "` needs a range")
              .withHelp(
                  "write `"
                      + function.name()
                      + "(formula, x from a to b)`; for a list use `max`, `min` or `sum`"));
    }
    LibraryEntry entry = namespace.fromLibrary(function.name(), false);
    if (entry == null) {
      return UnknownNames.function(session, scope, function);
    }
    Namespace.Formula formula = Namespace.formulaOf(entry);
    session.refer(function.span(), formula.definition().name().span());
    return invoke(call, formula, arguments);
  }

  private Term argument(Expr value) {
    if (value instanceof Expr.Compare compare
        && compare.operators().equals(List.of(Operator.EQUAL))
        && compare.operands().get(0) instanceof Expr.Name name
        && scope.find(name.name()) == null) {
      String named = name.span().text() + ": " + compare.operands().get(1).span().text();
      return session.fail(
          wrong(compare.operatorSpans().get(0), "an argument is named with a colon")
              .withHelp("write `" + named + "`")
              .withFix(value.span(), named));
    }
    return expressions.check(value);
  }

  private Term builtin(Expr.Call call, Builtin builtin, List<Term> arguments) {
    for (Expr.Argument argument : call.arguments()) {
      if (argument.name() != null) {
        return session.fail(
            wrong(
                    argument.name().span(),
                    "`" + builtin.word() + "` takes its arguments by position")
                .withHelp("write `" + builtin.signature() + "`"));
      }
    }
    return Expressions.anyUnknown(arguments)
        ? new Term.Invalid(call.span())
        : new BuiltinCalls(session).check(call.span(), builtin, arguments);
  }

  private Term invoke(Expr.Call call, Namespace.Formula formula, List<Term> given) {
    Statement.Def definition = formula.definition();
    Map<String, Term> matched = match(call, definition, given);
    if (matched == null) {
      return new Term.Invalid(call.span());
    }
    List<Term> arguments = new ArrayList<>();
    Map<String, Type> types = new LinkedHashMap<>();
    boolean mapped = false;
    for (Statement.Parameter parameter : definition.parameters()) {
      Term argument = matched.get(parameter.name().name());
      if (argument != null) {
        Term passed = Parameters.pass(session, definition, parameter, argument);
        if (passed.type().isUnknown() && !argument.type().isUnknown()) {
          return new Term.Invalid(call.span());
        }
        mapped |= parameter.unit() != null && !parameter.list() && passed.type().isList();
        arguments.add(passed);
        types.put(parameter.name().name(), Parameters.typeInCall(session, parameter, passed));
      }
    }
    Routine routine =
        Expressions.anyUnknown(arguments)
            ? null
            : session.routines.instance(formula, types, call.span());
    if (routine == null) {
      return new Term.Invalid(call.span());
    }
    for (int i = 0; i < arguments.size(); i++) {
      if (session.takenAsRadians.contains(routine.given().get(i))) {
        session.angles.asAngle(arguments.get(i));
      }
      Unit measure = session.takenAsMeasured.get(routine.given().get(i));
      if (measure != null) {
        session.angles.asMeasuredIn(measure, arguments.get(i));
      }
    }
    if (mapped && !Operations.isElement(routine.type())) {
      return session.fail(
          Problem.error(
                  "type-mismatch",
                  call.span(),
                  "`"
                      + routine.name()
                      + "` gives "
                      + Wording.describe(routine.type())
                      + ", so it cannot go through a list element by element")
              .withHelp("call it once for each element, with `item`"));
    }
    return new Term.Invoke(
        call.span(),
        mapped ? new Type.ListOf(routine.type()) : routine.type(),
        routine,
        arguments,
        mapped);
  }

  /** The argument of each parameter that has one; null after an error. */
  private @Nullable Map<String, Term> match(
      Expr.Call call, Statement.Def definition, List<Term> given) {
    Map<String, Statement.Parameter> parameters = new LinkedHashMap<>();
    for (Statement.Parameter parameter : definition.parameters()) {
      parameters.put(parameter.name().name(), parameter);
    }
    String function = "`" + definition.name().name() + "`";
    Map<String, Term> matched = new HashMap<>();
    boolean named = false;
    for (int i = 0; i < given.size(); i++) {
      Identifier name = call.arguments().get(i).name();
      named |= name != null;
      Span place = name == null ? given.get(i).span() : name.span();
      if (name == null && (named || i >= parameters.size())) {
        return refuse(
            wrong(
                place,
                named
                    ? "an argument with no name cannot follow a named one"
                    : function
                        + " takes no more than "
                        + parameters.size()
                        + (parameters.size() == 1 ? " argument" : " arguments")),
            definition);
      }
      Statement.Parameter parameter =
          name == null ? definition.parameters().get(i) : parameters.get(name.name());
      if (parameter == null) {
        session.report(
            UnknownNames.member(
                Objects.requireNonNull(name), function + " has no parameter", parameters.keySet()));
        return null;
      }
      if (name != null) {
        session.refer(place, parameter.name().span());
      }
      if (matched.put(parameter.name().name(), given.get(i)) != null) {
        return refuse(wrong(place, "`" + parameter.name().name() + "` is given twice"), definition);
      }
    }
    for (Statement.Parameter parameter : definition.parameters()) {
      if (parameter.fallback() == null && !matched.containsKey(parameter.name().name())) {
        return refuse(
            wrong(call.span(), function + " needs a value for `" + parameter.name().name() + "`"),
            definition);
      }
    }
    return matched;
  }

  private @Nullable Map<String, Term> refuse(Problem error, Statement.Def definition) {
    session.report(error.withHelp("it is `" + Signatures.of(definition) + "`"));
    return null;
  }

  private static Problem wrong(Span span, String message) {
    return Problem.error("wrong-arguments", span, message);
  }
}
